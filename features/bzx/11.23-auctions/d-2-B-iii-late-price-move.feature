@BZX-11.23.d.2.B.iii @finding-bzx-may-be-extended @finding-bzx-quote-only-length
Feature: BZX 11.23(d)(2)(B)(iii) Delay for a late move in the Indicative Price
  An IPO Auction, or the auction after a Non-Regulatory Halt, may be put off if its price
  jumps in the last fifteen seconds. The jump must reach both 10% and 50 cents,
  so the percentage decides above $5.00 and the 50 cents below.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1 @finding-bzx-late-move
  Rule: Where 10% is more than 50 cents, a move of 10% is a ground for extension

    Scenario Outline: An IPO's Indicative Price rises from 20.00 to <price>
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 23.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:14:50
      And the User changes Offer to a limit of <price>
      And the auction period ends
      Then at 10:15:00, <outcome>

      Examples:
        | price | outcome                                                                 |
        | 21.99 | the IPO Auction trades 500 shares at 21.99                              |
        | 22.00 | the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(iii) |
        | 22.01 | the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(iii) |

    Scenario Outline: After a Non-Regulatory Halt the Indicative Price falls from 11.00 to <price>
      The 10% is taken of 11.00, the price from which it moved, and so is 1.10.

      Given the last sale is 10.00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.00 |
        | Offer | sell | 500    | 11.00 |
      And the time reaches 10:04:50
      And the User changes Offer to a limit of <price>
      And the User changes Bid to a limit of <price>
      And the auction period ends
      Then at 10:05:00, <outcome>

      Examples:
        | price | outcome                                       |
        | 9.91  | the Halt Auction trades 500 shares at 9.91    |
        | 9.90  | the Quote-Only Period is extended to 10:10:00 |
        | 9.89  | the Quote-Only Period is extended to 10:10:00 |

  @sentence-1 @finding-bzx-late-move
  Rule: Where 50 cents is more than 10%, a move of 50 cents is a ground for extension

    Scenario Outline: An IPO's Indicative Price rises from 3.80 to <price>
      Each of these moves is well over 10%, which is 38 cents.

      Given an IPO is pending with an issue price of 4.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 3.80  |
        | Offer | sell | 500    | 3.80  |
      And the time reaches 10:14:50
      And the User changes Bid to a limit of <price>
      And the User changes Offer to a limit of <price>
      And the auction period ends
      Then at 10:15:00, <outcome>

      Examples:
        | price | outcome                                       |
        | 4.29  | the IPO Auction trades 500 shares at 4.29     |
        | 4.30  | the Quote-Only Period is extended to 10:20:00 |
        | 4.31  | the Quote-Only Period is extended to 10:20:00 |

  @sentence-1 @finding-bzx-late-move
  Rule: Only a move in the last fifteen seconds before the auction counts

    Scenario Outline: The Indicative Price moves 10% at <time>, for an auction due at 10:15:00
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 23.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches <time>
      And the User changes Offer to a limit of 22.00
      And the auction period ends
      Then at 10:15:00, <outcome>

      Examples:
        | time         | outcome                                       |
        | 10:14:44.999 | the IPO Auction trades 500 shares at 22.00    |
        | 10:14:45     | the Quote-Only Period is extended to 10:20:00 |
        | 10:14:45.001 | the Quote-Only Period is extended to 10:20:00 |

    Scenario Outline: The price moves to <first> and then to <second> within the fifteen seconds
      Only the two ends are compared: small steps add up, and a move that is undone counts for nothing.

      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 23.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:14:48
      And the User changes Offer to a limit of <first>
      And the time reaches 10:14:56
      And the User changes Offer to a limit of <second>
      And the auction period ends
      Then at 10:15:00, <outcome>

      Examples:
        | first | second | outcome                                       |
        | 21.00 | 22.00  | the Quote-Only Period is extended to 10:20:00 |
        | 23.00 | 20.00  | the IPO Auction trades 500 shares at 20.00    |

    Scenario: A price that first appears in the last fifteen seconds has not moved
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit | time     |
        | Bid   | buy  | 500    | 23.00 | 10:01:00 |
        | Offer | sell | 500    | 22.00 | 10:14:50 |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the IPO Auction trades 500 shares at 22.00

    Scenario: A price that vanishes in the last fifteen seconds has not moved either
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:14:50
      And the User cancels Offer
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the security opens without a price

    Scenario: After an extension the fifteen seconds are counted back from the new end
      The move at 10:14:50 is five minutes old when the auction falls due.

      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 23.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:14:50
      And the User changes Offer to a limit of 22.00
      And the underwriter asks for an extension
      And the time reaches 10:20:00
      Then the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(ii)
      And at 10:20:00, the IPO Auction trades 500 shares at 22.00

  @sentence-1
  Rule: The Exchange need not extend for a late move

    Scenario Outline: A late move of 10% with discretionary extensions <setting>
      Given the Exchange sets discretionary extensions to <setting>
      And an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 23.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:14:50
      And the User changes Offer to a limit of 22.00
      And the auction period ends
      Then at 10:15:00, <outcome>

      Examples:
        | setting | outcome                                       |
        | on      | the Quote-Only Period is extended to 10:20:00 |
        | off     | the IPO Auction trades 500 shares at 22.00    |
