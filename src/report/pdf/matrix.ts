import type { OfficialText, Paragraph, Requirement, Sentence, Traceability } from "../../trace/model";
import { describeMutation } from "../wording";
import { groupRows, nameOf } from "./outlines";
import { exampleLinks, namedExampleLinks, type References } from "./references";
import { fitsOnAPage, joined, notes, resultText, statusText, type Text } from "./text";

export interface MatrixPart {
  hasOfficialText: boolean;
  rules: { citation: string; title: string; paragraphs: ParagraphEntry[] }[];
}

interface ParagraphEntry {
  anchor: string;
  citation: string;
  title: string;
  status: Text;
  notes: Text;
  sentences: SentenceEntry[];
}

interface SentenceEntry {
  number: number;
  isOfficial: boolean;
  /** Its official text where that was supplied, else its summary. */
  wordings: { text: Text; source?: Text }[];
  status: Text;
  notes: Text;
  keep: boolean;
  requirements: { statement: Text; scenarios: Text[][]; keep: boolean }[];
}

export function matrixPart(model: Traceability, references: References): MatrixPart {
  return {
    hasOfficialText: model.paragraphs.some(({ sentences }) => sentences.some(({ official }) => official?.length)),
    rules: model.rules.map(({ citation, title }) => ({
      citation,
      title,
      paragraphs: model.paragraphs
        .filter(({ rule }) => rule === citation)
        .map((paragraph) => paragraphEntry(paragraph, references)),
    })),
  };
}

function paragraphEntry(paragraph: Paragraph, references: References): ParagraphEntry {
  const { id, citation, title, status, findings, mutation, sentences } = paragraph;
  const filings = paragraph.amendments.map((name) => references.amendment(name));
  return {
    anchor: id,
    citation,
    title,
    status: statusText(status),
    notes: notes(
      filings.length > 0 && ["Filed in: ", joined(filings, "; "), "."],
      findings.length > 0 && ["See ", references.findings(findings), "."],
      mutation && `${describeMutation(mutation)}.`,
    ),
    sentences: sentences.map((sentence) => sentenceEntry(sentence, paragraph, references)),
  };
}

function sentenceEntry(sentence: Sentence, paragraph: Paragraph, references: References): SentenceEntry {
  const { number, status, reason, exempt, addedBy, deletedBy, through, official = [] } = sentence;
  const addedAlone = paragraph.sentences.some((other) => other.addedBy !== addedBy);
  const entry = {
    number,
    isOfficial: official.length > 0,
    wordings: official.length > 0 ? officialWordings(official, references) : [{ text: summaryText(sentence) }],
    status: statusText(status),
    notes: notes(
      status !== "stale" && reason && { text: reason, style: "alert" },
      exempt && `Exempt: ${exempt}`,
      addedBy && addedAlone && ["Added by ", references.amendment(addedBy), "."],
      deletedBy && ["Deleted by ", references.amendment(deletedBy), "."],
      !!through?.length && ["Applied through ", references.paragraphs(through), "."],
    ),
  };
  return { ...entry, keep: fitsOnAPage(entry), requirements: sentence.requirements.map(requirementEntry) };
}

function summaryText({ summary, deletedBy }: Sentence): Text {
  return { text: summary, style: deletedBy ? "deleted" : undefined };
}

/** A printing is left out when a later one has the same words, unless it is the one that has changed. */
function officialWordings(printings: OfficialText[], references: References): SentenceEntry["wordings"] {
  const words = ({ spans }: OfficialText): string => spans.map(({ text }) => text).join("");
  const shown = printings.filter(
    (printing, index) =>
      printing.stale || !printings.slice(index + 1).some((later) => words(later) === words(printing)),
  );
  return shown.map(({ amendment, spans, stale }) => ({
    text: spans.map(({ text, mark }): Text => (mark ? { text, style: mark } : text)),
    source: notes(
      (shown.length > 1 || stale) && ["As printed in ", references.amendment(amendment), "."],
      stale && { text: "These are not the words that the scenarios were written for.", style: "alert" },
    ),
  }));
}

function requirementEntry({ statement, status, scenarios }: Requirement): SentenceEntry["requirements"][number] {
  const rows = groupRows(scenarios).map((group): Text[] => {
    const contrasts = group.filter((each) => each.status === "passed" && !each.counts).map(({ number }) => number);
    const which = contrasts.length < group.length ? [namedExampleLinks(contrasts), " "] : "";
    return [
      exampleLinks(group.map(({ number }) => number)),
      notes(nameOf(group), contrasts.length > 0 && ["(", which, "for contrast)"]),
      resultText(group[0].status),
    ];
  });
  const entry = {
    statement: notes(statement, status === "uncovered" && ["(", statusText(status), ")"]),
    scenarios: rows.length > 0 ? rows : [["", "No scenario", ""]],
  };
  return { ...entry, keep: fitsOnAPage(entry) };
}
