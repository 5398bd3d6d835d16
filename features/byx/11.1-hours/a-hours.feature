@BYX-11.1.a
Feature: BYX 11.1(a) When orders are taken, and when they trade
  BYX takes orders from 06:00 to 20:00 and trades from 07:00. Some kinds of order are refused in the first hour.
  The filings do not print the rules of ordinary trading, on which every other paragraph relies. The requirements
  marked "Assumed" set out what this specification supplies in their place. They are listed under the fifth
  sentence, which lets orders be executed, but are no part of its text.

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

    @finding-only-order-minimum-elsewhere
    Scenario: A Periodic Auction Only Order is refused if it has a minimum
      Given it is 06:30:00 on BYX
      When these orders arrive:
        | order | side | shares | limit | type         | instructions     |
        | Block | buy  | 500    | 10.00 | auction only | RHO, minimum 200 |
        | Plain | buy  | 500    | 10.00 | auction only | RHO              |
      Then Block is rejected under 11.1(a)
      But Plain is accepted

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
