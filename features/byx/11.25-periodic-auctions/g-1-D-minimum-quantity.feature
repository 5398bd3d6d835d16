@BYX-11.25.g.1.D
Feature: BYX 11.25(g)(1)(D) Minimum quantities and MTP while an auction runs
  In deciding whether a firm's two orders would meet, their minimum quantities are ignored. The minimums still
  count when the auction trades. In each example Bid and Offer have started an auction.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1 @finding-mtp-ignores-minimums-only-for-itself
  Rule: A minimum on an auction order does not keep MTP from applying

    Scenario Outline: The <resting or inbound> order has a minimum that the other is too small to meet
      When these orders arrive:
        | order   | side | shares           | limit | type         | instructions | firm  |
        | Bid     | buy  | 100              | 10.02 | auction only |              | Birch |
        | Offer   | sell | 100              | 10.02 | auction only |              | Cedar |
        | Resting | buy  | <resting shares> | 10.02 | auction only | <resting>    | Acme  |
        | Inbound | sell | <inbound shares> | 10.02 | auction only | <inbound>    | Acme  |
      Then <inbound shares> shares of Inbound are cancelled under 11.25(g)(1)(C)

      Examples:
        | resting or inbound | resting shares | resting                        | inbound shares | inbound                        |
        | resting            | 500            | MTP cancel newest, minimum 500 | 100            | MTP cancel newest              |
        | inbound            | 100            | MTP cancel newest              | 500            | MTP cancel newest, minimum 500 |

  @sentence-1
  Rule: A minimum on a Continuous Book Order does not keep MTP from applying

    @finding-mtp-pairs-outside-the-cases
    Scenario: A seller too small for its own firm's minimum is cancelled all the same
      When these orders arrive:
        | order   | side | shares | limit | type          | instructions                   | firm  |
        | Bid     | buy  | 100    | 10.02 | auction only  |                                | Birch |
        | Offer   | sell | 100    | 10.02 | auction only  |                                | Cedar |
        | Resting | buy  | 500    | 10.01 | non-displayed | MTP cancel newest, minimum 500 | Acme  |
        | Inbound | sell | 100    | 10.01 | non-displayed | MTP cancel newest              | Acme  |
      Then 100 shares of Inbound are cancelled

    @finding-mtp-ignores-minimums-only-for-itself
    Scenario: The minimum still stops a small trade with another firm
      When these orders arrive:
        | order   | side | shares | limit | type          | instructions                   | firm  |
        | Bid     | buy  | 100    | 10.02 | auction only  |                                | Birch |
        | Offer   | sell | 100    | 10.02 | auction only  |                                | Cedar |
        | Resting | buy  | 500    | 10.01 | non-displayed | MTP cancel newest, minimum 500 | Acme  |
        | Inbound | sell | 100    | 10.01 | non-displayed | MTP cancel newest              | Birch |
      Then nothing trades
      And no shares are cancelled

  @sentence-2
  Rule: When the auction ends, an order with a modifier trades only if its minimum is met

    Scenario Outline: An order that is <type>, with a minimum of 300, finds <offered> shares offered
      As an auction order Block is the largest buyer and goes first. As a hidden order it waits until Bid has
      had 100.

      When these orders arrive:
        | order | side | shares    | limit | type         | instructions                   | firm  |
        | Bid   | buy  | 100       | 10.02 | auction only |                                | Birch |
        | Offer | sell | <offered> | 10.02 | auction only |                                | Cedar |
        | Block | buy  | 500       | 10.02 | <type>       | MTP cancel newest, minimum 300 | Acme  |
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | type             | offered | shares |
        | auction eligible | 299     | 100    |
        | auction eligible | 300     | 300    |
        | non-displayed    | 399     | 100    |
        | non-displayed    | 400     | 400    |

      @finding-mtp-ignores-minimums-only-for-itself
      Examples: An Only order, which the cited paragraph does not mention
        | type         | offered | shares |
        | auction only | 299     | 100    |
        | auction only | 300     | 300    |
