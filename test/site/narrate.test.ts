import { describe, it } from "node:test";
import { expect } from "chai";
import type { Command } from "../../src/engine/protocol/commands";
import type { EventBody, Pricing } from "../../src/engine/protocol/events";
import { describeCommand, describeDecision, describeEvent } from "../../src/report/narrate";
import { counted, describeMutation, listed, longDate } from "../../src/report/wording";

describe("narration", () => {
  const commands: [Command, string][] = [
    [{ type: "order", id: "Bid", side: "buy", qty: 1200, price: 10 }, "Bid arrives: buy 1,200 shares at 10.00."],
    [{ type: "order", id: "S", side: "short", qty: 1 }, "S arrives: sell short 1 share at the market."],
    [
      { type: "order", id: "P", side: "buy", qty: 300, peg: "primary", offset: "-0.01", minQty: 200, minQtyEach: true },
      "P arrives: buy 300 shares (primary peg, offset -0.01, minimum 200 each).",
    ],
    [
      { type: "order", id: "R", side: "sell", qty: 500, price: "0.5005", display: 100, mtp: "both", firm: "Acme" },
      "R arrives from Acme: sell 500 shares at 0.5005 (reserve showing 100, MTP cancel both).",
    ],
    [{ type: "nbbo", bid: null, ask: "10.1" }, "The other markets quote an offer of 10.10 and no bid."],
    [
      { type: "modify", id: "Bid", qty: 200, price: "10.01" },
      "The User asks to change Bid to 200 shares and a limit of 10.01.",
    ],
    [{ type: "halt", reason: "pause", band: "lower" }, "A Trading Pause begins at the Lower Price Band."],
  ];
  for (const [command, sentence] of commands) it(sentence, () => expect(describeCommand(command)).to.equal(sentence));

  const events: [EventBody, string][] = [
    [{ type: "cancelled", id: "Bid", qty: 1, text: "It expired" }, "1 share of Bid is cancelled. It expired."],
    [{ type: "rejected", id: "Bid", text: "" }, "Bid is rejected."],
    [
      { type: "trade", buy: "B", sell: "S", qty: 100, price: "10.00", kind: "continuous", remover: "S" },
      "B buys 100 shares from S at 10.00 on the Continuous Book. S removes liquidity.",
    ],
    [{ type: "auctionMessage", kind: "periodic", price: null, qty: 0 }, "An auction message shows no price."],
    [{ type: "opened", price: null }, "The security opens without a price."],
    [{ type: "opened", price: "10.00", rule: "BZX 11.23(e)" }, "The halt ends with the close."],
  ];
  for (const [body, sentence] of events) {
    it(sentence, () => expect(describeEvent({ ...body, at: "10:00:00.000", symbol: "ABC" })).to.equal(sentence));
  }

  it("names the test that decided a price, in the rule's own terms", () => {
    const pricing: Pricing = {
      kind: "ipo",
      tieBreaker: "20.00",
      collar: { lower: "18.00", upper: "22.00" },
      ladder: [{ price: "20.05", buy: 600, sell: 500, matched: 500, imbalance: 100 }],
      price: "20.05",
      decidedBy: "volume",
    };
    expect(describeDecision(pricing)).to.contain("20.05 matches 500 shares, more than any other price");
    expect(describeDecision({ ...pricing, decidedBy: "imbalance" })).to.contain("smallest imbalance (100 shares)");
    expect(describeDecision({ ...pricing, decidedBy: "tieBreaker" })).to.contain("closest to the issue price of 20.00");
    expect(describeDecision({ ...pricing, decidedBy: "lowerPrice" })).to.contain("the lower, 20.05");
    expect(describeDecision({ ...pricing, price: null, collar: null })).to.equal("No shares can trade at any price.");
  });
});

describe("wording", () => {
  it("never rounds a score up to 100%", () => {
    expect(describeMutation({ caught: 1999, total: 2000 })).to.equal("1,999 of 2,000 wrong versions caught (99%)");
    expect(describeMutation({ caught: 0, total: 0 })).to.equal("0 of 0 wrong versions caught");
  });

  it("counts, lists and dates in one way", () => {
    expect([counted(1, "share"), counted(1234567, "share")]).to.eql(["1 share", "1,234,567 shares"]);
    expect([listed([]), listed(["a"]), listed(["a", "b", "c"])]).to.eql(["", "a", "a, b and c"]);
    expect(longDate("2026-01-01T00:00:00Z")).to.equal("January 1, 2026");
  });
});
