import type { Order } from "./order";

// Stryker disable all: equivalent; any hash finds the same orders, only more slowly
/** FNV-1a, cut to a small integer. */
export function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

// Stryker restore all

/** Orders by id, chained through the orders themselves. A Map spends its time rehashing when its keys keep changing. */
export class OpenOrders {
  private buckets = emptyBuckets(16);
  private size = 0;

  get(id: string, hash: number = hashOf(id)): Order | undefined {
    let order = this.buckets[hash & (this.buckets.length - 1)];
    while (order && (order.hash !== hash || order.id !== id)) order = order.sameBucket;
    return order;
  }

  add(order: Order): void {
    // Stryker disable next-line all: equivalent; the table's size affects only speed
    if (++this.size * 2 > this.buckets.length) this.grow();
    this.link(order);
  }

  delete(order: Order): void {
    const index = order.hash & (this.buckets.length - 1);
    let before = this.buckets[index]!;
    if (before === order) this.buckets[index] = order.sameBucket;
    else {
      while (before.sameBucket !== order) before = before.sameBucket!;
      before.sameBucket = order.sameBucket;
    }
    order.sameBucket = undefined;
    this.size--;
  }

  /** In no particular order. */
  all(): Order[] {
    const orders: Order[] = [];
    for (const first of this.buckets) for (let order = first; order; order = order.sameBucket) orders.push(order);
    return orders;
  }

  private link(order: Order): void {
    const index = order.hash & (this.buckets.length - 1);
    order.sameBucket = this.buckets[index];
    this.buckets[index] = order;
  }

  private grow(): void {
    const orders = this.all();
    this.buckets = emptyBuckets(this.buckets.length * 4);
    for (const order of orders) this.link(order);
  }
}

function emptyBuckets(length: number): (Order | undefined)[] {
  return new Array<Order | undefined>(length).fill(undefined);
}
