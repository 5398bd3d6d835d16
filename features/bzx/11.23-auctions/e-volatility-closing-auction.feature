@BZX-11.23.e
Feature: BZX 11.23(e) When a halted security closes by Volatility Closing Auction
  A security under a Regulatory Halt in the last ten minutes of the day does not re-open.
  It has one auction at 16:00, in place of both the Halt Auction and the ordinary Closing Auction.
  The ordinary Closing Auction is outside this specification.

  Background:
    Given it is 15:30:00 on BZX
    And the last sale is 10.00
    And the Price Bands are 9.00 to 10.00

  @sentence-1
  Rule: A security halted between 15:50 and 16:00 has no Halt Auction

    Scenario Outline: A Trading Pause begins at <time>
      Given the time reaches <time>
      When a Trading Pause begins at the Upper Price Band
      Then at <time>, <outcome>

      Examples:
        | time         | outcome                                                             |
        | 15:49:59.999 | a Halt Auction starts, due at 15:54:59.999                          |
        | 15:50:00     | a Volatility Closing Auction starts, due at 16:00:00 under 11.23(e) |
        | 15:50:00.001 | a Volatility Closing Auction starts, due at 16:00:00 under 11.23(e) |
        | 15:59:59.999 | a Volatility Closing Auction starts, due at 16:00:00 under 11.23(e) |

    Scenario: Five minutes pass after a pause at 15:52, and orders that match do not trade
      Given the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 15:59:59.999
      Then nothing trades
      And the security does not open

    @finding-bzx-halts-that-convert
    Scenario: A halt for news at 15:52 needs no call to quote, and a later call changes nothing
      Given the time reaches 15:52:00
      When a Regulatory Halt begins
      Then a Volatility Closing Auction starts, due at 16:00:00
      And the Halt Auction Collars are 9.50 to 10.50
      When the time reaches 15:53:00
      And the Quote-Only Period begins
      And the time reaches 15:59:59
      Then no auction starts
      And the security does not open

    @finding-bzx-halts-that-convert
    Scenario: A halt for news at 16:00 is too late, and ends in an ordinary Halt Auction
      Given the time reaches 16:00:00
      When a Regulatory Halt begins
      Then no auction starts
      When the Quote-Only Period begins
      Then a Halt Auction starts, due at 16:05:00
      When the auction period ends
      Then at 16:05:00, the security opens without a price
      And no official price is set

  @sentence-1
  Rule: An earlier halt whose Quote-Only Period would run past 15:50 has no Halt Auction

    @finding-bzx-widening-step @finding-bzx-attempts
    Scenario: An extension to 15:53 is overtaken at 15:50, though the price is by then permissible
      Given the time reaches 15:43:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.80 |
        | Offer | sell | 500    | 10.80 |
      And the time reaches 16:00:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                               |
        | 15:43:00 | 9.00 to 10.50 | none             | Quote-Only Period to 15:48:00               |
        | 15:48:00 | 9.00 to 11.00 | 10.80            | extended to 15:53:00                        |
        | 15:50:00 | 9.00 to 11.00 | 10.80            | Volatility Closing Auction set for 16:00:00 |
        | 16:00:00 | 9.00 to 11.00 | 10.80            | 500 shares trade at 10.80                   |

    @finding-bzx-cut-off
    Scenario Outline: A Halt Auction that needs no extension is due at <due>
      Given the time reaches <pause>
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 16:00:00
      Then at <held>, the <auction> trades 500 shares at 10.20

      Examples:
        | pause        | due          | held         | auction                    |
        | 15:44:59.999 | 15:49:59.999 | 15:49:59.999 | Halt Auction               |
        | 15:45:00     | 15:50:00     | 16:00:00     | Volatility Closing Auction |
        | 15:45:00.001 | 15:50:00.001 | 16:00:00     | Volatility Closing Auction |

    @finding-bzx-cut-off @finding-bzx-widening-step
    Scenario Outline: An extension that ends at <end> with a market order still unmatched
      Only an extension that begins before 15:50 widens the collar a second time.

      Given the time reaches <pause>
      When a Trading Pause begins at the Upper Price Band
      And this order arrives:
        | order  | side | shares | type   |
        | Market | buy  | 500    | market |
      And the time reaches 15:59:00
      Then at 15:50:00, the auction is cancelled
      And the Halt Auction Collars are <collars>

      Examples:
        | pause    | end      | collars       |
        | 15:39:59 | 15:49:59 | 9.00 to 11.50 |
        | 15:40:00 | 15:50:00 | 9.00 to 11.00 |
        | 15:40:01 | 15:50:01 | 9.00 to 11.00 |

    @finding-bzx-halts-that-convert
    Scenario: A halt for news with no Quote-Only Period by 15:50 gets its collars then
      When a Regulatory Halt begins
      And the time reaches 15:49:59.999
      Then no auction starts
      When the time reaches 15:50:00
      Then a Volatility Closing Auction starts, due at 16:00:00
      And the Halt Auction Collars are 9.50 to 10.50
      And no auction is cancelled

    @finding-bzx-halts-that-convert
    Scenario: Of two halts in one day, the second closes within its own collars
      The first halt re-opens at 10.40 before the cut-off. The second takes that price as its last sale.

      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.40 |
        | Offer | sell | 500    | 10.40 |
      And the time reaches 15:45:00
      And a Regulatory Halt begins
      And the time reaches 16:00:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                               |
        | 15:30:00 | 9.00 to 10.50 | none             | Quote-Only Period to 15:35:00               |
        | 15:35:00 | 9.00 to 10.50 | 10.40            | 500 shares trade at 10.40                   |
        | 15:50:00 | 9.88 to 10.92 | none             | Volatility Closing Auction set for 16:00:00 |
        | 16:00:00 | 9.88 to 10.92 | none             | closes at 10.40 with no trade               |

    Scenario: A halt that is over by 15:50 leads to no Volatility Closing Auction
      When a Trading Pause begins at the Upper Price Band
      Then a Halt Auction starts, due at 15:35:00
      When the time reaches 15:55:00
      Then at 15:35:00, the security opens without a price
      And no auction starts

  @sentence-1 @finding-bzx-no-ordinary-auctions
  Rule: Such a security closes with one auction and one official price
    The text also calls off the ordinary Closing Auction. That auction is not modelled, so no scenario can show it
    being called off.

    Scenario: The day ends with one auction and one official price
      Given the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 16:30:00
      Then a Volatility Closing Auction starts, due at 16:00:00
      And the Volatility Closing Auction trades 500 shares at 10.20
      And nothing else trades
      And the official closing price is 10.20

    @finding-bzx-left-after-auction
    Scenario: A market order that the close does not fill ends with the auction
      When the time reaches 15:55:00
      And a Regulatory Halt begins
      And these orders arrive:
        | order  | side | shares | limit | type        |
        | Buyer  | buy  | 300    |       | market, GTX |
        | Seller | sell | 100    | 10.00 |             |
      And the time reaches 16:00:00
      Then the Volatility Closing Auction trades 100 shares at 10.00
      And 200 shares of Buyer are cancelled under 11.23(e)

  @sentence-1 @finding-bzx-halts-that-convert
  Rule: Only a Regulatory Halt leads to a Volatility Closing Auction

    @finding-bzx-quote-only-length @finding-bzx-cut-off
    Scenario Outline: A <halt> is quoting from 15:48
      Given the time reaches 15:48:00
      When a <halt> begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 16:00:00
      Then at <held>, the <auction> trades 500 shares at 10.20

      Examples:
        | halt                | held     | auction                    |
        | Regulatory Halt     | 16:00:00 | Volatility Closing Auction |
        | Non-Regulatory Halt | 15:53:00 | Halt Auction               |

    @finding-bzx-quote-only-length
    Scenario: A Non-Regulatory Halt that begins after 15:50 has its Halt Auction too
      Given the time reaches 15:52:00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      Then a Halt Auction starts, due at 15:57:00

    @finding-bzx-quote-only-length @finding-bzx-orders-in-a-halt @finding-expiry
    Scenario: A Non-Regulatory Halt that runs past 16:00 re-opens without the orders that expired then
      Given the time reaches 15:57:00
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order    | side | shares | limit | type |
        | Expiring | buy  | 300    | 10.20 | Day  |
        | Lasting  | buy  | 200    | 10.20 | GTX  |
        | Offer    | sell | 500    | 10.20 | GTX  |
      And the auction period ends
      Then at 16:00:00, 300 shares of Expiring are cancelled
      And at 16:02:00, the Halt Auction trades 200 shares at 10.20

    @finding-bzx-quote-only-length
    Scenario: An IPO Auction due at 15:55 is held at 15:55
      Given the time reaches 15:40:00
      And an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 16:00:00
      Then at 15:55:00, the IPO Auction trades 500 shares at 20.00

    @finding-bzx-level-3
    Scenario Outline: A Level 3 halt at <time> ends the day with no auction
      Given the time reaches <time>
      When a Level 3 halt begins
      And the time reaches 16:00:00
      Then no auction starts
      And the security does not open

      Examples:
        | time     |
        | 15:40:00 |
        | 15:52:00 |

  @sentence-2
  Rule: The Volatility Closing Auction is held at 16:00

    @finding-bzx-orders-in-a-halt
    Scenario: Orders are entered, changed and cancelled up to the last moment
      Given the time reaches 15:58:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order     | side | shares | limit |
        | Withdrawn | buy  | 500    | 10.30 |
        | Offer     | sell | 500    | 10.20 |
      And the time reaches 15:59:59.999
      And the User cancels Withdrawn
      And the User changes Offer to 300 shares
      And this order arrives:
        | order | side | shares | limit |
        | Last  | buy  | 400    | 10.20 |
      And the time reaches 16:00:00
      Then at 16:00:00, the Volatility Closing Auction trades 300 shares at 10.20:
        | buyer | seller | shares |
        | Last  | Offer  | 300    |

    @finding-bzx-close-is-never-extended @finding-bzx-left-after-auction
    Scenario: An unmatched market order does not delay it, and the unfilled shares are cancelled
      Given the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 500    |       | market |
        | Offer  | sell | 300    | 10.20 |        |
      And the time reaches 16:00:00
      Then the Quote-Only Period is not extended
      And at 16:00:00, the Volatility Closing Auction trades 300 shares at 10.20
      And 200 shares of Market are cancelled

    @finding-bzx-close-is-never-extended
    Scenario: Nor can it be put off for a systems issue
      Given the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And the Exchange has a systems issue
      Then that request is refused
      When the time reaches 16:00:00
      Then the Quote-Only Period is not extended
      And at 16:00:00, the official closing price is 10.00

    @finding-bzx-left-after-auction @finding-order-within-an-instant @finding-expiry
    Scenario: Day orders that it leaves expire without trading, though they cross
      The upper collar of 10.50 keeps Dear out of the auction.

      Given the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 500    | 11.00 | Day  |
        | Cheap | sell | 200    | 10.20 | Day  |
        | Dear  | sell | 400    | 11.00 | Day  |
      And the time reaches 16:00:00
      Then the Volatility Closing Auction trades 200 shares at 10.20
      And nothing else trades
      And 300 shares of Bid and 400 shares of Dear are cancelled

    @finding-bzx-left-after-auction
    Scenario: The same orders, if good after hours, go on to the Continuous Book and trade there
      Given the time reaches 15:52:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 500    | 11.00 | GTX  |
        | Cheap | sell | 200    | 10.20 | GTX  |
        | Dear  | sell | 400    | 11.00 | GTX  |
      And the time reaches 16:00:00
      Then the Volatility Closing Auction trades 200 shares at 10.20
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Dear   | 300    | 11.00 |
      And the open orders are:
        | order | shares |
        | Dear  | 100    |
