/** The prices at which an order works, ranks and shows. Assumed throughout: the exhibits only refer to these rules. */
import { ROUND_LOT } from "../market/market";
import { anyPrice, lessAggressive, moreAggressive, reaches, type Order } from "../market/order";
import { LOWEST_PRICE, nextAbove, nextBelow, roundDown, roundUp, type Price } from "../market/price";
import { isCrossed, isLocked, midpoint, type Quote } from "../market/quote";
import type { Book } from "./book";

/** The limit, or the pegged price capped by it. Undefined for a peg with nothing to follow. */
export function ownPrice(order: Order, nbbo: Quote): Price | undefined {
  const limit = order.limit ?? anyPrice(order);
  if (!order.terms.peg) return limit;
  const pegged = peggedPrice(order, nbbo);
  return pegged === undefined ? undefined : lessAggressive(order, pegged, limit);
}

/** BYX 11.9(c)(8) and (9) */
function peggedPrice({ isBuy, terms }: Order, nbbo: Quote): Price | undefined {
  if (terms.peg === "midpoint") return terms.noLocked && isLocked(nbbo) ? undefined : midpoint(nbbo);
  const followed = (terms.peg === "primary") === isBuy ? nbbo.bid : nbbo.ask;
  if (followed === undefined) return undefined;
  return Math.max(isBuy ? roundDown(followed + terms.offset) : roundUp(followed - terms.offset), LOWEST_PRICE);
}

export function isRestrictedShort(book: Book, order: Order): boolean {
  return book.market.shortSalesRestricted && order.side === "short";
}

/** Under the circuit breaker a short order is held one increment above the NBB. */
function permitted(book: Book, order: Order, price: Price): Price {
  if (!isRestrictedShort(book, order) || order.terms.auction === "only") return price;
  const { bid } = book.nbbo();
  return bid !== undefined && price <= bid ? nextAbove(bid) : price;
}

export function workingPrice(book: Book, order: Order, pegQuote?: Quote): Price | undefined {
  const price = order.terms.peg ? ownPrice(order, pegQuote ?? book.pegQuote()) : (order.limit ?? anyPrice(order));
  return price === undefined ? undefined : permitted(book, order, price);
}

/** The furthest that the User will go. */
export function fullPrice(book: Book, order: Order, working: Price): Price {
  const { discretion } = order.terms;
  return discretion === undefined ? working : moreAggressive(order, working, permitted(book, order, discretion));
}

/** The furthest that an order may trade here: never through another market's quote, unless the market is crossed. */
export function reachOf(book: Book, order: Order, working: Price = order.price!): Price {
  const price = fullPrice(book, order, working);
  const away = book.awayContra(order);
  return away === undefined || reaches(order, away, price) || isCrossed(book.nbbo()) ? price : away;
}

export function locksAway(book: Book, order: Order, price: Price): boolean {
  const away = book.awayContra(order);
  return away !== undefined && reaches(order, price, away);
}

export function crossesAway(book: Book, order: Order): boolean {
  const away = book.awayContra(order);
  return away !== undefined && !reaches(order, away, order.price!);
}

/** BYX 11.9(g): one increment short of the locking price. */
function slidPrice(order: Order, locking: Price): Price {
  return order.isBuy ? Math.max(nextBelow(locking), LOWEST_PRICE) : nextAbove(locking);
}

export function displayPriceFor(book: Book, order: Order, working: Price): Price | undefined {
  if (order.terms.display === 0) return undefined;
  if (!locksAway(book, order, working)) return working;
  const away = book.awayContra(order)!;
  const slid = slidPrice(order, away);
  const standing = order.displayPrice;
  // A quote on display stands its ground when another market comes to it. An odd lot gives way once crossed.
  if (standing === undefined || (order.shown < ROUND_LOT && !reaches(order, away, standing))) return slid;
  return moreAggressive(order, slid, lessAggressive(order, standing, working));
}

/** Price Adjust ranks an order where it shows; every other order ranks no further than the locking price. */
export function rankedPriceFor(book: Book, order: Order, working: Price, displayPrice: Price | undefined): Price {
  if (order.terms.auction === "only" || !locksAway(book, order, working)) return working;
  const locking = book.awayContra(order)!;
  if (displayPrice === undefined) return locking;
  return order.terms.slide === "adjust" ? displayPrice : moreAggressive(order, locking, displayPrice);
}
