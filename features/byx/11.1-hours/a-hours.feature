@BYX-11.1.a
Feature: BYX 11.1(a) When orders are taken, and when they trade
  BYX takes orders from 06:00 to 20:00 and trades from 07:00. Some kinds of order are refused in the first hour.
  The filings do not print the rules of ordinary trading, on which every other paragraph relies.
  The requirements marked "Assumed" set out what this specification supplies in their place.

  @sentence-1
  Rule: Order entry opens at 06:00

    Scenario Outline: An order entered at <time>
      Given it is 05:59:00 on BYX
      When this order arrives:
        | order | side | shares | limit | time   |
        | Bid   | buy  | 100    | 10.00 | <time> |
      Then Bid is <answer>

      Examples:
        | time         | answer                 |
        | 05:59:59.999 | rejected under 11.1(a) |
        | 06:00:00     | accepted               |
        | 06:00:00.001 | accepted               |

  @sentence-1
  Rule: Order entry closes at 20:00

    @finding-session-boundaries
    Scenario Outline: An order for the evening session entered at <time>
      Given it is 19:59:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type | time   |
        | Offer | sell | 100    | 10.00 | GTX  | <time> |
      Then Offer is <answer>

      Examples:
        | time         | answer                 |
        | 19:59:59.999 | accepted               |
        | 20:00:00     | rejected under 11.1(a) |
        | 20:00:00.001 | rejected under 11.1(a) |

  @sentence-2
  Rule: An order entered in the first hour waits, and cannot trade

    Scenario: Two orders that match do not trade until 07:00
      Given it is 06:30:00 on BYX
      When these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.05 |
        | Offer | sell | 100    | 10.05 |
      And the time reaches 06:59:59.999
      Then nothing trades
      When the time reaches 07:00:00
      Then at 07:00:00, these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.05 |

    Scenario: A waiting order is not quoted, and can be cancelled
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.05 |
        | Offer | sell | 100    | 10.05 |
      Then the NBBO with the Exchange's own quotes is 10.00 by 10.10
      When the User cancels Bid
      And the time reaches 07:00:00
      Then 100 shares of Bid are cancelled
      And nothing trades
      And the NBBO with the Exchange's own quotes is 10.00 by 10.05

  @sentence-2 @finding-sessions-and-times-in-force
  Rule: Its time in force decides whether it waits for the Early Trading Session, the Pre-Opening Session or Regular Trading Hours

    Scenario Outline: An order marked <time in force> first trades at <start>
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order | side | shares | limit | type            |
        | Offer | sell | 100    | 10.05 | GTX             |
        | Bid   | buy  | 100    | 10.05 | <time in force> |
      And the time reaches 10:00:00
      Then at <start>, these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.05 |

      Examples:
        | time in force | start    |
        | Day           | 07:00:00 |
        | GTX           | 07:00:00 |
        | PRE           | 08:00:00 |
        | PTX           | 08:00:00 |
        | RHO           | 09:30:00 |

    Scenario: Each order joins the book when its own session starts
      Given it is 06:30:00 on BYX
      When these orders arrive:
        | order   | side | shares | limit | type |
        | Early   | buy  | 100    | 10.01 | Day  |
        | Later   | buy  | 100    | 10.02 | PRE  |
        | Regular | buy  | 100    | 10.03 | RHO  |
      And the time reaches 07:59:59.999
      Then the open orders are:
        | order   | shares | queued |
        | Early   | 100    | no     |
        | Later   | 100    | yes    |
        | Regular | 100    | yes    |
      When the time reaches 08:00:00
      Then the open orders are:
        | order   | shares | queued |
        | Early   | 100    | no     |
        | Later   | 100    | no     |
        | Regular | 100    | yes    |

  @sentence-3
  Rule: A Post Only order is refused before 07:00

    Scenario Outline: A Post Only order entered at <time>
      Given it is 06:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type      | time   |
        | Bid   | buy  | 100    | 10.00 | post only | <time> |
      Then Bid is <answer>

      Examples:
        | time         | answer                 |
        | 06:59:59.999 | rejected under 11.1(a) |
        | 07:00:00     | accepted               |
        | 07:00:00.001 | accepted               |

    Scenario Outline: A Partial Post Only at Limit Order entered at <time>, <when> its removal from the rules
      It used to be barred for the first hour, like a Post Only order. Now it is refused at any hour.

      Given it is 06:30:00 on BYX
      And the rules as they stood <when> the amendment "partial-post-only-removal"
      When this order arrives:
        | order | side | shares | limit | type              | time   |
        | Bid   | buy  | 100    | 10.00 | partial post only | <time> |
      Then Bid is <answer>

      Examples:
        | when   | time         | answer                    |
        | before | 06:59:59.999 | rejected under 11.1(a)    |
        | before | 07:00:00     | accepted                  |
        | after  | 06:59:59.999 | rejected                  |
        | after  | 07:00:00     | rejected under 11.9(c)(7) |

  @sentence-3
  Rule: An intermarket sweep order (ISO) is refused before 07:00

    Scenario Outline: An ISO entered at <time>
      Given it is 06:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type | time   |
        | Sweep | sell | 100    | 10.00 | ISO  | <time> |
      Then Sweep is <answer>

      Examples:
        | time         | answer                 |
        | 06:59:59.999 | rejected under 11.1(a) |
        | 07:00:00     | accepted               |
        | 07:00:00.001 | accepted               |

  @sentence-3
  Rule: A market order is refused before 07:00

    Scenario Outline: A Day market order entered at <time>
      Given it is 06:30:00 on BYX
      When this order arrives:
        | order | side | shares | type   | time   |
        | Buyer | buy  | 100    | market | <time> |
      Then Buyer is <answer>

      Examples:
        | time         | answer                 |
        | 06:59:59.999 | rejected under 11.1(a) |
        | 07:00:00     | accepted               |
        | 07:00:00.001 | accepted               |

  @sentence-3
  Rule: A market order for Regular Hours Only is excepted

    Scenario: Of three orders with no limit, only the Day market order is refused
      A pegged order takes its price from the NBBO, so it is not a market order.

      Given it is 06:30:00 on BYX
      When these orders arrive:
        | order   | side | shares | type         |
        | Regular | buy  | 100    | market, RHO  |
        | AllDay  | buy  | 100    | market, Day  |
        | Peg     | buy  | 100    | midpoint peg |
      Then Regular is accepted
      And Peg is accepted
      But AllDay is rejected under 11.1(a)

  @sentence-3 @finding-stop-orders-before-seven
  Rule: A Stop Order is excepted too

    Scenario: A market order with a stop price is taken, and one without is not
      Given it is 06:30:00 on BYX
      When these orders arrive:
        | order | side | shares | type                 |
        | Stop  | sell | 100    | market, stop at 9.90 |
        | Plain | sell | 100    | market               |
      Then Stop is accepted
      But Plain is rejected under 11.1(a)

  @sentence-3
  Rule: A Minimum Quantity Order is refused before 07:00 only if it is for Regular Hours Only

    Scenario Outline: An order marked "<terms>" entered at <time>
      Given it is 06:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type    | time   |
        | Block | buy  | 500    | 10.00 | <terms> | <time> |
      Then Block is <answer>

      Examples:
        | terms            | time         | answer                 |
        | minimum 200, RHO | 06:59:59.999 | rejected under 11.1(a) |
        | minimum 200, RHO | 07:00:00     | accepted               |
        | minimum 200, RHO | 07:00:00.001 | accepted               |
        | minimum 200, Day | 06:59:59.999 | accepted               |
        | RHO              | 06:59:59.999 | accepted               |

  @sentence-3
  Rule: A Retail Price Improvement (RPI) Order is refused before 07:00

    Scenario Outline: An RPI Order entered at <time>
      Given it is 06:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type | time   |
        | Bid   | buy  | 100    | 10.01 | RPI  | <time> |
      Then Bid is <answer>

      Examples:
        | time         | answer                 |
        | 06:59:59.999 | rejected under 11.1(a) |
        | 07:00:00     | accepted               |
        | 07:00:00.001 | accepted               |

  @sentence-3
  Rule: An immediate-or-cancel (IOC) or fill-or-kill (FOK) order is refused before 07:00

    Scenario Outline: An order marked <time in force> entered at <time>
      Given it is 06:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type            | time   |
        | Bid   | buy  | 100    | 10.00 | <time in force> | <time> |
      Then Bid is <answer>

      Examples:
        | time in force | time         | answer                 |
        | IOC           | 06:59:59.999 | rejected under 11.1(a) |
        | IOC           | 07:00:00     | accepted               |
        | IOC           | 07:00:00.001 | accepted               |
        | FOK           | 06:59:59.999 | rejected under 11.1(a) |
        | FOK           | 07:00:00     | accepted               |
        | FOK           | 07:00:00.001 | accepted               |

  @sentence-4
  Rule: At 07:00 the waiting orders are handled one at a time, oldest first

    Scenario: An older bid trades before a better one has its turn
      Offer is handled second, when Oldest is the only bid on the book.

      Given it is 06:00:00 on BYX
      When these orders arrive:
        | order  | side | shares | limit | time     |
        | Oldest | buy  | 100    | 10.03 | 06:10:00 |
        | Offer  | sell | 100    | 10.02 | 06:20:00 |
        | Better | buy  | 100    | 10.05 | 06:30:00 |
      And the time reaches 07:00:00
      Then these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Oldest | Offer  | 100    | 10.03 | Offer   |

    @finding-modification-priority
    Scenario: An order enlarged while it waits has the newer time stamp
      Given it is 06:30:00 on BYX
      When these orders arrive:
        | order    | side | shares | limit |
        | Enlarged | buy  | 100    | 10.05 |
        | Offer    | sell | 100    | 10.02 |
      And the User changes Enlarged to 200 shares
      Then nothing trades
      When the time reaches 07:00:00
      Then these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Enlarged | Offer  | 100    | 10.02 | Enlarged |

  @sentence-4
  Rule: A waiting order that cannot trade is placed on the book

    Scenario: A bid and an offer that do not meet become the Exchange's quote
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.02 |
        | Offer | sell | 200    | 10.08 |
      And the time reaches 07:00:00
      Then the open orders are:
        | order | shares | shown at | queued |
        | Bid   | 100    | 10.02    | no     |
        | Offer | 200    | 10.08    | no     |
      And the NBBO with the Exchange's own quotes is 10.02 by 10.08

  @sentence-4
  Rule: A waiting order is routed, if its terms call for that

    Scenario: A routable bid that reaches another market's offer leaves at 07:00
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When this order arrives:
        | order | side | shares | limit | type     |
        | Bid   | buy  | 100    | 10.10 | routable |
      Then no shares are routed
      When the time reaches 07:00:00
      Then at 07:00:00, 100 shares of Bid are routed at 10.10

  @sentence-4
  Rule: A waiting order is cancelled, if its terms call for that

    @finding-display-price-sliding
    Scenario: A bid that would lock another market, and may not slide, is cancelled at 07:00
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When this order arrives:
        | order | side | shares | limit | type       |
        | Bid   | buy  | 100    | 10.10 | no sliding |
      Then no shares are cancelled
      When the time reaches 07:00:00
      Then at 07:00:00, 100 shares of Bid are cancelled

  @sentence-4
  Rule: A waiting order is executed on its own terms, in the market as it stands at 07:00

    @finding-peg-pricing
    Scenario: A midpoint peg trades at the midpoint of 07:00, not that of its entry
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Peg   | buy  | 100    |       | midpoint peg |
        | Offer | sell | 100    | 10.01 |              |
      And the NBBO becomes 10.00 by 10.04
      And the time reaches 07:00:00
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Peg   | Offer  | 100    | 10.02 |

  @sentence-5
  Rule: Orders may trade in each of the four sessions

    Scenario Outline: Two orders meet in <session>
      Given it is <time> on BYX
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.05 | GTX  |
        | Offer | sell | 100    | 10.05 | GTX  |
      Then at <time>, these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.05 |

      Examples:
        | session                         | time         |
        | the Early Trading Session       | 07:00:00     |
        | the Pre-Opening Session         | 08:30:00     |
        | Regular Trading Hours           | 12:00:00     |
        | the After Hours Trading Session | 19:59:59.999 |

  @sentence-5
  Rule: Orders may be routed in each of the four sessions

    Scenario Outline: An offer reaches another market's bid in <session>
      Given it is <time> on BYX
      And the NBBO is 10.00 by 10.10
      When this order arrives:
        | order | side | shares | limit | type          |
        | Offer | sell | 100    | 10.00 | routable, GTX |
      Then at <time>, 100 shares of Offer are routed at 10.00

      Examples:
        | session                         | time         |
        | the Early Trading Session       | 07:00:00     |
        | the Pre-Opening Session         | 08:30:00     |
        | Regular Trading Hours           | 12:00:00     |
        | the After Hours Trading Session | 19:59:59.999 |

  @sentence-5 @finding-expiry @finding-sessions-and-times-in-force
  Rule: Assumed: an order trades until its time in force ends, and then expires

    Scenario Outline: What is left of an order marked <time in force> expires at <end>
      Given it is 15:00:00 on BYX
      When these orders arrive:
        | order  | side | shares | limit | type            | time          |
        | Bid    | buy  | 300    | 10.05 | <time in force> | 15:00:00      |
        | Seller | sell | 100    | 10.05 | IOC             | <last moment> |
      And the time reaches <end>
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.05 |
      And at <end>, 200 shares of Bid are cancelled

      Examples:
        | time in force | last moment  | end      |
        | Day           | 15:59:59.999 | 16:00:00 |
        | PRE           | 15:59:59.999 | 16:00:00 |
        | RHO           | 15:59:59.999 | 16:00:00 |
        | GTX           | 19:59:59.999 | 20:00:00 |
        | PTX           | 19:59:59.999 | 20:00:00 |

    @finding-session-boundaries
    Scenario Outline: An order marked <time in force> entered at <time>, near its end
      Given it is 15:59:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type            | time   |
        | Bid   | buy  | 100    | 10.00 | <time in force> | <time> |
      Then Bid is <answer>

      Examples:
        | time in force | time         | answer   |
        | Day           | 15:59:59.999 | accepted |
        | Day           | 16:00:00     | rejected |
        | Day           | 16:00:00.001 | rejected |
        | PRE           | 16:00:00     | rejected |
        | RHO           | 16:00:00     | rejected |
        | PTX           | 16:00:00     | accepted |
        | FOK           | 19:59:59.999 | accepted |

    @finding-order-within-an-instant
    Scenario: At the close, a Periodic Auction is completed before Day orders expire
      Given it is 15:59:59.950 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order  | side | shares | limit | type               |
        | Hidden | buy  | 300    | 10.05 | non-displayed, Day |
        | Bid    | buy  | 200    | 10.05 | auction only       |
        | Offer  | sell | 300    | 10.05 | auction only       |
      And the time reaches 16:00:00
      Then at 16:00:00, the Periodic Auction trades 300 shares at 10.05:
        | buyer  | seller | shares |
        | Bid    | Offer  | 200    |
        | Hidden | Offer  | 100    |
      And at 16:00:00, 200 shares of Hidden are cancelled

    @finding-peg-pricing
    Scenario: After the close, a peg no longer follows the bid that has expired
      Given it is 15:59:00 on BYX
      And the NBBO is 10.00 by 10.10
      When these orders arrive:
        | order  | side | shares | limit | type              |
        | DayBid | buy  | 100    | 10.04 | Day               |
        | Peg    | buy  | 100    |       | midpoint peg, GTX |
      Then Peg is ranked at 10.07
      When this order arrives:
        | order  | side | shares | limit | type | time     |
        | Seller | sell | 200    | 10.04 | GTX  | 16:00:00 |
      Then 100 shares of DayBid are cancelled
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Peg   | Seller | 100    | 10.05 |

  @sentence-5 @finding-continuous-book-priority
  Rule: Assumed: the best price trades first, then the oldest order, each at the resting order's price

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: A seller meets the highest bids first
      When these orders arrive:
        | order  | side | shares | limit |
        | Low    | buy  | 100    | 10.02 |
        | Older  | buy  | 100    | 10.03 |
        | Newer  | buy  | 200    | 10.03 |
        | Seller | sell | 350    | 10.01 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Older | Seller | 100    | 10.03 | Seller  |
        | Newer | Seller | 200    | 10.03 | Seller  |
        | Low   | Seller | 50     | 10.02 | Seller  |

    Scenario: A buyer meets the lowest offers first, stops at its limit and rests
      When these orders arrive:
        | order   | side | shares | limit |
        | TooHigh | sell | 100    | 10.08 |
        | Older   | sell | 100    | 10.07 |
        | Newer   | sell | 100    | 10.07 |
        | Lowest  | sell | 100    | 10.06 |
        | Buyer   | buy  | 500    | 10.07 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Lowest | 100    | 10.06 |
        | Buyer | Older  | 100    | 10.07 |
        | Buyer | Newer  | 100    | 10.07 |
      And the open orders are:
        | order   | shares | shown at |
        | Buyer   | 200    | 10.07    |
        | TooHigh | 100    | 10.08    |

    Scenario: An order that is partly filled keeps its place
      When these orders arrive:
        | order  | side | shares | limit |
        | Older  | buy  | 200    | 10.03 |
        | Newer  | buy  | 200    | 10.03 |
        | First  | sell | 100    | 10.03 |
        | Second | sell | 200    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Older | First  | 100    | 10.03 |
        | Older | Second | 100    | 10.03 |
        | Newer | Second | 100    | 10.03 |

  @sentence-5 @finding-continuous-book-priority
  Rule: Assumed: at one price, displayed shares go first, then non-displayed orders, pegs, reserve shares and discretion

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: Six kinds of bid at 10.05 trade by rank, not by age
      The bids show less than a round lot, so they leave the NBBO alone and both pegs stand at 10.05.
      Reserve trades twice: first its displayed shares, then its reserve.

      When these orders arrive:
        | order      | side | shares | limit | type                     |
        | Discretion | buy  | 50     | 10.01 | discretion to 10.05      |
        | Reserve    | buy  | 100    | 10.05 | reserve showing 50       |
        | Midpoint   | buy  | 50     |       | midpoint peg             |
        | Primary    | buy  | 50     |       | primary peg, offset 0.05 |
        | Hidden     | buy  | 50     | 10.05 | non-displayed            |
        | Shown      | buy  | 50     | 10.05 |                          |
        | Seller     | sell | 350    | 10.05 | IOC                      |
      Then these trades occur on the Continuous Book:
        | buyer      | seller | shares | price |
        | Reserve    | Seller | 50     | 10.05 |
        | Shown      | Seller | 50     | 10.05 |
        | Hidden     | Seller | 50     | 10.05 |
        | Primary    | Seller | 50     | 10.05 |
        | Midpoint   | Seller | 50     | 10.05 |
        | Reserve    | Seller | 50     | 10.05 |
        | Discretion | Seller | 50     | 10.05 |

    Scenario: A better price beats a better rank, and within a rank the older goes first
      When these orders arrive:
        | order | side | shares | limit | type          |
        | Shown | sell | 100    | 10.07 |               |
        | Older | sell | 100    | 10.06 | non-displayed |
        | Newer | sell | 200    | 10.06 | non-displayed |
        | Buyer | buy  | 400    | 10.07 |               |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Older  | 100    | 10.06 |
        | Buyer | Newer  | 200    | 10.06 |
        | Buyer | Shown  | 100    | 10.07 |

  @sentence-5 @finding-reserve-refill
  Rule: Assumed: a Reserve Order refills its display once that is used up, and goes to the back of the queue

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: The refill stands behind an order that arrived later
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.03 | reserve showing 100 |
        | Plain   | buy  | 100    | 10.03 |                     |
        | First   | sell | 100    | 10.03 |                     |
        | Second  | sell | 200    | 10.03 |                     |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Reserve | First  | 100    | 10.03 |
        | Plain   | Second | 100    | 10.03 |
        | Reserve | Second | 100    | 10.03 |

    Scenario: An order that still shows some shares is not refilled, and keeps its place
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.03 | reserve showing 200 |
        | Plain   | buy  | 100    | 10.03 |                     |
        | First   | sell | 150    | 10.03 |                     |
        | Second  | sell | 100    | 10.03 |                     |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Reserve | First  | 150    | 10.03 |
        | Reserve | Second | 50     | 10.03 |
        | Plain   | Second | 50     | 10.03 |

    Scenario: There is no refill while one incoming order is still trading
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | sell | 500    | 10.07 | reserve showing 100 |
        | Hidden  | sell | 100    | 10.07 | non-displayed       |
        | Buyer   | buy  | 400    | 10.07 |                     |
      Then these trades occur on the Continuous Book:
        | buyer | seller  | shares | price |
        | Buyer | Reserve | 100    | 10.07 |
        | Buyer | Hidden  | 100    | 10.07 |
        | Buyer | Reserve | 200    | 10.07 |
      And the NBBO with the Exchange's own quotes is 10.00 by 10.07

    Scenario: A large order takes the whole reserve before it moves to a worse price
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 300    | 10.03 | reserve showing 100 |
        | Lower   | buy  | 100    | 10.02 |                     |
        | Seller  | sell | 500    | 10.02 |                     |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Reserve | Seller | 100    | 10.03 |
        | Reserve | Seller | 200    | 10.03 |
        | Lower   | Seller | 100    | 10.02 |
      And the NBBO with the Exchange's own quotes is 10.00 by 10.02

    Scenario: An incoming Reserve Order trades with all its shares, and shows no more than it has left
      The 50 shares left are less than a round lot, so they do not become the NBB.

      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Offer   | sell | 450    | 10.05 |                     |
        | Reserve | buy  | 500    | 10.05 | reserve showing 100 |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Reserve | Offer  | 450    | 10.05 |
      And the NBBO with the Exchange's own quotes is 10.00 by 10.10

    Scenario: A Reserve Order refills after a Periodic Auction too
      Its displayed shares go ahead of the auction order and its reserve behind. It is then the NBB again.

      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.05 | reserve showing 100 |
        | Bid     | buy  | 200    | 10.05 | auction only        |
        | Offer   | sell | 400    | 10.05 | auction only        |
      And the auction period ends
      Then the Periodic Auction trades 400 shares at 10.05:
        | buyer   | seller | shares |
        | Reserve | Offer  | 100    |
        | Bid     | Offer  | 200    |
        | Reserve | Offer  | 100    |
      And the NBBO with the Exchange's own quotes is 10.05 by 10.10

  @sentence-5 @finding-own-quote-in-nbbo
  Rule: Assumed: a BYX order is part of the NBBO while it displays 100 shares or more

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: Trading leaves a bid and an offer with <left> shares each
      When these orders arrive:
        | order  | side | shares   | limit |
        | Bid    | buy  | 200      | 10.02 |
        | Offer  | sell | 200      | 10.08 |
        | Seller | sell | <traded> | 10.02 |
        | Buyer  | buy  | <traded> | 10.08 |
      Then the NBBO with the Exchange's own quotes is <NBBO>

      Examples:
        | traded | left | NBBO           |
        | 101    | 99   | 10.00 by 10.10 |
        | 100    | 100  | 10.02 by 10.08 |
        | 99     | 101  | 10.02 by 10.08 |

    Scenario: Odd lots, hidden shares and worse prices leave the NBBO alone
      When these orders arrive:
        | order    | side | shares | limit | type          |
        | OddLot   | buy  | 60     | 10.04 |               |
        | Another  | buy  | 60     | 10.04 |               |
        | Hidden   | buy  | 500    | 10.03 | non-displayed |
        | RoundLot | buy  | 100    | 10.01 |               |
        | Worse    | sell | 100    | 10.11 |               |
      Then the NBBO with the Exchange's own quotes is 10.01 by 10.10

  @sentence-5 @finding-peg-pricing
  Rule: Assumed: a pegged order takes its price from the NBBO, and follows it as far as its limit

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: A bid and an offer marked "<terms>"
      A primary peg follows its own side of the NBBO and a market peg the other side.
      A positive offset makes a bid higher and an offer lower.

      When this order arrives:
        | order | side | shares | type    |
        | Bid   | buy  | 100    | <terms> |
      Then Bid is ranked at <bid> and shown at none
      When the User cancels Bid
      And this order arrives:
        | order | side | shares | type    |
        | Offer | sell | 100    | <terms> |
      Then Offer is ranked at <offer> and shown at none

      Examples: Whole cents
        | terms                     | bid   | offer |
        | primary peg               | 10.00 | 10.10 |
        | primary peg, offset 0.02  | 10.02 | 10.08 |
        | primary peg, offset -0.02 | 9.98  | 10.12 |
        | market peg                | 10.10 | 10.00 |
        | market peg, offset -0.02  | 10.08 | 10.02 |
        | midpoint peg              | 10.05 | 10.05 |

      @finding-peg-offset-rounding
      Examples: Between cents, a bid is rounded down and an offer up
        | terms                      | bid   | offer |
        | primary peg, offset 0.019  | 10.01 | 10.09 |
        | primary peg, offset -0.011 | 9.98  | 10.12 |

    Scenario: A midpoint peg follows the NBBO to half a cent
      When this order arrives:
        | order | side | shares | type         |
        | Peg   | sell | 100    | midpoint peg |
      And the NBBO becomes 10.00 by 10.05
      And this order arrives:
        | order | side | shares | limit |
        | Buyer | buy  | 100    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price  |
        | Buyer | Peg    | 100    | 10.025 |

    Scenario Outline: A midpoint peg to <side> with a limit of <limit>
      When this order arrives:
        | order | side   | shares | limit   | type         |
        | Peg   | <side> | 100    | <limit> | midpoint peg |
      Then Peg is ranked at <price>

      Examples:
        | side | limit | price |
        | buy  | 10.04 | 10.04 |
        | buy  | 10.05 | 10.05 |
        | buy  | 10.06 | 10.05 |
        | sell | 10.04 | 10.05 |
        | sell | 10.05 | 10.05 |
        | sell | 10.06 | 10.06 |

    @finding-price-increments
    Scenario: An offset cannot take a bid below the lowest price there is
      When the NBBO becomes 0.01 by 0.02
      And this order arrives:
        | order | side | shares | type                      |
        | Peg   | buy  | 100    | primary peg, offset -0.05 |
      Then Peg is ranked at 0.0001

    Scenario: A peg follows a displayed BYX order up, and down again once it has traded
      When these orders arrive:
        | order | side | shares | limit | type        |
        | Peg   | buy  | 100    |       | primary peg |
        | Shown | buy  | 100    | 10.03 |             |
      Then Peg is ranked at 10.03
      When this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.03 |
      Then Peg is ranked at 10.00

    Scenario: Displayed pegs do not hold each other up when the market moves away
      When these orders arrive:
        | order | side | shares | type                   |
        | Bid   | buy  | 100    | primary peg, displayed |
        | Offer | sell | 100    | primary peg, displayed |
      And the NBBO becomes 9.98 by 10.12
      Then Bid is ranked at 9.98 and shown at 9.98
      And Offer is ranked at 10.12 and shown at 10.12

    Scenario: A peg that moves onto a resting order trades with it, once
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Peg    | buy  | 100    |       | midpoint peg  |
        | Hidden | sell | 300    | 10.07 | non-displayed |
      And the NBBO becomes 10.06 by 10.10
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Peg   | Hidden | 100    | 10.07 | Peg     |
      And the open orders are:
        | order  | shares |
        | Hidden | 200    |

    Scenario: Two pegs move together, and neither trades at the other's old price
      When these orders arrive:
        | order | side | shares | type        |
        | Bid   | buy  | 100    | primary peg |
        | Offer | sell | 100    | primary peg |
      And the NBBO becomes 10.10 by 10.20
      Then nothing trades
      And Bid is ranked at 10.10
      And Offer is ranked at 10.20

    @finding-repricing-time-stamp
    Scenario Outline: Two pegs are back at one price after the NBBO was <NBBO>
      If the midpoint rose, Older followed it and took a new time stamp, while Newer stayed at its limit.

      When these orders arrive:
        | order | side | shares | limit | type         |
        | Older | buy  | 100    |       | midpoint peg |
        | Newer | buy  | 100    | 10.05 | midpoint peg |
      And the NBBO becomes <NBBO>
      And the NBBO becomes 10.00 by 10.10
      And this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer           | seller | shares | price |
        | <first in line> | Seller | 100    | 10.05 |

      Examples:
        | NBBO           | first in line |
        | 10.01 by 10.09 | Older         |
        | 10.02 by 10.10 | Newer         |

  @sentence-5 @finding-peg-pricing
  Rule: Assumed: a peg with nothing to follow waits, and cannot trade

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: A bid marked "<terms>" while the NBBO is <NBBO>
      When this order arrives:
        | order | side | shares | type    |
        | Peg   | buy  | 100    | <terms> |
      And the NBBO becomes <NBBO>
      Then Peg is ranked at <price>

      Examples:
        | terms                         | NBBO           | price |
        | primary peg                   | none by 10.10  | none  |
        | primary peg                   | 10.00 by none  | 10.00 |
        | market peg                    | 10.00 by none  | none  |
        | midpoint peg                  | 10.00 by none  | none  |
        | midpoint peg                  | none by 10.10  | none  |
        | midpoint peg                  | 10.05 by 10.04 | none  |
        | midpoint peg                  | 10.04 by 10.04 | 10.04 |
        | midpoint peg, not when locked | 10.04 by 10.04 | none  |
        | midpoint peg, not when locked | 10.04 by 10.06 | 10.05 |

    Scenario: A peg trades once there is a midpoint again
      When the NBBO becomes 10.00 by none
      And these orders arrive:
        | order  | side | shares | limit | type          |
        | Peg    | buy  | 100    | 10.08 | midpoint peg  |
        | Hidden | sell | 100    | 10.05 | non-displayed |
      Then nothing trades
      When the NBBO becomes 10.00 by 10.10
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Peg   | Hidden | 100    | 10.05 |

  @sentence-5 @finding-continuous-minimum-quantity
  Rule: Assumed: an order with a minimum trades only when at least that many shares can trade

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An IOC bid for 500 with a minimum of 300 finds offers of 200 and <second offer>
      When these orders arrive:
        | order  | side | shares         | limit | type             |
        | First  | sell | 200            | 10.04 |                  |
        | Second | sell | <second offer> | 10.05 |                  |
        | Block  | buy  | 500            | 10.05 | minimum 300, IOC |
      Then <unfilled> shares of Block are cancelled

      Examples:
        | second offer | unfilled |
        | 99           | 500      |
        | 100          | 200      |
        | 101          | 199      |

    Scenario: A Day order whose minimum is not met rests out of sight
      When these orders arrive:
        | order | side | shares | limit | type          |
        | Small | buy  | 200    | 10.05 | non-displayed |
        | Block | sell | 500    | 10.05 | minimum 300   |
      Then nothing trades
      And Block is ranked at 10.05 and shown at none

    Scenario Outline: A resting bid with a minimum of 300 meets a seller of <shares>
      When these orders arrive:
        | order  | side | shares   | limit | type          |
        | Block  | buy  | 500      | 10.05 | minimum 300   |
        | Plain  | buy  | 500      | 10.05 | non-displayed |
        | Seller | sell | <shares> | 10.05 |               |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares   | price |
        | <buyer> | Seller | <shares> | 10.05 |

      Examples:
        | shares | buyer |
        | 299    | Plain |
        | 300    | Block |
        | 301    | Block |

    Scenario: What counts is the size that the incoming order has left
      When these orders arrive:
        | order   | side | shares | limit | type        |
        | Block   | sell | 500    | 10.05 | minimum 300 |
        | Cheaper | sell | 200    | 10.04 |             |
        | Buyer   | buy  | 400    | 10.05 | IOC         |
      Then these trades occur on the Continuous Book:
        | buyer | seller  | shares | price |
        | Buyer | Cheaper | 200    | 10.04 |
      And 200 shares of Buyer are cancelled

    Scenario: A remainder smaller than the minimum can still be filled
      When these orders arrive:
        | order  | side | shares | limit | type        |
        | Block  | buy  | 400    | 10.05 | minimum 300 |
        | First  | sell | 300    | 10.05 |             |
        | Second | sell | 100    | 10.05 |             |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Block | First  | 300    | 10.05 |
        | Block | Second | 100    | 10.05 |

    Scenario Outline: A bid for 600 marked "<terms>" finds offers of <first offer> and 100
      With "each", a contra order counts only if it meets the minimum by itself.

      When these orders arrive:
        | order  | side | shares        | limit | type         |
        | First  | sell | <first offer> | 10.04 |              |
        | Second | sell | 100           | 10.05 |              |
        | Block  | buy  | 600           | 10.05 | <terms>, IOC |
      Then <unfilled> shares of Block are cancelled

      Examples:
        | terms            | first offer | unfilled |
        | minimum 200      | 199         | 301      |
        | minimum 200 each | 199         | 600      |
        | minimum 200 each | 200         | 400      |
        | minimum 200 each | 201         | 399      |

  @sentence-5 @finding-immediate-orders
  Rule: Assumed: a fill-or-kill order trades in full or not at all

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An order for <shares> is filled from 300 displayed, hidden and reserve shares
      When these orders arrive:
        | order   | side | shares   | limit | type                |
        | Hidden  | buy  | 100      | 10.04 | non-displayed       |
        | Reserve | buy  | 200      | 10.03 | reserve showing 100 |
        | Seller  | sell | <shares> | 10.03 | FOK                 |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares             | price |
        | Hidden  | Seller | 100                | 10.04 |
        | Reserve | Seller | 100                | 10.03 |
        | Reserve | Seller | <from the reserve> | 10.03 |
      And no shares are cancelled

      Examples:
        | shares | from the reserve |
        | 299    | 99               |
        | 300    | 100              |

    Scenario: An order for 301 is cancelled whole
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Hidden  | buy  | 100    | 10.04 | non-displayed       |
        | Reserve | buy  | 200    | 10.03 | reserve showing 100 |
        | Seller  | sell | 301    | 10.03 | FOK                 |
      Then nothing trades
      And 301 shares of Seller are cancelled

    Scenario: It is not routed, since no other market could promise to fill it
      When this order arrives:
        | order | side | shares | limit | type          |
        | Buyer | buy  | 100    | 10.10 | FOK, routable |
      Then no shares are routed
      And 100 shares of Buyer are cancelled

    @finding-no-trade-through @finding-continuous-minimum-quantity @finding-mtp-modifiers
    Scenario Outline: Shares do not count if they are <out of reach>
      When these orders arrive:
        | order | side | shares | limit   | type                   | firm           |
        | Offer | sell | 100    | 10.04   |                        |                |
        | Other | sell | 200    | <limit> | <terms>                | Acme           |
        | Buyer | buy  | 200    | 10.12   | FOK, MTP cancel oldest | <buyer's firm> |
      Then nothing trades
      And the open orders are:
        | order | shares |
        | Offer | 100    |
        | Other | 200    |

      Examples:
        | out of reach                                  | limit | terms             | buyer's firm |
        | dearer than another market's offer            | 10.11 | displayed         | Bolt         |
        | subject to a minimum that would not be met    | 10.05 | minimum 200       | Bolt         |
        | the buyer's own, under Match Trade Prevention | 10.05 | MTP cancel oldest | Acme         |

  @sentence-5 @finding-stop-and-rpi-orders
  Rule: Assumed: a Stop Order waits for a last sale at its stop price, and an RPI Order only rests

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An order to <side> with a stop at 10.05 sees a last sale of <last sale>
      When this order arrives:
        | order | side   | shares | limit | type          |
        | Stop  | <side> | 100    | 10.05 | stop at 10.05 |
      And the last sale is <last sale>
      Then the open orders are:
        | order | shares | queued          |
        | Stop  | 100    | <still waiting> |

      Examples:
        | side | last sale | still waiting |
        | buy  | 10.04     | yes           |
        | buy  | 10.05     | no            |
        | buy  | 10.06     | no            |
        | sell | 10.04     | no            |
        | sell | 10.05     | no            |
        | sell | 10.06     | yes           |

    Scenario: A sale made before the order arrived does not set it off
      When the last sale is 10.06
      And these orders arrive:
        | order | side | shares | limit | type                  |
        | Offer | sell | 100    | 10.07 |                       |
        | Stop  | buy  | 100    |       | market, stop at 10.05 |
      Then nothing trades
      When the last sale is 10.06
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Stop  | Offer  | 100    | 10.07 |

    Scenario: One stop sets off the next
      When these orders arrive:
        | order  | side | shares | limit | type                  |
        | High   | buy  | 100    | 10.04 |                       |
        | Low    | buy  | 100    | 10.02 |                       |
        | Second | sell | 100    |       | market, stop at 10.04 |
        | First  | sell | 100    |       | market, stop at 10.05 |
      And the last sale is 10.05
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | High  | First  | 100    | 10.04 |
        | Low   | Second | 100    | 10.02 |

    Scenario: A round lot traded on BYX sets off a stop, and an odd lot does not
      When these orders arrive:
        | order    | side | shares | limit | type                  |
        | Bid      | buy  | 500    | 10.03 |                       |
        | Stop     | sell | 200    |       | market, stop at 10.03 |
        | OddLot   | sell | 99     | 10.03 |                       |
        | RoundLot | sell | 100    | 10.03 |                       |
      Then these trades occur on the Continuous Book:
        | buyer | seller   | shares | price |
        | Bid   | OddLot   | 99     | 10.03 |
        | Bid   | RoundLot | 100    | 10.03 |
        | Bid   | Stop     | 200    | 10.03 |

    Scenario: An ordinary seller passes over an RPI Order
      When these orders arrive:
        | order  | side | shares | limit | type |
        | Retail | buy  | 100    | 10.03 | RPI  |
        | Plain  | buy  | 100    | 10.02 |      |
        | Seller | sell | 100    | 10.02 |      |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Plain | Seller | 100    | 10.02 |
      And the NBBO with the Exchange's own quotes is 10.00 by 10.10

  @sentence-5 @finding-modification-priority
  Rule: Assumed: a changed order keeps its place only if it is no larger and its price is the same

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: The older of two bids for 200 is changed to <change>
      When these orders arrive:
        | order | side | shares | limit |
        | Older | buy  | 200    | 10.03 |
        | Newer | buy  | 200    | 10.03 |
      And the User changes Older to <change>
      And this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer           | seller | shares | price |
        | <first in line> | Seller | 100    | 10.03 |

      Examples:
        | change           | first in line |
        | 199 shares       | Older         |
        | 200 shares       | Older         |
        | 201 shares       | Newer         |
        | a limit of 10.03 | Older         |

    Scenario: An offer moved to a new price stands behind the one already there
      When these orders arrive:
        | order | side | shares | limit |
        | Moved | sell | 100    | 10.08 |
        | There | sell | 100    | 10.07 |
      And the User changes Moved to a limit of 10.07
      And this order arrives:
        | order | side | shares | limit |
        | Buyer | buy  | 200    | 10.07 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | There  | 100    | 10.07 |
        | Buyer | Moved  | 100    | 10.07 |

    Scenario: A bid raised past an offer trades as an incoming order
      When these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.03 |
        | Offer | sell | 100    | 10.05 |
      And the User changes Bid to a limit of 10.06
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Bid   | Offer  | 100    | 10.05 | Bid     |

    Scenario: An order cut to an odd lot leaves the NBBO, and trades no more than its new size
      When this order arrives:
        | order   | side | shares | limit | type                |
        | Reserve | buy  | 500    | 10.03 | reserve showing 100 |
      And the User changes Reserve to 50 shares
      Then the NBBO with the Exchange's own quotes is 10.00 by 10.10
      When this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | Reserve | Seller | 50     | 10.03 |

    Scenario: An order that is no longer open can be neither changed nor cancelled
      When these orders arrive:
        | order  | side | shares | limit |
        | Bid    | buy  | 300    | 10.03 |
        | Filled | sell | 100    | 10.03 |
      And the User cancels Bid
      Then 200 shares of Bid are cancelled
      When the User changes Bid to 100 shares
      Then that request is refused
      When the User cancels Filled
      Then that request is refused
      And no orders are open

  @sentence-5 @finding-hidden-orders-rank-at-locking-price
  Rule: Assumed: a non-displayed order or an odd lot is ranked no further than another market's quote

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: A non-displayed order to <side> at <limit>
      When this order arrives:
        | order  | side   | shares | limit   | type          |
        | Hidden | <side> | 100    | <limit> | non-displayed |
      Then Hidden is ranked at <price> and shown at none

      Examples:
        | side | limit | price |
        | buy  | 10.09 | 10.09 |
        | buy  | 10.10 | 10.10 |
        | buy  | 10.11 | 10.10 |
        | sell | 10.01 | 10.01 |
        | sell | 10.00 | 10.00 |
        | sell | 9.99  | 10.00 |

    Scenario Outline: Another market's offer falls below <kind> at 10.08
      When this order arrives:
        | order | side | shares   | limit | type    |
        | Bid   | buy  | <shares> | 10.08 | <terms> |
      And the NBBO becomes 10.00 by 10.06
      And this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 50     | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 50     | 10.06 |

      Examples:
        | kind                | shares | terms         |
        | a non-displayed bid | 100    | non-displayed |
        | an odd lot          | 99     | displayed     |

    Scenario: A displayed round lot stands its ground, and a hidden order returns to its limit
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Shown  | sell | 100    | 10.02 |               |
        | Hidden | sell | 100    | 10.02 | non-displayed |
      And the NBBO becomes 10.04 by 10.10
      Then Shown is ranked at 10.02 and shown at 10.02
      And Hidden is ranked at 10.04
      When the NBBO becomes 10.00 by 10.10
      Then Hidden is ranked at 10.02

  @sentence-5 @finding-continuous-short-sale-restriction
  Rule: Assumed: under the short sale circuit breaker, an order marked short trades only above the NBB

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: A short sale does not trade with the best bid, and rests a cent above it
      When the short sale circuit breaker is on
      And these orders arrive:
        | order | side       | shares | limit |
        | Bid   | buy        | 100    | 10.03 |
        | Short | sell short | 100    | 10.03 |
      Then nothing trades
      And Short is ranked at 10.04 and shown at 10.04

    Scenario Outline: An order to <side> trades with the best bid while the circuit breaker is <state>
      When the short sale circuit breaker is <state>
      And these orders arrive:
        | order  | side   | shares | limit |
        | Bid    | buy    | 100    | 10.03 |
        | Seller | <side> | 100    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.03 |

      Examples:
        | side              | state |
        | sell              | on    |
        | sell short exempt | on    |
        | sell short        | off   |

    Scenario Outline: A non-displayed short sale at <limit> when the NBB is <NBB>
      When the NBBO becomes <NBB> by 10.10
      And the short sale circuit breaker is on
      And this order arrives:
        | order | side       | shares | limit   | type          |
        | Short | sell short | 100    | <limit> | non-displayed |
      Then Short is ranked at <price>

      Examples:
        | NBB   | limit | price  |
        | 10.00 | 9.99  | 10.01  |
        | 10.00 | 10.00 | 10.01  |
        | 10.00 | 10.01 | 10.01  |
        | 10.00 | 10.02 | 10.02  |
        | 0.50  | 0.50  | 0.5001 |
        | none  | 9.99  | 9.99   |

    Scenario: A short market order takes a hidden bid above the NBB, and goes no lower
      When the short sale circuit breaker is on
      And these orders arrive:
        | order | side       | shares | limit | type          |
        | Above | buy        | 100    | 10.01 | non-displayed |
        | AtBid | buy        | 100    | 10.00 | non-displayed |
        | Short | sell short | 200    |       | market        |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Above | Short  | 100    | 10.01 |
      And 100 shares of Short are cancelled

    Scenario: A resting short sale keeps above the NBB for as long as the circuit breaker is on
      When this order arrives:
        | order | side       | shares | limit | type          |
        | Short | sell short | 100    | 10.00 | non-displayed |
      And the short sale circuit breaker is on
      Then Short is ranked at 10.01
      When the NBBO becomes 10.03 by 10.10
      Then Short is ranked at 10.04
      When the short sale circuit breaker is off
      Then Short is ranked at 10.03

    Scenario Outline: A displayed short sale marked "<terms>" keeps above the NBB as well
      When the short sale circuit breaker is on
      And this order arrives:
        | order | side       | shares | limit | type    |
        | Short | sell short | 100    | 10.00 | <terms> |
      Then Short is ranked at 10.01 and shown at 10.01
      When the NBBO becomes 10.01 by 10.10
      Then Short is ranked at 10.02 and shown at 10.02

      Examples:
        | terms |
        | Day   |
        | ISO   |

    Scenario: A short sale is not routed to another market's bid
      When the short sale circuit breaker is on
      And these orders arrive:
        | order  | side              | shares | limit | type     |
        | Short  | sell short        | 100    | 10.00 | routable |
        | Exempt | sell short exempt | 100    | 10.00 | routable |
      Then 100 shares of Exempt are routed at 10.00
      And Short is ranked at 10.01

  @sentence-5 @finding-price-bands-limit-auctions-only
  Rule: Assumed, as a limit of this model: the Price Bands do not restrain continuous trading

    Scenario: Two orders trade above the Upper Price Band
      A real exchange would prevent this trade under the Limit Up-Limit Down Plan, which is not modelled here.

      Given it is 10:00:00 on BYX
      And the Price Bands are 9.00 to 10.00
      When these orders arrive:
        | order | side | shares | limit |
        | Offer | sell | 100    | 10.05 |
        | Bid   | buy  | 100    | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.05 |

  @sentence-5
  Rule: Assumed: an order with an impossible price or contradictory terms is rejected, and never trades

    Background:
      Given it is 10:00:00 on BYX

    @finding-price-increments
    Scenario Outline: A bid with a limit of <limit>
      Prices go in whole cents from $1.00 up, and in hundredths of a cent below it.

      When this order arrives:
        | order | side | shares | limit   |
        | Bid   | buy  | 100    | <limit> |
      Then Bid is <answer>

      Examples:
        | limit  | answer   |
        | 0.9999 | accepted |
        | 1.00   | accepted |
        | 1.0001 | rejected |
        | 1.01   | accepted |
        | 10.005 | rejected |

    @finding-price-increments
    Scenario: A change to a fraction of a cent is refused, and the order trades as it was
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.03 |
      And the User changes Bid to a limit of 10.035
      Then that request is refused
      When this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 100    | 10.00 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 100    | 10.03 |

    @finding-price-increments
    Scenario Outline: A bid marked "<terms>" is rejected for its fraction of a cent
      When this order arrives:
        | order | side | shares | limit | type    |
        | Bid   | buy  | 100    | 10.02 | <terms> |
      Then Bid is rejected

      Examples:
        | terms                |
        | discretion to 10.055 |
        | stop at 10.055       |

    @finding-contradictory-orders
    Scenario Outline: "<contradictory>" is rejected, and "<consistent>" is accepted
      When these orders arrive:
        | order   | side | shares | limit | type            |
        | Muddled | buy  | 100    | 10.02 | <contradictory> |
        | Sound   | buy  | 100    | 10.02 | <consistent>    |
      Then Muddled is rejected
      But Sound is accepted

      Examples: A Post Only order must be able to rest on BYX, and not take liquidity there
        | contradictory                  | consistent                    |
        | post only, IOC                 | post only, Day                |
        | post only, FOK                 | post only, GTX                |
        | post only, routable            | post only, ISO                |
        | post only, discretion to 10.05 | post only, reserve showing 50 |

      Examples: Some instructions belong to one kind of order only
        | contradictory                | consistent                    |
        | offset 0.01                  | market peg, offset 0.01       |
        | midpoint peg, offset 0.01    | primary peg, offset 0.01      |
        | primary peg, not when locked | midpoint peg, not when locked |
        | midpoint peg, displayed      | primary peg, displayed        |
        | post only, remove up to 25%  | post only                     |
        | lock-in                      | auction eligible, lock-in     |
        | ISO, routable                | ISO, IOC                      |

    @finding-contradictory-orders
    Scenario Outline: An order marked "<terms>" needs a limit
      When these orders arrive:
        | order    | side | shares | limit | type            |
        | Unpriced | buy  | 100    |       | market, <terms> |
        | Priced   | buy  | 100    | 10.02 | <terms>         |
      Then Unpriced is rejected
      But Priced is accepted

      Examples:
        | terms     |
        | post only |
        | ISO       |
        | RPI       |

    @finding-contradictory-orders
    Scenario: A second order may not take the name of one that is still open
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.02 |
      Then Bid is accepted
      When this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 200    | 10.03 |
      Then Bid is rejected
      And the open orders are:
        | order | shares | ranked at |
        | Bid   | 100    | 10.02     |
