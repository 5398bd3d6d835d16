@BZX-11.23.e.2.A
Feature: BZX 11.23(e)(2)(A) What is published before a Volatility Closing Auction
  Every five seconds the Exchange publishes three prices and a number of shares.
  The filing names the four values and does not define them, so their definitions here are assumptions.

  Background:
    Given it is 15:45:00 on BZX
    And the last sale is 10.00
    And the Price Bands are 9.00 to 10.00

  @sentence-1
  Rule: Publication starts with the Quote-Only Period

    @finding-bzx-message-times
    Scenario: The first message goes out as the pause begins, before there is anything to match
      When the time reaches 15:52:02
      Then no auction message is sent
      When a Trading Pause begins at the Upper Price Band
      Then the auction messages include:
        | time     | Indicative Price | Auction Only Price | shares |
        | 15:52:02 | none             | none               | 0      |

    @finding-bzx-message-times
    Scenario: When it replaces a Halt Auction, the five seconds are counted afresh from 15:50
      Given the time reaches 15:47:02
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 16:00:00
      Then the auction messages include:
        | time     | Indicative Price |
        | 15:49:57 | 10.20            |
        | 15:50:00 | 10.20            |
        | 15:50:05 | 10.20            |
      And auction messages follow every five seconds until 15:59:55

    Scenario: A message counts the orders that were resting at the halt
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.00 |
      And the time reaches 15:52:00
      And a Regulatory Halt begins
      And this order arrives:
        | order | side | shares | limit |
        | Offer | sell | 100    | 10.00 |
      And the time reaches 15:52:05
      Then the latest auction message shows 100 shares at 10.00 under 11.23(e)(2)(A)

  @sentence-1
  Rule: The information is updated every five seconds

    @finding-bzx-message-times
    Scenario Outline: After a pause at <start>, the last message is at <last>
      Given the time reaches <start>
      When a Trading Pause begins at the Upper Price Band
      And the time reaches 16:01:00
      Then auction messages follow every five seconds until <last>

      Examples:
        | start    | last     |
        | 15:58:00 | 15:59:55 |
        | 15:58:02 | 15:59:57 |

    Scenario: An order, a change and a cancellation each show in the next message, and not sooner
      Given the time reaches 15:55:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit | time     |
        | Bid   | buy  | 500    | 10.40 | 15:55:01 |
        | Offer | sell | 500    | 10.20 | 15:55:02 |
      And the time reaches 15:55:07
      And the User changes Offer to a limit of 10.30
      And the time reaches 15:55:12
      And the User cancels Bid
      And the time reaches 15:55:15
      Then the auction messages include:
        | time     | Indicative Price |
        | 15:55:00 | none             |
        | 15:55:05 | 10.20            |
        | 15:55:10 | 10.30            |
        | 15:55:15 | none             |
      And auction messages follow every five seconds until 15:55:15

  @sentence-1 @finding-bzx-published-values
  Rule: Each message gives the Reference Price

    Scenario Outline: With the NBBO at <NBBO>, the Reference Price is <reference>
      From 10.10, 200 shares match, and from 10.30 all 500 do. The Reference Price is the best of these
      inside the NBBO. With no match there, or no NBBO, it is the last sale.

      Given the time reaches 15:55:00
      And the NBBO is <NBBO>
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.40 |
        | Cheap | sell | 200    | 10.10 |
        | Dear  | sell | 300    | 10.30 |
      And the time reaches 15:55:05
      Then the auction messages include:
        | time     | Reference Price | shares   |
        | 15:55:05 | <reference>     | <shares> |

      Examples:
        | NBBO           | reference | shares |
        | 10.05 by 10.29 | 10.10     | 200    |
        | 10.05 by 10.30 | 10.30     | 500    |
        | 10.35 by 10.45 | 10.35     | 500    |
        | 10.05 by 10.09 | 10.00     | 0      |
        | none by none   | 10.00     | 0      |

  @sentence-1 @finding-bzx-published-values
  Rule: Each message gives the Indicative Price

    Scenario: The Indicative Price shows where most shares match, even beyond the collar of 10.50
      Given the time reaches 15:55:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.00 |
        | Cheap | sell | 200    | 10.20 |
        | Dear  | sell | 300    | 10.80 |
      And the time reaches 15:55:05
      Then the auction messages include:
        | time     | Indicative Price |
        | 15:55:05 | 10.80            |

  @sentence-1 @finding-bzx-published-values
  Rule: Each message gives the Auction Only Price

    Scenario: An order that rested before the pause counts in every value but the Auction Only Price
      Inside the NBBO only Resting can sell. With Resting, Bid is filled at 10.20; without it, at 10.30.

      Given the time reaches 15:55:00
      And the NBBO is 9.95 by 10.00
      And this order arrives:
        | order   | side | shares | limit |
        | Resting | sell | 200    | 10.00 |
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.40 |
        | Cheap | sell | 300    | 10.20 |
        | Dear  | sell | 200    | 10.30 |
      And the time reaches 15:55:05
      Then the auction messages include:
        | time     | Reference Price | Indicative Price | Auction Only Price | shares |
        | 15:55:05 | 10.00           | 10.20            | 10.30              | 200    |

  @sentence-1 @finding-bzx-published-values
  Rule: Each message gives the smaller of the shares to buy and the shares to sell at the Reference Price

    Scenario Outline: At the Reference Price there are <to buy> shares to buy and <to sell> to sell
      Given the time reaches 15:55:00
      And the NBBO is 9.95 by 10.00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares    | limit |
        | Bid   | buy  | <to buy>  | 10.00 |
        | Offer | sell | <to sell> | 10.00 |
      And the time reaches 15:55:05
      Then the auction messages include:
        | time     | Reference Price | shares      |
        | 15:55:05 | 10.00           | <published> |

      Examples:
        | to buy | to sell | published |
        | 300    | 500     | 300       |
        | 500    | 500     | 500       |
        | 500    | 200     | 200       |

    Scenario: With no NBBO, the shares are those that match at the last sale
      Given the time reaches 15:55:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.40 |
        | Cheap | sell | 200    | 9.90  |
        | Dear  | sell | 300    | 10.30 |
      And the time reaches 15:55:05
      Then the auction messages include:
        | time     | Reference Price | Indicative Price | shares |
        | 15:55:05 | 10.00           | 10.30            | 200    |
