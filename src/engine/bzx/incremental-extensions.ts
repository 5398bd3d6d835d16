import type { Direction } from "./halt-auction-collars";
import { HaltAuction } from "./halt-auction";

const rule = "BZX 11.23(d)(2)(C)";

/** BZX 11.23(d)(2)(C): a Halt Auction after a Regulatory Halt. */
export class AuctionWithIncrementalExtensions extends HaltAuction {
  private extensions = 0;

  /** The Initial Extension Period runs its full length; in an Additional one the auction is tried all along. */
  protected awaitEnd(): void {
    const { clock, settings } = this.book;
    const next = this.extensions > 1 ? Math.min(clock.now + settings.retryInterval, this.until) : this.until;
    this.clearTimers();
    this.at(next, () => this.attempt());
  }

  private attempt(): void {
    const isDue = this.book.clock.now === this.until;
    const impermissible = this.impermissiblePrice();
    this.explainAttempt(isDue, impermissible !== undefined);
    if (!impermissible) return this.conduct();
    if (!isDue) return this.awaitEnd();
    this.extensions++;
    this.extend(impermissible.text, rule);
    this.halt.collars!.widen(impermissible.direction);
    if (this.extensions > 1) this.book.journal.applied("BZX 11.23(d)(2)(C)(ii)", 3);
  }

  private explainAttempt(isDue: boolean, isImpermissible: boolean): void {
    const sentence = this.extensions === 0 ? 2 : isDue ? 3 : 4;
    this.book.journal.applied("BZX 11.23(d)(2)(B)");
    this.book.journal.applied(rule, sentence);
    if (isDue && isImpermissible) this.explainIndicativePrice(rule, sentence);
  }

  private impermissiblePrice(): { direction: Direction; text: string } | undefined {
    const { auctionBook, collars } = this.halt;
    const direction = auctionBook.unmatchedMarketOrders();
    if (direction) return { direction, text: "Market orders are unmatched." };
    const price = auctionBook.indicativePrice;
    if (price === undefined) return undefined;
    if (price > collars!.upper) return { direction: "upper", text: "The Indicative Price is above the upper collar." };
    if (price < collars!.lower) return { direction: "lower", text: "The Indicative Price is below the lower collar." };
    return undefined;
  }
}
