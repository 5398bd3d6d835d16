@BYX-11.25.g
Feature: BYX 11.25(g) Match Trade Prevention on auction orders
  Match Trade Prevention (MTP) stops a firm from trading with itself. The firm marks its orders with a modifier
  that says which to cancel. What happens depends on whether an auction is running.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An auction order may carry any of the five MTP modifiers

    Scenario Outline: Orders of two firms marked "<modifier>" are accepted and trade
      When these orders arrive:
        | order | side | shares | limit | type             | instructions | firm  |
        | Bid   | buy  | 100    | 10.02 | auction only     | <modifier>   | Acme  |
        | Offer | sell | 100    | 10.02 | auction eligible | <modifier>   | Birch |
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And no shares are cancelled

      Examples:
        | modifier            |
        | MTP cancel newest   |
        | MTP cancel oldest   |
        | MTP cancel both     |
        | MTP cancel smallest |
        | MTP decrement       |

  @sentence-2
  Rule: How MTP works depends on whether an auction is running

    Scenario Outline: A firm's second order, marked to cancel the oldest, arrives <when>
      At a limit of 10.02 Birch's order starts an auction; at 10.03 it does not.

      When these orders arrive:
        | order   | side | shares | limit   | type         | instructions      | firm  |
        | Resting | buy  | 300    | 10.02   | auction only | MTP cancel oldest | Acme  |
        | Other   | sell | 100    | <limit> | auction only |                   | Birch |
        | Inbound | sell | 200    | 10.02   | auction only | MTP cancel oldest | Acme  |
      Then <outcome>

      Examples:
        | when              | limit | outcome                                                  |
        | during an auction | 10.02 | 200 shares of Inbound are cancelled under 11.25(g)(1)(C) |
        | with none running | 10.03 | 300 shares of Resting are cancelled under 11.25(g)(2)    |

    Scenario: An auction that has just ended is no longer running
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm  | time         |
        | Resting | buy  | 300    | 10.02 | auction only | MTP cancel oldest | Acme  | 10:00:00     |
        | Other   | sell | 100    | 10.02 | auction only |                   | Birch | 10:00:00     |
        | Inbound | sell | 200    | 10.02 | auction only | MTP cancel oldest | Acme  | 10:00:00.100 |
      Then the auction trades 100 shares at 10.02
      And 200 shares of Resting are cancelled under 11.25(g)(2)

  @sentence-3
  Rule: The incoming order is an Inbound MTP Order only if it carries a modifier

    Scenario Outline: The resting order has a modifier, and the incoming order has <one or none>
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions    | firm |
        | Resting | buy  | 100    | 10.02 | auction only | MTP cancel both | Acme |
        | Inbound | sell | 100    | 10.02 | auction only | <instructions>  | Acme |
      Then <outcome>

      Examples:
        | one or none | instructions      | outcome                             |
        | one too     | MTP cancel newest | 100 shares of Inbound are cancelled |
        | none        |                   | a Periodic Auction starts           |

    @finding-mtp-modifiers
    Scenario: Two orders with a modifier and no firm are not one firm's
      When these orders arrive:
        | order | side | shares | limit | type            |
        | Offer | sell | 100    | 10.02 | MTP cancel both |
        | Bid   | buy  | 100    | 10.02 | MTP cancel both |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.02 |

  @sentence-3
  Rule: A resting order is a Resting MTP Order only if it carries a modifier and is on the other side

    Scenario Outline: An incoming order with a modifier finds its firm's order <in this state>
      When these orders arrive:
        | order   | side   | shares | limit | type         | instructions      | firm |
        | Resting | <side> | 100    | 10.02 | auction only | <instructions>    | Acme |
        | Inbound | sell   | 100    | 10.02 | auction only | MTP cancel oldest | Acme |
      Then <outcome>

      Examples:
        | in this state            | side | instructions      | outcome                             |
        | to buy, with a modifier  | buy  | MTP cancel newest | 100 shares of Resting are cancelled |
        | to buy, with none        | buy  |                   | no shares are cancelled             |
        | to sell, with a modifier | sell | MTP cancel newest | no shares are cancelled             |
