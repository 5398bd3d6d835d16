import type { Paragraph, Scenario, Traceability } from "../../trace/model";
import { columnsOf, type Group, groupRows, nameOf } from "./outlines";
import { anchors, exampleLinks, type References } from "./references";
import { type Stage, stages, type Table, tableOf, widthOf } from "./steps";
import { fitsOnAPage, notes, plain, resultText, type Text, unwrapped } from "./text";

/** In points: the width of the facts and the outcome together, and the facts' usual share of it. */
const FULL_WIDTH = 440;
const FACTS_WIDTH = 270;
const NARROWEST = 120;

export interface ExamplesOfRule {
  citation: string;
  title: string;
  paragraphs: {
    citation: string;
    title: string;
    to: string;
    description: string;
    requirements: { sentence: number; statement: string; description: string; examples: Example[] }[];
  }[];
}

interface Example {
  /** Absent for an outline, whose rows have the anchors. */
  anchor?: string;
  label: string;
  name: Text;
  result: Text;
  description: string;
  stages: Stage[];
  /** Null when the tables are too wide for the facts and the outcome to stand side by side. */
  factsWidth: number | null;
  cases?: Table & { anchors: { anchor: string }[] };
  notes: Text;
  fault?: { text: Text; expected?: Table; actual?: Table };
  keep: boolean;
}

export function examplesPart(model: Traceability, references: References): ExamplesOfRule[] {
  const paragraphEntry = (paragraph: Paragraph): ExamplesOfRule["paragraphs"][number] => ({
    citation: paragraph.citation,
    title: paragraph.title,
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
  const shared = first.findings.filter((id) => group.every(({ findings }) => findings.includes(id)));
  const entry = {
    anchor: alone ? anchors.example(first.number) : undefined,
    label: `${alone ? "Example" : "Examples"} ${plain(exampleLinks(group.map(({ number }) => number)))}`,
    name: nameOf(group),
    result: resultText(first.status),
    description: unwrapped(first.description),
    stages: steps,
    factsWidth: factsWidth(steps),
    cases: alone ? undefined : cases(group, shared, references),
    notes: notes(
      group.every(isContrast) && "For contrast: the sentence is not applied.",
      shared.length > 0 && ["Rests on ", references.findings(shared), "."],
    ),
    fault: first.status === "passed" ? undefined : fault(first),
  };
  return { ...entry, keep: fitsOnAPage(entry) };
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
    String(number),
    ...columns.map((column) => outline!.values[column]!),
    remarks[index]!,
  ]);
  return { ...tableOf([head, ...rows]), anchors: group.map(({ number }) => ({ anchor: anchors.example(number) })) };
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
