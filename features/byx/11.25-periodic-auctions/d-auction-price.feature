@BYX-11.25.d
Feature: BYX 11.25(d) The price at which a Periodic Auction trades
  Three tests choose the price, each used only if the last leaves a tie: the most shares traded, the least
  imbalance, and nearness to the Volume Based Tie Breaker. Unless an example says otherwise, the collar is 10.00
  to 10.10 and the tie breaker is 10.05.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: The price is the one at which the most shares trade

    Scenario: A higher price wins on volume, although its imbalance is greater
      Up to 10.06, 200 shares trade and 100 are left over. At 10.07, 300 trade and 700 are left over.

      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.07 | auction only |
        | Near  | sell | 200    | 10.02 | auction only |
        | Far   | sell | 800    | 10.07 | auction only |
      And the auction period ends
      Then the auction trades 300 shares at 10.07 under 11.25(d)

    Scenario: A lower price wins by a single share
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Offer | sell | 201    | 10.02 | auction only |
        | Near  | buy  | 200    | 10.08 | auction only |
        | Far   | buy  | 800    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 201 shares at 10.02

    Scenario: With no Continuous Book Orders, the auction trades just as its last message said
      400 shares trade at 10.06 and 10.07, and fewer elsewhere. At 10.07 none are left over.

      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | High  | buy  | 400    | 10.07 | auction only     | minimum 400  |
        | Low   | buy  | 300    | 10.06 | auction eligible |              |
        | Near  | sell | 200    | 10.03 | auction only     |              |
        | Far   | sell | 200    | 10.06 | auction eligible |              |
      And the auction period ends
      Then the latest auction message shows 400 shares at 10.07
      And the auction trades 400 shares at 10.07

  @sentence-1
  Rule: Shares on the Continuous Book and on the Periodic Auction Book are counted together

    Scenario Outline: A hidden order to <side> at <limit> draws the price away from the Book Price
      When these orders arrive:
        | order  | side         | shares | limit       | type          |
        | Large  | <other side> | 500    | <far limit> | auction only  |
        | Small  | <side>       | 100    | 10.05       | auction only  |
        | Hidden | <side>       | 400    | <limit>     | non-displayed |
      Then the Periodic Auction Book Price is 10.05
      When the auction period ends
      Then the auction trades 500 shares at <limit>

      Examples:
        | side | limit | other side | far limit |
        | sell | 10.07 | buy        | 10.08     |
        | buy  | 10.03 | sell       | 10.02     |

    @finding-both-books-pooled
    Scenario: Shares that two auction orders trade with each other count too
      Hidden could sell its 100 shares at the midpoint, but 300 trade at 10.08.

      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Hidden | sell | 100    | 10.02 | non-displayed |
        | Bid    | buy  | 300    | 10.08 | auction only  |
        | Offer  | sell | 300    | 10.08 | auction only  |
      And the auction period ends
      Then the auction trades 300 shares at 10.08:
        | buyer | seller | shares |
        | Bid   | Offer  | 300    |

    @finding-both-books-pooled @finding-continuous-minimum-quantity
    Scenario: So do shares that two Continuous Book Orders trade with each other
      Neither First nor Second met Block's minimum on arrival. In the auction they meet it together.

      When these orders arrive:
        | order  | side | shares | limit | type          | instructions |
        | Block  | buy  | 400    | 10.05 | non-displayed | minimum 400  |
        | First  | sell | 200    | 10.05 | non-displayed |              |
        | Second | sell | 200    | 10.05 | non-displayed |              |
        | Bid    | buy  | 100    | 10.05 | auction only  |              |
        | Offer  | sell | 100    | 10.05 | auction only  |              |
      And the auction period ends
      Then the auction trades 500 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |
        | Block | First  | 200    |
        | Block | Second | 200    |

  @sentence-1
  Rule: The price lies inside the collar as it stands when the auction ends

    Scenario Outline: The best offer is <offer> when the auction ends
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.10 | auction only |
        | Near  | sell | 100    | 10.08 | auction only |
        | Far   | sell | 200    | 10.09 | auction only |
      And the NBBO becomes 10.00 by <offer>
      And the auction period ends
      Then <outcome>

      Examples:
        | offer | outcome                                |
        | 10.09 | the auction trades 300 shares at 10.09 |
        | 10.08 | the auction trades 100 shares at 10.08 |
        | 10.07 | nothing trades                         |

    @finding-cancelled-auction-leaves-its-orders
    Scenario: With no price at which shares can trade, the auction ends empty
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the NBBO becomes 10.03 by 10.10
      And the auction period ends
      Then at 10:00:00.100, the auction is cancelled under 11.25(d)
      And the open orders are:
        | order | shares |
        | Bid   | 100    |
        | Offer | 100    |

    Scenario: The auction still trades if a Continuous Book Order replaces the seller who started it
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Bid    | buy  | 100    | 10.05 | auction only  |
        | Offer  | sell | 100    | 10.05 | auction only  |
        | Hidden | sell | 100    | 10.05 | non-displayed |
      And the User cancels Offer
      And the auction period ends
      Then the auction trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Hidden | 100    |

  @sentence-2 @finding-imbalance-has-no-sign
  Rule: Among prices that trade equally many shares, the one with the least imbalance wins

    Scenario Outline: A surplus <type> order to <side> at <limit> moves the price to <price>
      200 shares trade at any price from 10.02 to 10.08. The imbalance is nil only beyond the limit of Surplus.

      When these orders arrive:
        | order   | side   | shares | limit   | type         |
        | Bid     | buy    | 200    | 10.08   | auction only |
        | Offer   | sell   | 200    | 10.02   | auction only |
        | Surplus | <side> | 100    | <limit> | <type>       |
      And the auction period ends
      Then the auction trades 200 shares at <price>

      Examples:
        | type          | side | limit | price |
        | auction only  | buy  | 10.06 | 10.07 |
        | auction only  | sell | 10.04 | 10.03 |
        | non-displayed | buy  | 10.05 | 10.06 |
        | non-displayed | sell | 10.05 | 10.04 |

    Scenario Outline: A surplus of <buy> to buy at low prices is weighed against <sell> to sell at high ones
      200 shares trade at any price from 10.02 to 10.08. Buyers are left over up to 10.03, and sellers from
      10.04.

      When these orders arrive:
        | order     | side | shares | limit | type         |
        | Bid       | buy  | 200    | 10.08 | auction only |
        | Offer     | sell | 200    | 10.02 | auction only |
        | LowBid    | buy  | <buy>  | 10.03 | auction only |
        | HighOffer | sell | <sell> | 10.04 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at <price>

      Examples:
        | buy | sell | price |
        | 100 | 101  | 10.03 |
        | 100 | 100  | 10.05 |
        | 101 | 100  | 10.05 |

  @sentence-3
  Rule: If imbalance ties as well, the price nearest the Volume Based Tie Breaker wins

    Scenario Outline: Every price from <low> to <high> trades 100 shares with none left over
      When these orders arrive:
        | order | side | shares | limit  | type         |
        | Bid   | buy  | 100    | <high> | auction only |
        | Offer | sell | 100    | <low>  | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples: The tie breaker is out of reach
        | low   | high  | price |
        | 10.01 | 10.04 | 10.04 |
        | 10.06 | 10.09 | 10.06 |

      @finding-prices-tried
      Examples: The tie breaker is within reach, though no order names it
        | low   | high  | price |
        | 10.01 | 10.07 | 10.05 |

    Scenario: The tie breaker is taken when the auction ends
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.10 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the NBBO becomes 10.06 by 10.10
      And the auction period ends
      Then the auction trades 100 shares at 10.08

    Scenario: A tie breaker beyond the collar draws the price to the collar's edge
      Given the Price Bands are 9.00 to 10.03
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.10 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.03

    @finding-lower-price-wins
    Scenario: Of two prices equally near the tie breaker, the lower is used
      Given the NBBO is 10.00 by none
      And the last sale is 10.035
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.08 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.03

    @finding-lower-price-wins @finding-minimums-at-each-price
    Scenario: Shares that a minimum keeps from trading do not settle a tie between two equally near prices
      Neither minimum can be met, so 100 shares trade at 10.03 or 10.04 alike. If BigBid and BigOffer counted, 10.04
      would win on volume (600 shares against 100) or on imbalance (400 against 500).

      Given the NBBO is 10.00 by none
      And the last sale is 10.035
      When these orders arrive:
        | order    | side | shares | limit | type                      |
        | BigBid   | buy  | 500    | 10.08 | auction only, minimum 500 |
        | BigOffer | sell | 900    | 10.04 | auction only, minimum 900 |
        | Bid      | buy  | 100    | 10.08 | auction only              |
        | Offer    | sell | 100    | 10.02 | auction only              |
      And the auction period ends
      Then the auction trades 100 shares at 10.03:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

  @sentence-4
  Rule: The price is a whole minimum increment

    @finding-price-increments
    Scenario Outline: With no quotes, a last sale of <sale> gives a price of <price>
      The increment is a cent from $1.00 up, and a hundredth of a cent below that.

      Given the NBBO is none by none
      And the last sale is <sale>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 1.05  | auction only |
        | Offer | sell | 100    | 0.95  | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples:
        | sale   | price  |
        | 0.9999 | 0.9999 |
        | 1.0001 | 1.00   |
        | 1.024  | 1.02   |
        | 1.026  | 1.03   |

    @finding-price-increments
    Scenario: Below one dollar, a surplus moves the price by a hundredth of a cent
      Given the NBBO is 0.5000 by 0.5010
      When these orders arrive:
        | order   | side | shares | limit  | type         |
        | Bid     | buy  | 200    | 0.5009 | auction only |
        | Surplus | buy  | 100    | 0.5006 | auction only |
        | Offer   | sell | 200    | 0.5001 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 0.5007

  @sentence-4
  Rule: The midpoint of the NBBO may be the price even between two increments

    Scenario Outline: The NBBO is <bid> by <offer> and the buyer will pay <limit>
      Given the NBBO is <bid> by <offer>
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 100    | <limit> | auction only |
        | Offer | sell | 100    | <bid>   | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples:
        | bid    | offer  | limit  | price   |
        | 10.00  | 10.05  | 10.02  | 10.02   |
        | 10.00  | 10.05  | 10.03  | 10.025  |
        | 10.00  | 10.01  | 10.01  | 10.005  |
        | 0.5000 | 0.5003 | 0.5003 | 0.50015 |

    @finding-prices-tried
    Scenario: Two midpoint pegs trade at the midpoint of an NBBO too wide to be valid
      Given the NBBO is 9.00 by 11.05
      And the last sale is 10.00
      When these orders arrive:
        | order | side | shares | type         | instructions |
        | Bid   | buy  | 100    | auction only | midpoint peg |
        | Offer | sell | 100    | auction only | midpoint peg |
      And the auction period ends
      Then the auction trades 100 shares at 10.025

    Scenario Outline: A midpoint of 10.025 is no exception to Price Bands of <bands>
      Given the NBBO is 10.00 by 10.05
      And the Price Bands are <bands>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.05 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples:
        | bands          | price |
        | 9.00 to 10.02  | 10.02 |
        | 10.03 to 11.00 | 10.03 |
