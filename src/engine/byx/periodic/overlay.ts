import type { Book } from "../../book/book";
import { hasMtp } from "../../book/match-trade-prevention";
import { NO_OVERLAY, type Overlay } from "../../book/overlay";
import type { Order } from "../../market/order";
import type { PeriodicAuction } from "./auction";
import { explainInbound, preventBeforeAuction, preventDuringAuction, preventionRule } from "./match-trade-prevention";

/** How Periodic Auction Orders stand toward the Continuous Book. */
export class PeriodicOverlay implements Overlay {
  /** BYX 11.25(g)(1)(D) and BYX 11.25(g)(2) came with the rest of (g). */
  readonly preventionIgnoresMinimums: boolean;
  private readonly hasParagraphG: boolean;

  constructor(
    private readonly book: Book,
    private readonly auction: PeriodicAuction,
  ) {
    this.hasParagraphG = this.preventionIgnoresMinimums = book.settings.inForce("periodic-auction-mtp");
  }

  /** BYX 11.25(b)(1), BYX 11.25(b)(2): an Only order never may, and an Eligible one not during an auction. */
  mayTrade({ terms }: Order): boolean {
    return terms.auction === undefined || (terms.auction === "eligible" && !this.auction.inProgress);
  }

  /** BYX 11.25(b)(2): in Regular Trading Hours two auction orders meet only in an auction. */
  mayTradeWithEligible({ terms }: Order): boolean {
    if (this.auction.inProgress) this.book.journal.applied("BYX 11.25(b)(2)", 3);
    return !this.auction.inProgress && (!terms.auction || !this.book.market.inRegularHours);
  }

  prevention(incoming: Order, resting: Order): string | undefined {
    if (!this.hasParagraphG) return NO_OVERLAY.prevention(incoming, resting);
    return preventionRule(this.book, incoming, resting, this.auction.inProgress);
  }

  explainEntry(order: Order): void {
    const { journal } = this.book;
    const { inProgress } = this.auction;
    if (order.terms.auction === "only") journal.applied("BYX 11.25(b)(1)", 2);
    if (order.terms.auction === "eligible") journal.applied("BYX 11.25(b)(2)", inProgress ? 3 : 2);
    if (order.terms.minQtyEach) journal.applied("BYX 11.25(b)(3)", 2);
    if (this.hasParagraphG) explainInbound(this.book, order, inProgress);
  }

  beforeResting(order: Order): void {
    if (!order.terms.auction) return;
    if (order.tif === "IOC") this.auction.offerImmediateOrder(order);
    if (!this.hasParagraphG || !hasMtp(order)) return;
    if (this.auction.inProgress) preventDuringAuction(this.book, order);
    else preventBeforeAuction(this.book, order);
  }
}
