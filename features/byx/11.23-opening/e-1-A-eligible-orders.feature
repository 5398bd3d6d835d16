@BYX-11.23.e.1.A
Feature: BYX 11.23(e)(1)(A) Which orders join a Re-Opening
  Unlike the Opening, a Re-Opening is not confined to Regular Hours Only (RHO) orders.
  Orders that cannot wait, or that put conditions on a trade, are turned away.
  An intermarket sweep order (ISO) is kept, as an ordinary order.

  @sentence-1
  Rule: An order need not be RHO to take part

    Scenario Outline: A <time in force> bid trades in the Re-Opening
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10
      When a Trading Pause begins
      And these orders arrive:
        | order | side | shares | limit | type            |
        | Bid   | buy  | 100    | 10.08 | <time in force> |
        | Offer | sell | 100    | 10.02 | RHO             |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:00:01
      Then the Re-Opening trades 100 shares at 10.05

      Examples:
        | time in force |
        | Day           |
        | GTX           |
        | PRE           |
        | PTX           |

    @finding-resting-orders-in-a-halt @finding-sessions-and-times-in-force
    Scenario: At 07:30, orders whose own session has not begun go on waiting
      Given it is 07:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When a Regulatory Halt begins
      And these orders arrive:
        | order   | side | shares | limit | type |
        | Regular | buy  | 100    | 10.05 | RHO  |
        | Later   | buy  | 100    | 10.05 | PRE  |
        | Early   | buy  | 100    | 10.05 | Day  |
        | Offer   | sell | 300    | 10.05 | Day  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 07:30:01
      Then the Re-Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Early | Offer  | 100    |

  @sentence-1
  Rule: An IOC, FOK, Post Only or Minimum Quantity Order that arrives during the halt is rejected

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An order marked "<terms>" arrives during a pause
      When a Trading Pause begins
      And this order arrives:
        | order | side | shares | limit | type    |
        | Bid   | buy  | 200    | 10.05 | <terms> |
      Then Bid is <answer>

      Examples:
        | terms         | answer                        |
        | IOC           | rejected under 11.23(e)(1)(A) |
        | FOK           | rejected under 11.23(e)(1)(A) |
        | post only     | rejected under 11.23(e)(1)(A) |
        | minimum 200   | rejected under 11.23(e)(1)(A) |
        | non-displayed | accepted                      |

    @finding-halted-until-reopened
    Scenario: The bar lasts until BYX has re-opened, not just until the listing exchange resumes
      When a Trading Pause begins
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And these orders arrive:
        | order   | side | shares | limit | type      | time         |
        | TooSoon | sell | 100    | 10.05 | post only | 10:00:00.999 |
        | InTime  | sell | 100    | 10.05 | post only | 10:00:01     |
      Then TooSoon is rejected under 11.23(e)(1)(A)
      But InTime is accepted

    Scenario Outline: A Partial Post Only order arrives during a pause, <when> its removal from the rules
      Given the rules as they stood <when> the amendment "partial-post-only-removal"
      When a Trading Pause begins
      And this order arrives:
        | order   | side | shares | limit | type              |
        | Partial | buy  | 100    | 10.05 | partial post only |
      Then Partial is rejected under <paragraph>

      Examples:
        | when   | paragraph      |
        | before | 11.23(e)(1)(A) |
        | after  | 11.9(c)(7)     |

  @sentence-1 @finding-resting-orders-in-a-halt
  Rule: Such an order that is already on the book is cancelled

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: A halt cancels a Post Only order and a Minimum Quantity Order, and spares an ordinary one
      When these orders arrive:
        | order  | side | shares | limit | type        |
        | Poster | buy  | 100    | 10.02 | post only   |
        | Block  | sell | 500    | 10.08 | minimum 200 |
        | Plain  | buy  | 100    | 10.02 |             |
      And a Regulatory Halt begins
      Then 100 shares of Poster and 500 shares of Block are cancelled under 11.23(e)(1)(A)
      And the open orders are:
        | order | shares | queued |
        | Plain | 100    | yes    |

    Scenario: A halt cancels an IOC order that was being held for a Periodic Auction
      When these orders arrive:
        | order | side | shares | limit | type                       |
        | Offer | sell | 100    | 10.05 | auction only               |
        | Held  | buy  | 100    | 10.05 | auction only, IOC, lock-in |
      Then no shares are cancelled
      When a Regulatory Halt begins
      Then 100 shares of Held are cancelled
      And nothing trades

    Scenario: Before its removal from the rules, a resting Partial Post Only order is cancelled too
      Given the rules as they stood before the amendment "partial-post-only-removal"
      When this order arrives:
        | order   | side | shares | limit | type              |
        | Partial | buy  | 100    | 10.02 | partial post only |
      And a Regulatory Halt begins
      Then 100 shares of Partial are cancelled under 11.23(e)(1)(A)

    @finding-only-order-minimum-elsewhere
    Scenario: A halt cancels a Periodic Auction Only Order if it has a minimum
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Block | buy  | 500    | 10.02 | auction only | minimum 200  |
        | Plain | buy  | 500    | 10.02 | auction only |              |
      And a Regulatory Halt begins
      Then 500 shares of Block are cancelled under 11.23(e)(1)(A)

  @sentence-1
  Rule: An ISO becomes an ordinary order and is queued, unless it is IOC or FOK

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: Of three ISOs that arrive during a pause, only the Day order is kept
      When a Trading Pause begins
      And these orders arrive:
        | order     | side | shares | limit | type     |
        | Patient   | buy  | 100    | 10.12 | ISO, Day |
        | Immediate | buy  | 100    | 10.12 | ISO, IOC |
        | AllOrNone | buy  | 100    | 10.12 | ISO, FOK |
      Then Immediate is rejected under 11.23(e)(1)(A)
      And AllOrNone is rejected under 11.23(e)(1)(A)
      And the open orders are:
        | order   | shares | queued | ISO |
        | Patient | 100    | yes    | no  |

    Scenario: The converted order joins the Re-Opening, and may no longer trade through another market
      As an ISO, its last 100 shares would have bought from Dearer at 10.11.

      When a Trading Pause begins
      And these orders arrive:
        | order  | side | shares | limit | type |
        | Offer  | sell | 100    | 10.05 |      |
        | Dearer | sell | 100    | 10.11 |      |
        | Sweep  | buy  | 200    | 10.12 | ISO  |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:00:01
      Then the Re-Opening trades 100 shares at 10.05:
        | buyer | seller | shares |
        | Sweep | Offer  | 100    |
      And nothing else trades

    Scenario: An ISO that was resting when the halt began is converted too
      When this order arrives:
        | order | side | shares | limit | type |
        | Sweep | sell | 100    | 10.08 | ISO  |
      And a Trading Pause begins
      Then the open orders are:
        | order | shares | queued | ISO |
        | Sweep | 100    | yes    | no  |
