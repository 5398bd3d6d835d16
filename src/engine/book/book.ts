import type { Clock } from "../market/clock";
import type { Journal, Reason } from "../market/journal";
import { Ladder, Rank } from "../market/ladder";
import { ROUND_LOT, type Market } from "../market/market";
import { OpenOrders } from "../market/open-orders";
import { byTime, isReserveOrder, reaches, type Order } from "../market/order";
import type { Price } from "../market/price";
import type { Quote } from "../market/quote";
import type { Settings } from "../market/settings";
import { QuoteKeeper } from "./nbbo";
import { NO_OVERLAY, type Overlay } from "./overlay";

/** An order is ranked on just one of the first three ladders. */
export class BookSide {
  readonly continuous: Ladder;
  readonly eligible: Ladder;
  readonly auctionOnly: Ladder;
  /** Discretionary Orders again, by their discretionary price. */
  readonly discretion: Ladder;

  constructor(readonly isBuy: boolean) {
    this.continuous = new Ladder(isBuy);
    this.eligible = new Ladder(isBuy);
    this.auctionOnly = new Ladder(isBuy);
    this.discretion = new Ladder(isBuy);
  }
}

/** One symbol's open orders. It keeps them in order; the rules that move them are in the files around it. */
export class Book {
  readonly orders = new OpenOrders();
  readonly bids = new BookSide(true);
  readonly asks = new BookSide(false);
  /** Resting orders that a change in the market may move. */
  readonly floating = new Set<Order>();
  /** Stop Orders still waiting for their price, and those that it has just woken. */
  readonly stops = new Set<Order>();
  readonly elected: Order[] = [];
  readonly quotes: QuoteKeeper;
  overlay: Overlay = NO_OVERLAY;
  /** Counts every fill, cancellation and routing, so that a caller can tell whether it did anything. */
  reductions = 0;
  private stamps = 0;

  constructor(
    readonly settings: Settings,
    readonly clock: Clock,
    readonly market: Market,
    readonly journal: Journal,
  ) {
    this.quotes = new QuoteKeeper(market, this.bids.continuous, this.asks.continuous);
  }

  contra(order: Order): BookSide {
    return order.isBuy ? this.asks : this.bids;
  }

  /** The other markets' quote that this order could lock or cross. */
  awayContra(order: Order): Price | undefined {
    return order.isBuy ? this.market.away.ask : this.market.away.bid;
  }

  inTimeOrder(): Order[] {
    return this.orders.all().sort(byTime);
  }

  stamp(order: Order): void {
    order.stamp = ++this.stamps;
    if (!order.queued) order.seniority = order.stamp;
  }

  /** Puts an order at the back of the queue for its ranked price. */
  place(order: Order): void {
    const { terms, price } = order;
    if (price === undefined) return;
    const side = order.isBuy ? this.bids : this.asks;
    const ladder = terms.auction ? (terms.auction === "only" ? side.auctionOnly : side.eligible) : side.continuous;
    order.shown = Math.min(terms.display, order.qty);
    ladder.add(order, price, rankOf(order));
    this.quotes.noteChange(order);
    if (isReserveOrder(order)) ladder.add(order, price, Rank.Reserve);
    if (terms.discretion !== undefined) side.discretion.add(order, terms.discretion, Rank.NonDisplayed);
  }

  lift(order: Order): void {
    for (let slot = order.slot; slot; slot = slot.sibling) slot.queue.ladder.remove(slot);
    order.slot = undefined;
    this.quotes.noteChange(order);
  }

  /** Takes an order off the book, still open, with no price of the System's making. */
  withdraw(order: Order): void {
    this.lift(order);
    if (this.floating.size > 0) this.floating.delete(order);
    order.price = order.displayPrice = undefined;
    order.shown = 0;
  }

  /** Displayed shares trade first. */
  fill(order: Order, qty: number): void {
    order.shown = Math.max(order.shown - qty, 0);
    this.reduce(order, qty);
  }

  /** A Reserve Order whose displayed shares are gone shows more, with a new time stamp. */
  refill(order: Order): void {
    if (order.shown > 0 || !order.slot || !isReserveOrder(order)) return;
    this.lift(order);
    this.stamp(order);
    this.place(order);
  }

  cancel(order: Order, reason: Reason, qty: number = order.qty): void {
    if (qty === 0) return;
    this.reduce(order, qty);
    this.journal.cancelled(order.id, qty, reason);
  }

  /** Keeps the order's place, unless nothing is left of it. */
  reduce(order: Order, qty: number): void {
    this.reductions++;
    order.qty -= qty;
    order.shown = Math.min(order.shown, order.qty);
    if (order.qty > 0) return this.quotes.noteChange(order);
    this.withdraw(order);
    if (order.queued) this.stops.delete(order);
    this.orders.delete(order);
  }

  /** Only a round lot sets the last sale. */
  recordTrade(price: Price, qty: number): void {
    if (qty >= ROUND_LOT) this.recordLastSale(price);
  }

  recordLastSale(price: Price): void {
    this.market.lastSale = price;
    if (this.stops.size === 0) return;
    for (const order of this.stops) {
      if (!reaches(order, price, order.terms.stop!)) continue;
      this.stops.delete(order);
      this.elected.push(order);
    }
  }

  nbbo(): Quote {
    return this.quotes.current.nbbo;
  }

  /** The NBBO that pegs follow. */
  pegQuote(): Quote {
    return this.quotes.current.pegQuote;
  }
}

function rankOf({ shown, terms }: Order): Rank {
  if (shown > 0) return Rank.Displayed;
  if (!terms.peg) return Rank.NonDisplayed;
  return terms.peg === "midpoint" ? Rank.MidpointPegged : Rank.Pegged;
}
