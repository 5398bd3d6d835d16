/** A claim that cannot fail proves nothing. Each is tried here on an engine made wrong in the way that it should notice. */
import { describe, it } from "node:test";
import { expect } from "chai";
import type fc from "fast-check";
import type { Command, ExchangeEvent } from "../../src";
import { CONTINUOUS_CLAIMS, GENERAL_CLAIMS, LISTING_CLAIMS, PERIODIC_CLAIMS } from "./claims";
import { type Engine, type Script, realEngine } from "./harness/play";
import { draw, problemWith } from "./harness/survey";
import { CENT, priceText, toPrice } from "./harness/units";
import { continuousBooks, listingBooks, periodicBooks } from "./random/books";
import { days } from "./random/days";

const CLAIMS = { ...GENERAL_CLAIMS, ...PERIODIC_CLAIMS, ...LISTING_CLAIMS, ...CONTINUOUS_CLAIMS };
const byxDays = days("BYX");

/** The real engine, hearing something other than what was sent. */
const mishearing =
  (change: (command: Command) => object): Engine =>
  (listener) => {
    const exchange = realEngine(listener);
    return { send: (command) => exchange.send({ ...command, ...change(command) }) };
  };
const onOrders = (terms: object): Engine => mishearing(({ type }) => (type === "order" ? terms : {}));
const ignoring =
  (...types: Command["type"][]): Engine =>
  (listener) => {
    const exchange = realEngine(listener);
    return {
      send: (command) => exchange.send(types.includes(command.type) ? { type: "clock", at: command.at } : command),
    };
  };

/** The real engine, saying something other than what happened. */
const misreporting =
  <Type extends ExchangeEvent["type"]>(
    type: Type,
    change: (event: Extract<ExchangeEvent, { type: Type }>) => object,
  ): Engine =>
  (listener) =>
    realEngine((event) => listener(event.type === type ? { ...event, ...change(event as never) } : event));
const dearer = ({ price }: { price: string | null }): object => ({ price: price && priceText(toPrice(price) + CENT) });

/** An engine that forgets the NBBO whenever it is sent such a command. */
const upsetBy =
  (upsets: (command: Command) => unknown): Engine =>
  (listener) => {
    const exchange = realEngine(listener);
    let ready = false;
    return {
      send(command) {
        exchange.send(command);
        ready ||= command.type === "setup" && command.symbol === "ABC";
        if (ready && upsets(command)) exchange.send({ type: "nbbo", symbol: "ABC", bid: null, ask: null });
      },
    };
  };

let setups = 0;
const reseeded = mishearing(({ type }) => (type === "setup" ? { seed: ++setups } : {}));
const withoutExplaining = mishearing((command) => (command.type === "setup" && command.explain ? { seed: 1001 } : {}));
const hidden = mishearing((command) => ("display" in command ? { display: 0 } : {}));

const WRONG: Record<keyof typeof CLAIMS, [scripts: fc.Arbitrary<Script>, engine: Engine, complaint: string][]> = {
  "shares are conserved": [[byxDays, misreporting("cancelled", ({ qty }) => ({ qty: qty + 1 })), "What is open"]],
  "no order trades beyond its size or its limit": [
    [continuousBooks, misreporting("trade", dearer), "beyond its limit"],
    [continuousBooks, onOrders({ qty: 2000, tif: "Day", mtp: undefined }), "beyond its size"],
  ],
  "no order trades below its minimum, and no FOK order in part": [
    [periodicBooks, onOrders({ minQty: undefined, minQtyEach: undefined }), "below its minimum"],
    [continuousBooks, mishearing((command) => ("tif" in command ? { tif: "IOC" } : {})), "in part"],
  ],
  "nothing trades during a halt": [[listingBooks, ignoring("halt"), "during a halt"]],
  "auction orders keep to their auctions": [
    [periodicBooks, onOrders({ auction: undefined, lockIn: undefined }), "outside an auction"],
  ],
  "no order trades or stays outside its time in force": [
    [byxDays, onOrders({ tif: "GTX" }), "trades outside its time"],
    [continuousBooks, onOrders({ tif: "Day" }), "outstays its time"],
  ],
  "no order is queued without cause": [[byxDays, onOrders({ tif: "RHO" }), "queued"]],
  "non-displayed pegs follow the quote": [[periodicBooks, onOrders({ offset: undefined }), "a peg"]],
  "MTP is never passed over on the Continuous Book": [[continuousBooks, onOrders({ mtp: undefined }), "with itself"]],
  "no trade ignores another market's quote": [
    [periodicBooks, ignoring("nbbo"), "goes through"],
    [byxDays, ignoring("shortSaleRestriction"), "restricted short sale"],
  ],
  "no two orders that could trade are left resting": [[continuousBooks, onOrders({ minQty: 1000 }), "left resting"]],
  "no auction price lies outside its collar": [
    [periodicBooks, misreporting("auctionExecuted", dearer), "outside its collar"],
    [listingBooks, misreporting("collars", ({ lower }) => ({ upper: lower })), "outside its collar"],
  ],
  "events come in order of time": [
    [periodicBooks, misreporting("auctionMessage", () => ({ at: "10:00:00.000" })), "out of its time"],
  ],
  "the same input gives the same events": [[periodicBooks, reseeded, "answers differently"]],
  "show and clock change no other event": [[periodicBooks, upsetBy(({ type }) => type === "show"), "A show"]],
  "explain changes no other event": [[periodicBooks, withoutExplaining, "Explaining"]],
  "symbols do not affect each other": [[periodicBooks, upsetBy(({ symbol }) => symbol === "XYZ"), "Another symbol"]],
  "the NBBO, the tie breaker and the collar are the naive ones": [[periodicBooks, ignoring("bands"), "The collar"]],
  "an auction starts exactly when the naive one would trade": [
    [periodicBooks, onOrders({ minQty: undefined, minQtyEach: undefined }), "starts"],
  ],
  "every message gives the naive Book Price and size": [
    [periodicBooks, onOrders({ offset: undefined }), "The Book Price"],
  ],
  "the price, the size and the fills are those of trying every price": [
    [periodicBooks, ignoring("shortSaleRestriction"), "The auction"],
    [periodicBooks, hidden, "Who trades"],
  ],
  "messages come every millisecond until the end": [
    [periodicBooks, misreporting("auctionMessage", ({ at }) => ({ at: at.replace(/9$/, "8") })), "out of step"],
  ],
  "a cancel waits just when the order is locked in and marketable": [
    [periodicBooks, onOrders({ lockIn: undefined }), "a cancel waits"],
  ],
  "MTP stops an inbound auction order from meeting its firm's own": [
    [periodicBooks, onOrders({ mtp: undefined }), "MTP lets in"],
  ],
  "with auction orders alone, the last message gives the final price": [
    [periodicBooks, misreporting("auctionMessage", dearer), "The last message"],
  ],
  "collars, extensions, prices and fills are those of trying every price": [
    [listingBooks, ignoring("lastSale"), "The course of the halt"],
    [
      listingBooks,
      mishearing(({ type }) => (type === "setup" ? { without: ["halt-auction-collars"] } : {})),
      "The course of the halt",
    ],
  ],
  "messages give the naive prices": [[listingBooks, misreporting("auctionMessage", dearer), "The Indicative Price"]],
  "trades and cancellations are those of the naive book": [[continuousBooks, hidden, "What happens"]],
};

function complains(
  claim: keyof typeof CLAIMS,
  [scripts, engine, complaint]: (typeof WRONG)[typeof claim][number],
): boolean {
  for (const script of draw(scripts, 300, 1)) {
    if (problemWith(CLAIMS[claim], script, engine)?.split("\n")[0]!.includes(complaint)) return true;
  }
  return false;
}

describe("a wrong engine fails the claim that", () => {
  for (const claim of Object.keys(CLAIMS) as (keyof typeof CLAIMS)[]) {
    it(claim, () => {
      for (const wrong of WRONG[claim]) expect(complains(claim, wrong), `no complaint of "${wrong[2]}"`).to.equal(true);
    });
  }
});
