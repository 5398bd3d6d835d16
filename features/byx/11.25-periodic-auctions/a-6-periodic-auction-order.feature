@BYX-11.25.a.6
Feature: BYX 11.25(a)(6) Periodic Auction Orders and their book
  There are two kinds of auction order. An Only order trades in auctions alone; an Eligible order can also trade
  on the Continuous Book. Together they make up the Periodic Auction Book.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: Only orders and Eligible orders are both Periodic Auction Orders

    Scenario Outline: An <buy> order to buy meets an <sell> order to sell
      When these orders arrive:
        | order | side | shares | limit | type   |
        | Bid   | buy  | 100    | 10.02 | <buy>  |
        | Offer | sell | 100    | 10.02 | <sell> |
      And the auction period ends
      Then the auction trades 100 shares at 10.02

      Examples:
        | buy              | sell             |
        | auction only     | auction only     |
        | auction only     | auction eligible |
        | auction eligible | auction only     |

      @finding-eligible-order-on-entry
      Examples: Two Eligible orders
        | buy              | sell             |
        | auction eligible | auction eligible |

  @sentence-1
  Rule: The Periodic Auction Book holds both kinds, and no other order

    Scenario: The shares matched on that book leave out a hidden Continuous Book Order
      When these orders arrive:
        | order    | side | shares | limit | type             |
        | Only     | buy  | 100    | 10.02 | auction only     |
        | Eligible | buy  | 200    | 10.02 | auction eligible |
        | Hidden   | buy  | 400    | 10.02 | non-displayed    |
        | Offer    | sell | 1000   | 10.02 | auction only     |
      And the time reaches 10:00:00.099
      Then the latest auction message shows 300 shares at 10.02
