@BYX-11.25.a.3
Feature: BYX 11.25(a)(3) The percentage range around the market
  The Midpoint Collar Price Range runs 10%, 5% or 3% either side of the Collar Midpoint. Most examples here have
  no quotes, so that the last sale is the Collar Midpoint and no NBBO narrows the range.

  Background:
    Given it is 10:00:00 on BYX

  @sentence-1
  Rule: The range reaches the same percentage below and above the Collar Midpoint

    Scenario Outline: Around a Collar Midpoint of 20.00, two orders meet at <limit>
      Given the last sale is 20.00
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 100    | <limit> | auction only |
        | Offer | sell | 100    | <limit> | auction only |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 17.99 | nothing trades                         |
        | 18.00 | the auction trades 100 shares at 18.00 |
        | 22.00 | the auction trades 100 shares at 22.00 |
        | 22.01 | nothing trades                         |

  @sentence-1
  Rule: The percentage follows the Collar Midpoint as it stands when the auction is held

    Scenario Outline: The last sale is <sale> by the time the auction ends
      At 25.00 the range reaches 10% up, to 27.50. At 26.00 it reaches only 5% up, to 27.30, and Far is outside
      it.

      Given the last sale is 25.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 28.00 | auction only |
        | Near  | sell | 100    | 26.00 | auction only |
        | Far   | sell | 200    | 27.40 | auction only |
      And the last sale is <sale>
      And the auction period ends
      Then the auction trades <shares> shares at <price>

      Examples:
        | sale  | shares | price |
        | 25.00 | 300    | 27.40 |
        | 26.00 | 100    | 26.00 |

  @sentence-2
  Rule: The Volume Based Tie Breaker serves as the Collar Midpoint

    Scenario Outline: The range is centred on <centre>
      The NBBO's midpoint, 20.00, is about 18% above the bid. The Maximum Percentage decides whether that is
      valid.

      Given the Exchange sets the Maximum Percentage to <maximum>
      And the NBBO is 17.00 by 23.00
      And the last sale is 19.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 21.50 | auction only |
        | Offer | sell | 100    | 21.50 | auction only |
      Then the Volume Based Tie Breaker is <tie breaker>
      And the Collar Price Range is <collar>
      And <outcome>

      Examples:
        | centre              | maximum | tie breaker | collar         | outcome                   |
        | the NBBO's midpoint | 20%     | 20.00       | 18.00 to 22.00 | a Periodic Auction starts |
        | the last sale       | 5%      | 19.00       | 17.10 to 20.90 | no auction starts         |

  @sentence-3
  Rule: Up to and including $25.00, the percentage is 10%

    Scenario Outline: A Collar Midpoint of <midpoint> gives 10% either way
      When the last sale is <midpoint>
      Then the Collar Price Range is <collar>

      Examples:
        | midpoint | collar           |
        | 0.50     | 0.45 to 0.55     |
        | 24.99    | 22.491 to 27.489 |
        | 25.00    | 22.50 to 27.50   |

    Scenario: At 25.00 an auction goes up to 27.50 and no further
      Given the last sale is 25.00
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Bid     | buy  | 300    | 28.00 | auction only |
        | Inside  | sell | 100    | 27.50 | auction only |
        | Outside | sell | 200    | 27.51 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 27.50

  @sentence-3
  Rule: Above $25.00, up to and including $50.00, the percentage is 5%

    Scenario Outline: A Collar Midpoint of <midpoint> gives 5% either way
      When the last sale is <midpoint>
      Then the Collar Price Range is <collar>

      Examples:
        | midpoint | collar             |
        | 25.01    | 23.7595 to 26.2605 |
        | 49.99    | 47.4905 to 52.4895 |
        | 50.00    | 47.50 to 52.50     |

    Scenario: At 40.00 an auction goes down to 38.00 and no further
      Given the last sale is 40.00
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Offer   | sell | 300    | 37.00 | auction only |
        | Inside  | buy  | 100    | 38.00 | auction only |
        | Outside | buy  | 200    | 37.99 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 38.00

  @sentence-3
  Rule: Above $50.00, the percentage is 3%

    Scenario Outline: A Collar Midpoint of <midpoint> gives 3% either way
      When the last sale is <midpoint>
      Then the Collar Price Range is <collar>

      Examples:
        | midpoint | collar             |
        | 50.01    | 48.5097 to 51.5103 |
        | 1000.00  | 970.00 to 1030.00  |

    Scenario: At 100.00 an auction goes up to 103.00 and no further
      Given the last sale is 100.00
      When these orders arrive:
        | order   | side | shares | limit  | type         |
        | Bid     | buy  | 300    | 105.00 | auction only |
        | Inside  | sell | 100    | 103.00 | auction only |
        | Outside | sell | 200    | 103.01 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 103.00
