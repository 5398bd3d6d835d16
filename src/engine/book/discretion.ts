/** BYX 11.9(c)(10): Discretionary Orders. A Post Only order's meeting with one is in post-only.ts. */
import type { Reason } from "../market/journal";
import { byTime, reaches, type Order } from "../market/order";
import type { Price } from "../market/price";
import type { Book } from "./book";
import { reachOf } from "./ranking";

/** BYX 11.9(c)(10) sentences 1 and 2 */
export function faultInDiscretion(order: Order): Reason | undefined {
  const { discretion } = order.terms;
  if (discretion === undefined || (order.limit !== undefined && reaches(order, discretion, order.limit))) return;
  const text = "A Discretionary Order needs a limit, and a discretionary price that is at least as aggressive.";
  return { text, rule: "BYX 11.9(c)(10)" };
}

/**
 * Sentences 4 and 6: the resting orders that an IOC or FOK order finds only in their discretionary range. They trade
 * at its price, which is the least discretion that will do.
 */
export function discretionaryOrdersAt(book: Book, incoming: Order, price: Price): Order[] {
  const available = (resting: Order): boolean =>
    !reaches(resting, resting.price!, price) &&
    reaches(resting, reachOf(book, resting), price) &&
    book.overlay.mayTrade(resting) &&
    (!resting.terms.auction || book.overlay.mayTradeWithEligible(incoming));
  return book.contra(incoming).discretion.ordersReaching(price).filter(available).sort(byTime);
}

export function explainDiscretionOnEntry(book: Book, order: Order): void {
  const { journal } = book;
  if (order.terms.discretion !== undefined) {
    journal.applied("BYX 11.9(c)(10)", 1);
    journal.applied("BYX 11.9(c)(10)", 2);
  }
  if (book.contra(order).discretion.first) journal.applied("BYX 11.9(c)(10)", 3);
}

export function explainDiscretionaryTrade({ journal }: Book, taker: Order, resting: Order, reversed: boolean): void {
  if (resting.terms.discretion !== undefined) {
    journal.applied("BYX 11.9(c)(10)", 4);
    if (!taker.terms.postOnly) journal.applied("BYX 11.9(c)(10)", reversed ? 7 : 6);
  }
  if (taker.terms.discretion !== undefined) {
    journal.applied("BYX 11.9(c)(10)", 4);
    if (taker.stamp < resting.stamp) journal.applied("BYX 11.9(c)(10)", 7);
  }
}
