@BYX-11.23.e.1.B
Feature: BYX 11.23(e)(1)(B) The Re-Opening price in Regular Trading Hours
  BYX takes its cue from the listing exchange. Once that exchange has both quoted and traded, the next NBBO
  sets the price. If it quotes and no trade follows within a second, the NBBO at the time of the quote does.
  In every scenario two orders are queued that can trade at any of the midpoints shown.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10
    And a Regulatory Halt begins
    And the time reaches 10:05:00

  @sentence-1
  Rule: After the listing exchange's first quote and first trade, the midpoint of the next NBBO is the price

    @finding-regular-hours-reopening-timing
    Scenario Outline: A Tape <tape> security re-opens at the next NBBO, not at the listing exchange's prices
      Given the security is on Tape <tape>
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.10 by 10.20
      And the listing exchange reports a trade at 10.12
      And the time reaches 10:05:05
      Then the security does not open
      When the NBBO becomes 10.20 by 10.30
      Then at 10:05:05, the Re-Opening trades 100 shares at 10.25

      Examples:
        | tape |
        | A    |
        | B    |
        | C    |

    Scenario: The trade may come first, but an NBBO before the quote does not count
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange reports a trade at 10.12
      And the NBBO becomes 10.10 by 10.20
      And the listing exchange quotes 10.10 by 10.20
      And the time reaches 10:05:05
      Then the security does not open
      When the NBBO becomes 10.20 by 10.30
      Then the Re-Opening trades 100 shares at 10.25

    Scenario: An NBBO between the quote and the trade does not count either
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.10 by 10.20
      And the NBBO becomes 10.10 by 10.20
      And the listing exchange reports a trade at 10.12
      And the NBBO becomes 10.20 by 10.30
      Then the Re-Opening trades 100 shares at 10.25

  @sentence-1
  Rule: If no trade follows the quote within a second, the midpoint of the NBBO at the time of the quote is the price

    @finding-regular-hours-reopening-timing
    Scenario: The NBBO moves during the second, and the price does not
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the NBBO becomes 10.10 by 10.20
      And the time reaches 10:05:02
      And the listing exchange quotes 10.00 by 10.40
      And the NBBO becomes 10.20 by 10.30
      And the time reaches 10:05:10
      Then at 10:05:03, the Re-Opening trades 100 shares at 10.15

    @finding-regular-hours-reopening-timing
    Scenario Outline: The quote is at 10:05:00 and the first trade at <trade time>
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches <trade time>
      And the listing exchange reports a trade at 10.12
      And the time reaches 10:05:02
      And the NBBO becomes 10.20 by 10.30
      Then at <re-opening>, the Re-Opening trades 100 shares at <price>

      Examples:
        | trade time   | re-opening | price |
        | 10:05:00.999 | 10:05:02   | 10.25 |
        | 10:05:01     | 10:05:01   | 10.05 |
        | 10:05:01.001 | 10:05:01   | 10.05 |

    Scenario: A second quote changes neither the time nor the price
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:05:00.500
      And the NBBO becomes 10.20 by 10.30
      And the listing exchange quotes 10.20 by 10.30
      And the time reaches 10:05:10
      Then at 10:05:01, the Re-Opening trades 100 shares at 10.05

  @sentence-1
  Rule: The listing exchange's quote must have two sides

    Scenario Outline: A quote of <quote> does not start the second
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes <quote>
      And the time reaches 10:05:05
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:05:10
      Then at 10:05:06, the Re-Opening trades 100 shares at 10.05

      Examples:
        | quote         |
        | 10.00 by none |
        | none by 10.10 |

  @sentence-1
  Rule: Only quotes and trades that follow the resumption count

    Scenario: A quote and a trade published during the halt are ignored
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange quotes 10.00 by 10.10
      And the listing exchange reports a trade at 10.12
      And the listing exchange resumes trading
      And the NBBO becomes 10.20 by 10.30
      And the time reaches 10:05:05
      Then the security does not open
      When the listing exchange quotes 10.20 by 10.30
      And the time reaches 10:05:10
      Then at 10:05:06, the Re-Opening trades 100 shares at 10.25

    Scenario: A new halt during the second starts everything afresh
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And a Trading Pause begins
      And the time reaches 10:10:00
      Then the security does not open
      When the listing exchange resumes trading
      And the NBBO becomes 10.20 by 10.30
      And the listing exchange quotes 10.20 by 10.30
      And the time reaches 10:10:05
      Then at 10:10:01, the Re-Opening trades 100 shares at 10.25

  @sentence-1 @finding-reopening-waits-for-a-midpoint
  Rule: The NBBO must have a midpoint

    Scenario Outline: After the quote and the trade, an NBBO of <NBBO> is passed over and a locked one is used
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.10 by 10.20
      And the listing exchange reports a trade at 10.12
      And the NBBO becomes <NBBO>
      Then the security does not open
      When the NBBO becomes 10.20 by 10.20
      Then the Re-Opening trades 100 shares at 10.20

      Examples:
        | NBBO           |
        | 10.10 by none  |
        | none by 10.20  |
        | 10.21 by 10.20 |

    Scenario: If the NBBO was crossed at the quote, the Re-Opening waits beyond the second
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the listing exchange resumes trading
      And the NBBO becomes 10.21 by 10.20
      And the listing exchange quotes 10.10 by 10.20
      And the time reaches 10:05:05
      And the NBBO becomes 10.20 by 10.30
      Then at 10:05:05, the Re-Opening trades 100 shares at 10.25

    @finding-reopening-waits-for-a-midpoint
    Scenario: If the NBBO had no midpoint at the listing quote, the one that it has a second later is used
      Given we turn to the security XYZ
      And the NBBO is none by 10.10
      When a Regulatory Halt begins
      And these orders arrive:
        | order  | side | shares | limit |
        | Buyer  | buy  | 100    | 10.10 |
        | Seller | sell | 100    | 10.00 |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the NBBO becomes 10.02 by 10.10
      And the time reaches 10:05:01
      Then the Re-Opening trades 100 shares at 10.06 under 11.23(e)(1)(B)

  @sentence-1 @finding-session-at-resumption
  Rule: This procedure applies when trading resumes in Regular Trading Hours

    Scenario Outline: Trading resumes at <resumption>
      Until 16:00 the price comes from the NBBO at the quote. From 16:00, (C) takes the NBBO a second later.

      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 11.00 | GTX  |
        | Offer | sell | 100    | 9.00  | GTX  |
      And the time reaches <resumption>
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the NBBO becomes 10.20 by 10.30
      And the time reaches 16:00:05
      Then the Re-Opening trades 100 shares at <price>

      Examples:
        | resumption   | price |
        | 15:59:59.999 | 10.05 |
        | 16:00:00     | 10.25 |
        | 16:00:00.001 | 10.25 |
