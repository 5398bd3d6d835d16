/** From the scenarios' results to the status of a requirement and of a sentence: docs/reports.md. */
import type { CatalogueSentence } from "../rulebook/catalogue";
import type { OfficialText, Requirement, Scenario, Status } from "./model";
import { isFailure } from "./outcome";

export interface Verdict {
  status: Status;
  reason?: string;
}

/** It comes from a rule that the filing does not print. */
export function isAssumed({ statement }: Requirement): boolean {
  return /^assumed\s*:/i.test(statement);
}

export function requirementStatus(scenarios: Scenario[], { exempt }: CatalogueSentence): Status {
  if (scenarios.some(({ status }) => isFailure(status))) return "failing";
  // A scenario that was not run might have counted, so it is too soon to call the requirement uncovered.
  if (scenarios.some(({ status }) => status === "notRun")) return "notRun";
  if (scenarios.some((scenario) => scenario.counts)) return "verified";
  return exempt === undefined ? "uncovered" : "exempt";
}

export function sentenceVerdict(sentence: CatalogueSentence, rules: Requirement[], official: OfficialText[]): Verdict {
  const scenarios = rules.flatMap((rule) => rule.scenarios);
  const share = (some: Scenario[]): string =>
    scenarios.length === 1 ? "Its scenario" : `${some.length} of its ${scenarios.length} scenarios`;

  const failures = scenarios.filter(({ status }) => isFailure(status));
  if (failures.length > 0) return { status: "failing", reason: `${share(failures)} did not pass.` };

  const stale = official.find((text) => text.stale);
  if (stale)
    return {
      status: "stale",
      reason: `Its words in ${stale.amendment} are not those that its scenarios were written for.`,
    };

  const gap = sentence.exempt === undefined ? gapIn(sentence, rules) : undefined;
  if (gap) return { status: "uncovered", reason: gap };

  const notRun = scenarios.filter(({ status }) => status === "notRun");
  if (notRun.length > 0) return { status: "notRun", reason: `${share(notRun)} did not run.` };

  return { status: sentence.exempt === undefined ? "verified" : "exempt" };
}

function gapIn({ deletedBy }: CatalogueSentence, rules: Requirement[]): string | undefined {
  if (rules.length === 0) return "No requirement is written for it.";
  if (rules.every(isAssumed)) return "Its only requirements are assumed, and none comes from its own words.";
  const bare = rules.find(({ status }) => status === "uncovered");
  if (bare?.scenarios.length === 0) return `"${bare.statement}" has no scenario.`;
  if (bare) {
    const when = deletedBy === undefined ? "" : ` as it stood before ${deletedBy}`;
    return `No scenario of "${bare.statement}" makes the engine apply the sentence${when} and then checks the outcome.`;
  }

  const scenarios = rules.flatMap((rule) => rule.scenarios);
  if (scenarios.some(({ status }) => status === "notRun")) return undefined;
  const stated = rules.filter((rule) => !isAssumed(rule)).flatMap((rule) => rule.scenarios);
  const current = stated.filter(({ without }) => without.length === 0);
  if (deletedBy !== undefined) {
    return current.length > 0 ? undefined : `No scenario shows what happens after ${deletedBy} deleted it.`;
  }
  return current.some(({ counts }) => counts) ? undefined : "No scenario applies it with every amendment in force.";
}
