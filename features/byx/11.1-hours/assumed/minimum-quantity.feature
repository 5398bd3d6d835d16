# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Minimum Quantity Orders

  @sentence-5 @finding-continuous-minimum-quantity
  Rule: Assumed: an order with a minimum trades only when at least that many shares can trade

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An IOC bid for 500 with a minimum of 300 finds offers of 200 and <second offer>
      When these orders arrive:
        | order  | side | shares         | limit | type             |
        | First  | sell | 200            | 10.04 |                  |
        | Second | sell | <second offer> | 10.05 |                  |
        | Block  | buy  | 500            | 10.05 | minimum 300, IOC |
      Then <unfilled> shares of Block are cancelled

      Examples:
        | second offer | unfilled |
        | 99           | 500      |
        | 100          | 200      |
        | 101          | 199      |

    Scenario: A Day order whose minimum is not met rests out of sight
      When these orders arrive:
        | order | side | shares | limit | type          |
        | Small | buy  | 200    | 10.05 | non-displayed |
        | Block | sell | 500    | 10.05 | minimum 300   |
      Then nothing trades
      And Block is ranked at 10.05 and shown at none

    Scenario Outline: A resting bid with a minimum of 300 meets a seller of <shares>
      When these orders arrive:
        | order  | side | shares   | limit | type          |
        | Block  | buy  | 500      | 10.05 | minimum 300   |
        | Plain  | buy  | 500      | 10.05 | non-displayed |
        | Seller | sell | <shares> | 10.05 |               |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares   | price |
        | <buyer> | Seller | <shares> | 10.05 |

      Examples:
        | shares | buyer |
        | 299    | Plain |
        | 300    | Block |
        | 301    | Block |

    Scenario: What counts is the size that the incoming order has left
      When these orders arrive:
        | order   | side | shares | limit | type        |
        | Block   | sell | 500    | 10.05 | minimum 300 |
        | Cheaper | sell | 200    | 10.04 |             |
        | Buyer   | buy  | 400    | 10.05 | IOC         |
      Then these trades occur on the Continuous Book:
        | buyer | seller  | shares | price |
        | Buyer | Cheaper | 200    | 10.04 |
      And 200 shares of Buyer are cancelled

    Scenario: One trade between resting orders shrinks a minimum, and so lets another follow
      Given these orders arrive:
        | order | side | shares | limit | type          |
        | Offer | sell | 500    | 10.02 | minimum 400   |
        | Small | buy  | 100    | 10.02 | non-displayed |
        | Large | buy  | 600    | 10.02 | minimum 600   |
      When the User changes Large to 400 shares
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Large | Offer  | 400    | 10.02 |
        | Small | Offer  | 100    | 10.02 |

    Scenario: A remainder smaller than the minimum can still be filled
      When these orders arrive:
        | order  | side | shares | limit | type        |
        | Block  | buy  | 400    | 10.05 | minimum 300 |
        | First  | sell | 300    | 10.05 |             |
        | Second | sell | 100    | 10.05 |             |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Block | First  | 300    | 10.05 |
        | Block | Second | 100    | 10.05 |

    Scenario Outline: A bid for 600 marked "<terms>" finds offers of <first offer> and 100
      With "each", a contra order counts only if it meets the minimum by itself.

      When these orders arrive:
        | order  | side | shares        | limit | type         |
        | First  | sell | <first offer> | 10.04 |              |
        | Second | sell | 100           | 10.05 |              |
        | Block  | buy  | 600           | 10.05 | <terms>, IOC |
      Then <unfilled> shares of Block are cancelled

      Examples:
        | terms            | first offer | unfilled |
        | minimum 200      | 199         | 301      |
        | minimum 200 each | 199         | 600      |
        | minimum 200 each | 200         | 400      |
        | minimum 200 each | 201         | 399      |

    @finding-continuous-minimum-quantity
    Scenario: An order that needs 200 from each seller takes a smaller one once that is all it has left
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Large | sell | 200    | 10.03 |                  |
        | Small | sell | 100    | 10.04 |                  |
        | Block | buy  | 300    | 10.04 | minimum 200 each |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Block | Large  | 200    | 10.03 |
        | Block | Small  | 100    | 10.04 |
