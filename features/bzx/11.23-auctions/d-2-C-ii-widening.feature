@BZX-11.23.d.2.C.ii
Feature: BZX 11.23(d)(2)(C)(ii) Widening the collars at each extension
  Each extension moves one collar outward, on the side where the pressure is. The step is 5%,
  or 15 cents for a low-priced security, and it is the same at every extension of the halt.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1 @finding-bzx-widening-step
  Rule: Upward pressure raises the upper collar by 5% as the Initial Extension Period begins

    Scenario: A price above the upper collar raises it by 5% of 20.00, and the lower collar stays
      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 21.50 |
        | Offer | sell | 500    | 21.50 |
      And the time reaches 10:04:59.999
      Then the Halt Auction Collars are 19.00 to 21.00
      When the time reaches 10:05:00
      Then the Halt Auction Collars are 19.00 to 22.00
      And the Halt Auction Reference Price is 20.00

    @finding-bzx-impermissible-price
    Scenario: Unmatched market orders to buy raise it, though the price is inside the collars
      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 500    |       | market |
        | Offer  | sell | 300    | 20.00 |        |
      And the auction period ends
      Then the Halt Auction Collars are 19.00 to 22.00

    Scenario: A pause at the Lower Price Band is widened upward if that is where the price has gone
      The step is 5% of the Lower Price Band, which is the Halt Auction Reference Price.

      Given the Price Bands are 20.00 to 24.00
      When a Trading Pause begins at the Lower Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 24.50 |
        | Offer | sell | 500    | 24.50 |
      And the auction period ends
      Then the Halt Auction Collars are 19.00 to 25.00

    Scenario: The wider collar is published as the extension begins
      When the last sale is 20.00
      And a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the collars are set at 19.00 to 21.00 under 11.23(d)(2)(C)(i)(B)
      When this order arrives:
        | order | side | shares | limit | type   |
        | Buyer | buy  | 100    |       | market |
      And the auction period ends
      Then at 10:05:00, the collars are set at 19.00 to 22.00 under 11.23(d)(2)(C)(ii)

  @sentence-1 @finding-bzx-widening-step
  Rule: Downward pressure lowers the lower collar by 5% as the Initial Extension Period begins

    Scenario: A price below the lower collar lowers it from 19.00, and the upper collar stays
      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 18.50 |
        | Offer | sell | 500    | 18.50 |
      And the auction period ends
      Then the Halt Auction Collars are 18.00 to 21.00

    @finding-bzx-impermissible-price
    Scenario: Unmatched market orders to sell lower it, though the price is inside the collars
      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | sell | 500    |       | market |
        | Bid    | buy  | 300    | 20.00 |        |
      And the auction period ends
      Then the Halt Auction Collars are 18.00 to 21.00

  @sentence-1 @finding-bzx-widening-step
  Rule: The 5% step is rounded to the nearest minimum price variation

    Scenario Outline: A step of <unrounded> is rounded to <step> under pressure to <side>
      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are <first collars>
      When this order arrives:
        | order  | side   | shares | type   |
        | Market | <side> | 500    | market |
      And the auction period ends
      Then the Halt Auction Collars are <widened collars>

      Examples:
        | last sale | unrounded | step | side | first collars | widened collars |
        | 10.49     | 0.5245    | 0.52 | buy  | 9.97 to 11.01 | 9.97 to 11.53   |
        | 10.50     | 0.525     | 0.53 | buy  | 9.98 to 11.03 | 9.98 to 11.56   |
        | 10.50     | 0.525     | 0.53 | sell | 9.98 to 11.03 | 9.45 to 11.03   |
        | 10.51     | 0.5255    | 0.53 | sell | 9.98 to 11.04 | 9.45 to 11.04   |

  @sentence-2
  Rule: With a Halt Auction Reference Price of $3.00 or less, the step is 15 cents

    Scenario Outline: Pressure to <side> after a last sale of <last sale>
      The Halt Auction Reference Price chooses the method, even where the collar itself is above 3.00.

      Given the last sale is <last sale>
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are <first collars>
      When this order arrives:
        | order  | side   | shares | type   |
        | Market | <side> | 500    | market |
      And the auction period ends
      Then the Halt Auction Collars are <widened collars>

      Examples: At 3.00 or less
        | last sale | side | first collars    | widened collars  |
        | 2.80      | buy  | 2.65 to 2.95     | 2.65 to 3.10     |
        | 2.80      | sell | 2.65 to 2.95     | 2.50 to 2.95     |
        | 3.00      | buy  | 2.85 to 3.15     | 2.85 to 3.30     |
        | 0.5025    | sell | 0.3525 to 0.6525 | 0.2025 to 0.6525 |

      @finding-bzx-widening-step
      Examples: Above 3.00, where 5% takes over
        | last sale | side | first collars | widened collars |
        | 3.01      | buy  | 2.86 to 3.16  | 2.86 to 3.31    |
        | 3.20      | buy  | 3.04 to 3.36  | 3.04 to 3.52    |

    @finding-bzx-fifteen-cent-step
    Scenario: A 15-cent step that carries the collar past $1.00 is not rounded
      Given the last sale is 0.805
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then the Halt Auction Collars are 0.655 to 0.955
      When this order arrives:
        | order  | side | shares | type   |
        | Market | buy  | 500    | market |
      And the auction period ends
      Then the Halt Auction Collars are 0.655 to 1.105

    @finding-bzx-lowest-collar @finding-bzx-attempts
    Scenario: The lower collar stops at the lowest price there is
      Given the last sale is 0.40
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 0.05  |
        | Offer | sell | 500    | 0.05  |
      And the time reaches 10:15:00
      Then the halt unfolds as follows:
        | time     | collars        | Indicative Price | what happened                 |
        | 10:00:00 | 0.25 to 0.55   | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 0.10 to 0.55   | 0.05             | extended to 10:10:00          |
        | 10:10:00 | 0.0001 to 0.55 | 0.05             | extended to 10:15:00          |
        | 10:10:01 | 0.0001 to 0.55 | 0.05             | 500 shares trade at 0.05      |

  @sentence-3 @finding-bzx-attempts
  Rule: Each Additional Extension Period widens the collar by the same amount as the first

    @finding-bzx-widening-step @finding-bzx-collar-rounding
    Scenario: A rising price takes three steps of 53 cents
      The step is 5% of 10.50, rounded. It does not grow as the collar does.

      Given the Price Bands are 9.50 to 10.50
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 12.50 |
        | Offer | sell | 500    | 12.50 |
      And the time reaches 10:20:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.50 to 11.03 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.50 to 11.56 | 12.50            | extended to 10:10:00          |
        | 10:10:00 | 9.50 to 12.09 | 12.50            | extended to 10:15:00          |
        | 10:15:00 | 9.50 to 12.62 | 12.50            | extended to 10:20:00          |
        | 10:15:01 | 9.50 to 12.62 | 12.50            | 500 shares trade at 12.50     |

    @finding-bzx-widening-step
    Scenario: A falling price takes steps of 1.00, even once the collar is far below its start
      Given the Price Bands are 20.00 to 22.00
      When a Trading Pause begins at the Lower Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 16.00 |
        | Offer | sell | 500    | 16.00 |
      And the time reaches 10:20:00
      Then the halt unfolds as follows:
        | time     | collars        | Indicative Price | what happened                 |
        | 10:00:00 | 19.00 to 22.00 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 18.00 to 22.00 | 16.00            | extended to 10:10:00          |
        | 10:10:00 | 17.00 to 22.00 | 16.00            | extended to 10:15:00          |
        | 10:15:00 | 16.00 to 22.00 | 16.00            | extended to 10:20:00          |
        | 10:15:01 | 16.00 to 22.00 | 16.00            | 500 shares trade at 16.00     |

    Scenario: A low-priced security keeps its 15-cent step after the collar passes 3.00
      Given the last sale is 3.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 3.40  |
        | Offer | sell | 500    | 3.40  |
      And the time reaches 10:15:00
      Then the halt unfolds as follows:
        | time     | collars      | Indicative Price | what happened                 |
        | 10:00:00 | 2.85 to 3.15 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 2.85 to 3.30 | 3.40             | extended to 10:10:00          |
        | 10:10:00 | 2.85 to 3.45 | 3.40             | extended to 10:15:00          |
        | 10:10:01 | 2.85 to 3.45 | 3.40             | 500 shares trade at 3.40      |

  @sentence-3 @finding-bzx-widening-step @finding-bzx-attempts
  Rule: Each further widening follows the pressure of its own moment

    Scenario: When the pressure changes sides the other collar moves, and the first stays wide
      Buyers give way at 10:07:00: Eager leaves, and Offer drops its price to meet Bargain.

      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order   | side | shares | limit |
        | Eager   | buy  | 500    | 23.00 |
        | Bargain | buy  | 500    | 17.50 |
        | Offer   | sell | 500    | 23.00 |
      And the time reaches 10:07:00
      And the User cancels Eager
      And the User changes Offer to a limit of 17.50
      And the time reaches 10:20:00
      Then the halt unfolds as follows:
        | time     | collars        | Indicative Price | what happened                 |
        | 10:00:00 | 19.00 to 21.00 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 19.00 to 22.00 | 23.00            | extended to 10:10:00          |
        | 10:10:00 | 18.00 to 22.00 | 17.50            | extended to 10:15:00          |
        | 10:15:00 | 17.00 to 22.00 | 17.50            | extended to 10:20:00          |
        | 10:15:01 | 17.00 to 22.00 | 17.50            | 500 shares trade at 17.50     |

    @finding-bzx-impermissible-price
    Scenario: Market sellers push the lower collar down, then a market buyer pushes the upper one up
      Buyer takes all of Seller's shares and still wants 300, until Offer comes.

      Given the last sale is 20.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   | time         |
        | Seller | sell | 200    |       | market | 10:01:00     |
        | Buyer  | buy  | 500    |       | market | 10:07:00     |
        | Offer  | sell | 300    | 21.50 |        | 10:12:00.500 |
      And the time reaches 10:15:00
      Then the halt unfolds as follows:
        | time     | collars        | Indicative Price | what happened                 |
        | 10:00:00 | 19.00 to 21.00 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 18.00 to 21.00 | none             | extended to 10:10:00          |
        | 10:10:00 | 18.00 to 22.00 | 20.00            | extended to 10:15:00          |
        | 10:12:01 | 18.00 to 22.00 | 21.50            | 500 shares trade at 21.50     |
