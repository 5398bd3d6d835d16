@BZX-11.23.d.2.E
Feature: BZX 11.23(d)(2)(E) The price of an IPO or Halt Auction
  The price is the one at which most shares trade, within the limits for that kind of auction.
  A tie goes to the price that leaves the fewest shares unmatched, and then to the one
  nearest the issue price or the last sale.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1
  Rule: All orders trade at the one price that trades the most shares

    Scenario: A higher price wins on volume, though it leaves more unmatched and is further from the last sale
      Below 10.20, 400 shares trade and 100 are left. At 10.20, 500 trade and 500 are left.

      Given the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Cheap | sell | 400    | 10.00 |
        | Dear  | sell | 600    | 10.20 |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 10.20:
        | buyer | seller | shares |
        | Bid   | Cheap  | 400    |
        | Bid   | Dear   | 100    |

    Scenario: An IPO opens below its issue price because more shares trade there
      Above 19.00, 400 shares trade. At 19.00, 500 do.

      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | High  | buy  | 400    | 20.00 |
        | Low   | buy  | 600    | 19.00 |
        | Offer | sell | 500    | 19.00 |
      And the auction period ends
      Then the IPO Auction trades 500 shares at 19.00:
        | buyer | seller | shares |
        | High  | Offer  | 400    |
        | Low   | Offer  | 100    |

  @sentence-2 @finding-bzx-collar-price-range
  Rule: An IPO Auction is priced within the Collar Price Range

    Scenario Outline: A second seller asks <limit>, and the range is 18.00 to 22.00
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit   | type   |
        | Market | buy  | 500    |         | market |
        | First  | sell | 200    | 21.00   |        |
        | Second | sell | 300    | <limit> |        |
      And the auction period ends
      Then the IPO Auction trades <shares> shares at <price>

      Examples:
        | limit | shares | price |
        | 21.99 | 500    | 21.99 |
        | 22.00 | 500    | 22.00 |
        | 22.01 | 200    | 21.00 |

    Scenario Outline: The range reaches <width> above an issue price of <issue price>
      Inside asks the highest whole cent in the range, and Outside asks one cent more.

      Given an IPO is pending with an issue price of <issue price>
      When the Quote-Only Period begins
      And these orders arrive:
        | order   | side | shares | limit     | type   |
        | Market  | buy  | 500    |           | market |
        | Inside  | sell | 200    | <highest> |        |
        | Outside | sell | 300    | <beyond>  |        |
      And the auction period ends
      Then the IPO Auction trades 200 shares at <highest>

      Examples:
        | issue price | width | highest | beyond |
        | 25.00       | 10%   | 27.50   | 27.51  |
        | 25.01       | 5%    | 26.26   | 26.27  |
        | 50.00       | 5%    | 52.50   | 52.51  |
        | 50.01       | 3%    | 51.51   | 51.52  |

  @sentence-2 @finding-bzx-collar-price-range @finding-earlier-versions
  Rule: The Collar Price Range binds every IPO, where once it bound only that of an ETP

    Scenario Outline: The IPO of a security that is <kind>, <when> the amendment
      All 500 shares can trade only at 23.00 or more, and the range ends at 22.00.

      Given the rules as they stood <when> the amendment "halt-auction-collars"
      And the security is <kind>
      And an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order   | side | shares | limit | type   |
        | Market  | buy  | 500    |       | market |
        | Inside  | sell | 200    | 21.00 |        |
        | Outside | sell | 300    | 23.00 |        |
      And the auction period ends
      Then the IPO Auction trades <shares> shares at <price>

      Examples:
        | kind       | when   | shares | price |
        | not an ETP | before | 500    | 23.00 |
        | not an ETP | after  | 200    | 21.00 |
        | an ETP     | before | 200    | 21.00 |
        | an ETP     | after  | 200    | 21.00 |

  @sentence-2 @finding-bzx-collar-price-range
  Rule: The auction after a Non-Regulatory Halt is priced within the Collar Price Range

    Scenario Outline: A second buyer bids <limit>, and the range is 9.00 to 11.00
      Given the last sale is 10.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit   | type   |
        | Market | sell | 500    |         | market |
        | First  | buy  | 200    | 9.40    |        |
        | Second | buy  | 300    | <limit> |        |
      And the auction period ends
      Then the Halt Auction trades <shares> shares at <price>

      Examples:
        | limit | shares | price |
        | 9.01  | 500    | 9.01  |
        | 9.00  | 500    | 9.00  |
        | 8.99  | 200    | 9.40  |

    @finding-bzx-left-after-auction
    Scenario: Orders that match only outside the range give the auction no price
      Given the last sale is 10.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | sell | 500    |       | market |
        | Bid    | buy  | 500    | 8.50  |        |
      And the auction period ends
      Then the security opens without a price
      And nothing trades
      And 500 shares of Market are cancelled

  @sentence-3
  Rule: The auction after a Regulatory Halt is priced within the Halt Auction Collars

    Scenario: The collars govern, so a price beyond the Price Band and the Collar Price Range can stand
      The collars are 9.00 and 11.55. A Collar Price Range around the last sale would end at 11.00.

      Given the last sale is 10.00
      And the Price Bands are 9.00 to 11.00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.50 |
        | Cheap | sell | 200    | 10.50 |
        | Dear  | sell | 300    | 11.50 |
      And the auction period ends
      Then at 10:05:00, the Halt Auction trades 500 shares at 11.50

    @finding-bzx-collars-delay-the-price @finding-bzx-attempts
    Scenario: The best price lies outside the collars, and nothing trades until they take it in
      The collars start at 9.50 and 10.50. The 200 shares that match at 9.60 are not traded alone.

      Given the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | High  | buy  | 200    | 9.60  |
        | Low   | buy  | 300    | 9.20  |
        | Offer | sell | 500    | 9.20  |
      And the time reaches 10:10:00
      Then at 10:10:00, the Halt Auction trades 500 shares at 9.20

  @sentence-3 @finding-bzx-collars-delay-the-price
  Rule: The Halt Auction Collars now bind a security that is not an ETP
    The amendment deleted the words that confined this sentence to ETPs. These scenarios cannot show that change
    apart from the one in (C), which brought collars to every Regulatory Halt.

    @finding-bzx-earlier-regulatory-halts
    Scenario: Before the amendment, a common stock halted for news re-opens 20% higher
      Given the rules as they stood before the amendment "halt-auction-collars"
      And the security is not an ETP
      And the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 12.00 |
        | Offer | sell | 500    | 12.00 |
      And the time reaches 10:20:00
      Then at 10:05:00, the Halt Auction trades 500 shares at 12.00

    @finding-bzx-widening-step @finding-bzx-attempts
    Scenario: After the amendment, the same stock trades at that price only once the collars reach it
      Given the rules as they stood after the amendment "halt-auction-collars"
      And the security is not an ETP
      And the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 12.00 |
        | Offer | sell | 500    | 12.00 |
      And the time reaches 10:20:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.50 to 10.50 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.50 to 11.00 | 12.00            | extended to 10:10:00          |
        | 10:10:00 | 9.50 to 11.50 | 12.00            | extended to 10:15:00          |
        | 10:15:00 | 9.50 to 12.00 | 12.00            | extended to 10:20:00          |
        | 10:15:01 | 9.50 to 12.00 | 12.00            | 500 shares trade at 12.00     |

  @sentence-4
  Rule: Among prices that trade the same shares, the one with the least imbalance wins

    Scenario: The price rises until the surplus buyer drops out
      From 10.00 to 10.02, 300 shares trade. Only at 10.02 is nobody left over.

      Given the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order   | side | shares | limit |
        | Bid     | buy  | 300    | 10.02 |
        | Surplus | buy  | 200    | 10.01 |
        | Offer   | sell | 300    | 10.00 |
      And the auction period ends
      Then the Halt Auction trades 300 shares at 10.02

    Scenario: An IPO's price falls until the surplus seller drops out
      From 19.98 to 20.00, 300 shares trade. Only at 19.98 is nobody left over.

      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order   | side | shares | limit |
        | Bid     | buy  | 300    | 20.00 |
        | Offer   | sell | 300    | 19.98 |
        | Surplus | sell | 200    | 19.99 |
      And the auction period ends
      Then the IPO Auction trades 300 shares at 19.98

    @finding-bzx-prices-tried
    Scenario Outline: A surplus of <surplus> to buy at 10.00 is weighed against 200 to sell at 10.01
      Both prices trade 300 shares. If the surpluses are equal, the last sale decides.

      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order     | side | shares    | limit |
        | Bid       | buy  | 300       | 10.01 |
        | LowBid    | buy  | <surplus> | 10.00 |
        | Offer     | sell | 300       | 10.00 |
        | HighOffer | sell | 200       | 10.01 |
      And the auction period ends
      Then the Halt Auction trades 300 shares at <price>

      Examples:
        | surplus | last sale | price |
        | 199     | 10.10     | 10.00 |
        | 200     | 10.10     | 10.01 |
        | 201     | 9.90      | 10.01 |

  @sentence-5
  Rule: In an IPO Auction, a tie on shares and imbalance goes to the price nearest the issue price

    Scenario Outline: Every price from 19.50 to 20.50 ties, and the issue price is <issue price>
      Given an IPO is pending with an issue price of <issue price>
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.50 |
        | Offer | sell | 500    | 19.50 |
      And the auction period ends
      Then the IPO Auction trades 500 shares at <price>

      Examples:
        | issue price | price |
        | 19.00       | 19.50 |
        | 20.25       | 20.25 |
        | 21.00       | 20.50 |

  @sentence-5
  Rule: In a Halt Auction, such a tie goes to the price nearest the Final Last Sale Eligible Trade

    Scenario Outline: Every price from 9.80 to 10.20 ties after a <halt>, and the last sale is <last sale>
      Given the last sale is <last sale>
      When a <halt> begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 9.80  |
      And the auction period ends
      Then the Halt Auction trades 500 shares at <price>

      Examples:
        | halt                | last sale | price |
        | Regulatory Halt     | 9.70      | 9.80  |
        | Regulatory Halt     | 10.05     | 10.05 |
        | Regulatory Halt     | 10.30     | 10.20 |
        | Non-Regulatory Halt | 10.05     | 10.05 |

    Scenario: After a Trading Pause the last sale decides, not the Price Band or the NBBO midpoint
      Given the last sale is 10.40
      And the NBBO is 10.44 by 10.50
      And the Price Bands are 9.50 to 10.50
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.60 |
        | Offer | sell | 500    | 10.30 |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 10.40

    @finding-bzx-prices-tried
    Scenario: A last sale half way between two cents gives the lower, and the midpoint is not tried
      Given the NBBO is 10.00 by 10.01
      And the last sale is 10.005
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 9.80  |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 10.00

    @finding-bzx-prices-tried @finding-price-increments
    Scenario: Below $1.00 the prices tried are a hundredth of a cent apart
      Given the last sale is 0.5025
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 0.51  |
        | Offer | sell | 500    | 0.50  |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 0.5025

  @sentence-6
  Rule: The price of the IPO Auction is the BZX Official IPO Opening Price

    Scenario: The official price is the auction's 21.00, not the issue price
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 21.00 |
        | Offer | sell | 500    | 21.00 |
      And the auction period ends
      Then the IPO Auction trades 500 shares at 21.00
      And the official IPO opening price is 21.00 under 11.23(d)(2)(E)

    Scenario: A Halt Auction with the same orders sets no official price
      Given the last sale is 20.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 21.00 |
        | Offer | sell | 500    | 21.00 |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 21.00
      And no official price is set

    @finding-bzx-ipo-without-a-trade
    Scenario: An IPO Auction in which nothing trades sets none either
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.99 |
        | Offer | sell | 500    | 21.00 |
      And the auction period ends
      Then the security opens without a price
      And no official price is set
