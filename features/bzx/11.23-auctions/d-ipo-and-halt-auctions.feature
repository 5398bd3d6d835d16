@BZX-11.23.d
Feature: BZX 11.23(d) An auction opens a new listing and re-opens a halted one
  BZX gathers orders during a Quote-Only Period, then trades them together at one price.
  The filing does not print how orders are taken, ranked and handed on to the Continuous Book.
  The scenarios that show those steps rest on assumptions, and are marked so.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1
  Rule: Trading in an initial public offering starts with an IPO Auction

    @finding-bzx-quote-only-length
    Scenario: A new listing opens after fifteen minutes of quoting
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 21.00 |
        | Offer | sell | 500    | 21.00 |
      Then an IPO Auction starts, due at 10:15:00
      And nothing trades
      When the auction period ends
      Then at 10:15:00, the IPO Auction trades 500 shares at 21.00
      And the security opens at 21.00

    @finding-bzx-published-values @finding-bzx-message-times @finding-bzx-quote-only-length
    Scenario: While it waits, an IPO is quoted every five seconds, with the issue price for reference
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 21.00 |
        | Cheap | sell | 200    | 20.00 |
        | Dear  | sell | 300    | 21.00 |
      And the time reaches 10:16:00
      Then the auction messages include:
        | time     | Reference Price | Indicative Price | Auction Only Price | shares |
        | 10:00:00 | 20.00           | none             | none               | 0      |
        | 10:00:05 | 20.00           | 21.00            | 21.00              | 200    |
      And auction messages follow every five seconds until 10:14:55

    @finding-expiry
    Scenario: Orders that expire during the Quote-Only Period leave the published price at once
      Given it is 15:50:00 on BZX
      When an IPO is pending with an issue price of 20.00
      And the Quote-Only Period begins
      Then an IPO Auction starts, due at 16:05:00 under 11.23(d)
      When these orders arrive:
        | order  | side | shares | limit | type |
        | Buyer  | buy  | 100    | 20.00 | Day  |
        | Seller | sell | 100    | 20.00 | Day  |
      And the time reaches 16:00:00
      Then the auction messages include:
        | time     | Indicative Price |
        | 15:59:55 | 20.00            |
        | 16:00:00 | none             |

  @sentence-1
  Rule: Trading in a halted security starts again with a Halt Auction

    Scenario: A Trading Pause starts its Halt Auction at once
      Given the last sale is 10.00
      And the Price Bands are 9.00 to 10.00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the auction period ends
      Then at 10:00:00, a Halt Auction starts, due at 10:05:00
      And the Halt Auction trades 500 shares at 10.20
      And the security opens at 10.20

    Scenario Outline: A <halt> lasts until the Exchange calls the Halt Auction
      Given the last sale is 10.00
      When a <halt> begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 11:00:00
      Then no auction starts
      And nothing trades
      When the Quote-Only Period begins
      And the auction period ends
      Then at 11:05:00, the Halt Auction trades 500 shares at 10.20
      And the security opens at 10.20

      Examples:
        | halt            |
        | Regulatory Halt |

      @finding-bzx-quote-only-length
      Examples: The length of this Quote-Only Period is assumed
        | halt                |
        | Non-Regulatory Halt |

    @finding-bzx-level-3
    Scenario: A Level 3 halt ends the day, so no Halt Auction can be called
      When a Level 3 halt begins
      And the Quote-Only Period begins
      Then that request is refused
      And no auction starts

  @sentence-1 @finding-bzx-orders-in-a-halt
  Rule: Assumed: the auction takes the orders as they stand when it is held

    Background:
      Given the last sale is 10.00

    Scenario: Orders from before the halt, during it and in the Quote-Only Period all take part
      Given this order arrives:
        | order   | side | shares | limit |
        | Resting | buy  | 100    | 10.00 |
      When a Regulatory Halt begins
      And this order arrives:
        | order  | side | shares | limit |
        | Halted | buy  | 200    | 10.00 |
      And the Quote-Only Period begins
      And this order arrives:
        | order  | side | shares | limit | time         |
        | Quoted | sell | 300    | 10.00 | 10:04:59.999 |
      And the auction period ends
      Then the Halt Auction trades 300 shares at 10.00:
        | buyer   | seller | shares |
        | Resting | Quoted | 100    |
        | Halted  | Quoted | 200    |

    Scenario: Each new order, change and cancellation moves the Indicative Price
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.40 |
        | Cheap | sell | 500    | 10.10 |
        | Dear  | sell | 300    | 10.30 |
      Then the Indicative Price is 10.10
      When the User changes Cheap to a limit of 10.20
      Then the Indicative Price is 10.20
      When the User cancels Cheap
      Then 500 shares of Cheap are cancelled
      And the Indicative Price is 10.30
      When the User changes Dear to 400 shares
      And the auction period ends
      Then the Halt Auction trades 400 shares at 10.30

    Scenario: Shares that are not displayed take part in full
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.00 | reserve showing 100 |
        | Hidden  | sell | 500    | 10.00 | non-displayed       |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 10.00

    Scenario Outline: An order marked <instruction> is rejected during the halt, and a plain one is taken
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | instructions  |
        | Marked | buy  | 500    | 10.00 | <instruction> |
        | Plain  | buy  | 200    | 10.00 |               |
        | Offer  | sell | 500    | 10.00 |               |
      And the auction period ends
      Then Marked is rejected
      And the Halt Auction trades 200 shares at 10.00

      Examples:
        | instruction |
        | IOC         |
        | FOK         |
        | post only   |
        | minimum 200 |

    Scenario: The short sale circuit breaker does not keep a short sale out at the NBB
      Given the NBBO is 10.00 by 10.04
      And the short sale circuit breaker is on
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side       | shares | limit |
        | Bid   | buy        | 500    | 10.00 |
        | Short | sell short | 500    | 10.00 |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 10.00

    Scenario Outline: A bid that rested before the halt, with a minimum of 300, finds <shares> shares
      Given this order arrives:
        | order | side | shares | limit | instructions |
        | Block | buy  | 500    | 10.00 | minimum 300  |
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And this order arrives:
        | order | side | shares   | limit |
        | Offer | sell | <shares> | 10.00 |
      And the auction period ends
      Then <outcome>

      Examples:
        | shares | outcome                                     |
        | 299    | nothing trades                              |
        | 300    | the Halt Auction trades 300 shares at 10.00 |

    @finding-stop-and-rpi-orders
    Scenario: A FOK Stop Order that is set off during the halt is cancelled, and never fills in part
      Given we turn to the security XYZ
      And these orders arrive:
        | order | side | shares | limit | type              |
        | Stop  | sell | 200    | 10.00 | FOK, stop at 9.99 |
        | Buyer | buy  | 100    | 10.00 |                   |
      When a Regulatory Halt begins
      And the last sale is 9.99
      Then 200 shares of Stop are cancelled
      When the Quote-Only Period begins
      And the auction period ends
      Then nothing trades

    @finding-bzx-orders-in-a-halt
    Scenario Outline: A resting bid marked "<terms>" <takes part or not>
      Given we turn to the security XYZ
      And this order arrives:
        | order   | side | shares | limit | type    |
        | Resting | buy  | 200    | 10.00 | <terms> |
      When a Regulatory Halt begins
      And these orders arrive:
        | order  | side | shares | limit | type |
        | Buyer  | buy  | 100    | 10.00 |      |
        | Seller | sell | 300    | 10.00 |      |
      And the Quote-Only Period begins
      And the auction period ends
      Then the Halt Auction trades <shares> shares at 10.00

      Examples:
        | terms         | takes part or not                        | shares |
        | non-displayed | takes part                               | 300    |
        | RPI           | takes no part                            | 100    |
        | midpoint peg  | has no NBBO to follow, and takes no part | 100    |

    @finding-bzx-orders-in-a-halt
    Scenario: An order that needs its minimum from each contra order trades only after the auction
      Given we turn to the security XYZ
      And this order arrives:
        | order | side | shares | limit | type             |
        | Block | buy  | 200    | 10.00 | minimum 200 each |
      When a Regulatory Halt begins
      And this order arrives:
        | order  | side | shares | limit | type |
        | Seller | sell | 200    | 10.00 |      |
      And the Quote-Only Period begins
      And the auction period ends
      Then the security opens without a price under 11.23(d)
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Block | Seller | 200    | 10.00 |

  @sentence-1 @finding-bzx-auction-priority
  Rule: Assumed: in the auction, market orders fill first, then limit orders by price and then by time

    Background:
      Given the last sale is 10.00

    Scenario: Buyers fill in the opposite order to that in which they came
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Low    | buy  | 200    | 10.10 |        |
        | High   | buy  | 200    | 10.20 |        |
        | Market | buy  | 200    |       | market |
        | Offer  | sell | 500    | 10.10 |        |
      And the auction period ends
      Then the Halt Auction trades 500 shares at 10.10:
        | buyer  | seller | shares |
        | Market | Offer  | 200    |
        | High   | Offer  | 200    |
        | Low    | Offer  | 100    |

    Scenario: Among sellers on equal terms the earlier goes first, whatever its size
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order       | side | shares | limit | type   |
        | Early       | sell | 100    | 9.90  |        |
        | Late        | sell | 300    | 9.90  |        |
        | Cheap       | sell | 100    | 9.80  |        |
        | FirstMarket | sell | 100    |       | market |
        | NextMarket  | sell | 200    |       | market |
        | Bid         | buy  | 600    | 9.90  |        |
      And the auction period ends
      Then the Halt Auction trades 600 shares at 9.90:
        | buyer | seller      | shares |
        | Bid   | FirstMarket | 100    |
        | Bid   | NextMarket  | 200    |
        | Bid   | Cheap       | 100    |
        | Bid   | Early       | 100    |
        | Bid   | Late        | 100    |

    Scenario: An order given a new limit goes behind those already at that price
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit |
        | First  | sell | 300    | 9.90  |
        | Second | sell | 300    | 10.00 |
        | Bid    | buy  | 200    | 10.00 |
      And the User changes First to a limit of 10.00
      And the auction period ends
      Then the Halt Auction trades 200 shares at 10.00:
        | buyer | seller | shares |
        | Bid   | Second | 200    |

    Scenario Outline: An order changed from 300 to <size> shares <keeps or loses> its place
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit |
        | First  | buy  | 300    | 10.00 |
        | Second | buy  | 300    | 10.00 |
        | Offer  | sell | 200    | 10.00 |
      And the User changes First to <size> shares
      And the auction period ends
      Then the Halt Auction trades 200 shares at 10.00:
        | buyer   | seller | shares |
        | <buyer> | Offer  | 200    |

      Examples:
        | size | keeps or loses | buyer  |
        | 200  | keeps          | First  |
        | 400  | loses          | Second |

  @sentence-1 @finding-bzx-left-after-auction
  Rule: Assumed: continuous trading follows the auction, with the limit orders that it left

    Background:
      Given the last sale is 10.00

    Scenario: What is left of a limit order rests, and trades with the next seller
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 300    | 10.10 |
        | Dear  | sell | 100    | 10.40 |
      And the auction period ends
      Then the Halt Auction trades 300 shares at 10.10
      And the open orders are:
        | order | shares | shown at |
        | Bid   | 200    | 10.20    |
        | Dear  | 100    | 10.40    |
      When this order arrives:
        | order | side | shares | limit |
        | Next  | sell | 200    | 10.20 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Next   | 200    | 10.20 |

    @finding-bzx-collar-price-range
    Scenario: Orders left crossing each other trade at once, so the book opens uncrossed
      The Collar Price Range ends at 11.00, which keeps Dear out of the auction.
      Bid came first, so it reaches the Continuous Book first and sets the price there.

      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.50 |
        | Cheap | sell | 200    | 10.50 |
        | Dear  | sell | 400    | 11.20 |
      And the auction period ends
      Then the Halt Auction trades 200 shares at 10.50
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Dear   | 300    | 11.50 |
      And the open orders are:
        | order | shares | shown at |
        | Dear  | 100    | 11.20    |

    @finding-bzx-collar-price-range
    Scenario: What is left of a market order is cancelled, though a seller remains
      The Collar Price Range ends at 11.00, which keeps Dear out of the auction.

      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Dear   | sell | 400    | 11.20 |        |
        | Cheap  | sell | 200    | 10.50 |        |
        | Market | buy  | 500    |       | market |
      And the auction period ends
      Then the Halt Auction trades 200 shares at 10.50
      And nothing else trades
      And 300 shares of Market are cancelled
      And the open orders are:
        | order | shares |
        | Dear  | 400    |

    @finding-bzx-no-ordinary-auctions
    Scenario: With no halt, orders that wait for 09:30 simply meet on the continuous book
      Given it is 09:00:00 on BZX
      And we turn to the security XYZ
      When these orders arrive:
        | order  | side | shares | limit | type |
        | Buyer  | buy  | 100    | 10.02 | RHO  |
        | Seller | sell | 100    | 10.00 | RHO  |
      Then nothing trades
      When the time reaches 09:30:00
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Seller | 100    | 10.02 |

  @sentence-1 @finding-bzx-instructions-out-of-place
  Rule: Assumed: an instruction that has no place in the auction process is refused and changes nothing

    Scenario: A Trading Pause needs Price Bands
      When a Trading Pause begins at the Upper Price Band
      Then that request is refused
      And no auction starts
      When the Price Bands are 9.00 to 10.00
      And a Trading Pause begins at the Upper Price Band
      Then a Halt Auction starts, due at 10:05:00

    Scenario: A Trading Pause that names neither band does not stop trading
      Given the Price Bands are 9.00 to 10.00
      When a Trading Pause begins
      Then that request is refused
      When these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 9.50  |
        | Offer | sell | 100    | 9.50  |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 9.50  |

    Scenario: An IPO needs an issue price
      When an IPO is pending
      Then that request is refused
      When an IPO is pending with an issue price of 20.00
      And the Quote-Only Period begins
      Then an IPO Auction starts

    Scenario Outline: With no halt in force, nothing comes of it when <instruction>
      When <instruction>
      Then that request is refused
      And no auction starts
      And the Quote-Only Period is not extended

      Examples:
        | instruction                           |
        | the Quote-Only Period begins          |
        | the underwriter asks for an extension |
        | the Exchange has a systems issue      |

    Scenario Outline: A Halt Auction keeps its time and collars when <instruction>
      The first three rows repeat a step already taken. The others concern a security listed elsewhere.

      Given the last sale is 10.00
      And the Price Bands are 9.00 to 10.00
      When a Trading Pause begins at the Upper Price Band
      And the time reaches 10:02:00
      And <instruction>
      Then that request is refused
      When the time reaches 10:10:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.00 to 10.50 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.00 to 10.50 | none             | opens without a price         |

      Examples:
        | instruction                                       |
        | a Trading Pause begins at the Lower Price Band    |
        | a Regulatory Halt begins                          |
        | the Quote-Only Period begins                      |
        | the listing exchange resumes trading              |
        | the listing exchange quotes 10.00 by 10.04        |
        | the listing exchange reports a trade at 10.02     |
        | the Exchange opens the security at its discretion |

    Scenario Outline: BZX holds no Periodic Auctions, so it rejects an <type> order
      Given the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order    | side | shares | limit | type   |
        | Periodic | buy  | 500    | 10.00 | <type> |
        | Plain    | buy  | 200    | 10.00 |        |
        | Offer    | sell | 500    | 10.00 |        |
      And the auction period ends
      Then Periodic is rejected
      And the Halt Auction trades 200 shares at 10.00

      Examples:
        | type             |
        | auction only     |
        | auction eligible |

    Scenario: A second halt does not change the kind of one that is waiting for its Quote-Only Period
      Given the last sale is 10.00
      When a Regulatory Halt begins
      And a Non-Regulatory Halt begins
      Then that request is refused
      When the Quote-Only Period begins
      Then the Halt Auction Collars are 9.50 to 10.50

    Scenario: An order that the auction has filled can no longer be cancelled
      Given the last sale is 10.00
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.00 |
        | Offer | sell | 500    | 10.00 |
      And the auction period ends
      And the User cancels Bid
      Then that request is refused
      And the Halt Auction trades 500 shares at 10.00
      And no shares are cancelled

    @finding-bzx-level-3
    Scenario: No order is taken after a Level 3 Market Decline
      When a Level 3 halt begins
      And this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.00 |
      Then Bid is rejected

    @finding-bzx-instructions-out-of-place
    Scenario: Price Bands that are the wrong way round are refused
      When the Price Bands are 10.50 to 9.50
      Then that request is refused
      When a Trading Pause begins at the Upper Price Band
      Then that request is refused
