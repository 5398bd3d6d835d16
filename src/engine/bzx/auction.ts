import { explainPricing } from "../auction/explanation";
import { determinePrice, type Determination } from "../auction/price-determination";
import type { Book } from "../book/book";
import { Turn, type Timer } from "../market/clock";
import { isMarketOrder } from "../market/order";
import { formatOptional, formatPrice, type PriceRange } from "../market/price";
import { formatTime, SECOND, type Time } from "../market/time";
import type { AuctionKind } from "../protocol/events";
import { cross } from "../venue/cross";
import type { Halt } from "./halt";

/** What BZX's auctions share: a Quote-Only Period with its messages, an execution, and the return to trading. */
export abstract class Auction {
  abstract readonly kind: AuctionKind;
  until: Time = 0;
  protected readonly book: Book;
  private timers: Timer[] = [];
  private message: Timer | undefined = undefined;

  constructor(protected readonly halt: Halt) {
    this.book = halt.security.book;
  }

  /** The prices within which it may execute. */
  abstract get collar(): PriceRange | undefined;

  stop(): void {
    this.clearTimers();
    this.book.clock.cancel(this.message);
  }

  protected startQuoteOnlyPeriod(until: Time, rule: string): void {
    this.until = until;
    this.book.journal.emit({ type: "auctionStarted", kind: this.kind, until: formatTime(until) }, rule);
    this.halt.setInitialCollars();
    this.publish();
  }

  protected at(time: Time, action: () => void): void {
    this.timers.push(this.book.clock.schedule(time, Turn.AuctionEnd, action));
  }

  protected clearTimers(): void {
    for (const timer of this.timers.splice(0)) this.book.clock.cancel(timer);
  }

  protected execute(rule: string, sentence: number): Determination | undefined {
    const { book, kind } = this;
    const question = this.halt.auctionBook.question(this.collar);
    const result = determinePrice(question);
    this.stop();
    explainPricing(book.journal, kind, question, result, [rule, sentence]);
    if (!result) return undefined;
    book.journal.emit({ type: "auctionExecuted", kind, price: formatPrice(result.price), qty: result.matched }, rule);
    cross(book, question.book, result.price, kind, rule);
    return result;
  }

  protected resumeTrading(result: Determination | undefined, rule: string): void {
    const { book, halt } = this;
    for (const { order } of [...halt.auctionBook.orders.buys, ...halt.auctionBook.orders.sells]) {
      if (isMarketOrder(order)) book.cancel(order, { text: "A market order ends with its auction.", rule });
    }
    book.market.halted = false;
    book.journal.emit({ type: "opened", price: formatOptional(result?.price) }, rule);
    // Orders that expire at this instant go before the rest meet on the continuous book.
    book.clock.schedule(book.clock.now, Turn.Reopening, () => halt.security.releaseQueuedOrders());
  }

  /** BZX 11.23(e)(2)(A), which the other auctions are assumed to follow. */
  private publish(): void {
    const { journal, clock } = this.book;
    const rule = this.kind === "volatilityClosing" ? "BZX 11.23(e)(2)(A)" : undefined;
    if (rule) journal.applied(rule);
    journal.emit({ type: "auctionMessage", kind: this.kind, ...this.halt.auctionBook.publishedValues() }, rule);
    this.message = clock.schedule(clock.now + 5 * SECOND, Turn.Message, () => this.publish());
  }
}
