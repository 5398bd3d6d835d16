import { util } from "chai";
import type { ExchangeEvent } from "../../src/engine/protocol/events";
import { containsCitation, parseCitation } from "../../src/rulebook/citation";
import { Failure, NotGiven, sideBySide } from "./failure";
import type { Run } from "./run";
import type { Row } from "./tables";
import { NONE } from "./values";

/** The optional "at 10:00:00, …" and "… under 11.25(e)" of a check. */
export interface Qualifiers {
  at: string | undefined;
  under: string | undefined;
}

const LEFT_OUT = /^\(no "(\w+)" given\)$/;

/** The cell for a field that somebody else's engine may leave out. It neither passes a check nor fails one. */
export function cellOf(field: string, value: string | boolean | null | undefined): string {
  if (value === undefined) return `(no "${field}" given)`;
  return typeof value === "boolean" ? (value ? "yes" : "no") : (value ?? NONE);
}

/** Every check goes through here. Only the columns that the scenario gives are compared. */
export function compare(run: Run, what: string, expected: Row[], actual: Row[]): void {
  run.step.checks++;
  const columns = Object.keys(expected[0] ?? actual[0] ?? {});
  const cells = (rows: Row[]): string[][] => rows.map((row) => columns.map((column) => row[column] ?? ""));
  const mismatch = { columns, expected: cells(expected), actual: cells(actual) };
  if (util.eql(mismatch.expected, mismatch.actual)) return;

  const leftOut = mismatch.actual.flat().flatMap((cell) => LEFT_OUT.exec(cell)?.[1] ?? []);
  const atBest = mismatch.actual.map((row, index) =>
    row.map((cell, column) => (LEFT_OUT.test(cell) ? mismatch.expected[index]?.[column] : cell)),
  );
  if (run.record.engine && util.eql(mismatch.expected, atBest)) throw new NotGiven(leftOut[0]);
  throw new Failure(`${what}: not as expected.\n${sideBySide(mismatch)}`, mismatch);
}

export function compareEvents<Event extends ExchangeEvent>(
  run: Run,
  what: string,
  expected: Row[],
  events: Event[],
  describe: (event: Event) => Row,
  { at, under }: Partial<Qualifiers> = {},
): void {
  const citation = (event: Event, wanted: string): string =>
    cites(run, event, wanted) ? wanted : (event.rule ?? NONE);
  compare(
    run,
    what,
    expected.map((row) => ({ ...row, ...(at && { time: at }), ...(under && { under }) })),
    events.map((event) => ({ ...describe(event), time: event.at, ...(under && { under: citation(event, under) }) })),
  );
}

/** Somebody else's engine may cite nothing, spell a citation its own way, or name a paragraph above or below ours. */
export function cites(run: Run, { rule }: ExchangeEvent, under: string): boolean {
  const { venue } = run.settings;
  if (!run.record.engine) return rule === under || rule === `${venue} ${under}`;
  if (rule === undefined) return true;
  const [given, wanted] = [rule, under].map(parseCitation).map((citation) => citation && { venue, ...citation });
  return Boolean(given && wanted && (containsCitation(given, wanted) || containsCitation(wanted, given)));
}

export function sortedBy<Item>(items: Item[], key: (item: Item) => string): Item[] {
  return items.toSorted((one, other) => key(one).localeCompare(key(other), "en"));
}
