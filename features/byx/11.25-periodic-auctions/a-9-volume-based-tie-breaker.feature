@BYX-11.25.a.9
Feature: BYX 11.25(a)(9) The Volume Based Tie Breaker
  The tie breaker stands for the current market price. It centres the collar and settles ties. It is the
  midpoint of the NBBO if that quote can be trusted, and otherwise the last sale.

  Background:
    Given it is 10:00:00 on BYX

  @sentence-1
  Rule: With a Valid NBBO, the tie breaker is its midpoint

    Scenario Outline: The NBBO is 10.00 by <offer>, and the last sale is passed over
      Given the last sale is 10.01
      And the NBBO is 10.00 by <offer>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.10 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the Volume Based Tie Breaker is <midpoint>
      And the auction trades 100 shares at <midpoint>

      Examples:
        | offer | midpoint |
        | 10.10 | 10.05    |
        | 10.05 | 10.025   |

  @sentence-2
  Rule: A Valid NBBO has both a bid and an offer

    Scenario Outline: The NBBO is <bid> by <offer>
      Given the last sale is 10.08
      And the NBBO is <bid> by <offer>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.10 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <tie breaker>

      Examples:
        | bid   | offer | tie breaker |
        | 10.00 | 10.10 | 10.05       |
        | 10.00 | none  | 10.08       |
        | none  | 10.10 | 10.08       |
        | none  | none  | 10.08       |

  @sentence-2
  Rule: A Valid NBBO is not crossed

    Scenario Outline: The NBBO is <state>, at <bid> by <offer>
      Given the last sale is 10.08
      When the NBBO becomes <bid> by <offer>
      Then the Volume Based Tie Breaker is <tie breaker>

      Examples:
        | state   | bid   | offer | tie breaker |
        | normal  | 10.04 | 10.06 | 10.05       |
        | crossed | 10.06 | 10.05 | 10.08       |

      @finding-locked-nbbo-is-valid
      Examples: Locked
        | state  | bid   | offer | tie breaker |
        | locked | 10.05 | 10.05 | 10.05       |

  @sentence-2
  Rule: The midpoint of a Valid NBBO is nearer to each quote than the Maximum Percentage

    Scenario Outline: The midpoint is <distance> above the bid, and the Maximum Percentage is 2%
      Measured against the higher price, the distance to the offer is always the smaller percentage. So the bid
      decides.

      Given the Exchange sets the Maximum Percentage to 2%
      And the last sale is 10.08
      And the NBBO is 10.00 by <offer>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.30 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <tie breaker>

      Examples: Valid
        | offer | distance | tie breaker |
        | 10.38 | 1.9%     | 10.19       |

      @finding-percentage-of-each-quote
      Examples: On the threshold, and so not valid
        | offer | distance | tie breaker |
        | 10.40 | 2%       | 10.08       |

      Examples: Beyond it
        | offer | distance | tie breaker |
        | 10.42 | 2.1%     | 10.08       |

  @sentence-3
  Rule: The Exchange chooses the Maximum Percentage
    No test can show that a circular was published in good time. These examples show only the figures assumed
    when none is set, and that the Exchange can set another.

    @finding-maximum-percentage
    Scenario Outline: With <maximum> assumed, an NBBO of <bid> by <offer> is <verdict>
      Given the last sale is 30.00
      When the NBBO becomes <bid> by <offer>
      Then the Volume Based Tie Breaker is <tie breaker>

      Examples: Just inside and exactly on each percentage
        | maximum | bid    | offer  | verdict   | tie breaker |
        | 5%      | 20.00  | 21.98  | valid     | 20.99       |
        | 5%      | 20.00  | 22.00  | not valid | 30.00       |
        | 2.5%    | 40.00  | 41.98  | valid     | 40.99       |
        | 2.5%    | 40.00  | 42.00  | not valid | 30.00       |
        | 1.5%    | 100.00 | 102.98 | valid     | 101.49      |
        | 1.5%    | 100.00 | 103.00 | not valid | 30.00       |

      Examples: A two-dollar spread on either side of $25.00 and $50.00
        | maximum | bid   | offer | verdict   | tie breaker |
        | 5%      | 24.00 | 26.00 | valid     | 25.00       |
        | 2.5%    | 24.01 | 26.01 | not valid | 30.00       |
        | 2.5%    | 49.00 | 51.00 | valid     | 50.00       |
        | 1.5%    | 49.01 | 51.01 | not valid | 30.00       |

    Scenario Outline: A figure of <maximum> makes an NBBO of 10.00 by 10.50 <verdict>
      The midpoint is 2.5% above the bid.

      Given the Exchange sets the Maximum Percentage to <maximum>
      And the last sale is 10.08
      When the NBBO becomes 10.00 by 10.50
      Then the Volume Based Tie Breaker is <tie breaker>

      Examples:
        | maximum | verdict   | tie breaker |
        | 3%      | valid     | 10.25       |
        | 2%      | not valid | 10.08       |

  @sentence-4
  Rule: Without a Valid NBBO, the tie breaker is the consolidated last sale

    Scenario: The latest sale is used, not an earlier one or the previous close
      Given the previous close is 10.00
      And the NBBO is 8.00 by 12.00
      And the last sale is 10.20
      And the last sale is 10.30
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.50 | auction only |
        | Offer | sell | 100    | 9.50  | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.30

    @finding-own-trades-as-last-sale
    Scenario Outline: A trade of <shares> shares on the Exchange itself <counts or not>
      Given the last sale is 10.20
      When these orders arrive:
        | order  | side | shares   | limit | type          |
        | Buyer  | buy  | <shares> | 10.30 | non-displayed |
        | Seller | sell | <shares> | 10.30 | non-displayed |
      Then the Volume Based Tie Breaker is <tie breaker>

      Examples:
        | shares | counts or not         | tie breaker |
        | 99     | is too small to count | 10.20       |
        | 100    | becomes the last sale | 10.30       |

    @finding-own-trades-as-last-sale
    Scenario: An auction's own trade becomes the last sale
      Given the last sale is 10.20
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.30 | auction only |
        | Offer | sell | 100    | 10.30 | auction only |
      And the auction period ends
      Then the Volume Based Tie Breaker is 10.30

    @finding-previous-close-as-tie-breaker
    Scenario: Before the first sale of the day, the previous close stands in
      Given the previous close is 10.40
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.50 | auction only |
        | Offer | sell | 100    | 9.50  | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.40
