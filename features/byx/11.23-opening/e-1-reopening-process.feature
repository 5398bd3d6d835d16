@BYX-11.23.e.1
Feature: BYX 11.23(e)(1) The Re-Opening works like the Opening
  Apart from the exceptions in (A) to (C), a Re-Opening follows the rules of the morning's Opening.
  In these scenarios the listing exchange quotes and reports no trade, so the Re-Opening comes
  one second later, at the midpoint of 10.05.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: Orders take part at the price and size that paragraph (a)(2) gives them

    Scenario: A reserve counts in full, a peg at its pegged price and discretion not at all
      When a Trading Pause begins
      And these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.08 |
        | Primary  | buy  | 100    | 10.08 | primary peg         |
        | Midpoint | buy  | 100    |       | midpoint peg        |
        | Reserve  | buy  | 500    | 10.05 | reserve showing 100 |
        | Offer    | sell | 600    | 10.05 |                     |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:00:01
      Then the Re-Opening trades 600 shares at 10.05:
        | buyer    | seller | shares |
        | Midpoint | Offer  | 100    |
        | Reserve  | Offer  | 500    |

    @finding-resting-orders-in-a-halt
    Scenario: A bid that had slid before the halt takes part up to its limit
      It was ranked at 10.10, and the market re-opens higher.

      When these orders arrive:
        | order | side | shares | limit |
        | Slid  | buy  | 100    | 10.20 |
        | Offer | sell | 100    | 10.15 |
      And a Trading Pause begins
      And the NBBO becomes 10.10 by 10.20
      And the listing exchange resumes trading
      And the listing exchange quotes 10.10 by 10.20
      And the time reaches 10:00:01
      Then the Re-Opening trades 100 shares at 10.15

    @finding-auction-only-orders-miss-openings
    Scenario: A halt cancels a Periodic Auction; the Eligible order joins the Re-Opening and the Only orders a new auction
      When these orders arrive:
        | order     | side | shares | limit | type             |
        | OnlyBid   | buy  | 200    | 10.05 | auction only     |
        | OnlyOffer | sell | 200    | 10.05 | auction only     |
        | Eligible  | buy  | 100    | 10.05 | auction eligible |
      Then a Periodic Auction starts, due at 10:00:00.100
      When the time reaches 10:00:00.050
      And a Trading Pause begins
      Then the auction is cancelled under 11.25.01
      When this order arrives:
        | order | side | shares | limit | time     |
        | Offer | sell | 100    | 10.05 | 10:05:00 |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:05:02
      Then at 10:05:01, the Re-Opening trades 100 shares at 10.05:
        | buyer    | seller | shares |
        | Eligible | Offer  | 100    |
      And at 10:05:01.100, the Periodic Auction trades 200 shares at 10.05:
        | buyer   | seller    | shares |
        | OnlyBid | OnlyOffer | 200    |

  @sentence-1 @finding-opening-process
  Rule: They are matched as paragraph (b) is assumed to match them: oldest first, with the rest entering the book

    Scenario: An older offer beats a cheaper one, which then trades on the Continuous Book
      When a Trading Pause begins
      And these orders arrive:
        | order   | side | shares | limit |
        | Older   | sell | 100    | 10.05 |
        | Cheaper | sell | 100    | 10.02 |
        | High    | buy  | 100    | 10.08 |
        | Low     | buy  | 100    | 10.03 |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:00:01
      Then the Re-Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | High  | Older  | 100    |
      And these trades occur on the Continuous Book:
        | buyer | seller  | shares | price | remover |
        | Low   | Cheaper | 100    | 10.02 | Low     |

    Scenario: With nothing to match, the security re-opens without a price and trading goes on
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.03 |
      And a Trading Pause begins
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And this order arrives:
        | order  | side | shares | limit | time     |
        | Seller | sell | 100    | 10.03 | 10:00:02 |
      Then at 10:00:01, the security opens without a price
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.03 |
