/** The words that every output uses for the same thing. */
import type { Finding, MutationScore, ScenarioStatus, Status } from "../trace/model";

export const DISCLAIMER =
  "This report covers the text of the filings that it lists, not the rulebook in force: other amendments lie between " +
  "and after them. It is not published or endorsed by Cboe, and it is not legal advice.";

export const STATUS_WORDS: Record<Status, string> = {
  failing: "Failing",
  stale: "Text changed",
  uncovered: "Not covered",
  notRun: "Not run",
  verified: "Verified",
  exempt: "Exempt",
};

/** What a status says of a sentence. A paragraph takes the worst status of its sentences. */
export const STATUS_MEANINGS: Record<Status, string> = {
  failing: "One of its scenarios came out wrong, could not be carried out, or checks nothing.",
  stale: "The filing's words are no longer those that its scenarios were written for.",
  uncovered: "It has no requirement, or has one with no scenario in which the sentence was applied.",
  notRun: "One of its scenarios was skipped or has no result.",
  verified: "Each of its requirements has a scenario in which the sentence was applied, and all its scenarios passed.",
  exempt: "No test can decide it, for the reason given.",
};

export const SCENARIO_STATUS_WORDS: Record<ScenarioStatus, string> = {
  passed: "Passed",
  failed: "Failed",
  undefined: "Step not understood",
  ambiguous: "Step ambiguous",
  pending: "Unfinished",
  checksNothing: "Checks nothing",
  notRun: "Not run",
};

export const FINDING_KIND_WORDS: Record<Finding["kind"], string> = {
  defect: "Defect",
  reading: "Reading",
  assumption: "Assumption",
  difference: "Difference",
};

export const FINDING_KIND_HEADINGS: Record<Finding["kind"], string> = {
  defect: "Defects in the text",
  reading: "Readings",
  assumption: "Assumptions",
  difference: "Differences from the live system",
};

export const FINDING_KIND_MEANINGS: Record<Finding["kind"], string> = {
  defect: "A slip in the filing's text, such as a wrong cross-reference.",
  reading: "The text allows more than one meaning, and one was chosen.",
  assumption: "The filing leans on a rule or a figure that it does not print, so that was filled in.",
  difference: "The Exchange's live system is described as working otherwise. The filing was followed.",
};

export const MUTATION_MEANING =
  "The engine was altered on purpose, one small mistake at a time, to see whether a scenario would notice.";

export const MUTATION_BY_PARAGRAPH =
  "A paragraph's figure counts the mistakes in the code that cites it, whichever scenario caught them. Code that " +
  "cites two paragraphs counts for both, and code that cites none counts for neither, so the figures do not add up to " +
  "the total. A paragraph with no code of its own has no figure.";

/** "1 share", "1,200 shares". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** Thousands are set off by commas whatever the machine's locale, so that reports are the same everywhere. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "December 21, 2026", from an ISO 8601 time, in UTC. */
export function longDate(iso: string): string {
  return new Date(iso).toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" });
}

/** The percentage is rounded down, so that only a full score reads as 100%. */
export function describeMutation({ caught, total }: MutationScore): string {
  const percentage = total === 0 ? "" : ` (${Math.floor((100 * caught) / total)}%)`;
  return `${grouped(caught)} of ${counted(total, "wrong version")} caught${percentage}`;
}

export function explainMutation(overall: MutationScore): string {
  const { excluded = 0 } = overall;
  const others = ` Another ${grouped(excluded)} were not tried, as they would change only how the engine explains itself, or nothing.`;
  return `${MUTATION_MEANING} In all: ${describeMutation(overall)}.${excluded > 0 ? others : ""}`;
}

/** "10:05:00" for "10:05:00.000". */
export function clockTime(at: string): string {
  return at.replace(/\.0+$/, "");
}
