/** The Periodic Auction Book Price and the Periodic Auction Price: one test, put to one book or to both. */
import { explainPricing, explainTies } from "../../auction/explanation";
import type { AuctionBook } from "../../auction/participant";
import { determinePrice, type Determination, type PriceQuestion } from "../../auction/price-determination";
import type { Book } from "../../book/book";
import type { PriceRange } from "../../market/price";
import { midpoint } from "../../market/quote";
import { collarPriceRange, volumeBasedTieBreaker } from "./collar";
import { bothBooksInPriority, explainParticipation, periodicAuctionBook } from "./participation";

/** Undefined when there is no Collar Price Range, so no auction price. */
export function priceQuestion(
  book: Book,
  gather: (book: Book, collar: PriceRange) => AuctionBook,
): PriceQuestion | undefined {
  const nbbo = book.nbbo();
  const tieBreaker = volumeBasedTieBreaker(book, nbbo);
  if (tieBreaker === undefined) return undefined;
  const collar = collarPriceRange(book, nbbo, tieBreaker);
  return collar && { book: gather(book, collar), collar, tieBreaker, midpoint: midpoint(nbbo) };
}

/** BYX 11.25(a)(5) */
export function periodicAuctionBookPrice(book: Book): Determination | undefined {
  const question = priceQuestion(book, periodicAuctionBook);
  const result = question && determinePrice(question);
  if (book.journal.explains && question) explainBookPrice(book, question, result);
  return result;
}

/** BYX 11.25(d) */
export function periodicAuctionPrice(book: Book): (Determination & { book: AuctionBook }) | undefined {
  const question = priceQuestion(book, bothBooksInPriority);
  const result = question && determinePrice(question);
  if (book.journal.explains && question) explainAuctionPrice(book, question, result);
  return result && { ...result, book: question.book };
}

function explainBookPrice(book: Book, question: PriceQuestion, result: Determination | undefined): void {
  const orders = [...question.book.buys, ...question.book.sells].map(({ order }) => order);
  explainParticipation(book, orders);
  book.journal.applied("BYX 11.25(a)(5)", 1);
  explainLaterSentences(book, result, "BYX 11.25(a)(5)");
}

function explainAuctionPrice(book: Book, question: PriceQuestion, result: Determination | undefined): void {
  const onTheBook = book.inTimeOrder().filter((order) => order.slot);
  explainParticipation(book, onTheBook);
  explainPricing(book.journal, "periodic", question, result, ["BYX 11.25(d)", 1]);
  explainLaterSentences(book, result, "BYX 11.25(d)");
}

function explainLaterSentences({ journal }: Book, result: Determination | undefined, rule: string): void {
  explainTies(journal, result, rule, 2);
  if (result) journal.applied(rule, 4);
}
