@BYX-11.25.g.1
Feature: BYX 11.25(g)(1) Match Trade Prevention while an auction runs
  During an auction, MTP turns away a firm's new auction order that meets one of its own. It does not keep an
  auction order apart from the same firm's Continuous Book Order. Paragraphs (A) to (D) give the cases.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: During an auction, the kind of order that arrives decides whether MTP applies

    Scenario Outline: A firm with a bid in the auction sends a sell order that is <type>
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm  |
        | Resting | buy  | 300    | 10.02 | auction eligible | MTP cancel newest | Acme  |
        | Other   | sell | 100    | 10.02 | auction only     |                   | Birch |
        | Inbound | sell | 200    | 10.02 | <type>           | MTP cancel newest | Acme  |
      And the auction period ends
      Then <cancellations>
      And the auction trades <shares> shares at 10.02

      Examples:
        | type             | cancellations                       | shares |
        | non-displayed    | no shares are cancelled             | 300    |
        | auction eligible | 200 shares of Inbound are cancelled | 100    |

    @finding-mtp-pairs-outside-the-cases
    Scenario: Two Continuous Book Orders are kept apart as at any other time
      When these orders arrive:
        | order   | side | shares | limit | type          | instructions      | firm  |
        | Bid     | buy  | 100    | 10.02 | auction only  |                   | Birch |
        | Offer   | sell | 100    | 10.02 | auction only  |                   | Cedar |
        | Resting | buy  | 300    | 10.01 | non-displayed | MTP cancel oldest | Acme  |
        | Inbound | sell | 200    | 10.01 | non-displayed | MTP cancel oldest | Acme  |
      Then 300 shares of Resting are cancelled
      And nothing trades

    @finding-mtp-pairs-outside-the-cases
    Scenario: Two orders of one firm that a later quote brings together do trade
      They meet outside the collar when they arrive, so MTP does not apply then, and it is not tested again.

      When these orders arrive:
        | order | side | shares | limit | type         | instructions      | firm |
        | Bid   | buy  | 100    | 10.06 | auction only | MTP cancel newest | Acme |
        | Offer | sell | 100    | 10.06 | auction only | MTP cancel newest | Acme |
      And the NBBO becomes 10.04 by 10.08
      And the auction period ends
      Then the auction trades 100 shares at 10.06
      And no shares are cancelled

    @finding-mtp-pairs-outside-the-cases
    Scenario: Two Continuous Book Orders are parted under the ordinary rule
      When these orders arrive:
        | order  | side | shares | limit | type            | firm |
        | Buyer  | buy  | 100    | 10.02 | auction only    | Best |
        | Seller | sell | 100    | 10.02 | auction only    | Core |
        | Bid    | buy  | 100    | 10.01 | MTP cancel both | Acme |
        | Offer  | sell | 100    | 10.01 | MTP cancel both | Acme |
      Then a Periodic Auction starts
      And 100 shares of Bid and 100 shares of Offer are cancelled under 11.9(f)
