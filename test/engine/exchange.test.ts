/** What the library promises to a program that calls it. */
import { describe, it } from "node:test";
import { expect } from "chai";
import { type Command, Exchange, type ExchangeEvent } from "../../src";
import { Desk, SETUP, buy, clock, nbbo, sell } from "./desk";

const BID = buy("B", 300, "10.04", { auction: "only" });
const OFFER = sell("S", 200, "10.01", { auction: "only" });
/** Leaves an auction due at 10:00:00.100. */
const AUCTION = [SETUP, nbbo("10.00", "10.05"), BID, OFFER];
const typesOf = (events: ExchangeEvent[]): string[] => events.map(({ type }) => type);

describe("a command that is not well formed throws, and changes nothing", () => {
  const later = { at: "10:00:01" };
  const order = { ...buy("New", 100, "10.00"), ...later };
  const cases: [string, unknown, RegExp][] = [
    ["no object", null, /an object, not null/],
    ["an unknown type", { type: "trade", ...later }, /unknown type "trade"; allowed: setup, /],
    ["an unknown field", { ...order, prise: "10.00" }, /"prise"; allowed: .*price/],
    ["a missing field", { type: "cancel", ...later }, /"id"/],
    ["an unknown value", { ...order, side: "up" }, /"side" must be one of buy, sell, short, shortExempt/],
    ["a fraction of a share", { ...order, qty: 1.5 }, /"qty" must be a whole number/],
    ["a negative size", { ...order, qty: -1 }, /"qty"/],
    ["a price that is no number", { ...order, price: "ten" }, /"price" must be a decimal/],
    ["a price with a rounding error", { ...order, price: 0.1 + 0.2 }, /"price"/],
    ["an impossible time", { ...order, at: "24:00:00" }, /"at" must be a time/],
    ["time going back", { ...order, at: "09:59:59.999999999" }, /time cannot go back from 10:00:00.000/],
    ["a symbol with no setup", { ...order, symbol: "XYZ" }, /"XYZ" has had no "setup"/],
    ["every symbol at once, but for a clock", { ...order, symbol: "*" }, /"\*"/],
    ["a setup with an unknown amendment", { ...SETUP, without: ["none"] }, /"without"/],
    [
      "a setup of another symbol with a bad parameter",
      { ...SETUP, symbol: "XYZ", parameters: { tries: 1 } },
      /"tries"/,
    ],
  ];
  for (const [name, command, message] of cases) {
    it(name, () => {
      const [desk, untouched] = [new Desk(...AUCTION), new Desk(...AUCTION)];
      expect(() => desk.send(command as Command)).to.throw(message);
      for (const each of [desk, untouched]) each.send({ type: "show" }, clock("10:00:02"), { type: "show" });
      expect(desk.events).to.deep.equal(untouched.events);
    });
  }

  it("any command before a setup", () => {
    expect(() => new Desk(BID)).to.throw('a "setup" must come first');
  });
});

describe("a request that cannot be met is rejected, and the book stays as it was", () => {
  const cases: [string, Command, object][] = [
    ["an id that is still open", sell("Open", 100, "10.00"), { id: "Open" }],
    ["a cancel of an unknown order", { type: "cancel", id: "None" }, { id: "None" }],
    ["a change to an unknown order", { type: "modify", id: "None", qty: 100 }, { id: "None" }],
    ["a sub-penny limit", sell("New", 100, "9.995"), { id: "New" }],
    ["a limit finer than $0.0001", sell("New", 100, "0.99995"), { id: "New" }],
    ["a limit of zero", sell("New", 100, "0"), { id: "New" }],
    ["a size of zero", sell("New", 0, "10.00"), { id: "New" }],
    ["a change to a sub-penny limit", { type: "modify", id: "Open", qty: 50, price: "10.001" }, { id: "Open" }],
    ["a change to a size of zero", { type: "modify", id: "Open", qty: 0 }, { id: "Open" }],
    ["a resumption with no halt", { type: "resume" }, { command: "resume" }],
  ];
  for (const [name, command, names] of cases) {
    it(name, () => {
      const desk = new Desk(SETUP, buy("Open", 100, "10.00"));
      const before = desk.state();
      const answer = desk.send(command);
      expect(typesOf(answer)).to.deep.equal(["rejected"]);
      expect(answer[0])
        .to.include(names)
        .and.to.have.property("text")
        .that.matches(/^[A-Z].*\.$/);
      expect(desk.state()).to.deep.equal(before);
    });
  }
});

describe("an order", () => {
  it("may take the id of one that has been filled or cancelled", () => {
    const desk = new Desk(SETUP, buy("B", 100, "10.00"), sell("S", 100, "10.00"), buy("B", 200, "10.00"));
    desk.send({ type: "cancel", id: "B" }, buy("B", 300, "10.00"));
    expect(desk.open).to.deep.equal(["300 of B"]);
  });

  it("may have any text as its id", () => {
    const desk = new Desk(SETUP, buy("__proto__", 100, "10.00"), sell("constructor", 100, "10.00"));
    expect(desk.trades).to.deep.equal(["__proto__ buys 100 from constructor at 10.00"]);
  });

  it("may give its price as a number", () => {
    expect(new Desk(SETUP, { ...buy("B", 100), price: 10.1 }, sell("S", 100, "10.1000")).trades).to.deep.equal([
      "B buys 100 from S at 10.10",
    ]);
  });

  it("is not changed by the Exchange, nor the book by later changes to the object", () => {
    const order = buy("B", 300, "10.00", { firm: "Acme", mtp: "newest" });
    const desk = new Desk(SETUP, order, Object.freeze(sell("S", 100, "10.00")));
    expect(order.qty).to.equal(300);
    Object.assign(order, { id: "Other", side: "sell", qty: 1, price: "9.00", firm: "Birch", tif: "IOC" });
    desk.send(sell("Own", 100, "10.00", { firm: "Acme", mtp: "newest" }));
    expect(desk.cancelled).to.deep.equal(["100 of Own"]);
    expect(desk.state().orders[0]).to.include({ id: "B", side: "buy", qty: 200, price: "10.00" });
  });
});

describe("a listener", () => {
  const book = [SETUP, sell("First", 100, "10.00"), sell("Second", 100, "10.01")];

  it("that throws still hears every event, the error reaches the caller, and the Exchange goes on", () => {
    const heard: ExchangeEvent[] = [];
    const exchange = new Exchange((event) => {
      heard.push(event);
      if (event.type === "trade" && event.sell === "First") throw new Error("The disk is full.");
    });
    for (const command of book) exchange.send(command);
    expect(() => exchange.send(buy("B", 300, "10.01"))).to.throw("The disk is full.");
    exchange.send({ type: "show" });
    expect(heard).to.deep.equal(new Desk(...book, buy("B", 300, "10.01"), { type: "show" }).events);
  });

  it("that sends a command has it answered after the one in hand", () => {
    const heard: ExchangeEvent[] = [];
    const cancel: Command = { type: "cancel", id: "Second" };
    const exchange: Exchange = new Exchange((event) => {
      heard.push(event);
      if (event.type === "trade" && event.sell === "First") exchange.send(cancel);
    });
    for (const command of [...book, buy("B", 150, "10.01")]) exchange.send(command);
    expect(heard).to.deep.equal(new Desk(...book, buy("B", 150, "10.01"), cancel).events);
    expect(heard.at(-1)).to.include({ type: "cancelled", id: "Second", qty: 50 });
  });

  it("that alters an event does not alter the book", () => {
    const desk = new Desk(...book);
    const before = structuredClone(desk.state());
    const { orders, nbbo } = desk.state();
    Object.assign(orders[0]!, { qty: 1 });
    nbbo.ask = "1.00";
    expect(desk.state()).to.deep.equal(before);
  });
});

describe("time", () => {
  it("starts at 06:00:00, stays when a command has none, and prints as many decimals as it needs", () => {
    const desk = new Desk({ type: "setup", venue: "BYX", symbol: "ABC" });
    const times = [undefined, "07:00:00.5", undefined, "07:00:00.500000001"].map(
      (at) => desk.send({ type: "show", ...(at && { at }) })[0]!.at,
    );
    expect(times).to.deep.equal(["06:00:00.000", "07:00:00.500", "07:00:00.500", "07:00:00.500000001"]);
  });

  it("brings what is due before a command stamped with the same instant", () => {
    const answer = new Desk(...AUCTION).send({ type: "cancel", id: "S", at: "10:00:00.100" });
    expect(typesOf(answer).slice(-3)).to.deep.equal(["auctionExecuted", "trade", "rejected"]);
  });

  it("goes back with a setup, which starts the symbol afresh", () => {
    const desk = new Desk(...AUCTION, { ...SETUP, at: "09:45:00" });
    expect(desk.state()).to.deep.include({ at: "09:45:00.000", orders: [], nbbo: { bid: null, ask: null } });
    expect(desk.send(clock("10:00:01"))).to.deep.equal([]);
  });
});

describe("with several symbols", () => {
  const both = [...AUCTION, { ...SETUP, symbol: "XYZ", at: "10:00:00.050" }, ...AUCTION.slice(1)];
  const executions = (desk: Desk): string[] => desk.all("auctionExecuted").map(({ symbol, at }) => `${symbol} ${at}`);

  it("a command with no symbol goes to that of the latest setup, whose clock alone it moves", () => {
    const desk = new Desk(...both, { type: "show", symbol: "ABC" }, clock("10:00:01"));
    expect(executions(desk)).to.deep.equal(["XYZ 10:00:00.150"]);
    expect(desk.state("ABC").at).to.equal("10:00:00.000");
  });

  it('a clock for "*" moves them all', () => {
    const desk = new Desk(...both, { type: "clock", symbol: "*", at: "10:00:01" });
    expect(executions(desk)).to.deep.equal(["ABC 10:00:00.100", "XYZ 10:00:00.150"]);
    expect([desk.state("ABC").at, desk.state("XYZ").at]).to.deep.equal(["10:00:01.000", "10:00:01.000"]);
  });

  it('a clock for "*" that is too early for one moves none', () => {
    const desk = new Desk(...both, clock("10:00:02"));
    expect(() => desk.send({ type: "clock", symbol: "*", at: "10:00:01" })).to.throw("time cannot go back");
    expect(desk.state("ABC").at).to.equal("10:00:00.000");
  });

  it("pendingAuctions lists each until it is held", () => {
    const desk = new Desk(...both);
    const second = { symbol: "XYZ", kind: "periodic", until: "10:00:00.150" };
    expect(desk.exchange.pendingAuctions()).to.deep.equal([
      { symbol: "ABC", kind: "periodic", until: "10:00:00.100" },
      second,
    ]);
    desk.send({ type: "clock", symbol: "*", at: "10:00:00.100" });
    expect(desk.exchange.pendingAuctions()).to.deep.equal([second]);
    desk.send({ type: "halt", reason: "regulatory" });
    expect(desk.exchange.pendingAuctions()).to.deep.equal([]);
  });
});

it("pendingAuctions follows a BZX halt through its extension to the close", () => {
  const desk = new Desk(
    { ...SETUP, venue: "BZX", at: "15:42:00" },
    { type: "halt", reason: "regulatory" },
    buy("B", 100),
  );
  const pending = [
    { type: "show" } as const,
    { type: "quoteOnly" } as const,
    ...["15:47:00", "15:50:00", "16:00:00"].map(clock),
  ].map((command) => {
    desk.send(command);
    return desk.exchange
      .pendingAuctions()
      .map(({ kind, until }) => `${kind} ${until}`)
      .join();
  });
  expect(pending).to.deep.equal(["", "halt 15:47:00.000", "halt 15:52:00.000", "volatilityClosing 16:00:00.000", ""]);
});

it("the events of an auction are those that the replay format shows", () => {
  const desk = new Desk(...AUCTION, clock("10:00:01"));
  expect(typesOf(desk.events).slice(0, 4)).to.deep.equal(["accepted", "accepted", "auctionStarted", "auctionMessage"]);
  const common = { at: "10:00:00.100", symbol: "ABC", kind: "periodic", price: "10.025", qty: 200 };
  expect(desk.events.slice(-2)).to.deep.equal([
    { type: "auctionExecuted", ...common, rule: "BYX 11.25(d)" },
    { type: "trade", ...common, buy: "B", sell: "S", rule: "BYX 11.25(e)" },
  ]);
});
