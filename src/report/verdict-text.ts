/** The overall verdict in words, for the outputs that are plain text. */
import { type About, STATUSES, type Tally, type Traceability } from "../trace/model";
import { SCENARIO_STATUS_WORDS, STATUS_WORDS, counted, grouped } from "./wording";

/** What a reader must know before trusting the figures; nothing for a whole run of the built-in engine. */
export function describeScope({ about }: { about: Pick<About, "partial" | "engine"> }): string[] {
  return [
    ...(about.partial === null ? [] : [`Partial report: only ${about.partial}.`]),
    ...(about.engine === null ? [] : [`Engine under test: ${about.engine}`]),
  ];
}

/** "68 paragraphs: 65 verified, 3 exempt". */
export function describeTally(tally: Tally, noun: string): string {
  const parts = STATUSES.filter((status) => tally[status] > 0);
  const counts = parts.map((status) => `${grouped(tally[status])} ${STATUS_WORDS[status].toLowerCase()}`);
  return `${counted(tally.total, noun)}: ${counts.join(", ")}`;
}

export function describeScenarios(scenarios: Traceability["summary"]["scenarios"]): string {
  const counts = Object.entries(SCENARIO_STATUS_WORDS).flatMap(([status, words]) => {
    const count = scenarios[status as keyof typeof SCENARIO_STATUS_WORDS];
    return count > 0 ? `${grouped(count)} ${words.toLowerCase()}` : [];
  });
  return counted(scenarios.total, "scenario") + (counts.length > 0 ? `: ${counts.join(", ")}` : "");
}

export function describeSoundness({ summary, problems }: Traceability): string {
  if (summary.sound) return "Every sentence is verified or exempt.";
  const { total, verified, exempt } = summary.sentences;
  const open = total - verified - exempt;
  if (open === 0) return `Not verified: the run had ${counted(problems.length, "problem")}.`;
  return `Not verified: ${grouped(open)} of ${counted(total, "sentence")}.`;
}
