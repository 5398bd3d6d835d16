import { isExecutableAt, type AuctionBook } from "../../auction/participant";
import type { Determination } from "../../auction/price-determination";
import type { Book } from "../../book/book";
import { hasMtp, mustNotMatch } from "../../book/match-trade-prevention";
import { Turn, type Timer } from "../../market/clock";
import type { Reason } from "../../market/journal";
import { foremost } from "../../market/ladder";
import { reaches, type Order } from "../../market/order";
import { formatPrice, type Price } from "../../market/price";
import { isCrossed, isLocked } from "../../market/quote";
import { Session } from "../../market/sessions";
import { formatTime, MILLISECOND, type Time } from "../../market/time";
import { cross } from "../../venue/cross";
import { Messages } from "./messages";
import { AUCTION_ORDERS, auctionLimit, explainParticipation, NON_DISPLAYED } from "./participation";
import { periodicAuctionBookPrice, periodicAuctionPrice } from "./prices";

const PERIODIC_AUCTION_PERIOD = 100 * MILLISECOND;

/** BYX 11.25(a)(4): one symbol's Periodic Auctions, from start to end. */
export class PeriodicAuction {
  /** How many of the coming attempts to process an auction will fail. */
  failingAttempts = 0;
  private end: Timer | undefined = undefined;
  private readonly messages: Messages;
  /** The Book Price, kept until something changes. */
  private known: { bookPrice: Determination | undefined } | undefined = undefined;
  /** An IOC order that has just arrived. */
  private offered: Order | undefined = undefined;
  private afterAuction: (() => void)[] = [];
  private wasCrossed = false;

  constructor(private readonly book: Book) {
    this.messages = new Messages(book, () => this.bookPrice());
  }

  get inProgress(): boolean {
    return this.end !== undefined;
  }

  get until(): Time | undefined {
    return this.end?.time;
  }

  bookPrice(): Determination | undefined {
    return (this.known ??= { bookPrice: periodicAuctionBookPrice(this.book) }).bookPrice;
  }

  /** Called after anything that could start an auction or change its price. */
  review(): void {
    this.known = undefined;
    if (this.book.journal.explains) this.explainReview();
    if (!this.inProgress && this.canStart()) this.start();
    if (this.offered) this.keepOrCancel(this.offered);
  }

  offerImmediateOrder(order: Order): void {
    this.offered = order;
  }

  /** BYX 11.25(b) sentence 2 */
  isLockedIn(order: Order): boolean {
    if (!order.terms.lockIn || !this.inProgress || order.price === undefined) return false;
    const bookPrice = this.bookPrice();
    return bookPrice !== undefined && reaches(order, auctionLimit(this.book, order), bookPrice.price);
  }

  /** The action is dropped if the auction leaves nothing of the order. */
  whenOver(order: Order, action: () => void): void {
    this.afterAuction.push(() => order.qty > 0 && action());
  }

  cancelWhenOver(order: Order, reason: Reason): void {
    this.whenOver(order, () => this.book.cancel(order, reason));
  }

  /** BYX 11.25.01 */
  cancelForHalt(): void {
    if (!this.inProgress) return;
    this.book.journal.applied("BYX 11.25.01", 2);
    this.cancel({ text: "Trading has been halted.", rule: "BYX 11.25.01" });
  }

  /** BYX 11.25(c). A halt empties the book (BYX 11.25.01), and a Crossed Market leaves no collar (BYX 11.25.02). */
  private canStart(): boolean {
    const { bids, asks, market } = this.book;
    const bid = foremost(bids.eligible.first, bids.auctionOnly.first);
    const ask = foremost(asks.eligible.first, asks.auctionOnly.first);
    if (!bid || !ask || !market.inRegularHours) return false;
    if (this.book.journal.explains) explainParticipation(this.book, [bid.order, ask.order]);
    const limitsMayMeet = bid.queue.price >= ask.queue.price || market.shortSalesRestricted;
    return limitsMayMeet && this.bookPrice() !== undefined;
  }

  /** BYX 11.25(a)(8) */
  private start(): void {
    const { clock, journal } = this.book;
    const until = Math.min(clock.now + PERIODIC_AUCTION_PERIOD, Session.AfterHours);
    journal.applied("BYX 11.25(a)(8)", 1);
    if (until === Session.AfterHours) journal.applied("BYX 11.25(a)(8)", 2);
    journal.emit({ type: "auctionStarted", kind: "periodic", until: formatTime(until) }, "BYX 11.25(c)");
    this.end = clock.schedule(until, Turn.AuctionEnd, () => this.conclude());
    this.messages.begin(until);
  }

  /** BYX 11.25(b)(1)(A), BYX 11.25(b)(2)(A): an IOC order stays only for an auction in which it is marketable. */
  private keepOrCancel(order: Order): void {
    const rule = order.terms.auction === "only" ? "BYX 11.25(b)(1)(A)" : "BYX 11.25(b)(2)(A)";
    const reason = { text: "It is IOC, and has no auction to wait for.", rule };
    this.offered = undefined;
    if (this.isLockedIn(order)) return this.cancelWhenOver(order, reason);
    this.book.cancel(order, reason);
    this.known = undefined;
  }

  private conclude(): void {
    const obstacle = this.crossedMarket() ?? this.processingFailure();
    if (obstacle) return this.cancel(obstacle);
    const result = periodicAuctionPrice(this.book);
    if (!result)
      return this.cancel({ text: "No shares can trade inside the Collar Price Range.", rule: "BYX 11.25(d)" });

    const { price, matched } = result;
    const { journal } = this.book;
    journal.emit(
      { type: "auctionExecuted", kind: "periodic", price: formatPrice(price), qty: matched },
      "BYX 11.25(d)",
    );
    const pairs = cross(this.book, result.book, price, "periodic", "BYX 11.25(e)");
    if (journal.explains) this.explainExecution(result.book, price, pairs);
    this.finish();
  }

  /** BYX 11.25.02 */
  private crossedMarket(): Reason | undefined {
    return isCrossed(this.book.nbbo()) ? { text: "The market is crossed.", rule: "BYX 11.25.02" } : undefined;
  }

  /** BYX 11.25(f) */
  private processingFailure(): Reason | undefined {
    const { auctionAttempts } = this.book.settings;
    const failed = Math.min(this.failingAttempts, auctionAttempts);
    this.failingAttempts -= failed;
    if (failed > 0) this.book.journal.applied("BYX 11.25(f)");
    if (failed < auctionAttempts) return undefined;
    return { text: `The auction could not be processed in ${failed} attempts.`, rule: "BYX 11.25(f)" };
  }

  private cancel({ text, rule }: Reason): void {
    this.book.journal.emit({ type: "auctionCancelled", kind: "periodic", text }, rule);
    this.finish();
  }

  private finish(): void {
    this.book.clock.cancel(this.end);
    this.messages.stop();
    this.end = undefined;
    for (const action of this.afterAuction.splice(0)) action();
  }

  private explainReview(): void {
    const { journal, market, orders } = this.book;
    const nbbo = this.book.nbbo();
    const wasCrossed = this.wasCrossed;
    this.wasCrossed = isCrossed(nbbo);
    if (!orders.all().some(({ terms }) => terms.auction)) return;
    if (!this.inProgress) journal.applied("BYX 11.25(c)", 1);
    if (market.halted) journal.applied("BYX 11.25.01", 1);
    if (isCrossed(nbbo) || isLocked(nbbo)) journal.applied("BYX 11.25.02", this.inProgress ? 2 : 1);
    if (wasCrossed && !isCrossed(nbbo) && !this.inProgress) journal.applied("BYX 11.25.02", 3);
  }

  private explainExecution({ buys, sells }: AuctionBook, price: Price, pairs: [Order, Order][]): void {
    const { journal, settings } = this.book;
    const amended = settings.inForce("periodic-auction-mtp");
    for (const each of [...buys, ...sells]) {
      if (amended && each.minimum > 0 && hasMtp(each.order)) journal.applied("BYX 11.25(g)(1)(D)", 2);
      if (!isExecutableAt(each, price)) continue;
      if (each.tier === AUCTION_ORDERS) journal.applied("BYX 11.25(e)", 2);
      if (each.tier === NON_DISPLAYED) journal.applied("BYX 11.25(e)", 3);
    }
    if (!amended && pairs.some((pair) => mustNotMatch(...pair))) journal.applied("BYX 11.25(e)", 4);
  }
}
