/** The model as a list of test cases, for tools that know only tests: a gap or a problem must be a case of its own. */
import type { Paragraph, Requirement, Scenario, Sentence, Traceability } from "../trace/model";
import { isFailure } from "../trace/outcome";
import { describeFailure } from "./failure-text";
import { STATUS_WORDS } from "./wording";

export interface Check {
  /** Unique in a run. */
  id: string;
  name: string;
  /** `broken`: it could not be carried out. `gap`: there is nothing to carry out. */
  result: "passed" | "failed" | "broken" | "gap" | "skipped";
  message?: string;
  details?: string[];
  paragraph?: Paragraph;
  sentence?: Sentence;
  requirement?: Requirement;
  scenario?: Scenario;
}

export function checksOf({ paragraphs, problems }: Traceability): Check[] {
  return [
    ...paragraphs.flatMap((paragraph) => paragraph.sentences.flatMap((each) => sentenceChecks(paragraph, each))),
    ...problemChecks(problems),
  ];
}

export function problemChecks(problems: string[]): Check[] {
  return problems.map((message, index) => {
    return { id: `problem-${index + 1}`, name: `Problem ${index + 1} with the run`, result: "broken", message };
  });
}

export function scenarioCheck(scenario: Scenario): Check {
  const { id, status, reason } = scenario;
  const check = { id, name: nameOf(scenario), scenario };
  if (status === "passed") return { ...check, result: "passed" };
  const result = status === "failed" ? "failed" : isFailure(status) ? "broken" : "skipped";
  return { ...check, result, message: reason, details: describeFailure(scenario) };
}

/** The rows of an outline are told apart by their values, where their names do not do so. */
export function nameOf({ name, outline }: Scenario): string {
  return outline?.name === name ? `${name} (${Object.values(outline.values).join(", ")})` : name;
}

function sentenceChecks(paragraph: Paragraph, sentence: Sentence): Check[] {
  const { number, status, summary, requirements, reason, exempt } = sentence;
  const checks = requirements.flatMap((requirement) =>
    requirement.scenarios.map((scenario): Check => ({ ...scenarioCheck(scenario), paragraph, sentence, requirement })),
  );
  if (status === "uncovered" || status === "stale" || status === "exempt") {
    checks.push({
      id: `${paragraph.id}-sentence-${number}`,
      name: `${STATUS_WORDS[status]}: sentence ${number}. ${summary}`,
      result: status === "exempt" ? "skipped" : "gap",
      message: `${STATUS_WORDS[status]}: ${reason ?? exempt}`,
      paragraph,
      sentence,
    });
  }
  return checks;
}
