import { explainPricing, explainTies } from "../auction/explanation";
import { determinePrice } from "../auction/price-determination";
import { formatPrice, type PriceRange } from "../market/price";
import { formatTime, MINUTE } from "../market/time";
import type { AuctionKind } from "../protocol/events";
import { Auction } from "./auction";

const EXTENSION = 5 * MINUTE;

/** BZX 11.23(d): an IPO or Halt Auction. Its two kinds differ only in what extends the Quote-Only Period. */
export abstract class HaltAuction extends Auction {
  readonly kind: AuctionKind = this.halt.reason === "ipo" ? "ipo" : "halt";

  /** BZX 11.23(d)(2)(E). Before the amendment only an ETP's price was collared. */
  get collar(): PriceRange | undefined {
    const { halt } = this;
    return halt.isAmended || this.book.settings.etp ? (halt.collars ?? halt.collarPriceRange) : undefined;
  }

  /** BZX 11.23(d)(2)(C) sentence 1. An IPO's fifteen minutes are assumed. */
  begin(): void {
    const { clock, journal } = this.book;
    journal.applied("BZX 11.23(d)");
    if (this.kind === "halt") journal.applied("BZX 11.23(d)(2)(C)", 1);
    this.startQuoteOnlyPeriod(clock.now + (this.kind === "ipo" ? 15 : 5) * MINUTE, "BZX 11.23(d)");
    this.awaitEnd();
  }

  /** Sets the timers for the Quote-Only Period as it now stands. */
  protected abstract awaitEnd(): void;

  protected extend(text: string, rule: string): void {
    this.until += EXTENSION;
    this.book.journal.emit({ type: "extended", until: formatTime(this.until), text }, rule);
    this.clearTimers();
    this.awaitEnd();
  }

  protected explainIndicativePrice(rule: string, sentence: number): void {
    if (!this.book.journal.explains) return;
    const question = this.halt.auctionBook.question(undefined);
    explainPricing(this.book.journal, this.kind, question, determinePrice(question), [rule, sentence]);
  }

  /** BZX 11.23(d)(2)(E) */
  protected conduct(): void {
    const { journal } = this.book;
    const rule = "BZX 11.23(d)(2)(E)";
    journal.applied("BZX 11.23(d)");
    const result = this.execute(rule, 1);
    journal.applied(rule, this.halt.isRegulatory ? 3 : 2);
    explainTies(journal, result, rule, 4);
    if (this.kind === "ipo") journal.applied(rule, 6);
    if (this.kind === "ipo" && result) {
      journal.emit({ type: "officialPrice", kind: "ipoOpening", price: formatPrice(result.price) }, rule);
    }
    this.resumeTrading(result, "BZX 11.23(d)");
  }
}
