/** BYX 11.23(a): who takes part in the Opening and the Re-Opening, which match in time order at the midpoint. */
import { allocate } from "../auction/allocation";
import { auctionBookOf, participantOf, type Participant } from "../auction/participant";
import type { Book } from "../book/book";
import { isRestrictedShort, ownPrice } from "../book/ranking";
import { isReserveOrder, type Order } from "../market/order";
import { formatOptional } from "../market/price";
import { midpoint, type Quote } from "../market/quote";
import { cross } from "../venue/cross";
import type { Security } from "../venue/security";

/** BYX 11.23(a): of the orders that wait for 09:30:00, all are RHO. */
export function open(security: Security): void {
  const { book } = security;
  if (book.inTimeOrder().some(({ tif }) => tif !== "RHO")) book.journal.applied("BYX 11.23(a)", 3);
  openAtMidpoint(security, book.nbbo(), "BYX 11.23(a)");
}

export function openAtMidpoint(security: Security, nbbo: Quote, rule: string): void {
  const { book } = security;
  const price = midpoint(nbbo);
  if (price === undefined) return openWithoutCross(security, rule);
  const auction = auctionBookOf(security.queuedOrders().flatMap((order) => participation(book, order, nbbo)));
  const { matched } = allocate(auction, price);
  cross(book, auction, price, "opening", rule);
  startTrading(security, formatOptional(matched > 0 ? price : undefined), rule);
}

/** BYX 11.23(d), assumed. */
export function openWithoutCross(security: Security, rule: string): void {
  startTrading(security, null, rule);
}

function startTrading(security: Security, price: string | null, rule: string): void {
  security.book.market.halted = false;
  security.book.journal.emit({ type: "opened", price }, rule);
  security.releaseQueuedOrders();
}

/** BYX 11.23(a)(2): the whole size, reserve included, at the limit or pegged price, with no discretion. */
function participation(book: Book, order: Order, nbbo: Quote): Participant[] {
  const { terms, qty } = order;
  const { journal } = book;
  journal.applied("BYX 11.23(a)(2)", 1);
  if (terms.postOnly || terms.minQty || terms.auction === "only" || terms.rpi) return [];
  if (isReserveOrder(order)) journal.applied("BYX 11.23(a)(2)", 2);
  if (terms.discretion !== undefined) journal.applied("BYX 11.23(a)(2)", 3);
  if (terms.discretion !== undefined) journal.applied("BYX 11.23(a)(2)", 4);
  if (terms.peg) journal.applied("BYX 11.23(a)(2)", 5);

  const price = ownPrice(order, nbbo);
  if (price === undefined) return [];
  const limit = isRestrictedShort(book, order) ? Math.max(price, nbbo.bid! + 1) : price;
  return [participantOf(order, limit, qty, "Time order")];
}
