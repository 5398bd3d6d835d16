import type { Envelope } from "@cucumber/messages";
import { InputError } from "../../io/input-error";
import { writeAtomically } from "../../io/write-atomically";
import { type Check, checksOf, problemChecks, scenarioCheck } from "../../report/checks";
import { renderJunit } from "../../report/junit";
import { describeScenarios, describeScope } from "../../report/verdict-text";
import { isFeatureFile } from "../../rulebook/files";
import { loadRulebook } from "../../rulebook/rulebook";
import { ScenarioJudge } from "../../trace/scenario";
import { readFeatures } from "../../trace/specification";
import { tallyScenarios } from "../../trace/summary";
import { buildTraceability } from "../../trace/traceability";
import { featuresFolder } from "../features-folder";
import { aboutRun } from "../reporting/about";
import { accountOf } from "./account";
import { describeCoverage, describeFaults, print } from "./console";
import { runFeatures } from "./cucumber";
import { type SharedOptions, worldParameters } from "./options";
import { showProgress } from "./progress";
import { select } from "./selection";

export interface RunOptions extends SharedOptions {
  explain?: boolean;
  shard?: string;
  messages?: string;
  junit?: string;
}

/** Returns whether all is well. */
export async function runScenarios(targets: string[], options: RunOptions): Promise<boolean> {
  const world = worldParameters(options);
  for (const file of [options.messages, options.junit]) {
    if (file && isFeatureFile(file)) throw new InputError("results are not written over a feature file", { file });
  }
  const rulebook = loadRulebook(featuresFolder(options.features));
  const { scope, alone } = select(rulebook, targets, options.amendment);
  const citations = scope?.partial === null ? undefined : (scope?.paragraphs.map(({ citation }) => citation) ?? []);
  const features = readFeatures(rulebook, citations);
  const files = [...features.map(({ source }) => source), ...alone];

  const messages: string[] = [];
  const keep = (envelope: Envelope): unknown => options.messages && messages.push(`${JSON.stringify(envelope)}\n`);
  const listeners = [showProgress(process.stderr), keep];
  const results = await runFeatures(files, { world, shard: options.shard, listeners });
  if (options.messages) writeAtomically(options.messages, messages.join(""));

  const about = aboutRun(options.engine);
  const model = scope && buildTraceability({ specification: { rulebook, features }, scope, results, about });
  const judge = new ScenarioJudge(results, rulebook.findings);
  const claim = { prefix: "scenario", isMetBy: () => false };
  const own = alone.flatMap((file) => file.scenarios.map((each) => scenarioCheck(judge.judge(file, each, claim))));
  const all = [...(model ? checksOf(model) : problemChecks(results.problems)), ...own];

  // One shard says nothing about coverage, nor about the scenarios of the others.
  const inShard = ({ scenario, sentence }: Check): boolean => {
    const file = files.find(({ uri }) => uri === scenario?.uri);
    return file && scenario ? results.of(file.text, scenario.line).length > 0 : !sentence;
  };
  const checks = options.shard ? all.filter(inShard) : all;
  const covered = options.shard ? undefined : model;
  const uncounted = (covered ? own : checks).flatMap(({ scenario }) => scenario ?? []);

  const notes = describeScope({ about: { engine: about.engine, partial: scope?.partial ?? null } });
  if (options.junit) writeAtomically(options.junit, renderJunit(checks, notes));
  // A scenario of the user's own with no check is a question.
  const told = checks.filter(
    (check) => options.explain || (own.includes(check) && check.scenario?.status === "checksNothing"),
  );
  print(told.flatMap(({ scenario }) => (scenario ? accountOf(scenario) : [])));
  print(describeFaults(checks, files));
  if (covered) print(describeCoverage(covered));
  if (!covered || uncounted.length > 0) {
    const heading = options.shard ? `Shard ${options.shard}. ` : covered ? "Besides these, " : "";
    print([...(covered ? [] : notes), heading + describeScenarios(tallyScenarios(uncounted))]);
  }
  const sound = covered?.summary.sound ?? results.problems.length === 0;
  return sound && uncounted.every(({ status }) => status === "passed");
}
