/** BYX Rule 11.25, from its text and the readings in features/findings.yaml. */
import type { SetupCommand } from "../../../src/engine/protocol/commands";
import { type Order, type Range, minimumOf } from "../harness/ledger";
import type { Moment } from "../harness/play";
import { DOLLAR } from "../harness/units";
import { type Interest, type Outcome, bestOutcome, everyIncrement, percentageRange, sortedBy } from "./auction";
import { midpointOf, nbboOf, statedPriceOf } from "./quotes";

/** (a)(9) */
export function tieBreakerOf(setup: SetupCommand, moment: Moment): number {
  const nbbo = nbboOf(moment);
  const midpoint = midpointOf(nbbo);
  if (midpoint === null) return moment.market.lastSale;
  const tier = midpoint <= 25 * DOLLAR ? 5 : midpoint <= 50 * DOLLAR ? 2.5 : 1.5;
  const percent = Number(setup.parameters?.maximumPercentage ?? tier);
  const valid = [nbbo.bid!, nbbo.ask!].every((quote) => Math.abs(midpoint - quote) * 100 < quote * percent);
  return valid ? midpoint : moment.market.lastSale;
}

/** (a)(1), (a)(3) */
export function collarOf(setup: SetupCommand, moment: Moment): Range | null {
  const range = percentageRange(tieBreakerOf(setup, moment));
  const { bid, ask } = nbboOf(moment);
  const { bands } = moment.market;
  const lower = Math.max(range.lower, bid ?? 0, bands?.lower ?? 0);
  const upper = Math.min(range.upper, ask ?? Infinity, bands?.upper ?? Infinity);
  return lower <= upper ? { lower, upper } : null;
}

/** An auction order counts at its limit or its pegged price, and any other where it is ranked: (b)(1)(C), (b)(2)(D), (E). */
const auctionPriceOf = (order: Order, moment: Moment): number | null =>
  order.terms.auction ? statedPriceOf(order, moment) : order.ranked;

/** Among non-displayed shares at one price. */
function rankOf({ terms, shown }: Order): number {
  if (shown > 0) return 4;
  return terms.peg === "midpoint" ? 3 : terms.peg ? 2 : 1;
}

/** (e): the three tiers, in order. */
function queueOf(moment: Moment): (Interest & { order: Order })[] {
  const { bid } = nbboOf(moment);
  const waiting = new Set(moment.state.orders.filter(({ queued }) => queued).map(({ id }) => id));
  const present = moment.orders
    .filter(({ id, terms }) => !waiting.has(id) && !terms.minQtyEach && !terms.rpi) // (b)(3)
    .map((order) => ({ order, price: auctionPriceOf(order, moment)! }))
    .filter(({ price }) => price !== null);
  const parts = present.flatMap(({ order, price }) => {
    const { id, buys, terms, open, shown, stamp } = order;
    const restricted = terms.side === "short" && moment.market.shortSalesRestricted && bid !== null; // .03
    const tradesAt = (at: number): boolean => (buys ? at <= price : at >= price && !(restricted && at <= bid));
    const part = { id, buys, order, minimum: minimumOf(order), tradesAt };
    const best = buys ? -price : price;
    if (terms.auction) return [{ ...part, shares: open, place: [2, -open, 0, stamp] }];
    return [
      { ...part, shares: shown, place: [1, best, 0, stamp] },
      { ...part, shares: open - shown, place: [3, best, rankOf(order), stamp] },
    ];
  });
  return sortedBy(parts, ({ place }) => place).filter(({ shares }) => shares > 0);
}

function auctionOf(queue: Interest[], setup: SetupCommand, moment: Moment): Outcome | null {
  const collar = collarOf(setup, moment);
  if (!collar) return null;
  const prices = everyIncrement(collar);
  const midpoint = midpointOf(nbboOf(moment));
  if (midpoint !== null && midpoint >= collar.lower && midpoint <= collar.upper) prices.push(midpoint);
  return bestOutcome(queue, prices, tieBreakerOf(setup, moment));
}

/** Whether these two auction orders could trade with each other in the collar, were it not for their minimums. */
export function overlapInCollar(pair: Order[], setup: SetupCommand, moment: Moment): boolean {
  const queue = queueOf(moment).filter(({ order }) => pair.includes(order));
  return (
    auctionOf(
      queue.map((each) => ({ ...each, minimum: 0 })),
      setup,
      moment,
    ) !== null
  );
}

/** (b): whether an auction order is marketable at the Book Price. */
export function isMarketable({ id }: Order, setup: SetupCommand, moment: Moment): boolean {
  const price = bookOutcome(setup, moment)?.price;
  return price !== undefined && queueOf(moment).some((each) => each.id === id && each.tradesAt(price));
}

/** (a)(5): the auction orders alone. */
export function bookOutcome(setup: SetupCommand, moment: Moment): Outcome | null {
  const queue = queueOf(moment).filter(({ order }) => order.terms.auction);
  return auctionOf(queue, setup, moment);
}

/** (d), (e): both books. */
export const finalOutcome = (setup: SetupCommand, moment: Moment): Outcome | null =>
  auctionOf(queueOf(moment), setup, moment);
