@BYX-11.25.b.2.A
Feature: BYX 11.25(b)(2)(A) How long an Eligible order lasts
  An Eligible order may be immediate-or-cancel (IOC) only with the lock-in instruction, which keeps it alive for
  the one auction that it can trade in. It may never be fill-or-kill (FOK).

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An IOC Eligible order must carry the lock-in instruction

    Scenario Outline: An Eligible order marked "<instructions>"
      When this order arrives:
        | order | side | shares | limit | type             | instructions   |
        | Bid   | buy  | 100    | 10.02 | auction eligible | <instructions> |
      Then Bid is <answer>

      Examples:
        | instructions | answer                        |
        | IOC          | rejected under 11.25(b)(2)(A) |
        | Day          | accepted                      |

      @finding-live-system-takes-no-ioc
      Examples: With the instruction
        | instructions | answer   |
        | IOC, lock-in | accepted |

  @sentence-1 @finding-ioc-waits-for-the-auction @finding-live-system-takes-no-ioc
  Rule: The instruction keeps an IOC Eligible order only for an auction in which it is marketable

    Scenario: The order trades what it can, starts an auction, and is cancelled when that ends
      When these orders arrive:
        | order  | side | shares | limit | type             | instructions |
        | Hidden | sell | 100    | 10.02 | non-displayed    |              |
        | Offer  | sell | 200    | 10.02 | auction only     |              |
        | Bid    | buy  | 600    | 10.02 | auction eligible | IOC, lock-in |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Hidden | 100    | 10.02 |
      When the auction period ends
      Then the auction trades 200 shares at 10.02
      And at 10:00:00.100, 300 shares of Bid are cancelled under 11.25(b)(2)(A)

    Scenario: With no auction to start, the rest is cancelled at once
      When these orders arrive:
        | order  | side | shares | limit | type             | instructions |
        | Hidden | sell | 100    | 10.02 | non-displayed    |              |
        | Bid    | buy  | 600    | 10.02 | auction eligible | IOC, lock-in |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Hidden | 100    | 10.02 |
      And at 10:00:00, 500 shares of Bid are cancelled under 11.25(b)(2)(A)

    Scenario Outline: An IOC order to sell at <limit> arrives while the Book Price is 10.02
      When these orders arrive:
        | order  | side | shares | limit   | type             | instructions |
        | Bid    | buy  | 300    | 10.02   | auction only     |              |
        | Offer  | sell | 100    | 10.02   | auction only     |              |
        | Joiner | sell | 200    | <limit> | auction eligible | IOC, lock-in |
      Then <outcome so far>
      When the auction period ends
      Then the auction trades <shares> shares at 10.02

      Examples:
        | limit | outcome so far                     | shares |
        | 10.02 | no shares are cancelled            | 300    |
        | 10.03 | 200 shares of Joiner are cancelled | 100    |

  @sentence-2
  Rule: An Eligible order cannot be fill-or-kill

    Scenario Outline: An Eligible order marked "<instructions>" is rejected although it could be filled
      When these orders arrive:
        | order  | side | shares | limit | type             | instructions   |
        | Hidden | sell | 100    | 10.02 | non-displayed    |                |
        | Bid    | buy  | 100    | 10.02 | auction eligible | <instructions> |
      Then Bid is rejected under 11.25(b)(2)(A)
      And nothing trades

      Examples:
        | instructions |
        | FOK          |
        | FOK, lock-in |

    Scenario: The same order without the auction instruction is filled
      When these orders arrive:
        | order  | side | shares | limit | type          | instructions |
        | Hidden | sell | 100    | 10.02 | non-displayed |              |
        | Bid    | buy  | 100    | 10.02 | non-displayed | FOK          |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Hidden | 100    | 10.02 |
