import { plain } from "./line";
import type { Row } from "./pdf-rows";

/** A page's footnotes start at the first row that opens with a figure raised in a row above it. */
export function splitFootnotes(rows: Row[]): { body: Row[]; footnotes: string[] } {
  const calls = new Map<string, Row>();
  const noteOpenedBy = (row: Row): string | undefined => {
    const figure = row.raised[0]?.offset === 0 ? row.raised[0].figure : /^\d+/.exec(plain(row.text))?.[0];
    const call = calls.get(figure ?? "");
    return call && (row.raised[0]?.offset === 0 || row.size < 0.95 * call.size) ? figure : undefined;
  };
  const start = rows.findIndex((row) => {
    if (noteOpenedBy(row)) return true;
    for (const { figure } of row.raised) calls.set(figure, row);
    return false;
  });
  if (start < 0) return { body: rows, footnotes: [] };

  const notes = new Map<string, string>();
  let current = "";
  for (const row of rows.slice(start)) {
    const figure = noteOpenedBy(row);
    current = figure ?? current;
    notes.set(current, `${notes.get(current) ?? ""} ${plain(row.text).slice(figure?.length).trim()}`.trim());
  }
  const body = rows.slice(0, start).map((row) => {
    const text = row.raised
      .filter(({ figure }) => notes.has(figure))
      .reduceRight((rest, { figure, offset }) => rest.slice(0, offset) + rest.slice(offset + figure.length), row.text);
    return { ...row, text };
  });
  return { body, footnotes: [...notes.values()] };
}
