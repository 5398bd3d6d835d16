/** Gathers Cucumber's messages into the results of scenarios. */
import type { Envelope, Pickle, TestCase, TestStepResult } from "@cucumber/messages";
import { RUN_RECORD_MEDIA_TYPE, type RunRecord } from "./run-record";

/** One run of one scenario, to its end. */
export interface Attempt {
  /** Steps and hooks in the order that they ran. A hook has no `step`; a step's is its place in the scenario. */
  results: { step?: number; status: `${TestStepResult["status"]}`; error?: string }[];
  record?: RunRecord;
}

/** The attempts of the scenarios in one feature file, by line. */
export interface FeatureResults {
  uri: string;
  attempts: Map<number, Attempt[]>;
}

interface Started {
  testCase: TestCase;
  finished: Map<string, TestStepResult>;
  record?: RunRecord;
}

/**
 * A result is filed under the whole text of the feature that it came from, not under a name or a path. So it is found
 * from any machine, and can never stand for a scenario that has since been edited.
 */
export class Results {
  readonly byText = new Map<string, FeatureResults>();
  /** Faults that belong to no scenario. */
  readonly problems: string[] = [];
  private readonly texts = new Map<string, string>();
  private readonly lines = new Map<string, number>();
  private readonly pickles = new Map<string, Pickle>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly started = new Map<string, Started>();

  of(text: string, line: number): Attempt[] {
    return this.byText.get(text)?.attempts.get(line) ?? [];
  }

  /** Returns the attempt that this message completes, if it does. */
  add(envelope: Envelope): Attempt | undefined {
    const { source, gherkinDocument, pickle, testCase, testCaseStarted, testStepFinished, attachment } = envelope;
    if (source) this.texts.set(source.uri, source.data.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
    if (gherkinDocument) this.noteLines(gherkinDocument);
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (testCase) this.testCases.set(testCase.id, testCase);
    if (testCaseStarted) {
      const started = { testCase: known(this.testCases, testCaseStarted.testCaseId), finished: new Map() };
      this.started.set(testCaseStarted.id, started);
    }
    if (testStepFinished) {
      const { testCaseStartedId, testStepId, testStepResult } = testStepFinished;
      known(this.started, testCaseStartedId).finished.set(testStepId, testStepResult);
    }
    if (attachment?.mediaType === RUN_RECORD_MEDIA_TYPE) {
      const encoding = attachment.contentEncoding === "BASE64" ? "base64" : "utf8";
      const record = JSON.parse(Buffer.from(attachment.body, encoding).toString()) as RunRecord;
      known(this.started, attachment.testCaseStartedId ?? "").record = record;
    }
    const { testRunHookFinished: hook, parseError, testCaseFinished } = envelope;
    if (hook?.result.status === "FAILED") this.problems.push(`The run itself failed: ${errorOf(hook.result)}`);
    if (parseError) this.problems.push(`Cucumber could not read ${parseError.source.uri}: ${parseError.message}`);
    return testCaseFinished && this.finish(known(this.started, testCaseFinished.testCaseStartedId));
  }

  private noteLines({ feature }: NonNullable<Envelope["gherkinDocument"]>): void {
    for (const { scenario } of feature?.children.flatMap((child) => child.rule?.children ?? child) ?? []) {
      const rows = scenario ? [scenario, ...scenario.examples.flatMap((examples) => examples.tableBody)] : [];
      for (const { id, location } of rows) this.lines.set(id, location.line);
    }
  }

  private finish({ testCase, finished, record }: Started): Attempt {
    const pickle = known(this.pickles, testCase.pickleId);
    const attempt: Attempt = { results: [], record };
    for (const { id, pickleStepId } of testCase.testSteps) {
      const result = known(finished, id);
      const step = pickleStepId === undefined ? undefined : pickle.steps.findIndex((each) => each.id === pickleStepId);
      attempt.results.push({ step, status: result.status, error: errorOf(result) });
    }
    const text = known(this.texts, pickle.uri);
    const line = known(this.lines, pickle.astNodeIds.at(-1) ?? "");
    const feature = this.byText.get(text) ?? { uri: pickle.uri, attempts: new Map() };
    feature.attempts.set(line, [...this.of(text, line), attempt]);
    this.byText.set(text, feature);
    return attempt;
  }
}

function known<Value>(seen: Map<string, Value>, id: string): Value {
  const value = seen.get(id);
  if (value === undefined) throw new Error("it refers to a message that is missing");
  return value;
}

/** Without the stack trace, which holds paths of the machine that ran it. */
function errorOf({ exception, message }: TestStepResult): string | undefined {
  return exception?.message ?? message?.split(/\n\s+at /)[0];
}
