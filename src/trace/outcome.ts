/** What became of one scenario, from Cucumber's own results. */
import type { WrittenScenario } from "./feature-file";
import type { ScenarioStatus, Step } from "./model";
import type { Attempt } from "./results";
import type { RunRecord } from "./run-record";

export interface Outcome {
  status: ScenarioStatus;
  reason?: string;
  steps: Step[];
  /** The places of the steps whose work its own checks can see: after the Background, up to the last check. */
  checked: number[];
}

type Verdict = Pick<Outcome, "status" | "reason">;

const STEP_STATUS: Record<string, Step["status"]> = {
  PASSED: "passed",
  FAILED: "failed",
  UNDEFINED: "undefined",
  AMBIGUOUS: "ambiguous",
  PENDING: "pending",
  SKIPPED: "skipped",
};

export function isFailure(status: ScenarioStatus): boolean {
  return status !== "passed" && status !== "notRun";
}

/** Of several attempts, from a retry or from overlapping shards, a failure is never outweighed by a pass. */
export function outcomeOf(scenario: WrittenScenario, attempts: Attempt[]): Outcome {
  const outcomes = attempts.map((attempt) => judge(scenario, attempt));
  return (
    outcomes.find(({ status }) => isFailure(status)) ??
    outcomes.find(({ status }) => status === "passed") ??
    outcomes[0] ?? { ...judge(scenario, { results: [] }), status: "notRun", reason: "It has no result." }
  );
}

function judge(scenario: WrittenScenario, attempt: Attempt): Outcome {
  const records = attempt.record?.steps ?? [];
  const steps = scenario.steps.map((written, index): Step => {
    const result = attempt.results.find(({ step }) => step === index);
    const status = result ? (STEP_STATUS[result.status] ?? "failed") : "skipped";
    const { dialogue = [], mismatch } = records[index] ?? {};
    const fault =
      status === "failed" && (mismatch ? { error: result?.error?.split("\n")[0], mismatch } : { error: result?.error });
    return { ...written, status, ...fault, dialogue };
  });
  const own = steps.flatMap((step, index) => (step.background ? [] : [index]));
  const lastCheck = own.findLast((index) => (records[index]?.checks ?? 0) > 0) ?? -1;
  const checked = own.filter((index) => index <= lastCheck);
  return { ...(faultOf(steps, attempt) ?? proofOf(steps, attempt.record, checked)), steps, checked };
}

function faultOf(steps: Step[], { results, record }: Attempt): Verdict | undefined {
  const fault = results.find(({ status }) => status !== "PASSED" && status !== "SKIPPED");
  if (fault) {
    const step = steps[fault.step ?? -1];
    if (step?.status === "undefined") return { status: "undefined", reason: `No step phrase matches "${step.text}".` };
    if (step?.status === "ambiguous") return { status: "ambiguous", reason: `Two step phrases match "${step.text}".` };
    if (step?.status === "pending") return { status: "pending", reason: `The step "${step.text}" is unfinished.` };
    return { status: "failed", reason: fault.error?.split("\n")[0] || "It failed." };
  }
  const unsupported = record?.steps.find((step) => step.unsupported)?.unsupported;
  if (unsupported) return { status: "notRun", reason: `The engine does not support its "${unsupported}" command.` };
  const notGiven = record?.steps.find((step) => step.notGiven)?.notGiven;
  if (notGiven) return { status: "notRun", reason: `The engine leaves out the field "${notGiven}".` };
  const skipped = [...results.map(({ status }) => STEP_STATUS[status]), ...steps.map(({ status }) => status)];
  return skipped.includes("skipped") ? { status: "notRun", reason: "It was skipped." } : undefined;
}

function proofOf(steps: Step[], record: RunRecord | undefined, checked: number[]): Verdict {
  if (steps.length > 0 && record?.steps.length !== steps.length) {
    return { status: "notRun", reason: "Its result does not say what was sent to the engine and checked." };
  }
  if (checked.length > 0) return { status: "passed" };
  const inBackground = record?.steps.some((step) => step.checks > 0);
  return {
    status: "checksNothing",
    reason: inBackground ? "Only its Background checks anything." : "It checks nothing.",
  };
}
