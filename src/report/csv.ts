import { stringify } from "csv-stringify/sync";
import type { Traceability } from "../trace/model";
import { type MatrixRow, matrixRows } from "./matrix";
import { describeScope } from "./verdict-text";

type Cell = string | number | undefined;

const COLUMNS: Record<string, (row: MatrixRow, model: Traceability) => Cell> = {
  citation: ({ paragraph }) => paragraph.citation,
  title: ({ paragraph }) => paragraph.title,
  "paragraph status": ({ paragraph }) => paragraph.status,
  sentence: ({ sentence }) => sentence.number,
  summary: ({ sentence }) => sentence.summary,
  "sentence status": ({ sentence }) => sentence.status,
  "deleted by": ({ sentence }) => sentence.deletedBy,
  requirement: ({ requirement }) => requirement?.statement,
  example: ({ scenario }) => scenario?.number,
  scenario: ({ scenario }) => scenario?.name,
  result: ({ scenario }) => scenario?.status,
  counts: ({ scenario }) => scenario && (scenario.counts ? "yes" : "no"),
  findings: ({ scenario }) => scenario?.findings.join(" "),
  note: ({ sentence, scenario }) => scenario?.reason ?? sentence.reason ?? sentence.exempt,
  file: ({ scenario }) => scenario?.uri,
  line: ({ scenario }) => scenario?.line,
  // On every row, because a table has no cover page and may be cut or sorted.
  scope: (_, model) => [...describeScope(model), ...model.problems].join(" ") || "The whole specification",
};

/** The byte-order mark makes Excel read UTF-8. A cell that would be a formula gets an apostrophe before it. */
export function renderCsv(model: Traceability): string {
  const rows = matrixRows(model).map((row) => Object.values(COLUMNS).map((cell) => cell(row, model)));
  return stringify([Object.keys(COLUMNS), ...rows], {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\n;\t]/,
  });
}
