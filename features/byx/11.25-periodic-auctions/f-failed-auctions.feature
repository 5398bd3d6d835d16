@BYX-11.25.f
Feature: BYX 11.25(f) An auction that cannot be processed
  If the Exchange's systems keep failing to complete an auction, it is cancelled when its period ends. The
  Exchange decides how many attempts to make.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An auction is cancelled once the Exchange's number of attempts have all failed

    Scenario Outline: The Exchange allows <allowed> attempts, and the next <failures> fail
      Given the Exchange sets the number of attempts to <allowed>
      And the next <failures> attempts to process an auction fail
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then <outcome>

      Examples:
        | allowed | failures | outcome                                 |
        | 5       | 4        | the auction trades 100 shares at 10.02  |
        | 5       | 5        | the auction is cancelled under 11.25(f) |
        | 5       | 6        | the auction is cancelled under 11.25(f) |
        | 2       | 2        | the auction is cancelled under 11.25(f) |

    @finding-number-of-attempts
    Scenario Outline: With no number set, three attempts are made and <failures> fail
      Given the next <failures> attempts to process an auction fail
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends
      Then <outcome>

      Examples:
        | failures | outcome                                 |
        | 2        | the auction trades 100 shares at 10.02  |
        | 3        | the auction is cancelled under 11.25(f) |

  @sentence-1
  Rule: The cancellation comes at the end of the period, and nothing trades

    Scenario: The auction runs its full time before it is cancelled
      Given the Exchange sets the number of attempts to 3
      And the next 3 attempts to process an auction fail
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches 10:00:00.099
      Then no auction is cancelled
      When the auction period ends
      Then at 10:00:00.100, the auction is cancelled under 11.25(f)
      And nothing trades

  @sentence-1 @finding-cancelled-auction-leaves-its-orders
  Rule: Assumed: the auction is cancelled, not its orders

    Scenario: The same orders start another auction, which has attempts of its own
      The first auction uses three of the five failures. The second fails twice and succeeds at its third
      attempt.

      Given the Exchange sets the number of attempts to 3
      And the next 5 attempts to process an auction fail
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the time reaches 10:00:01
      Then at 10:00:00.100, the auction is cancelled
      And at 10:00:00.200, the auction trades 100 shares at 10.02
      And no shares are cancelled

    Scenario: An IOC order and a delayed cancel do not outlast the cancelled auction
      Given the Exchange sets the number of attempts to 3
      And the next 3 attempts to process an auction fail
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Bid   | buy  | 100    | 10.02 | auction only | lock-in      |
        | Offer | sell | 200    | 10.02 | auction only | IOC, lock-in |
      And the User cancels Bid
      And the auction period ends
      Then the auction is cancelled
      And at 10:00:00.100, 100 shares of Bid and 200 shares of Offer are cancelled
