@BYX-11.25.a.4
Feature: BYX 11.25(a)(4) What a Periodic Auction is
  A Periodic Auction is a brief auction held under this rule during the trading day. Despite the name it keeps
  no timetable: one starts whenever auction orders to buy and to sell can trade.

  @sentence-1
  Rule: A Periodic Auction is one that starts, is priced and trades under Rule 11.25

    Scenario: One auction from start to finish
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.04
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.03 | auction only |
        | Offer | sell | 200    | 10.01 | auction only |
      Then a Periodic Auction starts under 11.25(c)
      When the auction period ends
      Then the Periodic Auction trades 200 shares at 10.02 under 11.25(d):
        | buyer | seller | shares |
        | Bid   | Offer  | 200    |
      And the open orders are:
        | order | shares |
        | Bid   | 100    |

    Scenario: Before the rule was adopted, BYX took no auction orders
      Given it is 10:00:00 on BYX
      And the rules as they stood before the amendment "periodic-auctions"
      When these orders arrive:
        | order | side | shares | limit | type             |
        | Bid   | buy  | 300    | 10.03 | auction only     |
        | Offer | sell | 200    | 10.01 | auction eligible |
      Then Bid is rejected
      And Offer is rejected

    Scenario: The rule belongs to BYX, so BZX takes no auction orders
      Given it is 10:00:00 on BZX
      When this order arrives:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 300    | 10.03 | auction only |
      Then Bid is rejected
