@BYX-11.23.a.2
Feature: BYX 11.23(a)(2) Who takes part in the Opening, at what price and size
  Nearly every Regular Hours Only (RHO) order takes part. A Reserve Order counts in full, a Discretionary Order
  only at its ranked price, and a peg at its pegged price.
  Unless a scenario moves the NBBO, the Opening is at its midpoint of 10.05.

  Background:
    Given it is 09:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: An RHO order takes part, unless it is excepted here or its own terms keep it out

    Scenario: Displayed, non-displayed, market and routable orders all trade
      When these orders arrive:
        | order    | side | shares | limit | type               |
        | Hidden   | buy  | 100    | 10.05 | RHO, non-displayed |
        | Shown    | buy  | 100    | 10.05 | RHO                |
        | Routable | buy  | 100    | 10.10 | RHO, routable      |
        | Market   | sell | 300    |       | RHO, market        |
      And the time reaches 09:30:00
      Then the Opening trades 300 shares at 10.05:
        | buyer    | seller | shares |
        | Hidden   | Market | 100    |
        | Shown    | Market | 100    |
        | Routable | Market | 100    |

    @finding-auction-only-orders-miss-openings
    Scenario: Of auction orders queued before 09:30, Eligible ones join the Opening and Only ones then start an auction
      When these orders arrive:
        | order         | side | shares | limit | type                  |
        | OnlyBid       | buy  | 200    | 10.05 | RHO, auction only     |
        | OnlyOffer     | sell | 200    | 10.05 | RHO, auction only     |
        | EligibleBid   | buy  | 100    | 10.05 | RHO, auction eligible |
        | EligibleOffer | sell | 100    | 10.05 | RHO, auction eligible |
      Then no auction starts
      When the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer       | seller        | shares |
        | EligibleBid | EligibleOffer | 100    |
      And a Periodic Auction starts, due at 09:30:00.100
      When the auction period ends
      Then the Periodic Auction trades 200 shares at 10.05:
        | buyer   | seller    | shares |
        | OnlyBid | OnlyOffer | 200    |

    @finding-stop-and-rpi-orders @finding-stop-and-rpi-miss-auctions
    Scenario: A Stop Order goes on waiting until the Opening's own price sets it off
      When these orders arrive:
        | order | side | shares | limit | type                       |
        | Stop  | buy  | 100    |       | RHO, market, stop at 10.05 |
        | Bid   | buy  | 100    | 10.05 | RHO                        |
        | Offer | sell | 200    | 10.05 | RHO                        |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Offer  | 100    |
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Stop  | Offer  | 100    | 10.05 |

    @finding-continuous-short-sale-restriction
    Scenario Outline: Under the circuit breaker, an order to <side> when the NBBO is <NBBO>
      The midpoint of a locked NBBO is the NBB itself, where a short sale may not trade.

      When the short sale circuit breaker is on
      And these orders arrive:
        | order  | side   | shares | limit | type |
        | Bid    | buy    | 100    | 10.05 | RHO  |
        | Seller | <side> | 100    | 10.00 | RHO  |
      And the NBBO becomes <NBBO>
      And the time reaches 09:30:00
      Then the security opens <how>

      Examples:
        | side              | NBBO           | how             |
        | sell short        | 10.04 by 10.06 | at 10.05        |
        | sell short        | 10.05 by 10.05 | without a price |
        | sell short exempt | 10.05 by 10.05 | at 10.05        |

    @finding-stop-and-rpi-miss-auctions
    Scenario: An RPI Order stays out, although the text does not except it
      When these orders arrive:
        | order  | side | shares | limit | type     |
        | Retail | buy  | 100    | 10.06 | RHO, RPI |
        | Plain  | buy  | 100    | 10.05 | RHO      |
        | Offer  | sell | 200    | 10.05 | RHO      |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Plain | Offer  | 100    |

  @sentence-1
  Rule: A Post Only order does not take part

    @finding-excluded-orders-enter-after-opening
    Scenario: An older Post Only bid is passed over, and joins the book afterwards
      When these orders arrive:
        | order  | side | shares | limit | type           |
        | Poster | buy  | 100    | 10.06 | RHO, post only |
        | Plain  | buy  | 100    | 10.05 | RHO            |
        | Offer  | sell | 100    | 10.05 | RHO            |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Plain | Offer  | 100    |
      And Poster is ranked at 10.06 and shown at 10.06

    Scenario Outline: Nor does a Partial Post Only order, <when> its removal from the rules
      Given the rules as they stood <when> the amendment "partial-post-only-removal"
      When these orders arrive:
        | order   | side | shares | limit | type                   |
        | Partial | buy  | 100    | 10.06 | RHO, partial post only |
        | Plain   | buy  | 100    | 10.05 | RHO                    |
        | Offer   | sell | 100    | 10.05 | RHO                    |
      And the time reaches 09:30:00
      Then Partial is <answer>
      And the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Plain | Offer  | 100    |

      Examples:
        | when   | answer                    |
        | before | accepted                  |
        | after  | rejected under 11.9(c)(7) |

  @sentence-1 @finding-opening-iso
  Rule: An ISO takes part only once paragraph (a)(1) has made it an ordinary order

    Scenario: An RHO ISO trades in the Opening, and the rest slides as no ISO would
      When these orders arrive:
        | order | side | shares | limit | type     |
        | Sweep | buy  | 300    | 10.12 | RHO, ISO |
        | Offer | sell | 100    | 10.05 | RHO      |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Sweep | Offer  | 100    |
      And the open orders are:
        | order | shares | ranked at | shown at | ISO |
        | Sweep | 200    | 10.10     | 10.09    | no  |

    Scenario: An RHO ISO entered after the Opening remains an ISO
      When this order arrives:
        | order | side | shares | limit | type     | time     |
        | Sweep | buy  | 300    | 10.12 | RHO, ISO | 09:30:00 |
      Then the open orders are:
        | order | shares | ranked at | shown at | ISO |
        | Sweep | 300    | 10.12     | 10.12    | yes |

    @finding-opening-iso
    Scenario Outline: An ISO that waits as <time in force> <stays one or not>
      Given it is 07:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type                 |
        | Sweep | buy  | 100    | 10.02 | ISO, <time in force> |
      Then the open orders are:
        | order | shares | queued | ISO   |
        | Sweep | 100    | yes    | <ISO> |

      Examples:
        | time in force | stays one or not                                 | ISO |
        | RHO           | becomes an ordinary order                        | no  |
        | PRE           | is not waiting for the Opening, and stays an ISO | yes |

  @sentence-1
  Rule: A Minimum Quantity Order does not take part

    @finding-excluded-orders-enter-after-opening
    Scenario: An offer is passed over though its minimum could be met, and trades afterwards
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Block | sell | 200    | 10.04 | RHO, minimum 200 |
        | Plain | sell | 100    | 10.05 | RHO              |
        | Bid   | buy  | 300    | 10.05 | RHO              |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Plain  | 100    |
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Block  | 200    | 10.04 |

  @sentence-2
  Rule: A Reserve Order takes part with its displayed shares and its reserve

    Scenario: A bid that shows 100 buys all its 500 shares
      When these orders arrive:
        | order   | side | shares | limit | type                     |
        | Reserve | buy  | 500    | 10.05 | RHO, reserve showing 100 |
        | Offer   | sell | 600    | 10.05 | RHO                      |
      And the time reaches 09:30:00
      Then the Opening trades 500 shares at 10.05

    @finding-opening-process
    Scenario: An offer's reserve goes ahead of a later displayed offer, and what is left is displayed
      When these orders arrive:
        | order   | side | shares | limit | type                     |
        | Reserve | sell | 500    | 10.04 | RHO, reserve showing 100 |
        | Later   | sell | 100    | 10.05 | RHO                      |
        | Bid     | buy  | 300    | 10.05 | RHO                      |
      And the time reaches 09:30:00
      Then the Opening trades 300 shares at 10.05:
        | buyer | seller  | shares |
        | Bid   | Reserve | 300    |
      And the NBBO with the Exchange's own quotes is 10.00 by 10.04

  @sentence-3
  Rule: A Discretionary Order to buy takes part up to its ranked price

    Scenario Outline: A bid ranked at <ranked price>, with discretion to 10.08
      When these orders arrive:
        | order    | side | shares | limit          | type                     |
        | Flexible | buy  | 100    | <ranked price> | RHO, discretion to 10.08 |
        | Offer    | sell | 100    | 10.05          | RHO                      |
      And the time reaches 09:30:00
      Then the security opens <how>

      Examples:
        | ranked price | how             |
        | 10.04        | without a price |
        | 10.05        | at 10.05        |
        | 10.06        | at 10.05        |

  @sentence-3
  Rule: A Discretionary Order to sell takes part down to its ranked price

    Scenario Outline: An offer ranked at <ranked price>, with discretion to 10.02
      When these orders arrive:
        | order    | side | shares | limit          | type                     |
        | Flexible | sell | 100    | <ranked price> | RHO, discretion to 10.02 |
        | Bid      | buy  | 100    | 10.05          | RHO                      |
      And the time reaches 09:30:00
      Then the security opens <how>

      Examples:
        | ranked price | how             |
        | 10.04        | at 10.05        |
        | 10.05        | at 10.05        |
        | 10.06        | without a price |

  @sentence-4
  Rule: The discretionary range counts for nothing in the Opening

    Scenario: A bid whose range covers the midpoint is passed over, and uses its discretion afterwards
      When these orders arrive:
        | order    | side | shares | limit | type                     |
        | Flexible | buy  | 100    | 10.02 | RHO, discretion to 10.08 |
        | Plain    | buy  | 100    | 10.05 | RHO                      |
        | Offer    | sell | 200    | 10.04 | RHO                      |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Plain | Offer  | 100    |
      And these trades occur on the Continuous Book:
        | buyer    | seller | shares | price | remover  |
        | Flexible | Offer  | 100    | 10.04 | Flexible |

  @sentence-5 @finding-peg-pricing
  Rule: A Pegged Order takes part at its pegged price, not at its limit

    Scenario Outline: A bid marked "<terms>" is pegged at <pegged price>
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Peg   | buy  | 100    | 10.20 | RHO, <terms> |
        | Offer | sell | 100    | 10.05 | RHO          |
      And the time reaches 09:30:00
      Then the security opens <how>

      Examples:
        | terms                    | pegged price | how             |
        | primary peg              | 10.00        | without a price |
        | market peg, offset -0.06 | 10.04        | without a price |
        | market peg, offset -0.05 | 10.05        | at 10.05        |
        | market peg, offset -0.04 | 10.06        | at 10.05        |

    Scenario: An offer pegged to the bid trades, and an older one pegged to the offer does not
      When these orders arrive:
        | order   | side | shares | limit | type             |
        | Primary | sell | 100    |       | RHO, primary peg |
        | Market  | sell | 100    |       | RHO, market peg  |
        | Bid     | buy  | 200    | 10.05 | RHO              |
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Market | 100    |

  @sentence-5 @finding-peg-pricing
  Rule: A Mid-Point Peg Order takes part at its pegged price too

    Scenario Outline: The midpoint moves to 10.07 before the Opening, and a peg has a limit of <limit>
      When these orders arrive:
        | order | side | shares | limit   | type              |
        | Peg   | buy  | 100    | <limit> | RHO, midpoint peg |
        | Offer | sell | 100    | 10.05   | RHO               |
      And the NBBO becomes 10.04 by 10.10
      And the time reaches 09:30:00
      Then the security opens <how>

      Examples:
        | limit | how             |
        | 10.06 | without a price |
        | 10.07 | at 10.07        |
        | 10.08 | at 10.07        |

    Scenario: A peg that will not trade in a locked market stays out of an Opening in one
      When these orders arrive:
        | order | side | shares | limit | type                               |
        | Wary  | sell | 100    |       | RHO, midpoint peg, not when locked |
        | Peg   | sell | 100    |       | RHO, midpoint peg                  |
        | Bid   | buy  | 200    | 10.05 | RHO                                |
      And the NBBO becomes 10.05 by 10.05
      And the time reaches 09:30:00
      Then the Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Bid   | Peg    | 100    |

    @finding-opening-process
    Scenario: A peg that stays out of a locked market takes no part when the NBBO is locked
      When the NBBO becomes 10.05 by 10.05
      And these orders arrive:
        | order | side | shares | limit | type                               |
        | Peg   | buy  | 100    |       | RHO, midpoint peg, not when locked |
        | Offer | sell | 100    | 10.05 | RHO                                |
      And the time reaches 09:30:00
      Then nothing trades
      And the security opens without a price
