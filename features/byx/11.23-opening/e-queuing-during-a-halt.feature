@BYX-11.23.e
Feature: BYX 11.23(e) Orders queue during a halt
  Nothing trades while a security is halted, but BYX goes on taking orders and holds them for the Re-Opening.
  The exception is the market-wide halt that follows a Level 3 Market Decline.
  A suspension is treated here as a halt.

  @sentence-1
  Rule: During a halt or pause, orders are accepted and held for the Re-Opening

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    @finding-level-3-exception-misplaced @finding-suspension-is-a-halt
    Scenario Outline: Two orders that match wait out a <halt>
      When a <halt> begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.08 |
        | Offer | sell | 100    | 10.02 |
      And the time reaches 10:05:00
      Then nothing trades
      When the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:05:01
      Then the Re-Opening trades 100 shares at 10.05

      Examples:
        | halt                |
        | Regulatory Halt     |
        | Non-Regulatory Halt |
        | Trading Pause       |

    Scenario: A queued order is not routed, and can be changed or cancelled
      When a Regulatory Halt begins
      And these orders arrive:
        | order     | side | shares | limit | type     |
        | Routable  | buy  | 100    | 10.10 | routable |
        | Changed   | sell | 100    | 10.20 |          |
        | Withdrawn | sell | 100    | 10.05 |          |
      And the User changes Changed to a limit of 10.05
      And the User cancels Withdrawn
      Then no shares are routed
      And the open orders are:
        | order    | shares | queued |
        | Routable | 100    | yes    |
        | Changed  | 100    | yes    |

    @finding-resting-orders-in-a-halt
    Scenario: An order from before the halt leaves the NBBO, and keeps its place for the Re-Opening
      When this order arrives:
        | order   | side | shares | limit |
        | Resting | buy  | 100    | 10.06 |
      And a Regulatory Halt begins
      And these orders arrive:
        | order  | side | shares | limit |
        | Queued | buy  | 100    | 10.08 |
        | Offer  | sell | 100    | 10.02 |
      Then the NBBO with the Exchange's own quotes is 10.00 by 10.10
      When the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 10:00:01
      Then the Re-Opening trades 100 shares at 10.05:
        | buyer   | seller | shares |
        | Resting | Offer  | 100    |

    Scenario: BYX only queues orders: it holds no auction of its own to end a halt
      When a Regulatory Halt begins
      And the Quote-Only Period begins
      Then that request is refused
      And no auction starts

    @finding-expiry
    Scenario: A Day order expires if the halt lasts until the close
      When a Regulatory Halt begins
      And these orders arrive:
        | order   | side | shares | limit | type |
        | Daytime | buy  | 100    | 10.05 | Day  |
        | Evening | sell | 100    | 10.05 | GTX  |
      And the time reaches 16:00:00
      Then at 16:00:00, 100 shares of Daytime are cancelled
      And the open orders are:
        | order   | shares | queued |
        | Evening | 100    | yes    |

    Scenario: A second halt is refused, and the queued order stays
      When a Regulatory Halt begins
      And this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.05 |
      Then Bid is accepted under 11.23(e)
      When a Non-Regulatory Halt begins
      Then that request is refused
      And the open orders are:
        | order | shares | queued |
        | Bid   | 100    | yes    |

  @sentence-1
  Rule: A queued order trades only once the halt is over and its own session has begun

    @finding-opening-process
    Scenario: A security that is halted at 09:30 has no Opening, and its RHO orders join the Re-Opening
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When a Regulatory Halt begins
      And these orders arrive:
        | order   | side | shares | limit | type |
        | Early   | buy  | 100    | 10.05 | Day  |
        | Regular | buy  | 100    | 10.05 | RHO  |
        | Offer   | sell | 200    | 10.05 | Day  |
      And the time reaches 09:45:00
      Then the security does not open
      And nothing trades
      When the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 09:45:01
      Then the Re-Opening trades 200 shares at 10.05

    @finding-session-at-resumption
    Scenario: If a halt ends before 07:00, the orders still wait for the Early Trading Session
      Given it is 06:30:00 on BYX
      And the NBBO is 10.00 by 10.10
      When a Regulatory Halt begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.08 |
        | Offer | sell | 100    | 10.02 |
      And the listing exchange resumes trading
      And the listing exchange quotes 10.00 by 10.10
      And the time reaches 07:00:00
      Then at 07:00:00, these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.08 |

  @sentence-1
  Rule: No order is accepted during a Level 3 halt

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An order arrives during a <halt>
      When a <halt> begins
      And this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.05 |
      Then Bid is <answer>

      Examples:
        | halt            | answer                  |
        | Level 3 halt    | rejected under 11.23(e) |
        | Regulatory Halt | accepted                |

    Scenario: A Level 3 halt closes the queue of a security that was already paused
      When a Trading Pause begins
      And a Level 3 halt begins
      And this order arrives:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.05 |
      Then Bid is rejected under 11.23(e)

    @finding-level-3-halt-ends-the-day
    Scenario: Resting orders stay, and the security does not re-open that day
      When this order arrives:
        | order  | side | shares | limit | type      |
        | Poster | buy  | 100    | 10.05 | post only |
      And a Level 3 halt begins
      And the listing exchange resumes trading
      Then that request is refused
      When the Exchange opens the security at its discretion
      Then that request is refused
      And the security does not open
      And no shares are cancelled

    @finding-level-3-halt-ends-the-day
    Scenario: A Level 3 halt can be neither repeated nor lifted
      Given we turn to the security XYZ
      When a Level 3 halt begins
      And a Level 3 halt begins
      Then that request is refused
      When the listing exchange resumes trading
      Then that request is refused under 11.23(e)
