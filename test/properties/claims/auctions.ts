/** The engine's auctions against the naive ones. */
import type { ExchangeEvent } from "../../../src";
import { type Order, preventsMatch } from "../harness/ledger";
import { type Play, type Step, ofType } from "../harness/play";
import { type Claim, agree, demand } from "../harness/survey";
import { CLOSE, MILLISECOND, inRegularHours, priceText, priceTextOrNull, toPrice, toTime } from "../harness/units";
import { type Outcome, joined } from "../naive/auction";
import { NaiveHalt, listingOutcome, participants } from "../naive/listing";
import { bookOutcome, collarOf, finalOutcome, isMarketable, overlapInCollar, tieBreakerOf } from "../naive/periodic";
import { isCrossed, nbboOf } from "../naive/quotes";

const periodicSteps = ({ setup, steps }: Play): Step[] =>
  setup.venue === "BYX" && !setup.without?.includes("periodic-auctions") ? steps : [];
const endsAuction = ({ before, after }: Step): boolean => before.market.periodicUntil === after.time;
const published = (outcome: Outcome | null): object => ({
  price: priceTextOrNull(outcome?.price ?? null),
  qty: outcome?.volume ?? 0,
});

function agreeOnFills({ trades, after }: Step, outcome: Outcome): void {
  const events = trades.map(({ event }) => event).filter(({ kind }) => kind !== "continuous");
  const fills = (side: "buy" | "sell"): unknown => joined(events.map((trade) => [trade[side], trade.qty]));
  agree("Who trades", after.state.at, [fills("buy"), fills("sell")], [joined(outcome.buys), joined(outcome.sells)]);
  for (const { price, at } of events) agree("The price of a trade", at, price, priceText(outcome.price));
}

export const collarAgrees: Claim = (played) => {
  for (const { after } of periodicSteps(played)) {
    const { at, nbbo, tieBreaker, collar } = after.state;
    const { bid, ask } = nbboOf(after);
    const range = collarOf(played.setup, after);
    agree("The NBBO", at, nbbo, { bid: priceTextOrNull(bid), ask: priceTextOrNull(ask) });
    agree("The tie breaker", at, tieBreaker, priceText(tieBreakerOf(played.setup, after)));
    agree("The collar", at, collar, range && { lower: priceText(range.lower), upper: priceText(range.upper) });
  }
};

export const startAgrees: Claim = (played) => {
  for (const { events, after } of periodicSteps(played)) {
    const [started] = ofType(events, "auctionStarted");
    if (after.market.periodicUntil !== null && !started) continue;
    const possible = inRegularHours(after.time) && !after.market.halt && !isCrossed(nbboOf(after));
    const due = possible && bookOutcome(played.setup, after) !== null;
    agree("Whether an auction starts", after.state.at, started !== undefined, due);
    if (started) agree("Its end", started.at, toTime(started.until), Math.min(after.time + 100 * MILLISECOND, CLOSE));
  }
};

export const messagesAgree: Claim = (played) => {
  for (const { command, events, before, after } of periodicSteps(played)) {
    const messages = ofType(events, "auctionMessage");
    const expected =
      messages.length > 0 && published(bookOutcome(played.setup, command.type === "clock" ? before : after));
    for (const { at, price, qty } of messages) agree("The Book Price", at, { price, qty }, expected);
  }
};

export const periodicAuctionAgrees: Claim = (played) => {
  const { setup } = played;
  for (const step of periodicSteps(played)) {
    const { events, before, after } = step;
    const [executed] = ofType(events, "auctionExecuted");
    const fails = before.market.faults >= (setup.parameters?.auctionAttempts ?? 3);
    const outcome = endsAuction(step) && !fails ? finalOutcome(setup, before) : null;
    const { price = null, qty = 0 } = executed ?? {};
    agree("The auction", after.state.at, { price, qty }, published(outcome));
    if (outcome) agreeOnFills(step, outcome);
  }
};

/** (c) */
export const messagesComeEveryMillisecond: Claim = (played) => {
  let start = 0;
  let times: number[] = [];
  for (const event of periodicSteps(played).flatMap(({ events }) => events)) {
    const time = toTime(event.at);
    if (event.type === "auctionStarted") [start, times] = [time, []];
    if (event.type === "auctionMessage") times.push((time - start) / MILLISECOND);
    if (event.type !== "auctionExecuted") continue;
    const last = Math.ceil((time - start) / MILLISECOND) - 1;
    const unbroken = times.length > 0 && times.every((each, place) => each === last - (times.length - 1 - place));
    demand(unbroken && (times[0]! > 0 || last === 0), "The messages are out of step", event, times);
  }
};

/** (b) */
export const lockInHolds: Claim = (played) => {
  for (const { command, events, before } of periodicSteps(played)) {
    const order = before.orders.find(({ id }) => command.type === "cancel" && id === command.id);
    if (!order) continue;
    const inAuction = order.terms.lockIn === true && before.market.periodicUntil !== null;
    const waits = !ofType(events, "cancelled").some(({ id }) => id === order.id);
    agree("Whether a cancel waits", before.state.at, waits, inAuction && isMarketable(order, played.setup, before));
  }
};

/** (g)(1)(C), (g)(2) */
export const inboundOrdersMeetMtp: Claim = (played) => {
  const { setup } = played;
  for (const { events, after } of setup.without?.includes("periodic-auction-mtp") ? [] : periodicSteps(played)) {
    const inbound = after.orders.find(({ id }) => id === ofType(events, "accepted")[0]?.id);
    // An order that trades or moves others on entry may change the collar after MTP has been tested.
    const quiet = !events.some(
      ({ type, ...event }) => type === "trade" || (type === "repriced" && "id" in event && event.id !== inbound?.id),
    );
    if (!inbound?.terms.auction || !quiet) continue;
    for (const own of after.orders.filter((order) => order.terms.auction && preventsMatch(order, inbound))) {
      const meet = inRegularHours(after.time) && overlapInCollar([own, inbound], setup, after);
      demand(!meet, "MTP lets in an auction order that meets its firm's own", inbound.terms, own.terms);
    }
  }
};

/** Needs no naive auction: the engine is held to its own last word. */
export const lastMessageIsThePrice: Claim = (played) => {
  for (const { events, before } of periodicSteps(played)) {
    const [executed] = ofType(events, "auctionExecuted");
    const message = ofType(events, "auctionMessage").at(-1);
    if (!executed || !message || before.orders.some(({ terms }) => !terms.auction)) continue;
    agree("The last message", executed.at, [executed.price, executed.qty], [message.price, message.qty]);
  }
};

/** Needs no naive auction either: the limits are those that the engine last published. */
export const pricesStayInTheCollar: Claim = ({ setup, steps }) => {
  let haltCollars: { lower: string; upper: string } | null = null;
  for (const { events, before } of steps) {
    for (const event of events) {
      if (event.type === "collars" && !setup.without?.includes("halt-auction-collars")) haltCollars = event;
      if (event.type !== "auctionExecuted" || (event.kind !== "periodic" && !haltCollars)) continue;
      const collar = event.kind === "periodic" ? before.state.collar : haltCollars;
      const price = toPrice(event.price);
      const inside = collar !== null && toPrice(collar.lower) <= price && price <= toPrice(collar.upper);
      demand(inside, "An auction trades outside its collar", event, collar);
    }
    if (ofType(events, "opened").length > 0) haltCollars = null;
  }
};

function announced(event: ExchangeEvent): string | undefined {
  if (event.type === "auctionStarted") return `${event.kind} due ${event.until}`;
  if (event.type === "auctionCancelled") return `${event.kind} cancelled`;
  if (event.type === "collars") return `collars ${event.reference} ${event.lower} ${event.upper}`;
  if (event.type === "extended") return `extended to ${event.until}`;
  if (event.type === "auctionExecuted") return `${event.qty} trade at ${event.price}`;
  if (event.type === "officialPrice") return `${event.kind} price ${event.price}`;
}

function* haltSteps({ setup, steps }: Play): Generator<[Step, NaiveHalt]> {
  let halt: NaiveHalt | undefined;
  for (const step of setup.venue === "BZX" ? steps : []) {
    if (!step.before.market.halt)
      halt = step.after.market.halt ? new NaiveHalt(setup, step.after.market.halt, step.before) : undefined;
    if (halt) yield [step, halt];
  }
}

export const listingAuctionAgrees: Claim = (played) => {
  for (const [step, halt] of haltSteps(played)) {
    const expected = halt.follow(step.command, step.before, step.after.time);
    const actual = step.events.filter(announced).map((event) => `${event.at} ${announced(event)}`);
    agree(
      "The course of the halt",
      step.after.state.at,
      actual.sort(),
      expected.map(({ at, what }) => `${at} ${what}`).sort(),
    );
    for (const { outcome } of expected) if (outcome) agreeOnFills(step, outcome);
  }
};

/** (e)(2)(A). Only the last message of a step is tried, since the book is the same for those before it. */
export const listingMessagesAgree: Claim = (played) => {
  for (const [{ events, before, after }, { tieBreaker }] of haltSteps(played)) {
    const message = ofType(events, "auctionMessage").at(-1);
    if (!message) continue;
    const moment = message.at === after.state.at ? after : before;
    const orders = participants(moment, moment.time);
    const priceOf = (some: Order[]): string | null =>
      priceTextOrNull(listingOutcome(some, tieBreaker, null)?.price ?? null);
    const sinceHalt = orders.filter((order) => order.enteredInHalt);
    agree("The Indicative Price", message.at, message.price, priceOf(orders));
    agree("The Auction Only Price", message.at, message.auctionOnlyPrice, priceOf(sinceHalt));
  }
};
