@BYX-11.25.g.1.A
Feature: BYX 11.25(g)(1)(A) A Continuous Book Order meets its firm's order in an auction
  MTP does not apply, either when the order arrives or when the auction ends, so the firm may trade with itself.
  In each example Acme's resting order and Birch's have started an auction.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: MTP is not applied when the Continuous Book Order arrives

    @finding-mtp-continuous-order-would-execute
    Scenario Outline: An inbound order marked "<modifier>" cancels nothing and waits
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions | firm  |
        | Resting | buy  | 300    | 10.02 | auction eligible | <modifier>   | Acme  |
        | Other   | sell | 100    | 10.02 | auction only     |              | Birch |
        | Inbound | sell | 200    | 10.02 | non-displayed    | <modifier>   | Acme  |
      Then no shares are cancelled
      And nothing trades

      Examples:
        | modifier            |
        | MTP cancel newest   |
        | MTP cancel oldest   |
        | MTP cancel both     |
        | MTP cancel smallest |
        | MTP decrement       |

  @sentence-1
  Rule: MTP is not applied when the auction ends

    Scenario Outline: The inbound order buys from its own firm's <type> order
      When these orders arrive:
        | order   | side | shares | limit | type          | instructions    | firm  |
        | Resting | sell | 300    | 10.02 | <type>        | MTP cancel both | Acme  |
        | Other   | buy  | 100    | 10.02 | auction only  |                 | Birch |
        | Inbound | buy  | 200    | 10.02 | non-displayed | MTP cancel both | Acme  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer   | seller  | shares |
        | Other   | Resting | 100    |
        | Inbound | Resting | 200    |
      And no shares are cancelled

      Examples:
        | type             |
        | auction only     |
        | auction eligible |

  @sentence-2
  Rule: The inbound order is otherwise handled like any Continuous Book Order

    Scenario: If displayed, it goes ahead of the other firm's auction order
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm  |
        | Resting | buy  | 200    | 10.02 | auction eligible | MTP cancel newest | Acme  |
        | Other   | sell | 200    | 10.02 | auction only     |                   | Birch |
        | Inbound | sell | 100    | 10.02 | displayed        | MTP cancel newest | Acme  |
      And the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer   | seller  | shares |
        | Resting | Inbound | 100    |
        | Resting | Other   | 100    |

    Scenario: It first trades what it can on the Continuous Book
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm  |
        | Resting | buy  | 300    | 10.02 | auction eligible | MTP cancel newest | Acme  |
        | Other   | sell | 100    | 10.02 | auction only     |                   | Birch |
        | Hidden  | buy  | 100    | 10.02 | non-displayed    |                   | Cedar |
        | Inbound | sell | 200    | 10.02 | non-displayed    | MTP cancel newest | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer  | seller  | shares | price |
        | Hidden | Inbound | 100    | 10.02 |
      When the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer   | seller  | shares |
        | Resting | Other   | 100    |
        | Resting | Inbound | 100    |

    @finding-eligible-order-after-an-auction @finding-mtp-after-an-auction
    Scenario: If the auction is cancelled, the two meet on the Continuous Book, where MTP does apply
      Given the next 3 attempts to process an auction fail
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm  |
        | Resting | buy  | 300    | 10.02 | auction eligible | MTP cancel oldest | Acme  |
        | Other   | sell | 100    | 10.02 | auction only     |                   | Birch |
        | Inbound | sell | 200    | 10.02 | non-displayed    | MTP cancel newest | Acme  |
      And the auction period ends
      Then at 10:00:00.100, 200 shares of Inbound are cancelled
      And nothing trades
