# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Stop Orders and RPI Orders

  @sentence-5 @finding-stop-and-rpi-orders
  Rule: Assumed: a Stop Order waits for a last sale at its stop price, and an RPI Order only rests

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An order to <side> with a stop at 10.05 sees a last sale of <last sale>
      When this order arrives:
        | order | side   | shares | limit | type          |
        | Stop  | <side> | 100    | 10.05 | stop at 10.05 |
      And the last sale is <last sale>
      Then the open orders are:
        | order | shares | queued          |
        | Stop  | 100    | <still waiting> |

      Examples:
        | side | last sale | still waiting |
        | buy  | 10.04     | yes           |
        | buy  | 10.05     | no            |
        | buy  | 10.06     | no            |
        | sell | 10.04     | no            |
        | sell | 10.05     | no            |
        | sell | 10.06     | yes           |

    Scenario: A sale made before the order arrived does not set it off
      When the last sale is 10.06
      And these orders arrive:
        | order | side | shares | limit | type                  |
        | Offer | sell | 100    | 10.07 |                       |
        | Stop  | buy  | 100    |       | market, stop at 10.05 |
      Then nothing trades
      When the last sale is 10.06
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Stop  | Offer  | 100    | 10.07 |

    Scenario: One stop sets off the next
      When these orders arrive:
        | order  | side | shares | limit | type                  |
        | High   | buy  | 100    | 10.04 |                       |
        | Low    | buy  | 100    | 10.02 |                       |
        | Second | sell | 100    |       | market, stop at 10.04 |
        | First  | sell | 100    |       | market, stop at 10.05 |
      And the last sale is 10.05
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | High  | First  | 100    | 10.04 |
        | Low   | Second | 100    | 10.02 |

    @finding-own-trades-as-last-sale
    Scenario: A round lot traded on BYX sets off a stop, and an odd lot does not
      When these orders arrive:
        | order    | side | shares | limit | type                  |
        | Bid      | buy  | 500    | 10.03 |                       |
        | Stop     | sell | 200    |       | market, stop at 10.03 |
        | OddLot   | sell | 99     | 10.03 |                       |
        | RoundLot | sell | 100    | 10.03 |                       |
      Then these trades occur on the Continuous Book:
        | buyer | seller   | shares | price |
        | Bid   | OddLot   | 99     | 10.03 |
        | Bid   | RoundLot | 100    | 10.03 |
        | Bid   | Stop     | 200    | 10.03 |

    Scenario: An ordinary seller passes over an RPI Order
      When these orders arrive:
        | order  | side | shares | limit | type |
        | Retail | buy  | 100    | 10.03 | RPI  |
        | Plain  | buy  | 100    | 10.02 |      |
        | Seller | sell | 100    | 10.02 |      |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Plain | Seller | 100    | 10.02 |
      And the NBBO with the Exchange's own quotes is 10.00 by 10.10

    @finding-own-trades-as-last-sale
    Scenario: A Periodic Auction's trade sets off a stop
      When these orders arrive:
        | order | side | shares | limit | type                  |
        | Stop  | buy  | 100    |       | market, stop at 10.05 |
        | Dear  | sell | 100    | 10.08 | non-displayed         |
        | Bid   | buy  | 100    | 10.05 | auction only          |
        | Offer | sell | 100    | 10.05 | auction only          |
      And the auction period ends
      Then the Periodic Auction trades 100 shares at 10.05
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Stop  | Dear   | 100    | 10.08 |

    @finding-stop-and-rpi-orders
    Scenario: An IOC RPI Order is cancelled, though an ordinary order would trade with it
      When these orders arrive:
        | order  | side | shares | limit | type     |
        | Offer  | sell | 100    | 10.03 |          |
        | Retail | buy  | 100    | 10.03 | RPI, IOC |
      Then nothing trades
      And 100 shares of Retail are cancelled

    @finding-stop-and-rpi-orders
    Scenario: An IOC Stop Order waits for its price before it trades or is cancelled
      When these orders arrive:
        | order | side | shares | limit | type               |
        | Offer | sell | 100    | 10.05 |                    |
        | Stop  | buy  | 300    | 10.05 | IOC, stop at 10.04 |
      Then no shares are cancelled
      When the last sale is 10.04
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Stop  | Offer  | 100    | 10.05 |
      And 200 shares of Stop are cancelled

    @finding-stop-and-rpi-orders
    Scenario: A cancelled Stop Order is not set off
      When these orders arrive:
        | order | side | shares | limit | type          |
        | Offer | sell | 100    | 10.05 |               |
        | Stop  | buy  | 100    | 10.05 | stop at 10.04 |
      And the User cancels Stop
      And the last sale is 10.04
      Then nothing trades
      And the open orders are:
        | order | shares |
        | Offer | 100    |
