import { type Line, plain, runsOn } from "./line";
import { splitFootnotes } from "./pdf-footnotes";
import type { Row } from "./pdf-rows";

const LEAST_GAP = 1.2;

/** Turns distances on the page into what a text file shows with blank lines and short ones. */
export function linesOfPages(pages: Row[][]): { lines: Line[]; runningHeads: string[]; footnotes: string[] } {
  const heads = runningHeads(pages);
  const parted = pages.map((rows) => splitFootnotes(rows.filter((row) => !heads.has(row))));
  const bodies = parted.map(({ body }) => body);
  const rows = bodies.flatMap((body, page) => body.map((row, index) => ({ row, page, above: body[index - 1] })));
  const wraps = rows.flatMap(({ row, above }) => (above && runsOn(above.text, row.text) ? { row, above } : []));
  // Where few paragraphs fill a line, most distances are those between paragraphs.
  const distances = rows.flatMap(({ row, above }) => (above ? row.y - above.y : []));
  const leading = lowEnd(wraps.length > 0 ? wraps.map(({ row, above }) => row.y - above.y) : distances);
  const margin = wraps.length > 0 ? -lowEnd(wraps.map(({ above }) => -above.right)) : Infinity;
  const lines = rows.map(({ row, page, above }, index): Line => {
    const [word = ""] = plain(rows[index + 1]?.row.text ?? "").split(" ", 1);
    return {
      text: row.text,
      position: { page: page + 1 },
      blanks: above && row.y - above.y > LEAST_GAP * leading ? 1 : 0,
      startsPage: !above,
      short: row.right + (word.length + 2) * 0.6 * row.size < margin,
    };
  });
  return {
    lines,
    runningHeads: [...heads].map((row) => plain(row.text)),
    footnotes: parted.flatMap(({ footnotes }) => footnotes),
  };
}

/** The least, but for a few strays. */
function lowEnd(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 10)] ?? 0;
}

/** Rows at a page's edge, clear of the body, that come back at the same height with only the page number changed. */
function runningHeads(pages: Row[][]): Set<Row> {
  const groups = new Map<string, Row[]>();
  for (const [page, rows] of pages.entries()) {
    for (const row of new Set([...edge(rows), ...edge(rows.toReversed())])) {
      const text = plain(row.text);
      if (/^[[(*]|^\.\d|[a-z]{4}[.;:,]$/.test(text)) continue;
      const numbers = [...text.matchAll(/\d+/g)].slice(0, 8);
      const counted = numbers.map(({ 0: digits, index }) => {
        return `${text.slice(0, index)}#${Number(digits) - page}${text.slice(index + digits.length)}`;
      });
      for (const form of [text, ...counted]) {
        const key = `${Math.round(row.y / 4)} ${form}`;
        groups.set(key, [...(groups.get(key) ?? []), row]);
      }
    }
  }
  const heads = [...groups.values()].filter((rows) => rows.length >= Math.max(2, pages.length / 3)).flat();
  const numbered = pages.flatMap((rows, page) => {
    return [rows[0], rows.at(-1)].filter((row): row is Row => plain(row?.text ?? "") === String(page + 1));
  });
  return new Set([...heads, ...(pages.length <= 2 ? numbered : [])]);
}

/** The first one or two rows, if white space sets them apart. */
function edge([first, second, third]: Row[]): Row[] {
  const apart = (a: Row, b?: Row): boolean => !b || Math.abs(a.y - b.y) > 1.4 * a.size;
  if (first && second && apart(second, third)) return [first, second];
  return first && apart(first, second) ? [first] : [];
}
