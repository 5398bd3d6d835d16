import type { Paragraph, Scenario, Traceability } from "../../trace/model";
import { columnsOf, type Group, groupRows, nameOf } from "./outlines";
import { anchors, exampleLinks, type References } from "./references";
import { type Passage, type Stage, stages, type Table, tableOf, widthOf } from "./steps";
import { notes, plain, resultText, sizeOf, type Text, unwrapped } from "./text";

/** In points: the width of the facts and the outcome together, and the facts' usual share of it. */
const FULL_WIDTH = 440;
const FACTS_WIDTH = 245;
const NARROWEST = 150;
/** A page holds 60. */
const MOST_LINES_KEPT = 55;

export interface ExamplesOfRule {
  citation: string;
  title: string;
  paragraphs: {
    citation: string;
    title: string;
    anchor: string;
    /** Its entry in the matrix. */
    to: string;
    description: string;
    requirements: { sentence: number; statement: string; description: string; examples: Example[] }[];
  }[];
}

interface Example {
  anchors: { anchor: string }[];
  label: string;
  name: Text;
  result: Text;
  description: string;
  /** What is given at the start, across the page. */
  setting: Passage[];
  stages: Stage[];
  /** Null when the example is too wide or too long for the facts and the outcome to stand side by side. */
  factsWidth: number | null;
  cases?: Table;
  notes: Text;
  fault?: { text: Text; expected?: Table; actual?: Table };
  keep: boolean;
}

export function examplesPart(model: Traceability, references: References): ExamplesOfRule[] {
  const paragraphEntry = (paragraph: Paragraph): ExamplesOfRule["paragraphs"][number] => ({
    citation: paragraph.citation,
    title: paragraph.title,
    anchor: anchors.examplesOf(paragraph),
    to: paragraph.id,
    description: unwrapped(paragraph.description),
    requirements: paragraph.sentences.flatMap(({ number, requirements }) =>
      requirements
        .filter(({ scenarios }) => scenarios.length > 0)
        .map(({ statement, description, scenarios }) => ({
          sentence: number,
          statement,
          description: unwrapped(description),
          examples: groupRows(scenarios).map((group) => example(group, references)),
        })),
    ),
  });
  return model.rules
    .map(({ citation, title }) => {
      const paragraphs = model.paragraphs.filter(({ rule }) => rule === citation).map(paragraphEntry);
      return { citation, title, paragraphs: paragraphs.filter(({ requirements }) => requirements.length > 0) };
    })
    .filter(({ paragraphs }) => paragraphs.length > 0);
}

function example(group: Group, references: References): Example {
  const [first] = group;
  const alone = group.length === 1;
  const steps = stages(first.steps, columnsOf(group));
  const setting = takeSetting(steps);
  const shared = first.findings.filter((id) => group.every(({ findings }) => findings.includes(id)));
  const entry = {
    anchors: group.map(({ number }) => ({ anchor: anchors.example(number) })),
    label: `${alone ? "Example" : "Examples"} ${plain(exampleLinks(group.map(({ number }) => number)))}`,
    name: nameOf(group),
    result: resultText(first.status),
    description: unwrapped(first.description),
    setting,
    stages: steps,
    cases: alone ? undefined : cases(group, shared, references),
    notes: notes(
      group.every(isContrast) && "For contrast: the sentence is not applied.",
      shared.length > 0 && ["Rests on ", references.findings(shared), "."],
    ),
    fault: first.status === "passed" ? undefined : fault(first),
  };
  const keep = linesOf(entry) <= MOST_LINES_KEPT;
  return { ...entry, keep, factsWidth: keep ? factsWidth(steps) : null };
}

/** With the setting above them, the outcome stands level with the action that leads to it. */
function takeSetting([first]: Stage[]): Passage[] {
  const action = first?.facts.findIndex(({ text }) => plain(text[0]!) === "When") ?? -1;
  return action > 0 ? first!.facts.splice(0, action) : [];
}

/** No fewer than it takes, since what is kept on one page loses its end if it outgrows the page. */
function linesOf(entry: Omit<Example, "keep" | "factsWidth">): number {
  const { name, description, setting, stages, cases, notes, fault } = entry;
  const ofTable = (table?: Table): number => (table ? (table.short ? table.rows.length + 2 : Infinity) : 0);
  const ofPassages = (passages: Passage[], perLine: number): number =>
    passages.reduce((sum, { text, table }) => sum + Math.ceil(sizeOf(text) / perLine) + ofTable(table), 0);
  const across = [name, description, notes, fault?.text ?? ""].map((text) => ({ text: [text] }));
  const tables = ofTable(cases) + ofTable(fault?.expected) + ofTable(fault?.actual);
  const inColumns = stages.flatMap(({ facts, outcome }) => [...facts, ...outcome]);
  return ofPassages([...across, ...setting], 50) + ofPassages(inColumns, 20) + tables;
}

function isContrast({ status, counts }: Scenario): boolean {
  return status === "passed" && !counts;
}

function factsWidth(steps: Stage[]): number | null {
  const facts = Math.max(NARROWEST, widthOf(steps.flatMap((stage) => stage.facts)));
  const outcome = Math.max(NARROWEST, widthOf(steps.flatMap((stage) => stage.outcome)));
  if (facts + outcome > FULL_WIDTH) return null;
  return Math.round(Math.min(Math.max(FACTS_WIDTH, facts), FULL_WIDTH - outcome));
}

function cases(group: Group, sharedFindings: string[], references: References): Example["cases"] {
  const columns = columnsOf(group);
  const remarks = group.map((scenario) => {
    const own = scenario.findings.filter((id) => !sharedFindings.includes(id));
    return notes(
      isContrast(scenario) && !group.every(isContrast) && "For contrast.",
      own.length > 0 && ["Rests on ", references.findings(own), "."],
    );
  });
  const remarked = remarks.some((remark) => remark.length > 0);
  const head = ["Example", ...columns.map((column) => `‹${column}›`), ...(remarked ? [""] : [])];
  const rows = group.map(({ number, outline }, index) => [
    { text: String(number), style: "strong" as const },
    ...columns.map((column) => outline!.values[column]!),
    remarks[index]!,
  ]);
  return tableOf([head, ...rows]);
}

function fault({ reason, status, steps }: Scenario): Example["fault"] {
  const step = steps.find((each) => each.status !== "passed" && each.status !== "skipped");
  const mismatch = step?.mismatch;
  const detail = !mismatch && step?.error && !reason?.includes(step.error) && `\n${step.error}`;
  return {
    text: notes([resultText(status), step ? ` at “${step.text.replace(/:$/, "")}”.` : "."], reason, detail),
    expected: mismatch && tableOf([mismatch.columns, ...mismatch.expected]),
    actual: mismatch && tableOf([mismatch.columns, ...mismatch.actual]),
  };
}
