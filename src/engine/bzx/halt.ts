import { collarAround } from "../auction/collar-tiers";
import type { Order } from "../market/order";
import { optionalPrice, type Price, type PriceRange } from "../market/price";
import type { HaltCommand, HaltReason } from "../protocol/commands";
import type { Security } from "../venue/security";
import { AuctionBookView } from "./auction-book";
import { HaltAuctionCollars, type Direction } from "./halt-auction-collars";

/** What the auction that ends a BZX halt, or begins an IPO's trading, needs to know. */
export class Halt {
  readonly reason: HaltReason;
  /** The issue price of an IPO; otherwise the Final Last Sale Eligible Trade. */
  readonly tieBreaker: Price;
  collars: HaltAuctionCollars | undefined = undefined;
  private readonly band: Direction | undefined;
  private readonly restingAtHalt: ReadonlySet<Order>;
  private view: AuctionBookView | undefined = undefined;

  /** Why the command makes no sense, if it does not. */
  static faultIn({ reason, band, issuePrice }: HaltCommand, { book: { market } }: Security): string | undefined {
    if (market.halted) return "The security is already halted.";
    if (reason === "ipo") return issuePrice === undefined ? "An IPO needs an issue price." : undefined;
    if (reason === "pause" && !market.priceBands) return "A Trading Pause needs Price Bands.";
    if (reason === "pause" && !band) return "A Trading Pause needs the Price Band that triggered it.";
    return market.lastSale === undefined ? "A halt needs a last sale or a previous close." : undefined;
  }

  constructor(
    readonly security: Security,
    command: HaltCommand,
  ) {
    const { market, orders } = security.book;
    this.reason = command.reason;
    this.band = command.band;
    this.tieBreaker = (command.reason === "ipo" ? optionalPrice(command.issuePrice) : market.lastSale)!;
    this.restingAtHalt = new Set(orders.all());
  }

  /** A Level 3 halt is left out: it has no auction. */
  get isRegulatory(): boolean {
    return this.reason === "pause" || this.reason === "regulatory";
  }

  get isAmended(): boolean {
    return this.security.book.settings.inForce("halt-auction-collars");
  }

  get auctionBook(): AuctionBookView {
    return (this.view ??= new AuctionBookView(this.security, this.tieBreaker, this.restingAtHalt));
  }

  forgetAuctionBook(): void {
    this.view = undefined;
  }

  /** BZX 11.23(d)(2)(C). Before the amendment only a Trading Pause had them. */
  get hasCollars(): boolean {
    return this.isAmended ? this.isRegulatory : this.reason === "pause";
  }

  setInitialCollars(): void {
    const { journal, market } = this.security.book;
    if (!this.hasCollars) return;
    this.collars ??=
      this.reason === "pause"
        ? HaltAuctionCollars.afterTradingPause(journal, market.priceBands!, this.band!)
        : HaltAuctionCollars.afterOtherRegulatoryHalt(journal, this.tieBreaker);
  }

  /** Assumed: BZX 11.23(a) is not printed. */
  get collarPriceRange(): PriceRange {
    return collarAround(this.tieBreaker);
  }
}
