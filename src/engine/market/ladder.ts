import { reaches, type Order } from "./order";
import type { Price } from "./price";

/** Priority at one price, first to last. Assumed: Rule 11.12 is not printed. */
export enum Rank {
  Displayed,
  NonDisplayed,
  Pegged,
  MidpointPegged,
  Reserve,
}

/** An order's place in one queue. */
export interface Slot {
  readonly order: Order;
  readonly queue: Queue;
  /** The same order's next place. */
  readonly sibling: Slot | undefined;
  earlier: Slot | undefined;
  later: Slot | undefined;
}

/** The orders of one rank at one price, oldest first. Never empty. */
export interface Queue {
  readonly ladder: Ladder;
  readonly price: Price;
  readonly rank: Rank;
  first: Slot | undefined;
  last: Slot | undefined;
  worse: Queue | undefined;
}

/** One side's orders in order of price, rank and time. */
export class Ladder {
  first: Slot | undefined;
  /** Worst first, so that the busy end is cheap to change. */
  private readonly queues: Queue[] = [];

  constructor(readonly isBuy: boolean) {}

  add(order: Order, price: Price, rank: Rank): void {
    const index = this.search(price, rank);
    let queue = this.queues[index];
    if (!queue || queue.price !== price || queue.rank !== rank) {
      const better = queue;
      const worse = index > 0 ? this.queues[index - 1] : undefined;
      queue = { ladder: this, price, rank, first: undefined, last: undefined, worse };
      if (better) better.worse = queue;
      this.queues.splice(index, 0, queue);
    }
    const slot: Slot = { order, queue, sibling: order.slot, earlier: queue.last, later: undefined };
    if (queue.last) queue.last.later = slot;
    else queue.first = slot;
    order.slot = queue.last = slot;
    this.first = this.queues.at(-1)!.first;
  }

  remove({ queue, earlier, later }: Slot): void {
    if (earlier) earlier.later = later;
    else queue.first = later;
    if (later) later.earlier = earlier;
    else queue.last = earlier;
    if (!queue.first) {
      const index = this.search(queue.price, queue.rank);
      const better = this.queues[index + 1];
      if (better) better.worse = queue.worse;
      this.queues.splice(index, 1);
    }
    this.first = this.queues.at(-1)?.first;
  }

  /** Whether any of its orders would trade at `price`. */
  reaches(price: Price | undefined): boolean {
    return price !== undefined && this.first !== undefined && reaches(this, this.first.queue.price, price);
  }

  /** Those that would trade at `price`, in order of priority. */
  slotsReaching(price: Price): Slot[] {
    const slots: Slot[] = [];
    for (let slot = this.first; slot && reaches(this, slot.queue.price, price); slot = after(slot)) slots.push(slot);
    return slots;
  }

  ordersReaching(price: Price): Order[] {
    return this.slotsReaching(price).flatMap((slot) => (slot.queue.rank === Rank.Reserve ? [] : slot.order));
  }

  /** The index of the first queue that is not behind this price and rank. */
  private search(price: Price, rank: Rank): number {
    let low = 0;
    let high = this.queues.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isAhead(this.isBuy, price, rank, this.queues[middle]!)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function isAhead(isBuy: boolean, price: Price, rank: Rank, other: Queue): boolean {
  return price === other.price ? rank < other.rank : price > other.price === isBuy;
}

export function after(slot: Slot): Slot | undefined {
  return slot.later ?? slot.queue.worse?.first;
}

/** Of two slots on the same side, the one with priority. */
export function foremost(one: Slot | undefined, other: Slot | undefined): Slot | undefined {
  if (!one || !other) return one ?? other;
  const { price, rank, ladder } = one.queue;
  const level = price === other.queue.price && rank === other.queue.rank;
  return (level ? one.order.stamp < other.order.stamp : isAhead(ladder.isBuy, price, rank, other.queue)) ? one : other;
}

export function sharesIn({ order, queue }: Slot): number {
  return queue.rank === Rank.Displayed ? order.shown : order.qty - order.shown;
}
