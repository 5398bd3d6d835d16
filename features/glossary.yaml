# The terms that the scenarios use, in the project's own words. A term with a citation is defined in that
# paragraph. One without is defined in a rule that the filings do not print, or is plain trading usage.
format: 1
terms:
  - term: Additional Extension Period
    meaning: Each five minutes added to a Quote-Only Period after the first extension. The collar widens again at its start, and the auction runs as soon as it can, without waiting for the end.
    citation: BZX 11.23(d)(2)(C)
  - term: After Hours Trading Session
    meaning: The session from 16:00 to 20:00.
  - term: Auction Book
    meaning: The orders that take part in a BZX auction.
  - term: Auction Only Price
    meaning: A figure that BZX publishes before an auction. It is taken here as the price that would match the most shares among the orders entered for the auction, leaving out those that were already resting.
  - term: BYX
    meaning: Cboe BYX Exchange, the venue that holds Periodic Auctions.
  - term: BZX
    meaning: Cboe BZX Exchange, which lists securities and holds their IPO, Halt and Volatility Closing Auctions.
  - term: Collar Midpoint
    meaning: The price at the centre of the Midpoint Collar Price Range. In a Periodic Auction it is always the Volume Based Tie Breaker.
    citation: BYX 11.25(a)(3)
  - term: Collar Price Range
    meaning: The prices at which a Periodic Auction may trade, being those that lie inside the Midpoint Collar Price Range, the NBBO and the Price Bands all at once. BZX uses the same name for a percentage range around an issue price or a last sale, in a rule that the filings do not print.
    citation: BYX 11.25(a)(1)
  - term: Continuous Book
    meaning: Where ordinary orders rest and trade one by one as they arrive, as opposed to all together in an auction.
    citation: BYX 11.25(a)(2)
  - term: Continuous Book Order
    meaning: Any BYX order other than the two kinds of Periodic Auction Order. It can be swept into a Periodic Auction but cannot start one.
    citation: BYX 11.25(a)(2)
  - term: Contra order
    meaning: An order on the other side, that is, a sell for a buy or a buy for a sell.
  - term: Crossed Market
    meaning: A market whose best bid is higher than its best offer.
  - term: Day
    meaning: A time in force. The order may trade from 07:00 and expires at 16:00. An order in a scenario is a Day order unless it says otherwise or is auction only.
  - term: Discretionary Order
    meaning: A limit order that rests at one price and privately allows a more aggressive one. It gives up only as much of the difference as a trade needs. Scenarios write “discretion to 10.03”.
    citation: BYX 11.9(c)(10)
  - term: Display-price sliding
    meaning: What is done by default with an order that would lock or cross another market's quote. It is ranked at the locking price and shown one increment away.
  - term: Displayed order
    meaning: An order whose price and size the market can see. An order in a scenario is displayed unless it says otherwise, is pegged or is a Periodic Auction Order.
  - term: Early Trading Session
    meaning: The session from 07:00 to 08:00.
  - term: ETP
    meaning: An exchange-traded product, such as an exchange-traded fund.
  - term: Final Last Sale Eligible Trade
    meaning: The last price from which a BZX auction takes its bearings. It is taken here as the latest sale before the halt or, failing that, the previous close.
  - term: FOK
    meaning: Fill or kill, a time in force. The whole order trades on arrival or none of it does.
  - term: GTX
    meaning: A time in force. The order may trade from 07:00 and expires at 20:00.
  - term: Halt Auction
    meaning: The auction with which BZX restarts trading in one of its own listings after a halt.
    citation: BZX 11.23(d)
  - term: Halt Auction Collars
    meaning: The lowest and highest price at which a Halt Auction may trade after a Regulatory Halt. With each extension, one of them moves outward.
    citation: BZX 11.23(d)(2)(C)
  - term: Halt Auction Reference Price
    meaning: The price from which the first Halt Auction Collars are measured. After a Trading Pause it is the Price Band that was hit, and after another Regulatory Halt it is the Final Last Sale Eligible Trade.
    citation: BZX 11.23(d)(2)(C)(i)(A)
  - term: Imbalance
    meaning: At a given price, the difference between the shares willing to buy and the shares willing to sell, whichever is larger.
  - term: Impermissible Price
    meaning: Either of the two things that hold up a Halt Auction, namely market orders that cannot all be filled, or an Indicative Price beyond a collar.
    citation: BZX 11.23(d)(2)(C)
  - term: Inbound MTP Order
    meaning: An arriving order that carries a Match Trade Prevention modifier.
    citation: BYX 11.25(g)
  - term: Increment
    meaning: The smallest step between two prices, also called the minimum price variation. It is $0.01, or $0.0001 below $1.00.
  - term: Indicative Price
    meaning: The price at which a BZX auction would trade if it ran now and had no collar.
  - term: Initial Extension Period
    meaning: The first five minutes added to a Quote-Only Period because of an Impermissible Price.
    citation: BZX 11.23(d)(2)(C)
  - term: IOC
    meaning: Immediate or cancel, a time in force. The order trades what it can on arrival and the rest is cancelled. A Periodic Auction Order marked IOC may stay for one auction.
  - term: IPO Auction
    meaning: The auction with which a new BZX listing starts trading after its initial public offering.
    citation: BZX 11.23(d)
  - term: ISO
    meaning: An intermarket sweep order. Its sender answers for any better quotes elsewhere, so the Exchange may trade it without regard to them.
  - term: Last sale
    meaning: The price of the latest reported trade in the security, on any market.
  - term: Level 3 Market Decline
    meaning: A fall in the market as a whole so steep that all trading stops for the rest of the day.
  - term: Limit
    meaning: The highest price that a buyer will pay, or the lowest that a seller will take.
  - term: Listing exchange
    meaning: The exchange on which a security is listed. It calls and ends the security's halts.
  - term: Lock-in
    meaning: The scenarios' name for a User's instruction that an order which could trade in a running Periodic Auction is not to be cancelled until the auction is over.
    citation: BYX 11.25(b)
  - term: Locked market
    meaning: A market whose best bid equals its best offer.
  - term: Market order
    meaning: An order with no limit.
  - term: Marketable
    meaning: Priced so that it could trade at the price in question.
  - term: Match Trade Prevention (MTP)
    meaning: An instruction that stops two orders of one firm from trading with each other (a self-trade). Its modifier says which gives way, whether the newest, the oldest, both or the smallest, or that the larger is reduced by the size of the smaller (“decrement”).
  - term: Maximum Percentage
    meaning: How far the midpoint may lie from the best bid and offer before the NBBO is too wide to be valid. The Exchange sets it by circular.
    citation: BYX 11.25(a)(9)
  - term: Maximum Remove Percentage
    meaning: The share of a Partial Post Only at Limit Order that its User allowed to trade at the limit itself, so that the rest could post. Scenarios write “remove up to 25%”.
    citation: BYX 11.9(c)(7)(B)
  - term: Midpoint
    meaning: The price halfway between the best bid and the best offer. It may fall on half a cent.
  - term: Midpoint Collar Price Range
    meaning: A band on both sides of the Collar Midpoint, of 10% up to $25.00, 5% up to $50.00 and 3% above that.
    citation: BYX 11.25(a)(3)
  - term: Minimum Quantity Order
    meaning: An order that trades only if it can get at least a stated number of shares. “Minimum 200” lets several contra orders make up that number, and “minimum 200 each” does not.
  - term: NBBO
    meaning: The national best bid (NBB) and national best offer (NBO), which are the highest price shown to buy and the lowest shown to sell across all markets. “10.00 by 10.04” is a bid of $10.00 and an offer of $10.04. A scenario gives the other markets' quotes, and the venue's own displayed round lots join them.
  - term: Non-displayed order
    meaning: An order that rests on the book unseen, also called hidden.
  - term: Non-Regulatory Halt
    meaning: A halt that an exchange calls for its own market, such as for an operational problem.
  - term: Opening Process
    meaning: The match at 09:30 in which BYX crosses waiting RHO orders at the midpoint of the NBBO.
    citation: BYX 11.23(a)
  - term: Partial Post Only at Limit Order
    meaning: A withdrawn order type. It took liquidity at prices better than its limit and, if the User asked, a set share at the limit itself, and posted the rest.
    citation: BYX 11.9(c)(7)
  - term: Pegged Order
    meaning: An order whose price follows the NBBO. A primary peg follows its own side, a market peg the other side, and a midpoint peg the midpoint. An offset moves it a set amount from there.
  - term: Periodic Auction
    meaning: A brief BYX auction that starts by itself during Regular Trading Hours whenever auction orders to buy and to sell could trade.
    citation: BYX 11.25(a)(4)
  - term: Periodic Auction Book
    meaning: All the open Periodic Auction Orders in a security.
    citation: BYX 11.25(a)(6)
  - term: Periodic Auction Book Price
    meaning: The price that a Periodic Auction would have if only Periodic Auction Orders took part. It is the price in the auction messages, and the final price may differ.
    citation: BYX 11.25(a)(5)
  - term: Periodic Auction Eligible Order
    meaning: A hidden limit order that trades on the Continuous Book and can also start a Periodic Auction. Scenarios write “auction eligible”.
    citation: BYX 11.25(b)(2)
  - term: Periodic Auction Message
    meaning: The notice sent out while a Periodic Auction runs, giving the Periodic Auction Book Price and the shares matched at it.
    citation: BYX 11.25(a)(7)
  - term: Periodic Auction Only Order
    meaning: A hidden limit order that trades in Periodic Auctions and nowhere else. Scenarios write “auction only”.
    citation: BYX 11.25(b)(1)
  - term: Periodic Auction Order
    meaning: An order of either kind, auction only or auction eligible.
    citation: BYX 11.25(a)(6)
  - term: Periodic Auction Period
    meaning: The tenth of a second from the start of a Periodic Auction to its execution, or less if 16:00 comes first.
    citation: BYX 11.25(a)(8)
  - term: Periodic Auction Price
    meaning: The one price at which all of a Periodic Auction's trades are made, found from auction orders and the Continuous Book together.
    citation: BYX 11.25(d)
  - term: Post Only Order
    meaning: An order meant to rest on the book. It trades on arrival only if the better price makes up for the fee it pays and the rebate it gives up.
  - term: PRE
    meaning: A time in force. The order may trade from 08:00 and expires at 16:00.
  - term: Pre-Opening Session
    meaning: The session from 08:00 to 09:30.
  - term: Price Adjust
    meaning: An alternative to display-price sliding. The order is both ranked and shown one increment away from the locking price.
  - term: Price Bands
    meaning: The upper and lower limits on a security's price under the national Limit Up-Limit Down (LULD) Plan.
  - term: Price/time priority
    meaning: The better price trades first and, at one price, the earlier order.
  - term: Protected Quotation
    meaning: A market's best displayed bid or offer, which other markets may not trade through.
  - term: PTX
    meaning: A time in force. The order may trade from 08:00 and expires at 20:00.
  - term: Queued order
    meaning: An order that has been accepted but cannot trade yet, because it is waiting for a session, an opening, a re-opening or its stop price.
  - term: Quote-Only Period
    meaning: The time before a BZX auction in which orders are taken and nothing trades.
  - term: Ranked price
    meaning: The price at which an order stands in line on the book. It may differ from the order's limit and from the price shown.
  - term: Re-Opening Process
    meaning: The match with which BYX restarts trading after a halt, at the midpoint of the NBBO.
    citation: BYX 11.23(e)(1)
  - term: Reference Price
    meaning: A figure that BZX publishes before an auction, with the buy and sell shares at it. It is taken here as the price within the NBBO that would match the most shares. It is not the Halt Auction Reference Price.
  - term: Regular Trading Hours
    meaning: The session from 09:30 to 16:00. All times are Eastern.
  - term: Regulatory Halt
    meaning: A halt that binds every market, such as one for pending news. A Trading Pause is one kind.
  - term: Removing liquidity
    meaning: Trading against an order that is already resting. The remover is also called the taker, and the other side the maker. The two pay different fees.
  - term: Reserve Order
    meaning: An order that shows part of its size and refills that part from a hidden reserve. Scenarios write “reserve showing 100”.
  - term: Resting MTP Order
    meaning: An order already on the book, on the other side from an arriving one, that carries a Match Trade Prevention modifier.
    citation: BYX 11.25(g)
  - term: RHO
    meaning: Regular Hours Only, a time in force. The order may trade from 09:30 and expires at 16:00.
  - term: Round lot
    meaning: Taken here as 100 shares. Smaller displayed amounts do not set the NBBO.
  - term: Routing
    meaning: Sending an order, or what is left of it, to another market whose quote it can trade with. Scenarios write “routable”.
    citation: BYX 11.13(b)
  - term: RPI Order
    meaning: A Retail Price Improvement Order, which rests unseen to offer retail orders a better price.
  - term: Short sale circuit breaker
    meaning: The restriction of Rule 201 of Regulation SHO, set off by a sharp fall in a security. While it is on, a short sale may trade only above the best bid, unless it is marked short exempt.
  - term: Size/time priority
    meaning: The larger order trades first and, between equal sizes, the earlier one.
  - term: Stop Order
    meaning: An order that waits until a sale is reported at its stop price or beyond. Scenarios write “stop at 10.05”.
  - term: Super Aggressive
    meaning: A routing instruction for a resting order. Among its effects, the order trades with an arriving Post Only order at its own price, and counts as the remover.
  - term: Tape A, B and C
    meaning: Groups of securities by where they are listed. Tape A is the New York Stock Exchange, Tape C is Nasdaq, and Tape B is the other exchanges.
  - term: Time in force
    meaning: The instruction that says when an order may trade and when it expires. See Day, GTX, PRE, PTX, RHO, IOC and FOK.
  - term: Trading Pause
    meaning: A halt in one security, called when its price stays at a Price Band.
  - term: User
    meaning: A member of the Exchange, or someone whom a member sponsors, who enters orders.
  - term: Valid NBBO
    meaning: An NBBO that has both sides, is not crossed, and is narrow enough by the Maximum Percentage.
    citation: BYX 11.25(a)(9)
  - term: Volatility Closing Auction
    meaning: The auction at 16:00 that sets the closing price of a BZX listing which is halted in the last ten minutes of the day.
    citation: BZX 11.23(e)
  - term: Volume Based Tie Breaker
    meaning: The midpoint of a Valid NBBO or, without one, the last sale. It centres the collar of a Periodic Auction and settles the last tie between prices.
    citation: BYX 11.25(a)(9)
