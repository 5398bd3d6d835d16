/** Short scripts that fill a book and hold an auction on it. */
import fc from "fast-check";
import type { Script } from "../harness/play";
import { auctionOrder, display, limitOrder, marketOrder, restingOrder } from "./orders";
import { Prices, bands, change, fields, inTurn, merged, minimum, mtp, news, oneOf, pause, quote } from "./parts";
import { scriptOf, some, sometimes, weighted } from "./parts";

const scripts = (setup: Parameters<typeof merged>[0], moves: ReturnType<typeof inTurn>): fc.Arbitrary<Script> =>
  fc.tuple(setup, moves).map((parts) => scriptOf(...parts));

/** Each tier's edge, both increments and the step between them, and spreads too wide for a Valid NBBO. */
const PERIODIC_PRICES = [
  new Prices("10.00"),
  new Prices("10.00", 25),
  new Prices("0.05"),
  new Prices("0.05", 11),
  new Prices("1.00"),
  new Prices("1.02"),
  new Prices("25.00", 1),
  new Prices("25.00", 40),
  new Prices("50.00", 45),
  new Prices("500.00"),
];

export const periodicBooks = fc.oneof(
  ...PERIODIC_PRICES.map((prices) => {
    const mixed = weighted(
      [5, auctionOrder(prices)],
      [4, restingOrder(prices)],
      [1, news(prices)],
      [1, change(prices)],
    );
    const book = (move: typeof mixed): ReturnType<typeof inTurn> =>
      inTurn(some(move, 4, 14), pause(0, 40, 99), some(move, 0, 6), pause(400));
    return scripts(
      fields({ venue: "BYX", at: "10:00:00", previousClose: prices.centre, seed: fc.nat(1000) }),
      inTurn(
        sometimes(25, { type: "shortSaleRestriction", on: true }),
        some(news(prices), 0, 2),
        quote(prices),
        weighted([3, book(mixed)], [1, book(auctionOrder(prices))]),
      ),
    );
  }),
);

/** Wide enough to break the collars, on both sides of $1.00 and of $3.00. */
const LISTING_PRICES = [
  new Prices("10.50", 30),
  new Prices("10.00", 3),
  new Prices("3.00", 12),
  new Prices("1.10", 6),
  new Prices("0.02", 20),
  new Prices("25.00", 35),
  new Prices("50.10", 60),
];

export function halt(prices: Prices): ReturnType<typeof fields> {
  return weighted(
    [4, fields({ type: "halt", reason: "pause", band: oneOf("upper", "lower") })],
    [4, fields({ type: "halt", reason: "regulatory" })],
    [2, fields({ type: "halt", reason: "nonRegulatory" })],
    [2, fields({ type: "halt", reason: "ipo", issuePrice: prices.between(-2, 2) })],
  );
}

export const listingBooks = fc.oneof(
  ...LISTING_PRICES.map((prices) => {
    const skewed = merged(
      limitOrder(prices),
      fields({ price: fc.oneof(prices.between(4, 8), prices.between(-8, -4)) }),
    );
    const move = weighted(
      [6, merged(limitOrder(prices, 1), sometimes(20, { display: oneOf(0, 100) }), sometimes(30, { tif: "GTX" }))],
      [4, skewed],
      [2, marketOrder],
      [2, change(prices)],
      [1, news(prices)],
    );
    const round = inTurn(pause(290_000, 300_000, 320_000, 7_000), some(fc.oneof(move, change(prices)), 0, 4));
    const quoteOnly = fields({ type: "quoteOnly" });
    const sweep = merged(skewed, fields({ qty: 2000 }));
    const anyHalt = inTurn(
      halt(prices),
      some(move, 1, 8),
      quoteOnly,
      sometimes(10, { type: "extend", reason: oneOf("underwriter", "systems") }),
    );
    // Around fifteen seconds before the auction.
    const lateMove = inTurn(
      fields({ type: "halt", reason: "nonRegulatory" }),
      some(limitOrder(prices, 1), 3, 5),
      quoteOnly,
      pause(284_999, 285_000, 299_999),
      some(sweep, 1, 3),
    );
    return scripts(
      merged(
        fields({ venue: "BZX", at: oneOf("10:00:00", "10:00:00", "15:35:00", "15:42:30", "15:52:00") }),
        fields({ previousClose: prices.centre, etp: fc.boolean() }),
        sometimes(20, { without: ["halt-auction-collars"] }),
        sometimes(20, { parameters: fields({ autoExtend: fc.boolean(), retrySeconds: oneOf(1, 7) }) }),
      ),
      inTurn(
        bands(prices),
        some(move, 0, 4),
        weighted([4, anyHalt], [1, lateMove]),
        ...[round, round, round, round],
        pause(600_000),
      ),
    );
  }),
);

/** No quotes from other markets, and only the orders that the naive Continuous Book knows. */
export const continuousBooks = (() => {
  const prices = new Prices("10.00");
  const order = merged(
    weighted(
      [4, merged(limitOrder(prices), sometimes(50, mtp))],
      [4, merged(limitOrder(prices), display, sometimes(50, mtp))],
      [2, merged(limitOrder(prices), fields({ minQty: minimum }), sometimes(30, { minQtyEach: true }))],
      [1, merged(marketOrder, sometimes(50, mtp))],
    ),
    sometimes(20, { tif: oneOf("IOC", "FOK") }),
  );
  return scripts(
    fields({ venue: oneOf("BYX", "BZX"), at: "10:00:00", previousClose: prices.centre }),
    some(weighted([5, order], [1, change(prices)]), 10, 40),
  );
})();
