/** Faults that other matching engines have shipped. */
import { describe, it } from "node:test";
import { expect } from "chai";
import { MTP_MODIFIERS } from "../../src/engine/protocol/commands";
import { Desk, SETUP, buy, clock, nbbo, sell } from "./desk";

const ONLY = { auction: "only" } as const;
const acme = (mtp: (typeof MTP_MODIFIERS)[number]) => ({ firm: "Acme", mtp });

describe("the published price does not drift from the final one", () => {
  it("in a Periodic Auction with a minimum, a peg, a restricted short sale and a late quote", () => {
    const desk = new Desk(
      SETUP,
      nbbo("10.00", "10.08"),
      { type: "shortSaleRestriction", on: true },
      buy("Peg", 300, undefined, { ...ONLY, peg: "midpoint" }),
      sell("Short", 200, "10.00", { ...ONLY, side: "short" }),
      sell("Block", 500, "10.00", { ...ONLY, minQty: 500 }),
      { type: "nbbo", at: "10:00:00.098", bid: "10.00", ask: "10.05" },
      clock("10:00:00.100"),
    );
    expect(desk.all("auctionMessage").at(-1)).to.include({ price: "10.025", qty: 200 });
    expect(desk.all("auctionExecuted")[0]).to.include({ price: "10.025", qty: 200 });
  });

  it("when the orders behind a price that was shown earlier have just expired", () => {
    const desk = new Desk(
      { ...SETUP, venue: "BZX", at: "15:50:00" },
      { type: "halt", reason: "ipo", issuePrice: "10.00" },
      { type: "quoteOnly" },
      buy("Bid", 100, "10.00"),
      sell("Offer", 100, "10.00"),
      { type: "show", at: "15:59:58" },
      clock("16:00:00"),
    );
    expect(
      desk
        .all("auctionMessage")
        .slice(-2)
        .map(({ price }) => price),
    ).to.deep.equal(["10.00", null]);
  });

  it("in a Halt Auction that the imbalance decides", () => {
    const desk = new Desk(
      { ...SETUP, venue: "BZX" },
      { type: "halt", reason: "regulatory" },
      { type: "quoteOnly" },
      buy("High", 300, "10.30"),
      buy("Low", 200, "10.10"),
      sell("Offer", 300, "9.90", { display: 100 }),
      clock("10:05:00"),
    );
    expect(desk.all("auctionMessage").at(-1)).to.include({ price: "10.11" });
    expect(desk.all("auctionExecuted")[0]).to.include({ price: "10.11", qty: 300 });
  });
});

describe("the trial match treats a firm's own orders as the real match does", () => {
  const book = [
    SETUP,
    sell("First", 100, "10.00"),
    sell("Own", 100, "10.01", acme("newest")),
    sell("Last", 100, "10.02"),
  ];

  for (const mtp of MTP_MODIFIERS) {
    it(`a FOK order marked ${mtp} trades just when an IOC order would fill`, () => {
      const [ioc, fok] = (["IOC", "FOK"] as const).map(
        (tif) => new Desk(...book, buy("Bid", 200, "10.02", { tif, ...acme(mtp) })),
      );
      const fills = mtp === "oldest";
      expect(ioc!.trades).to.have.length(fills ? 2 : 1);
      expect(fok!.trades).to.deep.equal(fills ? ioc!.trades : []);
    });
  }

  it("a minimum is not met by shares that lie beyond the order at which MTP stops it", () => {
    expect(new Desk(...book, buy("Bid", 300, "10.02", { minQty: 200, ...acme("newest") })).trades).to.deep.equal([]);
  });
});

describe("a refilled Reserve Order does not leave the book crossed", () => {
  it("when the incoming order is larger than the display", () => {
    const desk = new Desk(SETUP, sell("Reserve", 350, "10.00", { display: 100 }), buy("Bid", 500, "10.01"));
    expect(desk.open).to.deep.equal(["150 of Bid"]);
    expect(desk.state().nbbo).to.deep.equal({ bid: "10.01", ask: null });
  });

  it("when it refills after an auction, against an Eligible order that was waiting", () => {
    const desk = new Desk(
      SETUP,
      nbbo("9.98", "10.04"),
      sell("Reserve", 1000, "10.02", { display: 100 }),
      buy("Starter", 100, "10.00", ONLY),
      sell("Other", 100, "10.00", ONLY),
      buy("Eligible", 600, "10.03", { auction: "eligible" }),
      clock("10:00:01"),
    );
    expect(desk.open).to.deep.equal(["100 of Starter", "500 of Reserve"]);
    expect(desk.state().nbbo).to.deep.equal({ bid: "9.98", ask: "10.02" });
  });
});

describe("a repriced peg trades once", () => {
  const quotes = [nbbo("10.02", "10.06"), nbbo("9.98", "10.02"), nbbo("10.00", "10.04")];

  it("on the Continuous Book", () => {
    const desk = new Desk(SETUP, nbbo("10.00", "10.04"), buy("Peg", 100, undefined, { peg: "midpoint" }), ...quotes);
    desk.send(sell("Offer", 500, "10.00", { tif: "IOC" }), ...quotes, sell("Again", 500, "10.00", { tif: "IOC" }));
    expect(desk.trades).to.deep.equal(["Peg buys 100 from Offer at 10.02"]);
    expect(desk.open).to.deep.equal([]);
  });

  it("when it is on both books", () => {
    const peg = buy("Peg", 100, undefined, { peg: "midpoint", auction: "eligible" });
    const desk = new Desk(
      SETUP,
      nbbo("10.00", "10.04"),
      peg,
      sell("Only", 500, "9.98", ONLY),
      ...quotes,
      clock("10:00:01"),
    );
    desk.send(...quotes, sell("Offer", 500, "10.00", { tif: "IOC" }), clock("10:00:02"));
    expect(desk.trades).to.deep.equal(["Peg buys 100 from Only at 10.02"]);
    expect(desk.open).to.deep.equal(["400 of Only"]);
  });
});

describe("a FOK order does not count its firm's own orders", () => {
  for (const mtp of MTP_MODIFIERS) {
    it(`when marked ${mtp}`, () => {
      const desk = new Desk(SETUP, sell("Other", 100, "10.00"), sell("Own", 100, "10.00", acme("decrement")));
      desk.send(buy("Bid", 200, "10.00", { tif: "FOK", ...acme(mtp) }));
      expect(desk.trades).to.deep.equal([]);
      expect(desk.open).to.deep.equal(["100 of Other", "100 of Own"]);
    });
  }
});

describe("no remainder rests once MTP has cancelled the incoming order", () => {
  for (const mtp of ["newest", "both", "smallest", "decrement"] as const) {
    it(`when marked ${mtp}`, () => {
      const desk = new Desk(SETUP, sell("Other", 100, "10.00"), sell("Own", 500, "10.01", acme("newest")));
      desk.send(buy("Bid", 300, "10.02", acme(mtp)));
      expect(desk.trades).to.deep.equal(["Bid buys 100 from Other at 10.00"]);
      expect(desk.cancelled).to.include("200 of Bid");
      expect(desk.open.join()).not.to.include("Bid");
    });
  }
});

describe("MTP spares a resting order that the incoming one would never reach", () => {
  const own = sell("Own", 100, "10.01", acme("newest"));
  const cases = {
    "behind enough shares at its price": [sell("Other", 200, "10.01"), own],
    "behind enough shares at a better price": [own, sell("Other", 200, "10.00", { display: 100 })],
    "beyond the limit": [{ ...own, price: "10.02" }],
  };
  for (const [name, book] of Object.entries(cases)) {
    it(name, () => {
      for (const mtp of MTP_MODIFIERS) {
        const desk = new Desk(SETUP, ...book, buy("Bid", 200, "10.01", acme(mtp)));
        expect(desk.cancelled, mtp).to.deep.equal([]);
        expect(desk.open, mtp).to.include("100 of Own");
      }
    });
  }
});
