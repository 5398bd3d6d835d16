/** The one price determination: BYX 11.25(a)(5) and (d), and BZX 11.23(d)(2)(E) and (e)(2)(B). */
import { ANY_PRICE, contains, type Price, type PriceRange } from "../market/price";
import type { Pricing } from "../protocol/events";
import type { AuctionBook } from "./participant";
import { contendingLevels, pricesAround, type PriceLevel } from "./price-levels";

export interface PriceQuestion {
  readonly book: AuctionBook;
  readonly collar: PriceRange | undefined;
  readonly tieBreaker: Price;
  /** Tried too, although it may lie between two increments. */
  readonly midpoint?: Price;
}

export interface Determination {
  readonly price: Price;
  readonly matched: number;
  readonly decidedBy: NonNullable<Pricing["decidedBy"]>;
}

/** Undefined if nothing would trade. */
export function determinePrice(question: PriceQuestion): Determination | undefined {
  const levels = contendingLevels(question.book, pricesToTry(question)).filter(({ matched }) => matched > 0);
  const mostShares = least(levels, ({ matched }) => -matched);
  const leastImbalance = least(mostShares, ({ imbalance }) => imbalance);
  const closest = least(leastImbalance, ({ price }) => Math.abs(price - question.tieBreaker));
  const lowest = closest[0];
  if (!lowest) return undefined;
  return {
    price: lowest.price,
    matched: lowest.matched,
    decidedBy: explainDecision(mostShares, leastImbalance, closest),
  };
}

export function pricesToTry({ book, collar, tieBreaker, midpoint }: PriceQuestion): Set<Price> {
  const range = collar ?? ANY_PRICE;
  const points = new Set(collar ? [collar.lower, collar.upper, tieBreaker] : [tieBreaker]);
  for (const side of [book.buys, book.sells]) for (const { limit } of side) points.add(limit);
  const prices = pricesAround(points, range);
  return midpoint !== undefined && contains(range, midpoint) ? prices.add(midpoint) : prices;
}

function least(levels: PriceLevel[], measure: (level: PriceLevel) => number): PriceLevel[] {
  const best = levels.reduce((lowest, level) => Math.min(lowest, measure(level)), Infinity);
  return levels.filter((level) => measure(level) === best);
}

function explainDecision(...standing: PriceLevel[][]): Determination["decidedBy"] {
  const tests = ["volume", "imbalance", "tieBreaker"] as const;
  return tests[standing.findIndex((levels) => levels.length === 1)] ?? "lowerPrice";
}
