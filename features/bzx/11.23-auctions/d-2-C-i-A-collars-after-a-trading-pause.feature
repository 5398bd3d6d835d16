@BZX-11.23.d.2.C.i.A
Feature: BZX 11.23(d)(2)(C)(i)(A) The first collars after a Trading Pause
  The Price Band that set off the pause is the Halt Auction Reference Price. The collar on that side
  lies 5% beyond it, or 15 cents for a low-priced security. The collar on the other side is the other band.

  Background:
    Given it is 10:00:00 on BZX

  @sentence-1
  Rule: The Halt Auction Reference Price is the Price Band that set off the pause

    Scenario Outline: A pause at the <band> Price Band takes that band, not the last sale
      Given the last sale is 20.50
      And the Price Bands are 20.00 to 22.00
      When a Trading Pause begins at the <band> Price Band
      Then the Halt Auction Reference Price is <reference>

      Examples:
        | band  | reference |
        | Lower | 20.00     |
        | Upper | 22.00     |

    Scenario: Bands published earlier or later do not count
      Given the Price Bands are 19.00 to 21.00
      And the Price Bands are 20.00 to 22.00
      When a Trading Pause begins at the Upper Price Band
      And the Price Bands are 21.00 to 24.00
      Then the Halt Auction Reference Price is 22.00
      And the Halt Auction Collars are 20.00 to 23.10

  @sentence-2
  Rule: At the Lower Price Band, the lower collar is 5% below it and the upper collar is the Upper Price Band

    Scenario: A pause at a Lower Price Band of 20.00
      Given the Price Bands are 20.00 to 22.00
      When a Trading Pause begins at the Lower Price Band
      Then the Halt Auction Collars are 19.00 to 22.00

  @sentence-2
  Rule: At the Upper Price Band, the upper collar is 5% above it and the lower collar is the Lower Price Band

    Scenario Outline: A pause at an Upper Price Band of 20.00, <when> the amendment
      Given the rules as they stood <when> the amendment "halt-auction-collars"
      And the Price Bands are 18.00 to 20.00
      When a Trading Pause begins at the Upper Price Band
      Then the Halt Auction Collars are 18.00 to 21.00

      Examples:
        | when   |
        | before |
        | after  |

    Scenario: The collars are published as the pause begins
      When the Price Bands are 18.00 to 20.00
      And a Trading Pause begins at the Upper Price Band
      Then at 10:00:00, the collars are set at 18.00 to 21.00 under 11.23(d)(2)(C)(i)(A)

  @sentence-2
  Rule: The 5% collar is rounded to the nearest minimum price variation

    Scenario Outline: At the <band> Price Band, a collar of <unrounded> is rounded
      Given the Price Bands are <bands>
      When a Trading Pause begins at the <band> Price Band
      Then the Halt Auction Collars are <collars>

      Examples: Nearer to one cent than the other
        | band  | bands          | unrounded | collars       |
        | Upper | 9.50 to 10.49  | 11.0145   | 9.50 to 11.01 |
        | Upper | 9.50 to 10.51  | 11.0355   | 9.50 to 11.04 |
        | Lower | 10.49 to 11.50 | 9.9655    | 9.97 to 11.50 |
        | Lower | 10.51 to 11.50 | 9.9845    | 9.98 to 11.50 |

      @finding-bzx-collar-rounding
      Examples: Exactly half way
        | band  | bands          | unrounded | collars       |
        | Upper | 9.50 to 10.50  | 11.025    | 9.50 to 11.03 |
        | Lower | 10.50 to 11.50 | 9.975     | 9.98 to 11.50 |

  @sentence-3
  Rule: At a Lower Price Band of $3.00 or less, the lower collar is 15 cents below it

    Scenario Outline: A pause at a Lower Price Band of <lower band>
      At 3.00 the two methods agree, and rounding hides the difference for some cents either side.
      The first and last rows tell them apart: 5% of 2.80 is 14 cents, and of 3.20 is 16.

      Given the Price Bands are <lower band> to 4.00
      When a Trading Pause begins at the Lower Price Band
      Then the Halt Auction Collars are <lower collar> to 4.00

      Examples:
        | lower band | lower collar |
        | 2.80       | 2.65         |
        | 3.00       | 2.85         |
        | 3.01       | 2.86         |
        | 3.20       | 3.04         |

    @finding-bzx-lowest-collar
    Scenario Outline: A Lower Price Band of <lower band> leaves little or no room for 15 cents
      Given the Price Bands are <lower band> to 0.40
      When a Trading Pause begins at the Lower Price Band
      Then the Halt Auction Collars are <lower collar> to 0.40

      Examples:
        | lower band | lower collar |
        | 0.1502     | 0.0002       |
        | 0.15       | 0.0001       |
        | 0.10       | 0.0001       |

  @sentence-3
  Rule: At an Upper Price Band of $3.00 or less, the upper collar is 15 cents above it

    Scenario Outline: A pause at an Upper Price Band of <upper band>
      The band that set off the pause chooses the method, though the last sale and the other band are below 3.00.

      Given the last sale is 2.50
      And the Price Bands are 2.00 to <upper band>
      When a Trading Pause begins at the Upper Price Band
      Then the Halt Auction Collars are 2.00 to <upper collar>

      Examples:
        | upper band | upper collar |
        | 2.80       | 2.95         |
        | 3.00       | 3.15         |
        | 3.01       | 3.16         |
        | 3.20       | 3.36         |

  @sentence-3 @finding-price-increments
  Rule: The 15-cent collar is rounded to the nearest minimum price variation

    Scenario Outline: At the <band> Price Band, a collar of <unrounded> takes the variation for its own price
      Prices move in hundredths of a cent below $1.00, and in whole cents from there up.

      Given the Price Bands are <bands>
      When a Trading Pause begins at the <band> Price Band
      Then the Halt Auction Collars are <collars>

      Examples:
        | band  | bands          | unrounded | collars        |
        | Lower | 0.5025 to 0.80 | 0.3525    | 0.3525 to 0.80 |
        | Upper | 0.60 to 0.8499 | 0.9999    | 0.60 to 0.9999 |
        | Upper | 0.60 to 0.9049 | 1.0549    | 0.60 to 1.05   |
        | Upper | 0.60 to 0.9051 | 1.0551    | 0.60 to 1.06   |
