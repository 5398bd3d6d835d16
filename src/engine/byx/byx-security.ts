import type { Book } from "../book/book";
import type { Reason } from "../market/journal";
import { anyPrice, reaches, type Order } from "../market/order";
import { Session } from "../market/sessions";
import { BY_USER, Security } from "../venue/security";
import type { AuctionFigures, Change, PendingAuction, VenueCommand } from "../venue/security";
import { Halts } from "./halt";
import { open } from "./opening";
import { PeriodicAuction } from "./periodic/auction";
import { collarPriceRange, volumeBasedTieBreaker } from "./periodic/collar";
import { ConductWatch } from "./periodic/conduct";
import { barredAuctionOrder, definingRule, tooSmall } from "./periodic/order-entry";
import { PeriodicOverlay } from "./periodic/overlay";
import { periodicAuctionBookPrice } from "./periodic/prices";

/** A symbol on BYX: the shared trading day, with Periodic Auctions, the Opening and the Re-Opening. */
export class ByxSecurity extends Security {
  private readonly auction: PeriodicAuction;
  private readonly halts = new Halts(this);
  private readonly conduct: ConductWatch;

  constructor(book: Book) {
    super(book);
    this.auction = new PeriodicAuction(book);
    this.conduct = new ConductWatch(book);
    book.overlay = new PeriodicOverlay(book, this.auction);
  }

  get pendingAuction(): PendingAuction | undefined {
    const { until } = this.auction;
    return until === undefined ? undefined : { kind: "periodic", until };
  }

  override settle(): void {
    super.settle();
    this.auction.review();
  }

  protected barredByVenue(order: Order): Reason | undefined {
    const reason = order.terms.auction && barredAuctionOrder(this.book, order);
    return reason ?? (this.book.market.halted ? this.halts.barredDuringHalt(order) : undefined);
  }

  protected override barredAfterChange(changed: Order): Reason | undefined {
    return super.barredAfterChange(changed) ?? (changed.terms.auction && tooSmall(this.book, changed));
  }

  protected override acceptanceRule(order: Order): string | undefined {
    if (this.book.market.halted) return "BYX 11.23(e)";
    return order.terms.auction && definingRule(order);
  }

  /** BYX 11.23(e)(1)(A), and 11.23(a)(1), assumed: an ISO waits for an opening as an ordinary order. */
  protected override afterQueuing(order: Order): void {
    if (this.awaitsOpening(order)) this.book.journal.applied("BYX 11.23(a)", 1);
    if (this.awaitsOpening(order) || this.book.market.halted) order.iso = false;
  }

  protected override afterNewQuote(): void {
    this.halts.reopening?.onNbbo();
  }

  protected override beginRegularHours(): void {
    if (!this.book.market.halted) open(this);
  }

  /** BYX 11.25(b): a locked-in order's cancel waits for the auction's end. */
  protected override cancel(order: Order): void {
    const { book, auction } = this;
    if (book.journal.explains) this.explainCancel(order);
    if (auction.isLockedIn(order)) auction.cancelWhenOver(order, { ...BY_USER, rule: "BYX 11.25(b)" });
    else super.cancel(order);
    if (order.terms.auction) this.conduct.noteCancel(order);
  }

  /** BYX 11.25(b): so does a change that cancels in effect, which then gives back no shares that have traded. */
  protected override change(order: Order, { qty, limit }: Change): void {
    this.explainRequest();
    const smaller = qty < order.qty;
    const lessAggressive = limit !== undefined && !reaches(order, limit, order.limit ?? anyPrice(order));
    if (!(smaller || lessAggressive) || !this.auction.isLockedIn(order)) return super.change(order, { qty, limit });
    const resized = qty !== order.qty;
    const repriced = limit !== order.limit;
    this.auction.whenOver(order, () => {
      const size = smaller ? Math.min(qty, order.qty) : qty;
      const held = { qty: resized ? size : order.qty, limit: repriced ? limit : order.limit };
      super.change(order, held, "BYX 11.25(b)");
    });
  }

  protected handleForVenue(command: VenueCommand): void {
    if (command.type === "fault") {
      this.auction.failingAttempts = command.attempts;
    } else if (command.type !== "halt") {
      this.halts.handle(command);
    } else if (this.halts.admits(command)) {
      // The halt comes first, so that no change that was waiting for the auction's end can trade.
      this.stopTrading();
      this.auction.cancelForHalt();
      this.halts.begin(command);
    } else {
      this.book.journal.refused("halt", "The security is already halted.");
    }
  }

  protected auctionFigures(): AuctionFigures {
    const { book } = this;
    if (!book.settings.inForce("periodic-auctions")) return {};
    const nbbo = book.nbbo();
    const tieBreaker = volumeBasedTieBreaker(book, nbbo);
    if (tieBreaker === undefined) return {};
    const collar = collarPriceRange(book, nbbo, tieBreaker);
    return { tieBreaker, collar, indicativePrice: periodicAuctionBookPrice(book)?.price };
  }

  private awaitsOpening(order: Order): boolean {
    return order.tif === "RHO" && this.book.market.session < Session.Regular;
  }

  private explainCancel(order: Order): void {
    if (this.awaitsOpening(order)) this.book.journal.applied("BYX 11.23(a)", 2);
    this.explainRequest();
  }

  private explainRequest(): void {
    if (this.book.settings.inForce("periodic-auctions")) this.book.journal.applied("BYX 11.25(b)", 2);
  }
}
