import { describe, it } from "node:test";
import { expect } from "chai";
import { eventsOf, example, replayed } from "./support";

function outcome(events) {
  return events.flatMap(({ type, at, ...event }) => {
    if (type === "trade")
      return `${at} ${event.kind}: ${event.buy} buys ${event.qty} from ${event.sell} at ${event.price}`;
    if (type === "collars") return `${at} collars ${event.lower} to ${event.upper}`;
    if (type === "extended") return `${at} extended to ${event.until}`;
    if (type === "opened") return `${at} opens at ${event.price}`;
    if (type === "cancelled") return `${at} ${event.qty} of ${event.id} cancelled`;
    return type === "rejected" ? `${at} ${event.id} rejected` : [];
  });
}

describe("the examples", () => {
  it("periodic-auction: 10.03 matches 1,100 shares, and the larger orders go first", async () => {
    const events = await eventsOf(example("periodic-auction.jsonl"));
    expect(outcome(events)).to.deep.equal([
      "10:00:01.100 periodic: Large buys 700 from High at 10.03",
      "10:00:01.100 periodic: Large buys 300 from Low at 10.03",
      "10:00:01.100 periodic: Small buys 100 from Low at 10.03",
    ]);
    expect(await eventsOf(example("periodic-auction.csv"))).to.deep.equal(events);
  });

  it("halt-extended-twice: the upper collar rises by 0.53, 5% of 10.50, until it takes in 11.70", async () => {
    expect(outcome(await eventsOf(example("halt-extended-twice.jsonl")))).to.deep.equal([
      "10:00:00.000 collars 9.50 to 11.03",
      "10:05:00.000 extended to 10:10:00.000",
      "10:05:00.000 collars 9.50 to 11.56",
      "10:10:00.000 extended to 10:15:00.000",
      "10:10:00.000 collars 9.50 to 12.09",
      "10:10:01.000 halt: Bid buys 500 from Offer at 11.70",
      "10:10:01.000 opens at 11.70",
    ]);
  });

  it("trading-day: early trading, the Opening, an auction, MTP, a Re-Opening and expiry", async () => {
    expect(outcome(await eventsOf(example("trading-day.jsonl")))).to.deep.equal([
      "06:45:00.000 TooEarly rejected",
      "07:15:00.000 continuous: EarlyBid buys 200 from EarlyOffer at 19.99",
      "09:30:00.000 opening: OpeningBid buys 300 from OpeningOffer at 20.01",
      "09:30:00.000 opens at 20.01",
      "11:00:00.100 periodic: AuctionBid buys 500 from AuctionOffer at 20.01",
      "12:00:05.000 100 of AcmeOffer cancelled",
      "13:05:00.300 opening: AcmeBid buys 100 from HaltOffer at 20.00",
      "13:05:00.300 opens at 20.00",
      "16:00:00.000 100 of DayOffer cancelled",
      "17:00:00.000 continuous: LateBid buys 100 from LateOffer at 19.99",
      "20:00:00.000 300 of LateBid cancelled",
    ]);
  });

  it("--text tells a command after what fell due before it, and draws the ladder", async () => {
    const { output } = await replayed(example("periodic-auction.jsonl").replace('"clock"', '"show"'), { text: true });
    expect(output).to.match(/^ +10\.04 +300 +1,100 +300 +800\n +10\.03 +1,300 +1,100 +1,100 +200 +<- the price$/m);
    expect(output).to.match(/^ +buy +Large +1,000 .*\n +buy +Small +100 /m);
    expect(output).to.match(/^10:00:01\.100 ABC {3}Small buys 100 .*\[BYX 11\.25\(e\)\]\n10:00:02\.000 ABC > /m);
    expect(output.match(/An auction message shows 1,100/g)).to.have.length(1);
    expect(output).not.to.include("Applied:");
  });

  it("--explain adds applied events and changes no other", async () => {
    const day = example("trading-day.jsonl");
    const explained = await eventsOf(day, { explain: true });
    expect(explained.find((event) => event.pricing).pricing).to.include({ price: "20.01", decidedBy: "tieBreaker" });
    expect(explained.filter(({ type }) => type !== "applied")).to.deep.equal(await eventsOf(day));
    expect((await replayed(day, { explain: true, text: true })).output).to.match(/Applied: .*BYX 11\.25\(d\)/);
  });
});
