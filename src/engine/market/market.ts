import type { Price, PriceRange } from "./price";
import type { Quote } from "./quote";
import { Session } from "./sessions";
import type { Time } from "./time";

export const ROUND_LOT = 100;

/** What a symbol knows of the world outside its own book. */
export class Market {
  /** The other markets' best protected quotes. */
  away: Quote = { bid: undefined, ask: undefined };
  priceBands: PriceRange | undefined = undefined;
  shortSalesRestricted = false;
  /** Changes only once the auctions due at its start have ended, so it is not read off the clock. */
  session: Time = Session.Night;
  halted = false;

  /** Until there is a last sale, the previous close stands in for it. */
  constructor(public lastSale: Price | undefined) {}

  get inRegularHours(): boolean {
    return this.session === Session.Regular;
  }
}
