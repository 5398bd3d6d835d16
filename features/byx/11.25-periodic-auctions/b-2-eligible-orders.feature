@BYX-11.25.b.2
Feature: BYX 11.25(b)(2) Periodic Auction Eligible Orders
  An Eligible order is a hidden limit order that can trade on the Continuous Book and can also start an auction.
  Offered both, it trades at once. While an auction runs, it is kept for the auction.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An Eligible order is a limit order that is not displayed

    Scenario: An Eligible order inside the spread leaves the quote as it was
      When this order arrives:
        | order | side | shares | limit | type             |
        | Bid   | buy  | 500    | 10.02 | auction eligible |
      Then Bid is ranked at 10.02 and shown at none
      And the NBBO with the Exchange's own quotes is 10.00 by 10.04

    @finding-instructions-barred-on-auction-orders
    Scenario: An Eligible order to buy at the market is rejected
      When this order arrives:
        | order | side | shares | type             | instructions |
        | Bid   | buy  | 500    | auction eligible | market       |
      Then Bid is rejected under 11.25(b)(2)

    @finding-instructions-barred-on-auction-orders
    Scenario Outline: An Eligible order marked "<instruction>" is rejected
      When this order arrives:
        | order | side | shares | limit | type             | instructions  |
        | Bid   | buy  | 500    | 10.02 | auction eligible | <instruction> |
      Then Bid is rejected under 11.25(b)(2)

      Examples:
        | instruction         |
        | displayed           |
        | reserve showing 100 |
        | post only           |
        | routable            |
        | ISO                 |
        | RPI                 |
        | stop at 10.05       |

  @sentence-1
  Rule: An Eligible order can trade on the Continuous Book

    Scenario: An incoming Continuous Book Order trades with a resting Eligible order
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Offer | sell | 300    | 10.01 | auction eligible |
        | Buyer | buy  | 100    | 10.03 | displayed        |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Offer  | 100    | 10.01 |
      And no auction starts

    @finding-eligible-order-on-entry
    Scenario: After the close, when no auction can start, two Eligible orders trade at once
      When the time reaches 16:30:00
      And these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Offer | sell | 100    | 10.01 | auction eligible | GTX          |
        | Bid   | buy  | 100    | 10.03 | auction eligible | GTX          |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.01 |
      And no auction starts

    @finding-eligible-orders-with-no-auction @finding-price-bands-limit-auctions-only
    Scenario: Two Eligible orders that met outside the collar trade with each other at the close
      Given the Price Bands are 9.00 to 10.01
      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Offer | sell | 100    | 10.02 | auction eligible | GTX          |
        | Bid   | buy  | 100    | 10.03 | auction eligible | GTX          |
      And the time reaches 16:00:00
      Then at 16:00:00, these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.02 |
      And no auction starts

    Scenario: It trades there whether it is the resting order or the incoming one
      When these orders arrive:
        | order    | side | shares | limit | type             |
        | Resting  | buy  | 100    | 10.02 | auction eligible |
        | Offer    | sell | 200    | 10.02 |                  |
        | Incoming | buy  | 100    | 10.02 | auction eligible |
      Then Incoming is accepted under 11.25(b)(2)
      And these trades occur on the Continuous Book under 11.25(b)(2):
        | buyer    | seller | shares | price |
        | Resting  | Offer  | 100    | 10.02 |
        | Incoming | Offer  | 100    | 10.02 |

  @sentence-1
  Rule: An Eligible order starts an auction when it can

    Scenario Outline: An incoming Eligible order meets a resting <type> order
      They trade at the midpoint when the auction ends, not at once at the resting order's 10.01.

      When these orders arrive:
        | order | side | shares | limit | type             |
        | Offer | sell | 100    | 10.01 | <type>           |
        | Bid   | buy  | 100    | 10.03 | auction eligible |
      Then a Periodic Auction starts
      When the auction period ends
      Then the auction trades 100 shares at 10.02

      Examples: Against an Only order
        | type         |
        | auction only |

      @finding-eligible-order-on-entry
      Examples: Against another Eligible order
        | type             |
        | auction eligible |

    @finding-eligible-orders-with-no-auction
    Scenario: In a crossed market two Eligible orders wait, and start an auction when it uncrosses
      Given the NBBO is 10.03 by 10.02
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Offer | sell | 100    | 10.00 | auction eligible |
        | Bid   | buy  | 100    | 10.04 | auction eligible |
      Then nothing trades
      And no auction starts
      When the NBBO becomes 10.00 by 10.04
      And the auction period ends
      Then the auction trades 100 shares at 10.02

  @sentence-2
  Rule: An incoming Eligible order that could do either trades with the Continuous Book at once

    Scenario: A buyer takes the hidden offer, although an auction order offers a better price
      When these orders arrive:
        | order   | side | shares | limit | type             |
        | Auction | sell | 200    | 10.01 | auction only     |
        | Hidden  | sell | 200    | 10.03 | non-displayed    |
        | Bid     | buy  | 200    | 10.03 | auction eligible |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Hidden | 200    | 10.03 |
      And no auction starts

    @finding-eligible-order-on-entry
    Scenario: A seller takes the displayed bid, and what is left starts an auction
      Auction bids more than Shown, but as an Eligible order it meets Offer only in the auction.

      When these orders arrive:
        | order   | side | shares | limit | type             |
        | Auction | buy  | 200    | 10.03 | auction eligible |
        | Shown   | buy  | 100    | 10.01 | displayed        |
        | Offer   | sell | 300    | 10.01 | auction eligible |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Shown | Offer  | 100    | 10.01 |
      And a Periodic Auction starts
      When the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer   | seller | shares |
        | Auction | Offer  | 200    |

  @sentence-3
  Rule: While an auction runs, a resting Eligible order does not trade on the Continuous Book

    Scenario: A seller who arrives during the auction has to wait for it
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Bid    | buy  | 300    | 10.03 | auction eligible |
        | Offer  | sell | 100    | 10.01 | auction only     |
        | Seller | sell | 200    | 10.01 | non-displayed    |
      Then nothing trades
      When the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |
        | Bid   | Seller | 200    |

    Scenario Outline: A seller marked <time in force>, who cannot wait, gets nothing
      When these orders arrive:
        | order  | side | shares | limit | type             | instructions    |
        | Bid    | buy  | 300    | 10.03 | auction eligible |                 |
        | Offer  | sell | 100    | 10.01 | auction only     |                 |
        | Seller | sell | 200    | 10.01 | non-displayed    | <time in force> |
      Then nothing trades
      And 200 shares of Seller are cancelled

      Examples:
        | time in force |
        | IOC           |
        | FOK           |

    Scenario: Its discretion is not used either
      When these orders arrive:
        | order    | side | shares | limit | type             | instructions        |
        | Flexible | buy  | 100    | 10.01 | auction eligible | discretion to 10.03 |
        | Bid      | buy  | 100    | 10.02 | auction only     |                     |
        | Offer    | sell | 100    | 10.02 | auction only     |                     |
        | Seller   | sell | 100    | 10.03 | non-displayed    | IOC                 |
      Then nothing trades
      And 100 shares of Seller are cancelled

    Scenario: A peg that a new quote moves onto a hidden offer waits for the auction
      The midpoint moves from 10.02 to 10.03. Offer is an auction order, so it sells before Hidden.

      When these orders arrive:
        | order  | side | shares | limit | type             | instructions |
        | Peg    | buy  | 300    |       | auction eligible | midpoint peg |
        | Hidden | sell | 200    | 10.03 | non-displayed    |              |
        | Offer  | sell | 100    | 10.02 | auction only     |              |
      And the NBBO becomes 10.02 by 10.04
      Then nothing trades
      When the auction period ends
      Then the auction trades 300 shares at 10.03:
        | buyer | seller | shares |
        | Peg   | Offer  | 100    |
        | Peg   | Hidden | 200    |

    Scenario: An auction in one security does not hold back an Eligible order in another
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Bid   | buy  | 100    | 10.02 | auction eligible |
        | Offer | sell | 100    | 10.02 | auction only     |
      Then a Periodic Auction starts
      When we turn to the security XYZ
      And these orders arrive:
        | order    | side | shares | limit | type             |
        | OtherBid | buy  | 100    | 10.02 | auction eligible |
        | Seller   | sell | 100    | 10.02 | non-displayed    |
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price |
        | OtherBid | Seller | 100    | 10.02 |

  @sentence-3
  Rule: While an auction runs, an incoming Eligible order does not trade on the Continuous Book

    Scenario: An Eligible order joins the auction and leaves a hidden bid alone until then
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Hidden | buy  | 200    | 10.03 | non-displayed    |
        | Bid    | buy  | 100    | 10.02 | auction only     |
        | Offer  | sell | 100    | 10.02 | auction only     |
        | Late   | sell | 200    | 10.02 | auction eligible |
      Then nothing trades
      When the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer  | seller | shares |
        | Bid    | Late   | 100    |
        | Hidden | Late   | 100    |
        | Hidden | Offer  | 100    |

  @sentence-3 @finding-eligible-order-after-an-auction
  Rule: Once the auction is over, Eligible orders trade on the Continuous Book again

    Scenario: What is left of an Eligible order keeps its place in the queue
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Early | buy  | 300    | 10.02 | auction eligible |
        | Offer | sell | 100    | 10.02 | auction only     |
        | Later | buy  | 200    | 10.02 | non-displayed    |
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      When this order arrives:
        | order  | side | shares | limit | type          |
        | Seller | sell | 200    | 10.02 | non-displayed |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Early | Seller | 200    | 10.02 |

    Scenario: After a cancelled auction the Eligible order trades before another auction can start
      Seller came later than Bid, so it is the incoming order and the trade is at Bid's price.

      Given the next 3 attempts to process an auction fail
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Bid    | buy  | 200    | 10.03 | auction eligible |
        | Offer  | sell | 200    | 10.02 | auction only     |
        | Seller | sell | 200    | 10.01 | non-displayed    |
      Then a Periodic Auction starts
      When the auction period ends
      Then at 10:00:00.100, these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Bid   | Seller | 200    | 10.03 | Seller  |
      And no auction starts

    Scenario: Eligible orders that arrived during a cancelled auction take their turns by time
      Both came later than Hidden, so the trades are at Hidden's price. First goes first despite its size and
      limit.

      Given the next 3 attempts to process an auction fail
      When these orders arrive:
        | order  | side | shares | limit | type             |
        | Hidden | sell | 300    | 10.01 | non-displayed    |
        | Bid    | buy  | 100    | 10.02 | auction only     |
        | Offer  | sell | 100    | 10.02 | auction only     |
        | First  | buy  | 200    | 10.02 | auction eligible |
        | Second | buy  | 300    | 10.03 | auction eligible |
      And the auction period ends
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | First  | Hidden | 200    | 10.01 | First   |
        | Second | Hidden | 100    | 10.01 | Second  |
