/** A run as the lines of its timeline. */
import type { Command } from "../../../engine/protocol/commands";
import type { EventOf, ExchangeEvent } from "../../../engine/protocol/events";
import type { Step } from "../../../trace/model";
import type { Answer } from "../../../trace/run-record";
import { describeCommand, describeEvent } from "../../narrate";

export interface Line {
  at: string | undefined;
  text: string;
  rule?: string;
  /** What was done to the Exchange, what it did, or that it applied the sentence under test. */
  role: "cause" | "effect" | "applied";
  /** For a run of like messages: how many followed the first, and the time of the last. */
  repeats?: { count: number; until: string };
}

/** Picks the `applied` events that are evidence for the sentence under test. */
export type IsEvidence = (event: EventOf<"applied">) => boolean;

/** Commands that only let the scenario watch or wait. */
const SILENT: ReadonlySet<Command["type"]> = new Set(["clock", "show"]);
/** What timers bring about, and so can precede a command stamped with the same time. */
const TIMED: ReadonlySet<ExchangeEvent["type"]> = new Set(["auctionMessage", "auctionExecuted", "officialPrice"]);
const FIGURE_NAMES = {
  BYX: ["Volume Based Tie Breaker", "Collar Price Range", "Periodic Auction Book Price"],
  BZX: ["tie breaker", "collar", "Indicative Price"],
};

export function eventLines(events: readonly ExchangeEvent[]): Line[] {
  const lines: Line[] = [];
  for (const event of events) if (event.type !== "applied") addEvent(lines, event, describeEvent(event));
  return lines;
}

export function runLines(steps: readonly Step[], isEvidence: IsEvidence, side: "events" | "judgedEvents"): Line[] {
  const setups = steps.flatMap(({ dialogue }) =>
    dialogue.flatMap(({ command }) => (command.type === "setup" ? command : [])),
  );
  const several = new Set(setups.map(({ symbol }) => symbol)).size > 1;
  const venue = setups[0]?.venue ?? "BYX";
  // The table of a halt gives the gist of BZX's long messages.
  const withMessages = venue === "BYX" || steps.some(({ text }) => text.includes("message"));
  const lines: Line[] = [];
  let now: string | undefined;

  for (const step of steps) {
    for (const answer of worthTelling(step)) {
      const { command } = answer;
      const events = answer[side] ?? [];
      const tell = (event: ExchangeEvent): void => {
        if (event.type === "auctionMessage" && !withMessages) return;
        if (event.type !== "applied") {
          const text = describeEvent(event) + (event.type === "state" ? figures(event, venue, events) : "");
          addEvent(lines, event, several ? `${event.symbol}: ${text}` : text);
        } else if (
          !step.background &&
          isEvidence(event) &&
          lines.findLast(({ role }) => role === "applied")?.at !== event.at
        ) {
          lines.push({ at: event.at, text: "The sentence under test is applied.", role: "applied" });
        }
      };
      const due = command.type === "setup" || command.at === now ? 0 : countDue(command, events);
      now = command.at ?? now;
      events.slice(0, due).forEach(tell);
      const rest = events.slice(due);
      const accepted = rest.find((event) => event.type === "accepted" && "id" in command && event.id === command.id);
      if (!SILENT.has(command.type)) {
        const text = `${describeCommand(command)}${accepted ? " It is accepted." : ""}`;
        lines.push({ at: now, text, rule: accepted?.rule, role: "cause" });
      }
      rest.filter((event) => event !== accepted).forEach(tell);
    }
  }
  return lines;
}

/** A look at the book matters when it is the step's own check, not when it only keeps track between actions. */
function worthTelling({ dialogue }: Step): Answer[] {
  const acts = dialogue.some(({ command }) => command.type !== "show" && command.type !== "setup");
  const firstLook = acts ? undefined : dialogue.find(({ command }) => command.type === "show");
  return dialogue.filter((answer) => answer.command.type !== "show" || answer === firstLook);
}

/** How many of the events fell due on the way to the command's time, and so came before it. */
function countDue(command: Command, events: readonly ExchangeEvent[]): number {
  if (command.at === undefined) return 0;
  const time = secondsOf(command.at);
  const reply = events.findIndex(({ type }) => type === "accepted" || type === "rejected" || type === "modified");
  if (reply >= 0) return events.slice(0, reply).findLastIndex(({ type }) => type !== "applied") + 1;
  const firstOwn = events.findIndex((event) => secondsOf(event.at) >= time && !TIMED.has(event.type));
  return firstOwn < 0 ? events.length : firstOwn;
}

function secondsOf(at: string): number {
  return at.split(":").reduce((total, part) => total * 60 + Number(part), 0);
}

function addEvent(lines: Line[], event: ExchangeEvent, text: string): void {
  const last = lines.findLast(({ role }) => role !== "applied");
  if (last?.text !== text || (event.type !== "state" && event.type !== "auctionMessage")) {
    lines.push({ at: event.at, text, rule: event.rule, role: "effect" });
  } else if (event.type === "auctionMessage") {
    last.repeats = { count: (last.repeats?.count ?? 0) + 1, until: event.at };
  }
}

/** BYX always has these figures. They are news only to a step that asks for one, which leaves `applied` events. */
function figures(state: EventOf<"state">, venue: "BYX" | "BZX", answer: readonly ExchangeEvent[]): string {
  if (venue === "BYX" && !answer.some(({ type }) => type === "applied")) return "";
  const values = [
    state.tieBreaker,
    state.collar && `${state.collar.lower} to ${state.collar.upper}`,
    state.indicativePrice,
  ];
  return FIGURE_NAMES[venue].map((name, index) => (values[index] ? ` The ${name} is ${values[index]}.` : "")).join("");
}
