@BYX-11.9.g.1.D
Feature: BYX 11.9(g)(1)(D) Post Only orders under display-price sliding
  A Post Only order that meets BYX's own quote trades or is cancelled. One that meets another market's
  quote slides: it is ranked at that quote and shown a cent away. Unless a scenario says otherwise, a Post Only
  order trades only if it gains half a cent a share, the fee for removing plus the rebate that it gives up.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1 @finding-post-only-price-improvement
  Rule: A Post Only order that meets BYX's own quote is executed, if the price makes that worthwhile

    Scenario: A bid a cent above the Exchange's offer takes it, and posts the rest
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Offer  | sell | 100    | 10.05 |           |
        | Poster | buy  | 300    | 10.06 | post only |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Offer  | 100    | 10.05 | Poster  |
      And Poster is ranked at 10.06 and shown at 10.06

    Scenario Outline: An offer at <limit> meets a bid of 10.05, with a fee of <fee> and a rebate of <rebate>
      Given the Exchange sets the fee for removing liquidity to <fee>
      And the Exchange sets the rebate for adding liquidity to <rebate>
      When these orders arrive:
        | order  | side | shares | limit   | type      |
        | Bid    | buy  | 300    | 10.05   |           |
        | Poster | sell | 100    | <limit> | post only |
      Then the open orders are:
        | order | shares            |
        | Bid   | <left of the bid> |

      Examples: A cent of improvement must cover the fee and the rebate
        | limit | fee    | rebate | left of the bid |
        | 10.04 | 0.0060 | 0.0039 | 200             |
        | 10.04 | 0.0060 | 0.0040 | 200             |
        | 10.04 | 0.0060 | 0.0041 | 300             |

      Examples: When takers are paid and makers charged, no improvement may be needed
        | limit | fee     | rebate  | left of the bid |
        | 10.05 | -0.0010 | -0.0020 | 200             |
        | 10.05 | -0.0020 | 0.0020  | 200             |
        | 10.05 | 0.0020  | -0.0019 | 300             |

    @finding-post-only-price-improvement
    Scenario: It takes the offers that are worth taking, and posts the rest
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Offer  | sell | 100    | 10.04 |           |
        | Poster | buy  | 300    | 10.05 | post only |
      Then these trades occur on the Continuous Book under 11.9(g)(1)(D):
        | buyer  | seller | shares | price |
        | Poster | Offer  | 100    | 10.04 |
      And Poster is ranked at 10.05 and shown at 10.05

  @sentence-1
  Rule: Otherwise it is cancelled, and does not slide

    Scenario Outline: An order to <side> locks the Exchange's quote
      When these orders arrive:
        | order   | side         | shares | limit | type      |
        | Resting | <other side> | 100    | 10.05 |           |
        | Poster  | <side>       | 100    | 10.05 | post only |
      Then nothing trades
      And 100 shares of Poster are cancelled under 11.9(g)(1)(D)

      Examples:
        | side | other side |
        | buy  | sell       |
        | sell | buy        |

    Scenario: A bid takes the cheaper offer, and the rest is cancelled because it locks the next
      When these orders arrive:
        | order   | side | shares | limit | type      |
        | Cheaper | sell | 100    | 10.04 |           |
        | AtLimit | sell | 100    | 10.05 |           |
        | Poster  | buy  | 300    | 10.05 | post only |
      Then these trades occur on the Continuous Book:
        | buyer  | seller  | shares | price |
        | Poster | Cheaper | 100    | 10.04 |
      And 200 shares of Poster are cancelled under 11.9(g)(1)(D)

    @finding-peg-pricing
    Scenario: A bid pegged to the best offer trades, follows the offer up, and is cancelled because it locks the next
      When these orders arrive:
        | order  | side | shares | limit | type                             |
        | Eager  | sell | 100    | 10.04 | super aggressive                 |
        | Next   | sell | 100    | 10.05 |                                  |
        | Poster | buy  | 300    |       | market peg, displayed, post only |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Eager  | 100    | 10.04 | Eager   |
      And 200 shares of Poster are cancelled under 11.9(g)(1)(D)

    @finding-post-only-locks-both
    Scenario: A bid that locks both BYX and another market is cancelled
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Offer  | sell | 100    | 10.10 |           |
        | Poster | buy  | 100    | 10.10 | post only |
      Then 100 shares of Poster are cancelled under 11.9(g)(1)(D)

    @finding-post-only-against-hidden-orders
    Scenario Outline: A bid of 10.05 is posted beside a <display> offer at <offer>
      When these orders arrive:
        | order  | side | shares | limit   | type      |
        | Offer  | sell | 100    | <offer> | <display> |
        | Poster | buy  | 100    | 10.05   | post only |
      Then the open orders are:
        | order  | shares | ranked at |
        | Offer  | 100    | <offer>   |
        | Poster | 100    | 10.05     |

      Examples:
        | display       | offer |
        | displayed     | 10.06 |
        | non-displayed | 10.05 |

    @finding-post-only-against-hidden-orders
    Scenario: The two go on resting when the quotes move, and each trades with a later order
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Hidden | sell | 100    | 10.05 | non-displayed |
        | Poster | buy  | 100    | 10.05 | post only     |
      And the NBBO becomes 10.01 by 10.09
      And these orders arrive:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.05 |
        | Buyer  | buy  | 100    | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price |
        | Poster | Seller | 100    | 10.05 |
        | Buyer  | Hidden | 100    | 10.05 |

    @finding-post-only-price-improvement
    Scenario: A bid that crosses the Exchange's offer by less than the fee is cancelled
      Given the Exchange sets the fee for removing liquidity to 0.0200
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Offer  | sell | 100    | 10.05 |           |
        | Poster | buy  | 100    | 10.06 | post only |
      Then nothing trades
      And 100 shares of Poster are cancelled under 11.9(g)(1)(D)

    @finding-post-only-against-hidden-orders
    Scenario: A bid that locks a displayed odd lot is cancelled too, though that is no Protected Quotation
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | OddLot | sell | 50     | 10.05 |           |
        | Poster | buy  | 100    | 10.05 | post only |
      Then nothing trades
      And 100 shares of Poster are cancelled

    @finding-display-price-sliding
    Scenario: It is the price on display that counts, not the price at which a slid order is ranked
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Slid   | sell | 100    | 10.00 |           |
        | Poster | buy  | 100    | 10.00 | post only |
      Then no shares are cancelled
      And the open orders are:
        | order  | ranked at | shown at | shares |
        | Slid   | 10.00     | 10.01    | 100    |
        | Poster | 10.00     | 10.00    | 100    |

  @sentence-2
  Rule: A Partial Post Only order that met BYX's own quote was executed as far as its own rule allowed

    Scenario: Before the amendment, it takes the offer at its limit and posts the rest
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Offer   | sell | 100    | 10.05 |                                     |
        | Partial | buy  | 400    | 10.05 | partial post only, remove up to 25% |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Partial | Offer  | 100    | 10.05 |
      And Partial is ranked at 10.05 and shown at 10.05

    Scenario: After the amendment, it is rejected
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Offer   | sell | 100    | 10.05 |                                     |
        | Partial | buy  | 400    | 10.05 | partial post only, remove up to 25% |
      Then Partial is rejected under 11.9(c)(7)
      And nothing trades

    Scenario: Before the amendment, a bid that crosses the Exchange's offer takes it and posts the rest
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Offer   | sell | 100    | 10.04 |                   |
        | Partial | buy  | 400    | 10.05 | partial post only |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Partial | Offer  | 100    | 10.04 |
      And Partial is ranked at 10.05 and shown at 10.05

  @sentence-2
  Rule: Otherwise the Partial Post Only order was cancelled, and did not slide

    Scenario: Before the amendment, an offer that locks the Exchange's bid is cancelled
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Bid     | buy  | 100    | 10.05 |                   |
        | Partial | sell | 400    | 10.05 | partial post only |
      Then nothing trades
      And 400 shares of Partial are cancelled under 11.9(g)(1)(D)

  @sentence-3 @finding-display-price-sliding
  Rule: A Post Only order that locks or crosses another market's quote slides

    Scenario Outline: An order to <side> at <limit>
      When this order arrives:
        | order  | side   | shares | limit   | type      |
        | Poster | <side> | 100    | <limit> | post only |
      Then Poster is ranked at <ranked> and shown at <shown>

      Examples:
        | side | limit | ranked | shown |
        | buy  | 10.09 | 10.09  | 10.09 |
        | buy  | 10.10 | 10.10  | 10.09 |
        | buy  | 10.11 | 10.10  | 10.09 |
        | sell | 10.01 | 10.01  | 10.01 |
        | sell | 10.00 | 10.00  | 10.01 |
        | sell | 9.99  | 10.00  | 10.01 |

    @finding-price-increments
    Scenario Outline: Near a dollar, an order to <side> at <limit> is shown at <shown>
      When the NBBO becomes <NBBO>
      And this order arrives:
        | order  | side   | shares | limit   | type      |
        | Poster | <side> | 100    | <limit> | post only |
      Then Poster is ranked at <limit> and shown at <shown>

      Examples:
        | NBBO           | side | limit  | shown  |
        | 0.98 by 1.00   | buy  | 1.00   | 0.9999 |
        | 0.98 by 1.01   | buy  | 1.01   | 1.00   |
        | 0.9999 by 1.02 | sell | 0.9999 | 1.00   |
        | 1.00 by 1.02   | sell | 1.00   | 1.01   |

    Scenario: A slid bid is quoted at its displayed price and trades at its ranked price
      When this order arrives:
        | order  | side | shares | limit | type      |
        | Poster | buy  | 100    | 10.12 | post only |
      Then the NBBO with the Exchange's own quotes is 10.09 by 10.10
      When this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.09 |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Seller | 100    | 10.10 | Seller  |

    @finding-slid-order-is-displayed
    Scenario: A slid bid joins a Periodic Auction at its ranked price, as a displayed order
      When these orders arrive:
        | order  | side | shares | limit | type         |
        | Bid    | buy  | 200    | 10.10 | auction only |
        | Poster | buy  | 100    | 10.12 | post only    |
        | Offer  | sell | 200    | 10.10 | auction only |
      And the auction period ends
      Then the Periodic Auction trades 200 shares at 10.10:
        | buyer  | seller | shares |
        | Poster | Offer  | 100    |
        | Bid    | Offer  | 100    |

    @finding-sliding-follows-the-quote
    Scenario Outline: A bid marked "<terms>" follows the offer up to its limit, and never back down
      When this order arrives:
        | order | side | shares | limit | type    |
        | Bid   | buy  | 100    | 10.13 | <terms> |
      And the NBBO becomes 10.00 by 10.12
      Then Bid is ranked at 10.12 and shown at 10.11
      When the NBBO becomes 10.00 by 10.15
      Then Bid is ranked at 10.13 and shown at 10.13
      When the NBBO becomes 10.00 by 10.13
      Then Bid is ranked at 10.13 and shown at 10.13

      Examples:
        | terms     |
        | post only |
        | displayed |

    @finding-sliding-follows-the-quote
    Scenario: A slid offer is shown at its limit once the bid falls away
      When this order arrives:
        | order  | side | shares | limit | type      |
        | Poster | sell | 100    | 10.00 | post only |
      And the NBBO becomes 9.99 by 10.10
      Then Poster is ranked at 10.00 and shown at 10.00

    Scenario: Before the amendment, a Partial Post Only order slides too
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type              |
        | Partial | buy  | 100    | 10.10 | partial post only |
      Then Partial is ranked at 10.10 and shown at 10.09

    Scenario: After the amendment, it is rejected instead
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type              |
        | Partial | buy  | 100    | 10.10 | partial post only |
      Then Partial is rejected under 11.9(c)(7)

  @sentence-3 @finding-display-price-sliding
  Rule: Whether it slides depends on its User's instructions

    Scenario: An order that declines sliding is cancelled only if it would lock the other market
      When these orders arrive:
        | order    | side | shares | limit | type      | instructions          |
        | Slides   | sell | 100    | 10.00 | post only | display-price sliding |
        | Declines | sell | 100    | 10.00 | post only | no sliding            |
        | Clear    | sell | 100    | 10.01 | post only | no sliding            |
      Then 100 shares of Declines are cancelled
      And the open orders are:
        | order  | shares | ranked at | shown at |
        | Slides | 100    | 10.00     | 10.01    |
        | Clear  | 100    | 10.01     | 10.01    |

    Scenario Outline: A Post Only bid at the other markets' offer, marked "<instruction>"
      When this order arrives:
        | order  | side | shares | limit | type                     |
        | Poster | buy  | 100    | 10.10 | post only, <instruction> |
      Then <outcome>

      Examples:
        | instruction           | outcome                                                             |
        | display-price sliding | Poster is re-priced to 10.10 and shown at 10.09 under 11.9(g)(1)(D) |
        | no sliding            | 100 shares of Poster are cancelled under 11.9(g)(1)(D)              |

  @sentence-3
  Rule: Only an order that is eligible for display slides

    @finding-hidden-orders-rank-at-locking-price
    Scenario: Of two Post Only bids at the other market's offer, the non-displayed one stays at that price
      When these orders arrive:
        | order  | side | shares | limit | type                     |
        | Shown  | buy  | 100    | 10.10 | post only                |
        | Hidden | buy  | 100    | 10.10 | post only, non-displayed |
      Then the open orders are:
        | order  | shares | ranked at | shown at |
        | Shown  | 100    | 10.10     | 10.09    |
        | Hidden | 100    | 10.10     | none     |

    @finding-post-only-against-hidden-orders
    Scenario: A non-displayed Post Only order may rest at the price of a displayed BYX order
      When these orders arrive:
        | order  | side | shares | limit | type                     |
        | Offer  | sell | 100    | 10.05 |                          |
        | Poster | buy  | 100    | 10.05 | post only, non-displayed |
      Then no shares are cancelled
      And nothing trades

  @sentence-4 @finding-post-only-price-improvement @finding-sliding-follows-the-quote
  Rule: If a new NBBO would rank the slid order against a displayed BYX order, it is executed where that is worthwhile

    Scenario: A slid bid is released toward 10.12, and takes an offer at 10.11
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Poster | buy  | 300    | 10.12 | post only |
        | Offer  | sell | 100    | 10.11 |           |
      Then nothing trades
      When the NBBO becomes 10.00 by 10.15
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Offer  | 100    | 10.11 | Poster  |
      And Poster is ranked at 10.12 and shown at 10.12

    Scenario: A slid offer is released toward 9.98, and takes a bid of 9.99
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Poster | sell | 100    | 9.98  | post only |
        | Bid    | buy  | 100    | 9.99  |           |
      And the NBBO becomes 9.95 by 10.10
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Bid   | Poster | 100    | 9.99  | Poster  |

  @sentence-4 @finding-sliding-follows-the-quote
  Rule: Where it is not worthwhile, the slid order is cancelled

    Scenario: A slid bid is released toward 10.12, where BYX displays an offer
      When these orders arrive:
        | order  | side | shares | limit | type      |
        | Poster | buy  | 100    | 10.12 | post only |
        | Offer  | sell | 100    | 10.12 |           |
      Then no shares are cancelled
      When the NBBO becomes 10.00 by 10.15
      Then 100 shares of Poster are cancelled under 11.9(g)(1)(D)
      And nothing trades

    @finding-post-only-against-hidden-orders
    Scenario Outline: The same bid stays if the offer is <display> at <offer>
      When these orders arrive:
        | order  | side | shares | limit   | type      |
        | Poster | buy  | 100    | 10.12   | post only |
        | Offer  | sell | 100    | <offer> | <display> |
      And the NBBO becomes 10.00 by 10.15
      Then nothing trades
      And Poster is ranked at 10.12 and shown at 10.12

      Examples:
        | display       | offer |
        | displayed     | 10.13 |
        | non-displayed | 10.12 |

    Scenario: A slid bid that is not Post Only trades instead
      When these orders arrive:
        | order | side | shares | limit |
        | Plain | buy  | 100    | 10.12 |
        | Offer | sell | 100    | 10.12 |
      And the NBBO becomes 10.00 by 10.15
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Plain | Offer  | 100    | 10.12 | Plain   |
