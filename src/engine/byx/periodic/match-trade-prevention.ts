/** BYX 11.25(g): Match Trade Prevention where a Periodic Auction Order is one of the pair. */
import { auctionBookOf } from "../../auction/participant";
import { determinePrice } from "../../auction/price-determination";
import type { Book } from "../../book/book";
import { hasMtp, mustNotMatch, preventMatch } from "../../book/match-trade-prevention";
import type { Order } from "../../market/order";
import { AUCTION_ORDERS, auctionOrders, bySize, participant } from "./participation";
import { priceQuestion } from "./prices";

/** The inbound order's own firm's auction orders that it could trade with inside the collar, minimums aside. */
function ownContraOrders(book: Book, inbound: Order): Order[] {
  if (inbound.price === undefined || !book.market.inRegularHours) return [];
  const question = priceQuestion(book, (_, collar) =>
    auctionBookOf(bySize(auctionOrders(book, book.contra(inbound), collar))),
  );
  if (!question) return [];
  const own = participant(book, inbound, inbound.qty, AUCTION_ORDERS);
  return [...question.book.buys, ...question.book.sells]
    .filter(({ order }) => mustNotMatch(inbound, order))
    .filter((contra) =>
      determinePrice({ ...question, book: auctionBookOf([own, contra].map((each) => ({ ...each, minimum: 0 }))) }),
    )
    .map(({ order }) => order);
}

/** BYX 11.25(g)(1)(C). Under (A) and (B) a pair with a Continuous Book Order in it is left alone. */
export function preventDuringAuction(book: Book, inbound: Order): void {
  const [resting] = ownContraOrders(book, inbound);
  if (!resting) return;
  explainMinimumIgnored(book, inbound, resting, true);
  const text = `It would trade in the auction with its own firm's order ${resting.id}.`;
  book.cancel(inbound, { text, rule: "BYX 11.25(g)(1)(C)" });
}

/** BYX 11.25(g)(2): the modifiers part two orders that would start an auction together. */
export function preventBeforeAuction(book: Book, inbound: Order): void {
  for (const resting of ownContraOrders(book, inbound)) if (inbound.qty > 0) preventMatch(book, inbound, resting);
}

/** BYX 11.25(g)(2). During an auction only two Continuous Book Orders get this far, and 11.9(f) governs them. */
export function preventionRule(book: Book, inbound: Order, resting: Order, inProgress: boolean): string {
  if (!inProgress) book.journal.applied("BYX 11.25(g)(2)", 2);
  explainMinimumIgnored(book, inbound, resting, inProgress);
  return inProgress ? "BYX 11.9(f)" : "BYX 11.25(g)(2)";
}

function explainMinimumIgnored({ journal }: Book, inbound: Order, resting: Order, inProgress: boolean): void {
  if (!inbound.terms.minQty && !resting.terms.minQty) return;
  if (inProgress) journal.applied("BYX 11.25(g)(1)(D)", 1);
  else journal.applied("BYX 11.25(g)(2)", 3);
}

/** Names the case of (g) into which an inbound order falls. */
export function explainInbound(book: Book, inbound: Order, inProgress: boolean): void {
  const { journal } = book;
  if (!hasMtp(inbound)) return;
  if (inbound.terms.auction) journal.applied("BYX 11.25(g)", 1);
  journal.applied("BYX 11.25(g)", 2);
  journal.applied("BYX 11.25(g)", 3);
  if (!inProgress) return journal.applied("BYX 11.25(g)(2)", 1);
  for (const resting of book.orders.all()) {
    if (!resting.slot || resting.isBuy === inbound.isBuy || !hasMtp(resting)) continue;
    if (inbound.terms.auction) journal.applied(resting.terms.auction ? "BYX 11.25(g)(1)(C)" : "BYX 11.25(g)(1)(B)");
    else journal.applied(resting.terms.auction ? "BYX 11.25(g)(1)(A)" : "BYX 11.25(g)(1)");
  }
}
