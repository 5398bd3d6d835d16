# The filings do not print this rule. The paragraph itself is in ../a-hours.feature.
@BYX-11.1.a
Feature: BYX 11.1(a), assumed: Price Bands on the Continuous Book

  @sentence-5 @finding-price-bands-limit-auctions-only
  Rule: Assumed, as a limit of this model: the Price Bands do not restrain continuous trading

    Scenario: Two orders trade above the Upper Price Band
      A real exchange would prevent this trade under the Limit Up-Limit Down Plan, which is not modelled here.

      Given it is 10:00:00 on BYX
      And the Price Bands are 9.00 to 10.00
      When these orders arrive:
        | order | side | shares | limit |
        | Offer | sell | 100    | 10.05 |
        | Bid   | buy  | 100    | 10.05 |
      Then these trades occur on the Continuous Book:
        | buyer | seller | shares | price |
        | Bid   | Offer  | 100    | 10.05 |
