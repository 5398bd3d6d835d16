@BYX-11.25.g.1.B
Feature: BYX 11.25(g)(1)(B) An auction order meets its firm's Continuous Book Order
  An auction order that joins a running auction is not kept apart from the same firm's order on the Continuous
  Book, so the firm may trade with itself. In each example two other firms have started the auction.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: MTP is not applied between the two when the auction ends

    Scenario Outline: An inbound <type> order marked "<modifier>" buys from its own firm
      When these orders arrive:
        | order   | side | shares | limit | type          | instructions | firm  |
        | Resting | sell | 200    | 10.02 | non-displayed | <modifier>   | Acme  |
        | Bid     | buy  | 100    | 10.02 | auction only  |              | Birch |
        | Offer   | sell | 100    | 10.02 | auction only  |              | Cedar |
        | Inbound | buy  | 200    | 10.02 | <type>        | <modifier>   | Acme  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer   | seller  | shares |
        | Inbound | Offer   | 100    |
        | Inbound | Resting | 100    |
        | Bid     | Resting | 100    |
      And no shares are cancelled

      Examples:
        | type             | modifier            |
        | auction only     | MTP cancel newest   |
        | auction eligible | MTP cancel newest   |
        | auction eligible | MTP cancel oldest   |
        | auction eligible | MTP cancel both     |
        | auction eligible | MTP cancel smallest |
        | auction eligible | MTP decrement       |

  @sentence-1
  Rule: The inbound order is otherwise handled like any auction order

    Scenario: It waits for the auction and ranks by size, here behind a larger seller
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions    | firm  |
        | Resting | buy  | 300    | 10.02 | displayed        | MTP cancel both | Acme  |
        | Bid     | buy  | 100    | 10.02 | auction only     |                 | Birch |
        | Offer   | sell | 250    | 10.02 | auction only     |                 | Cedar |
        | Inbound | sell | 200    | 10.02 | auction eligible | MTP cancel both | Acme  |
      Then nothing trades
      When the auction period ends
      Then the auction trades 400 shares at 10.02:
        | buyer   | seller  | shares |
        | Resting | Offer   | 250    |
        | Resting | Inbound | 50     |
        | Bid     | Inbound | 100    |
