import type { Book } from "../book/book";
import { Turn } from "../market/clock";
import type { Reason } from "../market/journal";
import { isImmediate, type Order } from "../market/order";
import { Session } from "../market/sessions";
import type { HaltCommand } from "../protocol/commands";
import { Security, type AuctionFigures, type PendingAuction, type VenueCommand } from "../venue/security";
import type { Auction } from "./auction";
import { AuctionWithDiscretionaryExtensions, REQUESTED_EXTENSIONS } from "./discretionary-extensions";
import { Halt } from "./halt";
import { AuctionWithIncrementalExtensions } from "./incremental-extensions";
import { HALT_AUCTION_CUT_OFF, VolatilityClosingAuction } from "./volatility-closing-auction";

/** A symbol on BZX: the shared trading day, with the auctions that follow a halt or begin an IPO. */
export class BzxSecurity extends Security {
  private latest: { halt: Halt; auction?: Auction } | undefined = undefined;

  constructor(book: Book) {
    super(book);
    if (book.clock.now < HALT_AUCTION_CUT_OFF)
      book.clock.schedule(HALT_AUCTION_CUT_OFF, Turn.CutOff, () => this.cutOff());
  }

  private get current(): { halt: Halt; auction?: Auction } | undefined {
    return this.book.market.halted ? this.latest : undefined;
  }

  get pendingAuction(): PendingAuction | undefined {
    return this.current?.auction;
  }

  override settle(): void {
    super.settle();
    this.current?.halt.forgetAuctionBook();
  }

  protected barredByVenue(order: Order): Reason | undefined {
    const { terms } = order;
    if (terms.auction) return { text: "BZX has no Periodic Auctions." };
    if (!this.current) return undefined;
    if (this.current.halt.reason === "level3") return { text: "No orders are taken after a Level 3 Market Decline." };
    if (!isImmediate(order) && !terms.postOnly && !terms.minQty) return undefined;
    return { text: "An IOC, FOK, Post Only or minimum quantity order cannot wait for the auction." };
  }

  protected handleForVenue(command: VenueCommand): void {
    if (command.type === "halt") this.beginHalt(command);
    else if (command.type === "quoteOnly") this.beginQuoteOnlyPeriod();
    else if (command.type === "extend") this.extend(command.reason);
    else this.book.journal.refused(command.type, "This has a meaning only on BYX.");
  }

  protected auctionFigures(): AuctionFigures {
    if (!this.current) return {};
    const { halt, auction } = this.current;
    return { tieBreaker: halt.tieBreaker, collar: auction?.collar, indicativePrice: halt.auctionBook.indicativePrice };
  }

  /** BZX 11.23(d) */
  private beginHalt(command: HaltCommand): void {
    const { journal, clock } = this.book;
    journal.applied("BZX 11.23(d)");
    const fault = Halt.faultIn(command, this);
    if (fault) return journal.refused("halt", fault);
    this.latest = { halt: new Halt(this, command) };
    this.stopTrading();
    if (clock.now >= HALT_AUCTION_CUT_OFF) journal.applied("BZX 11.23(e)", 1);
    if (clock.now >= HALT_AUCTION_CUT_OFF && clock.now < Session.AfterHours) this.cutOff();
    if (command.reason === "pause" && !this.latest.auction) this.beginQuoteOnlyPeriod();
  }

  private beginQuoteOnlyPeriod(): void {
    const { current, book } = this;
    if (!current) return book.journal.refused("quoteOnly", "The security is not halted.");
    if (current.auction instanceof VolatilityClosingAuction) return;
    if (current.auction) return book.journal.refused("quoteOnly", "The Quote-Only Period has already begun.");
    const { halt } = current;
    if (halt.reason === "level3")
      return book.journal.refused("quoteOnly", "A Level 3 halt lasts for the rest of the day.");
    const auction = halt.hasCollars
      ? new AuctionWithIncrementalExtensions(halt)
      : new AuctionWithDiscretionaryExtensions(halt);
    current.auction = auction;
    auction.begin();
  }

  /** BZX 11.23(d)(2)(B)(ii), BZX 11.23(d)(2)(B)(iv) */
  private extend(reason: keyof typeof REQUESTED_EXTENSIONS): void {
    const { journal } = this.book;
    const { rule } = REQUESTED_EXTENSIONS[reason];
    const auction = this.current?.auction;
    journal.applied(rule);
    if (auction instanceof AuctionWithDiscretionaryExtensions && auction.kind === "ipo")
      auction.extendOnRequest(reason);
    else journal.refused("extend", "Only an IPO's Quote-Only Period can be extended on this ground.", rule);
  }

  /** BZX 11.23(d)(2)(C) sentence 5, BZX 11.23(e): from 15:50:00 a Regulatory Halt ends only at the close. */
  private cutOff(): void {
    const { current } = this;
    const { journal } = this.book;
    if (!current) return;
    journal.applied("BZX 11.23(e)", 1);
    if (current.auction) journal.applied("BZX 11.23(d)(2)(C)", 5);
    if (!current.halt.isRegulatory) return;
    if (current.auction) {
      current.auction.stop();
      journal.emit(
        { type: "auctionCancelled", kind: "halt", text: "No Halt Auction is held from 15:50." },
        "BZX 11.23(d)(2)(C)",
      );
    }
    const auction = new VolatilityClosingAuction(current.halt);
    current.auction = auction;
    auction.begin();
  }
}
