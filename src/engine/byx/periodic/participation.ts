/** Who takes part in a Periodic Auction, at what price, and in what order. */
import { hasMinimums, participantOf, type AuctionBook, type Participant } from "../../auction/participant";
import type { Book, BookSide } from "../../book/book";
import { isRestrictedShort, ownPrice } from "../../book/ranking";
import { Rank, sharesIn, type Slot } from "../../market/ladder";
import { anyPrice, isReserveOrder, type Order } from "../../market/order";
import type { Price, PriceRange } from "../../market/price";

export const DISPLAYED = "Displayed Continuous Book Orders";
export const AUCTION_ORDERS = "Periodic Auction Orders";
export const NON_DISPLAYED = "Non-displayed Continuous Book Orders";

/** BYX 11.25(a)(6): the Periodic Auction Orders alone. */
export function periodicAuctionBook(book: Book, collar: PriceRange): AuctionBook {
  const orders = { buys: auctionOrders(book, book.bids, collar), sells: auctionOrders(book, book.asks, collar) };
  // Priority bears on the price only through minimums.
  return hasMinimums(orders) ? { buys: bySize(orders.buys), sells: bySize(orders.sells) } : orders;
}

/** BYX 11.25(e): displayed shares by price and time, then auction orders by size and time, then the rest. */
export function bothBooksInPriority(book: Book, collar: PriceRange): AuctionBook {
  const inPriority = (side: BookSide): Participant[] => {
    // BYX 11.25(b)(3): an order whose minimum each contra order must meet stays out.
    const slots = side.continuous.slotsReaching(farEnd(side, collar)).filter(({ order }) => !order.terms.minQtyEach);
    const isDisplayed = (slot: Slot): boolean => slot.queue.rank === Rank.Displayed;
    return [
      ...slots.filter(isDisplayed).map((slot) => participant(book, slot.order, sharesIn(slot), DISPLAYED)),
      ...bySize(auctionOrders(book, side, collar)),
      ...slots
        .filter((slot) => !isDisplayed(slot))
        .map((slot) => participant(book, slot.order, sharesIn(slot), NON_DISPLAYED)),
    ];
  };
  return { buys: inPriority(book.bids), sells: inPriority(book.asks) };
}

export function auctionOrders(book: Book, side: BookSide, collar: PriceRange): Participant[] {
  // The circuit breaker ranks an Eligible short order above a midpoint at which it may still sell in an auction.
  const price = book.market.shortSalesRestricted && !side.isBuy ? Infinity : farEnd(side, collar);
  const slots = side.eligible.slotsReaching(price).concat(side.auctionOnly.slotsReaching(price));
  return slots.map(({ order }) => participant(book, order, order.qty, AUCTION_ORDERS));
}

/** BYX 11.25(e) sentence 2 */
export function bySize(participants: readonly Participant[]): Participant[] {
  return participants.toSorted((one, other) => other.qty - one.qty || one.seniority - other.seniority);
}

function farEnd({ isBuy }: BookSide, collar: PriceRange): Price {
  return isBuy ? collar.lower : collar.upper;
}

export function participant(book: Book, order: Order, qty: number, tier: string): Participant {
  return participantOf(order, auctionLimit(book, order), qty, tier);
}

/**
 * BYX 11.25(b)(2)(D), BYX 11.25(b)(2)(E): the ranked price, which is pegged and has no discretion in it.
 * BYX 11.25.03: under the circuit breaker, a short order counts only above the NBB.
 */
export function auctionLimit(book: Book, order: Order): Price {
  if (!isRestrictedShort(book, order)) return order.price!;
  const price = order.terms.auction ? ownPrice(order, book.pegQuote())! : order.price!;
  return Math.max(price, (book.nbbo().bid ?? anyPrice(order)) + 1);
}

/** Names the sentences that bear on orders whose part in an auction has just been weighed. */
export function explainParticipation({ journal, market }: Book, orders: Order[]): void {
  for (const order of orders) {
    const { auction, minQty, minQtyEach, discretion, peg } = order.terms;
    if (minQty && auction === "only") journal.applied("BYX 11.25(b)(1)(B)", 2);
    if (minQty && auction !== "only" && !minQtyEach) journal.applied("BYX 11.25(b)(2)(C)", 1);
    if (discretion !== undefined) journal.applied("BYX 11.25(b)(2)(D)");
    if (peg && auction !== "only") journal.applied("BYX 11.25(b)(2)(E)");
    if (!auction) journal.applied("BYX 11.25(b)", 1);
    if (!auction && (minQty || discretion !== undefined || peg)) journal.applied("BYX 11.25(b)(3)", 1);
    if (minQtyEach) journal.applied("BYX 11.25(b)(3)", 2);
    if (isReserveOrder(order)) journal.applied("BYX 11.25(b)(3)", 3);
    if (order.side === "short") journal.applied("BYX 11.25.03", 2);
    if (order.side === "shortExempt" && market.shortSalesRestricted) journal.applied("BYX 11.25.03", 3);
  }
}
