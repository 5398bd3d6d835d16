@BYX-11.25.c
Feature: BYX 11.25(c) How an auction starts and what the market is told
  An auction starts when auction orders to buy and to sell can trade with each other. After a random wait the
  Exchange announces the price and the shares matched, and updates them every millisecond.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An auction starts when an auction order to buy can trade with one to sell

    Scenario Outline: A bid of <limit> meets an offer of 10.02
      When these orders arrive:
        | order | side | shares | limit   | type         |
        | Offer | sell | 100    | 10.02   | auction only |
        | Bid   | buy  | 100    | <limit> | auction only |
      Then <outcome>

      Examples:
        | limit | outcome                                  |
        | 10.01 | no auction starts                        |
        | 10.02 | a Periodic Auction starts under 11.25(c) |
        | 10.03 | a Periodic Auction starts under 11.25(c) |

    @finding-what-starts-an-auction
    Scenario: Limits that overlap only outside the collar start nothing
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Offer | sell | 100    | 10.05 | auction only |
        | Bid   | buy  | 100    | 10.06 | auction only |
      Then no auction starts

    @finding-what-starts-an-auction
    Scenario: A minimum that only the Continuous Book could complete starts nothing
      When these orders arrive:
        | order  | side | shares | limit | type          | instructions |
        | Hidden | sell | 200    | 10.02 | non-displayed |              |
        | Offer  | sell | 100    | 10.02 | auction only  |              |
        | Block  | buy  | 300    | 10.02 | auction only  | minimum 300  |
      Then no auction starts

  @sentence-1
  Rule: It takes an auction order on each side

    Scenario Outline: An Only order to buy meets a sell order that is <type>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | <type>       |
      Then <outcome>

      Examples:
        | type             | outcome                   |
        | auction eligible | a Periodic Auction starts |
        | non-displayed    | no auction starts         |
        | displayed        | no auction starts         |

  @sentence-1 @finding-what-starts-an-auction
  Rule: Resting orders start an auction as soon as they become able to trade

    Scenario: The NBBO moves to where two orders meet
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.06 | auction only |
        | Offer | sell | 100    | 10.06 | auction only |
      And the time reaches 10:00:05
      Then no auction starts
      When the NBBO becomes 10.02 by 10.06
      Then a Periodic Auction starts, due at 10:00:05.100

    Scenario: The Price Bands move to where two orders meet
      Given the Price Bands are 9.00 to 10.02
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.03 | auction only |
        | Offer | sell | 100    | 10.03 | auction only |
      Then no auction starts
      When the Price Bands are 9.10 to 10.12
      Then a Periodic Auction starts

    Scenario: A last sale moves the collar to where two orders meet
      With no offer quoted, the collar reaches 10% above the last sale: first 11.00, then 11.55.

      Given the NBBO is 10.00 by none
      And the last sale is 10.00
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 11.50 | auction only |
        | Offer | sell | 100    | 11.50 | auction only |
      Then no auction starts
      When the last sale is 10.50
      Then a Periodic Auction starts

    @finding-own-quote-in-nbbo
    Scenario: A displayed bid that held the collar up is cancelled
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Shown | buy  | 100    | 10.02 | displayed    |
        | Bid   | buy  | 100    | 10.01 | auction only |
        | Offer | sell | 100    | 10.01 | auction only |
      Then no auction starts
      When the User cancels Shown
      Then a Periodic Auction starts

    Scenario: A User raises a bid
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.01 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      Then no auction starts
      When the User changes Bid to a limit of 10.02
      Then a Periodic Auction starts

    Scenario: Orders left by one auction start the next as it ends
      The first auction is at 10.02, where Large takes every share. Small and Far are left, and can trade at
      10.03.

      When these orders arrive:
        | order | side | shares | limit | type         |
        | Small | buy  | 200    | 10.04 | auction only |
        | Large | buy  | 500    | 10.02 | auction only |
        | Near  | sell | 500    | 10.02 | auction only |
        | Far   | sell | 200    | 10.03 | auction only |
      Then a Periodic Auction starts, due at 10:00:00.100
      When the auction period ends
      Then the auction trades 500 shares at 10.02
      And a Periodic Auction starts, due at 10:00:00.200
      When the auction period ends
      Then the auction trades 200 shares at 10.03

    @finding-auction-restarts-without-end @finding-minimums-at-each-price
    Scenario: An auction that cannot trade starts again and again, until the order in its way is cancelled
      Bid and Offer could trade 300 shares alone. But Shown goes first and would leave Bid 200, short of its
      minimum. Without Bid, Offer would sell only 100, short of its own.

      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Shown | buy  | 100    | 10.02 | displayed    |              |
        | Bid   | buy  | 300    | 10.02 | auction only | minimum 300  |
        | Offer | sell | 300    | 10.02 | auction only | minimum 300  |
      Then a Periodic Auction starts, due at 10:00:00.100
      When the auction period ends
      Then the latest auction message shows 300 shares at 10.02
      And the auction is cancelled
      And a Periodic Auction starts, due at 10:00:00.200
      When the auction period ends
      Then the auction is cancelled
      And a Periodic Auction starts, due at 10:00:00.300
      And nothing trades
      When the User cancels Shown
      And the auction period ends
      Then at 10:00:00.300, the auction trades 300 shares at 10.02

  @sentence-1 @finding-what-starts-an-auction
  Rule: A security has one auction at a time

    Scenario: A second pair of orders joins the auction that is running
      When these orders arrive:
        | order     | side | shares | limit | type         | time         |
        | Bid       | buy  | 100    | 10.02 | auction only | 10:00:00     |
        | Offer     | sell | 100    | 10.02 | auction only | 10:00:00     |
        | LateBid   | buy  | 200    | 10.02 | auction only | 10:00:00.050 |
        | LateOffer | sell | 200    | 10.02 | auction only | 10:00:00.050 |
      And the time reaches 10:00:01
      Then a Periodic Auction starts, due at 10:00:00.100
      And the auction trades 300 shares at 10.02

    Scenario: Another security starts an auction of its own
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      Then a Periodic Auction starts, due at 10:00:00.100
      When the time reaches 10:00:00.050
      And we turn to the security XYZ
      And these orders arrive:
        | order      | side | shares | limit | type         |
        | OtherBid   | buy  | 200    | 10.03 | auction only |
        | OtherOffer | sell | 200    | 10.03 | auction only |
      Then a Periodic Auction starts, due at 10:00:00.150
      When the auction period ends
      Then the auction trades 200 shares at 10.03

    Scenario: What is entered in one security does not reach another
      When this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
      And we turn to the security XYZ
      And this order arrives:
        | order | side | shares | limit | type         |
        | Offer | sell | 100    | 10.02 | auction only |
      Then no auction starts
      When we turn to the security ABC
      And this order arrives:
        | order | side | shares | limit | type         |
        | Offer | sell | 100    | 10.02 | auction only |
      Then a Periodic Auction starts

  @sentence-1
  Rule: An auction starts only during Regular Trading Hours

    @finding-session-boundaries
    Scenario: Orders that meet before the open wait until 09:30:00
      Given it is 09:00:00 on BYX
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches 09:29:59.999
      Then no auction starts
      When the time reaches 09:30:00
      Then a Periodic Auction starts, due at 09:30:00.100

    @finding-session-boundaries
    Scenario Outline: Two Eligible orders meet at <time>, at the edge of the close
      When the time reaches <time>
      And these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Bid   | buy  | 100    | 10.02 | auction eligible | GTX          |
        | Offer | sell | 100    | 10.02 | auction eligible | GTX          |
      Then <outcome>

      Examples:
        | time         | outcome                   |
        | 15:59:59.999 | a Periodic Auction starts |
        | 16:00:00     | no auction starts         |

    Scenario: An Eligible order that has rested since before the open meets an Only order at 09:30:00
      Given it is 09:00:00 on BYX
      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Bid   | buy  | 100    | 10.02 | auction eligible | Day          |
        | Offer | sell | 100    | 10.02 | auction only     | RHO          |
      And the time reaches 09:30:01
      Then at 09:30:00.100, the Periodic Auction trades 100 shares at 10.02

  @sentence-2 @finding-first-message-timing
  Rule: The first message comes on a whole millisecond, after the start and before the end

    Scenario Outline: The first message falls inside the period with random seed <seed>
      Given the random seed is <seed>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the first auction message comes on a whole millisecond after 10:00:00 and before 10:00:00.100

      Examples:
        | seed |
        | 1    |
        | 2    |
        | 3    |

    Scenario Outline: An auction that starts at <start> is announced before the close cuts it short
      When the time reaches <start>
      And these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the first auction message comes on a whole millisecond after <start> and before 16:00:00
      And auction messages follow every millisecond until 15:59:59.999

      Examples:
        | start        |
        | 15:59:59.990 |
        | 15:59:59.998 |

    Scenario: An auction that starts in the day's last millisecond is still announced
      When the time reaches 15:59:59.999
      And these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the latest auction message shows 100 shares at 10.02

  @sentence-2
  Rule: The wait for the first message is random

    Scenario: Five auctions are not all announced after the same wait
      When these orders arrive:
        | order  | side | shares | limit | type         | time     |
        | Bid    | buy  | 500    | 10.02 | auction only | 10:00:00 |
        | First  | sell | 100    | 10.02 | auction only | 10:00:01 |
        | Second | sell | 100    | 10.02 | auction only | 10:00:02 |
        | Third  | sell | 100    | 10.02 | auction only | 10:00:03 |
        | Fourth | sell | 100    | 10.02 | auction only | 10:00:04 |
        | Fifth  | sell | 100    | 10.02 | auction only | 10:00:05 |
      And the auction period ends
      Then the wait for the first auction message is not always the same

  @sentence-2
  Rule: A message gives the Book Price and the shares of auction orders matched at it

    Scenario: The message adds up every auction order that matches
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Bid   | buy  | 500    | 10.03 | auction only     |
        | Near  | sell | 100    | 10.01 | auction only     |
        | Far   | sell | 200    | 10.03 | auction eligible |
      And the time reaches 10:00:00.099
      Then the latest auction message shows 300 shares at 10.03

    Scenario: The message leaves out Continuous Book Orders that will trade
      When these orders arrive:
        | order | side | shares | limit | type          |
        | Bid   | buy  | 500    | 10.03 | auction only  |
        | Near  | sell | 100    | 10.01 | auction only  |
        | Far   | sell | 200    | 10.03 | non-displayed |
      And the auction period ends
      Then the latest auction message shows 100 shares at 10.02
      And the auction trades 300 shares at 10.03

    Scenario: The last message of the auction announces what then trades
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.03 | auction only |
        | Offer | sell | 200    | 10.01 | auction only |
      And the auction period ends
      Then at 10:00:00.099, the latest auction message shows 200 shares at 10.02 under 11.25(c)
      And the auction trades 200 shares at 10.02

  @sentence-3
  Rule: After the first, a message follows every millisecond until the auction ends

    @finding-first-message-timing
    Scenario: Messages run to the last millisecond and then stop
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then auction messages follow every millisecond until 10:00:00.099
      When the time reaches 10:00:01
      Then no auction message is sent

  @sentence-3
  Rule: Each later message is brought up to date

    Scenario: An order that arrives just before the last message changes it
      When these orders arrive:
        | order | side | shares | limit | type         | time         |
        | Bid   | buy  | 500    | 10.03 | auction only | 10:00:00     |
        | Near  | sell | 100    | 10.01 | auction only | 10:00:00     |
        | Far   | sell | 200    | 10.03 | auction only | 10:00:00.098 |
      And the auction period ends
      Then the latest auction message shows 300 shares at 10.03

    Scenario: A quote that arrives just before the last message changes it
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.04 | auction only |
        | Offer | sell | 100    | 10.00 | auction only |
      And the time reaches 10:00:00.098
      And the NBBO becomes 10.02 by 10.04
      And the auction period ends
      Then the latest auction message shows 100 shares at 10.03

    @finding-message-with-no-match
    Scenario: When the only seller cancels, the message has no price to show
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches 10:00:00.098
      And the User cancels Offer
      And the auction period ends
      Then the latest auction message shows no price
