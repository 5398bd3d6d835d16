@BYX-11.25.h
Feature: BYX 11.25(h) The largest auction order
  An invented rule, used as an example. The Exchange turns away an auction order for more than 5,000,000 shares.

  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04

  @sentence-1
  Rule: An auction order for more than 5,000,000 shares is rejected

    Scenario Outline: An auction order for <shares> shares is <outcome>
      When this order arrives:
        | order | side | shares   | limit | type         |
        | Bid   | buy  | <shares> | 10.02 | auction only |
      Then Bid is <outcome>

      Examples:
        | shares  | outcome  |
        | 4999999 | accepted |
        | 5000000 | accepted |
        | 5000001 | rejected |
