import { describe, it } from "node:test";
import { expect } from "chai";
import type { Command } from "../../src/engine/protocol/commands";
import { serialize } from "../../src/report/site/html";
import { Site } from "../../src/report/site/links";
import { runLines } from "../../src/report/site/why/lines";
import { why } from "../../src/report/site/why/why";
import { sampleModel } from "../support/sample-model";
import { stepOf } from "./support";

const site = new Site(sampleModel());

/** The explanation's markup, and its text with a bar before each cell. */
function explain(commands: Command[]) {
  const scenario = { ...site.scenarios.get("example-1")!, steps: [stepOf(commands)] };
  const markup = serialize(why(site, () => false, scenario));
  return { markup, text: markup.replace(/<td>/g, "|").replace(/<[^>]*>/g, "") };
}

const AUCTION: Command[] = [
  { type: "setup", at: "10:00:00", venue: "BYX", symbol: "ABC", previousClose: "10.00" },
  { type: "nbbo", bid: "10.00", ask: "10.04" },
  { type: "order", id: "Small", side: "buy", qty: 200, price: "10.04", auction: "only" },
  { type: "order", id: "Large", side: "buy", qty: 500, price: "10.02", auction: "only" },
  { type: "order", id: "Offer", side: "sell", qty: 600, price: "10.02", auction: "only" },
];

const HALT: Command[] = [
  { type: "setup", at: "10:00:00", venue: "BZX", symbol: "ABC", previousClose: "10.00" },
  { type: "bands", lower: "9.50", upper: "10.50" },
  { type: "halt", reason: "pause", band: "upper" },
  { type: "order", id: "Bid", side: "buy", qty: 500, price: "12.00" },
  { type: "order", id: "Offer", side: "sell", qty: 500, price: "12.00" },
];

describe("why", () => {
  it("gives an auction's ladder, winner, chart and fills", () => {
    const { text, markup } = explain([...AUCTION, { type: "clock", at: "10:00:01" }]);
    expect(text).to.contain("|10.00–10.01|700|0|0|700|10.02 wins|700|600|600|100|10.03–10.04|200|600|200|400");
    expect(text).to.match(/Collar Price Range10.00 to 10.04.*Volume Based Tie Breaker10.02/);
    expect(text).to.match(/buyer\s1\|Large\|500.*buyer\s2\|Small\|100.*seller\s1\|Offer\|600/);
    // Demand falls from 700 shares, at the top of the plot, to 200 after the second of three prices.
    expect(markup).to.contain('class=buy d="M46 22H141V22H237V119H332"');
  });

  it("folds a run of like messages into one line that loses none", () => {
    const step = stepOf([...AUCTION, { type: "clock", at: "10:00:01" }]);
    const sent = step.dialogue.flatMap(({ events }) => events).filter(({ type }) => type === "auctionMessage");
    const lines = runLines([step], () => true, "events").filter(({ text }) => text.includes("auction message"));
    expect(lines.map(({ repeats }) => repeats)).to.eql([{ count: sent.length - 1, until: "10:00:00.099" }]);
  });

  it("puts what fell due before the command whose time brought it about", () => {
    const late: Command = { type: "order", at: "10:00:00.100", id: "Late", side: "buy", qty: 100, price: "10.00" };
    const lines = runLines([stepOf([...AUCTION, late])], () => false, "events").map(({ text }) => text);
    expect(lines.slice(-2)).to.eql([
      "Small buys 100 shares from Offer at 10.02 in the Periodic Auction.",
      "Late arrives: buy 100 shares at 10.00. It is accepted.",
    ]);
  });

  it("follows a halt's collars, and does not pass off an Indicative Price as the auction's", () => {
    const { text } = explain([...HALT, { type: "clock", at: "10:11:00" }]);
    expect(text).to.contain("|10:05:00|9.50 to 11.56|12.00|extended to 10:10:00");
    expect(text).to.contain("|10:10:01|9.50 to 12.09|12.00|500 shares trade at 12.00");
    expect(text).to.match(/\|11.99 or less\|500\|0.*\|12.01 or more\|0\|500/);
    expect(text).to.match(/How the Indicative Price was found 10:05:00.*How the auction price was found 10:10:01/);
  });

  it("does not carry an Indicative Price past a change in the book", () => {
    const { text } = explain([
      ...HALT,
      { type: "order", at: "10:04:58", id: "Cheap", side: "sell", qty: 500, price: "11.00" },
      { type: "clock", at: "10:05:00" },
    ]);
    expect(text).to.contain("|10:05:00|9.50 to 11.03|not stated|500 shares trade at 11.00");
  });
});
