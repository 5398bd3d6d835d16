import type { Price } from "./price";

export interface Quote {
  readonly bid: Price | undefined;
  readonly ask: Price | undefined;
}

export interface TwoSidedQuote extends Quote {
  readonly bid: Price;
  readonly ask: Price;
}

export function isTwoSided(quote: Quote): quote is TwoSidedQuote {
  return quote.bid !== undefined && quote.ask !== undefined;
}

export function isCrossed(quote: Quote): boolean {
  return isTwoSided(quote) && quote.bid > quote.ask;
}

export function isLocked(quote: Quote): boolean {
  return isTwoSided(quote) && quote.bid === quote.ask;
}

/** A one-sided or crossed quote has none. */
export function midpoint(quote: Quote): Price | undefined {
  return isTwoSided(quote) && !isCrossed(quote) ? (quote.bid + quote.ask) / 2 : undefined;
}

export function isSameQuote(one: Quote, other: Quote): boolean {
  return one.bid === other.bid && one.ask === other.ask;
}
