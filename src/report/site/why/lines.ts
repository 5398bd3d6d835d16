/** A run as the lines of its timeline. */
import type { Command } from "../../../engine/protocol/commands";
import type { EventOf, ExchangeEvent } from "../../../engine/protocol/events";
import type { Answer } from "../../../trace/run-record";
import { describeCommand, describeEvent } from "../../narrate";
import { grouped } from "../../wording";
import { clockTime } from "../parts/text";

export interface Line {
  at: string | undefined;
  text: string;
  rule?: string;
  /** What was done to the Exchange, what it did, or that it applied the paragraph under test. */
  role: "cause" | "effect" | "applied";
  /** For a run of like messages: how many, and the time of the last. */
  repeats?: { count: number; until: string };
}

/** Commands that only let the scenario watch or wait. */
const SILENT: ReadonlySet<Command["type"]> = new Set(["clock", "show"]);

export function eventLines(events: readonly ExchangeEvent[]): Line[] {
  const lines: Line[] = [];
  for (const event of events) if (event.type !== "applied") addEvent(lines, event, "");
  return lines;
}

/** Of the paragraphs applied, only `citation` gets lines: once a sentence for each thing done. */
export function dialogueLines(dialogue: readonly Answer[], citation: string, from: number): Line[] {
  const lines: Line[] = [];
  const several =
    new Set(dialogue.flatMap(({ command }) => (command.type === "setup" ? [command.symbol] : []))).size > 1;
  let now: string | undefined;
  dialogue.forEach(({ command, events }, index) => {
    const at = command.at ?? now;
    const told = new Set<number | undefined>();
    let cause: Line | undefined = SILENT.has(command.type)
      ? undefined
      : { at, text: describeCommand(command), role: "cause" };
    const tellCause = (): void => {
      if (cause) lines.push(cause);
      cause = undefined;
    };
    const entry = cause;
    for (const event of events) {
      // What fell due on the way to the command's time came before the command.
      if (command.type === "setup" || !fellDue(event, at, now)) tellCause();
      if (event.type === "accepted" && entry && command.type === "order" && event.id === command.id) {
        entry.text += " It is accepted.";
        entry.rule = event.rule;
      } else if (event.type !== "applied") {
        addEvent(lines, event, several ? `${event.symbol}: ` : "");
      } else if (event.rule === citation && index >= from && !told.has(event.sentence)) {
        told.add(event.sentence);
        const text =
          event.sentence === undefined ? "This paragraph is applied." : `Sentence ${event.sentence} is applied.`;
        if (lines.at(-1)?.text !== text) lines.push({ at: event.at, text, rule: event.rule, role: "applied" });
      }
    }
    tellCause();
    now = at;
  });
  return lines;
}

function fellDue(event: ExchangeEvent, at: string | undefined, before: string | undefined): boolean {
  return at !== undefined && at !== before && secondsOf(event.at) < secondsOf(at);
}

function secondsOf(at: string): number {
  return at.split(":").reduce((total, part) => total * 60 + Number(part), 0);
}

function addEvent(lines: Line[], event: ExchangeEvent, prefix: string): void {
  const text = prefix + (event.type === "state" ? describeStanding(event) : describeEvent(event));
  const last = lines.findLast(({ role }) => role !== "applied");
  if (last?.text === text && event.type === "state") return;
  if (last?.text === text && event.type === "auctionMessage") {
    last.repeats = { count: (last.repeats?.count ?? 1) + 1, until: event.at };
    return;
  }
  lines.push({ at: event.at, text, rule: event.rule, role: "effect" });
}

function describeStanding(event: EventOf<"state">): string {
  const { tieBreaker, collar, indicativePrice } = event;
  return [
    describeEvent(event),
    tieBreaker !== null && `The tie breaker is ${tieBreaker}.`,
    collar && `The collar is ${collar.lower} to ${collar.upper}.`,
    indicativePrice !== null && `The auction's price so far is ${indicativePrice}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function describeRepeats({ count, until }: NonNullable<Line["repeats"]>): string {
  return `${grouped(count)} messages say the same, the last at ${clockTime(until)}.`;
}
