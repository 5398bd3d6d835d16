import { explainTies } from "../auction/explanation";
import { formatPrice, type PriceRange } from "../market/price";
import { Session } from "../market/sessions";
import { parseTime } from "../market/time";
import { Auction } from "./auction";

/** BZX 11.23(d)(2)(C), BZX 11.23(e) */
export const HALT_AUCTION_CUT_OFF = parseTime("15:50:00");

/** BZX 11.23(e) */
export class VolatilityClosingAuction extends Auction {
  readonly kind = "volatilityClosing";

  /** BZX 11.23(e)(2)(B) */
  get collar(): PriceRange | undefined {
    return this.halt.isAmended ? this.halt.collars : this.halt.collarPriceRange;
  }

  begin(): void {
    this.book.journal.applied("BZX 11.23(e)", 2);
    this.startQuoteOnlyPeriod(Session.AfterHours, "BZX 11.23(e)");
    this.at(this.until, () => this.close());
  }

  /** BZX 11.23(e)(2)(B). With no trade, the Final Last Sale Eligible Trade is assumed to be the close. */
  private close(): void {
    const { journal } = this.book;
    const rule = "BZX 11.23(e)(2)(B)";
    const result = this.execute(rule, 1);
    explainTies(journal, result, rule, 2);
    journal.applied(rule, 4);
    journal.emit(
      { type: "officialPrice", kind: "closing", price: formatPrice(result?.price ?? this.halt.tieBreaker) },
      rule,
    );
    this.resumeTrading(result, "BZX 11.23(e)");
  }
}
