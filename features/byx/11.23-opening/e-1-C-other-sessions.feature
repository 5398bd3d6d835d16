@BYX-11.23.e.1.C
Feature: BYX 11.23(e)(1)(C) The Re-Opening price outside Regular Trading Hours
  In the Early Trading, Pre-Opening and After Hours sessions, BYX waits one second and re-opens at the midpoint
  of the NBBO. For Tape A the second starts at the first NBBO; for Tapes B and C, at the listing exchange's first quote.
  In every scenario two orders are queued that can trade at any of the midpoints shown.

  Background:
    Given it is 07:00:00 on BYX
    And the NBBO is 10.00 by 10.10
    And a Regulatory Halt begins
    And the time reaches 07:30:00

  @sentence-1
  Rule: A Tape A security re-opens one second after the first NBBO that follows the resumption

    Scenario Outline: In the <session>, the NBBO starts the second and the listing exchange's quote does not
      Given the security is on Tape A
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the time reaches <resumption>
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.40
      And the time reaches <start of the second>
      And the NBBO becomes 10.10 by 10.20
      And the time reaches <re-opening>
      Then at <re-opening>, the Re-Opening trades 100 shares at 10.15

      Examples:
        | session                     | resumption | start of the second | re-opening |
        | Early Trading Session       | 07:30:00   | 07:30:05            | 07:30:06   |
        | Pre-Opening Session         | 08:30:00   | 08:30:05            | 08:30:06   |
        | After Hours Trading Session | 17:00:00   | 17:00:05            | 17:00:06   |

    Scenario: An NBBO received during the halt does not start it
      Given the security is on Tape A
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the NBBO becomes 10.10 by 10.20
      And the listing exchange resumes trading
      And the time reaches 07:30:05
      And the NBBO becomes 10.20 by 10.30
      And the time reaches 07:30:10
      Then at 07:30:06, the Re-Opening trades 100 shares at 10.25

  @sentence-1
  Rule: A Tape B or C security re-opens one second after the listing exchange's first two-sided quote

    Scenario Outline: On Tape <tape> in the <session>, that quote starts the second and the NBBO does not
      Given the security is on Tape <tape>
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the time reaches <resumption>
      And the listing exchange resumes trading
      And the NBBO becomes 10.10 by 10.20
      And the time reaches <start of the second>
      And the listing exchange quotes 10.00 by 10.40
      And the time reaches <re-opening>
      Then at <re-opening>, the Re-Opening trades 100 shares at 10.15

      Examples:
        | tape | session                     | resumption | start of the second | re-opening |
        | B    | Early Trading Session       | 07:30:00   | 07:30:05            | 07:30:06   |
        | B    | Pre-Opening Session         | 08:30:00   | 08:30:05            | 08:30:06   |
        | B    | After Hours Trading Session | 17:00:00   | 17:00:05            | 17:00:06   |
        | C    | Early Trading Session       | 07:30:00   | 07:30:05            | 07:30:06   |
        | C    | Pre-Opening Session         | 08:30:00   | 08:30:05            | 08:30:06   |
        | C    | After Hours Trading Session | 17:00:00   | 17:00:05            | 17:00:06   |

    Scenario: Neither a quote during the halt nor a one-sided quote starts it
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange quotes 10.00 by 10.10
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by none
      And the time reaches 07:30:05
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 07:30:10
      Then at 07:30:06, the Re-Opening trades 100 shares at 10.05

  @sentence-1
  Rule: The whole second must pass

    Scenario: A trade on the listing exchange does not cut it short, as it would in Regular Trading Hours
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the listing exchange reports a trade at 10.12
      And the NBBO becomes 10.10 by 10.20
      And the time reaches 07:30:00.999
      Then the security does not open
      When the time reaches 07:30:01
      Then the Re-Opening trades 100 shares at 10.15

    Scenario: The Re-Opening comes on the second, and not a moment before
      Given we turn to the security XYZ
      And the NBBO is 10.00 by 10.10
      When a Regulatory Halt begins
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 07:30:00.999999999
      Then the security does not open
      When the time reaches 07:30:02
      Then at 07:30:01, the security opens without a price under 11.23(e)(1)(C)

  @sentence-1
  Rule: The price is the midpoint of the NBBO when the second has passed

    @finding-nbbo-at-end-of-second
    Scenario Outline: On Tape <tape>, the quotes move again at <time>
      New quotes within the second change the price, and do not start the second again.

      Given the security is on Tape <tape>
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the NBBO becomes 10.10 by 10.20
      And the listing exchange quotes 10.10 by 10.20
      And the time reaches <time>
      And the NBBO becomes 10.20 by 10.30
      And the listing exchange quotes 10.20 by 10.30
      And the time reaches 07:30:05
      Then at 07:30:01, the Re-Opening trades 100 shares at <price>

      Examples:
        | tape | time         | price |
        | A    | 07:30:00.999 | 10.25 |
        | A    | 07:30:01     | 10.15 |
        | C    | 07:30:00.999 | 10.25 |
        | C    | 07:30:01     | 10.15 |
        | C    | 07:30:01.001 | 10.15 |

    @finding-reopening-waits-for-a-midpoint
    Scenario Outline: An NBBO of <NBBO> has no midpoint, so the Re-Opening waits for the next
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the NBBO becomes <NBBO>
      And the time reaches 07:30:05
      And the NBBO becomes 10.20 by 10.30
      Then at 07:30:05, the Re-Opening trades 100 shares at 10.25

      Examples:
        | NBBO           |
        | 10.10 by none  |
        | 10.21 by 10.20 |

  @sentence-1 @finding-session-at-resumption
  Rule: This procedure applies when trading resumes outside Regular Trading Hours

    Scenario Outline: Trading resumes at <resumption>
      Before 09:30 the price comes from the NBBO at the end of the second. From 09:30, (B) takes the NBBO at the quote.

      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the time reaches <resumption>
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the NBBO becomes 10.20 by 10.30
      And the time reaches 09:30:05
      Then the Re-Opening trades 100 shares at <price>

      Examples:
        | resumption   | price |
        | 09:29:59.999 | 10.25 |
        | 09:30:00     | 10.05 |
        | 09:30:00.001 | 10.05 |
