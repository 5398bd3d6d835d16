import { diffArrays } from "diff";
import type { ExchangeEvent } from "../engine/protocol/events";

/** Beyond this many differences, two answers are simply shown whole. */
const MAX_EDITS = 1000;

/** What an event means for orders and prices. Its wording, its citation and the engine's workings are left out. */
function outcomeOf(event: ExchangeEvent, at: string | undefined): string {
  if (event.type === "state") return JSON.stringify([event.symbol, event.orders, event.nbbo]);
  return JSON.stringify({ ...event, at, text: undefined, rule: undefined });
}

/** Follows one run and keeps its outcomes: no `applied` event, and no auction message that repeats the last. */
export class Outcomes {
  private readonly lastMessage = new Map<string, string>();

  of(events: ExchangeEvent[]): ExchangeEvent[] {
    return events.filter((event) => {
      if (event.type === "auctionStarted") this.lastMessage.delete(event.symbol);
      if (event.type !== "auctionMessage") return event.type !== "applied";
      const [last, message] = [this.lastMessage.get(event.symbol), outcomeOf(event, undefined)];
      this.lastMessage.set(event.symbol, message);
      return message !== last;
    });
  }
}

export interface Difference {
  before: ExchangeEvent[];
  after: ExchangeEvent[];
}

/** The outcomes of each side that the other lacks; undefined if there are none. */
export function differenceOf(before: ExchangeEvent[], after: ExchangeEvent[]): Difference | undefined {
  const [left, right] = [before.map(keyOf), after.map(keyOf)];
  if (left.length === right.length && left.every((key, index) => key === right[index])) return undefined;
  const parts = diffArrays(left, right, { maxEditLength: MAX_EDITS });
  if (!parts) return { before, after };

  const difference: Difference = { before: [], after: [] };
  let [inBefore, inAfter] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (removed) difference.before.push(...before.slice(inBefore, inBefore + count));
    if (added) difference.after.push(...after.slice(inAfter, inAfter + count));
    if (!added) inBefore += count;
    if (!removed) inAfter += count;
  }
  return difference;
}

/** A Periodic Auction's messages are timed at random, so one auction more or fewer moves all later ones. */
function keyOf(event: ExchangeEvent): string {
  return outcomeOf(event, event.type === "auctionMessage" && event.kind === "periodic" ? undefined : event.at);
}
