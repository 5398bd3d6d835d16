import type { Mismatch } from "./run-record";

/** A failed check as lines of text. Rows that differ are marked between the two tables. */
export function sideBySide({ columns, expected, actual }: Mismatch): string[] {
  const widths = columns.map((column, index) =>
    [...expected, ...actual].reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), column.length),
  );
  const line = (row: string[]): string => `| ${widths.map((width, at) => (row[at] ?? "").padEnd(width)).join(" | ")} |`;
  const drawn = (rows: string[][]): string[] => (rows.length === 0 ? ["(none)"] : rows.map(line));
  const [left, right] = [drawn(expected), drawn(actual)];
  const width = Math.max(line(columns).length, "Expected".length);
  const pair = (a = "", b = "", mark = " "): string => `${a.padEnd(width)}  ${mark}  ${b}`.trimEnd();
  const body = Array.from({ length: Math.max(left.length, right.length) }, (_, index) =>
    pair(left[index], right[index], left[index] === right[index] ? " " : "≠"),
  );
  return [pair("Expected", "Actual"), pair(line(columns), line(columns)), ...body];
}
