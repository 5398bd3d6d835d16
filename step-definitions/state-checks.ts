import type { DataTable } from "@cucumber/cucumber";
import type { EventOf, OpenOrder } from "../src/engine/protocol/events";
import { cellOf, compare, compareEvents, sortedBy } from "./support/compare";
import { check } from "./support/define";
import { NotGiven } from "./support/failure";
import { qualifiedCheck } from "./support/qualified";
import { judged, type Run } from "./support/run";
import { expectedRows, type Row } from "./support/tables";
import { NONE, price, priceOrNone } from "./support/values";

function describe(order: OpenOrder): Row {
  return {
    order: order.id,
    shares: String(order.qty),
    "ranked at": order.price ?? NONE,
    "shown at": cellOf("displayPrice", order.displayPrice),
    queued: cellOf("queued", order.queued),
    ISO: cellOf("iso", order.iso),
  };
}

async function checkOpenOrders(run: Run, expected: Row[], only?: string): Promise<void> {
  const actual = (await run.state()).orders.filter(({ id }) => only === undefined || id === only).map(describe);
  const byName = (row: Row): string => row.order!;
  compare(run, "Open orders", sortedBy(expected, byName), sortedBy(actual, byName));
}

check("the open orders are:", (run, table: DataTable) =>
  checkOpenOrders(run, expectedRows(table, ["order", "shares"], ["ranked at", "shown at", "queued", "ISO"])),
);

check("no orders are open", (run) => checkOpenOrders(run, []));

check("{name} is ranked at {price}", (run, order: string, ranked: string) =>
  checkOpenOrders(run, [{ order, "ranked at": priceOrNone(ranked) }], order),
);

check("{name} is ranked at {price} and shown at {price}", (run, order: string, ranked: string, shown: string) =>
  checkOpenOrders(run, [{ order, "ranked at": priceOrNone(ranked), "shown at": priceOrNone(shown) }], order),
);

check("the NBBO with the Exchange's own quotes is {price} by {price}", async (run, bid: string, offer: string) => {
  const { nbbo } = await run.state();
  compare(
    run,
    "The NBBO",
    [{ bid: priceOrNone(bid), offer: priceOrNone(offer) }],
    [{ bid: nbbo.bid ?? NONE, offer: nbbo.ask ?? NONE }],
  );
});

const PRICES = [
  { name: "Volume Based Tie Breaker", field: "tieBreaker", evidence: /\(a\)\(9\)/ },
  { name: "Periodic Auction Book Price", field: "indicativePrice", evidence: /11\.25/ },
  { name: "Indicative Price", field: "indicativePrice", evidence: undefined },
] as const;

for (const { name, field, evidence } of PRICES) {
  check(`the ${name} is {price}`, async (run, expected: string) => {
    const actual = (await run.state(evidence))[field];
    compare(run, `The ${name}`, [{ price: priceOrNone(expected) }], [{ price: cellOf(field, actual) }]);
  });
}

/** Those last published in the latest halt. */
function haltAuctionCollars(run: Run): EventOf<"collars"> | undefined {
  const began = run.answers.findLastIndex(
    (answer) => answer.command.type === "halt" && !judged(answer).some(({ type }) => type === "rejected"),
  );
  return run.answers
    .slice(began)
    .flatMap(judged)
    .findLast((event) => event.type === "collars");
}

const RANGES = [
  {
    name: "Collar Price Range",
    verb: "is",
    find: async (run: Run) => {
      const { collar } = await run.state(/\(a\)\([139]\)/);
      if (collar === undefined) throw new NotGiven("collar");
      return collar;
    },
  },
  { name: "Halt Auction Collars", verb: "are", find: async (run: Run) => haltAuctionCollars(run) },
];

for (const { name, verb, find } of RANGES) {
  const checkRange = async (run: Run, expected: Row[]): Promise<void> => {
    const range = await find(run);
    compare(run, `The ${name}`, expected, range ? [{ lower: range.lower, upper: range.upper }] : []);
  };
  check(`the ${name} ${verb} {price} to {price}`, (run, lower: string, upper: string) =>
    checkRange(run, [{ lower: price(lower), upper: price(upper) }]),
  );
  check(`there ${verb} no ${name}`, (run) => checkRange(run, []));
}

check("the Halt Auction Reference Price is {price}", (run, expected: string) => {
  const actual = haltAuctionCollars(run)?.reference ?? NONE;
  compare(run, "The Halt Auction Reference Price", [{ price: priceOrNone(expected) }], [{ price: actual }]);
});

qualifiedCheck("the collars are set at {price} to {price}", (run, qualifiers, lower: string, upper: string) => {
  const expected = [{ lower: price(lower), upper: price(upper) }];
  const events = run.take(run.events("collars"));
  compareEvents(run, "Collars", expected, events, ({ lower, upper }) => ({ lower, upper }), qualifiers);
});
