import type { MtpModifier, OrderCommand, Side, TimeInForce } from "../protocol/commands";
import type { Slot } from "./ladder";
import { hashOf } from "./open-orders";
import { optionalPrice, type Price } from "./price";
import type { Time } from "./time";

/** A class, since V8 would move an object literal's allocation to the slow old heap once a book had filled up. */
export class Order {
  readonly id: string;
  readonly side: Side;
  readonly isBuy: boolean;
  readonly tif: TimeInForce;
  readonly terms: Terms;
  /** The open size. */
  qty: number;
  limit: Price | undefined;
  iso: boolean;
  /** The ranked price, while it has one. */
  price: Price | undefined = undefined;
  displayPrice: Price | undefined = undefined;
  /** Shares on display now. */
  shown = 0;
  /** Lower is earlier. */
  stamp = 0;
  /** The same, but not renewed on leaving a queue. */
  seniority = 0;
  /** Off the book until its session, an opening or its stop price. */
  queued = false;
  /** Its places on the book, chained. */
  slot: Slot | undefined = undefined;
  /** For `OpenOrders`. */
  readonly hash: number;
  sameBucket: Order | undefined = undefined;

  constructor(
    command: OrderCommand,
    readonly enteredAt: Time,
  ) {
    this.id = command.id;
    this.hash = hashOf(command.id);
    this.side = command.side;
    this.isBuy = command.side === "buy";
    this.tif = command.tif ?? (command.auction === "only" ? "RHO" : "Day");
    this.terms = hasInstructions(command) ? termsOf(command) : NO_INSTRUCTIONS;
    this.qty = command.qty;
    this.limit = optionalPrice(command.price);
    this.iso = command.iso === true;
  }
}

/** The User's instructions, which never change. */
export interface Terms {
  readonly auction: OrderCommand["auction"];
  readonly lockIn: boolean;
  /** The most shares to show at once. */
  readonly display: number;
  readonly peg: OrderCommand["peg"];
  readonly offset: Price;
  readonly noLocked: boolean;
  /** Zero if there is no minimum. */
  readonly minQty: number;
  readonly minQtyEach: boolean;
  readonly discretion: Price | undefined;
  readonly postOnly: OrderCommand["postOnly"];
  readonly maxRemovePercent: OrderCommand["maxRemovePercent"];
  readonly slide: NonNullable<OrderCommand["slide"]>;
  readonly route: OrderCommand["route"];
  readonly rpi: boolean;
  readonly stop: Price | undefined;
  readonly mtp: MtpModifier | undefined;
  readonly firm: string | undefined;
}

/** Most orders have none, and share these. */
export const NO_INSTRUCTIONS = termsOf({ type: "order", id: "", side: "buy", qty: 0 });

// Stryker disable all: equivalent wherever it errs toward true, since an order then gets the same terms afresh
function hasInstructions(command: OrderCommand): boolean {
  for (const key in command) {
    const isBasic = key === "type" || key === "id" || key === "side" || key === "qty" || key === "price";
    if (!isBasic && key !== "at" && key !== "symbol" && key !== "tif") return true;
  }
  return false;
}

// Stryker restore all
function termsOf(command: OrderCommand): Terms {
  const { auction, peg, minQty = 0 } = command;
  const display = command.display ?? (auction || peg || command.rpi ? 0 : Infinity);
  return {
    auction,
    lockIn: command.lockIn === true,
    // A displayed quote must be open to any contra order, so a minimum hides the order.
    display: minQty && !auction ? 0 : display > 0 && display >= command.qty ? Infinity : display,
    peg,
    offset: optionalPrice(command.offset) ?? 0,
    noLocked: command.noLocked === true,
    minQty,
    minQtyEach: command.minQtyEach === true,
    discretion: optionalPrice(command.discretion),
    postOnly: command.postOnly,
    maxRemovePercent: command.maxRemovePercent,
    slide: command.slide ?? "display",
    route: command.route,
    rpi: command.rpi === true,
    stop: optionalPrice(command.stop),
    mtp: command.mtp,
    firm: command.firm,
  };
}

export function isMarketOrder(order: Order): boolean {
  return order.limit === undefined && !order.terms.peg;
}

export function isImmediate(order: Order): boolean {
  return order.tif === "IOC" || order.tif === "FOK";
}

export function isReserveOrder({ terms }: Order): boolean {
  return terms.display > 0 && terms.display < Infinity;
}

/** A minimum shrinks to the open size. */
export function minimumOf(order: Order): number {
  return Math.min(order.terms.minQty, order.qty);
}

export function byTime(one: Order, other: Order): number {
  return one.stamp - other.stamp;
}

/** Whether a buyer or seller willing to go to `price` would trade at `target`. */
export function reaches(side: { isBuy: boolean }, price: Price, target: Price): boolean {
  return side.isBuy ? price >= target : price <= target;
}

export function lessAggressive(side: { isBuy: boolean }, one: Price, other: Price): Price {
  return side.isBuy ? Math.min(one, other) : Math.max(one, other);
}

export function moreAggressive(side: { isBuy: boolean }, one: Price, other: Price): Price {
  return side.isBuy ? Math.max(one, other) : Math.min(one, other);
}

/** The limit of a market order. */
export function anyPrice(side: { isBuy: boolean }): Price {
  return side.isBuy ? Infinity : 0;
}
