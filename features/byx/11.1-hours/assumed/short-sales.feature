# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Short sales on the Continuous Book

  @sentence-5 @finding-continuous-short-sale-restriction
  Rule: Assumed: under the short sale circuit breaker, an order marked short trades only above the NBB

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: A short sale does not trade with the best bid, and rests a cent above it
      When the short sale circuit breaker is on
      And these orders arrive:
        | order | side       | shares | limit |
        | Bid   | buy        | 100    | 10.03 |
        | Short | sell short | 100    | 10.03 |
      Then nothing trades
      And Short is ranked at 10.04 and shown at 10.04

    Scenario Outline: An order to <side> trades with the best bid while the circuit breaker is <state>
      When the short sale circuit breaker is <state>
      And these orders arrive:
        | order  | side   | shares | limit |
        | Bid    | buy    | 100    | 10.03 |
        | Seller | <side> | 100    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.03 |

      Examples:
        | side              | state |
        | sell              | on    |
        | sell short exempt | on    |
        | sell short        | off   |

    Scenario Outline: A non-displayed short sale at <limit> when the NBB is <NBB>
      When the NBBO becomes <NBB> by 10.10
      And the short sale circuit breaker is on
      And this order arrives:
        | order | side       | shares | limit   | type          |
        | Short | sell short | 100    | <limit> | non-displayed |
      Then Short is ranked at <price>

      Examples:
        | NBB   | limit | price  |
        | 10.00 | 9.99  | 10.01  |
        | 10.00 | 10.00 | 10.01  |
        | 10.00 | 10.01 | 10.01  |
        | 10.00 | 10.02 | 10.02  |
        | 0.50  | 0.50  | 0.5001 |
        | none  | 9.99  | 9.99   |

    Scenario: A short market order takes a hidden bid above the NBB, and goes no lower
      When the short sale circuit breaker is on
      And these orders arrive:
        | order | side       | shares | limit | type          |
        | Above | buy        | 100    | 10.01 | non-displayed |
        | AtBid | buy        | 100    | 10.00 | non-displayed |
        | Short | sell short | 200    |       | market        |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Above | Short  | 100    | 10.01 |
      And 100 shares of Short are cancelled

    Scenario: A resting short sale keeps above the NBB for as long as the circuit breaker is on
      When this order arrives:
        | order | side       | shares | limit | type          |
        | Short | sell short | 100    | 10.00 | non-displayed |
      And the short sale circuit breaker is on
      Then Short is ranked at 10.01
      When the NBBO becomes 10.03 by 10.10
      Then Short is ranked at 10.04
      When the short sale circuit breaker is off
      Then Short is ranked at 10.03

    Scenario Outline: A displayed short sale marked "<terms>" keeps above the NBB as well
      When the short sale circuit breaker is on
      And this order arrives:
        | order | side       | shares | limit | type    |
        | Short | sell short | 100    | 10.00 | <terms> |
      Then Short is ranked at 10.01 and shown at 10.01
      When the NBBO becomes 10.01 by 10.10
      Then Short is ranked at 10.02 and shown at 10.02

      Examples:
        | terms |
        | Day   |
        | ISO   |

    Scenario: A short sale is not routed to another market's bid
      When the short sale circuit breaker is on
      And these orders arrive:
        | order  | side              | shares | limit | type     |
        | Short  | sell short        | 100    | 10.00 | routable |
        | Exempt | sell short exempt | 100    | 10.00 | routable |
      Then 100 shares of Exempt are routed at 10.00
      And Short is ranked at 10.01

    @finding-continuous-short-sale-restriction
    Scenario: Until the circuit breaker is triggered, a short sale may trade at the NBB
      When these orders arrive:
        | order | side       | shares | limit |
        | Bid   | buy        | 100    | 10.02 |
        | Short | sell short | 100    | 10.02 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Short  | 100    | 10.02 |

    @finding-continuous-short-sale-restriction
    Scenario: An auction-only short order is not re-priced, since only its auction price is restricted
      When the short sale circuit breaker is on
      And this order arrives:
        | order | side       | shares | limit | type         |
        | Short | sell short | 100    | 10.00 | auction only |
      Then no order is re-priced
      And Short is ranked at 10.00

    @finding-continuous-short-sale-restriction
    Scenario: The circuit breaker does not wake a short order that is still waiting
      When this order arrives:
        | order | side       | shares | limit | type         |
        | Stop  | sell short | 100    | 10.02 | stop at 9.00 |
      And the short sale circuit breaker is on
      And this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 50     | 10.05 |
      Then nothing trades
