import type { Journal } from "../market/journal";
import { CENT, DOLLAR, formatPrice, LOWEST_PRICE, Percentage, roundToNearest } from "../market/price";
import type { Price, PriceRange } from "../market/price";

export type Direction = "upper" | "lower";

const LOW_PRICED_STEP = 15 * CENT;
const FIVE_PERCENT = new Percentage(5);
const FIVE_PERCENT_AWAY = { upper: new Percentage(105), lower: new Percentage(95) };

function isLowPriced(reference: Price): boolean {
  return reference <= 3 * DOLLAR;
}

function moved(price: Price, direction: Direction, step: Price): Price {
  return direction === "upper" ? price + step : Math.max(price - step, LOWEST_PRICE);
}

/** BZX 11.23(d)(2)(C)(i)(A), BZX 11.23(d)(2)(C)(i)(B) */
function initialCollar(reference: Price, direction: Direction): Price {
  const exact = isLowPriced(reference)
    ? moved(reference, direction, LOW_PRICED_STEP)
    : FIVE_PERCENT_AWAY[direction].of(reference);
  return roundToNearest(exact);
}

export class HaltAuctionCollars implements PriceRange {
  private constructor(
    private readonly journal: Journal,
    private readonly reference: Price,
    public lower: Price,
    public upper: Price,
    rule: string,
  ) {
    journal.applied(rule, 1);
    journal.applied(rule, isLowPriced(reference) ? 3 : 2);
    this.publish(rule);
  }

  /** BZX 11.23(d)(2)(C)(i)(A) */
  static afterTradingPause(journal: Journal, bands: PriceRange, band: Direction): HaltAuctionCollars {
    const { lower, upper }: PriceRange = { ...bands, [band]: initialCollar(bands[band], band) };
    return new HaltAuctionCollars(journal, bands[band], lower, upper, "BZX 11.23(d)(2)(C)(i)(A)");
  }

  /** BZX 11.23(d)(2)(C)(i)(B) */
  static afterOtherRegulatoryHalt(journal: Journal, lastSale: Price): HaltAuctionCollars {
    const lower = initialCollar(lastSale, "lower");
    const upper = initialCollar(lastSale, "upper");
    return new HaltAuctionCollars(journal, lastSale, lower, upper, "BZX 11.23(d)(2)(C)(i)(B)");
  }

  /** BZX 11.23(d)(2)(C)(ii): the step comes from the Reference Price, so it is the same every time. */
  widen(direction: Direction): void {
    const { reference, journal } = this;
    const rule = "BZX 11.23(d)(2)(C)(ii)";
    const step = isLowPriced(reference) ? LOW_PRICED_STEP : roundToNearest(FIVE_PERCENT.of(reference), CENT);
    this[direction] = moved(this[direction], direction, step);
    journal.applied(rule, isLowPriced(reference) ? 2 : 1);
    this.publish(rule);
  }

  private publish(rule: string): void {
    const { reference, lower, upper } = this;
    this.journal.emit(
      { type: "collars", reference: formatPrice(reference), lower: formatPrice(lower), upper: formatPrice(upper) },
      rule,
    );
  }
}
