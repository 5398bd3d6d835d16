@BYX-11.25.a.2
Feature: BYX 11.25(a)(2) Continuous Book Orders and the Continuous Book
  Any order that is not an auction order is a Continuous Book Order. Together they make up the Continuous Book,
  where orders trade as soon as they meet.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An order with no auction instruction is a Continuous Book Order

    Scenario Outline: A <type> sell order meets a resting Eligible order and trades at once
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Bid   | buy  | 100    | 10.02 | auction eligible |
        | Offer | sell | 100    | 10.02 | <type>           |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.02 |
      And no auction starts

      Examples:
        | type          |
        | displayed     |
        | non-displayed |

    Scenario: Being hidden does not make an order an auction order
      Hidden is earlier and larger, so as an auction order it would come first.

      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Hidden | buy  | 500    | 10.02 | non-displayed |
        | Bid    | buy  | 200    | 10.02 | auction only  |
        | Offer  | sell | 300    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer  | seller | shares |
        | Bid    | Offer  | 200    |
        | Hidden | Offer  | 100    |

  @sentence-1
  Rule: Continuous Book Orders are kept in a book of their own

    Scenario: The Continuous Book goes on trading while an auction runs
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Bid    | buy  | 200    | 10.02 | auction only  |
        | Offer  | sell | 200    | 10.02 | auction only  |
        | Buyer  | buy  | 100    | 10.03 | non-displayed |
        | Seller | sell | 100    | 10.01 | non-displayed |
      Then at 10:00:00, these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Seller | 100    | 10.03 |
      When the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Offer  | 200    |
