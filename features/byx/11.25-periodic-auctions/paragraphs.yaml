format: 1
rule: BYX 11.25
title: Periodic Auctions
paragraphs:
  - citation: BYX 11.25(a)(1)
    title: Collar Price Range
    sentences:
      - number: 1
        summary: The Collar Price Range is the tighter of the Midpoint Collar Price Range and the Protected NBBO.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "4cffa83f4cffa83f"
      - number: 2
        summary: It never reaches beyond the Limit Up-Limit Down Price Bands.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "44e40fd844e40fd8"
  - citation: BYX 11.25(a)(2)
    title: Continuous Book Order and Continuous Book
    sentences:
      - number: 1
        summary: Every order on the BYX Book but a Periodic Auction Order is a Continuous Book Order; together they are the Continuous Book.
        addedBy: periodic-auctions
        through: [BYX 11.25(b)(2), BYX 11.25(b)(3), BYX 11.25(e)]
        fingerprints:
          periodic-auctions: "3f88a9e63f88a9e6"
  - citation: BYX 11.25(a)(3)
    title: Midpoint Collar Price Range
    sentences:
      - number: 1
        summary: The range runs a set percentage either side of the Collar Midpoint, by its value when the auction is held.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "849d6d01849d6d01"
      - number: 2
        summary: The Collar Midpoint is the Volume Based Tie Breaker.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "fa235adefa235ade"
      - number: 3
        summary: The percentage is 10% up to $25.00, 5% up to $50.00, and 3% above that.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "9eaf26a89eaf26a8"
  - citation: BYX 11.25(a)(4)
    title: Periodic Auction
    sentences:
      - number: 1
        summary: A Periodic Auction is one held under this rule.
        addedBy: periodic-auctions
        through: [BYX 11.25(c), BYX 11.25(d)]
        fingerprints:
          periodic-auctions: "9ba706529ba70652"
  - citation: BYX 11.25(a)(5)
    title: Periodic Auction Book Price
    sentences:
      - number: 1
        summary: The Book Price is the price inside the collar that matches the most shares of Periodic Auction Orders.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "3122195d3122195d"
      - number: 2
        summary: Of prices that match as many shares, the one with the least imbalance wins.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "fe741651fe741651"
      - number: 3
        summary: If they still tie, the one nearest the Volume Based Tie Breaker wins.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "1439259214392592"
      - number: 4
        summary: The Book Price is a whole minimum increment, unless it is the NBBO midpoint.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "7ea673b37ea673b3"
  - citation: BYX 11.25(a)(6)
    title: Periodic Auction Order and Periodic Auction Book
    sentences:
      - number: 1
        summary: Only orders and Eligible orders are Periodic Auction Orders; together they are the Periodic Auction Book.
        addedBy: periodic-auctions
        through: [BYX 11.25(b)(1), BYX 11.25(b)(2)]
        fingerprints:
          periodic-auctions: "a64e737fa64e737f"
  - citation: BYX 11.25(a)(7)
    title: Periodic Auction Message
    sentences:
      - number: 1
        summary: A Periodic Auction Message tells the market electronically about matched Periodic Auction Orders.
        addedBy: periodic-auctions
        through: [BYX 11.25(c)]
        fingerprints:
          periodic-auctions: "fe5c8a31fe5c8a31"
  - citation: BYX 11.25(a)(8)
    title: Periodic Auction Period
    sentences:
      - number: 1
        summary: An auction lasts 100 milliseconds.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "38edc40c38edc40c"
      - number: 2
        summary: One that would run past the end of regular trading is held at that end instead.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "a71cdf48a71cdf48"
  - citation: BYX 11.25(a)(9)
    title: Volume Based Tie Breaker
    sentences:
      - number: 1
        summary: The Volume Based Tie Breaker is the midpoint of a Valid NBBO.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "953f6d34953f6d34"
      - number: 2
        summary: An NBBO is valid when it is two-sided, uncrossed, and its midpoint lies less than the Maximum Percentage from each side.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "a50742eea50742ee"
      - number: 3
        summary: The Exchange sets the Maximum Percentage and gives Members advance notice of it by circular.
        addedBy: periodic-auctions
        exempt: Publishing a circular in good time is a duty of the Exchange's staff, which no run of an engine can show.
        fingerprints:
          periodic-auctions: "d9290209d9290209"
      - number: 4
        summary: Without a Valid NBBO, the consolidated last sale stands in.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "baaf8b8bbaaf8b8b"
  - citation: BYX 11.25(b)
    title: Order entry and cancellation
    sentences:
      - number: 1
        summary: Periodic Auction Orders can start an auction; Continuous Book Orders can take part if they are resting when it executes.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "f82bc9c8f82bc9c8"
      - number: 2
        summary: Orders can be changed or cancelled at any time, unless instructed to stay in an auction while marketable at the Book Price.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "f8df6fcbf8df6fcb"
      - number: 3
        summary: Below $500, judged by the last sale or else the previous close, a Periodic Auction Order needs at least 100 shares.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "eb3be4d4eb3be4d4"
  - citation: BYX 11.25(b)(1)
    title: Periodic Auction Only Order
    sentences:
      - number: 1
        summary: An Only order is a hidden limit order that takes part in Periodic Auctions alone.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "52c836f652c836f6"
      - number: 2
        summary: It never trades on the Continuous Book.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "3a37b8eb3a37b8eb"
  - citation: BYX 11.25(b)(1)(A)
    title: Time in force of an Only order
    sentences:
      - number: 1
        summary: Outside Regular Trading Hours, an Only order must be RHO.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "6759b8f76759b8f7"
      - number: 2
        summary: Within those hours it may be RHO or IOC.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "9892788c9892788c"
      - number: 3
        summary: An IOC one must carry the instruction not to cancel during an auction.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "8ceea3a48ceea3a4"
  - citation: BYX 11.25(b)(1)(B)
    title: Minimum quantity of an Only order
    sentences:
      - number: 1
        summary: An Only order may have a minimum execution quantity.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "3c5925a23c5925a2"
      - number: 2
        summary: It then trades only if the contra orders, of either book and taken together, meet that minimum.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "3e8586493e858649"
  - citation: BYX 11.25(b)(1)(C)
    title: Pegging an Only order
    sentences:
      - number: 1
        summary: An Only order may be pegged to the NBBO midpoint or to its own side of the NBBO.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "348abbb2348abbb2"
      - number: 2
        summary: A primary peg may sit on that quote, or at an offset above the NBB or below the NBO.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "9f903e989f903e98"
  - citation: BYX 11.25(b)(2)
    title: Periodic Auction Eligible Order
    sentences:
      - number: 1
        summary: An Eligible order is a hidden limit order that trades on the Continuous Book and can also start an auction.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "273fbad5273fbad5"
      - number: 2
        summary: If on arrival it could do either, it trades with the Continuous Book at once.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "8d4ff8c18d4ff8c1"
      - number: 3
        summary: While an auction runs in the security, it does not trade on the Continuous Book.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "58ca68c658ca68c6"
  - citation: BYX 11.25(b)(2)(A)
    title: Time in force of an Eligible order
    sentences:
      - number: 1
        summary: An IOC Eligible order must carry the instruction not to cancel during an auction.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "a050233da050233d"
      - number: 2
        summary: An Eligible order cannot be fill-or-kill.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "bf2c4ce7bf2c4ce7"
  - citation: BYX 11.25(b)(2)(B)
    title: Mid-Point Peg Orders that avoid a locked market
    sentences:
      - number: 1
        summary: A Mid-Point Peg Order that will not trade in a locked market cannot be an Eligible order.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "c2c502f5c2c502f5"
  - citation: BYX 11.25(b)(2)(C)
    title: Minimum Quantity Orders
    sentences:
      - number: 1
        summary: A Minimum Quantity Order trades in an auction only if the contra orders, taken together, meet its minimum.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "8001960c8001960c"
      - number: 2
        summary: One whose minimum must be met by each contra order singly cannot be an Eligible order.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "276a30bf276a30bf"
  - citation: BYX 11.25(b)(2)(D)
    title: Discretionary Orders
    sentences:
      - number: 1
        summary: A Discretionary Order takes part only as far as its ranked price.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "2b1518e52b1518e5"
      - number: 2
        summary: Its discretionary range does not count in an auction.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "dc19b06adc19b06a"
  - citation: BYX 11.25(b)(2)(E)
    title: Pegged Orders
    sentences:
      - number: 1
        summary: Pegged and Mid-Point Peg Orders take part at their pegged prices.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "f6088f13f6088f13"
  - citation: BYX 11.25(b)(3)
    title: Continuous Book Orders in an auction
    sentences:
      - number: 1
        summary: Continuous Book Orders are treated as (b)(2)(C) to (E) treat Eligible orders; (C) only where several contra orders may meet the minimum.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "a980ddc9a980ddc9"
      - number: 2
        summary: One whose minimum must be met by each contra order singly is accepted, but stays out of auctions.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "02ed11a802ed11a8"
      - number: 3
        summary: A Reserve Order takes part with its displayed and its reserve shares.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "2572ec702572ec70"
  - citation: BYX 11.25(c)
    title: Starting an auction and publishing it
    sentences:
      - number: 1
        summary: In Regular Trading Hours, an auction starts when Periodic Auction Orders on the two sides can trade with each other.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "2e3277dd2e3277dd"
      - number: 2
        summary: At a random whole millisecond during the auction, a message gives the Book Price and the shares matched at it.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "85b146af85b146af"
      - number: 3
        summary: A fresh message follows every millisecond until the auction ends.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "fa1747b9fa1747b9"
  - citation: BYX 11.25(d)
    title: Periodic Auction Price
    sentences:
      - number: 1
        summary: The auction price is the price inside the collar that trades the most shares, counting both books.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "67bc1a7767bc1a77"
      - number: 2
        summary: Of prices that trade as many shares, the one with the least imbalance wins.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "797bf290797bf290"
      - number: 3
        summary: If they still tie, the one nearest the Volume Based Tie Breaker wins.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "dc593c15dc593c15"
      - number: 4
        summary: The auction price is a whole minimum increment, unless it is the NBBO midpoint.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "e7d2f0cce7d2f0cc"
  - citation: BYX 11.25(e)
    title: Priority and execution
    sentences:
      - number: 1
        summary: When the period ends, executable orders trade at the auction price, displayed Continuous Book Orders first, by price and time.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "f5dcd389f5dcd389"
          periodic-auction-mtp: "f5dcd389f5dcd389"
      - number: 2
        summary: Periodic Auction Orders come second, the largest first and then by time.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "f9efd338f9efd338"
          periodic-auction-mtp: "f9efd338f9efd338"
      - number: 3
        summary: Hidden Continuous Book Orders come last, in their usual priority.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "2ea4bf0a2ea4bf0a"
          periodic-auction-mtp: "2ea4bf0a2ea4bf0a"
      - number: 4
        summary: Match Trade Prevention modifiers have no effect on an auction's trades.
        addedBy: periodic-auctions
        deletedBy: periodic-auction-mtp
        fingerprints:
          periodic-auctions: "376578ad376578ad"
          periodic-auction-mtp: "48bb05cce3b0c442"
  - citation: BYX 11.25(f)
    title: Cancelling an auction that cannot be processed
    sentences:
      - number: 1
        summary: An auction that still cannot be processed after the published number of attempts is cancelled when its period ends.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "d23f9561d23f9561"
  - citation: BYX 11.25(g)
    title: Match Trade Prevention
    sentences:
      - number: 1
        summary: A Periodic Auction Order may carry a Match Trade Prevention (MTP) modifier.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "61de4ca261de4ca2"
      - number: 2
        summary: How MTP applies depends on whether an auction is running.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "c9034262c9034262"
      - number: 3
        summary: An incoming order with a modifier is an Inbound MTP Order, and a resting contra order with one is a Resting MTP Order.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "1ad642af1ad642af"
  - citation: BYX 11.25(g)(1)
    title: MTP during an auction
    sentences:
      - number: 1
        summary: During an auction, MTP depends on whether the inbound order is a Continuous Book Order or a Periodic Auction Order.
        addedBy: periodic-auction-mtp
        through: [BYX 11.25(g)(1)(A), BYX 11.25(g)(1)(B), BYX 11.25(g)(1)(C), BYX 11.25(g)(1)(D)]
        fingerprints:
          periodic-auction-mtp: "b35926f8b35926f8"
  - citation: BYX 11.25(g)(1)(A)
    title: Inbound Continuous Book Order, resting auction order
    sentences:
      - number: 1
        summary: MTP is not applied, on entry or at the auction's end, between an inbound Continuous Book Order and an auction order already in the auction.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "5d4a803e5d4a803e"
      - number: 2
        summary: The inbound order is handled as usual under (a) to (e).
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "e3727fd4e3727fd4"
  - citation: BYX 11.25(g)(1)(B)
    title: Inbound auction order, resting Continuous Book Order
    sentences:
      - number: 1
        summary: An inbound auction order joins the auction as usual, and MTP is not applied between it and a resting Continuous Book Order.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "0386724203867242"
  - citation: BYX 11.25(g)(1)(C)
    title: Inbound auction order, resting auction order
    sentences:
      - number: 1
        summary: An inbound auction order is cancelled if it would trade with a Resting MTP auction order already in the auction.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "3cc0659a3cc0659a"
  - citation: BYX 11.25(g)(1)(D)
    title: Minimum quantities and MTP during an auction
    sentences:
      - number: 1
        summary: During an auction, the minimum quantity of an order with an MTP modifier is ignored.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "7469eddf7469eddf"
      - number: 2
        summary: When the period ends, minimum quantities count again, under (b)(2)(C).
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "275d1ed0275d1ed0"
  - citation: BYX 11.25(g)(2)
    title: MTP when no auction is running
    sentences:
      - number: 1
        summary: With no auction running, 11.9(f) applies to an inbound Continuous Book Order that would trade, and to an inbound auction order.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "09ad1ecf09ad1ecf"
      - number: 2
        summary: The orders' modifiers decide which of the two is cancelled.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "6a598b446a598b44"
      - number: 3
        summary: Minimum quantities are ignored whenever MTP is applied.
        addedBy: periodic-auction-mtp
        fingerprints:
          periodic-auction-mtp: "b94c2742b94c2742"
  - citation: BYX 11.25.01
    title: Trading halts
    sentences:
      - number: 1
        summary: No Periodic Auction is held during a halt.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "0e263ab30e263ab3"
      - number: 2
        summary: A halt cancels a running auction at once, with no trades.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "5a919a4c5a919a4c"
  - citation: BYX 11.25.02
    title: Crossed markets
    sentences:
      - number: 1
        summary: No auction starts while the market is crossed.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "8aaef4d18aaef4d1"
      - number: 2
        summary: If the market crosses during an auction and is still crossed at its end, the auction is cancelled with no trades.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "ad0418afad0418af"
      - number: 3
        summary: Once the market uncrosses, the resting auction orders can start an auction.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "c8d8ca26c8d8ca26"
  - citation: BYX 11.25.03
    title: Short sales
    sentences:
      - number: 1
        summary: Every short sale must be marked short or short exempt.
        addedBy: periodic-auctions
        exempt: Only the seller knows whether a sale is short. An engine sees the marking, and cannot tell that it is missing or false.
        fingerprints:
          periodic-auctions: "010771b9010771b9"
      - number: 2
        summary: Under the short sale circuit breaker, an order marked short trades in an auction only above the NBB.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "7ad67d2d7ad67d2d"
      - number: 3
        summary: An order marked short exempt is free of that limit.
        addedBy: periodic-auctions
        fingerprints:
          periodic-auctions: "bbdf7631bbdf7631"
  - citation: BYX 11.25.04
    title: Member conduct
    sentences:
      - number: 1
        summary: A Member must mean its Periodic Auction Orders to take part in auctions.
        addedBy: periodic-auctions
        exempt: A Member's intent cannot be read from its orders, so no test can decide it.
        fingerprints:
          periodic-auctions: "0b41efd50b41efd5"
      - number: 2
        summary: A pattern of orders meant to disrupt or manipulate auctions, such as entering and at once cancelling, is misconduct.
        addedBy: periodic-auctions
        exempt: Whether a pattern has that purpose, and is misconduct, is a disciplinary judgment. The scenarios show only that the pattern can be flagged.
        fingerprints:
          periodic-auctions: "def254cbdef254cb"
