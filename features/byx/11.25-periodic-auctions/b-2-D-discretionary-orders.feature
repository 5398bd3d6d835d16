@BYX-11.25.b.2.D
Feature: BYX 11.25(b)(2)(D) An Eligible order with discretion
  A Discretionary Order rests at one price and has a hidden range of worse prices that it will accept. An auction
  looks only at the price at which it rests, its ranked price.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: A Discretionary Order to buy takes part up to its ranked price

    Scenario Outline: A buyer ranked at 10.03, with discretion to 10.07, meets a seller at <limit>
      When these orders arrive:
        | order | side | shares | limit   | type             | instructions        |
        | Bid   | buy  | 100    | 10.03   | auction eligible | discretion to 10.07 |
        | Offer | sell | 100    | <limit> | auction only     |                     |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 10.02 | the auction trades 100 shares at 10.03 |
        | 10.03 | the auction trades 100 shares at 10.03 |
        | 10.04 | nothing trades                         |

  @sentence-1
  Rule: A Discretionary Order to sell takes part down to its ranked price

    Scenario Outline: A seller ranked at 10.07, with discretion to 10.03, meets a buyer at <limit>
      When these orders arrive:
        | order | side | shares | limit   | type             | instructions        |
        | Offer | sell | 100    | 10.07   | auction eligible | discretion to 10.03 |
        | Bid   | buy  | 100    | <limit> | auction only     |                     |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 10.06 | nothing trades                         |
        | 10.07 | the auction trades 100 shares at 10.07 |
        | 10.08 | the auction trades 100 shares at 10.07 |

  @sentence-2
  Rule: The discretionary range plays no part in an auction

    Scenario: The auction trades inside the range, and the Discretionary Order gets nothing
      If its range counted, Flexible would be the largest buyer and 500 shares would trade.

      When these orders arrive:
        | order    | side | shares | limit | type             | instructions        |
        | Flexible | buy  | 500    | 10.03 | auction eligible | discretion to 10.07 |
        | Bid      | buy  | 100    | 10.05 | auction only     |                     |
        | Offer    | sell | 500    | 10.05 | auction only     |                     |
      And the auction period ends
      Then the auction trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

    Scenario: The range still works on the Continuous Book
      When these orders arrive:
        | order    | side | shares | limit | type             | instructions        |
        | Flexible | buy  | 500    | 10.03 | auction eligible | discretion to 10.07 |
        | Seller   | sell | 100    | 10.05 | non-displayed    | IOC                 |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | Flexible | Seller | 100    | 10.05 |
