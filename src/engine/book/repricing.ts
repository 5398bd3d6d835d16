import type { Order } from "../market/order";
import type { Price } from "../market/price";
import { isSameQuote, type Quote } from "../market/quote";
import type { Book, BookSide } from "./book";
import { floats, repricingRule, trade } from "./entry";
import type { Quotes } from "./nbbo";
import { slidingRule } from "./post-only";
import { displayPriceFor, locksAway, rankedPriceFor, workingPrice } from "./ranking";
import { routeIfMarketable } from "./routing";

/** Moves resting orders as the market moves. */
export class Repricer {
  /** The market that the floating orders were last priced on. */
  private seen: Quotes | undefined = undefined;
  private checkedAway: Quote | undefined = undefined;

  constructor(private readonly book: Book) {}

  /** The circuit breaker has been switched, so short orders need a fresh look. */
  reconsiderAll(): void {
    const { book } = this;
    for (const order of book.inTimeOrder()) if (order.slot && floats(book, order)) book.floating.add(order);
    this.seen = undefined;
  }

  /** Says whether anything may have moved, since a move can change the NBBO again. */
  reprice(): boolean {
    const { book, seen } = this;
    const { away } = book.market;
    if (away !== this.checkedAway) this.floatCrossedOrders((this.checkedAway = away));
    if (book.floating.size === 0) {
      this.seen = undefined;
      return false;
    }
    const now = (this.seen = book.quotes.current);
    // Stryker disable next-line ConditionalExpression,LogicalOperator: equivalent; in the same market nothing would move
    if (now === seen || isSameMarket(now, seen)) return false;
    this.moveAll(now.pegQuote);
    return true;
  }

  private moveAll(pegQuote: Quote): void {
    const { book } = this;
    // Every stale price comes off the book before any order trades at its new one.
    const moved: [Order, Price][] = [];
    for (const order of book.floating) {
      const working = workingPrice(book, order, pegQuote);
      if (this.move(order, working) && working !== undefined) moved.push([order, working]);
      else if (!floats(book, order)) book.floating.delete(order);
    }
    for (const [order, working] of moved) this.arrive(order, working);
  }

  /** Another market's new quote may have come to orders that had no cause to move until now. */
  private floatCrossedOrders({ bid, ask }: Quote): void {
    const { bids, asks, floating } = this.book;
    const float = ({ continuous, eligible }: BookSide, price: Price | undefined): void => {
      if (price === undefined) return;
      for (const order of continuous.ordersReaching(price)) floating.add(order);
      for (const order of eligible.ordersReaching(price)) floating.add(order);
    };
    float(bids, ask);
    float(asks, bid);
  }

  /** Lifts an order whose prices have changed, and says whether it did. */
  private move(order: Order, working: Price | undefined): boolean {
    const { book } = this;
    let price: Price | undefined;
    let displayPrice: Price | undefined;
    if (working !== undefined) {
      // BYX 11.13(b)(4)(B), assumed: a Super Aggressive order goes to any market that locks it.
      if (order.terms.route === "superAggressive" && locksAway(book, order, working))
        routeIfMarketable(book, order, working);
      if (order.qty === 0) return false;
      displayPrice = displayPriceFor(book, order, working);
      price = rankedPriceFor(book, order, working, displayPrice);
    }
    if (price === order.price && displayPrice === order.displayPrice) return false;
    book.lift(order);
    order.price = price;
    order.displayPrice = displayPrice;
    return true;
  }

  /** A re-priced order meets the book as an incoming one, with a new time stamp. */
  private arrive(order: Order, working: Price): void {
    const { book } = this;
    book.stamp(order);
    book.journal.repriced(order, repricingRule(order));
    if (order.terms.postOnly) book.journal.applied(slidingRule(order), 4);
    trade(book, order, working, order.price!);
    book.place(order);
  }
}

function isSameMarket(now: Quotes, before: Quotes | undefined): boolean {
  return now.away === before?.away && isSameQuote(now.nbbo, before.nbbo) && isSameQuote(now.pegQuote, before.pegQuote);
}
