/** An incoming order's path: trade, route, then rest or be cancelled. */
import type { Reason } from "../market/journal";
import { ROUND_LOT } from "../market/market";
import { isImmediate, isMarketOrder, type Order } from "../market/order";
import type { Price } from "../market/price";
import type { Book } from "./book";
import { explainDiscretionOnEntry } from "./discretion";
import { match } from "./matching";
import { explainPostOnlyEntry, slidingRule, workPostOnly } from "./post-only";
import {
  crossesAway,
  displayPriceFor,
  fullPrice,
  isRestrictedShort,
  locksAway,
  rankedPriceFor,
  reachOf,
  workingPrice,
} from "./ranking";
import { routeIfMarketable } from "./routing";

export const UNFILLED: Reason = { text: "It cannot trade now, and its terms do not let it rest." };

export function enter(book: Book, order: Order): void {
  const { terms } = order;
  book.stamp(order);
  order.queued = false;
  if (book.journal.explains) {
    explainDiscretionOnEntry(book, order);
    book.overlay.explainEntry?.(order);
  }
  // A Retail Price Improvement Order trades only with retail orders, which no exhibit describes.
  if (terms.rpi) return isImmediate(order) ? book.cancel(order, UNFILLED) : undefined;

  const working = workingPrice(book, order);
  if (working !== undefined) {
    const reach = order.iso ? fullPrice(book, order, working) : reachOf(book, order, working);
    if (terms.postOnly) explainPostOnlyEntry(book, order, working, reach);
    trade(book, order, working, reach);
    // Its own trades may have moved its price, and a Post Only order must not rest where it has not met the book.
    if (terms.postOnly && order.qty > 0 && workingPrice(book, order) !== working) return enter(book, order);
    if (terms.route) offerToDiscretion(book, order, working, reach);
    if (order.qty > 0) routeIfMarketable(book, order, working);
  }
  // An IOC auction order rests for long enough to learn whether it has an auction: BYX 11.25(b)(1)(A), (b)(2)(A).
  if (isMarketOrder(order) || (isImmediate(order) && !terms.auction)) book.cancel(order, UNFILLED);
  else if (order.qty > 0) rest(book, order);
}

export function trade(book: Book, order: Order, working: Price, reach: Price): void {
  if (!book.overlay.mayTrade(order)) return;
  if (order.terms.postOnly) workPostOnly(book, order, working, reach);
  else match(book, order, reach);
}

/** BYX 11.9(c)(10) sentence 7: a limit order that would otherwise leave is first taken by Discretionary Orders. */
function offerToDiscretion(book: Book, order: Order, working: Price, reach: Price): void {
  if (isMarketOrder(order) || !locksAway(book, order, working)) return;
  match(book, order, reach, { withinDiscretion: true, restingRemoves: () => "BYX 11.9(c)(10)" });
}

function rest(book: Book, order: Order): void {
  const { terms } = order;
  // Its own trades may have moved the NBBO.
  const working = workingPrice(book, order);
  if (working !== undefined) {
    const swept = order.iso && Math.min(terms.display, order.qty) >= ROUND_LOT;
    order.displayPrice = swept ? working : displayPriceFor(book, order, working);
    order.price = swept ? working : rankedPriceFor(book, order, working, order.displayPrice);
    if (terms.slide === "cancel" && order.displayPrice !== undefined && order.displayPrice !== working) {
      const text = "It would lock or cross another market's quote, and its User chose not to have it slid.";
      return book.cancel(order, { text, rule: repricingRule(order) });
    }
  }
  book.overlay.beforeResting(order);
  if (order.qty === 0) return;
  if (order.price !== undefined && isAwayFromLimit(order)) book.journal.repriced(order, repricingRule(order));
  book.place(order);
  if (floats(book, order)) book.floating.add(order);
}

function isAwayFromLimit({ price, displayPrice, limit }: Order): boolean {
  return price !== limit || (displayPrice ?? price) !== limit;
}

export function floats(book: Book, order: Order): boolean {
  return (
    order.terms.peg !== undefined ||
    isAwayFromLimit(order) ||
    crossesAway(book, order) ||
    isRestrictedShort(book, order)
  );
}

export function repricingRule(order: Order): string | undefined {
  const { postOnly, peg, auction } = order.terms;
  if (postOnly) return slidingRule(order);
  if (!peg || !auction) return undefined;
  return auction === "only" ? "BYX 11.25(b)(1)(C)" : "BYX 11.25(b)(2)(E)";
}
