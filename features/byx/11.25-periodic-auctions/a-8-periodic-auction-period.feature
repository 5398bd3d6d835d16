@BYX-11.25.a.8
Feature: BYX 11.25(a)(8) How long a Periodic Auction lasts
  An auction gathers orders for a tenth of a second and then trades. One that starts in the last tenth of a
  second of the day is cut short, and trades at the close.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An auction lasts 100 milliseconds

    Scenario Outline: An auction starts at 10:00:00 and the time reaches <time>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches <time>
      Then <outcome>

      Examples:
        | time               | outcome                                                 |
        | 10:00:00.099999999 | nothing trades                                          |
        | 10:00:00.100       | at 10:00:00.100, the auction trades 100 shares at 10.02 |
        | 10:00:00.101       | at 10:00:00.100, the auction trades 100 shares at 10.02 |

    Scenario: The period runs from the moment the orders meet
      When these orders arrive:
        | order | side | shares | limit | type         | time          |
        | Bid   | buy  | 100    | 10.02 | auction only | 10:00:00      |
        | Offer | sell | 100    | 10.02 | auction only | 10:00:05.0305 |
      Then a Periodic Auction starts, due at 10:00:05.1305

  @sentence-1
  Rule: The period is fixed, and a late order does not lengthen it

    Scenario Outline: A second seller arrives at <time>
      When these orders arrive:
        | order | side | shares | limit | type         | time     |
        | Bid   | buy  | 300    | 10.02 | auction only | 10:00:00 |
        | Offer | sell | 100    | 10.02 | auction only | 10:00:00 |
        | Late  | sell | 200    | 10.02 | auction only | <time>   |
      And the time reaches 10:00:00.100
      Then at 10:00:00.100, the auction trades <shares> shares at 10.02

      Examples: In time
        | time         | shares |
        | 10:00:00.099 | 300    |

      @finding-order-within-an-instant
      Examples: Too late for this auction
        | time         | shares |
        | 10:00:00.100 | 100    |

  @sentence-2 @finding-regular-trading-session
  Rule: An auction that would run past the close is held at the close

    Scenario Outline: An auction starts at <start>
      When the time reaches <start>
      And these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      Then a Periodic Auction starts, due at <end>
      When the auction period ends
      Then at <end>, the auction trades 100 shares at 10.02

      Examples:
        | start        | end          |
        | 15:59:59.899 | 15:59:59.999 |
        | 15:59:59.900 | 16:00:00     |
        | 15:59:59.901 | 16:00:00     |
        | 15:59:59.999 | 16:00:00     |

    @finding-order-within-an-instant
    Scenario: The auction trades before its orders expire
      When the time reaches 15:59:59.950
      And these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.02 | auction only |
        | Offer | sell | 200    | 10.02 | auction only |
      And the auction period ends
      Then at 16:00:00, the auction trades 200 shares at 10.02
      And at 16:00:00, 100 shares of Bid are cancelled
