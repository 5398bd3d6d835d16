import type { Finding, Paragraph, Requirement, Scenario, Status, Traceability } from "../../trace/model";
import { isSettled } from "../../trace/summary";
import { findingNumbers } from "../finding-numbers";
import { type MatrixRow, matrixRows, reverseRows } from "../matrix";
import { FINDING_KIND_WORDS, SCENARIO_STATUS_WORDS, STATUS_WORDS } from "../wording";
import { type Column, type Sheet, table } from "./table";

function statusColumn<Row>(head: string, status: (row: Row) => Status): Column<Row> {
  return { head, width: 14, value: (row) => STATUS_WORDS[status(row)], alert: (row) => !isSettled(status(row)) };
}

function findingsColumn<Row>(model: Traceability, ids: (row: Row) => string[]): Column<Row> {
  const numbers = findingNumbers(model.findings);
  const cited = (row: Row): (number | string)[] => ids(row).map((id) => numbers.get(id) ?? id);
  return { head: "Findings", width: 16, value: (row) => cited(row).sort(byNumber).join(", ") };
}

function byNumber(one: number | string, other: number | string): number {
  return Number(one) - Number(other) || 0;
}

const PARAGRAPH: Column<MatrixRow> = { head: "Paragraph", width: 24, value: ({ paragraph }) => paragraph.citation };
const SENTENCE: Column<MatrixRow> = { head: "Sentence", width: 11, value: ({ sentence }) => sentence.number };
const REQUIREMENT: Column<MatrixRow> = { head: "Requirement", width: 48, value: (row) => row.requirement?.statement };
const SENTENCE_STATUS = statusColumn<MatrixRow>("Sentence status", ({ sentence }) => sentence.status);

const SCENARIO: Column<MatrixRow>[] = [
  { head: "Example", width: 11, value: ({ scenario }) => scenario?.number },
  { head: "Scenario", width: 56, value: ({ scenario }) => scenario && nameWithValues(scenario) },
  {
    head: "Result",
    width: 13,
    value: ({ scenario }) => scenario && SCENARIO_STATUS_WORDS[scenario.status],
    alert: ({ scenario }) => scenario !== undefined && scenario.status !== "passed",
  },
  { head: "Sentence applied", width: 11, value: ({ scenario }) => scenario && (scenario.counts ? "Yes" : "No") },
];

/** The rows of an outline may share one name. */
function nameWithValues({ name, outline }: Scenario): string {
  if (outline?.name !== name) return name;
  const values = Object.entries(outline.values).map(([column, value]) => `${column}: ${value || "blank"}`);
  return `${name} (${values.join("; ")})`;
}

function sentenceNotes({ sentence: { reason, exempt, deletedBy } }: MatrixRow): string {
  return [reason, exempt && `Exempt: ${exempt}`, deletedBy && `Deleted by ${deletedBy}.`].filter(Boolean).join(" ");
}

export function paragraphsSheet(model: Traceability): Sheet {
  const requirements = ({ sentences }: Paragraph): Requirement[] =>
    sentences.flatMap((sentence) => sentence.requirements);
  const mutation: Column<Paragraph>[] = [
    { head: "Wrong versions", width: 11, value: (paragraph) => paragraph.mutation?.total },
    { head: "Caught", width: 10, value: (paragraph) => paragraph.mutation?.caught },
  ];
  const columns: Column<Paragraph>[] = [
    { head: "Paragraph", width: 24, value: ({ citation }) => citation },
    { head: "Subject", width: 56, value: ({ title }) => title },
    statusColumn("Status", ({ status }) => status),
    { head: "Sentences", width: 12, value: ({ sentences }) => sentences.length },
    { head: "Requirements", width: 16, value: (paragraph) => requirements(paragraph).length },
    { head: "Scenarios", width: 12, value: (each) => requirements(each).flatMap(({ scenarios }) => scenarios).length },
    ...(model.summary.mutation ? mutation : []),
    findingsColumn(model, ({ findings }) => findings),
    { head: "Amendments", width: 40, value: ({ amendments }) => amendments.join(", ") },
  ];
  return table("Paragraphs", columns, model.paragraphs);
}

export function matrixSheet(model: Traceability): Sheet {
  const columns: Column<MatrixRow>[] = [
    PARAGRAPH,
    SENTENCE,
    { head: "Sentence in summary", width: 52, value: ({ sentence }) => sentence.summary },
    SENTENCE_STATUS,
    REQUIREMENT,
    ...SCENARIO,
    findingsColumn(model, ({ scenario }) => scenario?.findings ?? []),
    { head: "Notes on the sentence", width: 44, value: sentenceNotes },
  ];
  return table("Matrix", columns, matrixRows(model));
}

export function reverseSheet(model: Traceability): Sheet {
  const columns: Column<Required<MatrixRow>>[] = [
    ...SCENARIO,
    REQUIREMENT,
    PARAGRAPH,
    SENTENCE,
    SENTENCE_STATUS,
    findingsColumn(model, ({ scenario }) => scenario.findings),
    { head: "Amendments left out", width: 28, value: ({ scenario }) => scenario.without.join(", ") },
    { head: "Why it did not pass", width: 36, value: ({ scenario }) => scenario.reason },
    { head: "Source", width: 60, value: ({ scenario }) => `${scenario.uri}:${scenario.line}` },
  ];
  return table("Reverse matrix", columns, reverseRows(model));
}

export function findingsSheet(model: Traceability): Sheet {
  const numbers = findingNumbers(model.findings);
  const examples = new Map(reverseRows(model).map(({ scenario }) => [scenario.id, scenario.number]));
  const columns: Column<Finding>[] = [
    { head: "Finding", width: 10, value: ({ id }) => numbers.get(id) },
    { head: "Kind", width: 13, value: ({ kind }) => FINDING_KIND_WORDS[kind] },
    { head: "Title", width: 36, value: ({ title }) => title },
    { head: "Where", width: 24, value: ({ where }) => where.join(", ") },
    { head: "Decision", width: 60, value: ({ decision }) => decision.trim() },
    { head: "Alternative", width: 48, value: ({ alternative }) => alternative.trim() },
    { head: "Basis", width: 32, value: ({ basis }) => basis?.trim() },
    { head: "Examples", width: 28, value: (each) => each.scenarios.flatMap((id) => examples.get(id) ?? []).join(", ") },
    { head: "Id", width: 28, value: ({ id }) => id },
  ];
  const ordered = model.findings.toSorted((one, other) => numbers.get(one.id)! - numbers.get(other.id)!);
  return table("Findings", columns, ordered);
}
