@BYX-11.9.c.10
Feature: BYX 11.9(c)(10) Discretionary Orders
  A Discretionary Order rests at one price and has a hidden range of worse prices that it will accept.
  It gives up no more than it must. The paragraph also says which side of each trade removes
  liquidity, which decides who pays the fee.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: Its ranked price may be displayed or not, and its discretionary price never is

    Scenario Outline: A <display> bid of 10.02 with discretion to 10.05
      When this order arrives:
        | order    | side | shares | limit | type                           |
        | Flexible | buy  | 100    | 10.02 | <display>, discretion to 10.05 |
      Then Flexible is ranked at 10.02 and shown at <shown>
      And the NBBO with the Exchange's own quotes is <NBB> by 10.10

      Examples:
        | display       | shown | NBB   |
        | displayed     | 10.02 | 10.02 |
        | non-displayed | none  | 10.00 |

  @sentence-1
  Rule: It is a limit order

    Scenario: A market order cannot have discretion
      When these orders arrive:
        | order  | side | shares | limit | type                        |
        | Limit  | buy  | 100    | 10.02 | discretion to 10.05         |
        | Market | buy  | 100    |       | market, discretion to 10.05 |
      Then Limit is accepted
      But Market is rejected under 11.9(c)(10)

  @sentence-2
  Rule: A buyer's discretion runs upward, and a seller's downward

    @finding-contradictory-orders
    Scenario Outline: An order to <side> at 10.05 with discretion to <discretionary price>
      When this order arrives:
        | order    | side   | shares | limit | type                                |
        | Flexible | <side> | 100    | 10.05 | discretion to <discretionary price> |
      Then Flexible is <answer>

      Examples:
        | side | discretionary price | answer                     |
        | buy  | 10.04               | rejected under 11.9(c)(10) |
        | buy  | 10.06               | accepted                   |
        | sell | 10.04               | accepted                   |
        | sell | 10.06               | rejected under 11.9(c)(10) |

    @finding-discretionary-price-is-fixed
    Scenario: Raising the limit by a cent does not raise the discretionary price
      When this order arrives:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 200    | 10.02 | discretion to 10.05 |
      And the User changes Flexible to a limit of 10.03
      And these orders arrive:
        | order  | side | shares | limit | type |
        | Beyond | sell | 100    | 10.06 | IOC  |
        | AtEdge | sell | 100    | 10.05 | IOC  |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | Flexible | AtEdge | 100    | 10.05 |

  @sentence-3
  Rule: It can trade at its ranked price, at its discretionary price or anywhere between

    Scenario Outline: A bid of 10.02 with discretion to 10.05 meets a seller at <price>
      When these orders arrive:
        | order    | side | shares | limit   | type                |
        | Flexible | buy  | 100    | 10.02   | discretion to 10.05 |
        | Seller   | sell | 100    | <price> | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price   |
        | Flexible | Seller | 100    | <price> |

      Examples:
        | price |
        | 10.02 |
        | 10.04 |
        | 10.05 |

    @finding-discretion-on-entry
    Scenario: On arrival it takes the resting offers within its range, and rests at its ranked price
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Inside   | sell | 100    | 10.04 |                     |
        | AtEdge   | sell | 100    | 10.05 |                     |
        | Beyond   | sell | 100    | 10.06 |                     |
        | Flexible | buy  | 300    | 10.02 | discretion to 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Inside | 100    | 10.04 | Flexible |
        | Flexible | AtEdge | 100    | 10.05 | Flexible |
      And Flexible is ranked at 10.02 and shown at 10.02

    @finding-continuous-book-priority
    Scenario: Discretion comes after an order ranked at the price, and then goes by age
      When these orders arrive:
        | order  | side | shares | limit | type                |
        | Older  | sell | 100    | 10.08 | discretion to 10.05 |
        | Newer  | sell | 100    | 10.08 | discretion to 10.04 |
        | Hidden | sell | 100    | 10.05 | non-displayed       |
        | Buyer  | buy  | 200    | 10.05 | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Hidden | 100    | 10.05 |
        | Buyer | Older  | 100    | 10.05 |

  @sentence-3
  Rule: Its discretion is open to limit orders

    @finding-discretion-and-market-orders
    Scenario: A market order does not draw on it, and a limit order does
      The bid is ranked below another market's bid, so only its discretion could fill either seller.

      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 200    | 9.98  | discretion to 10.05 |
        | Market   | sell | 100    |       | market              |
        | Limit    | sell | 100    | 10.00 | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | Flexible | Limit  | 100    | 10.00 |
      And 100 shares of Market are cancelled

    @finding-two-discretionary-orders
    Scenario: Two Discretionary Orders whose ranges overlap trade only if one of them cannot rest
      When these orders arrive:
        | order     | side | shares | limit | type                     |
        | Flexible  | buy  | 200    | 10.02 | discretion to 10.05      |
        | Patient   | sell | 100    | 10.07 | discretion to 10.04      |
        | Immediate | sell | 100    | 10.07 | discretion to 10.04, IOC |
      Then these trades occur on the Continuous Book:
        | buyer    | seller    | shares | price |
        | Flexible | Immediate | 100    | 10.04 |

  @sentence-3
  Rule: It does not trade beyond its discretionary price

    Scenario: A bid with discretion to 10.05 passes over a seller at 10.06
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 200    | 10.02 | discretion to 10.05 |
        | Beyond   | sell | 100    | 10.06 |                     |
        | AtEdge   | sell | 100    | 10.05 |                     |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | Flexible | AtEdge | 100    | 10.05 |

    Scenario: An offer with discretion to 10.05 passes over a buyer at 10.04
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | sell | 200    | 10.08 | discretion to 10.05 |
        | Beyond   | buy  | 100    | 10.04 | IOC                 |
        | AtEdge   | buy  | 100    | 10.05 | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer  | seller   | shares | price |
        | AtEdge | Flexible | 100    | 10.05 |
      And 100 shares of Beyond are cancelled

    @finding-no-trade-through
    Scenario Outline: Nor does it pay more than another market asks, to a seller marked <time in force>
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 200    | 10.02 | discretion to 10.12 |
        | Through  | sell | 100    | 10.11 | <time in force>     |
        | AtQuote  | sell | 100    | 10.10 | <time in force>     |
      Then these trades occur on the Continuous Book:
        | buyer    | seller  | shares | price |
        | Flexible | AtQuote | 100    | 10.10 |

      Examples:
        | time in force |
        | Day           |
        | IOC           |

    @finding-no-trade-through
    Scenario: It takes a resting offer in its range once the other market's better offer has gone
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.12 |
        | Offer    | sell | 100    | 10.11 |                     |
      Then nothing trades
      When the NBBO becomes 10.00 by 10.15
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Offer  | 100    | 10.11 | Flexible |

    @finding-continuous-short-sale-restriction
    Scenario: Under the circuit breaker, a short sale's discretion stops above the NBB
      When the short sale circuit breaker is on
      And these orders arrive:
        | order    | side       | shares | limit | type                |
        | Flexible | sell short | 200    | 10.05 | discretion to 10.00 |
        | AtBid    | buy        | 100    | 10.00 | IOC                 |
        | Above    | buy        | 100    | 10.01 | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer | seller   | shares | price |
        | Above | Flexible | 100    | 10.01 |

    Scenario: Its discretion is no use in a Periodic Auction, but still works on the Continuous Book during one
      Offer has 100 shares to spare at 10.05, and Flexible does not get them.

      When these orders arrive:
        | order    | side | shares | limit | type                               |
        | Flexible | buy  | 300    | 10.02 | non-displayed, discretion to 10.06 |
        | Bid      | buy  | 100    | 10.05 | auction only                       |
        | Offer    | sell | 200    | 10.05 | auction only                       |
        | Seller   | sell | 100    | 10.06 | IOC                                |
      And the auction period ends
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | Flexible | Seller | 100    | 10.06 |
      And the Periodic Auction trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

  @sentence-4
  Rule: It uses only as much discretion as the trade needs

    Scenario Outline: A bid of 10.02 with discretion to 10.05 pays <price> to a seller at <limit>
      When these orders arrive:
        | order    | side | shares | limit   | type                |
        | Flexible | buy  | 100    | 10.02   | discretion to 10.05 |
        | Seller   | sell | 100    | <limit> | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price   |
        | Flexible | Seller | 100    | <price> |

      Examples:
        | limit | price |
        | 10.01 | 10.02 |
        | 10.02 | 10.02 |
        | 10.03 | 10.03 |

    Scenario Outline: An offer of 10.08 with discretion to 10.05 gets <price> from a buyer at <limit>
      When these orders arrive:
        | order    | side | shares | limit   | type                |
        | Flexible | sell | 100    | 10.08   | discretion to 10.05 |
        | Buyer    | buy  | 100    | <limit> |                     |
      Then these trades occur on the Continuous Book:
        | buyer | seller   | shares | price   |
        | Buyer | Flexible | 100    | <price> |

      Examples:
        | limit | price |
        | 10.09 | 10.08 |
        | 10.08 | 10.08 |
        | 10.07 | 10.07 |

    Scenario: It pays half a cent more, if that is enough to reach a midpoint peg
      The NBBO is 10.03 by 10.04 once the bid is displayed.

      When the NBBO becomes 10.00 by 10.04
      And these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.03 | discretion to 10.04 |
        | Peg      | sell | 100    |       | midpoint peg        |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price  |
        | Flexible | Peg    | 100    | 10.035 |

  @sentence-5
  Rule: It takes an incoming Post Only order at its ranked price, if that order does not take it first

    Scenario Outline: A Post Only offer arrives at the price of a <display> Discretionary Order
      When these orders arrive:
        | order    | side | shares | limit | type                           |
        | Flexible | buy  | 100    | 10.02 | <display>, discretion to 10.05 |
        | Poster   | sell | 300    | 10.02 | post only                      |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Poster | 100    | 10.02 | Flexible |
      And the open orders are:
        | order  | shares | shown at |
        | Poster | 200    | 10.02    |

      Examples:
        | display       |
        | displayed     |
        | non-displayed |

    @finding-discretion-passes-the-queue
    Scenario: It does so even from behind an ordinary bid
      A Super Aggressive order may not: 11.13(b)(4)(C) has an exception that this paragraph lacks.

      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Plain    | buy  | 100    | 10.02 |                     |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.05 |
        | Poster   | sell | 300    | 10.02 | post only           |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Poster | 100    | 10.02 | Flexible |
      And 200 shares of Poster are cancelled

    Scenario: Against an ordinary bid alone, the offer is cancelled whole
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Plain  | buy  | 100    | 10.02 |           |
        | Poster | sell | 300    | 10.02 | post only |
      Then nothing trades
      And 300 shares of Poster are cancelled

    @finding-post-only-price-improvement
    Scenario Outline: A Post Only bid of <limit> meets an offer of 10.08 when the fee for removing is <fee>
      The Post Only order removes if it gains a cent, or if taking costs it nothing. The rebate is 0.0020.

      Given the Exchange sets the fee for removing liquidity to <fee>
      When these orders arrive:
        | order    | side | shares | limit   | type                |
        | Flexible | sell | 100    | 10.08   | discretion to 10.05 |
        | Poster   | buy  | 100    | <limit> | post only           |
      Then these trades occur on the Continuous Book:
        | buyer  | seller   | shares | price | remover   |
        | Poster | Flexible | 100    | 10.08 | <remover> |

      Examples:
        | limit | fee     | remover  |
        | 10.08 | 0.0030  | Flexible |
        | 10.09 | 0.0030  | Poster   |
        | 10.08 | -0.0020 | Poster   |

    Scenario: A Post Only order that crosses it by too little to take is not taken either
      Given the Exchange sets the fee for removing liquidity to 0.02
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.05 | discretion to 10.08 |
        | Poster   | sell | 100    | 10.04 | post only           |
      Then nothing trades
      And 100 shares of Poster are cancelled under 11.9(g)(1)(D)

    Scenario: It takes a Post Only order at the very price at which it is ranked
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.05 | discretion to 10.08 |
        | Poster   | sell | 100    | 10.05 | post only           |
      Then these trades occur on the Continuous Book under 11.9(c)(10):
        | buyer    | seller | shares | price | remover  |
        | Flexible | Poster | 100    | 10.05 | Flexible |

    @finding-no-trade-through
    Scenario: It does not take a Post Only order at a price through another market's bid
      When this order arrives:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.03 |
      And the NBBO becomes 10.04 by 10.10
      And this order arrives:
        | order  | side | shares | limit | type      |
        | Poster | sell | 100    | 10.02 | post only |
      Then nothing trades
      And Poster is ranked at 10.04 and shown at 10.05

  @sentence-5
  Rule: It used to take a Partial Post Only order in the same way

    Scenario: Before the amendment, the Discretionary Order removes
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.05 |
        | Partial  | sell | 100    | 10.02 | partial post only   |
      Then these trades occur on the Continuous Book:
        | buyer    | seller  | shares | price | remover  |
        | Flexible | Partial | 100    | 10.02 | Flexible |

    Scenario: After the amendment, only a Post Only order is left for it to take
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.05 |
        | Partial  | sell | 100    | 10.02 | partial post only   |
        | Poster   | sell | 100    | 10.02 | post only           |
      Then Partial is rejected under 11.9(c)(7)
      And these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Poster | 100    | 10.02 | Flexible |

  @sentence-6
  Rule: An order that trades with it at its ranked price is the remover

    Scenario Outline: A Day order sells to a <display> Discretionary Order at its ranked price
      When these orders arrive:
        | order    | side | shares | limit | type                           |
        | Flexible | buy  | 100    | 10.02 | <display>, discretion to 10.05 |
        | Seller   | sell | 100    | 10.02 | Day                            |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover |
        | Flexible | Seller | 100    | 10.02 | Seller  |

      Examples:
        | display       |
        | displayed     |
        | non-displayed |

  @sentence-6
  Rule: An IOC or FOK order priced within its range is the remover too

    Scenario Outline: An order marked <time in force> buys within the range
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | sell | 100    | 10.08 | discretion to 10.05 |
        | Buyer    | buy  | 100    | 10.06 | <time in force>     |
      Then these trades occur on the Continuous Book:
        | buyer | seller   | shares | price | remover |
        | Buyer | Flexible | 100    | 10.06 | Buyer   |

      Examples:
        | time in force |
        | IOC           |
        | FOK           |

    @finding-immediate-orders
    Scenario: A FOK order larger than the Discretionary Order is cancelled, where an IOC order trades
      When these orders arrive:
        | order     | side | shares | limit | type                |
        | Flexible  | buy  | 100    | 10.02 | discretion to 10.05 |
        | AllOrNone | sell | 200    | 10.04 | FOK                 |
        | AnyPart   | sell | 200    | 10.04 | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer    | seller  | shares | price | remover |
        | Flexible | AnyPart | 100    | 10.04 | AnyPart |
      And 200 shares of AllOrNone and 100 shares of AnyPart are cancelled

    Scenario: Of two Discretionary Orders, an IOC order takes the older
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 200    | 10.02 | discretion to 10.05 |
        | Spare    | buy  | 200    | 10.02 | discretion to 10.05 |
        | Seller   | sell | 100    | 10.04 | IOC                 |
      Then these trades occur on the Continuous Book under 11.9(c)(10):
        | buyer    | seller | shares | price | remover |
        | Flexible | Seller | 100    | 10.04 | Seller  |
      And no shares are cancelled

    @finding-eligible-order-on-entry
    Scenario: An IOC Eligible order does not draw on the discretion of another Eligible order
      When these orders arrive:
        | order    | side | shares | limit | type                                  |
        | Flexible | buy  | 100    | 10.02 | auction eligible, discretion to 10.05 |
        | Seller   | sell | 100    | 10.04 | auction eligible, IOC, lock-in        |
      Then nothing trades
      And 100 shares of Seller are cancelled

  @sentence-7
  Rule: Any other order priced within its range is posted, and the Discretionary Order then removes

    Scenario Outline: An offer marked "<terms>" arrives within the range
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.05 |
        | Offer    | sell | 300    | 10.04 | <terms>             |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Offer  | 100    | 10.04 | Flexible |
      And the open orders are:
        | order | shares | ranked at |
        | Offer | 200    | 10.04     |

      Examples:
        | terms         |
        | Day           |
        | GTX           |
        | RHO           |
        | non-displayed |
        | post only     |

    Scenario: A bid removes from an offer at its own price, and is posted before discretion takes the rest
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | sell | 300    | 10.08 | discretion to 10.05 |
        | Plain    | sell | 100    | 10.06 |                     |
        | Bid      | buy  | 300    | 10.06 |                     |
      Then these trades occur on the Continuous Book:
        | buyer | seller   | shares | price | remover  |
        | Bid   | Plain    | 100    | 10.06 | Bid      |
        | Bid   | Flexible | 200    | 10.06 | Flexible |
      And the open orders are:
        | order    | shares | shown at |
        | Flexible | 100    | 10.08    |

    Scenario: A routable offer is taken on BYX, though another market bids the same price
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 9.98  | discretion to 10.05 |
        | Offer    | sell | 100    | 10.00 | routable            |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Offer  | 100    | 10.00 | Flexible |
      And no shares are routed

    Scenario: A routable market order has no price within the range, so it is routed
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 9.98  | discretion to 10.05 |
        | Seller   | sell | 100    |       | market, routable    |
      Then nothing trades
      And 100 shares of Seller are routed at 10.00 under 11.13(b)

    Scenario: An offer inside the range is taken as soon as it is posted
      When these orders arrive:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.02 | discretion to 10.05 |
        | Offer    | sell | 100    | 10.04 |                     |
      Then these trades occur on the Continuous Book under 11.9(c)(10):
        | buyer    | seller | shares | price | remover  |
        | Flexible | Offer  | 100    | 10.04 | Flexible |

  @sentence-8
  Rule: A routable Discretionary Order is routed at its full discretionary price

    Scenario: A bid is routed at 10.15, not at its limit or at the other market's offer
      When this order arrives:
        | order    | side | shares | limit | type                          |
        | Flexible | buy  | 100    | 10.11 | routable, discretion to 10.15 |
      Then 100 shares of Flexible are routed at 10.15

    @finding-discretionary-order-routes-on-entry
    Scenario Outline: An order to <side> at 10.05 whose discretion runs to <discretionary price>
      When this order arrives:
        | order    | side   | shares | limit | type                                          |
        | Flexible | <side> | 100    | 10.05 | routable, discretion to <discretionary price> |
      Then <outcome>

      Examples:
        | side | discretionary price | outcome                                    |
        | buy  | 10.09               | no shares are routed                       |
        | buy  | 10.10               | 100 shares of Flexible are routed at 10.10 |
        | buy  | 10.11               | 100 shares of Flexible are routed at 10.11 |
        | sell | 10.01               | no shares are routed                       |
        | sell | 10.00               | 100 shares of Flexible are routed at 10.00 |
        | sell | 9.99                | 100 shares of Flexible are routed at 9.99  |

    Scenario: One that is not routable stays on BYX
      When this order arrives:
        | order    | side | shares | limit | type                |
        | Flexible | buy  | 100    | 10.05 | discretion to 10.11 |
      Then no shares are routed
      And Flexible is ranked at 10.05 and shown at 10.05

    Scenario: An offer is routed at the foot of its range
      When this order arrives:
        | order    | side | shares | limit | type                         |
        | Flexible | sell | 100    | 10.03 | routable, discretion to 9.98 |
      Then 100 shares of Flexible are routed at 9.98 under 11.9(c)(10)
