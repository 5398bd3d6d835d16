import type { Book } from "../book/book";
import { enter, UNFILLED } from "../book/entry";
import { Repricer } from "../book/repricing";
import { uncross } from "../book/uncrossing";
import { Turn } from "../market/clock";
import type { Reason } from "../market/journal";
import { isImmediate, Order } from "../market/order";
import { formatOptional, formatRange, optionalPrice, parsePrice, type Price, type PriceRange } from "../market/price";
import { Session, SESSION_STARTS } from "../market/sessions";
import type { Time } from "../market/time";
import type { Command, HaltCommand, HaltProcessCommand, ModifyCommand, SetupCommand } from "../protocol/commands";
import type { AuctionKind, OpenOrder } from "../protocol/events";
import { barredByTheHour, EXPIRED, hasExpired, isInSession } from "./hours";
import { faultInTerms } from "./order-terms";

export interface AuctionFigures {
  tieBreaker?: Price;
  collar?: PriceRange;
  indicativePrice?: Price;
}

export interface PendingAuction {
  readonly kind: AuctionKind;
  readonly until: Time;
}

/** A new open size and limit. */
export type Change = Pick<Order, "qty" | "limit">;

export type VenueCommand = HaltCommand | HaltProcessCommand | Extract<Command, { type: "fault" }>;

export const BY_USER: Reason = { text: "Its User cancelled it." };
const UNKNOWN_ORDER: Reason = { text: "No open order has this id." };

/** One symbol's trading day, as far as the two venues share it. */
export abstract class Security {
  private readonly repricer: Repricer;

  constructor(readonly book: Book) {
    const { clock, market } = book;
    this.repricer = new Repricer(book);
    for (const start of SESSION_STARTS) {
      if (start <= clock.now) market.session = start;
      else clock.schedule(start, Turn.SessionChange, () => this.beginSession(start));
    }
  }

  abstract get pendingAuction(): PendingAuction | undefined;
  /** Why this venue's own rules bar an order. */
  protected abstract barredByVenue(order: Order): Reason | undefined;
  protected abstract handleForVenue(command: VenueCommand): void;
  protected abstract auctionFigures(): AuctionFigures;

  handle(command: Exclude<Command, SetupCommand>): void {
    const { book } = this;
    switch (command.type) {
      case "clock":
        return;
      case "show":
        return this.show();
      case "order":
        this.receive(new Order(command, book.clock.now));
        break;
      case "cancel":
      case "modify": {
        const order = book.orders.get(command.id);
        if (!order) return book.journal.rejected(command.id, UNKNOWN_ORDER);
        if (command.type === "cancel") this.cancel(order);
        else this.considerChange(order, command);
        break;
      }
      case "nbbo":
        book.market.away = { bid: optionalPrice(command.bid), ask: optionalPrice(command.ask) };
        this.afterNewQuote();
        break;
      case "lastSale":
        book.recordLastSale(parsePrice(command.price));
        break;
      case "bands": {
        const bands = { lower: parsePrice(command.lower), upper: parsePrice(command.upper) };
        if (bands.lower > bands.upper) return book.journal.refused("bands", "The Lower Price Band is above the Upper.");
        book.market.priceBands = bands;
        break;
      }
      case "shortSaleRestriction":
        book.market.shortSalesRestricted = command.on;
        this.repricer.reconsiderAll();
        break;
      default:
        this.handleForVenue(command);
    }
    this.settle();
  }

  /** Lets every consequence of a change play out. */
  settle(): void {
    this.settleBook();
  }

  /** Takes every order off the book, so that nothing trades and nothing is quoted. */
  stopTrading(): void {
    this.book.market.halted = true;
    for (const order of this.book.orders.all()) {
      this.book.withdraw(order);
      order.queued = true;
    }
  }

  /** The waiting orders that could trade in this session, oldest first. */
  queuedOrders(): Order[] {
    const { book } = this;
    return book.inTimeOrder().filter((order) => order.queued && !book.stops.has(order) && isInSession(book, order));
  }

  /** Waiting orders enter the book one by one, oldest first: BYX 11.1(a) sentence 4. */
  releaseQueuedOrders(): void {
    const { book } = this;
    if (book.market.halted) return;
    // A Stop Order that an opening has just set off comes after the orders that were waiting for it.
    const elected = book.elected.splice(0);
    for (const order of this.queuedOrders()) {
      if (!elected.includes(order)) enter(book, order);
      this.settleBook();
    }
    book.elected.push(...elected);
  }

  protected acceptanceRule?(order: Order): string | undefined;
  protected afterNewQuote(): void {}
  protected afterQueuing?(order: Order): void;

  protected beginRegularHours(): void {
    this.releaseQueuedOrders();
  }

  protected cancel(order: Order): void {
    this.book.cancel(order, BY_USER);
  }

  /** Only a smaller size keeps an order's place. */
  protected change(order: Order, { qty, limit }: Change, rule?: string): void {
    const { book } = this;
    book.journal.emit({ type: "modified", id: order.id }, rule);
    if (limit === order.limit && qty <= order.qty) return book.reduce(order, order.qty - qty);
    book.withdraw(order);
    order.qty = qty;
    order.limit = limit;
    // The User swept the other markets for the order as it first was.
    order.iso = false;
    this.admit(order);
  }

  protected barredAfterChange(changed: Order): Reason | undefined {
    return faultInTerms(changed, this.book.settings);
  }

  private receive(order: Order): void {
    const { book } = this;
    const reason = book.orders.get(order.id, order.hash)
      ? { text: "An order with this id is still open." }
      : (faultInTerms(order, book.settings) ?? barredByTheHour(book, order) ?? this.barredByVenue(order));
    if (reason) return book.journal.rejected(order.id, reason);
    book.orders.add(order);
    book.journal.accepted(order.id, this.acceptanceRule?.(order));
    if (order.terms.stop !== undefined) book.stops.add(order);
    this.admit(order);
  }

  private admit(order: Order): void {
    const { book } = this;
    order.queued = false;
    const waitsForStop = order.terms.stop !== undefined && book.stops.has(order);
    if (!book.market.halted && !waitsForStop && isInSession(book, order)) return enter(book, order);
    if (isImmediate(order) && !waitsForStop) return book.cancel(order, UNFILLED);
    book.stamp(order);
    order.queued = true;
    this.afterQueuing?.(order);
  }

  private considerChange(order: Order, command: ModifyCommand): void {
    const change = { qty: command.qty ?? order.qty, limit: optionalPrice(command.price) ?? order.limit };
    const empty = command.qty === undefined && command.price === undefined;
    const reason = empty
      ? { text: "A change needs a size or a price." }
      : this.barredAfterChange({ ...order, ...change });
    if (reason) this.book.journal.rejected(order.id, reason);
    else this.change(order, change);
  }

  private settleBook(): void {
    while (this.repricer.reprice() || uncross(this.book) || this.admitElectedStop());
  }

  private admitElectedStop(): boolean {
    const { elected } = this.book;
    if (elected.length === 0) return false;
    const order = elected.shift()!;
    if (order.queued && order.qty > 0) this.admit(order);
    return true;
  }

  private beginSession(start: Time): void {
    const { book } = this;
    for (const order of book.inTimeOrder()) if (hasExpired(order, start)) book.cancel(order, EXPIRED);
    book.market.session = start;
    if (start === Session.Regular) this.beginRegularHours();
    else this.releaseQueuedOrders();
  }

  private show(): void {
    const { book } = this;
    const { bid, ask } = book.nbbo();
    const { tieBreaker, collar, indicativePrice } = this.auctionFigures();
    book.journal.emit({
      type: "state",
      orders: book.inTimeOrder().map(describeOrder),
      nbbo: { bid: formatOptional(bid), ask: formatOptional(ask) },
      tieBreaker: formatOptional(tieBreaker),
      collar: formatRange(collar),
      indicativePrice: formatOptional(indicativePrice),
    });
  }
}

function describeOrder({ id, side, qty, price, limit, displayPrice, iso, queued, terms }: Order): OpenOrder {
  const ranked = price ?? (terms.peg ? undefined : limit);
  return { id, side, qty, price: formatOptional(ranked), displayPrice: formatOptional(displayPrice), iso, queued };
}
