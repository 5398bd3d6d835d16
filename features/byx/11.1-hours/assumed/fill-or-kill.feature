# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Fill-or-kill orders

  @sentence-5 @finding-immediate-orders
  Rule: Assumed: a fill-or-kill order trades in full or not at all

    Background:
      Given it is 10:00:00 on BYX
      And the NBBO is 10.00 by 10.10

    Scenario Outline: An order for <shares> is filled from 300 displayed, hidden and reserve shares
      When these orders arrive:
        | order   | side | shares   | limit | type                |
        | Hidden  | buy  | 100      | 10.04 | non-displayed       |
        | Reserve | buy  | 200      | 10.03 | reserve showing 100 |
        | Seller  | sell | <shares> | 10.03 | FOK                 |
      Then these trades occur on the Continuous Book:
        | buyer   | seller | shares             | price |
        | Hidden  | Seller | 100                | 10.04 |
        | Reserve | Seller | 100                | 10.03 |
        | Reserve | Seller | <from the reserve> | 10.03 |
      And no shares are cancelled

      Examples:
        | shares | from the reserve |
        | 299    | 99               |
        | 300    | 100              |

    Scenario: An order for 301 is cancelled whole
      When these orders arrive:
        | order   | side | shares | limit | type                |
        | Hidden  | buy  | 100    | 10.04 | non-displayed       |
        | Reserve | buy  | 200    | 10.03 | reserve showing 100 |
        | Seller  | sell | 301    | 10.03 | FOK                 |
      Then nothing trades
      And 301 shares of Seller are cancelled

    Scenario: It is not routed, since no other market could promise to fill it
      When this order arrives:
        | order | side | shares | limit | type          |
        | Buyer | buy  | 100    | 10.10 | FOK, routable |
      Then no shares are routed
      And 100 shares of Buyer are cancelled

    @finding-no-trade-through @finding-continuous-minimum-quantity @finding-mtp-modifiers
    Scenario Outline: Shares do not count if they are <out of reach>
      When these orders arrive:
        | order | side | shares | limit   | type                   | firm           |
        | Offer | sell | 100    | 10.04   |                        |                |
        | Other | sell | 200    | <limit> | <terms>                | Acme           |
        | Buyer | buy  | 200    | 10.12   | FOK, MTP cancel oldest | <buyer's firm> |
      Then nothing trades
      And the open orders are:
        | order | shares |
        | Offer | 100    |
        | Other | 200    |

      Examples:
        | out of reach                                  | limit | terms             | buyer's firm |
        | dearer than another market's offer            | 10.11 | displayed         | Bolt         |
        | subject to a minimum that would not be met    | 10.05 | minimum 200       | Bolt         |
        | the buyer's own, under Match Trade Prevention | 10.05 | MTP cancel oldest | Acme         |
