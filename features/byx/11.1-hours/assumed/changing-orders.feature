# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Changing an order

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

    @finding-modification-priority
    Scenario: A changed ISO is an ordinary order, since its User swept the other markets only for the first one
      When this order arrives:
        | order | side | shares | limit | type |
        | Sweep | buy  | 100    | 10.05 | ISO  |
      And the User changes Sweep to a limit of 10.12
      Then the change to Sweep takes effect
      And Sweep is ranked at 10.10 and shown at 10.09
