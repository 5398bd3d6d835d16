import { collarAround, tiers } from "../../auction/collar-tiers";
import type { Book } from "../../book/book";
import { ANY_PRICE, overlap, type Price, type PriceRange } from "../../market/price";
import { midpoint, type Quote } from "../../market/quote";

/** BYX 11.25(a)(1) */
export function collarPriceRange(book: Book, nbbo: Quote, tieBreaker: Price): PriceRange | undefined {
  const { priceBands } = book.market;
  const protectedNbbo = { lower: nbbo.bid ?? ANY_PRICE.lower, upper: nbbo.ask ?? ANY_PRICE.upper };
  const range = overlap(midpointCollarPriceRange(book, tieBreaker), protectedNbbo, priceBands ?? ANY_PRICE);
  book.journal.applied("BYX 11.25(a)(1)", 1);
  if (priceBands) book.journal.applied("BYX 11.25(a)(1)", 2);
  return range;
}

/** BYX 11.25(a)(3) */
function midpointCollarPriceRange({ journal }: Book, collarMidpoint: Price): PriceRange {
  journal.applied("BYX 11.25(a)(3)");
  return collarAround(collarMidpoint);
}

/** BYX 11.25(a)(9) */
export function volumeBasedTieBreaker(book: Book, nbbo: Quote): Price | undefined {
  const valid = isValidNbbo(book, nbbo);
  book.journal.applied("BYX 11.25(a)(9)", valid ? 1 : 4);
  return valid ? midpoint(nbbo) : book.market.lastSale;
}

/** Assumed: the circular that sets these is not among the exhibits. */
const publishedMaximumPercentage = tiers(5, 2.5, 1.5);

/** BYX 11.25(a)(9). The midpoint is as far from one quote as from the other, so the lower quote is the stricter test. */
function isValidNbbo({ settings, journal }: Book, nbbo: Quote): boolean {
  journal.applied("BYX 11.25(a)(9)", 2);
  const middle = midpoint(nbbo);
  if (middle === undefined) return false;
  journal.applied("BYX 11.25(a)(9)", 3);
  const maximumPercentage = settings.maximumPercentage ?? publishedMaximumPercentage(middle);
  return middle - nbbo.bid! < maximumPercentage.roundedUpOf(nbbo.bid!);
}
