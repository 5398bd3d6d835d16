import type { Order } from "../market/order";
import type { Book } from "./book";

export function hasMtp({ terms }: Order): boolean {
  return terms.mtp !== undefined && terms.firm !== undefined;
}

export function mustNotMatch(one: Order, other: Order): boolean {
  return hasMtp(one) && hasMtp(other) && one.terms.firm === other.terms.firm;
}

/** BYX 11.9(f), assumed: the incoming order's modifier says how many shares each order loses. */
export function sharesLost(incoming: Order, open: number, resting: Order): { incoming: number; resting: number } {
  const both = { incoming: open, resting: resting.qty };
  switch (incoming.terms.mtp) {
    case "newest":
      return { ...both, resting: 0 };
    case "oldest":
      return { ...both, incoming: 0 };
    case "smallest":
      return { incoming: open <= resting.qty ? open : 0, resting: resting.qty <= open ? resting.qty : 0 };
    case "decrement": {
      const smaller = Math.min(open, resting.qty);
      return { incoming: smaller, resting: resting.terms.mtp === "decrement" ? smaller : resting.qty };
    }
    default:
      return both;
  }
}

export function preventMatch(book: Book, incoming: Order, resting: Order): void {
  const lost = sharesLost(incoming, incoming.qty, resting);
  const rule = book.overlay.prevention(incoming, resting);
  const text = `Match Trade Prevention keeps ${incoming.id} and ${resting.id} from trading with each other.`;
  book.cancel(resting, { text, rule }, lost.resting);
  book.cancel(incoming, { text, rule }, lost.incoming);
}
