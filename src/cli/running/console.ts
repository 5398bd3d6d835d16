/** What `run` and `report` print. */
import { isAbsolute, relative } from "node:path";
import { printable } from "../../io/excerpt";
import { type Check, nameOf } from "../../report/checks";
import { describeFailure } from "../../report/failure-text";
import { describeScenarios, describeScope, describeSoundness, describeTally } from "../../report/verdict-text";
import { SCENARIO_STATUS_WORDS, counted } from "../../report/wording";
import type { FeatureFile } from "../../trace/feature-file";
import type { Scenario, Traceability } from "../../trace/model";
import { nearestPhrase } from "./nearest-phrase";

/** A broken engine can fail every scenario. The reports list them all. */
const MOST_SHOWN = 40;

export function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line.split("\n").map(printable).join("\n")}\n`).join(""));
}

/** Short where it can be, and always a path that opens from here. */
export function shownPath(path: string): string {
  const short = relative(".", path);
  return short.startsWith("..") || isAbsolute(short) ? path : short || ".";
}

/** Failures in full, then what did not run, by cause, then the gaps and the problems. */
export function describeFaults(checks: Check[], files: FeatureFile[]): string[] {
  const failures = checks.filter(({ result, scenario }) => scenario && (result === "failed" || result === "broken"));
  const notUnderstood = new Set(failures.flatMap(({ scenario }) => undefinedSteps(scenario as Scenario)));
  const blocks = failures.slice(0, MOST_SHOWN).map((check) => failure(check, files, notUnderstood));
  if (failures.length > MOST_SHOWN) blocks.push(rest(failures.slice(MOST_SHOWN)));

  const notRun = checks.flatMap(({ result, scenario }) => (scenario && result === "skipped" ? [scenario.reason] : []));
  const causes = [...new Set(notRun)].map((cause) => {
    return `Not run, ${counted(notRun.filter((each) => each === cause).length, "scenario")}: ${cause}`;
  });
  const gaps = checks.filter(({ result }) => result === "gap");
  const problems = checks.filter(({ result, scenario }) => result === "broken" && !scenario);
  blocks.push(
    causes,
    gaps.map(({ paragraph, sentence, message }) => `${paragraph?.citation}, sentence ${sentence?.number}. ${message}`),
    problems.map(({ message }) => `Problem: ${message}`),
  );
  return blocks.flatMap((block) => (block.length > 0 ? [...block, ""] : []));
}

export function describeCoverage(model: Traceability): string[] {
  const { scenarios, sentences, paragraphs } = model.summary;
  return [
    ...describeScope(model),
    describeScenarios(scenarios),
    describeTally(sentences, "sentence"),
    describeTally(paragraphs, "paragraph"),
    describeSoundness(model),
  ];
}

function failure(check: Check, files: FeatureFile[], notUnderstood: Set<string>): string[] {
  const { paragraph, sentence, requirement } = check;
  const scenario = check.scenario as Scenario;
  const file = files.find(({ uri }) => uri === scenario.uri)?.file ?? scenario.uri;
  const hints = [...new Set(undefinedSteps(scenario))].flatMap((text, index) => {
    const nearest = nearestPhrase(text, notUnderstood);
    return [
      ...(index > 0 ? [`Nor does any match "${text}".`] : []),
      nearest ? `The nearest is "${nearest}".` : "docs/steps.md lists the phrases.",
    ];
  });
  const claim = paragraph && `${paragraph.citation}, sentence ${sentence?.number}: ${requirement?.statement}`;
  return [
    `${SCENARIO_STATUS_WORDS[scenario.status]}: ${nameOf(scenario)}`,
    ...(claim ? [`  ${claim}`] : []),
    `  ${shownPath(file)}:${scenario.line}`,
    ...[...describeFailure(scenario), ...hints].map((line) => `    ${line}`.trimEnd()),
  ];
}

function rest(failures: Check[]): string[] {
  const places = new Set(failures.map(({ paragraph, scenario }) => paragraph?.citation ?? scenario?.uri));
  return [`${counted(failures.length, "more scenario")} did not pass, in ${[...places].join(", ")}.`];
}

function undefinedSteps({ steps }: Scenario): string[] {
  return steps.filter(({ status }) => status === "undefined").map(({ text }) => text);
}
