import { allocate } from "../auction/allocation";
import { explainFills } from "../auction/explanation";
import type { AuctionBook } from "../auction/participant";
import type { Book } from "../book/book";
import type { Order } from "../market/order";
import type { Price } from "../market/price";
import type { TradeKind } from "../protocol/events";

/** Trades all that can trade at one price, each side in its order of priority, and gives the pairs that traded. */
export function cross(book: Book, auction: AuctionBook, price: Price, kind: TradeKind, rule: string): [Order, Order][] {
  const { buys, sells, matched } = allocate(auction, price);
  const buyers = buys.fills(matched);
  const sellers = sells.fills(matched);
  if (book.journal.explains && kind !== "opening") explainFills(book.journal, [...buyers, ...sellers], rule);

  const pairs: [Order, Order][] = [];
  let next = 0;
  for (const buyer of buyers) {
    while (buyer.qty > 0) {
      const seller = sellers[next]!;
      const qty = Math.min(buyer.qty, seller.qty);
      const pair: [Order, Order] = [buyer.participant.order, seller.participant.order];
      book.journal.trade(...pair, qty, price, kind, rule);
      for (const order of pair) book.fill(order, qty);
      pairs.push(pair);
      buyer.qty -= qty;
      seller.qty -= qty;
      if (seller.qty === 0) next++;
    }
  }
  for (const pair of pairs) for (const order of pair) book.refill(order);
  book.recordTrade(price, matched);
  return pairs;
}
