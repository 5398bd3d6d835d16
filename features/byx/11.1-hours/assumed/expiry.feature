# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: When orders expire

  @sentence-5 @finding-expiry @finding-sessions-and-times-in-force
  Rule: Assumed: an order trades until its time in force ends, and then expires

    Scenario Outline: What is left of an order marked <time in force> expires at <end>
      Given it is 15:00:00 on BYX
      When these orders arrive:
        | order  | side | shares | limit | type            | time          |
        | Bid    | buy  | 300    | 10.05 | <time in force> | 15:00:00      |
        | Seller | sell | 100    | 10.05 | IOC             | <last moment> |
      And the time reaches <end>
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.05 |
      And at <end>, 200 shares of Bid are cancelled

      Examples:
        | time in force | last moment  | end      |
        | Day           | 15:59:59.999 | 16:00:00 |
        | PRE           | 15:59:59.999 | 16:00:00 |
        | RHO           | 15:59:59.999 | 16:00:00 |
        | GTX           | 19:59:59.999 | 20:00:00 |
        | PTX           | 19:59:59.999 | 20:00:00 |

    @finding-session-boundaries
    Scenario Outline: An order marked <time in force> entered at <time>, near its end
      Given it is 15:59:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type            | time   |
        | Bid   | buy  | 100    | 10.00 | <time in force> | <time> |
      Then Bid is <answer>

      Examples:
        | time in force | time         | answer   |
        | Day           | 15:59:59.999 | accepted |
        | Day           | 16:00:00     | rejected |
        | Day           | 16:00:00.001 | rejected |
        | PRE           | 16:00:00     | rejected |
        | RHO           | 16:00:00     | rejected |
        | PTX           | 16:00:00     | accepted |
        | FOK           | 19:59:59.999 | accepted |

    @finding-order-within-an-instant
    Scenario: At the close, a Periodic Auction is completed before Day orders expire
      Given it is 15:59:59.950 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order  | side | shares | limit | type               |
        | Hidden | buy  | 300    | 10.05 | non-displayed, Day |
        | Bid    | buy  | 200    | 10.05 | auction only       |
        | Offer  | sell | 300    | 10.05 | auction only       |
      And the time reaches 16:00:00
      Then at 16:00:00, the Periodic Auction trades 300 shares at 10.05:
        | buyer  | seller | shares |
        | Bid    | Offer  | 200    |
        | Hidden | Offer  | 100    |
      And at 16:00:00, 200 shares of Hidden are cancelled

    @finding-peg-pricing
    Scenario: After the close, a peg no longer follows the bid that has expired
      Given it is 15:59:00 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order  | side | shares | limit | type              |
        | DayBid | buy  | 100    | 10.04 | Day               |
        | Peg    | buy  | 100    |       | midpoint peg, GTX |
      Then Peg is ranked at 10.07
      When this order arrives:
        | order  | side | shares | limit | type | time     |
        | Seller | sell | 200    | 10.04 | GTX  | 16:00:00 |
      Then 100 shares of DayBid are cancelled
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Peg   | Seller | 100    | 10.05 |
