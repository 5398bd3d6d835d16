@BYX-11.25.b.1.B
Feature: BYX 11.25(b)(1)(B) An Only order with a minimum quantity
  An Only order may name the fewest shares that it will take. It trades in an auction only if it gets that many,
  from any number of orders on the other side.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: A User may put a minimum quantity on an Only order

    Scenario: An order with a minimum is accepted and can trade more than the minimum
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Block | buy  | 500    | 10.02 | auction only | minimum 300  |
        | Offer | sell | 400    | 10.02 | auction only |              |
      Then Block is accepted
      When the auction period ends
      Then the auction trades 400 shares at 10.02

    @finding-instructions-barred-on-auction-orders
    Scenario: A minimum that each contra order must meet alone is not offered
      When this order arrives:
        | order | side | shares | limit | type         | instructions     |
        | Block | buy  | 500    | 10.02 | auction only | minimum 300 each |
      Then Block is rejected under 11.25(b)(1)(B)

  @sentence-2
  Rule: The order trades only if it gets at least its minimum

    Scenario Outline: An order to <side> with a minimum of 300 finds <shares> shares
      When these orders arrive:
        | order  | side         | shares   | limit | type         | instructions |
        | Block  | <side>       | 500      | 10.02 | auction only | minimum 300  |
        | Contra | <other side> | <shares> | 10.02 | auction only |              |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | side | other side | shares | outcome                                |
        | buy  | sell       | 299    | nothing trades                         |
        | buy  | sell       | 300    | the auction trades 300 shares at 10.02 |
        | buy  | sell       | 301    | the auction trades 301 shares at 10.02 |
        | sell | buy        | 299    | nothing trades                         |
        | sell | buy        | 300    | the auction trades 300 shares at 10.02 |

    @finding-minimums-at-each-price
    Scenario: Too few shares are left when the order's turn comes, so they go to the next in line
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Large | buy  | 600    | 10.02 | auction only |              |
        | Block | buy  | 500    | 10.02 | auction only | minimum 300  |
        | Small | buy  | 200    | 10.02 | auction only |              |
        | Offer | sell | 800    | 10.02 | auction only |              |
      And the auction period ends
      Then the auction trades 800 shares at 10.02:
        | buyer | seller | shares |
        | Large | Offer  | 600    |
        | Small | Offer  | 200    |

    @finding-minimums-at-each-price
    Scenario: Leaving out one order can put another's minimum out of reach
      BigBid needs 600 shares and only 500 are offered. Without BigBid, BigOffer cannot sell its 400.

      When these orders arrive:
        | order    | side | shares | limit | type         | instructions |
        | BigBid   | buy  | 600    | 10.02 | auction only | minimum 600  |
        | BigOffer | sell | 400    | 10.02 | auction only | minimum 400  |
        | Bid      | buy  | 100    | 10.02 | auction only |              |
        | Offer    | sell | 100    | 10.02 | auction only |              |
      And the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

    @finding-minimums-at-each-price
    Scenario: A remainder smaller than the minimum can still trade in full
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Block | buy  | 500    | 10.02 | auction only | minimum 300  |
        | First | sell | 400    | 10.02 | auction only |              |
      And the auction period ends
      Then the auction trades 400 shares at 10.02
      When this order arrives:
        | order  | side | shares | limit | type         |
        | Second | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.02

    @finding-minimums-at-each-price
    Scenario: Leaving out one order leaves another short of its own minimum
      Of the 400 shares to buy, Second would get 150, so it is left out. That leaves 250 for Block, which is left out too.

      When these orders arrive:
        | order  | side | shares | limit | type                      |
        | Block  | buy  | 300    | 10.02 | auction only, minimum 300 |
        | Small  | buy  | 100    | 10.02 | auction only              |
        | First  | sell | 250    | 10.02 | auction only              |
        | Second | sell | 200    | 10.02 | auction only, minimum 200 |
      And the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer | seller | shares |
        | Small | First  | 100    |

  @sentence-2 @finding-minimums-at-each-price
  Rule: An order whose minimum cannot be met has no effect on the price

    Scenario: The price is one at which the other orders can trade
      Counting Block would give 10.02, where Bid cannot trade and Block will not.

      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Block | buy  | 1000   | 10.04 | auction only | minimum 1000 |
        | Bid   | buy  | 200    | 10.01 | auction only |              |
        | Offer | sell | 200    | 10.00 | auction only |              |
      And the auction period ends
      Then the auction trades 200 shares at 10.01:
        | buyer | seller | shares |
        | Bid   | Offer  | 200    |

    Scenario Outline: An order to <side> that is left out adds nothing to the imbalance
      Counting Block as surplus would move the price one cent away from the midpoint.

      When these orders arrive:
        | order | side   | shares | limit | type         | instructions |
        | Block | <side> | 1000   | 10.02 | auction only | minimum 1000 |
        | Bid   | buy    | 200    | 10.04 | auction only |              |
        | Offer | sell   | 200    | 10.00 | auction only |              |
      And the auction period ends
      Then the auction trades 200 shares at 10.02

      Examples:
        | side |
        | buy  |
        | sell |

    @finding-minimums-at-each-price
    Scenario: An order that is simply too far back to trade still counts in the imbalance
      Behind gets no shares at any price, so its minimum is never put to the test. Up to 10.02 it is 100 shares too many.

      When these orders arrive:
        | order  | side | shares | limit | type                      |
        | Ahead  | buy  | 200    | 10.03 | auction only              |
        | Behind | buy  | 100    | 10.02 | auction only, minimum 100 |
        | Offer  | sell | 200    | 10.00 | auction only              |
      And the auction period ends
      Then the auction trades 200 shares at 10.03

  @sentence-2
  Rule: Several auction orders may make up the minimum together

    Scenario: Two sellers, each too small alone, fill the order
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Block | buy  | 500    | 10.02 | auction only | minimum 300  |
        | First | sell | 200    | 10.02 | auction only |              |
      Then no auction starts
      When this order arrives:
        | order  | side | shares | limit | type         |
        | Second | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer | seller | shares |
        | Block | First  | 200    |
        | Block | Second | 100    |

  @sentence-2
  Rule: Continuous Book Orders count toward the minimum

    Scenario Outline: A hidden order adds <hidden> shares to the 100 offered, against a minimum of 400
      Small and Offer start the auction. If Block cannot have 400 shares, they trade alone.

      When these orders arrive:
        | order  | side | shares   | limit | type          | instructions |
        | Block  | buy  | 500      | 10.02 | auction only  | minimum 400  |
        | Small  | buy  | 100      | 10.02 | auction only  |              |
        | Offer  | sell | 100      | 10.02 | auction only  |              |
        | Hidden | sell | <hidden> | 10.02 | non-displayed |              |
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | hidden | shares |
        | 299    | 100    |
        | 300    | 400    |
