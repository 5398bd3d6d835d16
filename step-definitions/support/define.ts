/** Defines steps, so that each is recorded and each fault is reported in the same way. */
import { relative } from "node:path";
import { defineStep, setWorldConstructor, World, type ITestCaseHookParameter } from "@cucumber/cucumber";
import type { Step } from "@cucumber/messages";
import type { WorldParameters } from "../../src/trace/run-record";
import { BadStep, Failure, NotGiven, Unsupported } from "./failure";
import "./parameter-types";
import { Run } from "./run";

export class ClausebookWorld extends World<WorldParameters> {
  readonly run = new Run(this.parameters);
  scenario!: ITestCaseHookParameter;
}

setWorldConstructor(ClausebookWorld);

type Body<Args extends unknown[]> = (run: Run, ...args: Args) => unknown;

export function action<Args extends unknown[]>(phrase: string, body: Body<Args>): void {
  define(phrase, body, false);
}

export function check<Args extends unknown[]>(phrase: string, body: Body<Args>): void {
  define(phrase, body, true);
}

function define<Args extends unknown[]>(phrase: string, body: Body<Args>, isCheck: boolean): void {
  async function step(this: ClausebookWorld, ...args: Args): Promise<"skipped" | undefined> {
    const { run, scenario } = this;
    const index = run.record.steps.push({ dialogue: [], checks: 0 }) - 1;
    try {
      if (!isCheck && scenario.pickle.steps[index]?.type === "Outcome") {
        throw new BadStep('this step acts and checks nothing, so it belongs under "Given" or "When", not "Then"');
      }
      // Cucumber adds a callback to the arguments.
      await body(run, ...(args.slice(0, -1) as Args));
      return undefined;
    } catch (error) {
      if (error instanceof Failure) run.step.mismatch = error.mismatch;
      if (error instanceof BadStep) throw new Failure(`${locate(scenario, index, error.row)}: ${error.message}`);
      if (error instanceof Unsupported) run.step.unsupported = error.message;
      else if (error instanceof NotGiven) run.step.notGiven = error.message;
      else throw error;
      return "skipped";
    }
  }
  // Cucumber tells a step's arguments from a callback by the function's length. An engine has its own time limit.
  defineStep(phrase, { timeout: -1 }, Object.defineProperty(step, "length", { value: body.length - 1 }));
}

function locate({ gherkinDocument, pickle }: ITestCaseHookParameter, index: number, row: number | undefined): string {
  const children = gherkinDocument.feature!.children.flatMap((child) => child.rule?.children ?? child);
  const steps = children.flatMap((child): readonly Step[] => (child.scenario ?? child.background)?.steps ?? []);
  const step = steps.find(({ id }) => id === pickle.steps[index]?.astNodeIds[0]);
  const place = (row === undefined ? undefined : step?.dataTable?.rows[row]) ?? step;
  return `${relative("", pickle.uri)}:${place?.location.line}`;
}
