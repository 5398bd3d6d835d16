# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Non-displayed orders and odd lots

  @sentence-5 @finding-hidden-orders-rank-at-locking-price
  Rule: Assumed: a non-displayed order or an odd lot is ranked no further than another market's quote

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: A non-displayed order to <side> at <limit>
      When this order arrives:
        | order  | side   | shares | limit   | type          |
        | Hidden | <side> | 100    | <limit> | non-displayed |
      Then Hidden is ranked at <price> and shown at none

      Examples:
        | side | limit | price |
        | buy  | 10.09 | 10.09 |
        | buy  | 10.10 | 10.10 |
        | buy  | 10.11 | 10.10 |
        | sell | 10.01 | 10.01 |
        | sell | 10.00 | 10.00 |
        | sell | 9.99  | 10.00 |

    Scenario Outline: Another market's offer falls below <kind> at 10.08
      When this order arrives:
        | order | side | shares   | limit | type    |
        | Bid   | buy  | <shares> | 10.08 | <terms> |
      And the NBBO becomes 10.00 by 10.06
      And this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 50     | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 50     | 10.06 |

      Examples:
        | kind                | shares | terms         |
        | a non-displayed bid | 100    | non-displayed |
        | an odd lot          | 99     | displayed     |

    Scenario: A displayed round lot stands its ground, and a hidden order returns to its limit
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Shown  | sell | 100    | 10.02 |               |
        | Hidden | sell | 100    | 10.02 | non-displayed |
      And the NBBO becomes 10.04 by 10.10
      Then Shown is ranked at 10.02 and shown at 10.02
      And Hidden is ranked at 10.04
      When the NBBO becomes 10.00 by 10.10
      Then Hidden is ranked at 10.02

    @finding-hidden-orders-rank-at-locking-price
    Scenario: A round lot that another market has crossed gives way once a trade leaves it an odd lot
      When this order arrives:
        | order | side | shares | limit |
        | Offer | sell | 150    | 10.04 |
      And the NBBO becomes 10.06 by 10.10
      Then no order is re-priced
      When this order arrives:
        | order | side | shares | limit |
        | Buyer | buy  | 100    | 10.04 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Offer  | 100    | 10.04 |
      And Offer is re-priced to 10.06 and shown at 10.07

    @finding-hidden-orders-rank-at-locking-price
    Scenario Outline: A bid for <shares> shares marked "<terms>" arrives priced through the other markets' offer
      Only a displayed round lot whose User has swept those markets keeps its price.

      When this order arrives:
        | order | side | shares   | limit | type    |
        | Bid   | buy  | <shares> | 10.12 | <terms> |
      Then Bid is ranked at <ranked> and shown at <shown>

      Examples:
        | shares | terms                     | ranked | shown |
        | 100    | ISO                       | 10.12  | 10.12 |
        | 99     | ISO                       | 10.10  | 10.09 |
        | 100    | ISO, non-displayed        | 10.10  | none  |
        | 100    | non-displayed, no sliding | 10.10  | none  |

    @finding-hidden-orders-rank-at-locking-price
    Scenario: An Eligible order gives way to another market's quote, and an Only order does not
      When these orders arrive:
        | order    | side | shares | limit | type             |
        | Eligible | buy  | 100    | 10.08 | auction eligible |
        | Only     | buy  | 100    | 10.12 | auction only     |
      Then no order is re-priced
      When the NBBO becomes 10.00 by 10.05
      Then Eligible is re-priced to 10.05 and shown at none
      And Only is ranked at 10.12

    @finding-hidden-orders-rank-at-locking-price
    Scenario: A non-displayed order returns to its limit when the other market's quote moves away
      When this order arrives:
        | order  | side | shares | limit | type          |
        | Hidden | buy  | 100    | 10.12 | non-displayed |
      Then Hidden is re-priced to 10.10 and shown at none
      When the NBBO becomes 10.00 by 10.15
      Then Hidden is re-priced to 10.12 and shown at none

    @finding-hidden-orders-rank-at-locking-price
    Scenario: An ISO that shows only an odd lot does not keep a price through another market's quote
      When this order arrives:
        | order | side | shares | limit | type                                |
        | Sweep | buy  | 500    | 10.12 | ISO, reserve showing 50, no sliding |
      Then 500 shares of Sweep are cancelled
