@BYX-11.23.e.3
Feature: BYX 11.23(e)(3) How NYSE-listed securities used to re-open outside Regular Trading Hours
  A NYSE-listed (Tape A) security used to re-open one second after the first NBBO, with no match at the midpoint.
  The amendment "reopening-outside-regular-hours" deleted this paragraph. Under (e)(1)(C) the wait is the same,
  and the queued orders now trade at the midpoint.

  Background:
    Given it is 07:00:00 on BYX
    And the security is on Tape A
    And the NBBO is 10.00 by 10.10
    And a Regulatory Halt begins
    And the time reaches 07:30:00

  @sentence-1 @finding-opening-process @finding-earlier-reopening-rule-unknown
  Rule: In each of the three sessions, the security re-opened automatically and its orders entered the book in turn

    Scenario Outline: Before the amendment, in the <session>, the orders trade at the older one's price
      Given the rules as they stood before the amendment "reopening-outside-regular-hours"
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.08 | GTX  |
        | Offer | sell | 100    | 10.02 | GTX  |
      And the time reaches <resumption>
      And the listing exchange resumes trading
      And the NBBO becomes 10.01 by 10.09
      And the time reaches <a second later>
      Then the security opens without a price under 11.23(e)(3)
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.08 |

      Examples:
        | session                     | resumption | a second later |
        | Early Trading Session       | 07:30:00   | 07:30:01       |
        | Pre-Opening Session         | 08:30:00   | 08:30:01       |
        | After Hours Trading Session | 17:00:00   | 17:00:01       |

    Scenario Outline: After the amendment, in the <session>, they trade at the midpoint
      Given the rules as they stood after the amendment "reopening-outside-regular-hours"
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.08 | GTX  |
        | Offer | sell | 100    | 10.02 | GTX  |
      And the time reaches <resumption>
      And the listing exchange resumes trading
      And the NBBO becomes 10.01 by 10.09
      And the time reaches <a second later>
      Then the Re-Opening trades 100 shares at 10.05

      Examples:
        | session                     | resumption | a second later |
        | Early Trading Session       | 07:30:00   | 07:30:01       |
        | Pre-Opening Session         | 08:30:00   | 08:30:01       |
        | After Hours Trading Session | 17:00:00   | 17:00:01       |

  @sentence-1
  Rule: It re-opened one second after the first NBBO that followed the resumption

    Scenario: Before the amendment, neither the resumption nor a later NBBO starts the second
      Given the rules as they stood before the amendment "reopening-outside-regular-hours"
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.08 | GTX  |
        | Offer | sell | 100    | 10.02 | GTX  |
      And the listing exchange resumes trading
      And the time reaches 07:30:05
      And the NBBO becomes 10.01 by 10.09
      And the time reaches 07:30:05.999
      And the NBBO becomes 10.00 by 10.10
      Then the security does not open
      When the time reaches 07:30:06
      Then the security opens without a price under 11.23(e)(3)

    @finding-opening-process
    Scenario: Before the amendment, the NBBO needs no midpoint
      Given the rules as they stood before the amendment "reopening-outside-regular-hours"
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.08 | GTX  |
        | Offer | sell | 100    | 10.02 | GTX  |
      And the listing exchange resumes trading
      And the NBBO becomes 10.00 by none
      And the time reaches 07:30:05
      Then at 07:30:01, the security opens without a price under 11.23(e)(3)

    Scenario: Before the amendment, an NBBO alone re-opens nothing in Regular Trading Hours
      Given the rules as they stood before the amendment "reopening-outside-regular-hours"
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.08 | GTX  |
        | Offer | sell | 100    | 10.02 | GTX  |
      And the time reaches 10:00:00
      And the listing exchange resumes trading
      And the NBBO becomes 10.01 by 10.09
      And the time reaches 10:00:05
      Then the security does not open
      When the listing exchange quotes 10.01 by 10.09
      And the time reaches 10:00:06
      Then the Re-Opening trades 100 shares at 10.05

    @finding-earlier-reopening-rule-unknown
    Scenario: An NBBO alone did not re-open a security that is not listed on the NYSE
      Given the rules as they stood before the amendment "reopening-outside-regular-hours"
      And the security is on Tape C
      When the listing exchange resumes trading
      And the NBBO becomes 10.02 by 10.10
      And the time reaches 07:30:02
      Then the security does not open
