@BYX-11.25.a.1
Feature: BYX 11.25(a)(1) The prices at which a Periodic Auction may trade
  An auction trades only inside the Collar Price Range. Three things limit it: a percentage range around the
  market, the national best bid and offer (NBBO), and the Limit Up-Limit Down Price Bands.

  Background:
    Given it is 10:00:00 on BYX

  @sentence-1 @finding-protected-nbbo
  Rule: Where the NBBO is narrower than the Midpoint Collar Price Range, the NBBO is the collar

    @finding-midpoint-collar-misnamed
    Scenario Outline: With an NBBO of 10.00 by 10.04, two orders meet at <limit>
      Ten per cent either side of the midpoint would allow 9.018 to 11.022.

      Given the NBBO is 10.00 by 10.04
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 100    | <limit> | auction only |
        | Offer | sell | 100    | <limit> | auction only |
      Then the Collar Price Range is 10.00 to 10.04
      When the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 9.99  | nothing trades                         |
        | 10.00 | the auction trades 100 shares at 10.00 |
        | 10.04 | the auction trades 100 shares at 10.04 |
        | 10.05 | nothing trades                         |

    @finding-own-quote-in-nbbo
    Scenario: The Exchange's own displayed bid is part of the NBBO and narrows the collar
      Given the NBBO is 10.00 by 10.04
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Shown | buy  | 100    | 10.02 | displayed    |
        | Bid   | buy  | 200    | 10.01 | auction only |
        | Offer | sell | 200    | 10.01 | auction only |
      Then the Collar Price Range is 10.02 to 10.04
      And no auction starts

  @sentence-1
  Rule: Where the Midpoint Collar Price Range is narrower than the NBBO, that range is the collar

    @finding-collar-cites-itself
    Scenario Outline: With an NBBO of 8.00 by 12.00, two orders meet at <limit>
      So wide an NBBO is not valid, and the range is 10% either side of the last sale.

      Given the NBBO is 8.00 by 12.00
      And the last sale is 10.00
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 100    | <limit> | auction only |
        | Offer | sell | 100    | <limit> | auction only |
      Then the Collar Price Range is 9.00 to 11.00
      When the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 8.99  | nothing trades                         |
        | 9.00  | the auction trades 100 shares at 9.00  |
        | 11.00 | the auction trades 100 shares at 11.00 |
        | 11.01 | nothing trades                         |

    @finding-collar-is-an-overlap
    Scenario Outline: A collar that ends between two cents is not rounded, and two orders meet at <limit>
      Given the NBBO is 8.00 by 12.00
      And the last sale is 10.05
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 100    | <limit> | auction only |
        | Offer | sell | 100    | <limit> | auction only |
      Then the Collar Price Range is 9.045 to 11.055
      When the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | limit | outcome                                |
        | 9.04  | nothing trades                         |
        | 9.05  | the auction trades 100 shares at 9.05  |
        | 11.05 | the auction trades 100 shares at 11.05 |
        | 11.06 | nothing trades                         |

  @sentence-1 @finding-collar-is-an-overlap
  Rule: The tighter limit is chosen at each end, so the collar is what the two ranges share

    Scenario Outline: A range of 9.00 to 11.00 meets an NBBO of <bid> by <offer>
      None of these is a Valid NBBO, so the range is 10% either side of the last sale.

      Given the last sale is 10.00
      When the NBBO becomes <bid> by <offer>
      Then the Collar Price Range is <collar>

      Examples:
        | bid  | offer | collar        |
        | 9.50 | 12.00 | 9.50 to 11.00 |
        | 8.00 | 10.50 | 9.00 to 10.50 |
        | 9.50 | none  | 9.50 to 11.00 |
        | none | 10.50 | 9.00 to 10.50 |
        | none | none  | 9.00 to 11.00 |

    Scenario: Ranges that touch leave one price
      Given the last sale is 10.00
      And the NBBO is 11.00 by 13.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 13.00 | auction only |
        | Offer | sell | 100    | 9.00  | auction only |
      Then the Collar Price Range is 11.00 to 11.00
      When the auction period ends
      Then the auction trades 100 shares at 11.00

    Scenario: Ranges that miss each other leave no price
      Given the last sale is 10.00
      And the NBBO is 11.01 by 13.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 13.00 | auction only |
        | Offer | sell | 100    | 9.00  | auction only |
      Then there is no Collar Price Range
      And no auction starts

  @sentence-2
  Rule: The collar goes no higher than the Upper Price Band

    Scenario Outline: The Upper Price Band is <band> and the best offer is 10.10
      The auction can trade 300 shares if the collar reaches 10.10, and otherwise 100.

      Given the NBBO is 10.00 by 10.10
      And the Price Bands are 9.00 to <band>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.10 | auction only |
        | Near  | sell | 100    | 10.09 | auction only |
        | Far   | sell | 200    | 10.10 | auction only |
      And the auction period ends
      Then the Collar Price Range is 10.00 to <top>
      And the auction trades <shares> shares at <top>

      Examples:
        | band  | top   | shares |
        | 10.09 | 10.09 | 100    |
        | 10.10 | 10.10 | 300    |
        | 10.11 | 10.10 | 300    |

  @sentence-2
  Rule: The collar goes no lower than the Lower Price Band

    Scenario Outline: The Lower Price Band is <band> and the best bid is 10.00
      The auction can trade 300 shares if the collar reaches 10.00, and otherwise 100.

      Given the NBBO is 10.00 by 10.10
      And the Price Bands are <band> to 11.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Offer | sell | 300    | 10.00 | auction only |
        | Near  | buy  | 100    | 10.01 | auction only |
        | Far   | buy  | 200    | 10.00 | auction only |
      And the auction period ends
      Then the Collar Price Range is <bottom> to 10.10
      And the auction trades <shares> shares at <bottom>

      Examples:
        | band  | bottom | shares |
        | 9.99  | 10.00  | 300    |
        | 10.00 | 10.00  | 300    |
        | 10.01 | 10.01  | 100    |

    Scenario: With both Price Bands at one price, the auction can trade only there
      Given the NBBO is 10.00 by 10.10
      And the Price Bands are 10.08 to 10.08
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.10 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the Collar Price Range is 10.08 to 10.08
      And the auction trades 100 shares at 10.08

    @finding-collar-is-an-overlap
    Scenario: A Lower Price Band above the whole NBBO leaves no price
      Given the NBBO is 10.00 by 10.10
      And the Price Bands are 10.11 to 11.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.20 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      Then there is no Collar Price Range
      And no auction starts
