import type { CellObject } from "write-excel-file/node";
import { STATUSES, type Traceability } from "../../trace/model";
import { notices, particulars, rulesByVenue } from "../front-matter";
import { counted, DISCLAIMER, STATUS_MEANINGS, STATUS_WORDS } from "../wording";
import { ALERT, cell, HEAD } from "./cells";
import type { Sheet } from "./table";

export function summarySheet(model: Traceability): Sheet {
  const line = (label: string, value: string, style: CellObject = {}): CellObject[] => [
    cell(label, { fontWeight: "bold", ...style }),
    cell(value, style),
  ];
  const section = (label: string, value: string): CellObject[][] => [[], line(label, value, HEAD)];
  const rows = [
    line("Traceability Report", rulesByVenue(model).join("; "), { ...HEAD, fontSize: 14 }),
    ...notices(model).map(({ heading, text, fault }) => line(heading, text, fault ? ALERT : { fontWeight: "bold" })),
    ...model.problems.map((problem) => line("Problem", problem, ALERT)),
    [],
    ...particulars(model).map(({ label, value }) => line(label, value)),
    line("Limits", DISCLAIMER),
    ...section("Amendment", "Title, rules and filing"),
    ...model.amendments.map(({ name, title, venue, rules, filing }) =>
      line(name, `${title}. ${venue} ${rules}. Filing: ${filing}`),
    ),
    ...section("Status, worst first", "Meaning. A paragraph has the worst status of its sentences."),
    ...STATUSES.map((status) =>
      line(`${STATUS_WORDS[status]}: ${counted(model.summary.sentences[status], "sentence")}`, STATUS_MEANINGS[status]),
    ),
    ...section("Sheet", "Contents"),
    line("Paragraphs", "One row for each paragraph."),
    line("Matrix", "From paragraph to sentence, requirement, scenario and result. A gap has a row with no scenario."),
    line("Reverse matrix", "From each scenario to its paragraph. Examples and findings are numbered as in the PDF."),
    line("Findings", "The decisions that the results rest on, each with its alternative."),
  ];
  return { name: "Summary", widths: [38, 115], rows, isTable: false };
}
