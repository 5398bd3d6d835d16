import type { Reason } from "../market/journal";
import { CENT, Percentage, type Price } from "../market/price";
import { SECOND } from "../market/time";
import { HaltAuction } from "./halt-auction";

const TEN_PERCENT = new Percentage(10);

/** BZX 11.23(d)(2)(B)(ii), BZX 11.23(d)(2)(B)(iv): the grounds that someone must invoke, for an IPO alone. */
export const REQUESTED_EXTENSIONS = {
  underwriter: { text: "The underwriter asked for more time.", rule: "BZX 11.23(d)(2)(B)(ii)" },
  systems: { text: "The Exchange has a technical or systems issue.", rule: "BZX 11.23(d)(2)(B)(iv)" },
};

/** BZX 11.23(d)(2)(B): an IPO Auction, or a Halt Auction that has no Halt Auction Collars. */
export class AuctionWithDiscretionaryExtensions extends HaltAuction {
  private fifteenSecondsBefore: Price | undefined = undefined;

  extendOnRequest(reason: keyof typeof REQUESTED_EXTENSIONS): void {
    const { text, rule } = REQUESTED_EXTENSIONS[reason];
    this.extend(text, rule);
  }

  protected awaitEnd(): void {
    this.at(this.until - 15 * SECOND, () => (this.fifteenSecondsBefore = this.halt.auctionBook.indicativePrice));
    this.at(this.until, () => {
      const ground = this.unmatchedMarketOrders() ?? this.priceMove();
      if (!ground || !this.book.settings.autoExtend) return this.conduct();
      this.explainIndicativePrice(ground.rule, 1);
      this.extend(ground.text, ground.rule);
    });
  }

  /** BZX 11.23(d)(2)(B)(i) */
  private unmatchedMarketOrders(): Required<Reason> | undefined {
    const rule = "BZX 11.23(d)(2)(B)(i)";
    this.book.journal.applied(rule);
    return this.halt.auctionBook.unmatchedMarketOrders() && { text: "Market orders are unmatched.", rule };
  }

  /** BZX 11.23(d)(2)(B)(iii) */
  private priceMove(): Required<Reason> | undefined {
    const rule = "BZX 11.23(d)(2)(B)(iii)";
    const before = this.fifteenSecondsBefore;
    const now = this.halt.auctionBook.indicativePrice;
    this.book.journal.applied(rule);
    if (before === undefined || now === undefined) return undefined;
    if (Math.abs(now - before) < Math.max(TEN_PERCENT.roundedUpOf(before), 50 * CENT)) return undefined;
    return { text: "The Indicative Price moved too far in the last fifteen seconds.", rule };
  }
}
