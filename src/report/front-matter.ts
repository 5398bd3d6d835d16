/** What the PDF's cover and the workbook's first sheet both say. */
import { type ScenarioStatus, STATUSES, type Tally, type Traceability } from "../trace/model";
import { counted, describeMutation, grouped, listed, longDate, SCENARIO_STATUS_WORDS, STATUS_WORDS } from "./wording";

export interface Notice {
  heading: string;
  text: string;
  /** It warns against taking the report as a clean result for the whole specification. */
  warning: boolean;
  /** Something went wrong, which cannot be said of a report that was narrowed on purpose. */
  fault: boolean;
}

export interface Particular {
  label: string;
  value: string;
}

/** The result first, then whatever limits it. */
export function notices(model: Traceability): Notice[] {
  const { about, problems } = model;
  const found = [result(model)];
  if (problems.length > 0) {
    const first = problems.length > 1 ? "The first: " : "";
    const text = `The run had ${counted(problems.length, "problem")}, so it cannot be relied on. ${first}${problems[0]}`;
    found.push({ heading: "Unsound run", text, warning: true, fault: true });
  }
  if (about.partial !== null) {
    const text = `This report is narrowed to ${about.partial}. It says nothing of the rest of the specification.`;
    found.push({ heading: "Partial report", text, warning: true, fault: false });
  }
  return found;
}

function result({ summary: { sound, sentences, paragraphs, scenarios } }: Traceability): Notice {
  const failing = sentences.failing > 0 ? "Failing" : "Not fully verified";
  const allVerified = sentences.exempt > 0 ? "Every sentence is verified or exempt" : "Every sentence is verified";
  const results = (Object.keys(SCENARIO_STATUS_WORDS) as ScenarioStatus[])
    .filter((status) => scenarios[status] > 0)
    .map((status): [number, string] => [scenarios[status], SCENARIO_STATUS_WORDS[status]]);
  return {
    heading: sound ? allVerified : failing,
    text:
      `${counted(sentences.total, "sentence")} in ${counted(paragraphs.total, "paragraph")}${byStatus(sentences)}.\n` +
      `${counted(scenarios.total, "scenario")}${breakdown(results)}.`,
    warning: !sound,
    fault: !sound,
  };
}

function byStatus(tally: Tally): string {
  return breakdown(STATUSES.filter((status) => tally[status] > 0).map((each) => [tally[each], STATUS_WORDS[each]]));
}

function breakdown(counts: [number, string][]): string {
  if (counts.length === 0) return "";
  return `: ${counts.map(([count, word]) => `${grouped(count)} ${word.toLowerCase()}`).join(", ")}`;
}

/** Says how many sentences were compared, since the exhibits given may not print them all. */
export function describeExhibits({ about, paragraphs }: Traceability): string {
  if (about.exhibits.length === 0) return "Not supplied, so not compared with the specification";
  const sentences = paragraphs.flatMap((paragraph) => paragraph.sentences);
  const compared = sentences.filter(({ official }) => official).length;
  return `${grouped(compared)} of ${counted(sentences.length, "sentence")} compared with ${listed(about.exhibits)}`;
}

export function particulars(model: Traceability): Particular[] {
  const { about, summary } = model;
  const commit = about.commit && `${about.commit}${about.uncommitted ? ", with changes not yet committed" : ""}`;
  const mutation = summary.mutation && `${describeMutation(summary.mutation)}, in the built-in engine`;
  return [
    { label: "Date", value: `${longDate(about.date)}, ${new Date(about.date).toISOString().slice(11, 16)} UTC` },
    { label: "Version", value: `Clausebook ${about.version}` },
    { label: "Commit", value: commit ?? "None recorded" },
    { label: "Engine tested", value: about.engine ?? "Clausebook’s built-in engine" },
    { label: "Official text", value: describeExhibits(model) },
    ...(mutation ? [{ label: "Mutation testing", value: mutation }] : []),
  ];
}

/** "BYX Rules 11.9 and 11.25", one for each venue. */
export function rulesByVenue({ rules }: Traceability): string[] {
  return [...new Set(rules.map(({ venue }) => venue))].map((venue) => {
    const numbers = rules.filter((rule) => rule.venue === venue).map(({ citation }) => citation.split(" ").at(-1)!);
    return `${venue} ${numbers.length === 1 ? "Rule" : "Rules"} ${listed(numbers)}`;
  });
}
