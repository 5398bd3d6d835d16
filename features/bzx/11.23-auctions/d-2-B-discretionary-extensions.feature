@BZX-11.23.d.2.B
Feature: BZX 11.23(d)(2)(B) Which auctions the Exchange may choose to delay
  The Exchange may lengthen the Quote-Only Period of an IPO, or of a Non-Regulatory Halt,
  on four grounds, each of which has its own paragraph. None of them governs a Regulatory Halt,
  which is extended under 11.23(d)(2)(C) or not at all.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1 @finding-bzx-may-be-extended
  Rule: The Quote-Only Period of an IPO Auction may be extended

    @finding-bzx-quote-only-length
    Scenario: One IPO is delayed on each of the four grounds in turn
      The underwriter asks first, and then the systems fail. At 10:25:00 Market has too few sellers.
      Dear supplies them ten seconds before the next attempt, which moves the price from 20.00 to 22.00.

      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And the underwriter asks for an extension
      Then the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(ii)
      When the Exchange has a systems issue
      Then the Quote-Only Period is extended to 10:25:00 under 11.23(d)(2)(B)(iv)
      When these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 500    |       | market |
        | Cheap  | sell | 300    | 19.00 |        |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:30:00 under 11.23(d)(2)(B)(i)
      When this order arrives:
        | order | side | shares | limit | time     |
        | Dear  | sell | 200    | 22.00 | 10:29:50 |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:35:00 under 11.23(d)(2)(B)(iii)
      When the auction period ends
      Then at 10:35:00, the IPO Auction trades 500 shares at 22.00

  @sentence-1 @finding-bzx-may-be-extended
  Rule: The Quote-Only Period after a Non-Regulatory Halt may be extended

    @finding-bzx-quote-only-length
    Scenario: A Non-Regulatory Halt is extended twice, with no collars and no early auction
      Late fills the gap at 10:11:00. After a Regulatory Halt the auction would follow within a second.

      Given the last sale is 10.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   | time     |
        | Market | buy  | 500    |       | market | 10:01:00 |
        | Offer  | sell | 300    | 10.20 |        | 10:01:00 |
        | Late   | sell | 200    | 10.20 |        | 10:11:00 |
      And the time reaches 10:15:00
      Then the halt unfolds as follows:
        | time     | collars | Indicative Price | what happened                 |
        | 10:00:00 | none    | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | none    | 10.20            | extended to 10:10:00          |
        | 10:10:00 | none    | 10.20            | extended to 10:15:00          |
        | 10:15:00 | none    | 10.20            | 500 shares trade at 10.20     |

  @sentence-1
  Rule: These grounds do not govern a Regulatory Halt

    Scenario Outline: A late move of 50 cents <extends or not> the auction after a <halt>
      The Indicative Price goes from 4.80 to 5.30 ten seconds before the auction, which is more than 10%.
      The Regulatory Halt's collars are 4.80 and 5.30, so they give no ground for delay either.

      Given the last sale is 5.05
      When a <halt> begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 4.80  |
        | Offer | sell | 500    | 4.80  |
      And the time reaches 10:04:50
      And the User changes Bid to a limit of 5.30
      And the User changes Offer to a limit of 5.30
      And the auction period ends
      Then at 10:05:00, <outcome>

      Examples:
        | halt            | extends or not | outcome                                    |
        | Regulatory Halt | does not delay | the Halt Auction trades 500 shares at 5.30 |

      @finding-bzx-may-be-extended @finding-bzx-quote-only-length
      Examples: The same book where the grounds do govern
        | halt                | extends or not | outcome                                       |
        | Non-Regulatory Halt | delays         | the Quote-Only Period is extended to 10:10:00 |

    Scenario Outline: A Regulatory Halt is not extended when <ground>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And <ground>
      Then that request is refused
      When the time reaches 10:05:00
      Then the Quote-Only Period is not extended
      And at 10:05:00, the security opens without a price

      Examples:
        | ground                                |
        | the underwriter asks for an extension |
        | the Exchange has a systems issue      |

    Scenario Outline: Unmatched market orders extend a Regulatory Halt under <paragraph> <when> the amendment
      Given the rules as they stood <when> the amendment "halt-auction-collars"
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 500    |       | market |
        | Offer  | sell | 300    | 10.00 |        |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:10:00 under <paragraph>

      @finding-bzx-earlier-regulatory-halts
      Examples: Inferred from the brackets, which do not show the earlier heading
        | when   | paragraph         |
        | before | 11.23(d)(2)(B)(i) |

      Examples:
        | when  | paragraph      |
        | after | 11.23(d)(2)(C) |
