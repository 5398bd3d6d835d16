import { contains, isOnIncrement, nextAbove, nextBelow, type Price, type PriceRange } from "../market/price";
import { allocate } from "./allocation";
import { hasMinimums, isExecutableAt, type AuctionBook, type Participant } from "./participant";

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
export function pricesAround(points: Iterable<Price>, collar: PriceRange): Set<Price> {
  const prices = new Set<Price>();
  const consider = (price: Price): unknown => contains(collar, price) && prices.add(price);
  for (const point of points) {
    if (!contains(collar, point)) continue;
    if (isOnIncrement(point)) consider(point);
    consider(nextBelow(point));
    consider(nextAbove(point));
  }
  return prices;
}

/**
 * The shares executable at each price that may match the most, lowest price first. Minimums cost a pass over the orders
 * for each price and can only take shares away, so a price that is beaten even without them is not tried with them.
 */
export function contendingLevels(book: AuctionBook, prices: Set<Price>): PriceLevel[] {
  const levels = ignoringMinimums(book, prices);
  if (!hasMinimums(book)) return levels;
  const contenders: PriceLevel[] = [];
  let most = 0;
  // Stryker disable next-line all: equivalent; shares matched have one peak, so the order decides only how soon to stop
  const mostFirst = levels.sort((one, other) => other.matched - one.matched);
  for (const atBest of mostFirst) {
    // Stryker disable next-line ConditionalExpression: equivalent; it only skips prices that would lose
    if (atBest.matched < most) break;
    const contender = meetingMinimums(book, atBest.price);
    // Stryker disable next-line MethodExpression: equivalent; a lower figure only tries more prices
    most = Math.max(most, contender.matched);
    contenders.push(contender);
  }
  return contenders.sort((one, other) => one.price - other.price);
}

/** Every price, for the ladder that a reader sees. */
export function explainLevels(book: AuctionBook, prices: Set<Price>): PriceLevel[] {
  const levels = ignoringMinimums(book, prices);
  return hasMinimums(book) ? levels.map(({ price }) => meetingMinimums(book, price)) : levels;
}

function meetingMinimums(book: AuctionBook, price: Price): PriceLevel {
  const { buys, sells } = allocate(book, price);
  return level(price, buys.shares, sells.shares);
}

function ignoringMinimums(book: AuctionBook, prices: Set<Price>): PriceLevel[] {
  const rising = [...prices].sort((one, other) => one - other);
  const buy = executableShares(book.buys, rising.toReversed()).reverse();
  const sell = executableShares(book.sells, rising);
  return rising.map((price, index) => level(price, buy[index]!, sell[index]!));
}

function level(price: Price, buy: number, sell: number): PriceLevel {
  return { price, buy, sell, matched: Math.min(buy, sell), imbalance: Math.abs(buy - sell) };
}

/** `prices` run in the direction in which more of this side becomes executable. */
function executableShares(side: readonly Participant[], prices: Price[]): number[] {
  const joining = prices.map(() => 0);
  for (const participant of side) {
    let low = 0;
    let high = prices.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isExecutableAt(participant, prices[middle]!)) high = middle;
      else low = middle + 1;
    }
    if (low < prices.length) joining[low]! += participant.qty;
  }
  let total = 0;
  return joining.map((shares) => (total += shares));
}
