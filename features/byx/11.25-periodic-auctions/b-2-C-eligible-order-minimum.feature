@BYX-11.25.b.2.C
Feature: BYX 11.25(b)(2)(C) An Eligible order with a minimum quantity
  A Minimum Quantity Order trades in an auction only if it gets its minimum, from any number of orders on the
  other side. The stricter kind, which wants that many from each of them, cannot be Eligible.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: The order trades in an auction only if it gets at least its minimum

    Scenario Outline: An Eligible order to <side> with a minimum of 300 finds <shares> shares
      When these orders arrive:
        | order  | side         | shares   | limit | type             | instructions |
        | Block  | <side>       | 500      | 10.02 | auction eligible | minimum 300  |
        | Contra | <other side> | <shares> | 10.02 | auction only     |              |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | side | other side | shares | outcome                                |
        | buy  | sell       | 299    | nothing trades                         |
        | buy  | sell       | 300    | the auction trades 300 shares at 10.02 |
        | buy  | sell       | 301    | the auction trades 301 shares at 10.02 |
        | sell | buy        | 299    | nothing trades                         |
        | sell | buy        | 300    | the auction trades 300 shares at 10.02 |

    Scenario: A minimum that could be met at the start is tested again at the end
      When these orders arrive:
        | order  | side | shares | limit | type             | instructions |
        | Block  | buy  | 500    | 10.02 | auction eligible | minimum 300  |
        | Stayer | sell | 200    | 10.02 | auction only     |              |
        | Leaver | sell | 100    | 10.02 | auction only     |              |
      Then a Periodic Auction starts
      When the User cancels Leaver
      And the auction period ends
      Then nothing trades

  @sentence-1
  Rule: Several orders of any kind may make up the minimum together

    Scenario: An auction order and a hidden order fill a seller's minimum between them
      Small and Bid start the auction. Block is the larger seller, so it goes first once its minimum can be met.

      When these orders arrive:
        | order  | side | shares | limit | type             | instructions |
        | Block  | sell | 500    | 10.02 | auction eligible | minimum 400  |
        | Small  | sell | 100    | 10.02 | auction only     |              |
        | Bid    | buy  | 200    | 10.02 | auction only     |              |
        | Hidden | buy  | 200    | 10.02 | non-displayed    |              |
      And the auction period ends
      Then the auction trades 400 shares at 10.02:
        | buyer  | seller | shares |
        | Bid    | Block  | 200    |
        | Hidden | Block  | 200    |

  @sentence-2
  Rule: An order whose minimum must be met by each contra order cannot be Eligible

    @finding-live-system-takes-minimum-each
    Scenario: An Eligible order that wants 300 shares from each seller is rejected
      When this order arrives:
        | order | side | shares | limit | type             | instructions     |
        | Block | buy  | 500    | 10.02 | auction eligible | minimum 300 each |
      Then Block is rejected under 11.25(b)(2)(C)

    Scenario: An Eligible order that wants 300 shares in all is accepted
      When this order arrives:
        | order | side | shares | limit | type             | instructions |
        | Block | buy  | 500    | 10.02 | auction eligible | minimum 300  |
      Then Block is accepted
