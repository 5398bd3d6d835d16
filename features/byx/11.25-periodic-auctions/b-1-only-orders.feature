@BYX-11.25.b.1
Feature: BYX 11.25(b)(1) Periodic Auction Only Orders
  An Only order is a hidden limit order that waits for an auction. It never trades on the Continuous Book,
  however good the price on offer there.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An Only order is not displayed

    Scenario: An Only order inside the spread leaves the quote as it was
      When this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 500    | 10.02 | auction only |
      Then Bid is ranked at 10.02 and shown at none
      And the NBBO with the Exchange's own quotes is 10.00 by 10.04

    @finding-instructions-barred-on-auction-orders
    Scenario Outline: An Only order marked "<instruction>" is rejected
      When this order arrives:
        | order | side | shares | limit | type         | instructions  |
        | Bid   | buy  | 500    | 10.02 | auction only | <instruction> |
      Then Bid is rejected under 11.25(b)(1)

      Examples:
        | instruction         |
        | displayed           |
        | reserve showing 100 |

  @sentence-1
  Rule: An Only order is a limit order

    Scenario: The limit holds the price below the midpoint
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.01 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.01

    @finding-instructions-barred-on-auction-orders
    Scenario: An Only order to buy at the market is rejected
      When this order arrives:
        | order | side | shares | type         | instructions |
        | Bid   | buy  | 100    | auction only | market       |
      Then Bid is rejected under 11.25(b)(1)

  @sentence-1
  Rule: An Only order is for Periodic Auctions and nothing else

    Scenario: An Only order priced through another market's offer waits for an auction
      When this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.06 | auction only |
      Then no shares are routed
      And no shares are cancelled
      When this order arrives:
        | order | side | shares | limit | type         |
        | Offer | sell | 100    | 10.04 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.04

    @finding-instructions-barred-on-auction-orders
    Scenario Outline: An Only order marked "<instruction>", which is for trading elsewhere, is rejected
      When this order arrives:
        | order | side | shares | limit | type         | instructions  |
        | Bid   | buy  | 100    | 10.02 | auction only | <instruction> |
      Then Bid is rejected under 11.25(b)(1)

      Examples:
        | instruction   |
        | post only     |
        | routable      |
        | ISO           |
        | RPI           |
        | stop at 10.05 |

  @sentence-2
  Rule: An incoming Only order does not trade with the Continuous Book

    Scenario Outline: An Only order to <side> arrives and finds a displayed order at its price
      When these orders arrive:
        | order | side         | shares | limit | type         |
        | Shown | <other side> | 100    | 10.02 | displayed    |
        | Only  | <side>       | 100    | 10.02 | auction only |
      And the time reaches 10:00:01
      Then nothing trades
      And the open orders are:
        | order | shares |
        | Shown | 100    |
        | Only  | 100    |

      Examples:
        | side | other side |
        | buy  | sell       |
        | sell | buy        |

  @sentence-2
  Rule: A resting Only order cannot be reached from the Continuous Book

    Scenario: A seller passes over the better bid of an Only order
      When these orders arrive:
        | order  | side | shares | limit | type          | instructions |
        | Only   | buy  | 100    | 10.03 | auction only  |              |
        | Hidden | buy  | 100    | 10.01 | non-displayed |              |
        | Seller | sell | 200    | 10.01 | non-displayed | IOC          |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price |
        | Hidden | Seller | 100    | 10.01 |
      And 100 shares of Seller are cancelled

    @finding-instructions-barred-on-auction-orders
    Scenario: Discretion on an Only order works neither on the Continuous Book nor in an auction
      When these orders arrive:
        | order  | side | shares | limit | type          | instructions        |
        | Only   | buy  | 200    | 10.01 | auction only  | discretion to 10.03 |
        | Seller | sell | 100    | 10.02 | non-displayed | IOC                 |
        | Offer  | sell | 100    | 10.02 | auction only  |                     |
      Then nothing trades
      And no auction starts
