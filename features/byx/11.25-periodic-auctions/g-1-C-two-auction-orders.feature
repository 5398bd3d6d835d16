@BYX-11.25.g.1.C
Feature: BYX 11.25(g)(1)(C) An auction order meets its firm's order in an auction
  The newcomer is cancelled, whatever the modifiers say, so that MTP cannot pull an order out of an auction that
  is already running. In each example Birch's order has helped to start one.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1 @finding-mtp-cancels-the-inbound-order
  Rule: The whole inbound auction order is cancelled, whichever modifier it carries

    Scenario Outline: A larger inbound order marked "<modifier>" is cancelled, and the resting order trades
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions | firm  |
        | Resting | buy  | 200    | 10.02 | auction only | <modifier>   | Acme  |
        | Other   | sell | 100    | 10.02 | auction only |              | Birch |
        | Inbound | sell | 500    | 10.02 | auction only | <modifier>   | Acme  |
      Then 500 shares of Inbound are cancelled under 11.25(g)(1)(C)
      When the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer   | seller | shares |
        | Resting | Other  | 100    |
      And the open orders are:
        | order   | shares |
        | Resting | 100    |

      Examples:
        | modifier            |
        | MTP cancel newest   |
        | MTP cancel oldest   |
        | MTP cancel both     |
        | MTP cancel smallest |
        | MTP decrement       |

    Scenario Outline: An inbound order marked "<inbound>" meets a resting <resting> order
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm  |
        | Resting | sell | 200    | 10.02 | <resting>    | MTP cancel oldest | Acme  |
        | Other   | buy  | 100    | 10.02 | auction only |                   | Birch |
        | Inbound | buy  | 300    | 10.02 | <inbound>    | MTP cancel oldest | Acme  |
      Then at 10:00:00, 300 shares of Inbound are cancelled under 11.25(g)(1)(C)

      Examples:
        | resting          | inbound                    |
        | auction only     | auction eligible           |
        | auction eligible | auction only               |
        | auction eligible | auction eligible           |
        | auction only     | auction only, IOC, lock-in |

    @finding-mtp-after-a-change
    Scenario: An order that is re-priced to meet the firm's own counts as inbound
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm  |
        | Resting | buy  | 300    | 10.02 | auction only | MTP cancel oldest | Acme  |
        | Other   | sell | 100    | 10.02 | auction only |                   | Birch |
        | Changed | sell | 200    | 10.03 | auction only | MTP cancel oldest | Acme  |
      And the User changes Changed to a limit of 10.02
      Then 200 shares of Changed are cancelled under 11.25(g)(1)(C)

  @sentence-1
  Rule: It is cancelled only if it could trade with the firm's resting order

    Scenario Outline: The firm bids <bid> and then offers at <offer>, with a collar of 10.00 to 10.04
      When these orders arrive:
        | order   | side | shares | limit   | type         | instructions      | firm  |
        | Resting | buy  | 200    | <bid>   | auction only | MTP cancel newest | Acme  |
        | Other   | sell | 100    | 10.00   | auction only |                   | Birch |
        | Inbound | sell | 100    | <offer> | auction only | MTP cancel newest | Acme  |
      Then <outcome>

      Examples: The limits meet or miss
        | bid   | offer | outcome                             |
        | 10.02 | 10.01 | 100 shares of Inbound are cancelled |
        | 10.02 | 10.02 | 100 shares of Inbound are cancelled |
        | 10.02 | 10.03 | no shares are cancelled             |

      @finding-mtp-cancels-the-inbound-order
      Examples: The limits meet at the edge of the collar or beyond it
        | bid   | offer | outcome                             |
        | 10.06 | 10.04 | 100 shares of Inbound are cancelled |
        | 10.06 | 10.05 | no shares are cancelled             |

    Scenario Outline: The inbound order joins the auction when <reason>
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions | firm   |
        | Resting | buy  | 300    | 10.02 | auction only | <resting>    | Acme   |
        | Other   | sell | 100    | 10.02 | auction only |              | Birch  |
        | Inbound | sell | 200    | 10.02 | auction only | <inbound>    | <firm> |
      And the auction period ends
      Then the auction trades 300 shares at 10.02

      Examples:
        | reason                            | resting         | inbound         | firm  |
        | it is another firm's              | MTP cancel both | MTP cancel both | Cedar |
        | it has no modifier                | MTP cancel both |                 | Acme  |
        | the resting order has no modifier |                 | MTP cancel both | Acme  |

    @finding-mtp-cancels-the-inbound-order
    Scenario: The resting order counts even though its limit is short of the Book Price
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm  |
        | Resting | buy  | 200    | 10.01 | auction only | MTP cancel oldest | Acme  |
        | Bid     | buy  | 100    | 10.03 | auction only |                   | Birch |
        | Offer   | sell | 100    | 10.03 | auction only |                   | Cedar |
      Then the Periodic Auction Book Price is 10.03
      When this order arrives:
        | order   | side | shares | limit | type         | instructions      | firm |
        | Inbound | sell | 300    | 10.01 | auction only | MTP cancel oldest | Acme |
      Then 300 shares of Inbound are cancelled under 11.25(g)(1)(C)
