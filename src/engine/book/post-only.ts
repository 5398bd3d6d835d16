/** Post Only orders: when they remove liquidity, when liquidity removes them, and when they cannot post. */
import { sharesIn } from "../market/ladder";
import { lessAggressive, reaches, type Order } from "../market/order";
import { Percentage, type Price } from "../market/price";
import type { Book } from "./book";
import { match } from "./matching";
import { locksAway } from "./ranking";

/** BYX 11.9(g)(1)(D) and (g)(2)(D) say the same, one for each kind of sliding. */
export function slidingRule({ terms }: Order): string {
  return terms.slide === "adjust" ? "BYX 11.9(g)(2)(D)" : "BYX 11.9(g)(1)(D)";
}

/** All that a Post Only order does before it posts, on entry or when the NBBO moves it. */
export function workPostOnly(book: Book, order: Order, limit: Price, reach: Price): void {
  if (order.terms.postOnly === "partial") removeAsPartial(book, order, limit, reach);
  else removeIfWorthwhile(book, order, limit, reach);
  if (reach === limit) yieldToRemovers(book, order, limit);
  if (order.terms.display > 0 && locksOwnQuote(book, order, reach)) {
    const text = "A Post Only order may not lock or cross an order that the Exchange displays.";
    book.cancel(order, { text, rule: slidingRule(order) });
  }
}

export function locksOwnQuote(book: Book, order: Order, price: Price): boolean {
  const contras = book.contra(order).continuous.ordersReaching(price);
  return contras.some(({ displayPrice }) => displayPrice !== undefined && reaches(order, price, displayPrice));
}

function improvedBy(order: Order, limit: Price, amount: Price): Price {
  return order.isBuy ? limit - amount : limit + amount;
}

/** BYX 11.9(c)(6), assumed: the price improvement must be worth the fee and the rebate forgone. */
function removeIfWorthwhile(book: Book, order: Order, limit: Price, reach: Price): void {
  const worthwhile = improvedBy(order, limit, book.settings.costOfRemoving);
  match(book, order, lessAggressive(order, reach, worthwhile), { rule: slidingRule(order) });
}

/** BYX 11.9(c)(7)(A) and (B), since deleted. */
function removeAsPartial(book: Book, order: Order, limit: Price, reach: Price): void {
  const { journal } = book;
  journal.applied("BYX 11.9(c)(7)", 1);
  journal.applied("BYX 11.9(c)(7)(A)");
  match(book, order, lessAggressive(order, reach, improvedBy(order, limit, 1)), { rule: "BYX 11.9(c)(7)(A)" });

  const { maxRemovePercent, slide } = order.terms;
  if (order.qty === 0 || reach !== limit) return;
  journal.applied("BYX 11.9(c)(7)(B)", maxRemovePercent === undefined ? 2 : 1);
  if (maxRemovePercent === undefined) return;
  const most = new Percentage(maxRemovePercent).of(order.qty);
  const barredByAway = slide === "cancel" && locksAway(book, order, limit);
  if (!barredByAway && sharesInTheWay(book, order, limit) <= most) {
    match(book, order, limit, { most, rule: "BYX 11.9(c)(7)(B)" });
  }
}

/** What must trade before no displayed order is left at this price. A reserve would refill, so it counts. */
function sharesInTheWay(book: Book, order: Order, price: Price): number {
  const slots = book.contra(order).continuous.slotsReaching(price);
  const last = slots.findLastIndex((slot) => slot.order.shown > 0);
  return slots.slice(0, last + 1).reduce((total, slot) => total + sharesIn(slot), 0);
}

/** BYX 11.9(c)(10) sentence 5 and 11.13(b)(4)(C): two kinds of resting order take a Post Only order that locks them. */
function yieldToRemovers(book: Book, order: Order, price: Price): void {
  if (order.qty === 0) return;
  const { journal } = book;
  let ordinaryOrderAhead = false;
  const removes = (resting: Order): boolean => {
    const locked = resting.price === price;
    const superAggressive = resting.terms.route === "superAggressive";
    if (resting.terms.discretion !== undefined) {
      journal.applied("BYX 11.9(c)(10)", 5);
      if (locked) return true;
    }
    if (superAggressive) journal.applied("BYX 11.13(b)(4)(C)", 1);
    if (superAggressive && ordinaryOrderAhead) journal.applied("BYX 11.13(b)(4)(C)", 2);
    ordinaryOrderAhead ||= !superAggressive;
    return locked && !ordinaryOrderAhead;
  };
  const restingRemoves = ({ terms }: Order): string =>
    terms.discretion === undefined ? "BYX 11.13(b)(4)(C)" : "BYX 11.9(c)(10)";
  match(book, order, price, { only: removes, restingRemoves });
}

export function explainPostOnlyEntry(book: Book, order: Order, limit: Price, reach: Price): void {
  const { journal } = book;
  const partial = order.terms.postOnly === "partial";
  if (order.terms.display === 0) return;
  if (locksOwnQuote(book, order, reach)) journal.applied(slidingRule(order), partial ? 2 : 1);
  if (!locksAway(book, order, limit)) return;
  journal.applied(slidingRule(order), 3);
  if (partial) journal.applied("BYX 11.9(c)(7)", 2);
}
