@BYX-11.9.c.7.B
Feature: BYX 11.9(c)(7)(B) The Maximum Remove Percentage
  A User could let a Partial Post Only order take a few shares at its own limit, to clear the way
  for the rest to post. The amendment "partial-post-only-removal" deleted the paragraph with the order type.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: The order could take shares at its limit, up to the percentage that its User chose

    Scenario Outline: Before the amendment, 25% of 1,000 shares is enough to clear an offer of <offered>
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares    | limit | type                                |
        | Offer   | sell | <offered> | 10.05 |                                     |
        | Partial | buy  | 1000      | 10.05 | partial post only, remove up to 25% |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares    | price | remover |
        | Partial | Offer  | <offered> | 10.05 | Partial |
      And the open orders are:
        | order   | shares   | shown at |
        | Partial | <posted> | 10.05    |

      Examples:
        | offered | posted |
        | 249     | 751    |
        | 250     | 750    |

    @finding-maximum-remove-percentage
    Scenario: Before the amendment, it is not enough for an offer of 251
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Offer   | sell | 251    | 10.05 |                                     |
        | Partial | buy  | 1000   | 10.05 | partial post only, remove up to 25% |
      Then nothing trades
      And 1000 shares of Partial are cancelled

    @finding-maximum-remove-percentage
    Scenario Outline: Before the amendment, 25% of 150 shares is rounded down to 37, and meets a bid for <bid>
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Bid     | buy  | <bid>  | 10.05 |                                     |
        | Partial | sell | 150    | 10.05 | partial post only, remove up to 25% |
      Then the open orders are:
        | order        | shares        |
        | <order left> | <shares left> |

      Examples:
        | bid | order left | shares left |
        | 37  | Partial    | 113         |
        | 38  | Bid        | 38          |

    Scenario: After the amendment, the order is rejected and the offer of 250 stays
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Offer   | sell | 250    | 10.05 |                                     |
        | Partial | buy  | 1000   | 10.05 | partial post only, remove up to 25% |
      Then Partial is rejected under 11.9(c)(7)
      And nothing trades

    @finding-no-trade-through
    Scenario: The percentage did not let it trade through another market's offer of 10.04
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When this order arrives:
        | order | side | shares | limit |
        | Offer | sell | 100    | 10.05 |
      And the NBBO becomes 10.00 by 10.04
      And this order arrives:
        | order   | side | shares | limit | type                                |
        | Partial | buy  | 400    | 10.05 | partial post only, remove up to 25% |
      Then nothing trades

    Scenario: A quarter of 400 shares was enough to take an offer of 100
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Offer   | sell | 100    | 10.05 |                                     |
        | Partial | buy  | 400    | 10.05 | partial post only, remove up to 25% |
      Then these trades occur on the Continuous Book under 11.9(c)(7)(B):
        | buyer   | seller | shares | price |
        | Partial | Offer  | 100    | 10.05 |

  @sentence-1
  Rule: The percentage was of the shares left after trading at better prices

    Scenario Outline: Before the amendment, 800 shares are left and <offered> are offered at the limit
      The order first takes 200 shares at 10.04. It may then take 25% of 800, which is 200, and not 25% of 1,000.

      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares    | limit | type                                |
        | Cheaper | sell | 200       | 10.04 |                                     |
        | Offer   | sell | <offered> | 10.05 |                                     |
        | Partial | buy  | 1000      | 10.05 | partial post only, remove up to 25% |
      Then the open orders are:
        | order        | shares        |
        | <order left> | <shares left> |

      Examples:
        | offered | order left | shares left |
        | 199     | Partial    | 601         |
        | 200     | Partial    | 600         |
        | 201     | Offer      | 201         |

  @sentence-1 @finding-maximum-remove-percentage
  Rule: It took shares at its limit only if the rest could then post

    Scenario: Before the amendment, it takes neither of two bids if it cannot take both
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | First   | buy  | 200    | 10.05 |                                     |
        | Second  | buy  | 100    | 10.05 |                                     |
        | Partial | sell | 1000   | 10.05 | partial post only, remove up to 25% |
      Then nothing trades
      And 1000 shares of Partial are cancelled

    Scenario: Before the amendment, it takes nothing from a Reserve Order that would refill in its way
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Reserve | buy  | 500    | 10.05 | reserve showing 100                 |
        | Partial | sell | 1000   | 10.05 | partial post only, remove up to 25% |
      Then nothing trades
      And 1000 shares of Partial are cancelled

    @finding-post-only-against-hidden-orders
    Scenario: Before the amendment, hidden shares do not stop it from posting, so it takes its full 25%
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                |
        | Shown   | buy  | 100    | 10.05 |                                     |
        | Hidden  | buy  | 400    | 10.05 | non-displayed                       |
        | Partial | sell | 1000   | 10.05 | partial post only, remove up to 25% |
      Then these trades occur on the Continuous Book:
        | buyer  | seller  | shares | price |
        | Shown  | Partial | 100    | 10.05 |
        | Hidden | Partial | 150    | 10.05 |
      And Partial is ranked at 10.05 and shown at 10.05

    Scenario Outline: Before the amendment, the rest would lock another market, and its User chose <instruction>
      With sliding the rest can post, so the order takes the offer. Without it the order is cancelled whole.

      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                                | instructions  |
        | Offer   | sell | 100    | 10.10 |                                     |               |
        | Partial | buy  | 1000   | 10.10 | partial post only, remove up to 25% | <instruction> |
      Then the open orders are:
        | order        | shares        |
        | <order left> | <shares left> |

      Examples:
        | instruction           | order left | shares left |
        | display-price sliding | Partial    | 900         |
        | no sliding            | Offer      | 100         |

  @sentence-2
  Rule: With no percentage, it took only better prices

    Scenario: Before the amendment, it leaves even a single share at its limit
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Better  | buy  | 200    | 10.06 |                   |
        | AtLimit | buy  | 1      | 10.05 |                   |
        | Partial | sell | 1000   | 10.05 | partial post only |
      Then these trades occur on the Continuous Book:
        | buyer  | seller  | shares | price |
        | Better | Partial | 200    | 10.06 |
      And 800 shares of Partial are cancelled

    Scenario: After the amendment, it does not take the better price either
      Given the rules as they stood after the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type              |
        | Better  | buy  | 200    | 10.06 |                   |
        | AtLimit | buy  | 1      | 10.05 |                   |
        | Partial | sell | 1000   | 10.05 | partial post only |
      Then Partial is rejected under 11.9(c)(7)
      And nothing trades
