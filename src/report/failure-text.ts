/** A scenario that did not pass, as plain text for a terminal, JUnit and Allure. */
import type { Scenario } from "../trace/model";
import { sideBySide } from "../trace/side-by-side";

/** The step at fault, what went wrong, and any finding that the expected outcome rests on. */
export function describeFailure({ steps, reason = "" }: Scenario): string[] {
  const [cause = "", ...caveats] = reason.split("\n");
  const step = steps.find(({ status }) => status !== "passed" && status !== "skipped");
  if (!step) return [cause, ...caveats];
  const details = step.mismatch ? sideBySide(step.mismatch) : (step.error?.split("\n").slice(1) ?? []);
  return [`${step.keyword} ${step.text}`, cause, ...details, ...caveats];
}
