@BYX-11.25.b.3
Feature: BYX 11.25(b)(3) Continuous Book Orders in an auction
  Minimums, discretion and pegs work on an ordinary order as they do on an Eligible one. An order that wants its
  minimum from each contra order stays out of auctions. A Reserve Order takes part with all its shares. Here the
  auction orders are named Bid and Offer.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: A Continuous Book Order with a minimum trades in an auction only if it gets that many shares

    Scenario Outline: A hidden buyer with a minimum of 300 is left <left> shares
      Bid is an auction order, so it takes its 100 shares first.

      When these orders arrive:
        | order | side | shares    | limit | type          | instructions |
        | Block | buy  | 500       | 10.02 | non-displayed | minimum 300  |
        | Bid   | buy  | 100       | 10.02 | auction only  |              |
        | Offer | sell | <offered> | 10.02 | auction only  |              |
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | offered | left | shares |
        | 399     | 299  | 100    |
        | 400     | 300  | 400    |
        | 401     | 301  | 401    |

    Scenario: Several contra orders may make up the minimum together
      When these orders arrive:
        | order  | side | shares | limit | type          | instructions |
        | Block  | sell | 300    | 10.02 | non-displayed | minimum 300  |
        | Offer  | sell | 100    | 10.02 | auction only  |              |
        | Bid    | buy  | 200    | 10.02 | auction only  |              |
        | Second | buy  | 200    | 10.02 | auction only  |              |
      And the auction period ends
      Then the auction trades 400 shares at 10.02:
        | buyer  | seller | shares |
        | Bid    | Offer  | 100    |
        | Bid    | Block  | 100    |
        | Second | Block  | 200    |

  @sentence-1
  Rule: A Continuous Book Order with discretion takes part only at its ranked price or better

    Scenario Outline: A buyer ranked at <ranked>, with discretion to 10.03, and an auction at 10.02
      When these orders arrive:
        | order    | side | shares | limit    | type          | instructions        |
        | Flexible | buy  | 200    | <ranked> | non-displayed | discretion to 10.03 |
        | Bid      | buy  | 100    | 10.02    | auction only  |                     |
        | Offer    | sell | 300    | 10.02    | auction only  |                     |
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | ranked | shares |
        | 10.01  | 100    |
        | 10.02  | 300    |

  @sentence-1
  Rule: A pegged Continuous Book Order takes part at its pegged price

    Scenario Outline: A seller marked "<peg>" is priced at <pegged>, and the auction is at 10.02
      When these orders arrive:
        | order | side | shares | limit | type          | instructions |
        | Peg   | sell | 200    |       | non-displayed | <peg>        |
        | Offer | sell | 100    | 10.02 | auction only  |              |
        | Bid   | buy  | 300    | 10.02 | auction only  |              |
      Then Peg is ranked at <pegged>
      When the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | peg          | pegged | shares |
        | market peg   | 10.00  | 300    |
        | midpoint peg | 10.02  | 300    |
        | primary peg  | 10.04  | 100    |

    @finding-peg-pricing
    Scenario Outline: A midpoint peg that avoids locked markets, when the NBBO ends at <bid> by <offer>
      When these orders arrive:
        | order | side | shares | limit | type          | instructions                  |
        | Peg   | sell | 200    |       | non-displayed | midpoint peg, not when locked |
        | Offer | sell | 100    | 10.02 | auction only  |                               |
        | Bid   | buy  | 300    | 10.02 | auction only  |                               |
      And the NBBO becomes <bid> by <offer>
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | bid   | offer | shares |
        | 10.01 | 10.03 | 300    |
        | 10.02 | 10.02 | 100    |

  @sentence-2
  Rule: A Continuous Book Order may require its minimum from each contra order

    Scenario: The order is accepted and trades on the Continuous Book
      When these orders arrive:
        | order  | side | shares | limit | type          | instructions     |
        | Block  | buy  | 300    | 10.02 | non-displayed | minimum 300 each |
        | Seller | sell | 300    | 10.02 | non-displayed |                  |
      Then Block is accepted
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Block | Seller | 300    | 10.02 |

  @sentence-2 @finding-stray-word
  Rule: An order that requires its minimum from each contra order stays out of auctions

    Scenario Outline: A hidden buyer marked "<minimum>" could have 300 shares from one seller
      When these orders arrive:
        | order | side | shares | limit | type          | instructions |
        | Block | buy  | 300    | 10.02 | non-displayed | <minimum>    |
        | Bid   | buy  | 100    | 10.02 | auction only  |              |
        | Offer | sell | 400    | 10.02 | auction only  |              |
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | minimum          | shares |
        | minimum 300      | 400    |
        | minimum 300 each | 100    |

    @finding-eligible-order-after-an-auction
    Scenario: It can trade with what an Eligible order has left once the auction is over
      When these orders arrive:
        | order | side | shares | limit | type             | instructions     |
        | Bid   | buy  | 100    | 10.02 | auction only     |                  |
        | Offer | sell | 400    | 10.02 | auction eligible |                  |
        | Block | buy  | 300    | 10.02 | non-displayed    | minimum 300 each |
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Block | Offer  | 300    | 10.02 |

  @sentence-3
  Rule: A Reserve Order takes part with both its displayed shares and its reserve

    @finding-reserve-in-two-tiers
    Scenario: An order showing 100 shares sells all 500
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | sell | 500    | 10.04 | reserve showing 100 |
        | Offer   | sell | 100    | 10.04 | auction only        |
        | Bid     | buy  | 800    | 10.04 | auction only        |
      And the auction period ends
      Then the auction trades 600 shares at 10.04:
        | buyer | seller  | shares |
        | Bid   | Reserve | 100    |
        | Bid   | Offer   | 100    |
        | Bid   | Reserve | 400    |

    @finding-reserve-in-two-tiers @finding-reserve-refill
    Scenario: When the auction takes the displayed shares, the reserve refills them
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.01 | reserve showing 100 |
        | Bid     | buy  | 100    | 10.01 | auction only        |
        | Offer   | sell | 200    | 10.01 | auction only        |
      And the auction period ends
      Then the auction trades 200 shares at 10.01:
        | buyer   | seller | shares |
        | Reserve | Offer  | 100    |
        | Bid     | Offer  | 100    |
      And the open orders are:
        | order   | shares |
        | Reserve | 400    |
      And the NBBO with the Exchange's own quotes is 10.01 by 10.04

    @finding-eligible-order-after-an-auction
    Scenario: A refill after a cancelled auction does not leave the book crossed
      Offer returns to the Continuous Book and sells Reserve all 500 shares, not just the 100 on display.

      Given the next 3 attempts to process an auction fail
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Bid     | buy  | 100    | 10.02 | auction only        |
        | Offer   | sell | 600    | 10.00 | auction eligible    |
        | Reserve | buy  | 500    | 10.01 | reserve showing 100 |
      And the auction period ends
      Then the auction is cancelled
      And the open orders are:
        | order | shares |
        | Bid   | 100    |
        | Offer | 100    |
