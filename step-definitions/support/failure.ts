import type { Mismatch } from "../../src/trace/run-record";

/** Says what is wrong in the scenario's own terms. A stack would only point at the steps, so it has none. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly mismatch?: Mismatch,
  ) {
    super(message);
    this.stack = message;
  }
}

/** A fault in the feature file, not in the engine. `row` counts from the head of the step's table. */
export class BadStep extends Error {
  constructor(
    message: string,
    readonly row?: number,
  ) {
    super(message);
  }
}

/** Somebody else's engine lacks a command, so the scenario is not run. */
export class Unsupported extends Error {}

/** Somebody else's engine leaves out a field that a check needs, so the scenario is not run. */
export class NotGiven extends Error {}

export function sideBySide({ columns, expected, actual }: Mismatch): string {
  const left = ["Expected", ...layOut(columns, expected)];
  const right = ["Actual", ...layOut(columns, actual)];
  const width = Math.max(...left.map((line) => line.length)) + 4;
  const lines = Array.from({ length: Math.max(left.length, right.length) }, (_, index) => index);
  return lines.map((index) => ((left[index] ?? "").padEnd(width) + (right[index] ?? "")).trimEnd()).join("\n");
}

function layOut(columns: string[], rows: string[][]): string[] {
  if (rows.length === 0) return ["(none)"];
  const table = [columns, ...rows];
  const widths = columns.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  return table.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`);
}
