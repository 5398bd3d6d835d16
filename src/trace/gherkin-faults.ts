import type { Feature, FeatureChild } from "@cucumber/messages";
import { InputError } from "../io/input-error";

interface SyntaxFault extends Error {
  location?: { line: number };
  errors?: SyntaxFault[];
}

const EXPECTED: Record<string, string> = {
  FeatureLine: '"Feature:"',
  RuleLine: '"Rule:"',
  BackgroundLine: '"Background:"',
  ScenarioLine: '"Scenario:"',
  ExamplesLine: '"Examples:"',
  StepLine: "a step (Given, When, Then, And, But)",
  TableRow: "a table row",
  TagLine: "a tag",
  DocStringSeparator: '"""',
};

/** Gherkin's first complaint, without the names of its parser's tokens. */
export function explainSyntaxError(error: unknown, file: string): InputError {
  const fault = (error as SyntaxFault).errors?.[0] ?? (error as SyntaxFault);
  const message = fault.message.replace(/^\(\d+:\d+\): /, "");
  const [, tokens, found] = /expected: (#\w+(?:, #\w+)*)(?:, got '(.*)')?/s.exec(message) ?? [];
  const allowed = tokens?.split(", ").flatMap((token) => EXPECTED[token.slice(1)] ?? []);
  const subject = found === undefined ? "the file ends too soon" : `"${found.slice(0, 80)}" is not understood`;
  const cause = allowed ? `${subject}; what may come here is ${allowed.join(" or ")}` : message;
  return new InputError(cause, { file, line: fault.location?.line });
}

/** A heading such as "Scenaro: …" with steps under it. */
const LOST_SCENARIO = /^[ \t]*(?:[\w ]{3,20}:|scenario\b).*(?=\n\s*(?:Given|When|Then) )/im;
/** A first step such as "given …" or "THEN …". */
const LOST_STEP = /^\s*(?:given|when|then|GIVEN|WHEN|THEN) .*/;

/** Gherkin takes whatever it does not recognise under a heading for prose, so a slip can drop a whole scenario. */
export function refuseSwallowedSteps(feature: Feature, file: string, text: string): void {
  const children: FeatureChild[] = feature.children.flatMap((child) => [child, ...(child.rule?.children ?? [])]);
  const refuse = (lost: string | undefined, after: number, cause: string): void => {
    if (lost === undefined) return;
    const line = text.split("\n").findIndex((each, index) => index >= after && each.trim() === lost.trim()) + 1;
    throw new InputError(`"${lost.trim()}" would be read as prose and never run; ${cause}`, { file, line });
  };
  for (const { description, location } of [feature, ...children.flatMap((child) => child.rule ?? [])]) {
    if (!/^[ \t]*Then /m.test(description)) continue;
    const lost = LOST_SCENARIO.exec(description) ?? /^[ \t]*Given .*/m.exec(description);
    refuse(lost?.[0], location.line, 'steps stand under "Scenario:", "Scenario Outline:" or "Background:"');
  }
  for (const { description, location } of children.flatMap((child) => child.scenario ?? child.background ?? [])) {
    refuse(LOST_STEP.exec(description)?.[0], location.line, "a step starts with Given, When or Then, spelt just so");
  }
}
