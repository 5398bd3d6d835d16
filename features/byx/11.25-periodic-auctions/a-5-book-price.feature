@BYX-11.25.a.5
Feature: BYX 11.25(a)(5) The Periodic Auction Book Price
  The Book Price is the price at which the auction orders alone would trade. It is published while an auction
  runs. The final price, under (d), is found in the same way but counts the Continuous Book too.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: The Book Price is the price that matches the most shares

    Scenario Outline: <far> shares are offered at 10.08, away from the midpoint
      Below 10.08 only 100 shares match. At 10.08 all 300 do, however many are then left over.

      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.08 | auction only |
        | Near  | sell | 100    | 10.02 | auction only |
        | Far   | sell | <far>  | 10.08 | auction only |
      Then the Periodic Auction Book Price is 10.08

      Examples:
        | far |
        | 200 |
        | 900 |

    Scenario: Orders that do not meet have no Book Price
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.05 | auction only |
      Then the Periodic Auction Book Price is none

  @sentence-1
  Rule: Only prices inside the collar are considered

    Scenario: More would match above the best offer, but the Book Price stops there
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Bid     | buy  | 300    | 10.12 | auction only |
        | Inside  | sell | 100    | 10.10 | auction only |
        | Outside | sell | 200    | 10.11 | auction only |
      Then the Periodic Auction Book Price is 10.10

  @sentence-1
  Rule: Only auction orders are counted

    Scenario Outline: 200 more shares are offered at 10.08 by an order that is <type>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.08 | auction only |
        | Near  | sell | 100    | 10.02 | auction only |
        | Far   | sell | 200    | 10.08 | <type>       |
      Then the Periodic Auction Book Price is <price>

      Examples:
        | type             | price |
        | auction eligible | 10.08 |
        | non-displayed    | 10.05 |

  @sentence-2 @finding-imbalance-has-no-sign
  Rule: Among prices that match equally many shares, the one with the least imbalance wins

    Scenario: Surplus buyers push the Book Price up
      200 shares match from 10.02 to 10.08. Up to 10.06 there are 100 too many to buy; from 10.07 there are
      none.

      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Bid     | buy  | 200    | 10.08 | auction only |
        | Surplus | buy  | 100    | 10.06 | auction only |
        | Offer   | sell | 200    | 10.02 | auction only |
      Then the Periodic Auction Book Price is 10.07

    Scenario: Surplus sellers push the Book Price down
      200 shares match from 10.02 to 10.08. From 10.04 there are 100 too many to sell; up to 10.03 there are
      none.

      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Offer   | sell | 200    | 10.02 | auction only |
        | Surplus | sell | 100    | 10.04 | auction only |
        | Bid     | buy  | 200    | 10.08 | auction only |
      Then the Periodic Auction Book Price is 10.03

  @sentence-3
  Rule: If imbalance ties as well, the price nearest the Volume Based Tie Breaker wins

    Scenario Outline: Every price from <low> to <high> is as good, and the tie breaker is 10.05
      When these orders arrive:
        | order | side | shares | limit  | type         |
        | Bid   | buy  | 100    | <high> | auction only |
        | Offer | sell | 100    | <low>  | auction only |
      Then the Periodic Auction Book Price is <price>

      Examples:
        | low   | high  | price |
        | 10.01 | 10.04 | 10.04 |
        | 10.01 | 10.07 | 10.05 |
        | 10.06 | 10.09 | 10.06 |

    @finding-lower-price-wins
    Scenario: Of two prices equally near the tie breaker, the lower is the Book Price
      Given the NBBO is 10.00 by none
      And the last sale is 10.035
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.08 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      Then the Periodic Auction Book Price is 10.03

  @sentence-4
  Rule: The Book Price is a whole minimum increment

    Scenario: A last sale between two cents gives a Book Price in whole cents
      Given the NBBO is 10.00 by none
      And the last sale is 10.037
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.08 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      Then the Periodic Auction Book Price is 10.04

    @finding-price-increments
    Scenario: Below one dollar the Book Price moves in hundredths of a cent
      Given the NBBO is 0.5000 by 0.5010
      When these orders arrive:
        | order | side | shares | limit  | type         |
        | Bid   | buy  | 100    | 0.5003 | auction only |
        | Offer | sell | 100    | 0.5001 | auction only |
      Then the Periodic Auction Book Price is 0.5003

  @sentence-4
  Rule: The midpoint of the NBBO may be the Book Price even between two increments

    Scenario Outline: The midpoint is 10.025 and the buyer will pay <limit>
      Given the NBBO is 10.00 by 10.05
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 100    | <limit> | auction only |
        | Offer | sell | 100    | 10.01   | auction only |
      Then the Periodic Auction Book Price is <price>

      Examples:
        | limit | price  |
        | 10.02 | 10.02  |
        | 10.03 | 10.025 |
