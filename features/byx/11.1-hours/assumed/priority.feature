# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Who trades first on the Continuous Book

  @sentence-5 @finding-continuous-book-priority
  Rule: Assumed: the best price trades first, then the oldest order, each at the resting order's price

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: A seller meets the highest bids first
      When these orders arrive:
        | order  | side | shares | limit |
        | Low    | buy  | 100    | 10.02 |
        | Older  | buy  | 100    | 10.03 |
        | Newer  | buy  | 200    | 10.03 |
        | Seller | sell | 350    | 10.01 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price | remover |
        | Older | Seller | 100    | 10.03 | Seller  |
        | Newer | Seller | 200    | 10.03 | Seller  |
        | Low   | Seller | 50     | 10.02 | Seller  |

    Scenario: A buyer meets the lowest offers first, stops at its limit and rests
      When these orders arrive:
        | order   | side | shares | limit |
        | TooHigh | sell | 100    | 10.08 |
        | Older   | sell | 100    | 10.07 |
        | Newer   | sell | 100    | 10.07 |
        | Lowest  | sell | 100    | 10.06 |
        | Buyer   | buy  | 500    | 10.07 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Lowest | 100    | 10.06 |
        | Buyer | Older  | 100    | 10.07 |
        | Buyer | Newer  | 100    | 10.07 |
      And the open orders are:
        | order   | shares | shown at |
        | Buyer   | 200    | 10.07    |
        | TooHigh | 100    | 10.08    |

    Scenario: An order that is partly filled keeps its place
      When these orders arrive:
        | order  | side | shares | limit |
        | Older  | buy  | 200    | 10.03 |
        | Newer  | buy  | 200    | 10.03 |
        | First  | sell | 100    | 10.03 |
        | Second | sell | 200    | 10.03 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Older | First  | 100    | 10.03 |
        | Older | Second | 100    | 10.03 |
        | Newer | Second | 100    | 10.03 |

    @finding-continuous-book-priority
    Scenario: Cancelling orders in the middle of a long queue leaves the others in their places
      When these orders arrive:
        | order   | side | shares | limit |
        | First   | buy  | 100    | 10.03 |
        | Second  | buy  | 100    | 10.03 |
        | Third   | buy  | 100    | 10.03 |
        | Fourth  | buy  | 100    | 10.02 |
        | Fifth   | buy  | 100    | 10.02 |
        | Sixth   | buy  | 100    | 10.02 |
        | Seventh | buy  | 100    | 10.01 |
        | Eighth  | buy  | 100    | 10.01 |
        | Ninth   | buy  | 100    | 10.01 |
      And the User cancels Second
      And the User cancels Fifth
      And this order arrives:
        | order  | side | shares | limit |
        | Seller | sell | 500    | 10.01 |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares | price |
        | First   | Seller | 100    | 10.03 |
        | Third   | Seller | 100    | 10.03 |
        | Fourth  | Seller | 100    | 10.02 |
        | Sixth   | Seller | 100    | 10.02 |
        | Seventh | Seller | 100    | 10.01 |

  @sentence-5 @finding-continuous-book-priority
  Rule: Assumed: at one price, displayed shares go first, then non-displayed orders, pegs, reserve shares and discretion

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario: Six kinds of bid at 10.05 trade by rank, not by age
      The bids show less than a round lot, so they leave the NBBO alone and both pegs stand at 10.05.
      Reserve trades twice: first its displayed shares, then its reserve.

      When these orders arrive:
        | order      | side | shares | limit | type                     |
        | Discretion | buy  | 50     | 10.01 | discretion to 10.05      |
        | Reserve    | buy  | 100    | 10.05 | reserve showing 50       |
        | Midpoint   | buy  | 50     |       | midpoint peg             |
        | Primary    | buy  | 50     |       | primary peg, offset 0.05 |
        | Hidden     | buy  | 50     | 10.05 | non-displayed            |
        | Shown      | buy  | 50     | 10.05 |                          |
        | Seller     | sell | 350    | 10.05 | IOC                      |
      Then these trades occur on the Continuous Book:
        | buyer      | seller | shares | price |
        | Reserve    | Seller | 50     | 10.05 |
        | Shown      | Seller | 50     | 10.05 |
        | Hidden     | Seller | 50     | 10.05 |
        | Primary    | Seller | 50     | 10.05 |
        | Midpoint   | Seller | 50     | 10.05 |
        | Reserve    | Seller | 50     | 10.05 |
        | Discretion | Seller | 50     | 10.05 |

    Scenario: A better price beats a better rank, and within a rank the older goes first
      When these orders arrive:
        | order | side | shares | limit | type          |
        | Shown | sell | 100    | 10.07 |               |
        | Older | sell | 100    | 10.06 | non-displayed |
        | Newer | sell | 200    | 10.06 | non-displayed |
        | Buyer | buy  | 400    | 10.07 |               |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Buyer | Older  | 100    | 10.06 |
        | Buyer | Newer  | 200    | 10.06 |
        | Buyer | Shown  | 100    | 10.07 |
