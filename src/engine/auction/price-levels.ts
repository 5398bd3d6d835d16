import { contains, isOnIncrement, nextAbove, nextBelow, type Price, type PriceRange } from "../market/price";
import { allocate } from "./allocation";
import type { AuctionBook, Participant } from "./participant";

export interface PriceLevel {
  readonly price: Price;
  readonly buy: number;
  readonly sell: number;
  readonly matched: number;
  readonly imbalance: number;
}

/**
 * The increments at and beside each of `points`. Shares change only at a limit, and nearness to the tie breaker turns
 * only at the tie breaker, so no price between these can win, however wide the collar.
 */
export function pricesAround(points: Iterable<Price>, collar: PriceRange): Price[] {
  const prices = new Set<Price>();
  for (const point of points) {
    if (point === 0 || point === Infinity) continue;
    if (isOnIncrement(point)) prices.add(point);
    prices.add(nextBelow(point)).add(nextAbove(point));
  }
  return [...prices].filter((price) => contains(collar, price));
}

export function limitsIn({ buys, sells }: AuctionBook): Set<Price> {
  return new Set([...buys, ...sells].map(({ limit }) => limit));
}

/** The shares executable at each price, lowest price first. */
export function priceLevels(book: AuctionBook, prices: Price[]): PriceLevel[] {
  const rising = [...new Set(prices)].sort((one, other) => one - other);
  if ([...book.buys, ...book.sells].some(({ minimum }) => minimum > 0)) {
    return rising.map((price) => {
      const { buys, sells } = allocate(book, price);
      return level(price, buys.shares, sells.shares);
    });
  }
  const sell = runningTotals(book.sells, rising, 1);
  const buy = runningTotals(book.buys, rising.toReversed(), -1).reverse();
  return rising.map((price, index) => level(price, buy[index]!, sell[index]!));
}

function level(price: Price, buy: number, sell: number): PriceLevel {
  return { price, buy, sell, matched: Math.min(buy, sell), imbalance: Math.abs(buy - sell) };
}

/** Walks `prices` in the direction in which more of this side becomes executable. */
function runningTotals(side: readonly Participant[], prices: Price[], direction: 1 | -1): number[] {
  const waiting = side.toSorted((one, other) => (other.limit - one.limit) * direction || 0);
  let total = 0;
  return prices.map((price) => {
    while (waiting.length > 0 && (price - waiting.at(-1)!.limit) * direction >= 0) total += waiting.pop()!.qty;
    return total;
  });
}
