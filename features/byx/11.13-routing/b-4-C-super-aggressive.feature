@BYX-11.13.b.4.C
Feature: BYX 11.13(b)(4)(C) A Super Aggressive order takes an incoming Post Only order
  A Post Only order will not normally trade at its own limit. A resting Super Aggressive order at that price
  changes roles with it and becomes the remover, so that the trade happens after all.
  It may not do so past an ordinary order that is ahead of it.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: A Super Aggressive order that a Post Only order locks removes liquidity from it

    Scenario: A resting bid takes 100 shares of an incoming offer, and the rest of the offer posts
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Eager  | buy  | 100    | 10.05 | super aggressive |
        | Poster | sell | 300    | 10.05 | post only        |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Eager | Poster | 100    | 10.05 | Eager   |
      And the open orders are:
        | order  | shares | shown at |
        | Poster | 200    | 10.05    |

    Scenario: Two resting offers take an incoming bid in turn
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | First  | sell | 200    | 10.05 | super aggressive |
        | Second | sell | 200    | 10.05 | super aggressive |
        | Poster | buy  | 300    | 10.05 | post only        |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | First  | 200    | 10.05 | First   |
        | Poster | Second | 100    | 10.05 | Second  |
      And the open orders are:
        | order  | shares | shown at |
        | Second | 100    | 10.05    |

    Scenario: A bid that is merely routable does not, and the offer is cancelled
      When these orders arrive:
        | order    | side | shares | limit | type      |
        | Routable | buy  | 100    | 10.05 | routable  |
        | Poster   | sell | 300    | 10.05 | post only |
      Then nothing trades
      And 300 shares of Poster are cancelled

    Scenario: It takes as many shares as it has, and the rest of the Post Only order is posted
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Eager  | buy  | 100    | 10.05 | super aggressive |
        | Poster | sell | 300    | 10.05 | post only        |
      Then these trades occur on the Continuous Book under 11.13(b)(4)(C):
        | buyer | seller | shares | price | remover |
        | Eager | Poster | 100    | 10.05 | Eager   |
      And Poster is ranked at 10.05 and shown at 10.05

  @sentence-1
  Rule: It does so only if the Post Only order locks it and does not itself remove

    @finding-post-only-price-improvement
    Scenario: Of offers above, at and below the bid's price, it takes only the one that locks it
      The offer at 10.04 gains a cent by trading, so it is the remover.

      When these orders arrive:
        | order | side | shares | limit | type             |
        | Eager | buy  | 300    | 10.05 | super aggressive |
        | Above | sell | 100    | 10.06 | post only        |
        | Locks | sell | 100    | 10.05 | post only        |
        | Below | sell | 100    | 10.04 | post only        |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Eager | Locks  | 100    | 10.05 | Eager   |
        | Eager | Below  | 100    | 10.05 | Below   |

    @finding-post-only-price-improvement
    Scenario: An offer that crosses it by less than the fee is cancelled
      Given the Exchange sets the fee for removing liquidity to 0.0200
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Eager  | buy  | 100    | 10.05 | super aggressive |
        | Poster | sell | 100    | 10.04 | post only        |
      Then nothing trades
      And 100 shares of Poster are cancelled

  @sentence-1
  Rule: It used to take a Partial Post Only order in the same way

    Scenario: Before the amendment, the Super Aggressive order removes
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Eager   | buy  | 100    | 10.05 | super aggressive  |
        | Partial | sell | 100    | 10.05 | partial post only |
      Then these trades occur on the Continuous Book:
        | buyer | seller  | shares | price | remover |
        | Eager | Partial | 100    | 10.05 | Eager   |

    Scenario: After the amendment, only a Post Only order is left for it to take
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Eager   | buy  | 100    | 10.05 | super aggressive  |
        | Partial | sell | 100    | 10.05 | partial post only |
        | Poster  | sell | 100    | 10.05 | post only         |
      Then Partial is rejected under 11.9(c)(7)
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Eager | Poster | 100    | 10.05 | Eager   |

  @sentence-2
  Rule: A Super Aggressive order behind an order without the instruction does not remove

    Scenario: Only the Super Aggressive bid ahead of the ordinary one trades
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Ahead  | buy  | 100    | 10.05 | super aggressive |
        | Plain  | buy  | 100    | 10.05 |                  |
        | Behind | buy  | 100    | 10.05 | super aggressive |
        | Poster | sell | 300    | 10.05 | post only        |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Ahead | Poster | 100    | 10.05 | Ahead   |
      And 200 shares of Poster are cancelled

    @finding-continuous-book-priority
    Scenario: An older order is no obstacle if it ranks lower because it is not displayed
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Hidden | sell | 100    | 10.05 | non-displayed    |
        | Eager  | sell | 100    | 10.05 | super aggressive |
        | Poster | buy  | 100    | 10.05 | post only        |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Poster | Eager  | 100    | 10.05 | Eager   |

    @finding-post-only-price-improvement
    Scenario: A hidden order at a better price is an obstacle
      A cent does not cover a fee of two cents, so the Post Only order does not take Hidden itself.

      Given the Exchange sets the fee for removing liquidity to 0.0200
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Eager  | buy  | 100    | 10.05 | super aggressive |
        | Hidden | buy  | 100    | 10.06 | non-displayed    |
        | Poster | sell | 100    | 10.05 | post only        |
      Then nothing trades
      And 100 shares of Poster are cancelled

  @sentence-2
  Rule: The Post Only order is then posted or cancelled in the usual way

    Scenario: It is cancelled if it would lock a displayed order
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Plain  | sell | 100    | 10.05 |                  |
        | Eager  | sell | 100    | 10.05 | super aggressive |
        | Poster | buy  | 100    | 10.05 | post only        |
      Then nothing trades
      And 100 shares of Poster are cancelled

    @finding-post-only-against-hidden-orders
    Scenario: It is posted if the orders at its price are not displayed
      When these orders arrive:
        | order  | side | shares | limit | type                            |
        | Plain  | sell | 100    | 10.05 | non-displayed                   |
        | Eager  | sell | 100    | 10.05 | non-displayed, super aggressive |
        | Poster | buy  | 100    | 10.05 | post only                       |
      Then nothing trades
      And Poster is ranked at 10.05 and shown at 10.05

    Scenario Outline: A Partial Post Only order in its place, <when> the amendment
      Given the rules as they stood <when> the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Plain   | sell | 100    | 10.05 |                   |
        | Eager   | sell | 100    | 10.05 | super aggressive  |
        | Partial | buy  | 100    | 10.05 | partial post only |
      Then nothing trades
      And <outcome>

      Examples:
        | when   | outcome                              |
        | before | 100 shares of Partial are cancelled  |
        | after  | Partial is rejected under 11.9(c)(7) |
