import Big from "big.js";

/** A whole number of millionths of a dollar: fine enough for a tenth of any midpoint, and never a binary fraction. */
export type Price = number;

export const DOLLAR: Price = 1_000_000;
export const CENT: Price = 10_000;
export const LOWEST_PRICE: Price = 100;

export interface PriceRange {
  lower: Price;
  upper: Price;
}

/** Decimal arithmetic is slow, and a day's prices repeat. The bound keeps a long replay's memory flat. */
function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  const learn = (key: Key): Value => {
    // Stryker disable next-line all: equivalent; forgetting changes no result
    if (known.size > 100_000) known.clear();
    return known.set(key, compute(key)).get(key)!;
  };
  let lastKey: Key | undefined;
  let lastValue: Value;
  return (key) => {
    // Stryker disable next-line ConditionalExpression: equivalent; it only saves a look-up
    if (key !== lastKey) lastValue = known.get((lastKey = key)) ?? learn(key);
    return lastValue;
  };
}

const DECIMAL = /^-?\d{1,12}(\.\d{1,6}0{0,12})?$/;

/** NaN for what is not a decimal of at most six places. */
export const parsePrice = remembered((decimal: string | number): Price =>
  DECIMAL.test(String(decimal)) ? Big(decimal).times(DOLLAR).toNumber() : NaN,
);

export const formatPrice = remembered((price: Price): string =>
  Big(price)
    .div(DOLLAR)
    .toFixed(6)
    .replace(/0{1,4}$/, ""),
);

export function optionalPrice(decimal: string | number | null | undefined): Price | undefined {
  return decimal === undefined || decimal === null ? undefined : parsePrice(decimal);
}

export function formatOptional(price: Price | undefined): string | null {
  return price === undefined ? null : formatPrice(price);
}

export function formatRange(range: PriceRange | undefined): { lower: string; upper: string } | null {
  return range ? { lower: formatPrice(range.lower), upper: formatPrice(range.upper) } : null;
}

/** A percentage of a price or a size, to a whole number either way. */
export class Percentage {
  readonly of: (amount: number) => number;
  readonly roundedUpOf: (amount: number) => number;

  constructor(percent: string | number) {
    const fraction = Big(percent).div(100);
    this.of = remembered((amount) => fraction.times(amount).round(0, Big.roundDown).toNumber());
    this.roundedUpOf = remembered((amount) => fraction.times(amount).round(0, Big.roundUp).toNumber());
  }
}

/** The minimum price variation. */
export function increment(price: Price): Price {
  return price < DOLLAR ? LOWEST_PRICE : CENT;
}

export function isOnIncrement(price: Price): boolean {
  return price % increment(price) === 0;
}

export function roundDown(price: Price): Price {
  return price - (price % increment(price));
}

export function roundUp(price: Price): Price {
  return nextAbove(price - 1);
}

/** Half an increment goes up. */
export function roundToNearest(price: Price, step: Price = increment(price)): Price {
  const raised = price + step / 2;
  return raised - (raised % step);
}

export function nextAbove(price: Price): Price {
  return roundDown(price) + increment(price);
}

export function nextBelow(price: Price): Price {
  return roundDown(price - 1);
}

export function contains(range: PriceRange, price: Price): boolean {
  return range.lower <= price && price <= range.upper;
}

export function overlap(one: PriceRange, other: PriceRange, third: PriceRange): PriceRange | undefined {
  const lower = Math.max(one.lower, other.lower, third.lower);
  const upper = Math.min(one.upper, other.upper, third.upper);
  return lower <= upper ? { lower, upper } : undefined;
}

export const ANY_PRICE: PriceRange = { lower: LOWEST_PRICE, upper: Infinity };
