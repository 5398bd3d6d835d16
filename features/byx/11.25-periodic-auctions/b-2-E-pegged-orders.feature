@BYX-11.25.b.2.E
Feature: BYX 11.25(b)(2)(E) An Eligible order that follows the NBBO
  An Eligible order may carry any kind of peg. It takes part in an auction at the price to which the peg has
  brought it when the auction ends.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: A Pegged Order takes part at its pegged price

    Scenario Outline: An order to <side> marked "<peg>" trades at <price>
      The other order would accept any price in the collar, so the auction goes as near to 10.05 as the peg
      allows.

      When these orders arrive:
        | order  | side         | shares | limit   | type             | instructions |
        | Peg    | <side>       | 100    |         | auction eligible | <peg>        |
        | Contra | <other side> | 100    | <limit> | auction only     |              |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples:
        | side | peg                      | price | other side | limit |
        | buy  | primary peg              | 10.00 | sell       | 10.00 |
        | buy  | primary peg, offset 0.02 | 10.02 | sell       | 10.00 |
        | buy  | market peg, offset -0.07 | 10.03 | sell       | 10.00 |
        | sell | primary peg              | 10.10 | buy        | 10.10 |
        | sell | market peg, offset -0.07 | 10.07 | buy        | 10.10 |

    @finding-eligible-peg-stops-at-the-quote
    Scenario: An offset cannot carry a peg beyond the best offer
      When these orders arrive:
        | order | side | shares | limit | type             | instructions             |
        | Peg   | buy  | 100    |       | auction eligible | primary peg, offset 0.15 |
        | Offer | sell | 100    | 10.10 | auction only     |                          |
      Then Peg is ranked at 10.10
      When the auction period ends
      Then the auction trades 100 shares at 10.10

  @sentence-1
  Rule: A Mid-Point Peg Order takes part at the midpoint

    Scenario Outline: The NBBO moves to <bid> by <offer> while a peg waits to buy from a seller at 10.05
      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Peg   | buy  | 100    |       | auction eligible | midpoint peg |
        | Offer | sell | 100    | 10.05 | auction only     |              |
      And the NBBO becomes <bid> by <offer>
      And the auction period ends
      Then <outcome>

      Examples:
        | bid   | offer | outcome                                 |
        | 10.00 | 10.08 | nothing trades                          |
        | 10.01 | 10.09 | the auction trades 100 shares at 10.05  |
        | 10.03 | 10.10 | the auction trades 100 shares at 10.065 |

    Scenario: A peg that is re-priced twice during an auction trades only once
      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Peg   | buy  | 100    |       | auction eligible | midpoint peg |
        | Offer | sell | 500    | 10.00 | auction only     |              |
      And the NBBO becomes 10.02 by 10.10
      And the NBBO becomes 10.04 by 10.10
      And the auction period ends
      Then the auction trades 100 shares at 10.07:
        | buyer | seller | shares |
        | Peg   | Offer  | 100    |
      When this order arrives:
        | order  | side | shares | limit | type          | instructions |
        | Seller | sell | 100    | 10.04 | non-displayed | IOC          |
      Then nothing else trades
      And the open orders are:
        | order | shares |
        | Offer | 400    |

    @finding-peg-pricing
    Scenario: A peg with no midpoint to follow has no price and stays out
      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Peg   | buy  | 500    |       | auction eligible | midpoint peg |
        | Bid   | buy  | 100    | 10.05 | auction only     |              |
        | Offer | sell | 500    | 10.05 | auction only     |              |
      And the NBBO becomes 10.00 by none
      And the auction period ends
      Then the auction trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

    Scenario: An Eligible midpoint peg is re-priced when the midpoint moves
      When this order arrives:
        | order | side | shares | limit | type                           |
        | Peg   | sell | 100    |       | auction eligible, midpoint peg |
      And the NBBO becomes 10.00 by 10.06
      Then Peg is re-priced to 10.03 and shown at none under 11.25(b)(2)(E)
