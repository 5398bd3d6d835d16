@BYX-11.25.a.7
Feature: BYX 11.25(a)(7) The Periodic Auction Message
  Auction orders are hidden, so the market learns of an auction through its messages. They report the auction
  orders that are matched. Paragraph (c) says when they are sent.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: A message tells the market about auction orders that are matched

    Scenario: The message shows the matched shares and not the surplus
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 500    | 10.02 | auction only |
        | Offer | sell | 200    | 10.02 | auction only |
      And the time reaches 10:00:00.099
      Then the latest auction message shows 200 shares at 10.02

    Scenario: Auction orders that do not match are not announced
      When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 500    | 10.01 | auction only |
        | Offer | sell | 200    | 10.02 | auction only |
      And the time reaches 10:00:01
      Then no auction message is sent
