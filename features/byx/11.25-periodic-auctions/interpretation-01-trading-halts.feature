@BYX-11.25.01
Feature: BYX 11.25.01 Periodic Auctions and trading halts
  No auction is held while the security is halted. A halt that comes during an auction cancels it on the spot.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: No auction is held during a halt

    Scenario Outline: During a <halt>, the NBBO moves to where two orders meet
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.06 | auction only |
        | Offer | sell | 100    | 10.06 | auction only |
      And a <halt> begins
      And the NBBO becomes 10.04 by 10.08
      And the time reaches 10:00:01
      Then no auction starts
      And nothing trades

      Examples:
        | halt                |
        | Trading Pause       |
        | Regulatory Halt     |
        | Non-Regulatory Halt |
        | Level 3 halt        |

    Scenario: With no halt, the same move starts an auction
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.06 | auction only |
        | Offer | sell | 100    | 10.06 | auction only |
      And the NBBO becomes 10.04 by 10.08
      Then a Periodic Auction starts

    @finding-halted-until-reopened @finding-auction-only-orders-miss-openings
    Scenario: Orders entered during a halt start no auction until BYX has re-opened
      When a Regulatory Halt begins
      And these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.04
      And the time reaches 10:00:00.999
      Then no auction starts
      When the time reaches 10:00:01
      Then a Periodic Auction starts, due at 10:00:01.100

  @sentence-2
  Rule: A halt cancels a running auction at once, and nothing trades

    Scenario Outline: A <halt> begins at <time>, before the auction is due
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches <time>
      And a <halt> begins
      Then at <time>, the auction is cancelled under 11.25.01
      When the time reaches 10:00:01
      Then nothing trades

      Examples:
        | halt            | time         |
        | Trading Pause   | 10:00:00.050 |
        | Regulatory Halt | 10:00:00.099 |
        | Level 3 halt    | 10:00:00.001 |

    @finding-order-within-an-instant
    Scenario: A halt at the very instant the auction is due comes too late
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches 10:00:00.100
      And a Regulatory Halt begins
      Then the auction trades 100 shares at 10.02
      And no auction is cancelled

    Scenario: The messages stop with the auction
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And a Regulatory Halt begins
      And the time reaches 10:00:01
      Then no auction message is sent

    Scenario: An Eligible order released by the halt does not trade on the Continuous Book
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Bid    | buy  | 100    | 10.02 | auction eligible |
        | Offer  | sell | 100    | 10.02 | auction only     |
        | Hidden | sell | 100    | 10.02 | non-displayed    |
      And a Regulatory Halt begins
      Then the auction is cancelled under 11.25.01
      And nothing trades

    @finding-cancelled-auction-leaves-its-orders @finding-resting-orders-in-a-halt
    Scenario: An IOC order ends with the auction, and the other order stays
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 100    | 10.02 | auction only |              |
        | Offer | sell | 200    | 10.02 | auction only | IOC, lock-in |
      And a Regulatory Halt begins
      Then 200 shares of Offer are cancelled
      And the open orders are:
        | order | shares |
        | Bid   | 100    |

    @finding-lock-in-delays-a-cancel
    Scenario: A cancel that was waiting for the auction takes effect at the halt
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 100    | 10.02 | auction only | lock-in      |
        | Offer | sell | 100    | 10.02 | auction only |              |
      And the User cancels Bid
      And the time reaches 10:00:00.050
      And a Regulatory Halt begins
      Then at 10:00:00.050, 100 shares of Bid are cancelled
