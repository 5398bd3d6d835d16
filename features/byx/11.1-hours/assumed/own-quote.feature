# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: When a BYX order is part of the NBBO

  @sentence-5 @finding-own-quote-in-nbbo
  Rule: Assumed: a BYX order is part of the NBBO while it displays 100 shares or more

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: Trading leaves a bid and an offer with <left> shares each
      When these orders arrive:
        | order  | side | shares   | limit |
        | Bid    | buy  | 200      | 10.02 |
        | Offer  | sell | 200      | 10.08 |
        | Seller | sell | <traded> | 10.02 |
        | Buyer  | buy  | <traded> | 10.08 |
      Then the NBBO with the Exchange's own quotes is <NBBO>

      Examples:
        | traded | left | NBBO           |
        | 101    | 99   | 10.00 by 10.10 |
        | 100    | 100  | 10.02 by 10.08 |
        | 99     | 101  | 10.02 by 10.08 |

    Scenario: Odd lots, hidden shares and worse prices leave the NBBO alone
      When these orders arrive:
        | order    | side | shares | limit | type          |
        | OddLot   | buy  | 60     | 10.04 |               |
        | Another  | buy  | 60     | 10.04 |               |
        | Hidden   | buy  | 500    | 10.03 | non-displayed |
        | RoundLot | buy  | 100    | 10.01 |               |
        | Worse    | sell | 100    | 10.11 |               |
      Then the NBBO with the Exchange's own quotes is 10.01 by 10.10

    @finding-own-quote-in-nbbo
    Scenario: A round lot sets the NBBO from behind an odd lot at the same price
      When these orders arrive:
        | order | side | shares | limit |
        | Odd   | buy  | 50     | 10.03 |
        | Round | buy  | 100    | 10.03 |
      Then the NBBO with the Exchange's own quotes is 10.03 by 10.10

    @finding-own-quote-in-nbbo
    Scenario: A displayed peg is part of the NBBO
      When this order arrives:
        | order | side | shares | limit | type                                |
        | Peg   | buy  | 100    |       | primary peg, displayed, offset 0.02 |
      Then the NBBO with the Exchange's own quotes is 10.02 by 10.10

    @finding-own-quote-in-nbbo
    Scenario: With no other market quoting, BYX's own orders are the whole NBBO
      When the NBBO becomes none by none
      Then the NBBO with the Exchange's own quotes is none by none
      When these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 100    | 10.01 |
        | Offer | sell | 100    | 10.05 |
      Then the NBBO with the Exchange's own quotes is 10.01 by 10.05
