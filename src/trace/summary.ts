import { type Paragraph, type Scenario, STATUSES, type Status, type Summary, type Tally } from "./model";

/** With nothing to go on, nothing is covered. */
export function worstOf(statuses: Status[]): Status {
  return STATUSES.find((status) => statuses.includes(status)) ?? "uncovered";
}

export function isSettled(status: Status): boolean {
  return status === "verified" || status === "exempt";
}

export function summarize(paragraphs: Paragraph[], problems: string[]): Summary {
  const sentences = paragraphs.flatMap((paragraph) => paragraph.sentences);
  const requirements = sentences.flatMap((sentence) => sentence.requirements);
  return {
    sound: sentences.length > 0 && sentences.every(({ status }) => isSettled(status)) && problems.length === 0,
    paragraphs: tally(paragraphs),
    sentences: tally(sentences),
    requirements: requirements.length,
    scenarios: tallyScenarios(requirements.flatMap((requirement) => requirement.scenarios)),
  };
}

export function tallyScenarios(scenarios: Scenario[]): Summary["scenarios"] {
  const counts = { passed: 0, failed: 0, undefined: 0, ambiguous: 0, pending: 0, checksNothing: 0, notRun: 0 };
  for (const { status } of scenarios) counts[status]++;
  return { ...counts, total: scenarios.length };
}

function tally(entries: { status: Status }[]): Tally {
  const counts = { failing: 0, stale: 0, uncovered: 0, notRun: 0, verified: 0, exempt: 0, total: entries.length };
  for (const { status } of entries) counts[status]++;
  return counts;
}
