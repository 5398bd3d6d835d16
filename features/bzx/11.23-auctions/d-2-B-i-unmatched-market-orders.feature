@BZX-11.23.d.2.B.i
Feature: BZX 11.23(d)(2)(B)(i) Delay for unmatched market orders
  An IPO Auction, or the auction after a Non-Regulatory Halt, may be put off
  while market orders cannot all be filled. The test is made when the auction is due.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1 @finding-bzx-may-be-extended @finding-bzx-quote-only-length
  Rule: Market orders that the other side cannot fill are a ground for extension

    Scenario Outline: In an IPO, a market order to buy <shares> shares meets sellers of 500
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares   | limit | type   |
        | Market | buy  | <shares> |       | market |
        | Offer  | sell | 500      | 20.00 |        |
      And the auction period ends
      Then at 10:15:00, <outcome>

      Examples:
        | shares | outcome                                                               |
        | 499    | the IPO Auction trades 499 shares at 20.00                            |
        | 500    | the IPO Auction trades 500 shares at 20.00                            |
        | 501    | the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(i) |

    Scenario Outline: After a Non-Regulatory Halt, a market order to sell <shares> shares meets buyers of 500
      Given the last sale is 10.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares   | limit | type   |
        | Market | sell | <shares> |       | market |
        | Bid    | buy  | 500      | 10.00 |        |
      And the auction period ends
      Then at 10:05:00, <outcome>

      Examples:
        | shares | outcome                                                               |
        | 499    | the Halt Auction trades 499 shares at 10.00                           |
        | 500    | the Halt Auction trades 500 shares at 10.00                           |
        | 501    | the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(B)(i) |

    Scenario: An unmatched limit order is no ground
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 900    | 21.00 |
        | Offer | sell | 500    | 20.00 |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the IPO Auction trades 500 shares at 20.00

    Scenario: A market order cut down to size before the auction is due is no ground
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 900    |       | market |
        | Offer  | sell | 500    | 20.00 |        |
      And the time reaches 10:14:59
      And the User changes Market to 500 shares
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the IPO Auction trades 500 shares at 20.00

    @finding-bzx-impermissible-price @finding-bzx-collar-price-range @finding-bzx-left-after-auction
    Scenario: A market order counts as matched even if part of it could be filled only outside the range
      The Collar Price Range ends at 22.00, so Dear cannot trade. Its 300 shares still count as a match.

      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 500    |       | market |
        | Cheap  | sell | 200    | 21.00 |        |
        | Dear   | sell | 300    | 23.00 |        |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the IPO Auction trades 200 shares at 21.00
      And 300 shares of Market are cancelled

  @sentence-1 @finding-bzx-may-be-extended
  Rule: The Exchange need not extend for unmatched market orders

    @finding-bzx-left-after-auction
    Scenario: An Exchange that declines to extend fills what it can and cancels the rest
      Given the Exchange sets discretionary extensions to off
      And an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 900    |       | market |
        | Offer  | sell | 500    | 20.00 |        |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the IPO Auction trades 500 shares at 20.00
      And 400 shares of Market are cancelled

    Scenario: An Exchange that chooses to extend leaves the same orders waiting
      Given the Exchange sets discretionary extensions to on
      And an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 900    |       | market |
        | Offer  | sell | 500    | 20.00 |        |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:20:00
      And nothing trades
      And no shares are cancelled
