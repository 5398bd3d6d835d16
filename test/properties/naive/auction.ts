/** An auction done the slow way: allot the shares at every price, and keep the best. */
import type { Range } from "../harness/ledger";
import { DOLLAR, nextAbove, roundUp, sum } from "../harness/units";

/** Shares that stand together in a queue. */
export interface Interest {
  id: string;
  buys: boolean;
  shares: number;
  minimum: number;
  tradesAt(price: number): boolean;
}

export type Fills = [id: string, shares: number][];

export interface Outcome {
  price: number;
  volume: number;
  imbalance: number;
  buys: Fills;
  sells: Fills;
}

export function everyIncrement({ lower, upper }: Range): number[] {
  const prices: number[] = [];
  for (let price = roundUp(lower); price <= upper; price = nextAbove(price)) prices.push(price);
  return prices;
}

/** BYX 11.25(a)(3), whose tiers BZX is assumed to share. */
export function percentageRange(middle: number): Range {
  const percent = middle <= 25 * DOLLAR ? 10 : middle <= 50 * DOLLAR ? 5 : 3;
  return { lower: (middle * (100 - percent)) / 100, upper: (middle * (100 + percent)) / 100 };
}

/** Sorts by the first key, then the second, and so on, each from low to high. */
export function sortedBy<Item>(items: Item[], keys: (item: Item) => number[]): Item[] {
  const keyed = items.map((item) => ({ item, keys: keys(item) }));
  keyed.sort((a, b) => a.keys.map((key, place) => key - b.keys[place]!).find(Boolean) ?? 0);
  return keyed.map(({ item }) => item);
}

function allot(queue: Interest[], volume: number): Fills {
  return queue.map(({ id, shares }) => {
    const filled = Math.min(shares, volume);
    volume -= filled;
    return [id, filled];
  });
}

function outcomeAt(price: number, queue: Interest[]): Outcome {
  const sides = [true, false].map((buys) => queue.filter((each) => each.buys === buys && each.tradesAt(price)));
  const [toBuy, toSell] = sides.map((side) => sum(side.map(({ shares }) => shares))) as [number, number];
  const volume = Math.min(toBuy, toSell);
  const [buys, sells] = sides.map((side) => allot(side, volume)) as [Fills, Fills];
  const fills = [...buys, ...sells];
  const short = sides.flat().find(({ minimum }, place) => fills[place]![1] > 0 && fills[place]![1] < minimum);
  if (!short) return { price, volume, imbalance: Math.abs(toBuy - toSell), buys, sells };
  return outcomeAt(
    price,
    queue.filter((each) => each !== short),
  );
}

/** Most shares, then least imbalance, then nearest the tie breaker, then lowest. Null if nothing can trade. */
export function bestOutcome(queue: Interest[], prices: number[], tieBreaker: number): Outcome | null {
  let best: Outcome | null = null;
  if (queue.every(({ buys }) => buys) || queue.every(({ buys }) => !buys)) return null;
  for (const price of prices) {
    const outcome = outcomeAt(price, queue);
    const lead = !best
      ? outcome.volume
      : outcome.volume - best.volume ||
        best.imbalance - outcome.imbalance ||
        Math.abs(best.price - tieBreaker) - Math.abs(price - tieBreaker) ||
        best.price - price;
    if (lead > 0) best = outcome;
  }
  return best;
}

/** Drops empty fills and joins an order's consecutive ones, so that trades and allotments can be compared. */
export function joined(fills: Fills): Fills {
  const result: Fills = [];
  for (const [id, shares] of fills.filter(([, shares]) => shares > 0)) {
    if (result.at(-1)?.[0] === id) result.at(-1)![1] += shares;
    else result.push([id, shares]);
  }
  return result;
}
