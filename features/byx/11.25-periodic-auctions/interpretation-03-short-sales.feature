@BYX-11.25.03
Feature: BYX 11.25.03 Short sales in a Periodic Auction
  After a sharp fall, Regulation SHO's circuit breaker forbids short sales at or below the national best bid
  (NBB). Auctions obey it, except for orders marked "short exempt". Whether a seller has marked an order
  truthfully is beyond any test.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-2
  Rule: Under the circuit breaker, a short sale trades only at an auction price above the NBB

    Scenario Outline: The NBB is 10.00, and the buyer will pay <limit>
      Given the short sale circuit breaker is on
      When these orders arrive:
        | order | side       | shares | limit   | type         |
        | Short | sell short | 100    | 10.00   | auction only |
        | Bid   | buy        | 100    | <limit> | auction only |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 10.00 | nothing trades                         |
        | 10.01 | the auction trades 100 shares at 10.01 |

    Scenario: Half a cent above the NBB is enough
      Given the short sale circuit breaker is on
      And the NBBO is 10.00 by 10.01
      When these orders arrive:
        | order | side       | shares | limit | type         | instructions |
        | Short | sell short | 100    | 10.00 | auction only |              |
        | Bid   | buy        | 100    |       | auction only | midpoint peg |
      And the auction period ends
      Then the auction trades 100 shares at 10.005

    Scenario Outline: An auction at the NBB goes ahead without a short sale that is <type>
      Given the short sale circuit breaker is on
      When these orders arrive:
        | order | side       | shares | limit | type         |
        | Short | sell short | 500    | 10.00 | <type>       |
        | Long  | sell       | 200    | 10.00 | auction only |
        | Bid   | buy        | 300    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 10.00:
        | buyer | seller | shares |
        | Bid   | Long   | 200    |

      Examples:
        | type             |
        | auction only     |
        | auction eligible |
        | non-displayed    |

    Scenario: The NBB that counts is the one when the auction ends
      Given the short sale circuit breaker is on
      When these orders arrive:
        | order | side       | shares | limit | type         |
        | Short | sell short | 100    | 10.00 | auction only |
        | Bid   | buy        | 100    | 10.02 | auction only |
      Then a Periodic Auction starts
      When the NBBO becomes 10.02 by 10.04
      And the auction period ends
      Then nothing trades

    @finding-short-sale-with-no-bid
    Scenario: With no NBB, there is nothing for the price to be above and the sale may trade
      Given the short sale circuit breaker is on
      And the NBBO is none by 10.04
      When these orders arrive:
        | order | side       | shares | limit | type         |
        | Short | sell short | 100    | 10.00 | auction only |
        | Bid   | buy        | 100    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.00

    @finding-continuous-short-sale-restriction
    Scenario: A displayed short sale, re-priced a cent above the NBB, trades first at that price
      Given the short sale circuit breaker is on
      When these orders arrive:
        | order | side       | shares | limit | type         |
        | Short | sell short | 100    | 10.00 | displayed    |
        | Long  | sell       | 100    | 10.00 | auction only |
        | Bid   | buy        | 200    | 10.01 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 10.01:
        | buyer | seller | shares |
        | Bid   | Short  | 100    |
        | Bid   | Long   | 100    |

  @sentence-2
  Rule: The restriction applies only while the circuit breaker is on

    Scenario Outline: The circuit breaker is <state> when the auction ends
      500 shares can trade at the NBB, and only 200 above it.

      When these orders arrive:
        | order | side       | shares | limit | type         |
        | Short | sell short | 500    | 10.00 | auction only |
        | Low   | buy        | 300    | 10.00 | auction only |
        | High  | buy        | 200    | 10.01 | auction only |
      And the short sale circuit breaker is <state>
      And the auction period ends
      Then the auction trades <shares> shares at <price>

      Examples: Unrestricted
        | state | shares | price |
        | off   | 500    | 10.00 |

      @finding-short-sales-in-the-price
      Examples: Restricted, so the price moves to where the short sale may trade
        | state | shares | price |
        | on    | 200    | 10.01 |

    Scenario: Lifting the circuit breaker lets waiting orders start an auction at the NBB
      Given the short sale circuit breaker is on
      When these orders arrive:
        | order | side       | shares | limit | type         |
        | Short | sell short | 100    | 10.00 | auction only |
        | Bid   | buy        | 100    | 10.00 | auction only |
      Then no auction starts
      When the short sale circuit breaker is off
      And the auction period ends
      Then the auction trades 100 shares at 10.00

  @sentence-3
  Rule: An order marked short exempt may trade at the NBB

    Scenario: The exempt order trades and the larger short sale does not
      Given the short sale circuit breaker is on
      When these orders arrive:
        | order  | side              | shares | limit | type         |
        | Short  | sell short        | 500    | 10.00 | auction only |
        | Exempt | sell short exempt | 200    | 10.00 | auction only |
        | Bid    | buy               | 300    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 10.00:
        | buyer | seller | shares |
        | Bid   | Exempt | 200    |
