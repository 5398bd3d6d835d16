@BYX-11.25.b.1.A
Feature: BYX 11.25(b)(1)(A) How long an Only order lasts
  An Only order is Regular Hours Only (RHO), or, from 09:30 to 16:00, immediate-or-cancel (IOC). An IOC order
  must carry the lock-in instruction, which keeps it alive for the one auction that it can trade in.

  @sentence-1
  Rule: Outside Regular Trading Hours an Only order must be RHO

    Scenario Outline: An Only order marked <time in force> arrives at 09:00
      Given it is 09:00:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type         | instructions             |
        | Bid   | buy  | 100    | 10.02 | auction only | <time in force>, lock-in |
      Then Bid is <answer>

      Examples:
        | time in force | answer                        |
        | RHO           | accepted                      |
        | IOC           | rejected under 11.25(b)(1)(A) |
        | Day           | rejected under 11.25(b)(1)(A) |
        | GTX           | rejected under 11.25(b)(1)(A) |

    @finding-session-boundaries @finding-live-system-takes-no-ioc
    Scenario Outline: An IOC Only order arrives at <time>, at the edge of Regular Trading Hours
      Given it is <time> on BYX
      When this order arrives:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 100    | 10.02 | auction only | IOC, lock-in |
      Then Bid is <answer>

      Examples:
        | time         | answer                        |
        | 09:29:59.999 | rejected under 11.25(b)(1)(A) |
        | 09:30:00     | accepted                      |
        | 15:59:59.999 | accepted                      |
        | 16:00:00     | rejected under 11.25(b)(1)(A) |

    @finding-expiry
    Scenario: After the close even an RHO order is rejected, since its hours are over
      Given it is 16:30:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 100    | 10.02 | auction only | RHO          |
      Then Bid is rejected

  @sentence-2
  Rule: During Regular Trading Hours an Only order may be RHO

    @finding-sessions-and-times-in-force @finding-expiry
    Scenario: An RHO order waits all day and expires at the close
      Given it is 10:00:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 100    | 10.02 | auction only | RHO          |
      And the time reaches 16:00:00
      Then at 16:00:00, 100 shares of Bid are cancelled

    @finding-only-order-is-rho-or-ioc
    Scenario Outline: An Only order marked <time in force> is rejected at 10:00
      Given it is 10:00:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type         | instructions             |
        | Bid   | buy  | 100    | 10.02 | auction only | <time in force>, lock-in |
      Then Bid is rejected under 11.25(b)(1)(A)

      Examples:
        | time in force |
        | Day           |
        | GTX           |
        | PRE           |
        | PTX           |
        | FOK           |

  @sentence-2 @finding-ioc-waits-for-the-auction @finding-live-system-takes-no-ioc
  Rule: During Regular Trading Hours an Only order may be IOC

    Scenario: An IOC order that starts an auction stays until it ends
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.04
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Offer | sell | 200    | 10.02 | auction only | RHO          |
        | Bid   | buy  | 300    | 10.02 | auction only | IOC, lock-in |
      And the auction period ends
      Then the auction trades 200 shares at 10.02
      And at 10:00:00.100, 100 shares of Bid are cancelled under 11.25(b)(1)(A)

    Scenario: An IOC order that starts no auction is cancelled at once
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.04
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Offer | sell | 200    | 10.03 | auction only | RHO          |
        | Bid   | buy  | 300    | 10.02 | auction only | IOC, lock-in |
      Then at 10:00:00, 300 shares of Bid are cancelled under 11.25(b)(1)(A)

    Scenario Outline: An IOC order to <side> at <limit> arrives while the Book Price is 10.02
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.04
      When these orders arrive:
        | order  | side   | shares | limit   | type         | instructions |
        | Bid    | buy    | 500    | 10.02   | auction only | RHO          |
        | Offer  | sell   | 500    | 10.02   | auction only | RHO          |
        | Joiner | <side> | 100    | <limit> | auction only | IOC, lock-in |
      And the auction period ends
      Then at <time>, 100 shares of Joiner are cancelled

      Examples: Marketable, so it stays to the end, though larger orders take every share
        | side | limit | time         |
        | buy  | 10.02 | 10:00:00.100 |
        | sell | 10.02 | 10:00:00.100 |

      Examples: Not marketable, so it goes at once
        | side | limit | time     |
        | buy  | 10.01 | 10:00:00 |
        | sell | 10.03 | 10:00:00 |

  @sentence-3
  Rule: An IOC Only order must carry the lock-in instruction

    Scenario Outline: An Only order marked "<instructions>"
      Given it is 10:00:00 on BYX
      When this order arrives:
        | order | side | shares | limit | type         | instructions   |
        | Bid   | buy  | 100    | 10.02 | auction only | <instructions> |
      Then Bid is <answer>

      Examples:
        | instructions | answer                        |
        | IOC          | rejected under 11.25(b)(1)(A) |
        | RHO          | accepted                      |

      @finding-live-system-takes-no-ioc
      Examples: With the instruction
        | instructions | answer   |
        | IOC, lock-in | accepted |
