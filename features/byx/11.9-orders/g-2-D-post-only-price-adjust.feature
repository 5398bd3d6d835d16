@BYX-11.9.g.2.D
Feature: BYX 11.9(g)(2)(D) Post Only orders under Price Adjust
  Price Adjust is the alternative to display-price sliding. An order that meets another market's quote
  is both ranked and shown a cent away from it. Against BYX's own quote a Post Only order is not adjusted:
  it trades if it gains half a cent a share, and is otherwise cancelled.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1 @finding-post-only-price-improvement
  Rule: A Post Only order that meets BYX's own quote is executed, if the price makes that worthwhile

    Scenario: An offer a cent below the Exchange's bid takes it, and posts the rest
      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Bid    | buy  | 100    | 10.05 |                         |
        | Poster | sell | 300    | 10.04 | post only, price adjust |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Bid   | Poster | 100    | 10.05 | Poster  |
      And Poster is ranked at 10.04 and shown at 10.04

    Scenario: When takers are paid and makers charged, a bid takes an offer at its own limit
      Given the Exchange sets the fee for removing liquidity to -0.0010
      And the Exchange sets the rebate for adding liquidity to -0.0020
      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Offer  | sell | 100    | 10.05 |                         |
        | Poster | buy  | 100    | 10.05 | post only, price adjust |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Offer  | 100    | 10.05 | Poster  |

  @sentence-1 @finding-post-only-two-names
  Rule: Otherwise it is cancelled, and is not adjusted

    Scenario Outline: An order to <side> locks the Exchange's quote
      When these orders arrive:
        | order   | side         | shares | limit | type                    |
        | Resting | <other side> | 100    | 10.05 |                         |
        | Poster  | <side>       | 100    | 10.05 | post only, price adjust |
      Then nothing trades
      And 100 shares of Poster are cancelled under 11.9(g)(2)(D)

      Examples:
        | side | other side |
        | buy  | sell       |
        | sell | buy        |

    @finding-post-only-price-improvement
    Scenario: A bid crosses the Exchange's offer by less than the fee
      Given the Exchange sets the fee for removing liquidity to 0.0200
      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Offer  | sell | 100    | 10.05 |                         |
        | Poster | buy  | 100    | 10.06 | post only, price adjust |
      Then nothing trades
      And 100 shares of Poster are cancelled under 11.9(g)(2)(D)

    @finding-post-only-locks-both
    Scenario: A bid that locks both BYX and another market is cancelled
      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Offer  | sell | 100    | 10.10 |                         |
        | Poster | buy  | 100    | 10.10 | post only, price adjust |
      Then 100 shares of Poster are cancelled under 11.9(g)(2)(D)

  @sentence-2
  Rule: A Partial Post Only order that met BYX's own quote was executed as far as its own rule allowed

    Scenario: Before the amendment, it takes the bid at its limit and posts the rest
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                | instructions |
        | Bid     | buy  | 100    | 10.05 |                                     |              |
        | Partial | sell | 400    | 10.05 | partial post only, remove up to 25% | price adjust |
      Then these trades occur on the Continuous Book:
        | buyer | seller  | shares | price |
        | Bid   | Partial | 100    | 10.05 |
      And Partial is ranked at 10.05 and shown at 10.05

    Scenario: After the amendment, it is rejected
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                | instructions |
        | Bid     | buy  | 100    | 10.05 |                                     |              |
        | Partial | sell | 400    | 10.05 | partial post only, remove up to 25% | price adjust |
      Then Partial is rejected under 11.9(c)(7)
      And nothing trades

    Scenario: Before the amendment, a bid that crosses the Exchange's offer takes it and posts the rest
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                            |
        | Offer   | sell | 100    | 10.04 |                                 |
        | Partial | buy  | 400    | 10.05 | partial post only, price adjust |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Partial | Offer  | 100    | 10.04 |
      And Partial is ranked at 10.05 and shown at 10.05

  @sentence-2
  Rule: Otherwise the Partial Post Only order was cancelled, and was not adjusted

    Scenario: Before the amendment, a bid that locks the Exchange's offer is cancelled
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                            |
        | Offer   | sell | 100    | 10.05 |                                 |
        | Partial | buy  | 400    | 10.05 | partial post only, price adjust |
      Then nothing trades
      And 400 shares of Partial are cancelled under 11.9(g)(2)(D)

  @sentence-3 @finding-price-adjust
  Rule: A Post Only order that locks or crosses another market's quote is adjusted

    Scenario Outline: An order to <side> at <limit>
      When this order arrives:
        | order  | side   | shares | limit   | type                    |
        | Poster | <side> | 100    | <limit> | post only, price adjust |
      Then Poster is ranked at <price> and shown at <price>

      Examples:
        | side | limit | price |
        | buy  | 10.08 | 10.08 |
        | buy  | 10.09 | 10.09 |
        | buy  | 10.10 | 10.09 |
        | buy  | 10.11 | 10.09 |
        | sell | 10.01 | 10.01 |
        | sell | 10.00 | 10.01 |
        | sell | 9.99  | 10.01 |

    Scenario: An adjusted bid cannot reach a Periodic Auction at the other market's price
      Its limit is 10.12, but it is ranked at 10.09. Under display-price sliding it would have traded first.

      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Bid    | buy  | 200    | 10.10 | auction only            |
        | Poster | buy  | 100    | 10.12 | post only, price adjust |
        | Offer  | sell | 200    | 10.10 | auction only            |
      And the auction period ends
      Then the Periodic Auction trades 200 shares at 10.10:
        | buyer | seller | shares |
        | Bid   | Offer  | 200    |

    @finding-sliding-follows-the-quote
    Scenario Outline: An offer marked "<terms>" follows the bid down to its limit, and never back up
      When this order arrives:
        | order | side | shares | limit | type    |
        | Offer | sell | 100    | 9.97  | <terms> |
      And the NBBO becomes 9.98 by 10.10
      Then Offer is ranked at 9.99 and shown at 9.99
      When the NBBO becomes 9.95 by 10.10
      Then Offer is ranked at 9.97 and shown at 9.97
      When the NBBO becomes 9.97 by 10.10
      Then Offer is ranked at 9.97 and shown at 9.97

      Examples:
        | terms                   |
        | post only, price adjust |
        | price adjust            |

    Scenario: Before the amendment, a Partial Post Only order is adjusted too
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type                            |
        | Partial | buy  | 100    | 10.10 | partial post only, price adjust |
      Then Partial is ranked at 10.09 and shown at 10.09

    Scenario: After the amendment, it is rejected instead
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type                            |
        | Partial | buy  | 100    | 10.10 | partial post only, price adjust |
      Then Partial is rejected under 11.9(c)(7)

  @sentence-3 @finding-price-adjust
  Rule: It is adjusted only if its User asks for that

    Scenario: An adjusted bid ranks below a later one that slides
      When these orders arrive:
        | order    | side | shares | limit | type                    |
        | Adjusted | buy  | 100    | 10.10 | post only, price adjust |
        | Slid     | buy  | 100    | 10.10 | post only               |
        | Seller   | sell | 200    | 10.09 |                         |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | Slid     | Seller | 100    | 10.10 |
        | Adjusted | Seller | 100    | 10.09 |

  @sentence-3
  Rule: Only an order that is eligible for display is adjusted

    @finding-hidden-orders-rank-at-locking-price
    Scenario: Of two Post Only bids at the other market's offer, the non-displayed one stays at that price
      When these orders arrive:
        | order  | side | shares | limit | type                                   |
        | Shown  | buy  | 100    | 10.10 | post only, price adjust                |
        | Hidden | buy  | 100    | 10.10 | post only, price adjust, non-displayed |
      Then the open orders are:
        | order  | shares | ranked at | shown at |
        | Shown  | 100    | 10.09     | 10.09    |
        | Hidden | 100    | 10.10     | none     |

  @sentence-4 @finding-post-only-price-improvement @finding-sliding-follows-the-quote
  Rule: If a new NBBO would rank the adjusted order against a displayed BYX order, it is executed where that is worthwhile

    Scenario Outline: The other market's offer rises to <NBO>, and an adjusted bid takes BYX's offer at 10.10
      The bid's limit is 10.12, so the trade gains it two cents.

      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Poster | buy  | 100    | 10.12 | post only, price adjust |
        | Offer  | sell | 100    | 10.10 |                         |
      Then nothing trades
      When the NBBO becomes 10.00 by <NBO>
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Offer  | 100    | 10.10 | Poster  |

      Examples:
        | NBO   |
        | 10.11 |
        | 10.15 |

  @sentence-4 @finding-sliding-follows-the-quote
  Rule: Where it is not worthwhile, the adjusted order is cancelled

    Scenario: An adjusted offer is cancelled only when it would be ranked at the price of BYX's bid
      When these orders arrive:
        | order  | side | shares | limit | type                    |
        | Poster | sell | 100    | 9.98  | post only, price adjust |
        | Bid    | buy  | 100    | 9.98  |                         |
      And the NBBO becomes 9.98 by 10.10
      Then Poster is ranked at 9.99 and shown at 9.99
      When the NBBO becomes 9.97 by 10.10
      Then 100 shares of Poster are cancelled under 11.9(g)(2)(D)
      And nothing trades
