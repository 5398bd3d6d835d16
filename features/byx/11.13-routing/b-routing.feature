@BYX-11.13.b
Feature: BYX 11.13(b) Routing what BYX cannot fill
  An order first trades on BYX. If its User allows it, what is left may be sent to another market.
  The filing prints neither the routing options nor the rule on trading that comes before them,
  so the requirements marked "Assumed" set out what this specification supplies in their place.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: What is left of a marketable limit order may be routed

    Scenario: A bid takes BYX's offer, and the rest goes to the other market
      When these orders arrive:
        | order | side | shares | limit | type     |
        | Offer | sell | 100    | 10.10 |          |
        | Buyer | buy  | 300    | 10.10 | routable |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Offer  | 100    | 10.10 |
      And 200 shares of Buyer are routed at 10.10 under 11.13(b)
      And no orders are open

    Scenario: A bid that is filled on BYX has nothing to route
      When these orders arrive:
        | order | side | shares | limit | type     |
        | Offer | sell | 300    | 10.10 |          |
        | Buyer | buy  | 300    | 10.10 | routable |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Offer  | 300    | 10.10 |
      And no shares are routed

    @finding-routing-in-outline
    Scenario Outline: A routable order to <side> at <limit>
      When this order arrives:
        | order     | side   | shares | limit   | type     |
        | Traveller | <side> | 100    | <limit> | routable |
      Then <outcome>

      Examples:
        | side | limit | outcome                                     |
        | buy  | 10.09 | no shares are routed                        |
        | buy  | 10.10 | 100 shares of Traveller are routed at 10.10 |
        | buy  | 10.11 | 100 shares of Traveller are routed at 10.11 |
        | sell | 10.01 | no shares are routed                        |
        | sell | 10.00 | 100 shares of Traveller are routed at 10.00 |
        | sell | 9.99  | 100 shares of Traveller are routed at 9.99  |

  @sentence-1
  Rule: What is left of a market order may be routed

    @finding-routing-in-outline
    Scenario: A market order sells to BYX's bid, and the rest goes to the other market's
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Bid    | buy  | 100    | 10.02 |                  |
        | Seller | sell | 300    |       | market, routable |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.02 |
      And 200 shares of Seller are routed at 10.00

    @finding-immediate-orders
    Scenario: With no other market to go to, it is cancelled
      When the NBBO becomes 10.00 by none
      And this order arrives:
        | order | side | shares | type             |
        | Buyer | buy  | 100    | market, routable |
      Then no shares are routed
      And 100 shares of Buyer are cancelled

  @sentence-1
  Rule: An order is routed only if its User said so on entry

    Scenario: Of two bids at the other market's offer, only the routable one leaves
      When these orders arrive:
        | order  | side | shares | limit | type     |
        | Stays  | buy  | 100    | 10.10 |          |
        | Leaves | buy  | 100    | 10.10 | routable |
      Then 100 shares of Leaves are routed at 10.10
      And the open orders are:
        | order | shares |
        | Stays | 100    |

  @sentence-1 @finding-immediate-orders
  Rule: Assumed: what a market or IOC order can neither trade nor route is cancelled

    Scenario Outline: A bid for 300 <kind> finds 100 shares on BYX
      When these orders arrive:
        | order | side | shares | limit   | type    |
        | Offer | sell | 100    | 10.05   |         |
        | Buyer | buy  | 300    | <limit> | <terms> |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Offer  | 100    | 10.05 |
      And 200 shares of Buyer are <fate>
      And no orders are open

      Examples:
        | kind                                 | terms         | limit | fate            |
        | at the market                        | market        |       | cancelled       |
        | that may not be routed               | IOC           | 10.10 | cancelled       |
        | that falls short of the other market | IOC, routable | 10.09 | cancelled       |
        | that reaches the other market        | IOC, routable | 10.10 | routed at 10.10 |

  @sentence-1 @finding-no-trade-through
  Rule: Assumed: an order does not trade on BYX at a worse price than another market quotes, unless it is an ISO or the market is crossed

    Scenario: A bid takes BYX's offers as far as the other market's price, and is then routed
      When these orders arrive:
        | order  | side | shares | limit | type     |
        | Better | sell | 100    | 10.09 |          |
        | Equal  | sell | 100    | 10.10 |          |
        | Worse  | sell | 100    | 10.11 |          |
        | Buyer  | buy  | 300    | 10.11 | routable |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Better | 100    | 10.09 |
        | Buyer | Equal  | 100    | 10.10 |
      And 100 shares of Buyer are routed at 10.11

    Scenario: A market order that may not be routed stops at the other market's bid
      When these orders arrive:
        | order  | side | shares | limit | type   |
        | Better | buy  | 100    | 10.01 |        |
        | Equal  | buy  | 100    | 10.00 |        |
        | Worse  | buy  | 100    | 9.99  |        |
        | Seller | sell | 300    |       | market |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price |
        | Better | Seller | 100    | 10.01 |
        | Equal  | Seller | 100    | 10.00 |
      And 100 shares of Seller are cancelled

    Scenario: An ISO trades through the other market, and posts the rest at its limit
      The sender of an ISO has itself sent orders to take the better quotes.

      When these orders arrive:
        | order | side | shares | limit | type |
        | Worse | sell | 100    | 10.11 |      |
        | Sweep | buy  | 300    | 10.12 | ISO  |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Sweep | Worse  | 100    | 10.11 |
      And Sweep is ranked at 10.12 and shown at 10.12

    Scenario Outline: A bid for 300 meets BYX's offer of 100 at 10.11 while the other markets are <state>
      When this order arrives:
        | order | side | shares | limit |
        | Worse | sell | 100    | 10.11 |
      And the NBBO becomes <NBBO>
      And this order arrives:
        | order | side | shares | limit | type |
        | Buyer | buy  | 300    | 10.11 | IOC  |
      Then <unfilled> shares of Buyer are cancelled

      Examples:
        | state        | NBBO           | unfilled |
        | a cent apart | 10.07 by 10.08 | 300      |
        | locked       | 10.08 by 10.08 | 300      |
        | crossed      | 10.09 by 10.08 | 200      |

  @sentence-1 @finding-routing-in-outline
  Rule: Assumed: a resting order is routed later only if it is Super Aggressive and another market locks or crosses it

    Scenario Outline: A resting order to <side> at 10.05, marked "<terms>", sees an NBBO of <NBBO>
      When this order arrives:
        | order   | side   | shares | limit | type    |
        | Resting | <side> | 100    | 10.05 | <terms> |
      And the NBBO becomes <NBBO>
      Then <outcome>

      Examples:
        | side | terms            | NBBO           | outcome                                   |
        | buy  | super aggressive | 10.00 by 10.06 | no shares are routed                      |
        | buy  | super aggressive | 10.00 by 10.05 | 100 shares of Resting are routed at 10.05 |
        | buy  | super aggressive | 10.00 by 10.04 | 100 shares of Resting are routed at 10.05 |
        | sell | super aggressive | 10.04 by 10.10 | no shares are routed                      |
        | sell | super aggressive | 10.05 by 10.10 | 100 shares of Resting are routed at 10.05 |
        | buy  | routable         | 10.00 by 10.05 | no shares are routed                      |

    @finding-routing-in-outline
    Scenario: A resting routable order stays when another market crosses it, and a routed one leaves nothing behind
      When these orders arrive:
        | order    | side | shares | limit | type                    |
        | Standard | buy  | 100    | 10.05 | routable, non-displayed |
        | Eager    | buy  | 100    | 10.05 | super aggressive        |
      And the NBBO becomes 10.00 by 10.04
      Then 100 shares of Eager are routed at 10.05
      And Standard is re-priced to 10.04 and shown at none
      And no order is re-priced
