import { util } from "chai";
import type { ExchangeEvent } from "../../src/engine/protocol/events";
import { Failure, sideBySide } from "./failure";
import type { Run } from "./run";
import type { Row } from "./tables";

/** The optional "at 10:00:00, …" and "… under 11.25(e)" of a check. */
export interface Qualifiers {
  at: string | undefined;
  under: string | undefined;
}

/** Every check goes through here. Only the columns that the scenario gives are compared. */
export function compare(run: Run, what: string, expected: Row[], actual: Row[]): void {
  run.step.checks++;
  const columns = Object.keys(expected[0] ?? actual[0] ?? {});
  const cells = (rows: Row[]): string[][] => rows.map((row) => columns.map((column) => row[column] ?? ""));
  const mismatch = { columns, expected: cells(expected), actual: cells(actual) };
  if (!util.eql(mismatch.expected, mismatch.actual))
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
  const cited = under?.replace(/^B[YZ]X /, "");
  // Somebody else's engine is held to a citation only if it gives one.
  const citation = ({ rule }: Event): string => rule?.replace(/^B[YZ]X /, "") ?? (run.record.engine ? cited! : "none");
  compare(
    run,
    what,
    expected.map((row) => ({ ...row, ...(at && { time: at }), ...(cited && { under: cited }) })),
    events.map((event) => ({ ...describe(event), time: event.at, ...(cited && { under: citation(event) }) })),
  );
}

export function sortedBy<Item>(items: Item[], key: (item: Item) => string): Item[] {
  return items.toSorted((one, other) => key(one).localeCompare(key(other), "en"));
}
