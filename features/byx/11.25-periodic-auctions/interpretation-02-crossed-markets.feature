@BYX-11.25.02
Feature: BYX 11.25.02 Periodic Auctions and crossed markets
  A market is crossed when the best bid is above the best offer. No auction starts or trades while that is so.
  Waiting orders may start one as soon as the market uncrosses.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: No auction starts while the market is crossed

    Scenario Outline: Two orders meet while the NBBO is <state>, at <bid> by 10.02
      Given the NBBO is <bid> by 10.02
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      Then <outcome>

      Examples:
        | state   | bid   | outcome                   |
        | normal  | 10.01 | a Periodic Auction starts |
        | crossed | 10.03 | no auction starts         |

      @finding-locked-nbbo-is-valid
      Examples: Locked
        | state  | bid   | outcome                   |
        | locked | 10.02 | a Periodic Auction starts |

    @finding-own-quote-in-nbbo
    Scenario: The market is crossed too when another market's offer falls below the Exchange's own bid
      When this order arrives:
        | order | side | shares | limit | type      |
        | Shown | buy  | 100    | 10.03 | displayed |
      And the NBBO becomes 10.00 by 10.02
      And these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      Then no auction starts

  @sentence-2
  Rule: An auction is cancelled if the market crosses and is still crossed when the period ends

    Scenario: The auction is cancelled at its end, not when the market crosses
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the time reaches 10:00:00.050
      And the NBBO becomes 10.03 by 10.02
      Then no auction is cancelled
      When the auction period ends
      Then at 10:00:00.100, the auction is cancelled under 11.25.02
      And nothing trades

  @sentence-2
  Rule: An auction trades if the market is no longer crossed when the period ends

    Scenario Outline: The market crosses, and is <bid> by 10.03 by the last millisecond
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the NBBO becomes 10.04 by 10.03
      And the time reaches 10:00:00.099
      And the NBBO becomes <bid> by 10.03
      And the auction period ends
      Then at 10:00:00.100, the auction trades 100 shares at <price>
      And no auction is cancelled

      Examples: Normal again
        | bid   | price |
        | 10.01 | 10.02 |

      @finding-locked-nbbo-is-valid
      Examples: Locked
        | bid   | price |
        | 10.03 | 10.03 |

  @sentence-3
  Rule: Resting orders may start an auction once the market uncrosses

    Scenario: Orders entered in a crossed market start an auction when it uncrosses
      Given the NBBO is 10.03 by 10.02
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the time reaches 10:00:05
      And the NBBO becomes 10.00 by 10.04
      Then a Periodic Auction starts, due at 10:00:05.100

    Scenario: The orders of a cancelled auction get another
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the NBBO becomes 10.03 by 10.02
      And the time reaches 10:00:05
      Then the auction is cancelled under 11.25.02
      When the NBBO becomes 10.02 by 10.04
      And the auction period ends
      Then at 10:00:05.100, the auction trades 100 shares at 10.03

    Scenario: Nothing starts if the market uncrosses away from the orders
      Given the NBBO is 10.03 by 10.02
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the NBBO becomes 10.05 by 10.08
      Then no auction starts
