/**
 * A Continuous Book as one list, sorted afresh for every order. It knows displayed, non-displayed, reserve, market,
 * IOC, FOK, minimum and MTP orders, as features/findings.yaml assumes them to be, and no other market.
 */
import type { Command } from "../../../src";
import type { ModifyCommand, OrderCommand } from "../../../src/engine/protocol/commands";
import { priceText, toPrice } from "../harness/units";
import { sortedBy } from "./auction";

interface Entry {
  terms: OrderCommand;
  buys: boolean;
  price: number;
  open: number;
  shown: number;
  stamp: number;
}

const minimumOf = ({ terms, open }: Entry): number => Math.min(terms.minQty ?? 0, open);
const displayOf = ({ terms: { minQty, qty, display = qty }, open }: Entry): number =>
  minQty ? 0 : display < qty ? Math.min(display, open) : open;
const reaches = (order: Entry, contra: Entry): boolean =>
  order.buys !== contra.buys && (order.buys ? order.price >= contra.price : order.price <= contra.price);

export class NaiveBook {
  private resting: Entry[] = [];
  private log: string[] = [];
  private stamps = 0;

  /** Answers with the trades and cancellations that the command brings about. */
  send(command: Command): string[] {
    this.log = [];
    if (command.type === "order") this.enter(this.entryOf(command));
    const order = this.resting.find(({ terms }) => "id" in command && terms.id === command.id);
    if (order && command.type === "cancel") this.cancel(order, order.open);
    if (order && command.type === "modify") this.modify(order, command);
    this.resting = this.resting.filter(({ open }) => open > 0);
    return this.log;
  }

  /** True once a change lets resting orders meet. No reading says which of them then takes the others. */
  get unsettled(): boolean {
    return this.resting.some((a) => {
      const sizes = this.resting.filter((b) => reaches(a, b) && minimumOf(b) <= a.open).map(({ open }) => open);
      const most = a.terms.minQtyEach ? Math.max(0, ...sizes) : sizes.reduce((sum, size) => sum + size, 0);
      return most > 0 && most >= minimumOf(a);
    });
  }

  private entryOf(terms: OrderCommand): Entry {
    const buys = terms.side === "buy";
    const price = terms.price === undefined ? (buys ? Infinity : 0) : toPrice(terms.price);
    return { terms, buys, price, open: terms.qty, shown: 0, stamp: 0 };
  }

  private modify(order: Entry, { qty = order.open, price }: ModifyCommand): void {
    const limit = price === undefined ? order.price : toPrice(price);
    if (qty <= order.open && limit === order.price) {
      Object.assign(order, { open: qty, shown: Math.min(order.shown, qty) });
      return;
    }
    this.resting = this.resting.filter((each) => each !== order);
    this.enter({ ...order, open: qty, price: limit });
  }

  private enter(order: Entry): void {
    const { tif, price } = order.terms;
    const untouched = structuredClone({ resting: this.resting, open: order.open });
    const needed = tif === "FOK" ? order.open : minimumOf(order);
    if (this.match(order) < needed) [this.resting, order.open, this.log] = [untouched.resting, untouched.open, []];
    if (price === undefined || tif === "IOC" || tif === "FOK") this.cancel(order, order.open);
    const spent = this.resting.filter((each) => each.shown === 0 && displayOf(each) > 0);
    for (const each of [...sortedBy(spent, ({ stamp }) => [stamp]), order]) {
      Object.assign(each, { shown: displayOf(each), stamp: ++this.stamps });
    }
    this.resting.push(order);
  }

  /** Returns the shares traded. */
  private match(order: Entry): number {
    const parts = this.resting
      .filter((contra) => reaches(order, contra))
      .flatMap((contra) => [
        { contra, rank: 1, shares: contra.shown },
        { contra, rank: contra.shown > 0 ? 3 : 2, shares: contra.open - contra.shown },
      ]);
    const queue = sortedBy(parts, ({ contra, rank }) => [
      order.buys ? contra.price : -contra.price,
      rank,
      contra.stamp,
    ]);
    let traded = 0;
    for (const { contra, shares } of queue) {
      const qty = Math.min(order.open, contra.open, shares);
      if (qty === 0 || qty < minimumOf(contra) || (order.terms.minQtyEach && qty < minimumOf(order))) continue;
      if (order.terms.mtp && contra.terms.mtp && order.terms.firm === contra.terms.firm) {
        this.preventMatch(order, contra);
        continue;
      }
      const [buy, sell] = order.buys ? [order, contra] : [contra, order];
      this.log.push(`${buy.terms.id} buys ${qty} from ${sell.terms.id} at ${priceText(contra.price)}`);
      order.open -= qty;
      contra.open -= qty;
      contra.shown = Math.max(0, contra.shown - qty);
      traded += qty;
    }
    return traded;
  }

  private preventMatch(order: Entry, contra: Entry): void {
    const smaller = Math.min(order.open, contra.open);
    const both = [order.open, contra.open];
    const [fromOrder, fromContra] = {
      newest: [order.open, 0],
      oldest: [0, contra.open],
      both,
      smallest: both.map((open) => (open === smaller ? open : 0)),
      decrement: contra.open > order.open && contra.terms.mtp !== "decrement" ? both : [smaller, smaller],
    }[order.terms.mtp!];
    this.cancel(contra, fromContra!);
    this.cancel(order, fromOrder!);
  }

  private cancel(order: Entry, qty: number): void {
    if (qty > 0) this.log.push(`${qty} of ${order.terms.id} cancelled`);
    order.open -= qty;
    order.shown = Math.min(order.shown, order.open);
  }
}
