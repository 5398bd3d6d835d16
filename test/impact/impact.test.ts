import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { attachImpact } from "../../src/cli/impact";
import { showImpactOnFile } from "../../src/cli/impact-file";
import { showImpact } from "../../src/cli/impact-run";
import { ImpactText } from "../../src/cli/impact-text";
import { Exchange } from "../../src/engine/exchange";
import { Output } from "../../src/io/output";
import { packageRoot } from "../../src/io/package-root";
import { loadRulebook } from "../../src/rulebook/rulebook";
import { differenceOf } from "../../src/trace/impact-outcome";
import { collector, example, sourceOf } from "../replay/support";

const FEATURES = join(packageRoot, "features");
const rulebook = loadRulebook(FEATURES);
const MTP = "periodic-auction-mtp";

const oneFirm = { qty: 100, price: "10.02", auction: "only", firm: "Acme", mtp: "newest" };
const selfMatch = (without = [], sellersFirm = "Acme") => [
  { type: "setup", at: "10:00:00", venue: "BYX", symbol: "ABC", previousClose: "10.00", without },
  { type: "nbbo", bid: "10.00", ask: "10.04" },
  { type: "order", id: "Bid", side: "buy", ...oneFirm },
  { type: "order", id: "Offer", side: "sell", ...oneFirm, firm: sellersFirm },
  { type: "show", at: "10:00:01" },
];
const jsonLines = (commands) => commands.map((command) => JSON.stringify(command)).join("\n");

async function impactOn(amendment, input, notices = []) {
  const stream = collector();
  const record = rulebook.amendments.find(({ name }) => name === amendment);
  const text = new ImpactText(new Output(stream), record, rulebook.paragraphs, 160);
  await showImpactOnFile(sourceOf(input, notices), record, rulebook, text);
  return stream.text;
}

describe("impact on a replay file", () => {
  it("shows before beside after, by line, under the paragraph responsible", async () => {
    const text = await impactOn(MTP, jsonLines(selfMatch()));
    expect(text).to.match(/^BYX 11\.25\(g\)\(2\) .*\n\n {2}Line 4, ABC: Offer arrives.*\n +Before +\| After\n/m);
    expect(text).to.match(/A Periodic Auction starts.* \| 10:00:00\.000 100 shares of Offer are cancelled/);
    expect(text).to.match(/Before line 5, ABC[^]*Bid buys 100 shares from Offer at 10\.02/);
    expect(text).not.to.include("is accepted");
    expect(text).to.include("3 differences in 5 commands");
    expect(text).to.include("Traded before: 100 shares in 1 trade. After: 0 shares in 0 trades.");
  });

  it("compares the same two rulebooks whichever the file itself asks for", async () => {
    expect(await impactOn(MTP, jsonLines(selfMatch([MTP])))).to.equal(await impactOn(MTP, jsonLines(selfMatch())));
  });

  it("says so when nothing differs, in CSV too", async () => {
    expect(await impactOn(MTP, example("periodic-auction.csv"))).to.include("No outcome differs in 8 commands.");
    expect(await impactOn("halt-auction-collars", example("trading-day.jsonl"))).to.include("No outcome differs");
  });

  it("says so when the file is of another venue than the amendment", async () => {
    expect(await impactOn("halt-auction-collars", jsonLines(selfMatch()))).to.include(
      "of BZX, and the file sets up no",
    );
  });

  it("puts the collars of a Regulatory Halt under the paragraph that added them", async () => {
    const halt = example("halt-extended-twice.jsonl").replace(
      '"reason":"pause","band":"upper"}',
      '"reason":"regulatory"}\n{"type":"quoteOnly"}',
    );
    const text = await impactOn("halt-auction-collars", halt);
    expect(text.split("\n")[2]).to.match(/^BZX 11\.23\(d\)\(2\)\(C\)\(i\)\(B\) /);
    expect(text).to.match(/\| 10:00:00\.000 The Halt Auction Collars are 9\.98 to 11\.03/);
  });

  it("warns of an auction that only the earlier rules leave pending", async () => {
    const notices = [];
    await impactOn(MTP, jsonLines(selfMatch().slice(0, 4)), notices);
    expect(notices.join()).to.include("pending under the earlier rules");
  });

  it("refuses a bad line and an unknown amendment", async () => {
    const fault = (promise) => promise.catch((error) => error.message);
    expect(await fault(impactOn(MTP, '{"type":"setup","venue":"BYX","without":7}'))).to.match(/^in:1: "without"/);
    expect(await fault(showImpact("mtp", "in", FEATURES))).to.match(/^Unknown amendment "mtp"; allowed: .*-mtp$/);
  });
});

describe("impact on the scenarios", () => {
  function scenario(id, commands) {
    let events;
    const exchange = new Exchange((event) => events.push(event));
    const dialogue = commands.map((command) => {
      events = [];
      exchange.send(command.type === "setup" ? { ...command, explain: true } : command);
      return { command, events };
    });
    return { id, name: id, steps: [{ dialogue }] };
  }

  it("lists those that differ, whichever side they were written for, in the rulebook's order", () => {
    const scenarios = {
      "BYX 11.25(c)": [scenario("after", selfMatch()), scenario("two firms", selfMatch([], "Other"))],
      "BYX 11.25(e)": [scenario("before", selfMatch([MTP]))],
    };
    const paragraphs = rulebook.paragraphs.map(({ citation, sentences }) => ({
      citation,
      amendments: sentences.flatMap(({ fingerprints }) => Object.keys(fingerprints)),
      sentences: sentences.map((sentence, index) => ({
        ...sentence,
        requirements: [{ scenarios: (index === 0 && scenarios[citation]) || [] }],
      })),
    }));
    const model = { amendments: structuredClone(rulebook.amendments), paragraphs };
    attachImpact(model as never);

    const impactOf = (amendment) => model.amendments.find(({ name }) => name === amendment).impact;
    expect(impactOf(MTP).map(({ citation, scenario }) => [citation, scenario])).to.deep.equal([
      ["BYX 11.25(e)", "before"],
      ["BYX 11.25(g)(2)", "after"],
    ]);
    for (const { before, after } of impactOf(MTP)) {
      expect(before.map(({ type }) => type)).to.deep.equal([
        "auctionStarted",
        "auctionMessage",
        "auctionExecuted",
        "trade",
      ]);
      expect(after.map(({ type }) => type)).to.deep.equal(["cancelled"]);
    }
    expect(impactOf("periodic-auctions")).to.have.length(3);
    expect(impactOf("partial-post-only-removal")).to.deep.equal([]);
  });

  it("prints once what several scenarios have in common, and counts each", async () => {
    const stream = collector();
    const text = new ImpactText(new Output(stream), rulebook.amendments[0], rulebook.paragraphs);
    const change = (name, id) => {
      const after = [{ type: "accepted", at: "10:00:00.000", symbol: "ABC", id }];
      return { citation: "BYX 11.25(e)", name, before: [], after } as never;
    };
    text.changes([change("First", "Bid"), change("Second", "Offer"), change("Third", "Bid")]);
    await text.end(9, "scenario");
    expect(stream.text).to.match(/First\n {2}Third\n +Before.*\n.*Bid is accepted.\n\n {2}Second\n/);
    expect(stream.text).to.include("3 differences in 9 scenarios");
  });

  it("takes no account of wording or citations, but does of time and size", () => {
    const event = { type: "cancelled", at: "10:00:00.000", symbol: "ABC", id: "B", qty: 1, text: "One." } as const;
    expect(differenceOf([event], [{ ...event, text: "Other.", rule: "BYX 11.9" }])).to.equal(undefined);
    for (const changed of [
      { ...event, qty: 2 },
      { ...event, at: "10:00:01.000" },
    ]) {
      expect(differenceOf([event, event], [event, changed])).to.deep.equal({ before: [event], after: [changed] });
    }
  });
});
