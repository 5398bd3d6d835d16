@BYX-11.25.e
Feature: BYX 11.25(e) Who trades first in a Periodic Auction
  Everyone trades at the one auction price. If one side has more shares than can trade, three groups take turns:
  displayed orders, then auction orders, then other hidden orders.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: Every order that trades does so at the auction price, whatever its limit

    Scenario: Four different limits trade at one price, and an order short of it gets nothing
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | High   | buy  | 200    | 10.04 | auction only  |
        | Middle | buy  | 100    | 10.03 | non-displayed |
        | Low    | buy  | 500    | 10.00 | auction only  |
        | Keen   | sell | 200    | 10.00 | auction only  |
        | Calm   | sell | 100    | 10.01 | auction only  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer  | seller | shares |
        | High   | Keen   | 200    |
        | Middle | Calm   | 100    |

  @sentence-1
  Rule: Displayed Continuous Book Orders trade first

    Scenario: A displayed bid beats earlier and larger hidden bids
      When these orders arrive:
        | order   | side | shares | limit | type          |
        | Hidden  | buy  | 500    | 10.02 | non-displayed |
        | Auction | buy  | 500    | 10.02 | auction only  |
        | Shown   | buy  | 100    | 10.02 | displayed     |
        | Offer   | sell | 300    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer   | seller | shares |
        | Shown   | Offer  | 100    |
        | Auction | Offer  | 200    |

    Scenario: A displayed offer takes shares from the auction order that started the auction
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Auction | sell | 300    | 10.02 | auction only |
        | Bid     | buy  | 300    | 10.02 | auction only |
        | Shown   | sell | 200    | 10.02 | displayed    |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer | seller  | shares |
        | Bid   | Shown   | 200    |
        | Bid   | Auction | 100    |

  @sentence-1 @finding-own-quote-in-nbbo
  Rule: Among displayed orders the better price goes first
    These examples use odd lots. A displayed round lot would move the NBBO, and the collar with it, to its own
    price.

    Scenario: A later, higher bid beats an earlier one
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Earlier | buy  | 80     | 10.02 | displayed    |
        | Higher  | buy  | 60     | 10.03 | displayed    |
        | Auction | buy  | 100    | 10.02 | auction only |
        | Offer   | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer   | seller | shares |
        | Higher  | Offer  | 60     |
        | Earlier | Offer  | 40     |

    Scenario: A later, lower offer beats an earlier one
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Earlier | sell | 80     | 10.02 | displayed    |
        | Lower   | sell | 60     | 10.01 | displayed    |
        | Auction | sell | 100    | 10.02 | auction only |
        | Bid     | buy  | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer | seller  | shares |
        | Bid   | Lower   | 60     |
        | Bid   | Earlier | 40     |

  @sentence-1
  Rule: Among displayed orders at one price the earlier goes first

    Scenario: An earlier, smaller displayed bid beats a larger one
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Earlier | buy  | 100    | 10.02 | displayed    |
        | Larger  | buy  | 300    | 10.02 | displayed    |
        | Auction | buy  | 100    | 10.02 | auction only |
        | Offer   | sell | 200    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer   | seller | shares |
        | Earlier | Offer  | 100    |
        | Larger  | Offer  | 100    |

  @sentence-2
  Rule: Auction orders trade second, ahead of other hidden orders

    Scenario Outline: An <type> order beats an earlier, larger and better-priced hidden order
      When these orders arrive:
        | order   | side | shares | limit | type          |
        | Hidden  | sell | 500    | 10.01 | non-displayed |
        | Auction | sell | 100    | 10.02 | <type>        |
        | Bid     | buy  | 550    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 550 shares at 10.02:
        | buyer | seller  | shares |
        | Bid   | Auction | 100    |
        | Bid   | Hidden  | 450    |

      Examples:
        | type             |
        | auction only     |
        | auction eligible |

  @sentence-2
  Rule: Among auction orders the larger goes first, whatever its price

    Scenario: A later, larger order beats an earlier one with a better price
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Small | buy  | 200    | 10.04 | auction only |
        | Large | buy  | 500    | 10.02 | auction only |
        | Offer | sell | 600    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 600 shares at 10.02:
        | buyer | seller | shares |
        | Large | Offer  | 500    |
        | Small | Offer  | 100    |

    Scenario Outline: One share more puts a later <later> order ahead of an <earlier> order
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Earlier | sell | 200    | 10.02 | <earlier>    |
        | Larger  | sell | 201    | 10.02 | <later>      |
        | Bid     | buy  | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Larger | 100    |

      Examples:
        | earlier          | later            |
        | auction only     | auction eligible |
        | auction eligible | auction only     |

    @finding-size-is-open-size
    Scenario: An order that has partly traded ranks by what is left
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Shrunk | buy  | 500    | 10.02 | auction eligible |
        | Seller | sell | 400    | 10.02 | non-displayed    |
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price |
        | Shrunk | Seller | 400    | 10.02 |
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Fresh | buy  | 200    | 10.02 | auction only |
        | Offer | sell | 200    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer | seller | shares |
        | Fresh | Offer  | 200    |

  @sentence-2
  Rule: Among auction orders of one size the earlier goes first

    Scenario: An earlier order beats a later one with a better price
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Earlier | buy  | 200    | 10.02 | auction only |
        | Higher  | buy  | 200    | 10.04 | auction only |
        | Offer   | sell | 300    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer   | seller | shares |
        | Earlier | Offer  | 200    |
        | Higher  | Offer  | 100    |

    @finding-modification-priority
    Scenario Outline: An earlier order that is changed from <shares> shares to 200 <keeps or loses its place>
      When these orders arrive:
        | order   | side | shares   | limit | type         |
        | Changed | sell | <shares> | 10.02 | auction only |
        | Steady  | sell | 200      | 10.02 | auction only |
      And the User changes Changed to 200 shares
      And this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 200    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer | seller   | shares |
        | Bid   | <seller> | 200    |

      Examples:
        | shares | keeps or loses its place | seller  |
        | 300    | keeps its place          | Changed |
        | 100    | loses its place          | Steady  |

    @finding-time-is-time-of-entry
    Scenario: An order that waited for 09:30 keeps the time at which it was entered
      Given it is 09:00:00 on BYX
      When these orders arrive:
        | order   | side | shares | limit | type             | time     |
        | Earlier | buy  | 100    | 10.02 | auction only     | 09:00:00 |
        | Later   | buy  | 100    | 10.02 | auction eligible | 09:10:00 |
        | Offer   | sell | 100    | 10.02 | auction only     | 09:20:00 |
      And the time reaches 09:30:00.100
      Then the auction trades 100 shares at 10.02 under 11.25(e):
        | buyer   | seller | shares |
        | Earlier | Offer  | 100    |

  @sentence-3
  Rule: Non-displayed Continuous Book Orders trade last

    Scenario: A hidden order gets only what the other two groups leave
      When these orders arrive:
        | order   | side | shares | limit | type          |
        | Hidden  | sell | 300    | 10.02 | non-displayed |
        | Auction | sell | 200    | 10.02 | auction only  |
        | Shown   | sell | 100    | 10.02 | displayed     |
        | Bid     | buy  | 400    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 400 shares at 10.02:
        | buyer | seller  | shares |
        | Bid   | Shown   | 100    |
        | Bid   | Auction | 200    |
        | Bid   | Hidden  | 100    |

    @finding-reserve-in-two-tiers @finding-continuous-book-priority
    Scenario: A Reserve Order's displayed shares go first and its reserve goes last
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.02 | reserve showing 100 |
        | Hidden  | buy  | 100    | 10.02 | non-displayed       |
        | Auction | buy  | 200    | 10.02 | auction only        |
        | Offer   | sell | 600    | 10.02 | auction only        |
      And the auction period ends
      Then the auction trades 600 shares at 10.02:
        | buyer   | seller | shares |
        | Reserve | Offer  | 100    |
        | Auction | Offer  | 200    |
        | Hidden  | Offer  | 100    |
        | Reserve | Offer  | 200    |

  @sentence-3 @finding-hidden-priority-citation @finding-continuous-book-priority
  Rule: Assumed: among themselves, non-displayed orders rank as they do on the Continuous Book

    Scenario: Among buyers the higher price goes first, then the earlier order, and size does not count
      When these orders arrive:
        | order   | side | shares | limit | type          |
        | Earlier | buy  | 100    | 10.02 | non-displayed |
        | Larger  | buy  | 500    | 10.02 | non-displayed |
        | Higher  | buy  | 100    | 10.03 | non-displayed |
        | Auction | buy  | 100    | 10.02 | auction only  |
        | Offer   | sell | 400    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 400 shares at 10.02:
        | buyer   | seller | shares |
        | Auction | Offer  | 100    |
        | Higher  | Offer  | 100    |
        | Earlier | Offer  | 100    |
        | Larger  | Offer  | 100    |

    Scenario: Among sellers the lower price goes first
      When these orders arrive:
        | order   | side | shares | limit | type          |
        | Earlier | sell | 200    | 10.02 | non-displayed |
        | Lower   | sell | 100    | 10.01 | non-displayed |
        | Auction | sell | 100    | 10.02 | auction only  |
        | Bid     | buy  | 300    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer | seller  | shares |
        | Bid   | Auction | 100    |
        | Bid   | Lower   | 100    |
        | Bid   | Earlier | 100    |

    Scenario: At one price a limit order goes first, then a primary peg, then a midpoint peg
      When these orders arrive:
        | order    | side | shares | limit | type          | instructions             |
        | Midpoint | buy  | 100    |       | non-displayed | midpoint peg             |
        | Primary  | buy  | 100    |       | non-displayed | primary peg, offset 0.02 |
        | Limit    | buy  | 100    | 10.02 | non-displayed |                          |
        | Auction  | buy  | 100    | 10.02 | auction only  |                          |
        | Offer    | sell | 350    | 10.02 | auction only  |                          |
      And the auction period ends
      Then the auction trades 350 shares at 10.02:
        | buyer    | seller | shares |
        | Auction  | Offer  | 100    |
        | Limit    | Offer  | 100    |
        | Primary  | Offer  | 100    |
        | Midpoint | Offer  | 50     |

  @sentence-4
  Rule: Until paragraph (g) replaced this sentence, an auction ignored Match Trade Prevention

    @finding-mtp-before-the-amendment
    Scenario Outline: Before the amendment, one firm's orders marked "<modifier>" trade with each other
      Given the rules as they stood before the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares | limit | type         | instructions | firm |
        | Bid   | buy  | 100    | 10.02 | auction only | <modifier>   | Acme |
        | Offer | sell | 100    | 10.02 | auction only | <modifier>   | Acme |
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And no shares are cancelled

      Examples:
        | modifier            |
        | MTP cancel newest   |
        | MTP cancel oldest   |
        | MTP cancel both     |
        | MTP cancel smallest |
        | MTP decrement       |

    Scenario: After the amendment, the same orders are kept apart
      Given the rules as they stood after the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares | limit | type         | instructions      | firm |
        | Bid   | buy  | 100    | 10.02 | auction only | MTP cancel newest | Acme |
        | Offer | sell | 100    | 10.02 | auction only | MTP cancel newest | Acme |
      Then 100 shares of Offer are cancelled under 11.25(g)(2)
      And no auction starts

    Scenario: Before the amendment, a firm could join a running auction against its own order
      Given the rules as they stood before the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares | limit | type         | instructions      | firm  |
        | Bid   | buy  | 300    | 10.02 | auction only | MTP cancel newest | Acme  |
        | Other | sell | 100    | 10.02 | auction only |                   | Birch |
        | Own   | sell | 200    | 10.02 | auction only | MTP cancel newest | Acme  |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Own    | 200    |
        | Bid   | Other  | 100    |

    Scenario: After the amendment, the order that would join is cancelled
      Given the rules as they stood after the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares | limit | type         | instructions      | firm  |
        | Bid   | buy  | 300    | 10.02 | auction only | MTP cancel newest | Acme  |
        | Other | sell | 100    | 10.02 | auction only |                   | Birch |
        | Own   | sell | 200    | 10.02 | auction only | MTP cancel newest | Acme  |
      And the auction period ends
      Then 200 shares of Own are cancelled under 11.25(g)(1)(C)
      And the auction trades 100 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Other  | 100    |

    @finding-mtp-before-the-amendment
    Scenario: Before the amendment, the modifiers did work on the Continuous Book
      Given the rules as they stood before the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares | limit | type             | instructions      | firm |
        | Bid   | buy  | 100    | 10.02 | auction eligible | MTP cancel newest | Acme |
        | Offer | sell | 100    | 10.02 | non-displayed    | MTP cancel newest | Acme |
      Then 100 shares of Offer are cancelled
      And nothing trades
