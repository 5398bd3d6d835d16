@BYX-11.25.g.2
Feature: BYX 11.25(g)(2) Match Trade Prevention when no auction is running
  Between auctions MTP works in the usual way, on orders that would trade at once or start an auction together.
  The incoming order's modifier says which is cancelled. The five modifiers belong to Rule 11.9(f), which the
  filing does not print, so what each does is an assumption.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: MTP applies to an incoming Continuous Book Order that would otherwise trade with its own firm

    Scenario Outline: A hidden seller at <limit> finds its firm's <type> bid at 10.02
      When these orders arrive:
        | order   | side | shares | limit   | type          | instructions      | firm |
        | Resting | buy  | 100    | 10.02   | <type>        | MTP cancel newest | Acme |
        | Inbound | sell | 100    | <limit> | non-displayed | MTP cancel newest | Acme |
      Then <outcome>
      And nothing trades

      Examples: They would trade
        | type             | limit | outcome                                               |
        | auction eligible | 10.02 | 100 shares of Inbound are cancelled under 11.25(g)(2) |
        | non-displayed    | 10.02 | 100 shares of Inbound are cancelled                   |

      @finding-mtp-missing-word
      Examples: They would not
        | type             | limit | outcome                 |
        | auction eligible | 10.03 | no shares are cancelled |
        | auction only     | 10.02 | no shares are cancelled |

    Scenario: A resting order that the incoming one never reaches is left alone
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions    | firm  |
        | Other   | sell | 200    | 10.01 | non-displayed    |                 | Birch |
        | Own     | sell | 200    | 10.02 | auction eligible | MTP cancel both | Acme  |
        | Inbound | buy  | 200    | 10.02 | non-displayed    | MTP cancel both | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Inbound | Other  | 200    | 10.01 |
      And no shares are cancelled

    Scenario: Trades made before the firm's own order is reached stand, and the rest does not stay on the book
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm  |
        | Near    | sell | 100    | 10.01 | non-displayed    |                   | Birch |
        | Own     | sell | 100    | 10.02 | auction eligible | MTP cancel newest | Acme  |
        | Far     | sell | 100    | 10.03 | non-displayed    |                   | Birch |
        | Inbound | buy  | 300    | 10.03 | non-displayed    | MTP cancel newest | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Inbound | Near   | 100    | 10.01 |
      And 200 shares of Inbound are cancelled under 11.25(g)(2)
      And the open orders are:
        | order | shares |
        | Own   | 100    |
        | Far   | 100    |

    @finding-immediate-orders
    Scenario: A fill-or-kill order does not count its own firm's shares
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions           | firm  |
        | Own     | sell | 100    | 10.01 | auction eligible | MTP cancel oldest      | Acme  |
        | Other   | sell | 200    | 10.02 | non-displayed    |                        | Birch |
        | Inbound | buy  | 300    | 10.02 | non-displayed    | MTP cancel oldest, FOK | Acme  |
      Then nothing trades
      And 300 shares of Inbound are cancelled

    Scenario: A fill-or-kill order is filled if other firms offer enough
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions           | firm  |
        | Own     | sell | 100    | 10.01 | auction eligible | MTP cancel oldest      | Acme  |
        | Other   | sell | 300    | 10.02 | non-displayed    |                        | Birch |
        | Inbound | buy  | 300    | 10.02 | non-displayed    | MTP cancel oldest, FOK | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Inbound | Other  | 300    | 10.02 |
      And 100 shares of Own are cancelled

    @finding-immediate-orders
    Scenario: A fill-or-kill order does not count shares beyond the point at which MTP would stop it
      Other firms offer 400 shares, but Inbound would be cancelled on reaching Own, with only 200 bought.

      When these orders arrive:
        | order   | side | shares | limit | type             | instructions           | firm  |
        | Near    | sell | 200    | 10.01 | non-displayed    |                        | Birch |
        | Own     | sell | 100    | 10.02 | auction eligible | MTP cancel newest      | Acme  |
        | Far     | sell | 200    | 10.03 | non-displayed    |                        | Birch |
        | Inbound | buy  | 300    | 10.03 | non-displayed    | MTP cancel newest, FOK | Acme  |
      Then nothing trades
      And 300 shares of Inbound are cancelled

  @sentence-1
  Rule: MTP applies to an incoming auction order that would trade or start an auction with its own firm

    Scenario Outline: An incoming <inbound> order meets its firm's <resting> order
      When these orders arrive:
        | order   | side | shares | limit | type      | instructions      | firm |
        | Resting | sell | 100    | 10.02 | <resting> | MTP cancel newest | Acme |
        | Inbound | buy  | 100    | 10.02 | <inbound> | MTP cancel newest | Acme |
      Then <outcome>
      And no auction starts
      And nothing trades

      Examples: They would start an auction or trade
        | resting          | inbound          | outcome                                               |
        | auction only     | auction only     | 100 shares of Inbound are cancelled under 11.25(g)(2) |
        | auction only     | auction eligible | 100 shares of Inbound are cancelled under 11.25(g)(2) |
        | auction eligible | auction only     | 100 shares of Inbound are cancelled under 11.25(g)(2) |
        | auction eligible | auction eligible | 100 shares of Inbound are cancelled under 11.25(g)(2) |
        | displayed        | auction eligible | 100 shares of Inbound are cancelled under 11.25(g)(2) |

      @finding-mtp-with-no-auction-running
      Examples: They would do neither
        | resting   | inbound      | outcome                 |
        | displayed | auction only | no shares are cancelled |

    @finding-mtp-with-no-auction-running
    Scenario Outline: A firm offers at <offer> and then bids <bid>, with a collar of 10.00 to 10.04
      When these orders arrive:
        | order   | side | shares | limit   | type         | instructions      | firm |
        | Resting | sell | 100    | <offer> | auction only | MTP cancel newest | Acme |
        | Inbound | buy  | 100    | <bid>   | auction only | MTP cancel newest | Acme |
      Then <outcome>

      Examples:
        | offer | bid   | outcome                             |
        | 10.02 | 10.01 | no shares are cancelled             |
        | 9.98  | 9.99  | no shares are cancelled             |
        | 9.98  | 10.00 | 100 shares of Inbound are cancelled |
        | 10.04 | 10.06 | 100 shares of Inbound are cancelled |
        | 10.05 | 10.06 | no shares are cancelled             |

    @finding-mtp-after-a-change
    Scenario: An order that is re-priced to meet the firm's own counts as incoming
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm |
        | Changed | sell | 100    | 10.03 | auction only | MTP cancel newest | Acme |
        | Resting | buy  | 200    | 10.02 | auction only | MTP cancel newest | Acme |
      And the User changes Changed to a limit of 10.02
      Then 100 shares of Changed are cancelled under 11.25(g)(2)
      And no auction starts

    @finding-mtp-with-no-auction-running
    Scenario: In a crossed market two Only orders would start no auction, and both stay
      Given the NBBO is 10.03 by 10.02
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm |
        | Resting | sell | 100    | 10.00 | auction only | MTP cancel newest | Acme |
        | Inbound | buy  | 100    | 10.04 | auction only | MTP cancel newest | Acme |
      Then no shares are cancelled

    @finding-mtp-with-no-auction-running
    Scenario: Before the open, two Only orders would start no auction, and both stay
      Given it is 09:00:00 on BYX
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm |
        | Resting | sell | 100    | 10.02 | auction only | MTP cancel newest | Acme |
        | Inbound | buy  | 100    | 10.02 | auction only | MTP cancel newest | Acme |
      Then no shares are cancelled

    @finding-mtp-with-no-auction-running
    Scenario: An Eligible order that is filled on the Continuous Book never reaches its firm's auction order
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm  |
        | Own     | sell | 200    | 10.01 | auction only     | MTP cancel oldest | Acme  |
        | Other   | sell | 200    | 10.02 | non-displayed    |                   | Birch |
        | Inbound | buy  | 200    | 10.02 | auction eligible | MTP cancel oldest | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Inbound | Other  | 200    | 10.02 |
      And no shares are cancelled

    @finding-mtp-with-no-auction-running
    Scenario: An incoming auction order that MTP has cancelled does not go on to cancel a second order
      When these orders arrive:
        | order   | side | shares | limit | type                          | firm |
        | Larger  | sell | 300    | 10.02 | auction only, MTP cancel both | Acme |
        | Smaller | sell | 100    | 10.02 | auction only, MTP cancel both | Acme |
        | Bid     | buy  | 200    | 10.02 | auction only, MTP cancel both | Acme |
      Then 200 shares of Bid and 300 shares of Larger are cancelled under 11.25(g)(2)
      And no auction starts

    @finding-mtp-with-no-auction-running
    Scenario: A peg with nothing to follow could start no auction, so MTP leaves it alone
      When the NBBO becomes 10.00 by none
      And these orders arrive:
        | order | side | shares | limit | type                                        | firm |
        | Offer | sell | 100    | 10.02 | auction only, MTP cancel both               | Acme |
        | Peg   | buy  | 100    |       | auction only, midpoint peg, MTP cancel both | Acme |
      Then no shares are cancelled
      And no auction starts

  @sentence-2
  Rule: The modifiers decide whether the incoming or the resting order is cancelled

    @finding-mtp-modifiers
    Scenario Outline: Both of a firm's orders are marked "<modifier>", and <cancelled> is cancelled
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions | firm |
        | Resting | buy  | 200    | 10.02 | auction only | <modifier>   | Acme |
        | Inbound | sell | 200    | 10.02 | auction only | <modifier>   | Acme |
      Then 200 shares of <cancelled> are cancelled under 11.25(g)(2)

      Examples:
        | modifier          | cancelled |
        | MTP cancel newest | Inbound   |
        | MTP cancel oldest | Resting   |

  @sentence-2 @finding-mtp-modifiers
  Rule: Assumed: "cancel newest" cancels the incoming order

    Scenario Outline: An incoming <type> order is cancelled, whatever the resting order's modifier
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm |
        | Resting | buy  | 200    | 10.02 | auction eligible | MTP cancel oldest | Acme |
        | Inbound | sell | 300    | 10.02 | <type>           | MTP cancel newest | Acme |
      Then 300 shares of Inbound are cancelled under 11.25(g)(2)
      And the open orders are:
        | order   | shares |
        | Resting | 200    |

      Examples:
        | type          |
        | auction only  |
        | non-displayed |

    Scenario: The cancelled order starts no auction with another firm either
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions      | firm  |
        | Other   | buy  | 500    | 10.02 | auction only |                   | Birch |
        | Resting | buy  | 200    | 10.02 | auction only | MTP cancel newest | Acme  |
        | Inbound | sell | 300    | 10.02 | auction only | MTP cancel newest | Acme  |
      Then 300 shares of Inbound are cancelled
      And no auction starts

  @sentence-2 @finding-mtp-modifiers
  Rule: Assumed: "cancel oldest" cancels the resting order

    Scenario Outline: An incoming <type> order takes the resting order's place
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm |
        | Resting | buy  | 200    | 10.02 | auction eligible | MTP cancel newest | Acme |
        | Inbound | sell | 300    | 10.02 | <type>           | MTP cancel oldest | Acme |
      Then 200 shares of Resting are cancelled under 11.25(g)(2)
      And the open orders are:
        | order   | shares |
        | Inbound | 300    |

      Examples:
        | type          |
        | auction only  |
        | non-displayed |

    Scenario: Every order of the firm that it meets is cancelled, and it starts an auction with another firm
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions               | firm  |
        | First   | sell | 100    | 10.01 | auction only | MTP cancel oldest          | Acme  |
        | Second  | sell | 200    | 10.02 | auction only | MTP cancel oldest, lock-in | Acme  |
        | Other   | sell | 100    | 10.02 | auction only |                            | Birch |
        | Inbound | buy  | 300    | 10.02 | auction only | MTP cancel oldest          | Acme  |
      Then 100 shares of First and 200 shares of Second are cancelled
      When the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer   | seller | shares |
        | Inbound | Other  | 100    |

  @sentence-2 @finding-mtp-modifiers
  Rule: Assumed: "cancel both" cancels the two orders in full

    Scenario Outline: An incoming <type> order and a smaller resting order are both cancelled
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions      | firm |
        | Resting | buy  | 200    | 10.02 | auction eligible | MTP cancel newest | Acme |
        | Inbound | sell | 300    | 10.02 | <type>           | MTP cancel both   | Acme |
      Then 200 shares of Resting and 300 shares of Inbound are cancelled under 11.25(g)(2)
      And no orders are open

      Examples:
        | type          |
        | auction only  |
        | non-displayed |

    @finding-mtp-modifiers
    Scenario: The incoming order does not go on to another firm's order
      When these orders arrive:
        | order | side | shares | limit | type              | firm |
        | Own   | sell | 100    | 10.02 | MTP cancel newest | Acme |
        | Other | sell | 100    | 10.02 |                   | Best |
        | Bid   | buy  | 300    | 10.02 | MTP cancel both   | Acme |
      Then 300 shares of Bid and 100 shares of Own are cancelled
      And nothing trades

  @sentence-2 @finding-mtp-modifiers
  Rule: Assumed: "cancel smallest" cancels the smaller order, or both if they are equal

    Scenario Outline: An incoming <type> order for <shares> shares meets a resting order for 200
      When these orders arrive:
        | order   | side | shares   | limit | type             | instructions        | firm |
        | Resting | buy  | 200      | 10.02 | auction eligible | MTP cancel newest   | Acme |
        | Inbound | sell | <shares> | 10.02 | <type>           | MTP cancel smallest | Acme |
      Then <cancelled> are cancelled under 11.25(g)(2)

      Examples:
        | type          | shares | cancelled                                       |
        | auction only  | 199    | 199 shares of Inbound                           |
        | auction only  | 200    | 200 shares of Inbound and 200 shares of Resting |
        | auction only  | 201    | 200 shares of Resting                           |
        | non-displayed | 199    | 199 shares of Inbound                           |
        | non-displayed | 200    | 200 shares of Inbound and 200 shares of Resting |
        | non-displayed | 201    | 200 shares of Resting                           |

    Scenario: The incoming order is measured by what it has left
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions        | firm  |
        | Other   | buy  | 200    | 10.03 | non-displayed    |                     | Birch |
        | Resting | buy  | 200    | 10.02 | auction eligible | MTP cancel smallest | Acme  |
        | Inbound | sell | 300    | 10.02 | non-displayed    | MTP cancel smallest | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer | seller  | shares | price |
        | Other | Inbound | 200    | 10.03 |
      And 100 shares of Inbound are cancelled

  @sentence-2 @finding-mtp-modifiers
  Rule: Assumed: "decrement" cancels the smaller order and takes as many shares off the larger

    Scenario Outline: An incoming <type> order for <shares> shares meets a resting order for 300, and the larger survives
      When these orders arrive:
        | order   | side | shares   | limit | type             | instructions  | firm |
        | Resting | buy  | 300      | 10.02 | auction eligible | MTP decrement | Acme |
        | Inbound | sell | <shares> | 10.02 | <type>           | MTP decrement | Acme |
      Then <lost> shares of Resting and <lost> shares of Inbound are cancelled under 11.25(g)(2)
      And the open orders are:
        | order      | shares |
        | <survivor> | <left> |

      Examples:
        | type          | shares | lost | survivor | left |
        | auction only  | 200    | 200  | Resting  | 100  |
        | auction only  | 500    | 300  | Inbound  | 200  |
        | non-displayed | 200    | 200  | Resting  | 100  |
        | non-displayed | 500    | 300  | Inbound  | 200  |

    Scenario: Equal orders are both cancelled
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions  | firm |
        | Resting | buy  | 300    | 10.02 | auction only | MTP decrement | Acme |
        | Inbound | sell | 300    | 10.02 | auction only | MTP decrement | Acme |
      Then 300 shares of Resting and 300 shares of Inbound are cancelled
      And no orders are open

    Scenario: What is left of the incoming order starts an auction with another firm
      When these orders arrive:
        | order   | side | shares | limit | type         | instructions  | firm  |
        | Resting | sell | 100    | 10.02 | auction only | MTP decrement | Acme  |
        | Other   | sell | 500    | 10.02 | auction only |               | Birch |
        | Inbound | buy  | 300    | 10.02 | auction only | MTP decrement | Acme  |
      And the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer   | seller | shares |
        | Inbound | Other  | 200    |

    Scenario: Shares already traded and shares decremented both come off what the order may still buy
      When these orders arrive:
        | order   | side | shares | limit | type          | instructions  | firm  |
        | First   | sell | 100    | 10.01 | non-displayed |               | Birch |
        | Own     | sell | 100    | 10.02 | non-displayed | MTP decrement | Acme  |
        | Last    | sell | 500    | 10.03 | non-displayed |               | Cedar |
        | Inbound | buy  | 300    | 10.03 | non-displayed | MTP decrement | Acme  |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Inbound | First  | 100    | 10.01 |
        | Inbound | Last   | 100    | 10.03 |
      And 100 shares of Own and 100 shares of Inbound are cancelled

    Scenario: A resting order that loses shares keeps its place in the queue
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions  | firm  |
        | Resting | buy  | 300    | 10.02 | auction eligible | MTP decrement | Acme  |
        | Later   | buy  | 200    | 10.02 | non-displayed    |               | Birch |
        | Inbound | sell | 100    | 10.02 | non-displayed    | MTP decrement | Acme  |
        | Seller  | sell | 200    | 10.02 | non-displayed    |               | Cedar |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Resting | Seller | 200    | 10.02 |

  @sentence-2 @finding-mtp-modifiers
  Rule: Assumed: "decrement" cancels both in full if the resting order is larger and has another modifier

    Scenario Outline: An incoming order for <shares> shares meets a resting order for 300 marked "cancel newest"
      When these orders arrive:
        | order   | side | shares   | limit | type         | instructions      | firm |
        | Resting | buy  | 300      | 10.02 | auction only | MTP cancel newest | Acme |
        | Inbound | sell | <shares> | 10.02 | auction only | MTP decrement     | Acme |
      Then 300 shares of Resting and <lost> shares of Inbound are cancelled

      Examples:
        | shares | lost |
        | 299    | 299  |
        | 300    | 300  |
        | 301    | 300  |

  @sentence-3
  Rule: A minimum quantity on either order does not keep MTP from applying

    Scenario Outline: The resting order's minimum is more than its firm's incoming <type> order can meet
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions                   | firm |
        | Resting | buy  | 500    | 10.02 | auction eligible | MTP cancel oldest, minimum 500 | Acme |
        | Inbound | sell | 100    | 10.02 | <type>           | MTP cancel oldest              | Acme |
      Then 500 shares of Resting are cancelled under 11.25(g)(2)

      Examples:
        | type          |
        | auction only  |
        | non-displayed |

    Scenario Outline: The incoming <type> order's minimum is more than its firm's resting order can meet
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions                   | firm |
        | Resting | buy  | 100    | 10.02 | auction eligible | MTP cancel newest              | Acme |
        | Inbound | sell | 500    | 10.02 | <type>           | MTP cancel newest, minimum 500 | Acme |
      Then 500 shares of Inbound are cancelled under 11.25(g)(2)

      Examples:
        | type          |
        | auction only  |
        | non-displayed |

    Scenario: Between two firms the minimum holds, and both orders wait
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions                   | firm  |
        | Resting | buy  | 500    | 10.02 | auction eligible | MTP cancel oldest, minimum 500 | Acme  |
        | Inbound | sell | 100    | 10.02 | non-displayed    | MTP cancel oldest              | Birch |
      Then nothing trades
      And no shares are cancelled

    @finding-continuous-minimum-quantity
    Scenario: The firm's own shares do not help to meet a minimum with another firm
      When these orders arrive:
        | order   | side | shares | limit | type             | instructions                   | firm  |
        | Own     | sell | 200    | 10.01 | auction eligible | MTP cancel oldest              | Acme  |
        | Other   | sell | 200    | 10.02 | non-displayed    |                                | Birch |
        | Inbound | buy  | 400    | 10.02 | non-displayed    | MTP cancel oldest, minimum 300 | Acme  |
      Then 200 shares of Own are cancelled
      And nothing trades

    @finding-mtp-with-no-auction-running
    Scenario: After the resting order is cancelled, an incoming order that is short of its minimum meets the next
      When these orders arrive:
        | order  | side | shares | limit | type                             | firm |
        | First  | sell | 100    | 10.02 | non-displayed, MTP cancel newest | Acme |
        | Second | sell | 100    | 10.02 | non-displayed, MTP cancel newest | Acme |
        | Block  | buy  | 500    | 10.02 | minimum 500, MTP cancel oldest   | Acme |
      Then 100 shares of First and 100 shares of Second are cancelled under 11.25(g)(2)

    @finding-mtp-before-the-amendment
    Scenario Outline: Before the amendment, <own> of the firm's own shares and <other> of another's against a minimum of 200
      MTP applied only if the minimum could have been met.

      Given the rules as they stood before the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares  | limit | type                           | firm |
        | Own   | sell | <own>   | 10.01 | MTP cancel oldest              | Acme |
        | Other | sell | <other> | 10.02 |                                | Best |
        | Block | buy  | 300     | 10.02 | minimum 200, MTP cancel newest | Acme |
      Then <cancelled>
      And nothing trades

      Examples:
        | own | other | cancelled                                       |
        | 100 | 99    | no shares are cancelled                         |
        | 100 | 100   | 300 shares of Block are cancelled under 11.9(f) |
        | 500 | 500   | 300 shares of Block are cancelled under 11.9(f) |

    @finding-mtp-before-the-amendment
    Scenario: Before the amendment, an order too small for its own firm's minimum passed that order by
      Given the rules as they stood before the amendment "periodic-auction-mtp"
      When these orders arrive:
        | order | side | shares | limit | type                           | firm |
        | Block | sell | 300    | 10.02 | minimum 300, MTP cancel both   | Acme |
        | Bid   | buy  | 100    | 10.02 | non-displayed, MTP cancel both | Acme |
      Then no shares are cancelled
      And nothing trades

    @finding-mtp-before-the-amendment
    Scenario: The same held before there were Periodic Auctions at all
      Given the rules as they stood before the amendment "periodic-auctions"
      When these orders arrive:
        | order | side | shares | limit | type                           | firm |
        | Block | sell | 300    | 10.02 | minimum 300, MTP cancel both   | Acme |
        | Bid   | buy  | 100    | 10.02 | non-displayed, MTP cancel both | Acme |
      Then no shares are cancelled
      And there is no Collar Price Range
