format: 1
findings:
  - id: post-only-two-names
    kind: defect
    title: The Post Only order goes by two names
    where: [BYX 11.9(g)(2)(D)]
    decision: >-
      The Price Adjust paragraph speaks of a "Cboe Post Only Order". Every other paragraph of the filing says "BYX Post
      Only Order". Both point to Rule 11.9(c)(6), so they are treated as one order type.
    alternative: Taken literally, the paragraph governs an order type that the filing mentions nowhere else.
  - id: level-3-exception-misplaced
    kind: defect
    title: The Level 3 exception interrupts the list that it qualifies
    where: [BYX 11.23(e)]
    decision: >-
      The exception stands between "halt" and "suspension, or pause". Only the Level 3 halt is excepted, so orders
      queue during a suspension or a pause.
    alternative: The exception could be read as running on, so that no order would queue during a suspension or a pause.
  - id: stop-orders-before-seven
    kind: reading
    title: Stop Orders are taken before 07:00
    where: [BYX 11.1(a)]
    decision: >-
      The words "or Stop Orders" belong to the exception for market orders. A Stop Order is therefore accepted from
      06:00.
    alternative: They could be one more item in the list of barred orders, and a Stop Order would be refused until 07:00.
  - id: maximum-remove-percentage
    kind: reading
    title: How much a Partial Post Only order may take at its limit
    where: [BYX 11.9(c)(7)(B)]
    decision: >-
      The percentage is rounded down to a whole share. The order takes shares at its limit only if no displayed shares
      would be left there, since otherwise its remainder could not post.
    alternative: >-
      A fraction of a share could be rounded up. The order could also take its percentage in every case and have the
      remainder cancelled.
  - id: discretionary-order-routes-on-entry
    kind: reading
    title: A Discretionary Order routes when its discretionary price reaches another market
    where: [BYX 11.9(c)(10), BYX 11.13(b)]
    decision: >-
      The text gives the price at which the order is routed, and not the occasion. A routable Discretionary Order is
      routed on entry if its discretionary price reaches another market's quote.
    alternative: It could be routed only when its ranked price reaches that quote.
  - id: two-discretionary-orders
    kind: reading
    title: Two Discretionary Orders whose ranges merely overlap do not trade while both rest
    where: [BYX 11.9(c)(10)]
    decision: >-
      Discretion is used against a contra order whose price lies in the range. For a posted order that price is taken
      to be its ranked price. An incoming IOC or FOK order is never posted, so its price is its discretionary price.
    alternative: Both orders are willing to trade within the overlap, so they could be matched there in every case.
  - id: discretionary-price-is-fixed
    kind: reading
    title: The discretionary price is a price, and does not move with the order
    where: [BYX 11.9(c)(10)]
    decision: >-
      The text calls it both a price and an offset. It is entered as a price, and stays where it is when the order's
      limit is changed.
    alternative: It could be an amount added to the ranked price, and so move with that price.
  - id: discretion-and-market-orders
    kind: reading
    title: A market order does not draw on discretion
    where: [BYX 11.9(c)(10)]
    decision: >-
      The third sentence opens the range to "opposing limit orders", and the later ones speak of a price within it. A
      market order trades with a Discretionary Order at its ranked price or not at all.
    alternative: A market order accepts every price, so it could count as priced within the range.
  - id: discretion-passes-the-queue
    kind: reading
    title: A Discretionary Order takes a Post Only order even from behind an ordinary order
    where: [BYX 11.9(c)(10)]
    decision: >-
      Rule 11.13(b)(4)(C) stops a Super Aggressive order from passing an order ahead of it. This paragraph has no such
      exception, and none is implied.
    alternative: The usual priority could hold, so that an ordinary order ahead of it stopped the trade.
  - id: post-only-locks-both
    kind: reading
    title: A Post Only order that locks BYX and another market at once does not slide
    where: [BYX 11.9(g)(1)(D), BYX 11.9(g)(2)(D)]
    decision: The first sentence would execute or cancel it, and the third would re-price it. The first is applied.
    alternative: It could be re-priced away from both quotes and posted.
  - id: auction-only-orders-miss-openings
    kind: reading
    title: Periodic Auction Only Orders stay out of the Opening and the Re-Opening
    where: [BYX 11.23(a)(2), BYX 11.23(e)(1), BYX 11.25(b)(1)]
    decision: >-
      Rule 11.25(b)(1) confines these orders to Periodic Auctions, and it is the later and narrower rule. Periodic
      Auction Eligible Orders take part like any other order.
    alternative: They are RHO orders and 11.23(a)(2) does not except them, so they could take part.
  - id: only-order-minimum-elsewhere
    kind: reading
    title: An Only order with a minimum is a Minimum Quantity Order under the other rules
    where: [BYX 11.1(a), BYX 11.23(e)(1)(A), BYX 11.25(b)(1)(B)]
    decision: It is refused before 07:00, being RHO, and is cancelled or rejected in a halt.
    alternative: >-
      Rule 11.25(b)(1)(B) gives it a minimum without using that name, and it joins no opening. It could be left to wait
      like any other Only order.
  - id: session-at-resumption
    kind: reading
    title: The session in which trading resumes decides how the security re-opens
    where: [BYX 11.23(e)(1)(B), BYX 11.23(e)(1)(C)]
    decision: >-
      A halt may begin in one session and end in another. The session in which the listing exchange resumes trading
      decides between (B) and (C), even if it ends before the Re-Opening. Neither covers a resumption before 07:00; the
      orders then simply wait for their sessions.
    alternative: The session in which the halt began could decide, or the one in force at each moment of the wait.
  - id: halted-until-reopened
    kind: reading
    title: On BYX a halt lasts until BYX itself has re-opened
    where: [BYX 11.23(e), BYX 11.23(e)(1)(A)]
    decision: >-
      Orders go on queuing, and the barred kinds go on being rejected, between the listing exchange's resumption and the
      Re-Opening.
    alternative: >-
      The queue could close when the listing exchange resumes, since the text speaks of the time before "the resumption
      of trading".
  - id: reopening-waits-for-a-midpoint
    kind: reading
    title: A Re-Opening waits for an NBBO that has a midpoint
    where: [BYX 11.23(e)(1)(B), BYX 11.23(e)(1)(C)]
    decision: >-
      A one-sided or crossed NBBO has no midpoint. The Re-Opening then waits, and uses the next NBBO that has one. A
      locked NBBO has one.
    alternative: The security could re-open at once without a price, or midway between crossed quotes.
  - id: regular-hours-reopening-timing
    kind: reading
    title: When a Re-Opening in Regular Trading Hours takes place
    where: [BYX 11.23(e)(1)(B)]
    decision: >-
      Under (i) it takes place at the next NBBO update. Under (ii) it takes place one second after the listing
      exchange's quote, at the NBBO as it stood at that quote. A trade at exactly one second is too late for (i).
    alternative: >-
      Under (i) the NBBO already standing could serve. A trade at exactly one second could count as "within" it.
  - id: nbbo-at-end-of-second
    kind: reading
    title: Outside Regular Trading Hours, the NBBO at the end of the second sets the price
    where: [BYX 11.23(e)(1)(C)]
    decision: The midpoint is that of the NBBO standing when the second has passed.
    alternative: It could be that of the NBBO at the start of the second, as under (B)(ii).
  - id: discretion-only-after-resumption
    kind: reading
    title: The Exchange cannot use its discretion while the halt is still in force
    where: [BYX 11.23(e)(2)]
    decision: >-
      The discretion stands in for a missing price. It arises once the listing exchange has resumed trading, and does
      not let the Exchange end a halt.
    alternative: >-
      The pricing conditions are also unmet throughout the halt, so the words alone would allow an opening at any time.
  - id: earlier-reopening-rule-unknown
    kind: reading
    title: Part of the earlier re-opening rule cannot be recovered
    where: [BYX 11.23(e), BYX 11.23(e)(1)(C), BYX 11.23(e)(3)]
    decision: >-
      The underlining that marked new words is lost. The brackets show how a NYSE-listed security, taken here to mean
      Tape A, used to re-open outside Regular Trading Hours. They do not show how Tapes B and C did, or whether the
      Level 3 exception is new. No scenario claims to know either.
    alternative: >-
      The earlier text, as the Partial Post Only filing prints it, names no session. Tapes B and C may therefore have
      followed the procedure for Regular Trading Hours all day.
  - id: sessions-and-times-in-force
    kind: assumption
    title: The hours of each session and time in force
    where: [BYX 11.1(a)]
    decision: >-
      The Early Trading Session starts at 07:00, the Pre-Opening Session at 08:00, Regular Trading Hours at 09:30 and
      the After Hours Trading Session at 16:00, ending at 20:00. Day orders trade from 07:00 to 16:00 and GTX to 20:00.
      PRE orders trade from 08:00 to 16:00 and PTX to 20:00. RHO orders trade from 09:30 to 16:00.
    alternative: The definitions are not printed, and the hours in force at the date of each filing may have differed.
    basis: Agrees with Cboe's order-entry specification.
  - id: expiry
    kind: assumption
    title: An order expires when its time in force ends
    where: [BYX 11.1(a)]
    decision: >-
      What is left of an order is cancelled at the end of its time in force, even during a halt. An order entered after
      that time is rejected. IOC and FOK orders are taken from 07:00 until 20:00.
    alternative: A late order could be accepted and cancelled at once, or held for the next day.
    basis: This project's own choice, unconfirmed.
  - id: price-increments
    kind: assumption
    title: The minimum price increment
    where: [BYX 11.1(a), BYX 11.9(g)(1)(D), BYX 11.9(g)(2)(D)]
    decision: The increment is $0.01, and $0.0001 below $1.00. An order with a finer limit is rejected.
    alternative: A finer limit could be rounded, and some securities may have another increment.
    basis: From memory, unconfirmed.
  - id: contradictory-orders
    kind: assumption
    title: An order whose terms contradict each other is rejected
    where: [BYX 11.1(a), BYX 11.9(c)(7)]
    decision: >-
      The order is rejected whole, and nothing on the book changes. So is an order for no shares, or one that takes the
      name of one still open.
    alternative: The Exchange could accept the order and ignore one of the terms.
    basis: This project's own choice, unconfirmed.
  - id: continuous-book-priority
    kind: assumption
    title: Priority on the Continuous Book
    where: [BYX 11.1(a), BYX 11.9(c)(10), BYX 11.13(b)(4)(C)]
    decision: >-
      The best price goes first. At one price the order is: displayed shares, non-displayed limit orders, pegs other
      than midpoint pegs, midpoint pegs, reserve shares, discretion. Within each rank the oldest goes first. A trade
      takes place at the resting order's price.
    alternative: Rule 11.12, which is not printed, may have other ranks or put them in another order.
    basis: From memory, unconfirmed.
  - id: reserve-refill
    kind: assumption
    title: How a Reserve Order refills
    where: [BYX 11.1(a)]
    decision: >-
      It refills only when its display is used up, and once the incoming order has finished trading. The refill takes a
      new time stamp. An order that is re-priced, or returns after a halt, shows its full display again. When it
      is the one that takes, the shares come from its reserve.
    alternative: >-
      It could refill as soon as it shows less than a round lot, trade again at once as displayed shares, or keep its
      place in the queue.
    basis: The new time stamp is from memory and the moment of the refill is this project's own choice. Both are unconfirmed.
  - id: own-quote-in-nbbo
    kind: assumption
    title: When the Exchange's own quote joins the NBBO
    where: [BYX 11.1(a), BYX 11.23(a)]
    decision: A round lot is 100 shares. A price joins the NBBO only if a single order displays a round lot there.
    alternative: Odd lots could be added together to make a round lot.
    basis: The round lot is from memory and the rest is this project's own simplification. Both are unconfirmed.
  - id: peg-pricing
    kind: assumption
    title: What a pegged order follows
    where: [BYX 11.1(a), BYX 11.23(a)(2)]
    decision: >-
      A peg follows the NBBO, leaving out the Exchange's own displayed pegs, and never passes its limit. With nothing to
      follow it waits, unpriced and unable to trade. A midpoint peg has nothing to follow when the NBBO is one-sided or
      crossed, or when it is locked and the User has asked not to trade then.
    alternative: A peg with nothing to follow could be cancelled, or keep its last price.
    basis: This project's own choice, unconfirmed. Rules 11.9(c)(8) and (9) are not printed.
  - id: peg-offset-rounding
    kind: assumption
    title: A peg's offset is rounded in the cautious direction
    where: [BYX 11.1(a)]
    decision: If an offset gives a price between increments, a buy is rounded down and a sell up.
    alternative: The price could be rounded to the nearest increment, or the order rejected.
    basis: Agrees with Cboe's order-entry specification.
  - id: repricing-time-stamp
    kind: assumption
    title: An order that the System re-prices loses its place
    where: [BYX 11.1(a)]
    decision: An order takes a new time stamp whenever the System changes its price.
    alternative: It could keep the time stamp that it had on entry.
    basis: This project's own choice, unconfirmed.
  - id: modification-priority
    kind: assumption
    title: Which changes cost an order its place
    where: [BYX 11.1(a)]
    decision: An order keeps its time priority when its size is lowered. It loses it when its size is raised or its price changes.
    alternative: Every change could count as a new order.
    basis: Agrees with Cboe's order-entry specification.
  - id: immediate-orders
    kind: assumption
    title: Market, IOC and FOK orders never rest on the Continuous Book
    where: [BYX 11.1(a), BYX 11.13(b)]
    decision: >-
      What a market or IOC order can neither trade nor route at once is cancelled. A FOK order trades in full or is
      cancelled, counts only shares with which it could really trade, and is never routed.
    alternative: A market order's remainder could rest at a price, and its reach could be limited by a collar.
    basis: This project's own choice, unconfirmed. Rules 11.9(a) and (b) are not printed.
  - id: continuous-minimum-quantity
    kind: assumption
    title: Minimum Quantity Orders on the Continuous Book
    where: [BYX 11.1(a)]
    decision: >-
      Such an order is never displayed. On entry it counts only shares with which it could really trade, and rests if
      they fall short. Once resting, it trades only with an incoming order that has its minimum left, and is otherwise
      passed over. An incoming order keeps to the order of priority, even if skipping a small order would have let it
      meet both its own minimum and a larger order's. The minimum shrinks to the order's open size. Where each contra
      order must meet it, a Reserve Order's display and its reserve count as two, and only the display can set off MTP.
    alternative: An order whose minimum is not met on entry could be cancelled, and a resting one could block worse prices.
    basis: This project's own choice, unconfirmed. Rule 11.9(c)(5) is not printed.
  - id: no-trade-through
    kind: assumption
    title: BYX does not trade through another market's quote
    where: [BYX 11.1(a), BYX 11.9(c)(10), BYX 11.13(b)]
    decision: >-
      No trade on the Continuous Book is at a price worse than another market quotes, unless the incoming order is an
      ISO or the market is crossed. What is left of an ISO is posted at its limit.
    alternative: Rule 11.13(a), which is not printed, may limit trading in a crossed market too.
    basis: From memory, unconfirmed.
  - id: hidden-orders-rank-at-locking-price
    kind: assumption
    title: A non-displayed order is never ranked through another market's quote
    where: [BYX 11.1(a)]
    decision: >-
      A non-displayed order or an odd lot that would cross another market's quote is ranked at the locking price,
      whether it has just arrived or the quote has moved.
    alternative: It could be cancelled, or keep its price and be unable to trade.
    basis: From memory, unconfirmed.
  - id: continuous-short-sale-restriction
    kind: assumption
    title: The short sale circuit breaker on the Continuous Book
    where: [BYX 11.1(a), BYX 11.23(a)(2)]
    decision: >-
      While the circuit breaker is on, an order marked short that is priced at or below the NBB is re-priced to one
      increment above it, and again if the NBB rises. It neither trades nor is routed at the NBB, and stays out of an
      opening at that price. An order marked short exempt is unaffected.
    alternative: >-
      The order could be cancelled. One first displayed above the NBB could be left to trade at its price when the NBB
      rises, and a non-displayed one could be allowed down to a sub-penny midpoint.
    basis: From memory, unconfirmed.
  - id: price-bands-limit-auctions-only
    kind: assumption
    title: Price Bands are not applied to continuous trading
    where: [BYX 11.1(a)]
    decision: >-
      The filings mention the Price Bands only for auctions, so only auctions observe them here. This is a limit of the
      model and no statement about the Exchange.
    alternative: Under the Limit Up-Limit Down Plan, a real exchange keeps its continuous trading within the bands too.
    basis: This project's own simplification.
  - id: stop-and-rpi-orders
    kind: assumption
    title: Stop and RPI Orders are modelled only in outline
    where: [BYX 11.1(a)]
    decision: >-
      A Stop Order waits for a new last sale at or beyond its stop price, and then enters as a new order. One that
      is IOC or FOK is cancelled if trading is halted at that moment. An RPI Order rests; the retail orders that it would meet are not modelled.
    alternative: The rules that define these orders are not printed, and may add conditions.
    basis: From memory, unconfirmed.
  - id: stop-and-rpi-miss-auctions
    kind: assumption
    title: Waiting Stop Orders and RPI Orders stay out of openings and auctions
    where: [BYX 11.23(a)(2), BYX 11.25(b)]
    decision: >-
      A Stop Order takes no part until it has been set off. An RPI Order trades only with retail orders, so it takes no
      part at all.
    alternative: Neither 11.23(a)(2) nor 11.25 excepts these orders, so by their words alone both would take part.
    basis: Inferred from what the orders are for, unconfirmed. The rules that define them are not printed.
  - id: post-only-price-improvement
    kind: assumption
    title: When a Post Only order takes liquidity
    where: [BYX 11.9(g)(1)(D), BYX 11.9(g)(2)(D), BYX 11.9(c)(10), BYX 11.13(b)(4)(C)]
    decision: >-
      It trades only if the improvement on its limit is worth at least the fee for removing plus the rebate that it
      gives up. If that sum is zero or less, as it can be when takers are paid, it always trades.
    alternative: Rule 11.9(c)(6), which is not printed, may have further cases, such as one for prices below $1.00.
    basis: >-
      Agrees with Cboe's order-entry specification. The fee of $0.0030 and the rebate of $0.0020 are placeholders that
      a scenario can change.
  - id: post-only-against-hidden-orders
    kind: assumption
    title: A Post Only order may rest at the price of a non-displayed order
    where: [BYX 11.9(g)(1)(D), BYX 11.13(b)(4)(C)]
    decision: >-
      A display-eligible Post Only order that does not trade is cancelled if it would lock or cross any displayed BYX
      order. If either of the two is non-displayed it is posted, and both rest and can trade with later orders.
    alternative: >-
      It could be cancelled in both cases, or only when the displayed order is a round lot. The non-displayed order could
      be barred from trading at that price while the Post Only order rests there.
    basis: This project's own choice, unconfirmed.
  - id: display-price-sliding
    kind: assumption
    title: What display-price sliding does
    where: [BYX 11.9(g)(1)(D), BYX 11.9(c)(7)]
    decision: >-
      An order that would lock or cross another market's quote is ranked at the locking price and shown one increment
      away. This is the default. An order whose User declines sliding is cancelled.
    alternative: Paragraphs (g)(1)(A) to (C), which are not printed, may treat a lock and a cross differently.
    basis: Agrees with Cboe's order-entry specification.
  - id: price-adjust
    kind: assumption
    title: What Price Adjust does
    where: [BYX 11.9(g)(2)(D), BYX 11.9(c)(7)]
    decision: An order that would lock or cross another market's quote is both ranked and shown one increment away from it.
    alternative: Paragraphs (g)(2)(A) to (C), which are not printed, may also adjust an order against BYX's own quote.
    basis: From memory, unconfirmed.
  - id: sliding-follows-the-quote
    kind: assumption
    title: A slid or adjusted order returns toward its limit
    where: [BYX 11.9(g)(1)(D), BYX 11.9(g)(2)(D)]
    decision: >-
      It moves toward its limit each time that the other markets' quote moves away. Once displayed, it is never moved
      back.
    alternative: It could be moved once only, unless its User asks for more.
    basis: This project's own choice, unconfirmed.
  - id: discretion-on-entry
    kind: assumption
    title: An incoming Discretionary Order uses its discretion at once
    where: [BYX 11.9(c)(10)]
    decision: >-
      The text describes a Discretionary Order that is already resting. One that is arriving takes any resting orders
      within its range, at their prices.
    alternative: It could use its discretion only against orders that arrive later.
    basis: This project's own choice, unconfirmed.
  - id: routing-in-outline
    kind: assumption
    title: Routing is modelled only as far as the order leaving
    where: [BYX 11.13(b)]
    decision: >-
      A routable order's remainder is routed whole if it reaches the other markets' quote: at its limit or, for a market
      order, at that quote. It does not come back. A resting Super Aggressive order is routed when another market locks
      or crosses it.
    alternative: >-
      The routing options of (b)(3), which are not printed, may split an order among markets and return what is
      unfilled.
    basis: From memory, unconfirmed, and simplified.
  - id: opening-process
    kind: assumption
    title: How the Opening Process matches orders
    where: [BYX 11.23(a), BYX 11.23(e)(1), BYX 11.23(e)(2), BYX 11.23(e)(3)]
    decision: >-
      Under (b), the security opens at 09:30:00 and eligible orders are matched in time order at the midpoint of the
      NBBO. What is left enters the book one order at a time, oldest first. Under (d), or with no midpoint, all the
      orders enter that way and none is matched first. An opening has a price only if shares trade in it. Match Trade
      Prevention is not applied to the match. A security that is halted at 09:30 has no Opening.
    alternative: >-
      Paragraphs (b) to (d) are not printed. They may wait for the listing exchange's first quote or trade, as a
      Re-Opening does.
    basis: From memory, unconfirmed.
  - id: opening-iso
    kind: assumption
    title: An RHO ISO joins the Opening as an ordinary order
    where: [BYX 11.23(a)(2)]
    decision: >-
      Paragraph (a)(1) is taken to turn every RHO ISO entered before 09:30 into a non-ISO. No ISO is then left for the
      exception in (a)(2) to exclude.
    alternative: Paragraph (a)(1), which is not printed, may convert only some ISOs and leave others out of the Opening.
    basis: From memory, unconfirmed.
  - id: excluded-orders-enter-after-opening
    kind: assumption
    title: RHO orders that may not join the Opening wait until it is over
    where: [BYX 11.23(a)(2)]
    decision: >-
      An RHO Post Only or Minimum Quantity Order entered from 07:00 to 09:30 is queued, and enters the book after the
      Opening.
    alternative: It could be rejected on entry, or cancelled at the Opening.
    basis: This project's own choice, unconfirmed.
  - id: resting-orders-in-a-halt
    kind: assumption
    title: What a halt does to orders already on the book
    where: [BYX 11.23(e), BYX 11.23(e)(1)(A)]
    decision: >-
      Any halt but a Level 3 halt cancels resting orders of the kinds that (e)(1)(A) bars. The others take part in the
      Re-Opening, up to their limits, if their time in force has begun, and until then are no part of the NBBO.
    alternative: A halt could cancel every resting order, or leave the choice to each User.
    basis: This project's own choice, unconfirmed.
  - id: level-3-halt-ends-the-day
    kind: assumption
    title: A Level 3 halt lasts for the rest of the day
    where: [BYX 11.23(e)]
    decision: New orders are rejected, resting orders are left to expire, and the security does not re-open that day.
    alternative: Rule 11.18(b)(2), which is not printed, may cancel the resting orders at once.
    basis: This project's own choice, unconfirmed.
  - id: suspension-is-a-halt
    kind: assumption
    title: A suspension is treated as a halt
    where: [BYX 11.23(e), BYX 11.23(e)(1)(B), BYX 11.23(e)(1)(C)]
    decision: >-
      The text deals alike with a halt, a suspension and a pause. There is no separate suspension here, and the
      scenarios on a Regulatory Halt stand for it.
    alternative: A suspension may have effects of its own, under rules that are not printed.
    basis: A simplification.
  - id: bzx-closing-collar-citation
    kind: defect
    title: The closing collars are cited to the wrong paragraph
    where: [BZX 11.23(e)(2)(B)]
    decision: >-
      The text sends the reader to 11.23(d)(1)(C) for the Halt Auction Collars. They are set and widened in
      11.23(d)(2)(C), which is applied.
    alternative: >-
      The citation is meant, and (d)(1)(C) holds some other collar. The filing marks (d)(1) as unchanged and does not
      print it.
  - id: bzx-cut-off
    kind: defect
    title: Two paragraphs draw the 15:50 cut-off differently
    where: [BZX 11.23(d)(2)(C), BZX 11.23(e)]
    decision: >-
      Paragraph (d)(2)(C) cancels any Halt Auction at 15:50, but (e) speaks only of one that would be extended after
      15:50. The wider wording is followed: after a Regulatory Halt, every Halt Auction still pending at 15:50:00 becomes
      a Volatility Closing Auction. The cut-off comes first at that instant, so an auction or extension due at exactly
      15:50:00 does not happen.
    alternative: >-
      A Halt Auction that needs no further extension goes ahead, so that a pause at 15:47 could re-open at 15:52.
  - id: bzx-systems-issue-ipo-only
    kind: defect
    title: The ground for a systems issue names only IPO Auctions
    where: [BZX 11.23(d)(2)(B)(iv)]
    decision: >-
      The heading of (B) covers Non-Regulatory Halts as well as IPOs, but this ground speaks only of the IPO Auction.
      That is likely a slip. The words are followed, so a systems issue extends an IPO and nothing else.
    alternative: The heading governs, and a systems issue can also extend a Non-Regulatory Halt.
  - id: bzx-halts-that-convert
    kind: reading
    title: Which halts end in a Volatility Closing Auction
    where: [BZX 11.23(e)]
    decision: >-
      Any Regulatory Halt, a Trading Pause included, that is in force at some time from 15:50:00 until just before
      16:00:00. One that has no collars yet gets the initial ones at once, and a later call to start its Quote-Only
      Period does nothing. IPOs and Non-Regulatory Halts keep their own auctions. A halt that begins at 16:00:00 or later
      ends in an ordinary Halt Auction.
    alternative: >-
      The text refers to halts under Rule 11.18, which the filing does not print. If that rule covers fewer halts, or
      more, so does this paragraph. A halt with no Quote-Only Period by 15:50 might also simply stay halted.
  - id: bzx-level-3
    kind: reading
    title: A Level 3 halt has no auction
    where: [BZX 11.23(d), BZX 11.23(e)]
    decision: >-
      A Level 3 market-wide halt lasts for the rest of the day. No Halt Auction can be called, and no Volatility Closing
      Auction is held.
    alternative: The text makes no exception for it, so the security would have a Volatility Closing Auction at 16:00.
  - id: bzx-may-be-extended
    kind: reading
    title: When, and for how long, the Exchange uses its discretion to extend
    where:
      - BZX 11.23(d)(2)(B)
      - BZX 11.23(d)(2)(B)(i)
      - BZX 11.23(d)(2)(B)(ii)
      - BZX 11.23(d)(2)(B)(iii)
      - BZX 11.23(d)(2)(B)(iv)
    decision: >-
      The text permits an extension and gives it no length. Grounds (i) and (iii) are tested when the auction is due,
      and are acted on unless the Exchange has turned discretionary extensions off. Grounds (ii) and (iv) are acted on
      when they are reported. Each extension adds five minutes to the scheduled end.
    alternative: The Exchange decides case by case whether to extend, and for as long as it sees fit.
  - id: bzx-late-move
    kind: reading
    title: How a late move in the Indicative Price is measured
    where: [BZX 11.23(d)(2)(B)(iii)]
    decision: >-
      The Indicative Price when the auction is due is compared with the one fifteen seconds earlier, both without any
      collar. The 10% is taken of the earlier price. A move of exactly the threshold counts, and so does one made at the
      very start of the fifteen seconds. If either price is missing, there has been no move.
    alternative: >-
      Any swing within the fifteen seconds counts, even one that is undone; or the move must exceed the threshold; or
      the 10% is taken of the later price.
  - id: bzx-impermissible-price
    kind: reading
    title: What makes a price impermissible, and in which direction
    where: [BZX 11.23(d)(2)(B)(i), BZX 11.23(d)(2)(C), BZX 11.23(d)(2)(C)(ii)]
    decision: >-
      The Indicative Price is found as in (E), with no collar, and a price on a collar is inside it. Market orders are
      unmatched when they exceed all the shares on the other side, whatever their limits. Unmatched buys then widen the
      upper collar, and unmatched sells the lower. With nothing to trade and no market order waiting, the security
      re-opens on time without a price.
    alternative: >-
      A price on a collar is outside it. Unmatched market orders, which have no price, widen both collars or neither. A
      security with nothing to trade stays halted.
  - id: bzx-attempts
    kind: reading
    title: When the auction is attempted during an extension
    where: [BZX 11.23(d)(2)(C)]
    decision: >-
      The Initial Extension Period runs its full five minutes, since the text calls for attempts only in the Additional
      ones. In those, the auction is attempted every second, starting one second in, and again at the end. The Exchange
      can set another interval.
    alternative: >-
      The auction is held at the very moment its price becomes permissible, even as the collar widens or during the
      Initial Extension Period.
  - id: bzx-collar-rounding
    kind: reading
    title: A collar half way between two prices is rounded up
    where: [BZX 11.23(d)(2)(C)(i)(A), BZX 11.23(d)(2)(C)(i)(B)]
    decision: >-
      The collar is worked out exactly and then rounded, a half going up on both sides. A Halt Auction Reference Price
      of 10.50 gives 9.98 and 11.03.
    alternative: >-
      The 5% is rounded before it is applied, or a half is rounded away from the Halt Auction Reference Price. Either
      gives 9.97 and 11.03.
  - id: bzx-lowest-collar
    kind: reading
    title: No collar falls below $0.0001
    where: [BZX 11.23(d)(2)(C)(i)(A), BZX 11.23(d)(2)(C)(i)(B), BZX 11.23(d)(2)(C)(ii)]
    decision: >-
      Taking 15 cents from a very low price would give zero or less. The lower collar stops at $0.0001, the lowest price
      that an order can have.
    alternative: The collar is zero, or there is none. The same orders would trade, but another collar would be published.
  - id: bzx-widening-step
    kind: reading
    title: A collar widens by 5% of the Halt Auction Reference Price
    where: [BZX 11.23(d)(2)(C)(ii)]
    decision: >-
      The text does not say of what the 5% is taken. It is taken of the Halt Auction Reference Price, as in the collars
      that Nasdaq publishes under its like rule. The step is rounded by itself, a half going up, and is the same at
      every extension. It moves only the collar on the side of the Impermissible Price, and no collar ever narrows.
    alternative: >-
      The 5% is taken of the collar being widened. With a Halt Auction Reference Price of 20.00, an upper collar of
      21.00 would then become 22.05 and not 22.00.
  - id: bzx-fifteen-cent-step
    kind: reading
    title: A collar widened by 15 cents is not rounded again
    where: [BZX 11.23(d)(2)(C)(ii)]
    decision: >-
      The sentence on the 15-cent step is the only one on collars that does not mention rounding. A collar of 0.955 thus
      widens to 1.105, and the highest price inside it is 1.10.
    alternative: It is rounded like every other collar, to 1.11.
  - id: bzx-collars-delay-the-price
    kind: reading
    title: The collars delay a Halt Auction, and never move its price
    where: [BZX 11.23(d)(2)(E), BZX 11.23(d)(2)(C)]
    decision: >-
      Paragraph (E) prices the auction within the collars, but (C) puts it off whenever the best price lies outside
      them. So by the time it is held, the best price is already inside, and the limit in (E) changes nothing. The
      collars cut a price short only in a Volatility Closing Auction. For the same reason, the deleted words that
      confined this limit to ETPs make no difference that a scenario can show.
    alternative: >-
      Paragraph (E) lets the auction go ahead with whatever matches inside the collars. That would leave little for the
      words in (C) about the price before adjustment to do.
  - id: bzx-prices-tried
    kind: reading
    title: Which prices a BZX auction tries, and how the last ties are broken
    where: [BZX 11.23(d)(2)(E), BZX 11.23(e)(2)(B)]
    decision: >-
      Every whole minimum price variation is tried, and the midpoint of the NBBO is not. Imbalance is the difference
      between the shares to buy and to sell at a price, whichever is larger. Of two prices that tie on everything, the
      lower wins.
    alternative: >-
      A "price level" is only a price at which some order is limited; or the auction may trade at a last sale that lies
      between two cents; or the higher price wins.
  - id: bzx-ipo-without-a-trade
    kind: reading
    title: An IPO Auction with no trade sets no official price
    where: [BZX 11.23(d)(2)(E)]
    decision: The official price is the auction's price. If nothing trades there is none, and the security opens without one.
    alternative: The issue price stands in, or the security does not open until something can trade.
  - id: bzx-collars-never-widened
    kind: reading
    title: Collars that were never widened still limit the close
    where: [BZX 11.23(e)(2)(B)]
    decision: >-
      The text names the collar "most recently widened", but a halt that begins at 15:45 or later is never extended. Its
      initial collars apply.
    alternative: With no widened collar, the closing price has no limit, or the collars are widened once for the purpose.
  - id: bzx-close-is-never-extended
    kind: reading
    title: Nothing delays a Volatility Closing Auction
    where: [BZX 11.23(e), BZX 11.23(e)(2)(B)]
    decision: It is held at 16:00:00 even if market orders are unmatched, or the best price is outside the collars.
    alternative: An Impermissible Price extends it, as it would a Halt Auction.
  - id: bzx-message-times
    kind: reading
    title: When auction information is first and last published
    where: [BZX 11.23(e)(2)(A)]
    decision: >-
      The first message goes out as the Quote-Only Period starts, ahead of any order entered at that instant. None goes
      out at the instant of the auction. A Volatility Closing Auction that replaces a Halt Auction starts its own count
      at 15:50:00.
    alternative: The Halt Auction's count runs on through 15:50, and a last message may go out at 16:00:00.
  - id: earlier-versions
    kind: reading
    title: An earlier version of a rule is known only from its brackets
    where: [BZX 11.23(d)(2)(C), BZX 11.23(d)(2)(E), BZX 11.23(e)(2)(B)]
    decision: >-
      With an amendment left out, the rule is taken to be what the bracketed words say. The copies of the filings have
      lost the underlining that marked new words, so new and unchanged words look alike. On BZX the brackets show three
      things: only a Trading Pause was extended under (C), only an ETP had its auction price limited, and the close was
      held within the Collar Price Range. They do not show what limited the price after a Non-Regulatory Halt, or for an
      ETP after a Regulatory Halt other than a Trading Pause. No scenario claims to know those.
    alternative: The filing as published, with its underlining, may show more words to be new, and so other differences.
  - id: bzx-earlier-regulatory-halts
    kind: assumption
    title: Before the amendment, a Regulatory Halt other than a Trading Pause had no collars
    where: [BZX 11.23(d)(2)(B), BZX 11.23(d)(2)(C), BZX 11.23(d)(2)(C)(i)(B), BZX 11.23(d)(2)(E)]
    decision: >-
      With the amendment left out, such a halt has no Halt Auction Collars, and can be extended on the grounds in (B).
    alternative: Paragraph (B) was already confined to IPOs and Non-Regulatory Halts, so that nothing extended such a halt.
    basis: >-
      Inferred, unconfirmed. The brackets show that (C) covered only a Trading Pause, and that it looked to (B)(i) for
      market orders in a Halt Auction. They do not show which words of (B)'s heading are new.
  - id: bzx-quote-only-length
    kind: assumption
    title: The Quote-Only Period lasts 15 minutes for an IPO and 5 for a Non-Regulatory Halt
    where: [BZX 11.23(d), BZX 11.23(d)(2)(B)]
    decision: >-
      The filing gives five minutes for a Regulatory Halt, and leaves the rest to (d)(1), which it does not print. The
      period starts at once in a Trading Pause, and otherwise when the Exchange calls it.
    alternative: Other lengths would move the times in these scenarios, and change no price.
    basis: Cboe's auction feed specification.
  - id: bzx-final-last-sale
    kind: assumption
    title: The Final Last Sale Eligible Trade is the last sale before the halt
    where: [BZX 11.23(d)(2)(C)(i)(B), BZX 11.23(d)(2)(E), BZX 11.23(e)(2)(B)]
    decision: >-
      It is the latest consolidated last sale before the halt, the Exchange's own round-lot trades included, or failing
      that the previous close. It is also the official closing price when a Volatility Closing Auction trades nothing.
    alternative: The definition may prefer the Exchange's own trades to those of other markets, or count odd lots.
    basis: Defined in 11.23(a), which the filing does not print. From memory, unconfirmed.
  - id: bzx-collar-price-range
    kind: assumption
    title: The Collar Price Range on BZX has the same tiers as on BYX
    where: [BZX 11.23(d)(2)(E), BZX 11.23(e)(2)(B)]
    decision: >-
      It lies either side of the issue price in an IPO, and otherwise of the Final Last Sale Eligible Trade: 10% up to
      $25.00, 5% up to $50.00, and 3% above that. Its ends are included and are not rounded.
    alternative: It has other widths, or is centred on the midpoint of the NBBO when there is one.
    basis: >-
      Defined in 11.23(a), which the filing does not print. The tiers are those of BYX 11.25(a)(3). From memory,
      unconfirmed.
  - id: bzx-orders-in-a-halt
    kind: assumption
    title: Which orders take part in a BZX auction
    where: [BZX 11.23(d), BZX 11.23(e)]
    decision: >-
      Orders resting at the halt join the auction, with all their shares, displayed or not; one with a minimum quantity
      trades only if that is met. New orders are taken from the halt on, and any order can be changed or cancelled until
      the auction is held. IOC, FOK, Post Only and minimum-quantity orders are rejected during the halt. An order takes
      part only within the hours of its time in force. The filing does not mention the short sale circuit breaker, and
      it is not applied in these auctions.
    alternative: A halt cancels resting orders, or new ones are taken only once the Quote-Only Period has begun.
    basis: Governed by (d)(1) and (e)(1), which the filing does not print. From memory, unconfirmed.
  - id: bzx-published-values
    kind: assumption
    title: What the four published values mean
    where: [BZX 11.23(e)(2)(A)]
    decision: >-
      The Reference Price is the price within the NBBO that matches most shares, with ties broken as in (d)(2)(E). If
      there is none, it is the Final Last Sale Eligible Trade, or an IPO's issue price. The shares published are those
      that match at it. The Indicative Price counts every order and ignores the collars. The Auction Only Price counts
      only orders entered since the halt. IPO and Halt Auctions publish the same values.
    alternative: The published prices are held within the collars, or the Auction Only Price counts other orders.
    basis: Defined in 11.23(a), which the filing does not print. From memory, unconfirmed.
  - id: bzx-auction-priority
    kind: assumption
    title: Who trades first in a BZX auction
    where: [BZX 11.23(d), BZX 11.23(e)]
    decision: >-
      Market orders fill first, by time. Limit orders follow, by price and then by time. An order that is made smaller
      keeps its place; one made larger, or given a new limit, goes to the back.
    alternative: Displayed shares go ahead of hidden ones at a price. That would change who trades, but not the price.
    basis: Governed by (d)(3) and (e)(3), which the filing does not print. From memory, unconfirmed.
  - id: bzx-left-after-auction
    kind: assumption
    title: What happens to the orders that an auction leaves
    where: [BZX 11.23(d), BZX 11.23(e)]
    decision: >-
      What is left of a market order is cancelled. Limit orders go to the Continuous Book one by one in time order, and
      trade there if they cross, even at a price that the auction could not reach. After a Volatility Closing Auction,
      orders good only until 16:00 expire first.
    alternative: Orders priced beyond the auction's limits are cancelled, or a market order goes on to the Continuous Book.
    basis: Governed by (d)(3) and (e)(3), which the filing does not print. A placeholder, unconfirmed.
  - id: bzx-instructions-out-of-place
    kind: assumption
    title: An instruction that makes no sense at the time is refused
    where: [BZX 11.23(d)]
    decision: >-
      A Trading Pause with no Price Band, an IPO with no issue price, a halt during a halt, an extension with no
      Quote-Only Period running and a Periodic Auction Order on BZX are each refused with a reason, and change nothing.
    alternative: A second halt replaces the first, as when news or a Level 3 halt comes during a Trading Pause.
    basis: The filing does not speak of these. A placeholder, chosen so that no instruction is silently lost.
  - id: bzx-no-ordinary-auctions
    kind: assumption
    title: The ordinary BZX Opening and Closing Auctions are not modelled
    where: [BZX 11.23(e)]
    decision: >-
      A security that is not halted simply trades until 16:00. The scenarios show that a halted one closes by a single
      Volatility Closing Auction. They cannot show an ordinary Closing Auction being called off, or what becomes of orders
      entered for it.
    alternative: On the real Exchange, orders entered for the Closing Auction may take part in the Volatility Closing Auction.
    basis: A limit of scope. The filing does not print the paragraphs on those auctions.
  - id: session-boundaries
    kind: reading
    title: A session includes its first instant and not its last
    where: [BYX 11.25(b)(1)(A), BYX 11.25(c), BYX 11.1(a)]
    decision: 09:30:00 is inside Regular Trading Hours and 16:00:00 is outside them. Every other session is treated in the same way.
    alternative: The last instant could belong to the session that is ending, so that an order stamped 16:00:00 could still start an auction.
  - id: order-within-an-instant
    kind: reading
    title: What comes first when several things fall due at once
    where: [BYX 11.25(a)(8), BYX 11.25(c), BYX 11.25.01]
    decision: >-
      Auctions end first. Then orders expire, then the session changes, and last it is tested whether a new auction
      starts. An order or a halt stamped with the same instant comes after all of these. On BZX the 15:50:00 cut-off
      comes before any of them.
    alternative: >-
      Orders could expire first, which would leave an auction due at 16:00:00 with nothing to trade. An order stamped
      with an auction's last instant could be let in.
  - id: collar-cites-itself
    kind: defect
    title: The definition of the Collar Price Range points to itself
    where: [BYX 11.25(a)(1)]
    decision: The text sends the reader to (a)(1) for the Midpoint Collar Price Range. It is taken to mean (a)(3), where that term is defined.
    alternative: None that works. Taken as printed, the definition is circular.
  - id: midpoint-collar-misnamed
    kind: defect
    title: The percentage tiers name the wrong range
    where: [BYX 11.25(a)(3)]
    decision: The third sentence says Collar Price Range. It is taken to mean the Midpoint Collar Price Range, which the paragraph defines.
    alternative: Taken as printed, the percentages alone would fix the collar, and an auction could trade outside the NBBO in spite of (a)(1).
  - id: regular-trading-session
    kind: defect
    title: Two names for the trading day
    where: [BYX 11.25(a)(8)]
    decision: This paragraph says Regular Trading Session where the rest of the rule says Regular Trading Hours. Both are taken to end at 16:00:00.
    alternative: The two could be different periods, but the filing defines no such session.
  - id: stray-word
    kind: defect
    title: A stray word in the sentence on minimums for each contra order
    where: [BYX 11.25(b)(3)]
    decision: The text has "are not be eligible". It is read as "are not eligible".
    alternative: It may have been meant as "will not be eligible", to the same effect.
  - id: hidden-priority-citation
    kind: defect
    title: The third tier of priority seems to cite the wrong rule
    where: [BYX 11.25(e)]
    decision: >-
      The text cites 11.9(a)(2)(B) for the order in which non-displayed orders trade. Orders are ranked under 11.12, so
      this is probably a slip, and the Continuous Book's usual ranking is used: price, then kind of order, then time.
    alternative: The cited paragraph, which no filing here prints, could lay down a ranking of its own.
  - id: mtp-missing-word
    kind: defect
    title: A word is missing from the case of an inbound Continuous Book Order
    where: [BYX 11.25(g)(2)]
    decision: Clause (a) of the first sentence lacks a "that". It is read as covering an inbound order that would trade if MTP did not stop it.
    alternative: The condition could be dropped, so that any inbound order with a modifier set off MTP, even one that could not trade.
  - id: collar-is-an-overlap
    kind: reading
    title: The more restrictive range is chosen at each end separately
    where: [BYX 11.25(a)(1)]
    decision: >-
      The collar is the overlap of the Midpoint Collar Price Range, the NBBO and the Price Bands. Its ends are included
      and are not rounded. A missing quote sets no bound. If nothing overlaps, there is no auction price.
    alternative: >-
      The narrower of the two ranges could be taken whole, though one of its ends lay outside the other. The ends could
      be rounded to a cent, and a collar wholly outside the Price Bands could be moved to the nearer band.
  - id: protected-nbbo
    kind: assumption
    title: The Protected NBBO and the NBBO are the same quote
    where: [BYX 11.25(a)(1), BYX 11.25(a)(9)]
    decision: >-
      The collar is limited by the Protected NBBO, while the tie breaker and the pegs use the NBBO. Every quote is taken
      to be protected, so one pair of prices serves for both.
    alternative: >-
      The two can differ when a market's quote is not protected, and the collar would then disregard that quote.
    basis: A simplification. The filing defines neither term.
  - id: prices-tried
    kind: reading
    title: Which prices an auction considers
    where: [BYX 11.25(a)(5), BYX 11.25(d)]
    decision: >-
      Every minimum increment in the collar is tried. So is the midpoint of a two-sided NBBO that is not crossed, if it
      lies in the collar, whether or not that NBBO is a Valid NBBO.
    alternative: Only the limits of the orders could be tried, or the midpoint only when the NBBO is valid.
  - id: imbalance-has-no-sign
    kind: reading
    title: What total imbalance means
    where: [BYX 11.25(a)(5), BYX 11.25(d)]
    decision: It is the gap between the shares to buy and the shares to sell that could trade at the price, whichever side has more.
    alternative: It could count every share left unfilled, including orders whose limits do not reach the price. It would then never break a tie.
  - id: lower-price-wins
    kind: reading
    title: Two prices that tie on every test
    where: [BYX 11.25(a)(5), BYX 11.25(d)]
    decision: When the Volume Based Tie Breaker lies exactly between two equally good prices, the text gives no answer. The lower is used.
    alternative: The higher could be used.
  - id: both-books-pooled
    kind: reading
    title: The auction price counts every share that would trade
    where: [BYX 11.25(d)]
    decision: >-
      The text speaks of shares executed "between" the two books. The books are pooled, so a match of two auction orders
      counts too. So does a match of two Continuous Book Orders that could not trade with each other on arrival.
    alternative: Only matches with one order from each book could count. Two auction orders alone could then start an auction and never set its price.
  - id: locked-nbbo-is-valid
    kind: reading
    title: A locked market is not a crossed one
    where: [BYX 11.25(a)(9), BYX 11.25.02]
    decision: An NBBO whose bid equals its offer is valid, and an auction may start and trade at that one price.
    alternative: A locked market could be treated as crossed.
  - id: percentage-of-each-quote
    kind: reading
    title: What the Maximum Percentage is a percentage of
    where: [BYX 11.25(a)(9)]
    decision: The midpoint's distance from the NBB is measured as a percentage of the NBB, and its distance from the NBO as a percentage of the NBO.
    alternative: Both could be measured as a percentage of the midpoint, which would let a slightly wider NBBO pass.
  - id: previous-close-as-tie-breaker
    kind: reading
    title: No Valid NBBO and no last sale
    where: [BYX 11.25(a)(9)]
    decision: The text stops at the last sale. Before the day's first sale the previous close is used, as (b) does for order size.
    alternative: There could be no tie breaker, and so no collar and no auction, until the first sale.
  - id: lock-in-delays-a-cancel
    kind: reading
    title: What becomes of a cancel that the lock-in instruction stops
    where: [BYX 11.25(b)]
    decision: If the order is marketable at the Book Price when the cancel arrives, the cancel waits until the auction ends and then applies to what is left.
    alternative: The cancel could be refused, leaving the User to send it again.
  - id: lock-in-delays-a-retreat
    kind: reading
    title: The lock-in instruction also holds back a change that withdraws interest
    where: [BYX 11.25(b)]
    decision: >-
      The text names only cancelling. A change to fewer shares or a less aggressive price cancels in effect, so it waits
      too, and then applies to what is left. A delayed cut in size never adds shares. Any other change applies at once.
    alternative: Every change could apply at once, which would let a User escape the instruction by moving the limit away.
  - id: size-tested-on-entry
    kind: reading
    title: When the 100-share minimum is tested
    where: [BYX 11.25(b)]
    decision: It is tested when an order is entered or changed. A smaller remainder left by a trade stays, and can start another auction.
    alternative: A remainder under 100 shares could be cancelled, or a change could go untested.
  - id: only-order-is-rho-or-ioc
    kind: reading
    title: The two times in force of an Only order are the only ones
    where: [BYX 11.25(b)(1)(A)]
    decision: The text says that such an order "may be" RHO or IOC during Regular Trading Hours. Any other time in force is rejected.
    alternative: Others, such as Day, could be accepted and treated as RHO.
  - id: ioc-waits-for-the-auction
    kind: reading
    title: How long an IOC auction order lives
    where: [BYX 11.25(b)(1)(A), BYX 11.25(b)(2)(A)]
    decision: >-
      One that starts or joins an auction, and is marketable at the Book Price, stays until that auction ends. Any other
      is cancelled at once, an Eligible order after trading what it can with the Continuous Book.
    alternative: Every IOC order that arrives during an auction could stay to its end, or one could be cancelled as soon as the Book Price moved past it.
  - id: minimums-at-each-price
    kind: reading
    title: How a minimum quantity affects the price and the allocation
    where: [BYX 11.25(b)(1)(B), BYX 11.25(b)(2)(C)]
    decision: >-
      At each price tried, shares are allotted in the order of (e). An order that would get some, but fewer than its
      minimum, is left out and they are allotted again. Volume and imbalance at that price count only the orders still
      in. A minimum never exceeds the order's open size.
    alternative: >-
      The price could be found first and minimums tested only then, or the allotment could be rearranged to meet as many
      minimums as possible. A remainder smaller than its minimum could be barred from trading.
  - id: eligible-order-on-entry
    kind: reading
    title: When an Eligible order trades at once and when it starts an auction
    where: [BYX 11.25(b)(2)]
    decision: >-
      With no auction running, an incoming Eligible order trades with Continuous Book Orders first. Against a resting
      auction order of either kind it starts an auction. An incoming Continuous Book Order trades with resting Eligible
      orders and never starts one. Outside Regular Trading Hours, Eligible orders trade with each other at once.
    alternative: Two Eligible orders, each able to trade on the Continuous Book, could always trade there at once and never start an auction together.
  - id: eligible-orders-with-no-auction
    kind: reading
    title: Two Eligible orders wait when they meet and no auction can start
    where: [BYX 11.25(b)(2), BYX 11.25.02]
    decision: >-
      During Regular Trading Hours two Eligible orders trade with each other only in an auction. If none can start, as
      in a crossed market or outside the collar, they both wait.
    alternative: >-
      An Eligible order starts an auction only "if possible". Where that is not possible, the two could trade at once on
      the Continuous Book.
  - id: eligible-order-after-an-auction
    kind: reading
    title: Eligible orders return to the Continuous Book when an auction is over
    where: [BYX 11.25(b)(2)]
    decision: >-
      When an auction ends or is cancelled, the Eligible orders that are left meet the Continuous Book in time order and
      keep their time stamps. Of two orders that then meet, the later is the incoming one. Only after that is it tested
      whether another auction starts.
    alternative: They could return as new orders, behind all others, or the next auction could start first and keep them off the Continuous Book.
  - id: what-starts-an-auction
    kind: reading
    title: When auction orders become executable against each other
    where: [BYX 11.25(c)]
    decision: >-
      An auction starts when the auction orders alone would trade some shares inside the collar. That is tested after
      anything that could change the answer: an order, a quote, a last sale, a Price Band, 09:30:00, a re-opening or the
      end of the last auction. A security has one auction at a time, which later orders join.
    alternative: Overlapping limits could be enough, wherever the collar lies, or only the arrival of an order could start an auction.
  - id: auction-restarts-without-end
    kind: reading
    title: An auction that cannot trade can restart every 100 milliseconds
    where: [BYX 11.25(c), BYX 11.25(d), BYX 11.25(e)]
    decision: >-
      The start is tested on the auction orders alone, but the shares are allotted with the Continuous Book Orders among
      them. One of those can take shares that a minimum quantity needed, so that nothing trades. The auction orders stay
      and still pass the test, and another auction starts at once. The text sets no limit, so this repeats until an
      order or the market changes, or the day ends. Each time the messages announce shares that will not trade, and
      Eligible orders are kept off the Continuous Book.
    alternative: >-
      The start test could count the Continuous Book too, an empty auction could bar the next until something changed,
      or the shares could be allotted out of the order in (e) so that the minimums were met.
  - id: first-message-timing
    kind: reading
    title: When the first and last messages are sent
    where: [BYX 11.25(c)]
    decision: >-
      The first comes a random 1 to 99 whole milliseconds after the start, and the last at 99. When the close cuts an
      auction short, the first still comes before the end. An auction that starts in the last millisecond of the day is
      announced as it starts.
    alternative: A message could be sent at the very start or the very end, and a shortened auction could have none.
  - id: message-with-no-match
    kind: reading
    title: What a message says when the auction orders no longer match
    where: [BYX 11.25(a)(7), BYX 11.25(c)]
    decision: The auction runs on, and so do its messages. They show no price and no shares.
    alternative: The messages could stop, repeat the last price, or the auction could end early.
  - id: size-is-open-size
    kind: reading
    title: Which size ranks an auction order
    where: [BYX 11.25(e)]
    decision: The shares still open when the auction ends.
    alternative: The size with which the order was entered, however much of it has traded since.
  - id: time-is-time-of-entry
    kind: reading
    title: Which time ranks an auction order that had to wait
    where: [BYX 11.25(e)]
    decision: >-
      An auction order that waited for its session keeps the time at which it was entered. On the Continuous Book, an
      order ranks from the time at which it reached that book.
    alternative: It could take the time at which it left the queue, and so stand behind orders entered after it.
  - id: reserve-in-two-tiers
    kind: reading
    title: Where a Reserve Order ranks in an auction
    where: [BYX 11.25(b)(3), BYX 11.25(e)]
    decision: Its displayed shares are in the first tier and its reserve is in the third.
    alternative: The whole order could count as displayed, and so come before every auction order.
  - id: slid-order-is-displayed
    kind: reading
    title: A slid order ranks as a displayed order in an auction
    where: [BYX 11.25(e), BYX 11.9(g)(1)(D)]
    decision: >-
      An order under display-price sliding takes part at its ranked price and in the first tier, although it is shown
      one increment away.
    alternative: It is not displayed at its ranked price, so at that price it could fall in the third tier.
  - id: mtp-pairs-outside-the-cases
    kind: reading
    title: Pairs of orders that the MTP cases do not mention
    where: [BYX 11.25(g)(1)]
    decision: >-
      Two Continuous Book Orders follow 11.9(f) even while an auction runs. A pair that (g) never reached, such as two
      resting orders that a later quote brings together, may trade with each other in the auction.
    alternative: MTP could be suspended for all orders during an auction, or tested again when the auction executes.
  - id: mtp-continuous-order-would-execute
    kind: reading
    title: A Continuous Book Order that "would execute" against an order in an auction
    where: [BYX 11.25(g)(1)(A)]
    decision: >-
      Under (b)(1) and (b)(2) no auction order trades on entry of another while an auction runs. The case is read as
      covering an inbound order whose limit meets the auction order's. The two can trade only when the auction ends.
    alternative: Switching MTP off "on entry" could mean that the two trade at once, as an exception to (b)(2).
  - id: mtp-after-an-auction
    kind: reading
    title: MTP applies again as soon as an auction is over
    where: [BYX 11.25(g)(1)(A), BYX 11.25(g)(1)(B)]
    decision: >-
      The text switches MTP off "at the end" of the period. That is read as covering the auction's own trades. If the
      firm's two orders are still open afterwards and meet on the Continuous Book, MTP applies, although the clock shows
      the same instant.
    alternative: The pair could stay free of MTP for good, and trade with each other on the Continuous Book.
  - id: mtp-cancels-the-inbound-order
    kind: reading
    title: Which auction orders MTP cancels while an auction runs
    where: [BYX 11.25(g)(1)(C)]
    decision: >-
      The case covers two auction orders of one firm, both with a modifier, whose limits overlap inside the collar. The
      whole inbound order is cancelled, whichever modifier it has. The resting order counts as participating in the
      auction even if its limit falls short of the Book Price.
    alternative: It could cover only a pair that would be matched with each other at the Book Price, and cancel only the shares so matched.
  - id: mtp-ignores-minimums-only-for-itself
    kind: reading
    title: How far a minimum quantity is ignored while an auction runs
    where: [BYX 11.25(g)(1)(D)]
    decision: >-
      The minimum is ignored only in deciding whether MTP applies, as in (g)(2). It still limits every trade. The second
      sentence cites only (b)(2)(C); the minimum of an Only order, under (b)(1)(B), is taken to count in the same way.
    alternative: Read alone, the sentence would also let an order with a modifier trade below its minimum on the Continuous Book.
  - id: mtp-with-no-auction-running
    kind: reading
    title: Which pairs MTP reaches when no auction is running
    where: [BYX 11.25(g)(2)]
    decision: >-
      It applies between two orders of one firm, both with a modifier, that would trade on entry or start an auction
      together. Two auction orders would start one together when their limits overlap inside the collar during Regular
      Trading Hours.
    alternative: Clause (b) has no condition, so an inbound auction order could set off MTP against any of the firm's contra orders, even one it could not meet.
  - id: mtp-after-a-change
    kind: reading
    title: An order whose price is changed is an inbound order again
    where: [BYX 11.25(g)(1)(C), BYX 11.25(g)(2)]
    decision: The text speaks only of entry and receipt. When a User changes an order's limit, MTP is tested as if the order had just arrived.
    alternative: MTP could be tested on first entry alone, so that a change of price could bring a firm's two orders together.
  - id: short-sale-with-no-bid
    kind: reading
    title: The short sale restriction when there is no NBB
    where: [BYX 11.25.03]
    decision: With no bid to measure against, an order marked short may trade at any price in the collar.
    alternative: No price can be shown to be above the NBB, so the order could be barred from trading until there is one.
  - id: short-sales-in-the-price
    kind: reading
    title: Restricted short sales count only at prices where they may trade
    where: [BYX 11.25.03]
    decision: >-
      Under the circuit breaker an order marked short counts only at prices above the NBB, in finding the price as well
      as in trading. An Eligible one counts at all such prices down to its own limit, wherever the Continuous Book has
      ranked it.
    alternative: The price could be found with every order counted, and short orders dropped afterwards if it is not above the NBB.
  - id: conduct-is-flagged
    kind: reading
    title: A pattern of entering and cancelling is flagged, not judged
    where: [BYX 11.25.04]
    decision: >-
      No test can show intent, or that conduct has been judged improper, so both sentences are exempt. As an aid to
      surveillance, a firm is flagged when a set number of its auction orders have been both entered and cancelled
      within a set time; the count then starts again. The figures, five orders and one second, are placeholders that can
      be changed. A flag stops no order and is no finding of misconduct.
    alternative: The paragraph could be left wholly to surveillance and discipline, with nothing for a trading system to do.
  - id: maximum-percentage
    kind: assumption
    title: The Maximum Percentage
    where: [BYX 11.25(a)(9)]
    decision: Unless another figure is set, it is 5% for a midpoint up to $25.00, 2.5% up to $50.00 and 1.5% above that.
    alternative: Any figures that the Exchange publishes.
    basis: The rule leaves it to a circular, which is not among the filings. The figures are from memory, unconfirmed.
  - id: own-trades-as-last-sale
    kind: assumption
    title: Which of the Exchange's own trades set the last sale
    where: [BYX 11.25(a)(9), BYX 11.25(b), BYX 11.1(a)]
    decision: >-
      A trade of 100 shares or more becomes the consolidated last sale at once. A smaller one does not. An auction
      counts as one trade.
    alternative: Smaller trades could count, or a trade could count only once the consolidated tape has reported it.
    basis: The filing does not define the consolidated last sale. That odd lots do not set it is from memory, unconfirmed.
  - id: number-of-attempts
    kind: assumption
    title: The number of attempts to process an auction
    where: [BYX 11.25(f)]
    decision: Unless another number is set, there are three for each auction. After two failures it still executes; the third cancels it.
    alternative: Any number that the Exchange publishes.
    basis: The rule leaves it to a circular, which is not among the filings. Three is a placeholder.
  - id: cancelled-auction-leaves-its-orders
    kind: assumption
    title: Cancelling an auction does not cancel its orders
    where: [BYX 11.25(d), BYX 11.25(f), BYX 11.25.01, BYX 11.25.02]
    decision: >-
      The orders stay, so the next auction may start at once. Only IOC orders and delayed cancels end with the auction.
      An auction that ends with nothing to trade is reported as cancelled.
    alternative: The orders could be cancelled with the auction, or a pause could be required before the next.
    basis: Inferred from .02, under which resting orders may start an auction after one is cancelled. The other paragraphs are silent.
  - id: instructions-barred-on-auction-orders
    kind: assumption
    title: Instructions that an auction order cannot carry
    where: [BYX 11.25(b)(1), BYX 11.25(b)(1)(B), BYX 11.25(b)(1)(C), BYX 11.25(b)(2)]
    decision: >-
      An auction order is rejected if it is displayed, has no limit or peg, or is a Post Only, routable, ISO, RPI or
      stop order. An Only order is also rejected with a market peg, an offset away from the other side, an offset on a
      midpoint peg, or a minimum that each contra order must meet. An Only order may carry discretion, which never has
      any effect.
    alternative: The order could be accepted and the instruction ignored or honoured.
    basis: Inferred from the definitions, which say what these orders may carry and not what happens otherwise. Unconfirmed.
  - id: eligible-peg-stops-at-the-quote
    kind: assumption
    title: An Eligible peg is not ranked through the other side of the NBBO
    where: [BYX 11.25(b)(2)(E)]
    decision: If its offset would take it beyond the opposite quote, it ranks at that quote, like any other non-displayed order.
    alternative: It could keep the full offset, with only the collar to limit the price at which it trades.
    basis: The filings do not print the rule on pegged orders. From memory, unconfirmed.
  - id: mtp-modifiers
    kind: assumption
    title: What the five MTP modifiers do
    where: [BYX 11.25(g), BYX 11.25(g)(2)]
    decision: >-
      Both orders must be one firm's and carry a modifier, and the incoming order's governs. Cancel newest cancels the
      incoming order, cancel oldest the resting one, and cancel both the two. Cancel smallest cancels the smaller, or
      both if they are equal. Decrement cancels the smaller and takes as many shares off the larger, but cancels both
      when the resting order is larger and is not itself marked decrement.
    alternative: Rule 11.9(f) may differ in detail, for instance in how it decides that two orders have the same owner.
    basis: The filings cite 11.9(f) and do not print it. This agrees with Cboe's order-entry specification.
  - id: mtp-before-the-amendment
    kind: assumption
    title: MTP before paragraph (g) was added
    where: [BYX 11.25(e)]
    decision: >-
      Modifiers worked on the Continuous Book only, and only where the orders' minimums would have let them trade. They
      did not stop one firm's auction orders from starting an auction together.
    alternative: They could have been applied on entry of an auction order, and ignored only when the auction executed.
    basis: Inferred from the deleted sentence, which speaks only of executions in an auction. Unconfirmed.
  - id: live-system-takes-no-ioc
    kind: difference
    title: Cboe's live system takes no IOC auction orders
    where: [BYX 11.25(b)(1)(A), BYX 11.25(b)(2)(A)]
    decision: The filing is followed. An IOC auction order is accepted if it carries the lock-in instruction.
    alternative: The live system rejects it.
    basis: Cboe's order-entry specification, which describes a later system than this draft. Not tested against the Exchange.
  - id: live-system-takes-unlocked-midpoint-pegs
    kind: difference
    title: Cboe's live system lets a midpoint peg that avoids locked markets be Eligible
    where: [BYX 11.25(b)(2)(B)]
    decision: The filing is followed, and such an order is rejected.
    alternative: The live system accepts it.
    basis: Cboe's order-entry specification, which describes a later system than this draft. Not tested against the Exchange.
  - id: live-system-takes-minimum-each
    kind: difference
    title: Cboe's live system lets an order with a minimum for each contra order be Eligible
    where: [BYX 11.25(b)(2)(C)]
    decision: The filing is followed, and such an order is rejected.
    alternative: The live system accepts it, and in an auction lets several contra orders meet the minimum together.
    basis: Cboe's order-entry specification and its web page on Periodic Auctions, which describe a later system than this draft. Not tested against the Exchange.
