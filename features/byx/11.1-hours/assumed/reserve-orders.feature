# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Reserve Orders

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

    @finding-mtp-modifiers
    Scenario: Match Trade Prevention meets a Reserve Order once, for its whole size
      When these orders arrive:
        | order   | side | shares | limit | type                               | firm |
        | Reserve | sell | 300    | 10.03 | reserve showing 100, MTP decrement | Acme |
        | Bid     | buy  | 500    | 10.03 | MTP decrement                      | Acme |
      Then 300 shares of Bid and 300 shares of Reserve are cancelled
      And the open orders are:
        | order | shares |
        | Bid   | 200    |

    @finding-mtp-modifiers
    Scenario: What is left after Match Trade Prevention still trades with a later order
      When these orders arrive:
        | order | side | shares | limit | type                               | firm |
        | Own   | sell | 300    | 10.03 | reserve showing 100, MTP decrement | Acme |
        | Other | sell | 400    | 10.04 |                                    | Best |
        | Bid   | buy  | 500    | 10.04 | IOC, MTP decrement                 | Acme |
      Then 300 shares of Bid and 300 shares of Own are cancelled
      And these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Other  | 200    | 10.04 |

    @finding-reserve-refill
    Scenario: An order that shows its whole size has no reserve, even after it is made larger
      When this order arrives:
        | order | side | shares | limit | type                |
        | Bid   | buy  | 200    | 10.03 | reserve showing 200 |
      And the User changes Bid to 500 shares
      And these orders arrive:
        | order  | side | shares | limit | type |
        | Later  | buy  | 100    | 10.03 |      |
        | Seller | sell | 500    | 10.03 |      |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Seller | 500    | 10.03 |

    @finding-reserve-refill
    Scenario: A resting Reserve Order that takes an odd lot keeps its whole display
      When these orders arrive:
        | order   | side | shares | limit | type                                     |
        | Reserve | buy  | 300    | 10.02 | reserve showing 100, discretion to 10.05 |
        | Odd     | sell | 40     | 10.04 |                                          |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price | remover |
        | Reserve | Odd    | 40     | 10.04 | Reserve |
      And the NBBO with the Exchange's own quotes is 10.02 by 10.10

    @finding-reserve-refill
    Scenario: It also keeps its display when it takes from a Post Only order that locks it
      When these orders arrive:
        | order   | side | shares | limit | type                                  |
        | Reserve | buy  | 300    | 10.02 | reserve showing 100, super aggressive |
        | Odd     | sell | 40     | 10.02 | post only                             |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price | remover |
        | Reserve | Odd    | 40     | 10.02 | Reserve |
      And the NBBO with the Exchange's own quotes is 10.02 by 10.10
