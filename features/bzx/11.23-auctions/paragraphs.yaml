format: 1
rule: BZX 11.23
title: Auctions
context:
  - citation: BZX 11.23(d)(2)(C)(i)
    title: Initial Halt Auction Collars
    fingerprints:
      halt-auction-collars:
        - "c9f8aad9c9f8aad9"
paragraphs:
  - citation: BZX 11.23(d)
    title: IPO and Halt Auctions
    sentences:
      - number: 1
        summary: A BZX-listed security starts trading by auction in its IPO and after a halt.
        fingerprints:
          halt-auction-collars: "b26c017bb26c017b"
  - citation: BZX 11.23(d)(2)(B)
    title: Extending an IPO or Non-Regulatory Halt Auction
    sentences:
      - number: 1
        summary: The Quote-Only Period of an IPO or a Non-Regulatory Halt may be extended in the four cases listed.
        through: [BZX 11.23(d)(2)(B)(i), BZX 11.23(d)(2)(B)(ii), BZX 11.23(d)(2)(B)(iii), BZX 11.23(d)(2)(B)(iv)]
        fingerprints:
          halt-auction-collars: "7749721f7749721f"
  - citation: BZX 11.23(d)(2)(B)(i)
    title: Extension for unmatched market orders
    sentences:
      - number: 1
        summary: It may be extended when market orders in the auction are left unmatched.
        fingerprints:
          halt-auction-collars: "86e17ae086e17ae0"
  - citation: BZX 11.23(d)(2)(B)(ii)
    title: Extension at the underwriter's request
    sentences:
      - number: 1
        summary: In an IPO, it may be extended when the underwriter asks.
        fingerprints:
          halt-auction-collars: "93d70ce093d70ce0"
  - citation: BZX 11.23(d)(2)(B)(iii)
    title: Extension for a late price move
    sentences:
      - number: 1
        summary: It may be extended when, in the last 15 seconds, the Indicative Price moves by 10% or 50 cents, whichever is more.
        fingerprints:
          halt-auction-collars: "dc885bb5dc885bb5"
  - citation: BZX 11.23(d)(2)(B)(iv)
    title: Extension for a systems issue
    sentences:
      - number: 1
        summary: It may be extended when a systems issue at the Exchange could hinder the IPO Auction.
        fingerprints:
          halt-auction-collars: "f9cf7a4cf9cf7a4c"
  - citation: BZX 11.23(d)(2)(C)
    title: Extending a Halt Auction after a Regulatory Halt
    sentences:
      - number: 1
        summary: The Quote-Only Period starts five minutes before the Halt Auction.
        fingerprints:
          halt-auction-collars: "fc491ad6fc491ad6"
      - number: 2
        summary: "Unmatched market orders, or an Indicative Price outside the collars, are an Impermissible Price and add five minutes: the Initial Extension Period."
        fingerprints:
          halt-auction-collars: "598e2e225e450f50"
      - number: 3
        summary: While the price stays impermissible, Additional Extension Periods of five minutes follow.
        fingerprints:
          halt-auction-collars: "f152dde7f152dde7"
      - number: 4
        summary: The Exchange tries to hold the auction during each Additional Extension Period.
        fingerprints:
          halt-auction-collars: "73f8ce1273f8ce12"
      - number: 5
        summary: At 3:50 p.m. the Halt Auction is cancelled, and a Volatility Closing Auction takes its place.
        fingerprints:
          halt-auction-collars: "84f7868b84f7868b"
  - citation: BZX 11.23(d)(2)(C)(i)(A)
    title: Initial collars after a Trading Pause
    sentences:
      - number: 1
        summary: After a Trading Pause, the Halt Auction Reference Price is the Price Band that set it off.
        fingerprints:
          halt-auction-collars: "0e04e81d79cd324f"
      - number: 2
        summary: The collar on that side lies 5% beyond the Reference Price, rounded; the other collar is the opposite Price Band.
        fingerprints:
          halt-auction-collars: "c5c54bd8c5c54bd8"
      - number: 3
        summary: At a Reference Price of $3.00 or less, $0.15 takes the place of the 5%.
        fingerprints:
          halt-auction-collars: "ba4b024aba4b024a"
  - citation: BZX 11.23(d)(2)(C)(i)(B)
    title: Initial collars after another Regulatory Halt
    sentences:
      - number: 1
        summary: After a Non-LULD Regulatory Halt, the Halt Auction Reference Price is that of the Final Last Sale Eligible Trade.
        addedBy: halt-auction-collars
        fingerprints:
          halt-auction-collars: "ab0b4cd1ab0b4cd1"
      - number: 2
        summary: The collars lie 5% either side of the Reference Price, rounded.
        addedBy: halt-auction-collars
        fingerprints:
          halt-auction-collars: "1518a1131518a113"
      - number: 3
        summary: At a Reference Price of $3.00 or less, $0.15 takes the place of the 5%.
        addedBy: halt-auction-collars
        fingerprints:
          halt-auction-collars: "f187ef57f187ef57"
  - citation: BZX 11.23(d)(2)(C)(ii)
    title: Widening the collars
    sentences:
      - number: 1
        summary: When the Initial Extension Period starts, the collar on the side of the Impermissible Price widens by 5%, rounded.
        fingerprints:
          halt-auction-collars: "cef5f71bcef5f71b"
      - number: 2
        summary: At a Reference Price of $3.00 or less, it widens by $0.15.
        fingerprints:
          halt-auction-collars: "f8c7858af8c7858a"
      - number: 3
        summary: Each Additional Extension Period widens it again by the same amount.
        fingerprints:
          halt-auction-collars: "17edef4617edef46"
  - citation: BZX 11.23(d)(2)(E)
    title: IPO and Halt Auction price
    sentences:
      - number: 1
        summary: The auction trades at the price that executes the most shares.
        fingerprints:
          halt-auction-collars: "b5ca7229b5ca7229"
      - number: 2
        summary: For an IPO or a Non-Regulatory Halt, that price must lie in the Collar Price Range.
        fingerprints:
          halt-auction-collars: "41008534ec3ee31a"
      - number: 3
        summary: After a Regulatory Halt, it must lie within the Halt Auction Collars.
        fingerprints:
          halt-auction-collars: "b48fe66a13a0e60f"
      - number: 4
        summary: Of prices that trade as many shares, the one with the least imbalance wins.
        fingerprints:
          halt-auction-collars: "f98e39faf98e39fa"
      - number: 5
        summary: If they still tie, the one nearest the issuing price (IPO) or the Final Last Sale Eligible Trade (halt) wins.
        fingerprints:
          halt-auction-collars: "5fa4259a5fa4259a"
      - number: 6
        summary: An IPO Auction sets the BZX Official IPO Opening Price.
        fingerprints:
          halt-auction-collars: "3d9ffa1d3d9ffa1d"
  - citation: BZX 11.23(e)
    title: Volatility Closing Auction
    sentences:
      - number: 1
        summary: A security halted under Rule 11.18 in the last ten minutes, or whose Halt Auction would be extended after 3:50 p.m., has no Closing or Halt Auction.
        fingerprints:
          halt-auction-collars: "f20c7372f20c7372"
      - number: 2
        summary: It has a Volatility Closing Auction at 4:00 p.m. instead.
        fingerprints:
          halt-auction-collars: "6116bfe66116bfe6"
  - citation: BZX 11.23(e)(2)(A)
    title: Publishing the Volatility Closing Auction
    sentences:
      - number: 1
        summary: From the start of the Quote-Only Period, the auction's three prices and its paired shares are published every five seconds.
        fingerprints:
          halt-auction-collars: "416f61c3416f61c3"
  - citation: BZX 11.23(e)(2)(B)
    title: Volatility Closing Auction price
    sentences:
      - number: 1
        summary: The auction trades at the price that executes the most shares within the latest widened Halt Auction Collars.
        fingerprints:
          halt-auction-collars: "7b4eb2e22e04a5e7"
      - number: 2
        summary: Of prices that trade as many shares, the one with the least imbalance wins.
        fingerprints:
          halt-auction-collars: "f98e39faf98e39fa"
      - number: 3
        summary: If they still tie, the one nearest the Final Last Sale Eligible Trade wins.
        fingerprints:
          halt-auction-collars: "a2127e77a2127e77"
      - number: 4
        summary: The auction sets the BZX Official Closing Price.
        fingerprints:
          halt-auction-collars: "4678f2e54678f2e5"
