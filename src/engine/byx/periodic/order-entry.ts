/** BYX 11.25(b): which Periodic Auction Orders the Exchange takes. */
import type { Book } from "../../book/book";
import type { Reason } from "../../market/journal";
import { isMarketOrder, type Order } from "../../market/order";
import { DOLLAR } from "../../market/price";

export function definingRule({ terms }: Order): string {
  return terms.auction === "only" ? "BYX 11.25(b)(1)" : "BYX 11.25(b)(2)";
}

export function barredAuctionOrder(book: Book, order: Order): Reason | undefined {
  if (!book.settings.inForce("periodic-auctions")) return { text: "These rules have no Periodic Auctions." };
  book.journal.applied("BYX 11.25(b)", 1);
  if (order.side === "short" || order.side === "shortExempt") book.journal.applied("BYX 11.25.03", 1);
  return (
    notANonDisplayedLimitOrder(book, order) ??
    (order.terms.auction === "only" ? barredOnlyOrder(book, order) : barredEligibleOrder(book, order)) ??
    tooSmall(book, order)
  );
}

/** BYX 11.25(b) sentence 3 */
export function tooSmall({ market, journal }: Book, order: Order): Reason | undefined {
  journal.applied("BYX 11.25(b)", 3);
  if (order.qty >= 100 || (market.lastSale ?? 0) >= 500 * DOLLAR) return undefined;
  return { text: "Below $500, a Periodic Auction Order must be for 100 shares or more.", rule: "BYX 11.25(b)" };
}

/** BYX 11.25(b)(1) and BYX 11.25(b)(2) */
function notANonDisplayedLimitOrder({ journal }: Book, order: Order): Reason | undefined {
  const { terms } = order;
  const rule = definingRule(order);
  journal.applied(rule, 1);
  if (terms.display > 0 || isMarketOrder(order)) {
    return { text: "A Periodic Auction Order must be a non-displayed limit order.", rule };
  }
  if (terms.postOnly || terms.route || order.iso || terms.rpi || terms.stop !== undefined) {
    return { text: "A Periodic Auction Order cannot be Post Only, routable, an ISO, an RPI Order or a stop.", rule };
  }
  return undefined;
}

function barredOnlyOrder(book: Book, order: Order): Reason | undefined {
  return barredOnlyTimeInForce(book, order) ?? barredOnlyMinimum(book, order) ?? barredOnlyPeg(book, order);
}

/** BYX 11.25(b)(1)(A) */
function barredOnlyTimeInForce({ market, journal }: Book, { tif, terms }: Order): Reason | undefined {
  const rule = "BYX 11.25(b)(1)(A)";
  journal.applied(rule, market.inRegularHours ? 2 : 1);
  if (tif === "RHO") return undefined;
  if (!market.inRegularHours) return { text: "Outside Regular Trading Hours an auction-only order must be RHO.", rule };
  if (tif !== "IOC") return { text: "An auction-only order must be RHO or IOC.", rule };
  journal.applied(rule, 3);
  return terms.lockIn ? undefined : { text: "An IOC auction-only order must be locked in.", rule };
}

/** BYX 11.25(b)(1)(B) */
function barredOnlyMinimum({ journal }: Book, { terms }: Order): Reason | undefined {
  const rule = "BYX 11.25(b)(1)(B)";
  if (terms.minQty) journal.applied(rule, 1);
  if (!terms.minQtyEach) return undefined;
  return { text: "An auction-only order's minimum is met by all its contra orders together, not by each.", rule };
}

/** BYX 11.25(b)(1)(C) */
function barredOnlyPeg({ journal }: Book, { terms }: Order): Reason | undefined {
  const rule = "BYX 11.25(b)(1)(C)";
  if (terms.peg) journal.applied(rule, 1);
  if (terms.peg === "primary" || terms.offset !== 0) journal.applied(rule, 2);
  if (terms.peg === "market") return { text: "An auction-only order cannot peg to the other side of the NBBO.", rule };
  if (terms.offset < 0 || (terms.offset > 0 && terms.peg === "midpoint")) {
    return {
      text: "An auction-only order takes an offset only as a primary peg, and only a more aggressive one.",
      rule,
    };
  }
  return undefined;
}

function barredEligibleOrder(book: Book, order: Order): Reason | undefined {
  return barredEligibleTimeInForce(book, order) ?? barredEligiblePeg(book, order) ?? barredEligibleMinimum(book, order);
}

/** BYX 11.25(b)(2)(A) */
function barredEligibleTimeInForce({ journal }: Book, { tif, terms }: Order): Reason | undefined {
  const rule = "BYX 11.25(b)(2)(A)";
  if (tif === "IOC") journal.applied(rule, 1);
  if (tif === "IOC" && !terms.lockIn) return { text: "An IOC auction-eligible order must be locked in.", rule };
  if (tif === "FOK") journal.applied(rule, 2);
  return tif === "FOK" ? { text: "An auction-eligible order cannot be FOK.", rule } : undefined;
}

/** BYX 11.25(b)(2)(B) */
function barredEligiblePeg({ journal }: Book, { terms }: Order): Reason | undefined {
  const rule = "BYX 11.25(b)(2)(B)";
  if (terms.peg === "midpoint") journal.applied(rule);
  if (!terms.noLocked) return undefined;
  return { text: "A midpoint peg that stays out of a locked market cannot be auction-eligible.", rule };
}

/** BYX 11.25(b)(2)(C) */
function barredEligibleMinimum({ journal }: Book, { terms }: Order): Reason | undefined {
  const rule = "BYX 11.25(b)(2)(C)";
  if (terms.minQty) journal.applied(rule, 2);
  if (!terms.minQtyEach) return undefined;
  return { text: "An order whose minimum each contra order must meet cannot be auction-eligible.", rule };
}
