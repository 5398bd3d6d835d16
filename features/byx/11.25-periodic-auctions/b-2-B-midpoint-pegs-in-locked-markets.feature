@BYX-11.25.b.2.B
Feature: BYX 11.25(b)(2)(B) Midpoint pegs that avoid a locked market
  A midpoint peg can be told not to trade while the best bid equals the best offer. An order with that
  instruction cannot be an Eligible order.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: A midpoint peg that will not trade in a locked market cannot be Eligible

    @finding-live-system-takes-unlocked-midpoint-pegs
    Scenario: An Eligible midpoint peg with the instruction is rejected
      When this order arrives:
        | order | side | shares | type             | instructions                  |
        | Peg   | buy  | 100    | auction eligible | midpoint peg, not when locked |
      Then Peg is rejected under 11.25(b)(2)(B)

    Scenario: The instruction is accepted on a Continuous Book Order
      When this order arrives:
        | order | side | shares | type          | instructions                  |
        | Peg   | buy  | 100    | non-displayed | midpoint peg, not when locked |
      Then Peg is accepted

    Scenario: An Eligible midpoint peg without the instruction trades even in a locked market
      When these orders arrive:
        | order | side | shares | limit | type             | instructions |
        | Peg   | buy  | 100    |       | auction eligible | midpoint peg |
        | Offer | sell | 100    | 10.00 | auction only     |              |
      And the NBBO becomes 10.03 by 10.03
      And the auction period ends
      Then the auction trades 100 shares at 10.03
