@BZX-11.23.e.2.B
Feature: BZX 11.23(e)(2)(B) The price of a Volatility Closing Auction
  The close cannot wait, so here the collars limit the price where before 15:50 they would delay it.
  Within them the price that trades most shares wins, with the same tie breakers as in a Halt Auction.
  That price is the official close.

  Background:
    Given it is 15:30:00 on BZX

  @sentence-1
  Rule: The closing price is the one that trades the most shares

    Scenario: Volume outranks both imbalance and nearness to the last sale
      Above 9.80, 400 shares trade and 100 are left. At 9.80, 500 trade and 500 are left.

      Given the last sale is 10.00
      And the time reaches 15:52:00
      When a Regulatory Halt begins
      And these orders arrive:
        | order | side | shares | limit |
        | High  | buy  | 400    | 10.00 |
        | Low   | buy  | 600    | 9.80  |
        | Offer | sell | 500    | 9.80  |
      And the auction period ends
      Then the Volatility Closing Auction trades 500 shares at 9.80:
        | buyer | seller | shares |
        | High  | Offer  | 400    |
        | Low   | Offer  | 100    |

  @sentence-1 @finding-bzx-closing-collar-citation
  Rule: The closing price lies within the Halt Auction Collars as last widened

    @finding-bzx-widening-step
    Scenario Outline: The upper collar has been widened twice to 11.50, and Second asks <limit>
      Given the last sale is 10.00
      And the Price Bands are 9.00 to 10.00
      And the time reaches 15:37:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit   | type   | time     |
        | Market | buy  | 500    |         | market | 15:38:00 |
        | First  | sell | 200    | 10.20   |        | 15:38:00 |
        | Second | sell | 300    | <limit> |        | 15:55:00 |
      And the time reaches 16:00:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                               |
        | 15:37:00 | 9.00 to 10.50 | none             | Quote-Only Period to 15:42:00               |
        | 15:42:00 | 9.00 to 11.00 | 10.20            | extended to 15:47:00                        |
        | 15:47:00 | 9.00 to 11.50 | 10.20            | extended to 15:52:00                        |
        | 15:50:00 | 9.00 to 11.50 | 10.20            | Volatility Closing Auction set for 16:00:00 |
        | 16:00:00 | 9.00 to 11.50 | <limit>          | <close>                                     |

      Examples:
        | limit | close                     |
        | 11.49 | 500 shares trade at 11.49 |
        | 11.50 | 500 shares trade at 11.50 |
        | 11.51 | 200 shares trade at 10.20 |

    @finding-bzx-collars-never-widened
    Scenario Outline: The lower collar of 9.50 was never widened, and Second bids <limit>
      Given the last sale is 10.00
      And the time reaches 15:52:00
      When a Regulatory Halt begins
      And these orders arrive:
        | order  | side | shares | limit   |
        | First  | buy  | 200    | 9.80    |
        | Second | buy  | 300    | <limit> |
        | Offer  | sell | 500    | 9.00    |
      And the auction period ends
      Then the Volatility Closing Auction trades <shares> shares at <price>

      Examples:
        | limit | shares | price |
        | 9.51  | 500    | 9.51  |
        | 9.50  | 500    | 9.50  |
        | 9.49  | 200    | 9.80  |

  @sentence-1 @finding-bzx-collar-price-range @finding-earlier-versions
  Rule: The Halt Auction Collars have replaced the Collar Price Range as the limit

    @finding-bzx-collars-never-widened
    Scenario Outline: Collars narrower than the range, <when> the amendment
      The upper collar is 10.50, and the Collar Price Range ends at 11.00. Dear lies between the two.

      Given the rules as they stood <when> the amendment "halt-auction-collars"
      And the last sale is 10.00
      And the Price Bands are 9.00 to 10.00
      And the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.00 |
        | Cheap | sell | 200    | 10.40 |
        | Dear  | sell | 300    | 10.80 |
      And the auction period ends
      Then the Volatility Closing Auction trades <shares> shares at <price>

      Examples:
        | when   | shares | price |
        | before | 500    | 10.80 |
        | after  | 200    | 10.40 |

    @finding-bzx-widening-step
    Scenario Outline: Collars widened beyond the range, <when> the amendment
      Two extensions take the upper collar to 11.50. The Collar Price Range still ends at 11.00.

      Given the rules as they stood <when> the amendment "halt-auction-collars"
      And the last sale is 10.00
      And the Price Bands are 9.00 to 10.00
      And the time reaches 15:37:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   | time     |
        | Market | buy  | 500    |       | market | 15:38:00 |
        | Cheap  | sell | 200    | 10.40 |        | 15:55:00 |
        | Dear   | sell | 300    | 11.20 |        | 15:55:00 |
      And the time reaches 16:00:00
      Then the Volatility Closing Auction trades <shares> shares at <price>

      Examples:
        | when   | shares | price |
        | before | 200    | 10.40 |
        | after  | 500    | 11.20 |

  @sentence-2
  Rule: Among closing prices that trade the same shares, the one with the least imbalance wins

    Scenario Outline: A surplus order to <side> moves the close away from the last sale
      From 9.98 to 10.02, 300 shares trade. Only at one end is nobody left over.

      Given the last sale is 10.00
      And the time reaches 15:52:00
      When a Regulatory Halt begins
      And these orders arrive:
        | order   | side   | shares | limit   |
        | Bid     | buy    | 300    | 10.02   |
        | Offer   | sell   | 300    | 9.98    |
        | Surplus | <side> | 200    | <limit> |
      And the auction period ends
      Then the Volatility Closing Auction trades 300 shares at <price>

      Examples:
        | side | limit | price |
        | buy  | 10.01 | 10.02 |
        | sell | 9.99  | 9.98  |

  @sentence-3
  Rule: A tie on shares and imbalance goes to the price nearest the Final Last Sale Eligible Trade

    Scenario Outline: Every price from 9.60 to 9.90 ties, and the last sale is <last sale>
      The Halt Auction Reference Price is 10.00 in every row, and plays no part.

      Given the last sale is <last sale>
      And the Price Bands are 9.00 to 10.00
      And the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 9.90  |
        | Offer | sell | 500    | 9.60  |
      And the auction period ends
      Then the Volatility Closing Auction trades 500 shares at <price>

      Examples:
        | last sale | price |
        | 9.50      | 9.60  |
        | 9.70      | 9.70  |
        | 9.95      | 9.90  |

  @sentence-4
  Rule: The price of the Volatility Closing Auction is the BZX Official Closing Price

    Scenario: The official close is the auction's 10.20, not the last sale before the halt
      Given the last sale is 10.00
      And the time reaches 15:52:00
      When a Regulatory Halt begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the auction period ends
      Then the Volatility Closing Auction trades 500 shares at 10.20
      And at 16:00:00, the official closing price is 10.20 under 11.23(e)(2)(B)

    @finding-bzx-final-last-sale @finding-bzx-collars-never-widened
    Scenario: With no match inside the collars, the last sale before the halt is the official close
      Given the last sale is 20.00
      And the time reaches 15:52:00
      When a Regulatory Halt begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 22.00 |
        | Offer | sell | 500    | 22.00 |
      And the auction period ends
      Then the halt unfolds as follows:
        | time     | collars        | Indicative Price | what happened                               |
        | 15:52:00 | 19.00 to 21.00 | none             | Volatility Closing Auction set for 16:00:00 |
        | 16:00:00 | 19.00 to 21.00 | 22.00            | closes at 20.00 with no trade               |
      And nothing trades
