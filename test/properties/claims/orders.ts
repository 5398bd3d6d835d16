/** What holds of every order and every trade, whatever the day brings. */
import { type Order, type Trade, hoursOf, minimumOf, preventsMatch } from "../harness/ledger";
import { type Moment, type Play, ofType } from "../harness/play";
import { type Claim, agree, demand } from "../harness/survey";
import { inRegularHours, nextAbove, priceTextOrNull, sum, toPrice, toPriceOrNull, toTime } from "../harness/units";
import { displayPriceOf, isCrossed, nbboOf, statedPriceOf } from "../naive/quotes";

const tradesOf = ({ steps }: Play): Trade[] => steps.flatMap(({ trades }) => trades);
const continuousTrades = (played: Play): Trade[] => tradesOf(played).filter(({ event }) => event.kind === "continuous");

export const sharesAreConserved: Claim = ({ steps }) => {
  for (const { events, trades, after } of steps) {
    const listed = after.state.orders.map(({ id, qty }) => `${id} ${qty}`).sort();
    agree("What is open", after.state.at, listed, after.orders.map(({ id, open }) => `${id} ${open}`).sort());
    for (const { at, kind, qty } of ofType(events, "auctionExecuted")) {
      const own = trades.filter(({ event }) => event.kind === kind);
      agree("The size of the auction", at, qty, sum(own.map(({ event }) => event.qty)));
    }
    for (const event of events) {
      if (event.type === "cancelled" || event.type === "routed") demand(event.qty > 0, "No shares leave", event);
    }
  }
};

export const sizesAndLimitsHold: Claim = (played) => {
  for (const { event, buyer, seller } of tradesOf(played)) {
    demand(buyer.buys && !seller.buys, "An order trades on the wrong side", event);
    for (const { open, limit, buys, terms } of [buyer, seller]) {
      demand(event.qty > 0 && event.qty <= open, "An order trades beyond its size", event, { open });
      // Discretion counts on the Continuous Book alone: 11.25(b)(2)(D), 11.23(a)(2).
      const discretion = event.kind === "continuous" ? toPriceOrNull(terms.discretion) : null;
      const allows = (worst: number | null): boolean =>
        worst !== null && (buys ? toPrice(event.price) <= worst : toPrice(event.price) >= worst);
      demand(limit === null || allows(limit) || allows(discretion), "An order trades beyond its limit", event, terms);
    }
  }
};

/** The trades of one auction, or of one incoming order. */
function executions(trades: Trade[]): Trade[][] {
  const groups: Trade[][] = [];
  for (const trade of trades) {
    const last = groups.at(-1)?.[0]!.event;
    if (last?.kind === trade.event.kind && last.remover === trade.event.remover) groups.at(-1)!.push(trade);
    else groups.push([trade]);
  }
  return groups;
}

export const minimumsHold: Claim = ({ steps }) => {
  for (const trades of steps.flatMap((step) => executions(step.trades))) {
    for (const side of ["buyer", "seller"] as const) {
      for (const trade of trades) {
        const order = trade[side];
        const own = trades.filter((each) => each[side].id === order.id);
        const together = sum(own.map(({ event }) => event.qty));
        const { minQtyEach, tif } = order.terms;
        const met = (minQtyEach ? trade.event.qty : together) >= minimumOf(order);
        demand(met, "An order trades below its minimum", trade.event, order.terms);
        demand(tif !== "FOK" || together >= order.open, "A FOK order trades in part", trade.event, order.terms);
      }
    }
  }
};

export const haltsStopTrading: Claim = ({ setup, steps }) => {
  for (const { event, market } of steps.flatMap(({ trades }) => trades)) {
    const reopens =
      setup.venue === "BYX"
        ? event.kind === "opening" && market.resumed
        : ["halt", "ipo", "volatilityClosing"].includes(event.kind);
    demand(!market.halt || (reopens && market.halt.reason !== "level3"), "Shares trade during a halt", event);
  }
};

export const auctionOrdersKeepToAuctions: Claim = (played) => {
  for (const { event, market, buyer, seller } of tradesOf(played)) {
    const kinds = [buyer.terms.auction, seller.terms.auction];
    if (event.kind === "periodic") continue;
    demand(!kinds.includes("only"), "An Only order trades outside an auction", event);
    demand(!kinds.includes("eligible") || market.periodicUntil === null, "An Eligible order leaves its auction", event);
  }
};

export const hoursAreKept: Claim = (played) => {
  for (const { event, buyer, seller } of tradesOf(played)) {
    // An auction that ends at an instant comes before the orders that expire at it.
    const grace = event.kind === "continuous" ? 0 : 1;
    for (const order of [buyer, seller]) {
      const { from, until } = hoursOf(order);
      const inHours = from <= toTime(event.at) && toTime(event.at) < until + grace;
      demand(inHours && !order.awaitsStop, "An order trades outside its time", event, order.terms);
    }
  }
  for (const { after } of played.steps) {
    for (const order of after.orders) {
      const { tif, auction } = order.terms;
      const mayWait = order.awaitsStop || (auction && after.market.periodicUntil !== null);
      const immediate = (tif === "IOC" || tif === "FOK") && !mayWait;
      demand(
        !immediate && after.time < hoursOf(order).until,
        "An order outstays its time",
        after.state.at,
        order.terms,
      );
    }
  }
};

export const firmsDoNotMatchThemselves: Claim = (played) => {
  for (const { event, buyer, seller } of continuousTrades(played)) {
    demand(!preventsMatch(buyer, seller), "A firm trades with itself in spite of MTP", event);
  }
};

export const otherMarketsAreRespected: Claim = ({ steps }) => {
  for (const { trades, before, after } of steps)
    for (const { event, market, buyer, seller } of trades) {
      if (event.kind !== "continuous") continue;
      const { bid, ask } = market.away;
      const price = toPrice(event.price);
      const through = price < (bid ?? 0) || price > (ask ?? Infinity);
      // An ISO that posts can cross the market in the very step of the trade.
      const crossed = [before, after].some((moment) => isCrossed(nbboOf({ ...moment, market })));
      const excused = crossed || buyer.terms.iso || seller.terms.iso;
      demand(!through || Boolean(excused), "A trade goes through another market's quote", event, market.away);
      const restricted = market.shortSalesRestricted && seller.terms.side === "short";
      demand(!restricted || price > (bid ?? 0), "A restricted short sale trades at or below the bid", event);
    }
};

function hasOrderAhead({ id, buys, ranked }: Order, { orders }: Moment): boolean {
  const rivals = orders.filter((each) => each.id !== id && each.buys === buys && each.ranked !== null);
  return rivals.some((each) => (buys ? each.ranked! >= ranked! : each.ranked! <= ranked!));
}

/** The rule under which two resting orders whose prices meet are nonetheless kept apart. */
function keptApart(buy: Order, sell: Order, moment: Moment): boolean {
  const either = (test: (order: Order, other: Order) => unknown): boolean =>
    Boolean(test(buy, sell) || test(sell, buy));
  return (
    // 11.25(b)(1), and the reading "stop-and-rpi-orders".
    either(({ terms }) => terms.auction === "only" || terms.rpi) ||
    // 11.25(b)(2): an Eligible order waits for the auction's end, and meets another Eligible order only in an auction.
    either(({ terms }) => terms.auction && moment.market.periodicUntil !== null) ||
    Boolean(buy.terms.auction && sell.terms.auction && inRegularHours(moment.time)) ||
    // "continuous-minimum-quantity"
    either((order, other) => minimumOf(order) > other.open) ||
    // A minimum for each contra order is measured against a Reserve Order's display and its reserve separately.
    either((order, { open, shown }) => order.terms.minQtyEach && minimumOf(order) > Math.max(shown, open - shown)) ||
    // MTP bars the trade, and is not set off by a reserve that lies behind a display too small for such a minimum.
    (preventsMatch(buy, sell) &&
      either((order, { shown }) => order.terms.minQtyEach && shown > 0 && minimumOf(order) > shown)) ||
    // Of two orders with minimums, neither may jump the queue, though the order ahead would leave it too few shares.
    either((order, other) => order.terms.minQty && other.terms.minQty && hasOrderAhead(other, moment)) ||
    // "post-only-against-hidden-orders": 11.9(g)(1)(D) cancels only a displayed order that meets a displayed one.
    (either(({ terms }) => terms.postOnly) && either((order) => displayPriceOf(order, moment) !== order.ranked))
  );
}

export const nothingTradableRests: Claim = ({ steps }) => {
  for (const { after } of steps.filter((step) => !step.after.market.halt)) {
    const queued = new Set(after.state.orders.filter((order) => order.queued).map(({ id }) => id));
    const resting = after.orders.filter(({ id, ranked }) => !queued.has(id) && ranked !== null);
    for (const buy of resting.filter(({ buys }) => buys)) {
      for (const sell of resting.filter(({ buys, ranked }) => !buys && ranked! <= buy.ranked!)) {
        demand(
          keptApart(buy, sell, after),
          "Two orders that could trade are left resting",
          after.state,
          buy.id,
          sell.id,
        );
      }
    }
  }
};

export const nothingWaitsWithoutCause: Claim = ({ steps }) => {
  for (const { after } of steps.filter((step) => !step.after.market.halt)) {
    for (const order of after.orders) {
      const early = after.time < hoursOf(order).from;
      const listed = after.state.orders.find(({ id }) => id === order.id);
      agree(`Whether an order is queued`, `${after.state.at} ${order.id}`, listed?.queued, early || order.awaitsStop);
    }
  }
};

/** The assumptions "peg-pricing", "hidden-orders-rank-at-locking-price" and "continuous-short-sale-restriction". */
function hiddenPriceOf(order: Order, moment: Moment): number | null {
  const stated = statedPriceOf(order, moment);
  const { away, shortSalesRestricted } = moment.market;
  if (stated === null) return null;
  if (order.buys) return Math.min(stated, away.ask ?? stated);
  const { bid } = nbboOf(moment);
  const restricted = shortSalesRestricted && order.terms.side === "short" && bid !== null && stated <= bid;
  return restricted ? nextAbove(bid) : Math.max(stated, away.bid ?? stated);
}

export const pegsFollowTheQuote: Claim = ({ steps }) => {
  for (const { after } of steps) {
    for (const order of after.orders.filter(
      ({ terms, shown }) => terms.peg && shown === 0 && !terms.iso && !terms.rpi,
    )) {
      const { price, queued } = after.state.orders.find(({ id }) => id === order.id)!;
      const expected = (order.terms.auction === "only" ? statedPriceOf : hiddenPriceOf)(order, after);
      if (!queued) agree("The price of a peg", `${after.state.at} ${order.id}`, price, priceTextOrNull(expected));
    }
  }
};
