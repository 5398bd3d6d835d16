# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Pegged orders

  @sentence-5 @finding-peg-pricing
  Rule: Assumed: a pegged order takes its price from the NBBO, and follows it as far as its limit

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: A bid and an offer marked "<terms>"
      A primary peg follows its own side of the NBBO and a market peg the other side.
      A positive offset makes a bid higher and an offer lower.

      When this order arrives:
        | order | side | shares | type    |
        | Bid   | buy  | 100    | <terms> |
      Then Bid is ranked at <bid> and shown at none
      When the User cancels Bid
      And this order arrives:
        | order | side | shares | type    |
        | Offer | sell | 100    | <terms> |
      Then Offer is ranked at <offer> and shown at none

      Examples: Whole cents
        | terms                     | bid   | offer |
        | primary peg               | 10.00 | 10.10 |
        | primary peg, offset 0.02  | 10.02 | 10.08 |
        | primary peg, offset -0.02 | 9.98  | 10.12 |
        | market peg                | 10.10 | 10.00 |
        | market peg, offset -0.02  | 10.08 | 10.02 |
        | midpoint peg              | 10.05 | 10.05 |

      @finding-peg-offset-rounding
      Examples: Between cents, a bid is rounded down and an offer up
        | terms                      | bid   | offer |
        | primary peg, offset 0.019  | 10.01 | 10.09 |
        | primary peg, offset -0.011 | 9.98  | 10.12 |

    Scenario: A midpoint peg follows the NBBO to half a cent
      When this order arrives:
        | order | side | shares | type         |
        | Peg   | sell | 100    | midpoint peg |
      And the NBBO becomes 10.00 by 10.05
      And this order arrives:
        | order | side | shares | limit |
        | Buyer | buy  | 100    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price  |
        | Buyer | Peg    | 100    | 10.025 |

    Scenario Outline: A midpoint peg to <side> with a limit of <limit>
      When this order arrives:
        | order | side   | shares | limit   | type         |
        | Peg   | <side> | 100    | <limit> | midpoint peg |
      Then Peg is ranked at <price>

      Examples:
        | side | limit | price |
        | buy  | 10.04 | 10.04 |
        | buy  | 10.05 | 10.05 |
        | buy  | 10.06 | 10.05 |
        | sell | 10.04 | 10.05 |
        | sell | 10.05 | 10.05 |
        | sell | 10.06 | 10.06 |

    @finding-price-increments
    Scenario: An offset cannot take a bid below the lowest price there is
      When the NBBO becomes 0.01 by 0.02
      And this order arrives:
        | order | side | shares | type                      |
        | Peg   | buy  | 100    | primary peg, offset -0.05 |
      Then Peg is ranked at 0.0001

    Scenario: A peg follows a displayed BYX order up, and down again once it has traded
      When these orders arrive:
        | order | side | shares | limit | type        |
        | Peg   | buy  | 100    |       | primary peg |
        | Shown | buy  | 100    | 10.03 |             |
      Then Peg is ranked at 10.03
      When this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.03 |
      Then Peg is ranked at 10.00

    Scenario: Displayed pegs do not hold each other up when the market moves away
      When these orders arrive:
        | order | side | shares | type                   |
        | Bid   | buy  | 100    | primary peg, displayed |
        | Offer | sell | 100    | primary peg, displayed |
      And the NBBO becomes 9.98 by 10.12
      Then Bid is ranked at 9.98 and shown at 9.98
      And Offer is ranked at 10.12 and shown at 10.12

    Scenario: A peg that moves onto a resting order trades with it, once
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Peg    | buy  | 100    |       | midpoint peg  |
        | Hidden | sell | 300    | 10.07 | non-displayed |
      And the NBBO becomes 10.06 by 10.10
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Peg   | Hidden | 100    | 10.07 | Peg     |
      And the open orders are:
        | order  | shares |
        | Hidden | 200    |

    Scenario: Two pegs move together, and neither trades at the other's old price
      When these orders arrive:
        | order | side | shares | type        |
        | Bid   | buy  | 100    | primary peg |
        | Offer | sell | 100    | primary peg |
      And the NBBO becomes 10.10 by 10.20
      Then nothing trades
      And Bid is ranked at 10.10
      And Offer is ranked at 10.20

    @finding-repricing-time-stamp
    Scenario Outline: Two pegs are back at one price after the NBBO was <NBBO>
      If the midpoint rose, Older followed it and took a new time stamp, while Newer stayed at its limit.

      When these orders arrive:
        | order | side | shares | limit | type         |
        | Older | buy  | 100    |       | midpoint peg |
        | Newer | buy  | 100    | 10.05 | midpoint peg |
      And the NBBO becomes <NBBO>
      And the NBBO becomes 10.00 by 10.10
      And this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer           | seller | shares | price |
        | <first in line> | Seller | 100    | 10.05 |

      Examples:
        | NBBO           | first in line |
        | 10.01 by 10.09 | Older         |
        | 10.02 by 10.10 | Newer         |

    @finding-peg-pricing
    Scenario: A peg that trades at its new price moves the NBBO, and other pegs follow
      Taker buys the only displayed offer, so the best offer goes from 10.06 back to the other markets' 10.10.

      When these orders arrive:
        | order    | side | shares | limit | type                      |
        | Offer    | sell | 100    | 10.06 |                           |
        | Follower | sell | 100    |       | primary peg, offset -0.01 |
        | Taker    | buy  | 100    |       | primary peg, offset 0.03  |
      Then Follower is re-priced to 10.07 and shown at none
      When the NBBO becomes 10.03 by 10.10
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Taker | Offer  | 100    | 10.06 |
      And Follower is re-priced to 10.11 and shown at none
      And the open orders are:
        | order    | shares |
        | Follower | 100    |

    @finding-peg-pricing
    Scenario: A peg that is held at its limit follows the NBBO back down
      When this order arrives:
        | order | side | shares | limit | type         |
        | Peg   | buy  | 100    | 10.03 | midpoint peg |
      Then Peg is ranked at 10.03
      When the NBBO becomes 10.00 by 10.04
      Then Peg is re-priced to 10.02 and shown at none

  @sentence-5 @finding-peg-pricing
  Rule: Assumed: a peg with nothing to follow waits, and cannot trade

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: A bid marked "<terms>" while the NBBO is <NBBO>
      When this order arrives:
        | order | side | shares | type    |
        | Peg   | buy  | 100    | <terms> |
      And the NBBO becomes <NBBO>
      Then Peg is ranked at <price>

      Examples:
        | terms                         | NBBO           | price |
        | primary peg                   | none by 10.10  | none  |
        | primary peg                   | 10.00 by none  | 10.00 |
        | market peg                    | 10.00 by none  | none  |
        | midpoint peg                  | 10.00 by none  | none  |
        | midpoint peg                  | none by 10.10  | none  |
        | midpoint peg                  | 10.05 by 10.04 | none  |
        | midpoint peg                  | 10.04 by 10.04 | 10.04 |
        | midpoint peg, not when locked | 10.04 by 10.04 | none  |
        | midpoint peg, not when locked | 10.04 by 10.06 | 10.05 |

    Scenario: A peg trades once there is a midpoint again
      When the NBBO becomes 10.00 by none
      And these orders arrive:
        | order  | side | shares | limit | type          |
        | Peg    | buy  | 100    | 10.08 | midpoint peg  |
        | Hidden | sell | 100    | 10.05 | non-displayed |
      Then nothing trades
      When the NBBO becomes 10.00 by 10.10
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Peg   | Hidden | 100    | 10.05 |

    @finding-peg-pricing
    Scenario: An IOC peg with nothing to follow is cancelled
      When the NBBO becomes none by 10.10
      And these orders arrive:
        | order | side | shares | limit | type              |
        | Offer | sell | 100    | 10.05 | non-displayed     |
        | Peg   | buy  | 100    | 10.08 | midpoint peg, IOC |
      Then nothing trades
      And 100 shares of Peg are cancelled

    @finding-peg-pricing
    Scenario: Orders on its side go on trading while it waits
      When the NBBO becomes none by 10.10
      And these orders arrive:
        | order  | side | shares | limit | type          |
        | Peg    | buy  | 100    | 10.08 | midpoint peg  |
        | Bid    | buy  | 100    | 10.02 | non-displayed |
        | Seller | sell | 200    | 10.02 | IOC           |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.02 |
