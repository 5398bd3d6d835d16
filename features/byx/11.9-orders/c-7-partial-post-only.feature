@BYX-11.9.c.7
Feature: BYX 11.9(c)(7) The Partial Post Only at Limit Order, now removed
  This order was meant to rest on BYX, and took liquidity only in the two cases of (A) and (B).
  The amendment "partial-post-only-removal" deleted it. The scenarios show it at work under the
  earlier rule, and refused under the later one.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: The order was ranked and executed on BYX like any other

    Scenario: Before the amendment, it takes its turn between an older bid and a newer one
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Older   | buy  | 100    | 10.03 |                   |
        | Partial | buy  | 100    | 10.03 | partial post only |
        | Newer   | buy  | 100    | 10.03 |                   |
        | Seller  | sell | 200    | 10.03 |                   |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Older   | Seller | 100    | 10.03 |
        | Partial | Seller | 100    | 10.03 |

    Scenario: After the amendment, it is rejected and the newer bid trades
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Older   | buy  | 100    | 10.03 |                   |
        | Partial | buy  | 100    | 10.03 | partial post only |
        | Newer   | buy  | 100    | 10.03 |                   |
        | Seller  | sell | 200    | 10.03 |                   |
      Then Partial is rejected under 11.9(c)(7)
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Older | Seller | 100    | 10.03 |
        | Newer | Seller | 100    | 10.03 |

  @sentence-1
  Rule: It was never routed to another market

    Scenario: Before the amendment, it stays on BYX at a price at which a routable order leaves
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order    | side | shares | limit | type              |
        | Partial  | buy  | 100    | 10.10 | partial post only |
        | Routable | buy  | 100    | 10.10 | routable          |
      Then 100 shares of Routable are routed at 10.10
      And the open orders are:
        | order   | shares |
        | Partial | 100    |

    @finding-contradictory-orders
    Scenario: Before the amendment, it cannot be marked routable
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type                        |
        | Partial | buy  | 100    | 10.10 | partial post only, routable |
      Then Partial is rejected
      And no shares are routed

  @sentence-1
  Rule: Outside the cases of (A) and (B) it took no liquidity

    Scenario: Before the amendment, it is cancelled at a price at which an ordinary order trades
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Bid     | buy  | 100    | 10.05 |                   |
        | Partial | sell | 100    | 10.05 | partial post only |
        | Plain   | sell | 100    | 10.05 |                   |
      Then 100 shares of Partial are cancelled
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Plain  | 100    | 10.05 |

  @sentence-2
  Rule: It was subject to price sliding

    Scenario Outline: Before the amendment, an order to <side> at <limit> with <instruction>
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side   | shares | limit   | type              | instructions  |
        | Partial | <side> | 100    | <limit> | partial post only | <instruction> |
      Then Partial is ranked at <ranked> and shown at <shown>

      @finding-display-price-sliding
      Examples: Display-price sliding
        | side | limit | instruction           | ranked | shown |
        | buy  | 10.12 | display-price sliding | 10.10  | 10.09 |
        | sell | 9.98  | display-price sliding | 10.00  | 10.01 |

      @finding-price-adjust
      Examples: Price Adjust
        | side | limit | instruction  | ranked | shown |
        | buy  | 10.12 | price adjust | 10.09  | 10.09 |
        | sell | 9.98  | price adjust | 10.01  | 10.01 |

    Scenario: After the amendment, the same order is rejected
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type              | instructions          |
        | Partial | buy  | 100    | 10.12 | partial post only | display-price sliding |
      Then Partial is rejected under 11.9(c)(7)
      And no orders are open

  @sentence-2
  Rule: Its User could decline price sliding

    Scenario: Before the amendment, only the order that declines is cancelled
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order    | side | shares | limit | type              | instructions |
        | Declines | buy  | 100    | 10.10 | partial post only | no sliding   |
        | Silent   | buy  | 100    | 10.10 | partial post only |              |
      Then 100 shares of Declines are cancelled
      And Silent is ranked at 10.10 and shown at 10.09
