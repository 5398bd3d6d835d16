/** BZX Rule 11.23(d) and (e), from its text and the readings in features/findings.yaml. */
import type { Command } from "../../../src";
import type { HaltCommand, SetupCommand } from "../../../src/engine/protocol/commands";
import { type Order, type Range, hoursOf, minimumOf } from "../harness/ledger";
import type { Moment } from "../harness/play";
import { CENT, CLOSE, CUT_OFF, DOLLAR, MINUTE, SECOND, SMALLEST_PRICE } from "../harness/units";
import { nextAbove, nextBelow, priceText, roundHalfUp, sum, timeText, toPrice } from "../harness/units";
import { type Outcome, bestOutcome, everyIncrement, percentageRange, sortedBy } from "./auction";
import { statedPriceOf } from "./quotes";

/** Something that the rule says must be announced. */
export type Announcement = { at: string; what: string; outcome?: Outcome };

const FIVE_MINUTES = 5 * MINUTE;
const isMarket = ({ limit, terms }: Order): boolean => limit === null && !terms.peg;

/** The orders that take part, each with its pegged price, if it has one, as its limit. */
export function participants(moment: Moment, time: number): Order[] {
  return moment.orders
    .filter((order) => hoursOf(order).from <= time && !order.awaitsStop && !order.terms.rpi && !order.terms.minQtyEach)
    .map((order) => ({ ...order, limit: statedPriceOf(order, moment) }))
    .filter((order) => isMarket(order) || order.limit !== null);
}

/** (d)(2)(E). With no limits, the prices tried run from below every order to above every order. */
export function listingOutcome(orders: Order[], tieBreaker: number, limits: Range | null): Outcome | null {
  const named = [tieBreaker, ...orders.filter((order) => !isMarket(order)).map((order) => order.limit!)];
  const { lower, upper } = limits ?? { lower: nextBelow(Math.min(...named)), upper: nextAbove(Math.max(...named)) };
  const queue = sortedBy(orders, (order) => [
    isMarket(order) ? 0 : 1,
    (order.limit ?? 0) * (order.buys ? -1 : 1),
    order.stamp,
  ]).map((order) => ({
    id: order.id,
    buys: order.buys,
    shares: order.open,
    minimum: minimumOf(order),
    tradesAt: (at: number) => isMarket(order) || (order.buys ? at <= order.limit! : at >= order.limit!),
  }));
  return bestOutcome(queue, everyIncrement({ lower: Math.max(lower, SMALLEST_PRICE), upper }), tieBreaker);
}

function unmatchedMarketSide(orders: Order[]): keyof Range | null {
  const shares = (wanted: (order: Order) => boolean): number => sum(orders.filter(wanted).map(({ open }) => open));
  if (shares((order) => order.buys && isMarket(order)) > shares((order) => !order.buys)) return "upper";
  if (shares((order) => !order.buys && isMarket(order)) > shares((order) => order.buys)) return "lower";
  return null;
}

/** One halt or IPO, from its start until the security opens. */
export class NaiveHalt {
  readonly tieBreaker: number;
  private readonly amended: boolean;
  private readonly bands: Range | null;
  private readonly history: Moment[] = [];
  private announcements: Announcement[] = [];
  private time: number;
  private due: number | null = null;
  private nextAttempt = Infinity;
  private extensions = 0;
  private collars: Range | null = null;
  private reference = 0;
  private closing = false;
  private over = false;

  constructor(
    private readonly setup: SetupCommand,
    private readonly halt: HaltCommand,
    { market, time }: Moment,
  ) {
    this.amended = !setup.without?.includes("halt-auction-collars");
    this.tieBreaker = halt.reason === "ipo" ? toPrice(halt.issuePrice!) : market.lastSale;
    this.bands = market.bands;
    this.time = time;
  }

  /** What must be announced between two moments, of which `command` is the cause. */
  follow(command: Command, before: Moment, now: number): Announcement[] {
    this.announcements = [];
    this.history.push(before);
    if (command === this.halt) {
      if (this.converts && now >= CUT_OFF && now < CLOSE) this.convert();
      else if (this.halt.reason === "pause") this.startQuoting();
    }
    if (command.type === "quoteOnly" && this.due === null && this.halt.reason !== "level3") this.startQuoting();
    if (command.type === "extend" && this.due !== null && this.halt.reason === "ipo") this.extend();
    while (!this.over) {
      const cutOff = this.converts && this.time < CUT_OFF ? CUT_OFF : Infinity;
      const next = Math.min(cutOff, this.due ?? Infinity, this.nextAttempt);
      if (next > now) break;
      this.time = next;
      if (next === cutOff) this.convert();
      else this.attempt(participants(before, next - 1));
    }
    this.time = now;
    return this.announcements;
  }

  private get converts(): boolean {
    return this.halt.reason === "pause" || this.halt.reason === "regulatory";
  }

  private get collared(): boolean {
    return this.amended ? this.converts : this.halt.reason === "pause";
  }

  private startQuoting(): void {
    const ipo = this.halt.reason === "ipo";
    this.due = this.time + (ipo ? 15 * MINUTE : FIVE_MINUTES);
    this.announce(`${ipo ? "ipo" : "halt"} due ${timeText(this.due)}`);
    if (this.collared) this.setInitialCollars();
  }

  /** (e) */
  private convert(): void {
    if (this.due !== null) this.announce("halt cancelled");
    [this.closing, this.due, this.nextAttempt] = [true, CLOSE, Infinity];
    this.announce(`volatilityClosing due ${timeText(CLOSE)}`);
    if (this.collared && !this.collars) this.setInitialCollars();
  }

  /** (d)(2)(C)(i) */
  private setInitialCollars(): void {
    const { reason, band } = this.halt;
    this.reference = reason === "pause" ? this.bands![band!] : this.tieBreaker;
    const lower = roundHalfUp(Math.max(SMALLEST_PRICE, this.reference - this.width));
    const upper = roundHalfUp(this.reference + this.width);
    if (reason !== "pause") this.setCollars({ lower, upper });
    else this.setCollars({ ...this.bands!, ...(band === "lower" ? { lower } : { upper }) });
  }

  private get width(): number {
    return this.reference <= 3 * DOLLAR ? 15 * CENT : this.reference / 20;
  }

  private setCollars(collars: Range): void {
    this.collars = collars;
    this.announce(`collars ${[this.reference, collars.lower, collars.upper].map(priceText).join(" ")}`);
  }

  private attempt(orders: Order[]): void {
    if (this.closing) return this.hold(orders, this.amended ? this.collars : percentageRange(this.tieBreaker));
    const indicative = listingOutcome(orders, this.tieBreaker, null)?.price;
    if (this.collars) return this.attemptWithin(this.collars, orders, indicative);
    const grounds = unmatchedMarketSide(orders) !== null || this.movedLate(indicative);
    if (grounds && this.setup.parameters?.autoExtend !== false) return this.extend();
    this.hold(orders, this.amended || this.setup.etp ? percentageRange(this.tieBreaker) : null);
  }

  /** (d)(2)(C) */
  private attemptWithin({ lower, upper }: Range, orders: Order[], indicative = lower): void {
    const side = unmatchedMarketSide(orders) ?? (indicative > upper ? "upper" : indicative < lower ? "lower" : null);
    if (!side) return this.hold(orders, { lower, upper });
    if (this.time === this.due) {
      this.extend();
      const step = Math.round(this.width / CENT) * CENT;
      if (side === "upper") this.setCollars({ lower, upper: upper + step });
      else this.setCollars({ lower: Math.max(SMALLEST_PRICE, lower - step), upper });
    }
    if (this.extensions > 1) this.nextAttempt = this.time + Number(this.setup.parameters?.retrySeconds ?? 1) * SECOND;
  }

  /** (d)(2)(B)(iii) */
  private movedLate(indicative: number | undefined): boolean {
    const start = this.time - 15 * SECOND;
    const then = this.history.findLast(({ time }) => time < start)!;
    const earlier = listingOutcome(participants(then, start - 1), this.tieBreaker, null)?.price;
    if (earlier === undefined || indicative === undefined) return false;
    return Math.abs(indicative - earlier) >= Math.max(earlier / 10, 50 * CENT);
  }

  private extend(): void {
    this.extensions++;
    this.due! += FIVE_MINUTES;
    this.announce(`extended to ${timeText(this.due!)}`);
  }

  private hold(orders: Order[], limits: Range | null): void {
    const outcome = listingOutcome(orders, this.tieBreaker, limits);
    this.over = true;
    if (outcome) this.announce(`${outcome.volume} trade at ${priceText(outcome.price)}`, outcome);
    if (this.closing) this.announce(`closing price ${priceText(outcome?.price ?? this.tieBreaker)}`);
    else if (outcome && this.halt.reason === "ipo") this.announce(`ipoOpening price ${priceText(outcome.price)}`);
  }

  private announce(what: string, outcome?: Outcome): void {
    this.announcements.push({ at: timeText(this.time), what, outcome });
  }
}
