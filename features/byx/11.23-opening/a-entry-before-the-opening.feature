@BYX-11.23.a
Feature: BYX 11.23(a) Entering orders for the Opening
  Orders marked Regular Hours Only (RHO) wait for 09:30 and are then matched with each other.
  Other orders are already trading by then, and take no part.
  The filing does not print how the match is made, so that part is marked "Assumed".

  Background:
    Given it is 09:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: RHO orders entered before Regular Trading Hours take part in the Opening

    Scenario: A bid and an offer wait for each other, however late before 09:30 they come
      When these orders arrive:
        | order | side | shares | limit | type | time         |
        | Bid   | buy  | 100    | 10.08 | RHO  | 09:00:00     |
        | Offer | sell | 100    | 10.02 | RHO  | 09:29:59.999 |
      Then nothing trades
      When the time reaches 09:30:00
      Then at 09:30:00, the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |

    @finding-session-boundaries
    Scenario Outline: An offer entered at <time> has missed the Opening
      When these orders arrive:
        | order | side | shares | limit | type | time     |
        | Bid   | buy  | 100    | 10.08 | RHO  | 09:00:00 |
        | Offer | sell | 100    | 10.02 | RHO  | <time>   |
      Then at 09:30:00, the security opens without a price
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.08 |

      Examples:
        | time         |
        | 09:30:00     |
        | 09:30:00.001 |

  @sentence-1 @finding-opening-process
  Rule: Assumed: the Opening matches orders at the midpoint of the NBBO, oldest first

    Scenario: On each side an older order beats a larger one with a better price
      When these orders arrive:
        | order    | side | shares | limit | type |
        | OldBid   | buy  | 100    | 10.05 | RHO  |
        | NewBid   | buy  | 300    | 10.09 | RHO  |
        | OldOffer | sell | 200    | 10.05 | RHO  |
        | NewOffer | sell | 300    | 10.01 | RHO  |
      And the time reaches 09:30:00
      Then the Opening trades 400 shares at 10.05:
        | buyer  | seller   | shares |
        | OldBid | OldOffer | 100    |
        | NewBid | OldOffer | 100    |
        | NewBid | NewOffer | 200    |
      And the open orders are:
        | order    | shares | shown at | queued |
        | NewOffer | 100    | 10.01    | no     |

    Scenario: Match Trade Prevention does not keep a firm's own orders apart in the Opening
      When these orders arrive:
        | order | side | shares | limit | type                   | firm |
        | Bid   | buy  | 100    | 10.05 | RHO, MTP cancel newest | Acme |
        | Offer | sell | 100    | 10.05 | RHO, MTP cancel newest | Acme |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05
      And no shares are cancelled

    Scenario Outline: A bid of <bid> and an offer of <offer> when the NBBO at 09:30 is <NBBO>
      When these orders arrive:
        | order | side | shares | limit   | type |
        | Bid   | buy  | 100    | <bid>   | RHO  |
        | Offer | sell | 100    | <offer> | RHO  |
      And the NBBO becomes <NBBO>
      And the time reaches 09:30:00
      Then the security opens <how>

      Examples: Both limits must allow the midpoint
        | bid   | offer | NBBO           | how             |
        | 10.04 | 10.02 | 10.00 by 10.10 | without a price |
        | 10.05 | 10.05 | 10.00 by 10.10 | at 10.05        |
        | 10.06 | 10.04 | 10.00 by 10.10 | at 10.05        |
        | 10.08 | 10.06 | 10.00 by 10.10 | without a price |

      Examples: There must be a midpoint
        | bid   | offer | NBBO           | how             |
        | 10.08 | 10.02 | 10.00 by 10.05 | at 10.025       |
        | 10.08 | 10.02 | 10.04 by 10.04 | at 10.04        |
        | 10.08 | 10.02 | 10.05 by 10.04 | without a price |
        | 10.08 | 10.02 | 10.00 by none  | without a price |

  @sentence-1 @finding-opening-process
  Rule: Assumed: what the Opening does not match enters the book one order at a time, oldest first

    Scenario: Orders that cannot reach the midpoint trade with each other afterwards
      When these orders arrive:
        | order  | side | shares | limit | type |
        | Oldest | buy  | 100    | 10.03 | RHO  |
        | Offer  | sell | 100    | 10.02 | RHO  |
        | Better | buy  | 100    | 10.04 | RHO  |
      And the time reaches 09:30:00
      Then the security opens without a price
      And these trades occur on the Continuous Book:
        | buyer  | seller | shares | price | remover |
        | Oldest | Offer  | 100    | 10.03 | Offer   |

    Scenario: The rest of a market order is cancelled, and the rest of a routable order is routed
      When these orders arrive:
        | order    | side | shares | limit | type          |
        | Market   | buy  | 300    |       | market, RHO   |
        | Routable | buy  | 100    | 10.10 | routable, RHO |
        | Offer    | sell | 100    | 10.05 | RHO           |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer  | seller | shares |
        | Market | Offer  | 100    |
      And 200 shares of Market are cancelled
      And 100 shares of Routable are routed at 10.10

    Scenario: With no orders waiting, the security opens all the same
      When the time reaches 09:29:59.999
      Then the security does not open
      When the time reaches 09:30:00
      Then the security opens without a price

    @finding-opening-process
    Scenario: With no midpoint, even market orders are not matched in the Opening
      When the NBBO becomes none by 10.10
      And these orders arrive:
        | order  | side | shares | limit | type        |
        | Buyer  | buy  | 100    |       | RHO, market |
        | Seller | sell | 100    |       | RHO, market |
      And the time reaches 09:30:00
      Then the security opens without a price under 11.23(a)
      And 100 shares of Buyer and 100 shares of Seller are cancelled

  @sentence-2
  Rule: An order cancelled before the Opening takes no part in it

    Scenario: The older bid is cancelled at the last moment, and the newer one trades
      When these orders arrive:
        | order | side | shares | limit | type |
        | Older | buy  | 100    | 10.05 | RHO  |
        | Newer | buy  | 100    | 10.05 | RHO  |
        | Offer | sell | 200    | 10.05 | RHO  |
      And the time reaches 09:29:59.999
      And the User cancels Older
      And the time reaches 09:30:00
      Then 100 shares of Older are cancelled
      And the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Newer | Offer  | 100    |

    @finding-session-boundaries
    Scenario: A cancellation at 09:30:00 is too late
      When these orders arrive:
        | order | side | shares | limit | type |
        | Bid   | buy  | 100    | 10.05 | RHO  |
        | Offer | sell | 100    | 10.05 | RHO  |
      And the time reaches 09:30:00
      And the User cancels Bid
      Then that request is refused
      And the Opening trades 100 shares at 10.05

  @sentence-3
  Rule: An order that is not RHO takes no part in the Opening

    Scenario Outline: An older, higher <time in force> bid is passed over, and trades only afterwards
      When these orders arrive:
        | order   | side | shares | limit | type                           |
        | Early   | buy  | 100    | 10.06 | non-displayed, <time in force> |
        | Regular | buy  | 100    | 10.05 | RHO                            |
        | Offer   | sell | 200    | 10.05 | RHO                            |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer   | seller | shares |
        | Regular | Offer  | 100    |
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Early | Offer  | 100    | 10.06 |

      Examples:
        | time in force |
        | Day           |
        | GTX           |
        | PRE           |
        | PTX           |

    @finding-own-quote-in-nbbo
    Scenario: A displayed Day order stays out too, though its quote moves the midpoint
      The NBBO is 10.00 by 10.06 with the Day offer in it.

      When these orders arrive:
        | order | side | shares | limit | type |
        | Early | sell | 100    | 10.06 | Day  |
        | Bid   | buy  | 100    | 10.08 | RHO  |
        | Offer | sell | 100    | 10.02 | RHO  |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.03:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |
