@BYX-11.23.e.2
Feature: BYX 11.23(e)(2) Re-opening at the Exchange's discretion
  If the quotes or trades that would set a Re-Opening price never come, the Exchange may open the security anyway.
  There is then no match at the midpoint: the queued orders simply enter the book.

  @sentence-1
  Rule: In Regular Trading Hours, the Exchange may open a security for which (e)(1)(B) has given no price

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: The listing exchange never quotes, and nothing happens until the Exchange acts
      When a Trading Pause begins
      And the listing exchange resumes trading
      And the time reaches 11:00:00
      Then the security does not open
      When the Exchange opens the security at its discretion
      Then at 11:00:00, the security opens without a price under 11.23(e)(2)

    Scenario: The listing exchange quotes and trades, but no NBBO follows
      When a Trading Pause begins
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the listing exchange reports a trade at 10.05
      And the time reaches 10:01:00
      And the Exchange opens the security at its discretion
      Then at 10:01:00, the security opens without a price under 11.23(e)(2)
      When the NBBO becomes 10.02 by 10.08
      Then the security does not open

  @sentence-1
  Rule: In the other sessions, it may open a security for which (e)(1)(C) has given no price

    Scenario Outline: A Tape <tape> security gets no quote after resuming at <time>
      Given it is <time> on BYX
      And the security is on Tape <tape>
      When a Regulatory Halt begins
      And the listing exchange resumes trading
      And the Exchange opens the security at its discretion
      Then the security opens without a price under 11.23(e)(2)

      Examples:
        | tape | time     |
        | A    | 07:30:00 |
        | B    | 08:30:00 |
        | C    | 17:00:00 |

    Scenario: Before the amendment, it could open a Tape A security that paragraph (3) had not re-opened
      Given it is 17:00:00 on BYX
      And the rules as they stood before the amendment "reopening-outside-regular-hours"
      And the security is on Tape A
      When a Regulatory Halt begins
      And the listing exchange resumes trading
      And the time reaches 17:01:00
      And the Exchange opens the security at its discretion
      Then at 17:01:00, the security opens without a price under 11.23(e)(2)

  @sentence-1
  Rule: The discretion exists only while a Re-Opening is waiting for its price

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    @finding-discretion-only-after-resumption
    Scenario: The Exchange cannot open the security before the listing exchange has resumed
      When a Regulatory Halt begins
      And the Exchange opens the security at its discretion
      Then that request is refused
      And the security does not open
      When the listing exchange resumes trading
      And the Exchange opens the security at its discretion
      Then the security opens without a price

    Scenario: Once the security has re-opened in the usual way, there is nothing left to open or resume
      When a Regulatory Halt begins
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:00:01
      Then the security opens without a price
      When the Exchange opens the security at its discretion
      Then that request is refused
      When the listing exchange resumes trading
      Then that request is refused

    Scenario: Before the amendment, the discretion ended once paragraph (3) had re-opened a Tape A security
      Given the rules as they stood before the amendment "reopening-outside-regular-hours"
      And the security is on Tape A
      When the time reaches 17:00:00
      And a Regulatory Halt begins
      And the listing exchange resumes trading
      And the NBBO becomes 10.01 by 10.09
      And the time reaches 17:00:01
      Then the security opens without a price under 11.23(e)(3)
      When the Exchange opens the security at its discretion
      Then that request is refused

  @sentence-2 @finding-opening-process
  Rule: Orders are then handled as under paragraph (d)
    The filing does not print paragraph (d), so these scenarios rest wholly on an assumption: that it enters the
    orders one at a time, oldest first, with no match at the midpoint.

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: The oldest bid trades at its own price, though all three orders could have met at 10.05
      When a Trading Pause begins
      And these orders arrive:
        | order  | side | shares | limit |
        | Oldest | buy  | 100    | 10.07 |
        | Offer  | sell | 100    | 10.02 |
        | Better | buy  | 100    | 10.09 |
      And the listing exchange resumes trading
      And the Exchange opens the security at its discretion
      Then the security opens without a price
      And these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Oldest | Offer  | 100    | 10.07 | Offer   |

    Scenario: Each order is posted, routed or cancelled on its own terms
      When a Trading Pause begins
      And these orders arrive:
        | order    | side | shares | limit | type     |
        | Plain    | buy  | 100    | 10.03 |          |
        | Routable | buy  | 100    | 10.10 | routable |
        | Market   | buy  | 100    |       | market   |
      And the listing exchange resumes trading
      And the Exchange opens the security at its discretion
      Then Plain is ranked at 10.03 and shown at 10.03
      And 100 shares of Routable are routed at 10.10
      And 100 shares of Market are cancelled
