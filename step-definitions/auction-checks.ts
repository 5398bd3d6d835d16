import type { EventOf, ExchangeEvent } from "../src/engine/protocol/events";
import { KIND_NAMES } from "./support/auction-names";
import { compareEvents, type Qualifiers } from "./support/compare";
import { check } from "./support/define";
import { qualifiedCheck } from "./support/qualified";
import type { Run } from "./support/run";
import type { Row } from "./support/tables";
import { NONE, price, time } from "./support/values";

type Expect = (run: Run, qualifiers: Qualifiers, row: Row) => void;

/** Defines the phrase for "none of these happened", and gives the means to check that just one did. */
function eventsOf<Type extends ExchangeEvent["type"]>(
  type: Type,
  what: string,
  nonePhrase: string,
  describe: (event: EventOf<Type>) => Row,
): Expect {
  check(nonePhrase, (run) => compareEvents(run, what, [], run.take(run.events(type)), describe));
  return (run, qualifiers, row) => compareEvents(run, what, [row], run.take(run.events(type)), describe, qualifiers);
}

const start = eventsOf("auctionStarted", "Auctions started", "no auction starts", ({ kind, until }) => ({
  auction: KIND_NAMES[kind],
  due: until,
}));
qualifiedCheck("a(n) {auction} starts{due}", (run, qualifiers, auction: string, due: string | undefined) =>
  start(run, qualifiers, { auction, ...(due && { due: time(due) }) }),
);

const cancellation = eventsOf("auctionCancelled", "Auctions cancelled", "no auction is cancelled", () => ({
  auction: "cancelled",
}));
qualifiedCheck("the auction is cancelled", (run, qualifiers) =>
  cancellation(run, qualifiers, { auction: "cancelled" }),
);

const extension = eventsOf("extended", "Extensions", "the Quote-Only Period is not extended", ({ until }) => ({
  "extended to": until,
}));
qualifiedCheck("the Quote-Only Period is extended to {time}", (run, qualifiers, until: string) =>
  extension(run, qualifiers, { "extended to": time(until) }),
);

const opening = eventsOf("opened", "Openings", "the security does not open", (event) => ({
  "opens at": event.price ?? NONE,
}));
qualifiedCheck("the security opens at {price}", (run, qualifiers, at: string) =>
  opening(run, qualifiers, { "opens at": price(at) }),
);
qualifiedCheck("the security opens without a price", (run, qualifiers) =>
  opening(run, qualifiers, { "opens at": NONE }),
);

const OFFICIAL_PRICES = { closing: "closing", ipoOpening: "IPO opening" };
const official = eventsOf("officialPrice", "Official prices", "no official price is set", (event) => ({
  kind: OFFICIAL_PRICES[event.kind],
  price: event.price,
}));
for (const kind of Object.values(OFFICIAL_PRICES)) {
  qualifiedCheck(`the official ${kind} price is {price}`, (run, qualifiers, at: string) =>
    official(run, qualifiers, { kind, price: price(at) }),
  );
}

const flag = eventsOf("flagged", "Firms flagged", "no firm is flagged", ({ firm }) => ({ firm }));
qualifiedCheck("{name} is flagged", (run, qualifiers, firm: string) => flag(run, qualifiers, { firm }));
