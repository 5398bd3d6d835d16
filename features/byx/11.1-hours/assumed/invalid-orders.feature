# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Orders that are rejected for their terms

  @sentence-5
  Rule: Assumed: an order with an impossible price or contradictory terms is rejected, and never trades

    Background:
      Given it is 10:00:00 on BYX

    @finding-price-increments
    Scenario Outline: A bid with a limit of <limit>
      Prices go in whole cents from $1.00 up, and in hundredths of a cent below it.

      When this order arrives:
        | order | side | shares | limit   |
        | Bid   | buy  | 100    | <limit> |
      Then Bid is <answer>

      Examples:
        | limit  | answer   |
        | 0.9999 | accepted |
        | 1.00   | accepted |
        | 1.0001 | rejected |
        | 1.01   | accepted |
        | 10.005 | rejected |

    @finding-price-increments
    Scenario: A change to a fraction of a cent is refused, and the order trades as it was
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.03 |
      And the User changes Bid to a limit of 10.035
      Then that request is refused
      When this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.00 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.03 |

    @finding-price-increments
    Scenario Outline: A bid marked "<terms>" is rejected for its fraction of a cent
      When this order arrives:
        | order | side | shares | limit | type    |
        | Bid   | buy  | 100    | 10.02 | <terms> |
      Then Bid is rejected

      Examples:
        | terms                |
        | discretion to 10.055 |
        | stop at 10.055       |

    @finding-contradictory-orders
    Scenario Outline: "<contradictory>" is rejected, and "<consistent>" is accepted
      When these orders arrive:
        | order   | side | shares | limit | type            |
        | Muddled | buy  | 100    | 10.02 | <contradictory> |
        | Sound   | buy  | 100    | 10.02 | <consistent>    |
      Then Muddled is rejected
      But Sound is accepted

      Examples: A Post Only order must be able to rest on BYX, and not take liquidity there
        | contradictory                  | consistent                    |
        | post only, IOC                 | post only, Day                |
        | post only, FOK                 | post only, GTX                |
        | post only, routable            | post only, ISO                |
        | post only, discretion to 10.05 | post only, reserve showing 50 |

      Examples: Some instructions belong to one kind of order only
        | contradictory                | consistent                    |
        | offset 0.01                  | market peg, offset 0.01       |
        | midpoint peg, offset 0.01    | primary peg, offset 0.01      |
        | primary peg, not when locked | midpoint peg, not when locked |
        | midpoint peg, displayed      | primary peg, displayed        |
        | post only, remove up to 25%  | post only                     |
        | lock-in                      | auction eligible, lock-in     |
        | ISO, routable                | ISO, IOC                      |

    @finding-contradictory-orders
    Scenario Outline: An order marked "<terms>" needs a limit
      When these orders arrive:
        | order    | side | shares | limit | type            |
        | Unpriced | buy  | 100    |       | market, <terms> |
        | Priced   | buy  | 100    | 10.02 | <terms>         |
      Then Unpriced is rejected
      But Priced is accepted

      Examples:
        | terms     |
        | post only |
        | ISO       |
        | RPI       |

    @finding-contradictory-orders
    Scenario: A second order may not take the name of one that is still open
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.02 |
      Then Bid is accepted
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 200    | 10.03 |
      Then Bid is rejected
      And the open orders are:
        | order | shares | ranked at |
        | Bid   | 100    | 10.02     |

    @finding-contradictory-orders
    Scenario: An order for no shares is rejected
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 0      | 10.02 |
      Then Bid is rejected
      And no orders are open

    @finding-contradictory-orders
    Scenario: A limit of zero is rejected
      When this order arrives:
        | order | side | shares | limit |
        | Offer | sell | 100    | 0.00  |
      Then Offer is rejected
