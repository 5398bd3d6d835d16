/** What an amendment changes: the same commands, run without it and with it. */
import type { Amendment, Command } from "../engine/protocol/commands";
import type { ExchangeEvent } from "../engine/protocol/events";
import { type Difference, Outcomes, differenceOf } from "./impact-outcome";
import { Responsibility } from "./impact-responsibility";
import type { Change, Scenario, Traceability } from "./model";

/** Runs commands on a fresh engine, and gives each one's events. */
export type Replay = (commands: Command[]) => ExchangeEvent[][];

/** The command as it stands, but that a `setup` has the amendment in force or not, and asks for `applied` events. */
export function underAmendment(command: Command, amendment: string, inForce: boolean): Command {
  if (command.type !== "setup") return command;
  const others = (command.without ?? []).filter((name) => name !== amendment);
  return { ...command, explain: true, without: inForce ? others : [...others, amendment as Amendment] };
}

/** Follows the two runs command by command. */
export class Comparison {
  private readonly before = new Outcomes();
  private readonly after = new Outcomes();

  next(before: ExchangeEvent[], after: ExchangeEvent[]): Difference | undefined {
    return differenceOf(this.before.of(before), this.after.of(after));
  }
}

/** Each scenario whose outcome depends on the amendment, in the rulebook's order of the paragraphs responsible. */
export function impactOf(amendment: string, model: Traceability, replay: Replay): Change[] {
  const entry = model.amendments.find(({ name }) => name === amendment);
  if (!entry) return [];
  const responsibility = new Responsibility(amendment, model.paragraphs);
  const own = new Set<Change>();
  const changes = model.paragraphs.flatMap((paragraph) =>
    paragraph.sentences
      .flatMap((sentence) => sentence.requirements.flatMap((requirement) => requirement.scenarios))
      .flatMap((scenario): Change[] => {
        const found = compareScenario(scenario, amendment, entry.venue, replay);
        if (!found) return [];
        const { before, after, answers } = found;
        const direct = responsibility.direct(found, answers);
        const citation = ownCause(paragraph.citation, direct) ?? direct[0] ?? responsibility.indirect(found, answers);
        const change = { citation, name: scenario.name, scenario: scenario.id, before, after };
        if (citation === paragraph.citation) own.add(change);
        return [change];
      }),
  );
  const places = new Map(model.paragraphs.map(({ citation }, index) => [citation, index]));
  const place = ({ citation }: Change): number => places.get(citation) ?? places.size;
  // A paragraph's own scenarios were written to show it, so they come before those that it only touches.
  return changes.sort((a, b) => place(a) - place(b) || Number(own.has(b)) - Number(own.has(a)));
}

/** A scenario shows its own paragraph best, if that is among the causes and is not just the lead-in to another. */
function ownCause(own: string, causes: string[]): string | undefined {
  const leadIn = causes.some((cause) => cause.startsWith(`${own}(`));
  return causes.includes(own) && !leadIn ? own : undefined;
}

function compareScenario(
  scenario: Scenario,
  amendment: string,
  venue: string,
  replay: Replay,
): (Difference & { answers: Difference }) | undefined {
  const dialogue = scenario.steps.flatMap((step) => step.dialogue);
  const commands = dialogue.map((answer) => answer.command);
  const setups = commands.filter((command) => command.type === "setup");
  if (!setups.some((setup) => setup.venue === venue)) return undefined;

  // The scenario's own run is one of the two.
  const [before, after] = [false, true].map((inForce) =>
    setups.every(({ without = [] }) => without.includes(amendment as Amendment) !== inForce)
      ? dialogue.map((answer) => answer.events)
      : replay(commands.map((command) => underAmendment(command, amendment, inForce))),
  ) as [ExchangeEvent[][], ExchangeEvent[][]];

  const comparison = new Comparison();
  const differences = commands.map((_, index) => comparison.next(before[index]!, after[index]!));
  const first = differences.findIndex((difference) => difference !== undefined);
  if (first < 0) return undefined;
  const all = (side: keyof Difference): ExchangeEvent[] =>
    differences.flatMap((difference) => difference?.[side] ?? []);
  // A differing book is news only when no other event accounts for it.
  const told = [...all("before"), ...all("after")].some((event) => event.type !== "state");
  const shown = (side: keyof Difference): ExchangeEvent[] => all(side).filter(({ type }) => !told || type !== "state");
  return {
    before: shown("before"),
    after: shown("after"),
    answers: { before: before.slice(first).flat(), after: after.slice(first).flat() },
  };
}
