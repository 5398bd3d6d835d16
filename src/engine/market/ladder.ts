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
export class Slot {
  later: Slot | undefined = undefined;

  constructor(
    readonly order: Order,
    readonly queue: Queue,
    /** The same order's next place. */
    readonly sibling: Slot | undefined,
    public earlier: Slot | undefined,
  ) {}
}

/** The orders of one rank at one price, oldest first. Never empty. */
class Queue {
  first: Slot | undefined = undefined;
  last: Slot | undefined = undefined;

  constructor(
    readonly ladder: Ladder,
    readonly price: Price,
    readonly rank: Rank,
    /** Price and rank as one number: the higher goes first. */
    readonly priority: number,
    public worse: Queue | undefined,
  ) {}
}

/** One side's orders in order of price, rank and time. */
export class Ladder {
  first: Slot | undefined = undefined;
  /** Worst first, so that the busy end is cheap to change. */
  private readonly queues: Queue[] = [];

  constructor(readonly isBuy: boolean) {}

  add(order: Order, price: Price, rank: Rank): void {
    const priority = (this.isBuy ? price : -price) * 8 - rank;
    const index = this.search(priority);
    const exists = index < this.queues.length && this.queues[index]!.priority === priority;
    const queue = exists ? this.queues[index]! : this.insert(index, price, rank, priority);
    const slot = new Slot(order, queue, order.slot, queue.last);
    if (queue.last) queue.last.later = slot;
    else queue.first = slot;
    order.slot = queue.last = slot;
    if (!exists && index === this.queues.length - 1) this.first = slot;
  }

  remove(slot: Slot): void {
    const { queue, earlier, later } = slot;
    if (slot === this.first) this.first = after(slot);
    if (earlier) earlier.later = later;
    else queue.first = later;
    if (later) later.earlier = earlier;
    else queue.last = earlier;
    if (!earlier && !later) this.drop(queue);
    // Until the old heap is next swept, a dead slot there would keep its younger neighbours alive.
    slot.earlier = slot.later = undefined;
  }

  /** Whether any of its orders would trade at `price`. */
  reaches(price: Price): boolean {
    return this.first !== undefined && reaches(this, this.first.queue.price, price);
  }

  /** Those that would trade at `price`, in order of priority. */
  slotsReaching(price: Price): Slot[] {
    const slots: Slot[] = [];
    for (let slot = this.first; slot && reaches(this, slot.queue.price, price); slot = after(slot)) slots.push(slot);
    return slots;
  }

  ordersReaching(price: Price): Order[] {
    return this.slotsReaching(price)
      .filter(({ queue }) => queue.rank !== Rank.Reserve)
      .map(({ order }) => order);
  }

  /** The index of the first queue that is not behind this priority. It halves without a branch to mispredict. */
  private search(priority: number): number {
    const { queues } = this;
    let low = 0;
    for (let span = queues.length; span > 0; span >>= 1) {
      low += ((span + 1) >> 1) * +(queues[low + (span >> 1)]!.priority < priority);
    }
    return low;
  }

  private insert(index: number, price: Price, rank: Rank, priority: number): Queue {
    const { queues } = this;
    const worse = index > 0 ? queues[index - 1] : undefined;
    const queue = new Queue(this, price, rank, priority, worse);
    if (index === queues.length) queues.push(queue);
    else {
      queues[index]!.worse = queue;
      queues.splice(index, 0, queue);
    }
    return queue;
  }

  private drop(queue: Queue): void {
    const { queues } = this;
    if (queue === queues[queues.length - 1]) return void queues.pop();
    const index = this.search(queue.priority);
    queues[index + 1]!.worse = queue.worse;
    queues.splice(index, 1);
  }
}

export function after(slot: Slot): Slot | undefined {
  return slot.later ?? slot.queue.worse?.first;
}

/** Of two slots on the same side, the one with priority. */
export function foremost(one: Slot | undefined, other: Slot | undefined): Slot | undefined {
  if (!one || !other) return one ?? other;
  return (one.queue.priority - other.queue.priority || other.order.stamp - one.order.stamp) > 0 ? one : other;
}

export function sharesIn({ order, queue }: Slot): number {
  return queue.rank === Rank.Displayed ? order.shown : order.qty - order.shown;
}
