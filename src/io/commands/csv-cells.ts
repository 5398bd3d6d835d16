import { parse } from "csv-parse/sync";

/** Splits each line into trimmed cells; undefined for a line whose quotes do not pair. No cell may hold a line end. */
export function splitCells(lines: string[], separator: string): (string[] | undefined)[] {
  // The parser is several times slower than `split`, and slow to start, so it gets the quoted lines alone, at one go.
  const quoted = lines.filter((line) => line.includes('"'));
  const together = parseQuoted(quoted, separator);
  let next = 0;
  return lines.map((line) => {
    if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim());
    return (together ? together[next++] : parseQuoted([line], separator)?.[0])?.map((cell) => cell.trim());
  });
}

function parseQuoted(lines: string[], delimiter: string): string[][] | undefined {
  if (lines.length === 0) return [];
  try {
    const rows = parse(lines.join("\n"), { delimiter, trim: true, relax_column_count: true, record_delimiter: "\n" });
    return rows.length === lines.length ? rows : undefined;
  } catch {
    return undefined;
  }
}
