@BYX-11.9.c.7.A
Feature: BYX 11.9(c)(7)(A) A Partial Post Only order took any better price
  On arrival, this order traded with whatever was priced better than its limit.
  The amendment "partial-post-only-removal" deleted the paragraph with the order type.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: It took liquidity at prices better than its limit, and not at the limit itself

    Scenario: Before the amendment, a bid of 10.05 finds offers below, at and above its limit
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Below   | sell | 100    | 10.04 |                   |
        | AtLimit | sell | 100    | 10.05 |                   |
        | Above   | sell | 100    | 10.06 |                   |
        | Partial | buy  | 300    | 10.05 | partial post only |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Partial | Below  | 100    | 10.04 |
      And 200 shares of Partial are cancelled

    Scenario: Before the amendment, any improvement is enough, whatever the fees
      A cent does not cover a fee of two cents, so the Post Only order is cancelled.

      Given the rules as they stood before the amendment "partial-post-only-removal"
      And the Exchange sets the fee for removing liquidity to 0.0200
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Bid     | buy  | 100    | 10.05 |                   |
        | Full    | sell | 100    | 10.04 | post only         |
        | Partial | sell | 100    | 10.04 | partial post only |
      Then 100 shares of Full are cancelled
      And these trades occur on the Continuous Book:
        | buyer | seller  | shares | price | remover |
        | Bid   | Partial | 100    | 10.05 | Partial |

    Scenario: An offer one cent better than the limit was taken
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Offer   | sell | 100    | 10.04 |                   |
        | Partial | buy  | 100    | 10.05 | partial post only |
      Then these trades occur on the Continuous Book under 11.9(c)(7)(A):
        | buyer   | seller | shares | price |
        | Partial | Offer  | 100    | 10.04 |

  @sentence-1
  Rule: It could do so for its whole size

    Scenario: Before the amendment, it is filled at two better prices
      Its Maximum Remove Percentage limits only what it takes at 10.05.

      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Lowest  | sell | 200    | 10.03 |                                     |
        | Next    | sell | 400    | 10.04 |                                     |
        | Partial | buy  | 500    | 10.05 | partial post only, remove up to 10% |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Partial | Lowest | 200    | 10.03 |
        | Partial | Next   | 300    | 10.04 |

    Scenario: After the amendment, it is rejected and takes nothing
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Lowest  | sell | 200    | 10.03 |                                     |
        | Next    | sell | 400    | 10.04 |                                     |
        | Partial | buy  | 500    | 10.05 | partial post only, remove up to 10% |
      Then Partial is rejected under 11.9(c)(7)
      And nothing trades

  @sentence-1
  Rule: It did so at the time of receipt

    Scenario: Before the amendment, it takes the offer that it finds and provides liquidity to the next
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Earlier | sell | 100    | 10.04 |                   |
        | Partial | buy  | 200    | 10.05 | partial post only |
        | Later   | sell | 100    | 10.04 |                   |
      Then these trades occur on the Continuous Book:
        | buyer   | seller  | shares | price | remover |
        | Partial | Earlier | 100    | 10.04 | Partial |
        | Partial | Later   | 100    | 10.05 | Later   |
