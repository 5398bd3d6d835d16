import type { Price } from "../market/price";
import { isExecutableAt, totalShares, type AuctionBook, type Participant } from "./participant";

/** One side's executable orders, and how far down its order of priority the matched shares go. */
export class Allocation {
  shares: number;
  private readonly executable: Participant[];
  private readonly leftOut = new Set<Participant>();
  /** The first order not filled in full, and the shares ahead of it. Kept between calls, so all of them take one pass. */
  private index = 0;
  private ahead = 0;

  constructor(side: readonly Participant[], price: Price) {
    this.executable = side.filter((participant) => isExecutableAt(participant, price));
    this.shares = totalShares(this.executable);
  }

  /** Leaves out the order, if there is one, that `matched` shares would fill in part and below its minimum. */
  leaveOutShortfall(matched: number): boolean {
    while (this.ahead > matched) this.ahead -= this.sharesAt(--this.index);
    while (this.index < this.executable.length && this.ahead + this.sharesAt(this.index) <= matched) {
      this.ahead += this.sharesAt(this.index++);
    }
    const marginal = this.executable[this.index];
    const share = matched - this.ahead;
    if (!marginal || share === 0 || share >= marginal.minimum) return false;
    this.leftOut.add(marginal);
    this.shares -= marginal.qty;
    return true;
  }

  fills(matched: number): { participant: Participant; qty: number }[] {
    const fills: { participant: Participant; qty: number }[] = [];
    for (let index = 0, left = matched; left > 0; index++) {
      const qty = Math.min(left, this.sharesAt(index));
      if (qty > 0) fills.push({ participant: this.executable[index]!, qty });
      left -= qty;
    }
    return fills;
  }

  private sharesAt(index: number): number {
    const participant = this.executable[index]!;
    return this.leftOut.has(participant) ? 0 : participant.qty;
  }
}

/** BYX 11.25(b)(1)(B), (b)(2)(C): allocates at one price, again and again, until every minimum is met. */
export function allocate(book: AuctionBook, price: Price): { buys: Allocation; sells: Allocation; matched: number } {
  const buys = new Allocation(book.buys, price);
  const sells = new Allocation(book.sells, price);
  let matched: number;
  do matched = Math.min(buys.shares, sells.shares);
  while (buys.leaveOutShortfall(matched) || sells.leaveOutShortfall(matched));
  return { buys, sells, matched };
}
