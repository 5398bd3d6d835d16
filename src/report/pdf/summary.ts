import { type Paragraph, STATUSES, type Traceability } from "../../trace/model";
import { isSettled, summarize } from "../../trace/summary";
import { FINDING_KINDS } from "../finding-numbers";
import {
  explainMutation,
  FINDING_KIND_HEADINGS,
  FINDING_KIND_MEANINGS,
  grouped,
  MUTATION_BY_PARAGRAPH,
  STATUS_MEANINGS,
  STATUS_WORDS,
} from "../wording";
import { anchors, exampleLinks, namedExampleLinks, type References } from "./references";
import { notes, statusText, type Text } from "./text";

export interface SummaryPart {
  problems: string[];
  /** Head first, total last. */
  byRule: Text[][];
  unsettled: Text[][];
  findings: Text[][];
  statuses: Text[][];
  mutation: string | null;
  paragraphs: { cells: Text[]; pages: ({ to: string } | null)[] }[];
}

export function summaryPart(model: Traceability, references: References): SummaryPart {
  const { mutation } = model.summary;
  return {
    problems: model.problems,
    byRule: byRule(model),
    unsettled: model.paragraphs.flatMap((paragraph) => unsettled(paragraph, references)),
    findings: FINDING_KINDS.flatMap((kind) => {
      const ids = model.findings.filter((finding) => finding.kind === kind).map(({ id }) => id);
      if (ids.length === 0) return [];
      return [[FINDING_KIND_HEADINGS[kind], FINDING_KIND_MEANINGS[kind], references.findings(ids)]];
    }),
    statuses: STATUSES.map((status) => [STATUS_WORDS[status], STATUS_MEANINGS[status]]),
    mutation: mutation ? `${explainMutation(mutation)} ${MUTATION_BY_PARAGRAPH}` : null,
    paragraphs: model.paragraphs.map((paragraph) => {
      const scenarios = paragraph.sentences.flatMap((each) => each.requirements).flatMap((each) => each.scenarios);
      const caught = paragraph.mutation && `${paragraph.mutation.caught} of ${paragraph.mutation.total}`;
      const cells = [
        references.paragraph(paragraph.citation),
        paragraph.title,
        statusText(paragraph.status),
        scenarios.length === 0 ? "None" : exampleLinks(scenarios.map(({ number }) => number)),
        ...(mutation ? [caught ?? "–"] : []),
      ];
      return {
        cells,
        pages: [{ to: paragraph.id }, scenarios.length > 0 ? { to: anchors.examplesOf(paragraph) } : null],
      };
    }),
  };
}

function byRule(model: Traceability): Text[][] {
  const shown = STATUSES.filter((status) => status === "verified" || model.summary.sentences[status] > 0);
  const row = (name: string, paragraphs: Paragraph[]): Text[] => {
    const { sentences, scenarios } = summarize(paragraphs, []);
    const counts = [sentences.total, ...shown.map((status) => sentences[status]), scenarios.total, scenarios.passed];
    return [name, ...counts.map(grouped)];
  };
  return [
    ["Rule", "Sentences", ...shown.map((status) => STATUS_WORDS[status]), "Scenarios", "Passed"],
    ...model.rules.map(({ citation, title }) =>
      row(
        `${citation}, ${title}`,
        model.paragraphs.filter(({ rule }) => rule === citation),
      ),
    ),
    row("Total", model.paragraphs),
  ];
}

function unsettled({ citation, sentences }: Paragraph, references: References): Text[][] {
  return sentences
    .filter(({ status }) => !isSettled(status))
    .map(({ number, status, reason, requirements }) => {
      const faulty = requirements.flatMap(({ scenarios }) => scenarios).filter((each) => each.status !== "passed");
      const see = faulty.length > 0 && ["See ", namedExampleLinks(faulty.map((each) => each.number)), "."];
      return [references.paragraph(citation), String(number), statusText(status), notes(reason, see)];
    });
}
