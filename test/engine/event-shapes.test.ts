import { deepStrictEqual } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { expect } from "chai";
import { eventsOf, play, realEngine } from "../properties/harness/play";
import { draw } from "../properties/harness/survey";
import { listingBooks } from "../properties/random/books";
import { days } from "../properties/random/days";

/** The fields that version 1 of the replay format promises, besides `type`, `at` and `symbol`. */
const PROMISED = {
  accepted: ["id"],
  modified: ["id"],
  rejected: ["text"],
  cancelled: ["id", "qty", "text"],
  repriced: ["id", "price", "displayPrice"],
  routed: ["id", "qty", "price"],
  trade: ["buy", "sell", "qty", "price", "kind"],
  auctionStarted: ["kind", "until"],
  auctionMessage: ["kind", "price", "qty"],
  auctionExecuted: ["kind", "price", "qty"],
  auctionCancelled: ["kind", "text"],
  collars: ["reference", "lower", "upper"],
  extended: ["until", "text"],
  opened: ["price"],
  officialPrice: ["kind", "price"],
  flagged: ["firm", "text"],
  state: ["orders", "nbbo", "tieBreaker", "collar", "indicativePrice"],
  applied: ["rule"],
};

describe("the events of random days", () => {
  const scripts = [...draw(days("BYX"), 30, 1), ...draw(listingBooks, 20, 1)];
  const everyEvent = scripts
    .map((script) => play(realEngine, script).script)
    .flatMap(([setup, ...rest]) => eventsOf(realEngine, [{ ...setup, explain: true }, ...rest]));
  // Messages and explanations repeat by the thousand.
  const events = [...new Map(everyEvent.map((event) => [JSON.stringify({ ...event, at: "" }), event])).values()];

  it("are of every type, each with its promised fields", () => {
    expect([...new Set(events.map(({ type }) => type))]).to.have.members(Object.keys(PROMISED));
    for (const event of events) expect(event).to.include.keys("at", "symbol", ...PROMISED[event.type]);
  });

  it("name an order or a command in a rejection, and a remover in a continuous trade alone", () => {
    for (const event of events) {
      if (event.type === "rejected") expect("id" in event, event.text).to.equal(!("command" in event));
      if (event.type === "trade")
        expect(event.remover).to.be.oneOf(event.kind === "continuous" ? [event.buy, event.sell] : [undefined]);
    }
  });

  it("fit the published schema", () => {
    const fits = new Ajv().compile(
      JSON.parse(readFileSync(join(__dirname, "../../schemas/event.schema.json"), "utf8")),
    );
    expect(events.find((event) => !fits(event))).to.equal(undefined);
  });

  it("are the same objects as their lines of JSON", () => {
    for (const event of events) deepStrictEqual(event, JSON.parse(JSON.stringify(event)));
  });
});
