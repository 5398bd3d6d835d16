@BYX-11.25.b
Feature: BYX 11.25(b) Entering, changing and cancelling orders
  Auction orders start an auction, and ordinary orders may join in when it trades. Either can be changed or
  cancelled at any time, unless the User has given the instruction, called "lock-in" here, not to cancel during
  an auction. Auction orders have a minimum size.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: Users may enter auction orders, which can start an auction

    Scenario: Two auction orders are accepted and start one
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Bid   | buy  | 100    | 10.02 | auction only     |
        | Offer | sell | 100    | 10.02 | auction eligible |
      Then Bid is accepted
      And Offer is accepted
      And a Periodic Auction starts

  @sentence-1
  Rule: A Continuous Book Order takes part if it is on the book when the auction trades

    Scenario: Orders from before and during the auction both take part
      When these orders arrive:
        | order  | side | shares | limit | type          | time         |
        | Before | sell | 100    | 10.02 | non-displayed | 10:00:00     |
        | Bid    | buy  | 500    | 10.02 | auction only  | 10:00:01     |
        | Offer  | sell | 100    | 10.02 | auction only  | 10:00:01     |
        | During | sell | 100    | 10.02 | non-displayed | 10:00:01.050 |
      And the auction period ends
      Then the auction trades 300 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |
        | Bid   | Before | 100    |
        | Bid   | During | 100    |

    Scenario: Shares that trade on the Continuous Book in the meantime are gone
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Hidden | sell | 300    | 10.02 | non-displayed |
        | Bid    | buy  | 500    | 10.02 | auction only  |
        | Offer  | sell | 100    | 10.02 | auction only  |
        | Taker  | buy  | 200    | 10.02 | non-displayed |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Taker | Hidden | 200    | 10.02 |
      When the auction period ends
      Then the auction trades 200 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |
        | Bid   | Hidden | 100    |

    @finding-stop-and-rpi-miss-auctions
    Scenario: An RPI Order and a Stop Order that is still waiting do not take part
      When these orders arrive:
        | order  | side | shares | limit | type          |
        | Retail | buy  | 100    | 10.03 | RPI           |
        | Stop   | buy  | 100    | 10.04 | stop at 10.50 |
        | Bid    | buy  | 100    | 10.02 | auction only  |
        | Offer  | sell | 300    | 10.02 | auction only  |
      And the auction period ends
      Then the auction trades 100 shares at 10.02:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

  @sentence-2
  Rule: An order may be cancelled at any time, even during an auction

    Scenario Outline: An order that is <type> is cancelled halfway through an auction
      When these orders arrive:
        | order  | side | shares | limit | type         |
        | Bid    | buy  | 500    | 10.02 | auction only |
        | Offer  | sell | 100    | 10.02 | auction only |
        | Leaver | sell | 200    | 10.02 | <type>       |
      And the time reaches 10:00:00.050
      And the User cancels Leaver
      Then at 10:00:00.050, 200 shares of Leaver are cancelled
      When the auction period ends
      Then the auction trades 100 shares at 10.02

      Examples:
        | type             |
        | auction only     |
        | auction eligible |
        | non-displayed    |

  @sentence-2
  Rule: An order may be changed at any time, even during an auction

    Scenario Outline: An order that is <type> is changed to <change> during an auction
      When these orders arrive:
        | order   | side | shares | limit | type         |
        | Bid     | buy  | 500    | 10.02 | auction only |
        | Offer   | sell | 100    | 10.02 | auction only |
        | Changer | sell | 200    | 10.02 | <type>       |
      And the User changes Changer to <change>
      And the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | type             | change           | shares |
        | auction only     | 100 shares       | 200    |
        | auction only     | a limit of 10.03 | 100    |
        | auction eligible | 300 shares       | 400    |
        | non-displayed    | 100 shares       | 200    |
        | non-displayed    | a limit of 10.03 | 100    |

  @sentence-2
  Rule: With lock-in, an order that is marketable at the Book Price cannot be cancelled during the auction

    @finding-lock-in-delays-a-cancel
    Scenario Outline: The cancel of a locked-in <type> order waits, and then takes what is left
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 300    | 10.02 | <type>       | lock-in      |
        | Offer | sell | 200    | 10.02 | auction only |              |
      And the User cancels Bid
      Then no shares are cancelled
      When the auction period ends
      Then the auction trades 200 shares at 10.02
      And at 10:00:00.100, 100 shares of Bid are cancelled under 11.25(b)

      Examples:
        | type             |
        | auction only     |
        | auction eligible |

    @finding-lock-in-delays-a-cancel
    Scenario: A waiting cancel takes effect before an Eligible order returns to the Continuous Book
      Block stays out of auctions. It would otherwise trade with the 300 shares that Bid has left.

      When these orders arrive:
        | order | side | shares | limit | type             | instructions     |
        | Bid   | buy  | 500    | 10.02 | auction eligible | lock-in          |
        | Offer | sell | 200    | 10.02 | auction only     |                  |
        | Block | sell | 300    | 10.02 | non-displayed    | minimum 300 each |
      And the User cancels Bid
      And the auction period ends
      Then the auction trades 200 shares at 10.02
      And 300 shares of Bid are cancelled
      And nothing else trades

    Scenario: If the order is filled, the waiting cancel finds nothing
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 200    | 10.02 | auction only |              |
        | Offer | sell | 200    | 10.02 | auction only | lock-in      |
      And the User cancels Offer
      And the auction period ends
      Then the auction trades 200 shares at 10.02
      And no shares are cancelled

  @sentence-2
  Rule: Lock-in does not hold an order that is not marketable at the Book Price

    Scenario Outline: The Book Price is 10.02, and a locked-in order to <side> at <limit> is cancelled
      When these orders arrive:
        | order  | side   | shares | limit   | type         | instructions |
        | Bid    | buy    | 500    | 10.02   | auction only |              |
        | Offer  | sell   | 500    | 10.02   | auction only |              |
        | Locked | <side> | 100    | <limit> | auction only | lock-in      |
      And the User cancels Locked
      Then the Periodic Auction Book Price is 10.02
      And <outcome so far>

      Examples:
        | side | limit | outcome so far                     |
        | buy  | 10.01 | 100 shares of Locked are cancelled |
        | buy  | 10.02 | no shares are cancelled            |
        | buy  | 10.03 | no shares are cancelled            |
        | sell | 10.01 | no shares are cancelled            |
        | sell | 10.02 | no shares are cancelled            |
        | sell | 10.03 | 100 shares of Locked are cancelled |

    Scenario: Once the other side has left there is no Book Price, and the order is free
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 200    | 10.02 | auction only | lock-in      |
        | Offer | sell | 200    | 10.02 | auction only |              |
      And the User cancels Offer
      And the User cancels Bid
      Then at 10:00:00, 200 shares of Offer and 200 shares of Bid are cancelled

  @sentence-2
  Rule: Lock-in holds only an auction order, and only while an auction runs

    Scenario: With no auction running, a locked-in order is cancelled at once
      When this order arrives:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 300    | 10.02 | auction only | lock-in      |
      And the User cancels Bid
      Then at 10:00:00, 300 shares of Bid are cancelled

    @finding-contradictory-orders
    Scenario: A Continuous Book Order cannot carry the instruction at all
      When this order arrives:
        | order  | side | shares | limit | type          | instructions |
        | Hidden | buy  | 300    | 10.02 | non-displayed | lock-in      |
      Then Hidden is rejected

  @sentence-2
  Rule: Lock-in also delays a change that would take shares out of the auction, and no other change

    @finding-lock-in-delays-a-retreat
    Scenario Outline: A locked-in order for 500 is cut to 200, and the auction fills <filled>
      The cut applies to what the auction leaves, and never adds shares.

      When these orders arrive:
        | order | side | shares   | limit | type         | instructions |
        | Bid   | buy  | 500      | 10.02 | auction only | lock-in      |
        | Offer | sell | <filled> | 10.02 | auction only |              |
      And the User changes Bid to 200 shares
      And the auction period ends
      Then the auction trades <filled> shares at 10.02
      And the open orders are:
        | order | shares |
        | Bid   | <left> |

      Examples:
        | filled | left |
        | 250    | 200  |
        | 400    | 100  |

    @finding-lock-in-delays-a-retreat
    Scenario Outline: A locked-in order to <side> backs away to <limit> only after the auction
      When these orders arrive:
        | order  | side         | shares | limit | type         | instructions |
        | Locked | <side>       | 300    | 10.02 | auction only | lock-in      |
        | Contra | <other side> | 200    | 10.02 | auction only |              |
      And the User changes Locked to a limit of <limit>
      And the auction period ends
      Then the auction trades 200 shares at 10.02
      And Locked is ranked at <limit>

      Examples:
        | side | other side | limit |
        | buy  | sell       | 10.01 |
        | sell | buy        | 10.03 |

    @finding-lock-in-delays-a-retreat
    Scenario: Adding shares does not let an order back away early
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 300    | 10.02 | auction only | lock-in      |
        | Offer | sell | 200    | 10.02 | auction only |              |
      And the User changes Bid to 400 shares and a limit of 10.01
      And the auction period ends
      Then the auction trades 200 shares at 10.02
      And Bid is ranked at 10.01

    Scenario: A change to more shares applies at once
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 200    | 10.02 | auction only | lock-in      |
        | Offer | sell | 500    | 10.02 | auction only |              |
      And the User changes Bid to 400 shares
      And the auction period ends
      Then the auction trades 400 shares at 10.02

    Scenario Outline: A locked-in order to <side> moves to a more aggressive <limit> at once
      When these orders arrive:
        | order  | side         | shares | limit   | type         | instructions |
        | Locked | <side>       | 300    | 10.02   | auction only | lock-in      |
        | Near   | <other side> | 100    | 10.02   | auction only |              |
        | Far    | <other side> | 200    | <limit> | auction only |              |
      And the User changes Locked to a limit of <limit>
      And the auction period ends
      Then the auction trades 300 shares at <limit>

      Examples:
        | side | other side | limit |
        | buy  | sell       | 10.03 |
        | sell | buy        | 10.01 |

    @finding-lock-in-delays-a-retreat
    Scenario Outline: A locked-in bid for 300 is changed to <change>, and 100 of its shares trade first
      When these orders arrive:
        | order | side | shares | limit | type                  |
        | Bid   | buy  | 300    | 10.03 | auction only, lock-in |
        | Offer | sell | 100    | 10.02 | auction only          |
      And the User changes Bid to <change>
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And the open orders are:
        | order | shares | ranked at |
        | Bid   | <left> | 10.01     |

      Examples:
        | change                          | left |
        | 300 shares and a limit of 10.01 | 200  |
        | 400 shares and a limit of 10.01 | 400  |

    @finding-lock-in-delays-a-retreat
    Scenario: A smaller size that waits does not undo a better price given after it
      When these orders arrive:
        | order | side | shares | limit | type                  |
        | Bid   | buy  | 500    | 10.02 | auction only, lock-in |
        | Offer | sell | 100    | 10.02 | auction only          |
      And the User changes Bid to 200 shares
      And the User changes Bid to a limit of 10.03
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And the open orders are:
        | order | shares | ranked at |
        | Bid   | 200    | 10.03     |

    @finding-lock-in-delays-a-retreat
    Scenario: A worse price that waits does not undo a larger size that is waiting before it
      Given these orders arrive:
        | order  | side | shares | limit | type                  |
        | Locked | buy  | 100    | 10.03 | auction only, lock-in |
        | Rival  | buy  | 200    | 10.03 | auction only          |
        | Offer  | sell | 100    | 10.02 | auction only          |
      When the User changes Locked to 300 shares and a limit of 10.01
      And the User changes Locked to a limit of 10.00
      And the auction period ends
      Then the open orders are:
        | order  | shares | ranked at |
        | Rival  | 100    | 10.03     |
        | Locked | 300    | 10.00     |

    @finding-lock-in-delays-a-retreat
    Scenario: A change that waits lapses if the auction fills the order
      When these orders arrive:
        | order | side | shares | limit | type                  |
        | Bid   | buy  | 100    | 10.03 | auction only, lock-in |
        | Offer | sell | 300    | 10.02 | auction only          |
      And the User changes Bid to 200 shares and a limit of 10.02
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And no auction is cancelled
      When the time reaches 10:00:01
      Then nothing else trades

    @finding-lock-in-delays-a-retreat
    Scenario: A locked-in peg with no limit may be made larger at once
      When these orders arrive:
        | order | side | shares | limit | type                                |
        | Peg   | buy  | 100    |       | auction only, midpoint peg, lock-in |
        | Offer | sell | 300    | 10.02 | auction only                        |
      And the User changes Peg to 300 shares
      And the auction period ends
      Then the auction trades 300 shares at 10.02

    @finding-lock-in-delays-a-retreat
    Scenario: The change takes effect as the auction ends
      When these orders arrive:
        | order | side | shares | limit | type                  |
        | Bid   | buy  | 500    | 10.02 | auction only, lock-in |
        | Offer | sell | 100    | 10.02 | auction only          |
      And the User changes Bid to 200 shares
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      And at 10:00:00.100, the change to Bid takes effect under 11.25(b)

  @sentence-3
  Rule: An auction order must be for at least 100 shares

    Scenario Outline: An order for <shares> shares that is <type>
      When this order arrives:
        | order | side | shares   | limit | type   |
        | Bid   | buy  | <shares> | 10.02 | <type> |
      Then Bid is <answer>

      Examples:
        | type             | shares | answer                  |
        | auction only     | 99     | rejected under 11.25(b) |
        | auction only     | 100    | accepted                |
        | auction only     | 101    | accepted                |
        | auction eligible | 99     | rejected under 11.25(b) |
        | auction eligible | 100    | accepted                |
        | non-displayed    | 99     | accepted                |

    @finding-size-tested-on-entry
    Scenario: An auction order can be cut to 100 shares but not to 99
      When this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 200    | 10.02 | auction only |
      And the User changes Bid to 100 shares
      And the User changes Bid to 99 shares
      Then that request is refused under 11.25(b)
      And the open orders are:
        | order | shares |
        | Bid   | 100    |

    @finding-size-tested-on-entry
    Scenario: A remainder of 50 shares stays, and trades in the next auction
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 150    | 10.02 | auction only |
        | First | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 100 shares at 10.02
      When this order arrives:
        | order  | side | shares | limit | type         |
        | Second | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then the auction trades 50 shares at 10.02

  @sentence-3
  Rule: The minimum size does not apply when the last sale is $500 or more

    Scenario Outline: 10 shares are bid at <limit> after a last sale of <sale> and a previous close of <close>
      The last sale decides. The order's own limit and the previous close are on the other side of $500.

      Given the previous close is <close>
      And the NBBO is 499.00 by 501.00
      And the last sale is <sale>
      When this order arrives:
        | order | side | shares | limit   | type         |
        | Bid   | buy  | 10     | <limit> | auction only |
      Then Bid is <answer>

      Examples:
        | sale   | close  | limit  | answer                  |
        | 499.99 | 501.00 | 501.00 | rejected under 11.25(b) |
        | 500.00 | 499.00 | 499.00 | accepted                |
        | 500.01 | 499.00 | 499.00 | accepted                |

  @sentence-3
  Rule: With no last sale, the previous close decides whether the minimum size applies

    Scenario Outline: 10 shares are bid before any sale, after a previous close of <close>
      Given the previous close is <close>
      And the NBBO is 499.00 by 501.00
      When this order arrives:
        | order | side | shares | limit  | type         |
        | Bid   | buy  | 10     | 500.00 | auction only |
      Then Bid is <answer>

      Examples:
        | close  | answer                  |
        | 499.99 | rejected under 11.25(b) |
        | 500.00 | accepted                |
        | 500.01 | accepted                |
