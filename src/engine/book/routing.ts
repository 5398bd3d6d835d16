import type { Order } from "../market/order";
import { anyPrice } from "../market/order";
import { formatPrice, type Price } from "../market/price";
import type { Book } from "./book";
import { fullPrice, locksAway } from "./ranking";

/** BYX 11.13(b): what is left of a routable order leaves, if it would trade at another market. */
export function routeIfMarketable(book: Book, order: Order, working: Price): void {
  const { journal } = book;
  const { id, qty, terms } = order;
  if (journal.explains && (terms.route || locksAway(book, order, working))) journal.applied("BYX 11.13(b)");
  if (!terms.route || order.tif === "FOK") return;

  if (terms.discretion !== undefined) journal.applied("BYX 11.9(c)(10)", 8);
  const price = fullPrice(book, order, working);
  if (!locksAway(book, order, price)) return;
  const sentAt = price === anyPrice(order) ? book.awayContra(order)! : price;
  const rule = terms.discretion === undefined ? "BYX 11.13(b)" : "BYX 11.9(c)(10)";
  journal.emit({ type: "routed", id, qty, price: formatPrice(sentAt) }, rule);
  book.reduce(order, qty);
}
