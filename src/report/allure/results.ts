/** Allure's input, written from the model. Its own Cucumber reporter would pass a scenario with an undefined step. */
import { Stage, Status, type StepResult, type TestResult } from "allure-js-commons";
import { createStepResult, createTestResult } from "allure-js-commons/sdk/reporter";
import type { Scenario, Step, Traceability } from "../../trace/model";
import { type Check, checksOf } from "../checks";
import { escapeMarkup } from "../markup";
import { describeCommand, describeEvent } from "../narrate";
import { describeScope, describeSoundness, describeTally } from "../verdict-text";
import { DISCLAIMER } from "../wording";

/** A gap is no test and has no result, but must not leave the report green. */
const STATUS: Record<Check["result"], Status> = {
  passed: Status.PASSED,
  failed: Status.FAILED,
  broken: Status.BROKEN,
  gap: Status.BROKEN,
  skipped: Status.SKIPPED,
};

const CATEGORIES = [
  { name: "Gaps: sentences that are not covered", matchedStatuses: ["broken"], messageRegex: "Not covered: .*" },
  { name: "Sentences whose text has changed", matchedStatuses: ["broken"], messageRegex: "Text changed: .*" },
  { name: "Exempt sentences", matchedStatuses: ["skipped"], messageRegex: "Exempt: .*" },
];

/** The contents of Allure's results folder, by file name. */
export function allureResults(model: Traceability): Map<string, string> {
  const files = new Map([
    ["categories.json", JSON.stringify(CATEGORIES)],
    ["environment.properties", environment(model)],
  ]);
  for (const [index, check] of checksOf(model).entries()) {
    const result = testResult(check, model);
    for (const [name, text] of check.scenario ? attachments(check.scenario) : []) {
      const source = `${index}-${result.attachments.length}-attachment.txt`;
      result.attachments.push({ name, source, type: "text/plain" });
      files.set(source, text);
    }
    files.set(`${index}-result.json`, JSON.stringify(result));
  }
  return files;
}

function testResult(check: Check, model: Traceability): TestResult {
  const { id, name, result, message, details, sentence, scenario } = check;
  const about = [
    sentence && `Sentence ${sentence.number}: ${sentence.summary}`,
    scenario?.description,
    scenario && `Example ${scenario.number}, ${scenario.uri}:${scenario.line}`,
    scenario?.status === "passed" && !scenario.counts && "Here for contrast: the engine does not apply the sentence.",
  ];
  const time = Date.parse(model.about.date);
  return {
    // Allure takes results with one history id or full name for retries of one test.
    ...createTestResult(id, id),
    fullName: id,
    testCaseId: id,
    name,
    status: STATUS[result],
    stage: Stage.FINISHED,
    statusDetails: { message, trace: details?.join("\n") },
    descriptionHtml: about.map((line) => (line ? `<p>${escapeMarkup(line)}</p>` : "")).join(""),
    labels: labels(check, model),
    steps: scenario?.steps.map((step) => ({ ...stepResult(step), start: time, stop: time })) ?? [],
    start: time,
    stop: time,
  };
}

/** Suites and Behaviors hold three levels each. Packages holds all four, and splits at every real full stop. */
function labels({ paragraph, sentence, requirement, scenario }: Check, model: Traceability): TestResult["labels"] {
  if (!paragraph) return ["parentSuite", "epic", "package"].map((name) => ({ name, value: "Problems with the run" }));
  const rule = `${paragraph.rule} ${model.rules.find(({ citation }) => citation === paragraph.rule)?.title}`;
  const heading = `${paragraph.citation} ${paragraph.title}`;
  const statement = `Sentence ${sentence?.number}: ${requirement?.statement ?? sentence?.summary}`;
  const tree = [paragraph.venue, rule, heading, statement].map((level) => level.replaceAll(".", "\u2024")).join(" . ");
  const groups = { parentSuite: rule, suite: heading, subSuite: statement, package: tree };
  const behaviors = { epic: paragraph.venue, feature: rule, story: heading };
  return [
    ...Object.entries({ ...groups, ...behaviors }).map(([name, value]) => ({ name, value })),
    ...(scenario?.findings.map((id) => ({ name: "tag", value: `finding-${id}` })) ?? []),
  ];
}

function stepResult({ keyword, text, table, status, error }: Step): StepResult {
  const [columns = [], ...rows] = table ?? [];
  const own = { passed: Status.PASSED, failed: Status.FAILED, skipped: Status.SKIPPED }[status as string];
  return {
    ...createStepResult(),
    name: `${keyword} ${text}`,
    status: own ?? Status.BROKEN,
    stage: Stage.FINISHED,
    statusDetails: { message: error?.split("\n")[0] },
    parameters: rows.map((row, index) => ({
      name: `row ${index + 1}`,
      value: row.flatMap((cell, at) => (cell ? `${columns[at]}: ${cell}` : [])).join(", "),
    })),
  };
}

function attachments({ steps }: Scenario): [name: string, text: string][] {
  const dialogue = steps.flatMap((step) => step.dialogue);
  if (dialogue.length === 0) return [];
  const events = dialogue.flatMap(({ command, events: own, judgedEvents }) => {
    const told = (judgedEvents ?? own).filter(({ type }) => type !== "applied");
    const lines = told.map((event, index) => {
      const inRun = [told[index - 1], event, told[index + 1]].every((each) => each?.type === "auctionMessage");
      const words = judgedEvents ? JSON.stringify(event) : describeEvent(event);
      const repeats = inRun && JSON.stringify({ ...event, at: "" }) === JSON.stringify({ ...told[index - 1], at: "" });
      return repeats ? "  …" : `  ${event.at}  ${words}${event.rule ? `  [${event.rule}]` : ""}`;
    });
    return [describeCommand(command), ...lines.filter((line, index) => line !== "  …" || lines[index - 1] !== line)];
  });
  return [
    ["Events", events.join("\n")],
    ["Commands, for clausebook replay", dialogue.map(({ command }) => `${JSON.stringify(command)}\n`).join("")],
  ];
}

function environment(model: Traceability): string {
  const entries = {
    Verdict: describeSoundness(model),
    Coverage: describeTally(model.summary.sentences, "sentence"),
    Scope: describeScope(model).join(" ") || "The whole specification, on the built-in engine",
    Notice: DISCLAIMER,
  };
  const escaped = (text: string): string =>
    text.replace(/[^ -~]|\\/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return Object.entries(entries)
    .map(([name, value]) => `${name}=${escaped(value)}\n`)
    .join("");
}
