format: 1
rule: BZX 11.23
title: Auctions
context:
  - citation: BZX 11.23(d)(2)(C)(i)
    title: Initial Halt Auction Collars
paragraphs:
  - citation: BZX 11.23(d)
    title: IPO and Halt Auctions
    sentences:
      - number: 1
        summary: A BZX-listed security starts trading by auction in its IPO and after a halt.
  - citation: BZX 11.23(d)(2)(B)
    title: Extending an IPO or Non-Regulatory Halt Auction
    sentences:
      - number: 1
        summary: The Quote-Only Period of an IPO or a Non-Regulatory Halt may be extended in the four cases listed.
        through: [BZX 11.23(d)(2)(B)(i), BZX 11.23(d)(2)(B)(ii), BZX 11.23(d)(2)(B)(iii), BZX 11.23(d)(2)(B)(iv)]
  - citation: BZX 11.23(d)(2)(B)(i)
    title: Extension for unmatched market orders
    sentences:
      - number: 1
        summary: It may be extended when market orders in the auction are left unmatched.
  - citation: BZX 11.23(d)(2)(B)(ii)
    title: Extension at the underwriter's request
    sentences:
      - number: 1
        summary: In an IPO, it may be extended when the underwriter asks.
  - citation: BZX 11.23(d)(2)(B)(iii)
    title: Extension for a late price move
    sentences:
      - number: 1
        summary: It may be extended when, in the last 15 seconds, the Indicative Price moves by 10% or 50 cents, whichever is more.
  - citation: BZX 11.23(d)(2)(B)(iv)
    title: Extension for a systems issue
    sentences:
      - number: 1
        summary: It may be extended when a systems issue at the Exchange could hinder the IPO Auction.
  - citation: BZX 11.23(d)(2)(C)
    title: Extending a Halt Auction after a Regulatory Halt
    sentences:
      - number: 1
        summary: The Quote-Only Period starts five minutes before the Halt Auction.
      - number: 2
        summary: "Unmatched market orders, or an Indicative Price outside the collars, are an Impermissible Price and add five minutes: the Initial Extension Period."
      - number: 3
        summary: While the price stays impermissible, Additional Extension Periods of five minutes follow.
      - number: 4
        summary: The Exchange tries to hold the auction during each Additional Extension Period.
      - number: 5
        summary: At 3:50 p.m. the Halt Auction is cancelled, and a Volatility Closing Auction takes its place.
  - citation: BZX 11.23(d)(2)(C)(i)(A)
    title: Initial collars after a Trading Pause
    sentences:
      - number: 1
        summary: After a Trading Pause, the Halt Auction Reference Price is the Price Band that set it off.
      - number: 2
        summary: The collar on that side lies 5% beyond the Reference Price, rounded; the other collar is the opposite Price Band.
      - number: 3
        summary: At a Reference Price of $3.00 or less, $0.15 takes the place of the 5%.
  - citation: BZX 11.23(d)(2)(C)(i)(B)
    title: Initial collars after another Regulatory Halt
    sentences:
      - number: 1
        summary: After a Non-LULD Regulatory Halt, the Halt Auction Reference Price is that of the Final Last Sale Eligible Trade.
        addedBy: halt-auction-collars
      - number: 2
        summary: The collars lie 5% either side of the Reference Price, rounded.
        addedBy: halt-auction-collars
      - number: 3
        summary: At a Reference Price of $3.00 or less, $0.15 takes the place of the 5%.
        addedBy: halt-auction-collars
  - citation: BZX 11.23(d)(2)(C)(ii)
    title: Widening the collars
    sentences:
      - number: 1
        summary: When the Initial Extension Period starts, the collar on the side of the Impermissible Price widens by 5%, rounded.
      - number: 2
        summary: At a Reference Price of $3.00 or less, it widens by $0.15.
      - number: 3
        summary: Each Additional Extension Period widens it again by the same amount.
  - citation: BZX 11.23(d)(2)(E)
    title: IPO and Halt Auction price
    sentences:
      - number: 1
        summary: The auction trades at the price that executes the most shares.
      - number: 2
        summary: For an IPO or a Non-Regulatory Halt, that price must lie in the Collar Price Range.
      - number: 3
        summary: After a Regulatory Halt, it must lie within the Halt Auction Collars.
      - number: 4
        summary: Of prices that trade as many shares, the one with the least imbalance wins.
      - number: 5
        summary: If they still tie, the one nearest the issuing price (IPO) or the Final Last Sale Eligible Trade (halt) wins.
      - number: 6
        summary: An IPO Auction sets the BZX Official IPO Opening Price.
  - citation: BZX 11.23(e)
    title: Volatility Closing Auction
    sentences:
      - number: 1
        summary: A security halted under Rule 11.18 in the last ten minutes, or whose Halt Auction would be extended after 3:50 p.m., has no Closing or Halt Auction.
      - number: 2
        summary: It has a Volatility Closing Auction at 4:00 p.m. instead.
  - citation: BZX 11.23(e)(2)(A)
    title: Publishing the Volatility Closing Auction
    sentences:
      - number: 1
        summary: From the start of the Quote-Only Period, the auction's three prices and its paired shares are published every five seconds.
  - citation: BZX 11.23(e)(2)(B)
    title: Volatility Closing Auction price
    sentences:
      - number: 1
        summary: The auction trades at the price that executes the most shares within the latest widened Halt Auction Collars.
      - number: 2
        summary: Of prices that trade as many shares, the one with the least imbalance wins.
      - number: 3
        summary: If they still tie, the one nearest the Final Last Sale Eligible Trade wins.
      - number: 4
        summary: The auction sets the BZX Official Closing Price.
