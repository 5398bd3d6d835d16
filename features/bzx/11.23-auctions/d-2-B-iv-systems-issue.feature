@BZX-11.23.d.2.B.iv @finding-bzx-quote-only-length
Feature: BZX 11.23(d)(2)(B)(iv) Delay for a systems issue
  The Exchange may put off an IPO Auction when a fault of its own could keep Users out of it,
  or keep the Exchange from finishing it. Whether a fault is that serious is the Exchange's judgment;
  the scenarios start from its decision that it is.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1 @finding-bzx-may-be-extended
  Rule: A systems issue at the Exchange is a ground for extending an IPO's Quote-Only Period

    Scenario: A buyer who gets in during the extra five minutes takes part
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Early | buy  | 200    | 20.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:14:00
      And the Exchange has a systems issue
      Then the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(iv)
      When this order arrives:
        | order | side | shares | limit | time     |
        | Late  | buy  | 300    | 20.00 | 10:18:00 |
      And the auction period ends
      Then at 10:20:00, the IPO Auction trades 500 shares at 20.00

    Scenario: An Exchange that does not extend for the state of the book can still extend for a fault
      Given the Exchange sets discretionary extensions to off
      And an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And the Exchange has a systems issue
      Then the Quote-Only Period is extended to 10:20:00

  @sentence-1 @finding-bzx-systems-issue-ipo-only
  Rule: A systems issue counts only in an IPO

    Scenario: The same fault delays an IPO, but not the end of a Non-Regulatory Halt
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And the Exchange has a systems issue
      Then that request is refused
      And the Quote-Only Period is not extended
      When we turn to the security NEW
      And an IPO is pending with an issue price of 20.00
      And the Quote-Only Period begins
      And the Exchange has a systems issue
      Then the Quote-Only Period is extended to 10:20:00
