/** BYX 11.23(e)(1)(B), (C) and the deleted (e)(3): when a security re-opens, and on which NBBO. */
import { Turn, type Timer } from "../market/clock";
import { midpoint, type Quote } from "../market/quote";
import { SECOND } from "../market/time";
import type { Security } from "../venue/security";
import { openAtMidpoint, openWithoutCross } from "./opening";

/** Begins when the listing exchange resumes, and hears what the markets do next. */
export abstract class Reopening {
  abstract readonly rule: string;
  protected timer: Timer | undefined = undefined;
  /** All else has happened; the next NBBO with a midpoint sets the price. */
  protected awaitsNbbo = false;

  constructor(protected readonly security: Security) {}

  static after(security: Security): Reopening {
    const { market, settings } = security.book;
    if (market.inRegularHours) return new InRegularHours(security);
    if (settings.inForce("reopening-outside-regular-hours")) return new InOtherSessions(security);
    // The brackets do not show the earlier rule for Tapes B and C; (B) without its opening words is assumed.
    return settings.tape === "A" ? new NyseListedUnderEarlierRule(security) : new InRegularHours(security);
  }

  onNbbo(): void {
    if (this.awaitsNbbo) this.reopenOn(this.security.book.nbbo());
  }

  onTwoSidedListingQuote(): void {}

  onListingTrade(): void {}

  abandon(): void {
    this.security.book.clock.cancel(this.timer);
  }

  /** Only the first call counts. */
  protected inOneSecond(action: () => void): void {
    const { clock } = this.security.book;
    this.timer ??= clock.schedule(clock.now + SECOND, Turn.Reopening, action);
  }

  protected reopenOn(nbbo: Quote): void {
    const { journal } = this.security.book;
    journal.applied(this.rule);
    this.awaitsNbbo = midpoint(nbbo) === undefined;
    if (this.awaitsNbbo) return;
    journal.applied("BYX 11.23(e)(1)");
    openAtMidpoint(this.security, nbbo, this.rule);
  }
}

/** BYX 11.23(e)(1)(B) */
class InRegularHours extends Reopening {
  readonly rule = "BYX 11.23(e)(1)(B)";
  private traded = false;

  override onTwoSidedListingQuote(): void {
    const { book } = this.security;
    const atQuote = book.nbbo();
    this.inOneSecond(() => {
      if (!this.traded) this.reopenOn(midpoint(atQuote) === undefined ? book.nbbo() : atQuote);
    });
    this.awaitsNbbo ||= this.traded;
  }

  override onListingTrade(): void {
    this.traded = true;
    this.awaitsNbbo = this.timer !== undefined;
  }
}

/** BYX 11.23(e)(1)(C) */
class InOtherSessions extends Reopening {
  readonly rule = "BYX 11.23(e)(1)(C)";

  override onNbbo(): void {
    if (this.security.book.settings.tape === "A") this.startTheSecond();
    super.onNbbo();
  }

  override onTwoSidedListingQuote(): void {
    if (this.security.book.settings.tape !== "A") this.startTheSecond();
  }

  private startTheSecond(): void {
    this.inOneSecond(() => this.reopenOn(this.security.book.nbbo()));
  }
}

/** BYX 11.23(e)(3), since deleted. */
class NyseListedUnderEarlierRule extends Reopening {
  readonly rule = "BYX 11.23(e)(3)";

  override onNbbo(): void {
    this.inOneSecond(() => openWithoutCross(this.security, this.rule));
  }
}
