import type { Command } from "../src/engine/protocol/commands";
import type { EventOf } from "../src/engine/protocol/events";
import { cellOf, compare, compareEvents, sortedBy, type Qualifiers } from "./support/compare";
import { check } from "./support/define";
import { BadStep } from "./support/failure";
import { qualifiedCheck } from "./support/qualified";
import { judged, type Run } from "./support/run";
import type { Row } from "./support/tables";
import { price, priceOrNone, shares } from "./support/values";

function checkAnswer(
  run: Run,
  qualifiers: Qualifiers,
  what: string,
  answer: string,
  isMeant: (command: Command) => boolean,
): void {
  const asked = run.answers.findLast(({ command }) => isMeant(command));
  if (!asked) throw new BadStep(`no earlier step sends ${what}`);
  const events = judged(asked).filter(({ type }) => type === "accepted" || type === "rejected");
  run.take(events);
  compareEvents(run, `The answer to ${what}`, [{ answer }], events, ({ type }) => ({ answer: type }), qualifiers);
  const { type } = asked.command;
  const refused = events[0]!.type === "rejected" && events[0]!.command;
  if (typeof refused === "string" && refused !== type)
    compare(run, "The refusal", [{ refuses: type }], [{ refuses: refused }]);
}

for (const answer of ["accepted", "rejected"]) {
  qualifiedCheck(`{name} is ${answer}`, (run, qualifiers, id: string) =>
    checkAnswer(run, qualifiers, id, answer, (command) => command.type === "order" && command.id === id),
  );
}

qualifiedCheck("that request is refused", (run, qualifiers) =>
  checkAnswer(
    run,
    qualifiers,
    "a request",
    "rejected",
    ({ type }) => !["setup", "order", "clock", "show"].includes(type),
  ),
);

qualifiedCheck("the change to {name} takes effect", (run, qualifiers, id: string) => {
  const changes = run.take(run.events("modified"));
  compareEvents(run, "Changes", [{ order: id }], changes, (event) => ({ order: event.id }), qualifiers);
});

function lots(text: string): Row[] {
  return text
    .split(/, | and /)
    .map((lot) => ({ order: lot.split(" ").at(-1)!, shares: String(shares(lot.split(" ")[0]!)) }));
}

function describe(event: EventOf<"cancelled" | "routed">): Row {
  return { order: event.id, shares: String(event.qty), ...(event.type === "routed" && { price: event.price }) };
}

qualifiedCheck("{lots} is/are cancelled", (run, qualifiers, text: string) => {
  const cancelled = sortedBy(run.take(run.events("cancelled")), ({ id }) => id);
  compareEvents(
    run,
    "Cancellations",
    sortedBy(lots(text), ({ order }) => order!),
    cancelled,
    describe,
    qualifiers,
  );
});

check("no shares are cancelled", (run) =>
  compareEvents(run, "Cancellations", [], run.take(run.events("cancelled")), describe),
);

qualifiedCheck("{lots} is/are routed at {price}", (run, qualifiers, text: string, at: string) => {
  const expected = lots(text).map((lot) => ({ ...lot, price: price(at) }));
  compareEvents(run, "Routing", expected, run.take(run.events("routed")), describe, qualifiers);
});

check("no shares are routed", (run) => compareEvents(run, "Routing", [], run.take(run.events("routed")), describe));

qualifiedCheck(
  "{name} is re-priced to {price} and shown at {price}",
  (run, qualifiers, id: string, ranked: string, shown: string) => {
    const latest = run.take(run.events("repriced").filter((event) => event.id === id)).slice(-1);
    const expected = { "ranked at": price(ranked), "shown at": priceOrNone(shown) };
    const describePrices = (event: EventOf<"repriced">): Row => {
      return { "ranked at": event.price, "shown at": cellOf("displayPrice", event.displayPrice) };
    };
    compareEvents(run, `The re-pricing of ${id}`, [expected], latest, describePrices, qualifiers);
  },
);

check("no order is re-priced", (run) =>
  compareEvents(run, "Re-pricings", [], run.take(run.events("repriced")), ({ id, price }) => ({ order: id, price })),
);
