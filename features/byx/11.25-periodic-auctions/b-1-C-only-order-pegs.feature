@BYX-11.25.b.1.C
Feature: BYX 11.25(b)(1)(C) An Only order that follows the NBBO
  An Only order may be pegged to the midpoint, or to its own side of the quote (a primary peg). A primary peg
  may be set a fixed amount toward the other side.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.10

  @sentence-1
  Rule: An Only order may be pegged to the midpoint

    Scenario Outline: A midpoint peg to <side> at 10.05 meets an order limited to <limit>
      When these orders arrive:
        | order  | side         | shares | limit   | type         | instructions |
        | Peg    | <side>       | 100    |         | auction only | midpoint peg |
        | Contra | <other side> | 100    | <limit> | auction only |              |
      And the time reaches 10:00:00.100
      Then <outcome>

      Examples:
        | side | other side | limit | outcome                                |
        | buy  | sell       | 10.05 | the auction trades 100 shares at 10.05 |
        | buy  | sell       | 10.06 | nothing trades                         |
        | sell | buy        | 10.05 | the auction trades 100 shares at 10.05 |
        | sell | buy        | 10.04 | nothing trades                         |

    Scenario: Midpoint pegs follow the NBBO while the auction runs
      When these orders arrive:
        | order | side | shares | type         | instructions |
        | Bid   | buy  | 100    | auction only | midpoint peg |
        | Offer | sell | 100    | auction only | midpoint peg |
      And the NBBO becomes 10.04 by 10.10
      And the auction period ends
      Then the auction trades 100 shares at 10.07

    @finding-peg-pricing
    Scenario: A limit stops a peg from following
      When these orders arrive:
        | order | side | shares | limit | type         | instructions |
        | Peg   | buy  | 100    | 10.03 | auction only | midpoint peg |
        | Offer | sell | 100    | 10.00 | auction only |              |
      And the auction period ends
      Then the auction trades 100 shares at 10.03

    Scenario: It is re-priced each time that the midpoint moves
      When this order arrives:
        | order | side | shares | limit | type                       |
        | Peg   | buy  | 100    |       | auction only, midpoint peg |
      Then Peg is re-priced to 10.05 and shown at none under 11.25(b)(1)(C)
      When the NBBO becomes 10.02 by 10.10
      Then Peg is re-priced to 10.06 and shown at none under 11.25(b)(1)(C)

  @sentence-1
  Rule: An Only order may be pegged to its own side of the NBBO

    Scenario Outline: A primary peg to <side> follows the <quote> to <price>
      When this order arrives:
        | order | side   | shares | type         | instructions |
        | Peg   | <side> | 100    | auction only | primary peg  |
      And the NBBO becomes 10.02 by 10.08
      And this order arrives:
        | order  | side         | shares | limit   | type         |
        | Contra | <other side> | 100    | <limit> | auction only |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples:
        | side | quote      | price | other side | limit |
        | buy  | best bid   | 10.02 | sell       | 10.00 |
        | sell | best offer | 10.08 | buy        | 10.10 |

    @finding-instructions-barred-on-auction-orders
    Scenario: A peg to the far side of the NBBO is not offered
      When this order arrives:
        | order | side | shares | type         | instructions |
        | Peg   | buy  | 100    | auction only | market peg   |
      Then Peg is rejected under 11.25(b)(1)(C)

  @sentence-2
  Rule: A primary peg may sit exactly on the best bid or offer

    Scenario Outline: A primary peg to <side> marked "<instructions>" is priced at <price>
      When this order arrives:
        | order | side   | shares | type         | instructions   |
        | Peg   | <side> | 100    | auction only | <instructions> |
      Then Peg is ranked at <price>

      Examples:
        | side | instructions             | price |
        | buy  | primary peg              | 10.00 |
        | sell | primary peg              | 10.10 |
        | buy  | primary peg, offset 0.00 | 10.00 |

  @sentence-2
  Rule: A primary peg may sit a set amount above the best bid or below the best offer

    Scenario Outline: A primary peg to <side> with an offset of two cents trades at <price>
      When these orders arrive:
        | order  | side         | shares | limit   | type         | instructions             |
        | Peg    | <side>       | 100    |         | auction only | primary peg, offset 0.02 |
        | Contra | <other side> | 100    | <limit> | auction only |                          |
      And the auction period ends
      Then the auction trades 100 shares at <price>

      Examples:
        | side | price | other side | limit |
        | buy  | 10.02 | sell       | 10.00 |
        | sell | 10.08 | buy        | 10.10 |

    @finding-instructions-barred-on-auction-orders
    Scenario Outline: An offset <of this kind> is not offered
      When this order arrives:
        | order | side   | shares | type         | instructions   |
        | Peg   | <side> | 100    | auction only | <instructions> |
      Then Peg is rejected under 11.25(b)(1)(C)

      Examples:
        | of this kind         | side | instructions              |
        | below the best bid   | buy  | primary peg, offset -0.01 |
        | above the best offer | sell | primary peg, offset -0.01 |
        | from the midpoint    | buy  | midpoint peg, offset 0.01 |
