@BZX-11.23.d.2.C
Feature: BZX 11.23(d)(2)(C) Extending a Regulatory Halt until its price is permissible
  After a Regulatory Halt the auction waits while it has an Impermissible Price: market orders
  that cannot be filled, or a price outside the collars. It waits five minutes at a time, until 15:50.
  In these scenarios the collars start at 9.00 and 10.50 for a Trading Pause, and otherwise at 9.50 and 10.50.

  Background:
    Given it is 10:00:00 on BZX
    And the last sale is 10.00
    And the Price Bands are 9.00 to 10.00

  @sentence-1
  Rule: The Quote-Only Period starts five minutes before the Halt Auction

    Scenario: Orders that match wait out the whole five minutes of a Trading Pause
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 10:04:59.999
      Then nothing trades
      When the time reaches 10:05:00
      Then the Halt Auction trades 500 shares at 10.20

    @finding-bzx-quote-only-length
    Scenario: In a longer halt the five minutes run from the call to quote
      When a Regulatory Halt begins
      And the time reaches 10:32:10
      And the Quote-Only Period begins
      Then at 10:32:10, a Halt Auction starts, due at 10:37:10

  @sentence-2
  Rule: Unmatched market orders bring on the Initial Extension Period

    Scenario Outline: Market orders to <side> 300 and <shares> shares meet 500 on the other side
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side         | shares   | limit | type   |
        | First  | <side>       | 300      |       | market |
        | Second | <side>       | <shares> |       | market |
        | Contra | <other side> | 500      | 10.00 |        |
      And the auction period ends
      Then at 10:05:00, <outcome>

      Examples:
        | side | other side | shares | outcome                                                            |
        | buy  | sell       | 199    | the Halt Auction trades 499 shares at 10.00                        |
        | buy  | sell       | 200    | the Halt Auction trades 500 shares at 10.00                        |
        | buy  | sell       | 201    | the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(C) |
        | sell | buy        | 199    | the Halt Auction trades 499 shares at 10.00                        |
        | sell | buy        | 200    | the Halt Auction trades 500 shares at 10.00                        |
        | sell | buy        | 201    | the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(C) |

    @finding-bzx-impermissible-price
    Scenario: Market orders can match each other
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | type   |
        | Buyer  | buy  | 500    | market |
        | Seller | sell | 500    | market |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the Halt Auction trades 500 shares at 10.00

    Scenario: A market order alone on the book is unmatched
      When a Trading Pause begins at the Upper Price Band
      And this order arrives:
        | order | side | shares | type   |
        | Buyer | buy  | 500    | market |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:10:00
      And the security does not open

    @finding-bzx-impermissible-price
    Scenario: A limit order alone on the book delays nothing, though it is beyond the collar
      When a Trading Pause begins at the Upper Price Band
      And this order arrives:
        | order | side | shares | limit |
        | Buyer | buy  | 500    | 11.00 |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And at 10:05:00, the security opens without a price

  @sentence-2
  Rule: An Indicative Price outside the collars brings on the Initial Extension Period

    Scenario Outline: An Indicative Price of <price> against collars of 9.00 and 10.50
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit   |
        | Bid   | buy  | 500    | <price> |
        | Offer | sell | 500    | <price> |
      And the auction period ends
      Then at 10:05:00, <outcome>

      Examples: Either side of a collar
        | price | outcome                                                            |
        | 8.99  | the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(C) |
        | 9.01  | the Halt Auction trades 500 shares at 9.01                         |
        | 10.49 | the Halt Auction trades 500 shares at 10.49                        |
        | 10.51 | the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(C) |

      @finding-bzx-impermissible-price
      Examples: On a collar
        | price | outcome                                     |
        | 9.00  | the Halt Auction trades 500 shares at 9.00  |
        | 10.50 | the Halt Auction trades 500 shares at 10.50 |

    Scenario: A price that is back inside the collars when the auction is due delays nothing
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.00 |
        | Offer | sell | 500    | 11.00 |
      And the time reaches 10:04:59
      And the User changes Offer to a limit of 10.40
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the Halt Auction trades 500 shares at 10.40

  @sentence-2
  Rule: The price tested is the one found before the collars are applied

    Scenario: The auction waits although most of its shares could trade inside the collars
      At 10.40, inside the collars, 400 shares match. At 10.60, outside them, 500 do.

      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order   | side | shares | limit |
        | Bid     | buy  | 500    | 10.60 |
        | Inside  | sell | 400    | 10.40 |
        | Outside | sell | 100    | 10.60 |
      Then the Indicative Price is 10.60
      When the auction period ends
      Then the Quote-Only Period is extended to 10:10:00
      And nothing trades

  @sentence-2
  Rule: The Initial Extension Period is compulsory, and lasts five minutes

    Scenario: An Exchange that declines every discretionary extension must still make this one
      Given the Exchange sets discretionary extensions to off
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   |
        | Market | buy  | 500    |       | market |
        | Offer  | sell | 300    | 10.00 |        |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(C)

    @finding-bzx-attempts @finding-bzx-widening-step
    Scenario: A seller who cures the shortage at 10:06:00 does not shorten it
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   | time     |
        | Market | buy  | 500    |       | market | 10:01:00 |
        | Offer  | sell | 300    | 10.20 |        | 10:01:00 |
        | Cure   | sell | 200    | 10.30 |        | 10:06:00 |
      And the time reaches 10:10:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.00 to 10.50 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.00 to 11.00 | 10.20            | extended to 10:10:00          |
        | 10:10:00 | 9.00 to 11.00 | 10.30            | 500 shares trade at 10.30     |

  @sentence-2
  Rule: Every Regulatory Halt is extended in this way, where once only a Trading Pause was

    @finding-bzx-earlier-regulatory-halts
    Scenario: Before the amendment, a halt for news re-opens 8% higher without delay
      Given the rules as they stood before the amendment "halt-auction-collars"
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.80 |
        | Offer | sell | 500    | 10.80 |
      And the time reaches 10:10:00
      Then the halt unfolds as follows:
        | time     | collars | Indicative Price | what happened                 |
        | 10:00:00 | none    | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | none    | 10.80            | 500 shares trade at 10.80     |

    @finding-bzx-attempts @finding-bzx-widening-step
    Scenario: After the amendment, the same halt for news is extended
      Given the rules as they stood after the amendment "halt-auction-collars"
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.80 |
        | Offer | sell | 500    | 10.80 |
      And the time reaches 10:10:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.50 to 10.50 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.50 to 11.00 | 10.80            | extended to 10:10:00          |
        | 10:10:00 | 9.50 to 11.00 | 10.80            | 500 shares trade at 10.80     |

    Scenario Outline: A Trading Pause with that book is extended <when> the amendment
      Given the rules as they stood <when> the amendment "halt-auction-collars"
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.80 |
        | Offer | sell | 500    | 10.80 |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:10:00 under 11.23(d)(2)(C)

      Examples:
        | when   |
        | before |
        | after  |

    @finding-bzx-collar-price-range
    Scenario: A Non-Regulatory Halt with that book is not extended
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.80 |
        | Offer | sell | 500    | 10.80 |
      And the auction period ends
      Then the Quote-Only Period is not extended
      And the Halt Auction trades 500 shares at 10.80

  @sentence-3 @finding-bzx-widening-step
  Rule: An Impermissible Price at the end of an extension brings on an Additional Extension Period

    Scenario Outline: An Indicative Price of <price> against the widened collar of 11.00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit   |
        | Bid   | buy  | 500    | <price> |
        | Offer | sell | 500    | <price> |
      And the auction period ends
      Then the Quote-Only Period is extended to 10:10:00
      When the auction period ends
      Then at 10:10:00, <outcome>

      Examples:
        | price | outcome                                                            |
        | 10.99 | the Halt Auction trades 500 shares at 10.99                        |
        | 11.00 | the Halt Auction trades 500 shares at 11.00                        |
        | 11.01 | the Quote-Only Period is extended to 10:15:00 under 11.23(d)(2)(C) |

  @sentence-3 @finding-bzx-widening-step @finding-bzx-attempts
  Rule: Additional Extension Periods follow one another until the auction is held

    Scenario: A market order keeps the security halted until a seller comes
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   | time         |
        | Market | buy  | 500    |       | market | 10:01:00     |
        | Offer  | sell | 500    | 11.20 |        | 10:22:30.500 |
      And the time reaches 10:40:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.00 to 10.50 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.00 to 11.00 | none             | extended to 10:10:00          |
        | 10:10:00 | 9.00 to 11.50 | none             | extended to 10:15:00          |
        | 10:15:00 | 9.00 to 12.00 | none             | extended to 10:20:00          |
        | 10:20:00 | 9.00 to 12.50 | none             | extended to 10:25:00          |
        | 10:22:31 | 9.00 to 12.50 | 11.20            | 500 shares trade at 11.20     |

  @sentence-4 @finding-bzx-attempts
  Rule: During an Additional Extension Period the auction is held as soon as it can be

    @finding-bzx-widening-step
    Scenario: The second widening admits the price, and the auction follows a second later
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 11.20 |
        | Offer | sell | 500    | 11.20 |
      And the time reaches 10:15:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                 |
        | 10:00:00 | 9.00 to 10.50 | none             | Quote-Only Period to 10:05:00 |
        | 10:05:00 | 9.00 to 11.00 | 11.20            | extended to 10:10:00          |
        | 10:10:00 | 9.00 to 11.50 | 11.20            | extended to 10:15:00          |
        | 10:10:01 | 9.00 to 11.50 | 11.20            | 500 shares trade at 11.20     |

    Scenario Outline: With an attempt every <seconds> seconds, a seller at <arrival> trades at <auction>
      The Additional Extension Period runs from 10:10:00 to 10:15:00, and always ends with an attempt.

      Given the Exchange sets the seconds between attempts to <seconds>
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   | time      |
        | Market | buy  | 500    |       | market | 10:01:00  |
        | Offer  | sell | 500    | 10.20 |        | <arrival> |
      And the time reaches 10:20:00
      Then at <auction>, the Halt Auction trades 500 shares at 10.20

      Examples:
        | seconds | arrival      | auction  |
        | 30      | 10:12:29.999 | 10:12:30 |
        | 30      | 10:12:30     | 10:13:00 |
        | 120     | 10:12:30     | 10:14:00 |
        | 120     | 10:14:30     | 10:15:00 |

    Scenario: Changing an order's limit ends the halt
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 13.00 |
        | Offer | sell | 500    | 13.00 |
      And the time reaches 10:12:00.500
      Then nothing trades
      When the User changes Offer to a limit of 11.40
      And the time reaches 10:15:00
      Then at 10:12:01, the Halt Auction trades 500 shares at 11.40

    @finding-bzx-impermissible-price
    Scenario: Cancelling the only order ends the halt without a trade
      When a Trading Pause begins at the Upper Price Band
      And this order arrives:
        | order  | side | shares | type   |
        | Market | sell | 500    | market |
      And the time reaches 10:12:00.500
      Then the security does not open
      When the User cancels Market
      And the time reaches 10:15:00
      Then at 10:12:01, the security opens without a price

  @sentence-5
  Rule: A Halt Auction still pending at 15:50 is cancelled

    Scenario Outline: A pause from <start> is in <stage> at 15:50
      Given the time reaches <start>
      When a Trading Pause begins at the Upper Price Band
      And this order arrives:
        | order  | side | shares | type   |
        | Market | buy  | 500    | market |
      And the time reaches 15:49:59.999
      Then no auction is cancelled
      When the time reaches 15:50:00
      Then the auction is cancelled under 11.23(d)(2)(C)
      And no shares are cancelled

      Examples:
        | start    | stage                          |
        | 15:37:00 | an Additional Extension Period |
        | 15:42:00 | its Initial Extension Period   |

      @finding-bzx-cut-off
      Examples: Not yet extended
        | start    | stage                  |
        | 15:47:00 | its first five minutes |

    Scenario: A Halt Auction held a second before 15:50 stands
      Given the time reaches 15:44:59
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 10.20 |
        | Offer | sell | 500    | 10.20 |
      And the time reaches 16:00:00
      Then at 15:49:59, the Halt Auction trades 500 shares at 10.20
      And no auction is cancelled

  @sentence-5
  Rule: The orders of the cancelled auction go to the Volatility Closing Auction

    @finding-bzx-widening-step
    Scenario: A seller who would have ended the halt at once trades at 16:00 instead
      The Additional Extension Period was to run until 15:52:00, but its attempts stop at 15:50.

      Given the time reaches 15:37:00
      When a Trading Pause begins at the Upper Price Band
      And these orders arrive:
        | order  | side | shares | limit | type   | time     |
        | Market | buy  | 500    |       | market | 15:38:00 |
        | Offer  | sell | 500    | 11.20 |        | 15:51:00 |
      And the time reaches 16:00:00
      Then the halt unfolds as follows:
        | time     | collars       | Indicative Price | what happened                               |
        | 15:37:00 | 9.00 to 10.50 | none             | Quote-Only Period to 15:42:00               |
        | 15:42:00 | 9.00 to 11.00 | none             | extended to 15:47:00                        |
        | 15:47:00 | 9.00 to 11.50 | none             | extended to 15:52:00                        |
        | 15:50:00 | 9.00 to 11.50 | none             | Volatility Closing Auction set for 16:00:00 |
        | 16:00:00 | 9.00 to 11.50 | 11.20            | 500 shares trade at 11.20                   |
