/** Whole days, with bursts of activity around each boundary of the day, and every command and order field. */
import fc from "fast-check";
import { AMENDMENTS, type Venue } from "../../../src/engine/protocol/commands";
import type { Script } from "../harness/play";
import { halt } from "./books";
import { wildOrder } from "./orders";
import { type Moves, Prices, bands, change, fields, inTurn, merged, news, oneOf, pause, quote } from "./parts";
import { scriptOf, some, sometimes, weighted } from "./parts";

const PRICES = [
  new Prices("10.00"),
  new Prices("10.00"),
  new Prices("10.00", 15),
  new Prices("1.01"),
  new Prices("0.05", 3),
];

const BURSTS = [
  ["05:59:59.990", "06:30:00", "06:59:59.950"],
  ["07:30:00", "07:59:59.950", "09:00:00"],
  ["09:20:00", "09:29:59", "09:29:59.950"],
  ["09:30:00", "11:00:00"],
  ["12:00:00", "15:30:00", "15:40:00"],
  ["15:45:00", "15:49:59.950", "15:50:00"],
  ["15:59:58.900", "15:59:59.800", "15:59:59.9995"],
  ["16:00:00", "17:00:00", "19:59:59.900"],
];

const parameters = merged(
  sometimes(30, { maximumPercentage: oneOf("0.25", 10) }),
  sometimes(30, { auctionAttempts: oneOf(1, 2) }),
  sometimes(30, { removeFee: oneOf("-0.0020", "0.02"), addRebate: oneOf("-0.0010", "0.0020") }),
  sometimes(30, { autoExtend: fc.boolean() }),
  // An attempt every second, through a halt that lasts all day, takes long.
  sometimes(90, { retrySeconds: oneOf(45, 60) }),
  sometimes(70, { flagCount: oneOf(1, 1, 2), flagSeconds: oneOf(1, 60) }),
);

function burst(venue: Venue, prices: Prices): Moves {
  const listingTrade = fields({ type: "listingTrade", price: prices.between(-2, 2) });
  const extend = fields({ type: "extend", reason: oneOf("underwriter", "systems") });
  const anyOther = weighted(
    [8, fields({ type: oneOf("show", "show", "clock", "resume", "open", "quoteOnly") })],
    [4, fields({ type: "fault", attempts: oneOf(1, 3, 4) })],
    [4, fc.oneof(listingTrade, extend, quote(prices, "listingQuote"))],
  );
  const move = merged(
    weighted([24, wildOrder(prices, venue === "BYX" ? 10 : 1)], [6, change(prices)], [7, news(prices)], [2, anyOther]),
    pause(0, 0, 0, 0, 0.25, 1, 10, 30, 100),
  );
  const meanwhile = some(move, 0, 4);
  const reopening =
    venue === "BYX"
      ? inTurn(
          fields({ type: "resume" }),
          some(fc.oneof(quote(prices, "listingQuote"), listingTrade, quote(prices), move, pause(500, 1000)), 3, 8),
          sometimes(80, { type: "open" }),
        )
      : inTurn(
          fields({ type: "quoteOnly" }),
          meanwhile,
          sometimes(20, { type: "extend", reason: "underwriter" }),
          pause(290_000, 300_000, 900_000),
          meanwhile,
        );
  const anyHalt = weighted([30, halt(prices)], [1, fields({ type: "halt", reason: oneOf("level3", "pause", "ipo") })]);
  return weighted(
    [venue === "BYX" ? 5 : 3, some(move, 3, 22)],
    [1, inTurn(meanwhile, bands(prices), anyHalt, meanwhile, reopening, meanwhile)],
  );
}

export function days(venue: Venue): fc.Arbitrary<Script> {
  return fc.oneof(
    ...PRICES.map((prices) => {
      const setup = merged(
        fields({ venue, at: oneOf("05:59:00", "06:00:00", "09:00:00", "10:00:00"), previousClose: prices.centre }),
        fields({ tape: oneOf("A", "B", "C"), etp: fc.boolean(), seed: fc.nat(1000), parameters }),
        sometimes(40, { without: fc.subarray([...AMENDMENTS]) }),
      );
      const activity = burst(venue, prices);
      const moves = inTurn(
        quote(prices),
        ...BURSTS.map((times) => inTurn(fields({ until: oneOf(...times) }), activity)),
        fields({ until: "20:00:01" }),
      );
      return fc.tuple(setup, moves).map((parts) => scriptOf(...parts));
    }),
  );
}
