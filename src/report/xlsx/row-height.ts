import type { CellObject } from "write-excel-file/node";

/** In points. */
const LINE = 1.3;
const PADDING = 4;
const TALLEST_ROW = 409;

/** Not every spreadsheet program makes a row tall enough for its wrapped text, so the row says how tall it is. */
export function withHeight(row: CellObject[], widths: number[]): CellObject[] {
  const [first, ...rest] = row;
  if (!first) return row;
  const heights = row.map(({ value, fontSize = 10 }, index) => {
    return linesOf(String(value ?? ""), (widths[index]! * 10) / fontSize) * fontSize * LINE;
  });
  return [{ ...first, height: Math.min(Math.ceil(Math.max(...heights)) + PADDING, TALLEST_ROW) }, ...rest];
}

/** A line that wraps ends about half a word short. */
function linesOf(text: string, width: number): number {
  return text.split("\n").reduce((sum, { length }) => sum + (length <= width ? 1 : Math.ceil(length / (width - 3))), 0);
}
