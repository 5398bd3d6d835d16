/**
 * This output is committed and compared with a fresh one, so it holds nothing that varies between machines or days:
 * no date, commit, error message or mutation figure. Nor does it ever hold official text.
 */
import type { Paragraph, Requirement, Scenario, Sentence, Status, Traceability } from "../trace/model";
import { describeScenarios, describeScope, describeSoundness, describeTally } from "./verdict-text";
import { DISCLAIMER, FINDING_KIND_WORDS, SCENARIO_STATUS_WORDS, STATUS_WORDS, counted } from "./wording";

/** Tells this file from a user's own in a fresh clone, where there is no manifest yet. */
export const MARKDOWN_MARK = "<!-- Written by `clausebook report`. Edits will be lost. -->";

export function renderMarkdown(model: Traceability): string {
  const { summary, problems, paragraphs, findings } = model;
  const blocks = [
    MARKDOWN_MARK,
    "# Traceability",
    ...describeScope(model).map((line) => `**${escaped(line)}**`),
    `**${describeSoundness(model)}**`,
    list([
      describeTally(summary.paragraphs, "paragraph"),
      describeTally(summary.sentences, "sentence"),
      counted(summary.requirements, "requirement"),
      describeScenarios(summary.scenarios),
      ...(problems.length > 0
        ? [`**${counted(problems.length, "problem")} with the run**: see the other reports`]
        : []),
    ]),
    DISCLAIMER,
    table(["Paragraph", "Title", "Status", "Sentences", "Scenarios"], paragraphs.map(overviewRow)),
    ...model.rules.flatMap((rule) => [
      `## ${rule.citation} ${escaped(rule.title)}`,
      ...paragraphs.filter((paragraph) => paragraph.rule === rule.citation).flatMap(section),
    ]),
  ];
  if (findings.length > 0) {
    const rows = findings.map(({ kind, where, title, scenarios }) => {
      return [FINDING_KIND_WORDS[kind], where.join(", "), escaped(title), String(scenarios.length)];
    });
    blocks.push("## Findings", table(["Kind", "Where", "Finding", "Scenarios that rest on it"], rows));
  }
  return `${blocks.join("\n\n")}\n`;
}

function overviewRow({ citation, id, title, status, sentences }: Paragraph): string[] {
  const scenarios = sentences.flatMap(({ requirements }) => requirements.flatMap((each) => each.scenarios));
  const link = `[${citation}](#${id.toLowerCase()})`;
  return [link, escaped(title), statusWord(status), String(sentences.length), String(scenarios.length)];
}

function section({ citation, id, title, sentences }: Paragraph): string[] {
  const scenarios = sentences.flatMap(({ requirements }) => requirements.flatMap((each) => each.scenarios));
  const files = [...new Set(scenarios.map(({ uri }) => uri))].map((uri) => {
    const address = encodeURI(uri).replace(/[()#?]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return `[${escaped(uri)}](../${address})`;
  });
  return [
    `### <a id="${id.toLowerCase()}"></a>${citation} ${escaped(title)}`,
    ...files,
    table(["Sentence", "Status", "Requirement", "Scenarios"], sentences.flatMap(sentenceRows)),
  ];
}

function sentenceRows({ number, summary, status, reason, exempt, deletedBy, requirements }: Sentence): string[][] {
  const note = [deletedBy && `Deleted by ${deletedBy}.`, exempt, reason].filter(Boolean).join(" ");
  const head = [`${number}. ${escaped(summary)}`, statusWord(status) + (note && `<br>${escaped(note)}`)];
  if (requirements.length === 0) return [[...head, "", ""]];
  return requirements.map((requirement, index) => [
    ...(index === 0 ? head : ["", ""]),
    escaped(requirement.statement),
    scenarioCell(requirement),
  ]);
}

/** An outline is one entry, however many rows it has. */
function scenarioCell({ scenarios }: Requirement): string {
  const entries = new Map<string, Scenario[]>();
  for (const scenario of scenarios) {
    const key = `${scenario.uri}:${(scenario.outline ?? scenario).line}`;
    entries.set(key, [...(entries.get(key) ?? []), scenario]);
  }
  return [...entries.values()].map(entry).join("<br>");
}

function entry(rows: Scenario[]): string {
  const [{ name, outline }] = rows as [Scenario];
  const faults = new Set(rows.filter(({ status }) => status !== "passed").map(({ status }) => status));
  const notes = [
    ...(outline ? [counted(rows.length, "row")] : []),
    ...[...faults].map((status) => `**${SCENARIO_STATUS_WORDS[status].toLowerCase()}**`),
    ...(faults.size === 0 && !rows.some(({ counts }) => counts) ? ["for contrast"] : []),
  ];
  return escaped(outline?.name ?? name) + (notes.length > 0 ? ` (${notes.join(", ")})` : "");
}

function statusWord(status: Status): string {
  return status === "verified" || status === "exempt" ? STATUS_WORDS[status] : `**${STATUS_WORDS[status]}**`;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function list(items: string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

/** A pair of dollar signs is a formula on GitHub. */
function escaped(text: string): string {
  const entities = text.replace(/\s+/g, " ").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return entities.replace(/[\\`*_[\]|~$]/g, "\\$&");
}
