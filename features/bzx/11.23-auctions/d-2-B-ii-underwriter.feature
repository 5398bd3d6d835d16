@BZX-11.23.d.2.B.ii
Feature: BZX 11.23(d)(2)(B)(ii) Delay at the underwriter's request
  The underwriter of an IPO may ask for more time, whatever the state of the book.
  The ground belongs to IPOs alone.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1 @finding-bzx-may-be-extended @finding-bzx-quote-only-length
  Rule: The underwriter's request is a ground for extending an IPO's Quote-Only Period

    Scenario: A request adds five minutes to the scheduled end, though the auction could be held
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:12:00
      And the underwriter asks for an extension
      Then the Quote-Only Period is extended to 10:20:00 under 11.23(d)(2)(B)(ii)
      When the time reaches 10:20:00
      Then at 10:20:00, the IPO Auction trades 500 shares at 20.00

    Scenario: A second request adds five minutes more
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And the underwriter asks for an extension
      Then the Quote-Only Period is extended to 10:20:00
      When the time reaches 10:19:59
      And the underwriter asks for an extension
      Then the Quote-Only Period is extended to 10:25:00

    @finding-bzx-instructions-out-of-place
    Scenario: A request before the Quote-Only Period has nothing to extend
      Given an IPO is pending with an issue price of 20.00
      When the underwriter asks for an extension
      Then that request is refused
      When the Quote-Only Period begins
      Then an IPO Auction starts, due at 10:15:00

    @finding-order-within-an-instant
    Scenario: A request at the instant of the auction is too late
      Given an IPO is pending with an issue price of 20.00
      When the Quote-Only Period begins
      And these orders arrive:
        | order | side | shares | limit |
        | Bid   | buy  | 500    | 20.00 |
        | Offer | sell | 500    | 20.00 |
      And the time reaches 10:15:00
      And the underwriter asks for an extension
      Then that request is refused
      And the IPO Auction trades 500 shares at 20.00

  @sentence-1 @finding-bzx-quote-only-length
  Rule: The underwriter's request counts only in an IPO

    Scenario: The request is refused in a Non-Regulatory Halt, and granted in an IPO beside it
      When a Non-Regulatory Halt begins
      And the Quote-Only Period begins
      And the underwriter asks for an extension
      Then that request is refused
      And the Quote-Only Period is not extended
      When we turn to the security NEW
      And an IPO is pending with an issue price of 20.00
      And the Quote-Only Period begins
      And the underwriter asks for an extension
      Then the Quote-Only Period is extended to 10:20:00
