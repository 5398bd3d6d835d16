@BYX-11.25.04
Feature: BYX 11.25.04 Orders entered to disrupt an auction
  Auction orders must be meant to trade, and a pattern of orders meant to disrupt or manipulate auctions is
  misconduct. No test can show intent or pass that judgment, so the paragraph is exempt. It names one such
  pattern, entering and at once cancelling. These examples show that pattern being flagged for review, which
  the rule itself does not require.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-2 @finding-conduct-is-flagged
  Rule: A firm that keeps entering auction orders and cancelling them at once is flagged

    Scenario: With no figures set, the fifth cancellation within a second is a pattern
      When these orders arrive:
        | order  | side | shares | limit | type             | firm |
        | First  | buy  | 100    | 10.02 | auction only     | Acme |
        | Second | buy  | 100    | 10.02 | auction only     | Acme |
        | Third  | buy  | 100    | 10.02 | auction only     | Acme |
        | Fourth | buy  | 100    | 10.02 | auction eligible | Acme |
        | Fifth  | buy  | 100    | 10.02 | auction eligible | Acme |
      And the User cancels First
      And the User cancels Second
      And the User cancels Third
      And the User cancels Fourth
      Then no firm is flagged
      When the time reaches 10:00:00.999
      And the User cancels Fifth
      Then Acme is flagged under 11.25.04

    Scenario: After a flag the firm's orders are still taken, and the count starts again
      Given the Exchange sets the cancellations that make a pattern to 2
      When these orders arrive:
        | order  | side | shares | limit | type         | firm |
        | First  | buy  | 100    | 10.02 | auction only | Acme |
        | Second | buy  | 100    | 10.02 | auction only | Acme |
      And the User cancels First
      And the User cancels Second
      Then Acme is flagged
      When this order arrives:
        | order | side | shares | limit | type         | firm |
        | Third | buy  | 100    | 10.02 | auction only | Acme |
      And the User cancels Third
      Then Third is accepted
      And no firm is flagged

  @sentence-2 @finding-conduct-is-flagged
  Rule: Only orders that are cancelled soon after entry make a pattern

    Scenario Outline: Two orders entered at 10:00:00 are cancelled at <time>, and <seconds> seconds count
      Given the Exchange sets the cancellations that make a pattern to 2
      And the Exchange sets the seconds in which they count to <seconds>
      When these orders arrive:
        | order  | side | shares | limit | type         | firm |
        | First  | buy  | 100    | 10.02 | auction only | Acme |
        | Second | buy  | 100    | 10.02 | auction only | Acme |
      And the time reaches <time>
      And the User cancels First
      And the User cancels Second
      Then <outcome>

      Examples:
        | seconds | time         | outcome            |
        | 2       | 10:00:01.999 | Acme is flagged    |
        | 2       | 10:00:02     | Acme is flagged    |
        | 2       | 10:00:02.001 | no firm is flagged |

    Scenario: Two quick cancellations more than a second apart are no pattern
      Given the Exchange sets the cancellations that make a pattern to 2
      When this order arrives:
        | order | side | shares | limit | type         | firm | time     |
        | First | buy  | 100    | 10.02 | auction only | Acme | 10:00:00 |
      And the User cancels First
      And this order arrives:
        | order  | side | shares | limit | type         | firm | time         |
        | Second | buy  | 100    | 10.02 | auction only | Acme | 10:00:01.001 |
      And the User cancels Second
      Then no firm is flagged

  @sentence-2 @finding-conduct-is-flagged
  Rule: A pattern is made of one firm's own cancellations of auction orders

    Scenario Outline: The second order cancelled is <firm>'s, and is <type>
      Given the Exchange sets the cancellations that make a pattern to 2
      When these orders arrive:
        | order  | side | shares | limit | type         | firm   |
        | First  | buy  | 100    | 10.02 | auction only | Acme   |
        | Second | buy  | 100    | 10.02 | <type>       | <firm> |
      And the User cancels First
      And the User cancels Second
      Then <outcome>

      Examples:
        | firm  | type          | outcome            |
        | Acme  | auction only  | Acme is flagged    |
        | Birch | auction only  | no firm is flagged |
        | Acme  | non-displayed | no firm is flagged |

    Scenario: IOC orders that the Exchange cancels are not counted
      Given the Exchange sets the cancellations that make a pattern to 2
      When these orders arrive:
        | order  | side | shares | limit | type         | instructions | firm |
        | First  | buy  | 100    | 10.02 | auction only | IOC, lock-in | Acme |
        | Second | buy  | 100    | 10.02 | auction only | IOC, lock-in | Acme |
      Then 100 shares of First and 100 shares of Second are cancelled
      And no firm is flagged

    @finding-conduct-is-flagged
    Scenario: Orders that name no firm make no pattern
      Given the Exchange sets the cancellations that make a pattern to 1
      When this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
      And the User cancels Bid
      Then no firm is flagged
