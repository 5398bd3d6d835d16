/** Trades between resting orders, which a new price, a smaller minimum or an auction's end has made possible. */
import { foremost } from "../market/ladder";
import { byTime, type Order } from "../market/order";
import type { Price } from "../market/price";
import type { Book, BookSide } from "./book";
import { match } from "./matching";
import { reachOf } from "./ranking";

/** Says whether any order changed. */
export function uncross(book: Book): boolean {
  const bid = bestPrice(book, book.bids);
  const ask = bestPrice(book, book.asks);
  if (bid === undefined || ask === undefined) return false;
  if (bid >= ask && laterOrdersTake(book, bid, ask)) return true;
  const { bids, asks } = book;
  return (bids.discretion.reaches(ask) || asks.discretion.reaches(bid)) && discretionaryOrdersTake(book, bid, ask);
}

function bestPrice(book: Book, { continuous, eligible }: BookSide): Price | undefined {
  const withEligible = eligible.first && book.overlay.mayTrade(eligible.first.order);
  return (withEligible ? foremost(continuous.first, eligible.first) : continuous.first)?.queue.price;
}

/** Of any two orders that meet, the later is the incoming one. A Post Only order has already declined to be. */
function laterOrdersTake(book: Book, bid: Price, ask: Price): boolean {
  const { bids, asks } = book;
  const crossing = [
    ...[bids.continuous, bids.eligible].flatMap((ladder) => ladder.ordersReaching(ask)),
    ...[asks.continuous, asks.eligible].flatMap((ladder) => ladder.ordersReaching(bid)),
  ];
  return takeInTimeOrder(book, crossing, (order) => {
    match(book, order, order.price!, { only: (resting) => resting.stamp < order.stamp });
  });
}

/** BYX 11.9(c)(10) sentence 7: an order that posts within the discretionary range is then removed. */
function discretionaryOrdersTake(book: Book, bid: Price, ask: Price): boolean {
  const willing = [...book.bids.discretion.ordersReaching(ask), ...book.asks.discretion.ordersReaching(bid)];
  return takeInTimeOrder(book, willing, (order) => match(book, order, reachOf(book, order)));
}

function takeInTimeOrder(book: Book, orders: Order[], take: (order: Order) => void): boolean {
  const before = book.reductions;
  for (const order of orders.sort(byTime)) {
    if (order.qty > 0 && !order.terms.postOnly && book.overlay.mayTrade(order)) take(order);
  }
  return book.reductions > before;
}
