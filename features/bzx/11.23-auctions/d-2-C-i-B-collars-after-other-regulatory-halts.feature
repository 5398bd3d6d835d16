@BZX-11.23.d.2.C.i.B
Feature: BZX 11.23(d)(2)(C)(i)(B) The first collars after any other Regulatory Halt
  A halt that no Price Band set off, such as one for news, takes the Final Last Sale Eligible Trade
  as its Halt Auction Reference Price. The collars lie 5% either side of it, or 15 cents for a low-priced security.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1
  Rule: The Halt Auction Reference Price is the Final Last Sale Eligible Trade

    Scenario: The last sale counts, not the Price Bands, the quotes or the previous close
      Given the previous close is 19.00
      And the Price Bands are 18.00 to 22.00
      And the NBBO is 20.10 by 20.20
      And the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Reference Price is 20.00

    @finding-bzx-final-last-sale
    Scenario: With no sale that day, the previous close counts
      Given the previous close is 19.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Reference Price is 19.00

    @finding-bzx-final-last-sale
    Scenario: A sale reported after the halt began does not count
      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the last sale is 25.00
      And the Quote-Only Period begins
      Then the Halt Auction Reference Price is 20.00

    @finding-bzx-final-last-sale
    Scenario Outline: The Exchange's own trade of <shares> shares <replaces or not> the last sale
      Given the last sale is 20.00
      And these orders arrive:
        | order | side | shares   | limit |
        | Bid   | buy  | <shares> | 20.40 |
        | Offer | sell | <shares> | 20.40 |
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Reference Price is <reference>

      Examples:
        | shares | replaces or not  | reference |
        | 99     | does not replace | 20.00     |
        | 100    | replaces         | 20.40     |

    @finding-bzx-final-last-sale
    Scenario: A second halt starts afresh, from the price of the first auction
      Given the last sale is 19.00
      And a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.00 |
        | Offer | sell | 500    | 20.00 |
      When the time reaches 11:00:00
      Then at 10:10:00, the Halt Auction trades 500 shares at 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Reference Price is 20.00
      And the Halt Auction Collars are 19.00 to 21.00

  @sentence-2
  Rule: The collars are 5% below and 5% above the Halt Auction Reference Price

    Scenario: After the amendment, a halt for news has collars on both sides, whatever the Price Bands
      Given the rules as they stood after the amendment "halt-auction-collars"
      And the last sale is 20.00
      And the Price Bands are 18.00 to 22.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are 19.00 to 21.00

    @finding-bzx-earlier-regulatory-halts
    Scenario: Before the amendment, the same halt has none
      Given the rules as they stood before the amendment "halt-auction-collars"
      And the last sale is 20.00
      And the Price Bands are 18.00 to 22.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then there are no Halt Auction Collars

    Scenario: A Non-Regulatory Halt has none
      Given the last sale is 20.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      Then there are no Halt Auction Collars

  @sentence-2
  Rule: Each 5% collar is rounded to the nearest minimum price variation

    Scenario Outline: A last sale of <last sale> gives <unrounded> before rounding
      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are <collars>

      Examples: Nearer to one cent than the other
        | last sale | unrounded         | collars       |
        | 10.49     | 9.9655 to 11.0145 | 9.97 to 11.01 |
        | 10.51     | 9.9845 to 11.0355 | 9.98 to 11.04 |

      @finding-bzx-collar-rounding
      Examples: Exactly half way
        | last sale | unrounded       | collars       |
        | 10.50     | 9.975 to 11.025 | 9.98 to 11.03 |

  @sentence-3
  Rule: At $3.00 or less, the collars are 15 cents below and above the Halt Auction Reference Price

    Scenario Outline: A halt after a last sale of <last sale>
      At 3.00 the two methods agree, and rounding hides the difference for some cents either side.
      The first and last rows tell them apart: 5% of 2.80 is 14 cents, and of 3.20 is 16.

      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are <collars>

      Examples:
        | last sale | collars      |
        | 2.80      | 2.65 to 2.95 |
        | 3.00      | 2.85 to 3.15 |
        | 3.01      | 2.86 to 3.16 |
        | 3.20      | 3.04 to 3.36 |

    @finding-bzx-lowest-collar
    Scenario Outline: A last sale of <last sale> leaves little or no room below
      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are <collars>

      Examples:
        | last sale | collars          |
        | 0.1502    | 0.0002 to 0.3002 |
        | 0.15      | 0.0001 to 0.30   |
        | 0.10      | 0.0001 to 0.25   |

  @sentence-3 @finding-price-increments
  Rule: Each 15-cent collar is rounded to the nearest minimum price variation

    Scenario Outline: Each collar around <last sale> takes the variation for its own price
      Prices move in hundredths of a cent below $1.00, and in whole cents from there up.

      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are <collars>

      Examples:
        | last sale | collars          |
        | 0.5025    | 0.3525 to 0.6525 |
        | 0.9049    | 0.7549 to 1.05   |
        | 0.9051    | 0.7551 to 1.06   |

      @finding-bzx-collar-rounding
      Examples: A sale at a half cent
        | last sale | collars       |
        | 1.105     | 0.955 to 1.26 |
        | 2.005     | 1.86 to 2.16  |
