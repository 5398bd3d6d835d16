/** What a User can know of one security from the commands sent and the events received. */
import type { Command, ExchangeEvent } from "../../../src";
import type { HaltCommand, ModifyCommand, OrderCommand, SetupCommand } from "../../../src/engine/protocol/commands";
import type { EventOf, OpenOrder } from "../../../src/engine/protocol/events";
import { CLOSE, EARLY_SESSION, END_OF_DAY, OPEN, PRE_OPENING, ROUND_LOT } from "./units";
import { toPrice, toPriceOrNull, toTime } from "./units";

export interface Range {
  lower: number;
  upper: number;
}

export interface Quote {
  bid: number | null;
  ask: number | null;
}

export interface Order {
  readonly terms: OrderCommand;
  readonly id: string;
  readonly buys: boolean;
  readonly limit: number | null;
  /** The price that the engine last gave it. */
  readonly ranked: number | null;
  readonly open: number;
  readonly shown: number;
  readonly stamp: number;
  readonly enteredInHalt: boolean;
  readonly awaitsStop: boolean;
}

export interface Market {
  readonly away: Quote;
  readonly bands: Range | null;
  /** The previous close, until there is a sale. */
  readonly lastSale: number;
  readonly shortSalesRestricted: boolean;
  /** From the halt until trading starts again. */
  readonly halt: HaltCommand | null;
  readonly resumed: boolean;
  /** When the running Periodic Auction is due. */
  readonly periodicUntil: number | null;
  readonly faults: number;
}

/** A trade, with the market and the two orders as they stood just before it. */
export interface Trade {
  event: EventOf<"trade">;
  market: Market;
  buyer: Order;
  seller: Order;
}

const HOURS = {
  Day: [EARLY_SESSION, CLOSE],
  GTX: [EARLY_SESSION, END_OF_DAY],
  PRE: [PRE_OPENING, CLOSE],
  PTX: [PRE_OPENING, END_OF_DAY],
  RHO: [OPEN, CLOSE],
  IOC: [EARLY_SESSION, END_OF_DAY],
  FOK: [EARLY_SESSION, END_OF_DAY],
} as const;

export function hoursOf({ terms }: Order): { from: number; until: number } {
  const [from, until] = HOURS[terms.tif ?? (terms.auction === "only" ? "RHO" : "Day")];
  return { from, until };
}

export const minimumOf = ({ terms, open }: Order): number => Math.min(terms.minQty ?? 0, open);

export const preventsMatch = ({ terms: one }: Order, { terms: other }: Order): boolean =>
  Boolean(one.firm && one.firm === other.firm && one.mtp && other.mtp);

function fullDisplay(terms: OrderCommand, open: number): number {
  if (terms.auction || terms.minQty || terms.rpi) return 0;
  const { display = terms.peg ? 0 : terms.qty } = terms;
  return display < terms.qty ? Math.min(display, open) : open;
}

export class Ledger {
  readonly orders = new Map<string, Order>();
  market: Market;
  private stamps = 0;
  private command: Command;
  /** Changes that the lock-in instruction has held back. */
  private delayed: (ModifyCommand & { cuts: boolean })[] = [];
  private queued = new Set<string>();
  private entering: string[] = [];
  private remover: string | undefined;
  private openingShares = 0;

  constructor(private readonly setup: SetupCommand) {
    this.command = setup;
    this.market = {
      away: { bid: null, ask: null },
      bands: null,
      lastSale: toPrice(setup.previousClose!),
      shortSalesRestricted: false,
      halt: null,
      resumed: false,
      periodicUntil: null,
      faults: 0,
    };
  }

  /** Takes in a command, its answer, and the orders that the engine lists afterwards. */
  record(command: Command, events: ExchangeEvent[], listed: OpenOrder[]): Trade[] {
    const trades: Trade[] = [];
    const stillQueued = new Set(listed.filter(({ queued }) => queued).map(({ id }) => id));
    this.entering = this.inTimeOrder
      .filter(
        ({ id, terms, awaitsStop }) => this.queued.has(id) && !stillQueued.has(id) && !terms.auction && !awaitsStop,
      )
      .map(({ id }) => id);
    this.begin(command, events);
    for (const event of events) {
      if (event.type === "repriced") this.enterUpTo(this.causeOfRepricing(event.id));
      if (event.type === "trade" && event.remover) for (const id of [event.buy, event.sell]) this.enterUpTo(id);
      if (event.type === "trade") trades.push(this.tradeOf(event));
      this.hear(event);
    }
    this.enterUpTo(this.entering.at(-1));
    this.refill();
    for (const { id, price } of listed) this.update(id, { ranked: toPriceOrNull(price) });
    this.queued = stillQueued;
    return trades;
  }

  private get inTimeOrder(): Order[] {
    return [...this.orders.values()].sort((a, b) => a.stamp - b.stamp);
  }

  /** Orders that have waited go to the back of the Continuous Book one by one. Auction orders keep their time of entry. */
  private enterUpTo(id: string | undefined): void {
    const order = this.orders.get(id!);
    const isOlder = (each: string): boolean => (this.orders.get(each)?.stamp ?? 0) < order!.stamp;
    const leavesQueue = order?.terms.auction && this.queued.has(order.id);
    const last = leavesQueue ? this.entering.findLastIndex(isOlder) : this.entering.indexOf(id!);
    for (let count = last + 1; count > 0; count--) {
      this.refill();
      const next = this.entering.shift()!;
      this.update(next, { stamp: ++this.stamps });
      this.showInFull(next);
    }
  }

  /** No event marks an order's quiet entry from the queue, but it takes a displayed round lot to move another order. */
  private causeOfRepricing(id: string): string | undefined {
    if (this.entering.includes(id) || (this.queued.has(id) && this.orders.get(id)?.terms.auction)) return id;
    return this.entering.find((each) => (this.orders.get(each)?.shown ?? 0) >= ROUND_LOT);
  }

  private tradeOf(event: EventOf<"trade">): Trade {
    const [buyer, seller] = [this.orders.get(event.buy), this.orders.get(event.sell)];
    if (!buyer || !seller) throw new Error(`An order that is not open trades: ${JSON.stringify(event)}`);
    return { event, market: this.market, buyer, seller };
  }

  private begin(command: Command, events: ExchangeEvent[]): void {
    this.command = command;
    if (events.some(({ type }) => type === "rejected")) return;
    if (command.type === "nbbo")
      this.note({ away: { bid: toPriceOrNull(command.bid), ask: toPriceOrNull(command.ask) } });
    if (command.type === "bands")
      this.note({ bands: { lower: toPrice(command.lower), upper: toPrice(command.upper) } });
    if (command.type === "lastSale") this.sale(toPrice(command.price));
    if (command.type === "shortSaleRestriction") this.note({ shortSalesRestricted: command.on });
    if (command.type === "halt") this.note({ halt: command, resumed: false });
    if (command.type === "resume") this.note({ resumed: true });
    if (command.type === "fault") this.note({ faults: command.attempts });
    if (command.type === "modify" && !events.some(({ type }) => type === "modified")) {
      const { open } = this.orders.get(command.id)!;
      const qty = command.qty === open ? undefined : command.qty;
      this.delayed.push({ ...command, qty, cuts: (qty ?? open) < open });
    }
  }

  private hear(event: ExchangeEvent): void {
    if (event.type === "trade") {
      if (event.remover !== this.remover) this.refill();
      this.remover = event.remover;
      for (const id of [event.buy, event.sell]) this.fill(id, event.qty, event.remover === id);
      if (event.kind === "continuous") this.print(event);
      // An opening is one sale, however many pairs it has.
      if (event.kind === "opening") this.print({ ...event, qty: (this.openingShares += event.qty) });
    }
    if (event.type === "auctionExecuted") this.print(event);
    if (event.type === "accepted") this.accept(this.command as OrderCommand);
    if (event.type === "modified") this.modify(event.id);
    if (event.type === "cancelled" || event.type === "routed") this.reduce(event.id, event.qty);
    if (event.type === "repriced") this.reprice(event.id);
    if (event.type === "opened") this.open();
    if (event.type === "auctionStarted" && event.kind === "periodic") this.note({ periodicUntil: toTime(event.until) });
    if (event.type === "auctionExecuted" || event.type === "auctionCancelled") this.endAuction(event.rule);
    if (event.type === "auctionStarted") this.delayed = [];
  }

  /** A Reserve Order whose display is used up shows more, and goes to the back. */
  private refill(): void {
    for (const { id, terms, open, shown } of this.inTimeOrder) {
      const full = fullDisplay(terms, open);
      if (shown === 0 && full > 0 && !this.entering.includes(id))
        this.update(id, { shown: full, stamp: ++this.stamps });
    }
  }

  /** A new price costs an order its place, unless it is an auction order's first: "time-is-time-of-entry". */
  private reprice(id: string): void {
    this.refill();
    const leavesQueue = this.queued.delete(id) && this.orders.get(id)?.terms.auction;
    if (!leavesQueue) this.update(id, { stamp: ++this.stamps });
    this.showInFull(id);
  }

  private open(): void {
    this.openingShares = 0;
    for (const id of this.market.halt ? this.orders.keys() : []) {
      this.showInFull(id);
      this.update(id, { enteredInHalt: false });
    }
    this.note({ halt: null });
  }

  /** An order that enters the book again does so with its whole display. */
  private showInFull(id: string): void {
    const order = this.orders.get(id);
    if (order) this.update(id, { shown: fullDisplay(order.terms, order.open) });
  }

  private accept(terms: OrderCommand): void {
    const limit = toPriceOrNull(terms.price);
    this.orders.set(terms.id, {
      terms,
      id: terms.id,
      buys: terms.side === "buy",
      limit,
      ranked: limit,
      open: terms.qty,
      shown: fullDisplay(terms, terms.qty),
      stamp: ++this.stamps,
      enteredInHalt: this.market.halt !== null,
      awaitsStop: terms.stop !== undefined,
    });
  }

  private modify(id: string): void {
    const order = this.orders.get(id)!;
    const waiting = this.delayed.findIndex((change) => change.id === id);
    const change =
      this.command.type === "modify" ? { ...this.command, cuts: false } : this.delayed.splice(waiting, 1)[0]!;
    const open = Math.min(change.qty ?? order.open, change.cuts ? order.open : Infinity);
    const limit = toPriceOrNull(change.price) ?? order.limit;
    const keepsPlace = open <= order.open && limit === order.limit;
    if (keepsPlace) this.update(id, { open, shown: Math.min(order.shown, open) });
    else this.update(id, { open, limit, shown: fullDisplay(order.terms, open), stamp: ++this.stamps });
  }

  /** What an order takes does not come out of its display: "reserve-refill". */
  private fill(id: string, qty: number, takes: boolean): void {
    const order = this.orders.get(id);
    if (order && !takes) this.update(id, { shown: Math.max(0, order.shown - qty) });
    this.reduce(id, qty);
  }

  private reduce(id: string, qty: number): void {
    const order = this.orders.get(id);
    if (order?.open === qty) this.orders.delete(id);
    else if (order) this.update(id, { open: order.open - qty, shown: Math.min(order.shown, order.open - qty) });
  }

  private print({ qty, price, kind }: { qty: number; price: string; kind: string }): void {
    if (qty >= ROUND_LOT) this.sale(toPrice(price), kind !== "continuous" && kind !== "periodic");
  }

  /** A stop enters after any refill and, if an opening set it off, after the orders that were waiting. */
  private sale(price: number, opens = false): void {
    this.note({ lastSale: price });
    for (const { id, buys, terms, awaitsStop } of this.orders.values()) {
      const reached = awaitsStop && (buys ? price >= toPrice(terms.stop!) : price <= toPrice(terms.stop!));
      if (!reached) continue;
      this.update(id, { awaitsStop: false, stamp: ++this.stamps });
      const behind = this.entering.findIndex((each) => !opens && this.orders.get(each)?.terms.stop === undefined);
      this.entering.splice(behind < 0 ? this.entering.length : behind, 0, id);
    }
  }

  /** An auction cancelled by a halt or a crossed market is never attempted. */
  private endAuction(rule = ""): void {
    const attempts = /11\.25\.0[12]/.test(rule) ? 0 : (this.setup.parameters?.auctionAttempts ?? 3);
    this.note({ periodicUntil: null, faults: Math.max(0, this.market.faults - attempts) });
  }

  private update(id: string, change: Partial<Order>): void {
    const order = this.orders.get(id);
    if (order) this.orders.set(id, { ...order, ...change });
  }

  private note(change: Partial<Market>): void {
    this.market = { ...this.market, ...change };
  }
}
