import type { Finding, Traceability } from "../../trace/model";
import { FINDING_KINDS } from "../finding-numbers";
import { FINDING_KIND_HEADINGS, FINDING_KIND_MEANINGS } from "../wording";
import { anchors, namedExampleLinks, type References } from "./references";
import { fitsOnAPage, type Text, unwrapped } from "./text";

export interface FindingsOfKind {
  heading: string;
  meaning: string;
  findings: FindingEntry[];
}

interface FindingEntry {
  anchor: string;
  number: number;
  title: string;
  /** Each a label and what it says. */
  lines: [string, Text][];
  keep: boolean;
}

export function findingsPart(model: Traceability, references: References): FindingsOfKind[] {
  return FINDING_KINDS.map((kind) => ({
    heading: FINDING_KIND_HEADINGS[kind],
    meaning: FINDING_KIND_MEANINGS[kind],
    findings: model.findings.filter((finding) => finding.kind === kind).map((each) => findingEntry(each, references)),
  })).filter(({ findings }) => findings.length > 0);
}

function findingEntry(finding: Finding, references: References): FindingEntry {
  const number = references.findingNumber(finding.id);
  const examples = references.exampleNumbers(finding.scenarios);
  const resting = examples.length === 0 ? "No example here rests on it." : [namedExampleLinks(examples), "."];
  const lines: FindingEntry["lines"] = [
    ["Decision", unwrapped(finding.decision)],
    ["Alternative", unwrapped(finding.alternative)],
  ];
  if (finding.basis) lines.push(["Basis", unwrapped(finding.basis)]);
  lines.push(["Bears on", [references.paragraphs(finding.where), ". ", resting]]);
  const entry = { anchor: anchors.finding(number), number, title: finding.title, lines };
  return { ...entry, keep: fitsOnAPage(entry) };
}
