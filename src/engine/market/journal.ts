import type { Command, Venue } from "../protocol/commands";
import type { EventBody, ExchangeEvent, Fill, Pricing, TradeKind } from "../protocol/events";
import type { Clock } from "./clock";
import type { Order } from "./order";
import { formatOptional, formatPrice, type Price } from "./price";

/** Why something is refused or cancelled, and the paragraph that says so, if one does. */
export interface Reason {
  readonly text: string;
  readonly rule?: string;
}

/** Writes one symbol's events. The frequent kinds have methods of their own, which copy nothing. */
export class Journal {
  private readonly alreadyApplied = new Set<string>();

  constructor(
    private readonly listener: (event: ExchangeEvent) => void,
    private readonly clock: Clock,
    private readonly symbol: string,
    private readonly venue: Venue,
    readonly explains: boolean,
  ) {}

  emit(body: EventBody, rule?: string): void {
    this.write(Object.assign({ type: body.type, at: this.clock.nowText, symbol: this.symbol }, body), rule);
  }

  accepted(id: string, rule: string | undefined): void {
    this.write({ type: "accepted", at: this.clock.nowText, symbol: this.symbol, id }, rule);
  }

  cancelled(id: string, qty: number, { text, rule }: Reason): void {
    this.write({ type: "cancelled", at: this.clock.nowText, symbol: this.symbol, id, qty, text }, rule);
  }

  repriced(order: Order, rule: string | undefined): void {
    const price = formatPrice(order.price!);
    const displayPrice = formatOptional(order.displayPrice);
    this.write(
      { type: "repriced", at: this.clock.nowText, symbol: this.symbol, id: order.id, price, displayPrice },
      rule,
    );
  }

  /** On the continuous book, `one` is the order that removes liquidity. */
  trade(one: Order, other: Order, qty: number, tradedAt: Price, kind: TradeKind, rule: string | undefined): void {
    const { symbol } = this;
    const at = this.clock.nowText;
    const buy = one.isBuy ? one.id : other.id;
    const sell = one.isBuy ? other.id : one.id;
    const price = formatPrice(tradedAt);
    if (kind === "continuous")
      this.write({ type: "trade", at, symbol, buy, sell, qty, price, kind, remover: one.id }, rule);
    else this.write({ type: "trade", at, symbol, buy, sell, qty, price, kind }, rule);
  }

  rejected(id: string, { text, rule }: Reason): void {
    this.emit({ type: "rejected", id, text }, rule);
  }

  refused(command: Command["type"], text: string, rule?: string): void {
    this.emit({ type: "rejected", command, text }, rule);
  }

  /** The evidence behind coverage: called where a sentence is applied, and reported once a command. */
  applied(rule: string, sentence?: number): void {
    if (this.explains && !this.alreadyApplied.has(`${rule} ${sentence}`)) this.appliedWith({}, rule, sentence);
  }

  appliedWith(figures: { pricing?: Pricing; fills?: Fill[] }, rule: string, sentence?: number): void {
    if (!this.explains || !this.governs(rule)) return;
    this.alreadyApplied.add(`${rule} ${sentence}`);
    this.emit({ type: "applied", rule, ...(sentence && { sentence }), ...figures });
  }

  beginCommand(): void {
    if (this.explains) this.alreadyApplied.clear();
  }

  private write(event: ExchangeEvent, rule: string | undefined): void {
    if (rule !== undefined && this.governs(rule)) event.rule = rule;
    this.listener(event);
  }

  /** BZX's continuous book is assumed to work as BYX's does, but BYX's paragraphs are no authority there. */
  private governs(rule: string): boolean {
    return rule.startsWith(this.venue);
  }
}
