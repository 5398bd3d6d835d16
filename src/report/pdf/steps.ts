/** A scenario's steps as prose and tables: what is given and done on the left, what follows on the right. */
import type { Step } from "../../trace/model";
import { plain, sizeOf, type Text, withBlanks } from "./text";

export interface Table {
  head: Text[];
  rows: Text[][];
  /** For each column, whether it holds figures. */
  figures: boolean[];
  /** It has few rows, each of which fits on a line. */
  short: boolean;
}

/** Steps run together as one sentence, up to the table of the last. */
export interface Passage {
  text: Text[];
  table?: Table;
}

export interface Stage {
  facts: Passage[];
  outcome: Passage[];
}

/** With `columns`, the steps are those of an outline, and are printed as written. */
export function stages(steps: Step[], columns: string[]): Stage[] {
  const all: Stage[] = [];
  let side: Passage[] | undefined;
  for (const step of steps) {
    const opens = ["Given", "When", "Then"].includes(step.keyword);
    if (!side || (opens && step.keyword !== "Then" && side === all.at(-1)!.outcome)) {
      all.push({ facts: [], outcome: [] });
    }
    if (!side || opens) side = all.at(-1)![step.keyword === "Then" ? "outcome" : "facts"];

    const written = columns.length > 0 ? step.written : undefined;
    const words = (text: string): Text => (written ? withBlanks(text, columns) : text);
    const { text, table } = written ?? step;
    const latest = side.at(-1);
    const continues = latest && !latest.table && (!opens || plain(latest.text[0]!) === step.keyword);
    if (continues) latest.text.push(step.keyword === "But" ? ", but " : ", and ", words(text));
    else side.push({ text: [{ text: step.keyword, style: "strong" }, " ", words(text)] });
    if (table) side.at(-1)!.table = tableOf(table.map((row) => row.map(words)));
  }
  for (const passage of all.flatMap(({ facts, outcome }) => [...facts, ...outcome])) {
    if (!passage.table) passage.text.push(".");
  }
  return all;
}

const FIGURE = /^(?:-?\d[\d,.]*%?|none|‹.*›|)$/;

export function tableOf([head = [], ...rows]: Text[][]): Table {
  const figures = head.map((_, column) => {
    const cells = rows.map((row) => plain(row[column] ?? ""));
    return cells.every((cell) => FIGURE.test(cell)) && cells.some((cell) => /^-?\d/.test(cell));
  });
  const short = rows.length <= 25 && [head, ...rows].every((row) => sizeOf(row) < 110 && !plain(row).includes("\n"));
  return { head, rows: rows.map((row) => head.map((_, column) => row[column] ?? "")), figures, short };
}

/** About how many points the widest table needs so that no cell wraps. */
export function widthOf(passages: Passage[]): number {
  const widths = passages.flatMap(({ table }) => {
    if (!table) return [];
    const longest = table.head.map((_, column) =>
      [table.head, ...table.rows].reduce((most, row) => Math.max(most, plain(row[column]!).length), 0),
    );
    return longest.reduce((sum, characters) => sum + 3.7 * characters + 9, 0);
  });
  return Math.max(0, ...widths);
}
