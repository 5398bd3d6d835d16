// `npm test`: the scenarios, then the tests of the tooling, then one tally of both.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { run } from "node:test";
import { spec } from "node:test/reporters";
import { loadConfiguration, runCucumber } from "@cucumber/cucumber/api";

const tally = { passed: 0, failed: 0, skipped: 0 };

async function runScenarios() {
  const { runConfiguration } = await loadConfiguration();
  const notPassed = new Set();
  const { success } = await runCucumber(
    runConfiguration,
    {},
    ({ testStepFinished: step, testCaseFinished: scenario }) => {
      if (step && step.testStepResult.status !== "PASSED") notPassed.add(step.testCaseStartedId);
      if (scenario) tally[notPassed.has(scenario.testCaseStartedId) ? "failed" : "passed"]++;
    },
  );
  // A feature file that does not parse fails the run and no scenario.
  if (!success && tally.failed === 0) tally.failed++;
}

async function runTests() {
  const files = readdirSync("test", { recursive: true }).filter((file) => file.endsWith(".test.ts"));
  // Each test file runs in a process of its own, which inherits these.
  process.execArgv.push("--require", "ts-node/register");
  const results = run({ files: files.sort().map((file) => join("test", file)), concurrency: 2 });
  results.on("test:pass", ({ details, skip }) => details.type === "suite" || tally[skip ? "skipped" : "passed"]++);
  results.on("test:fail", ({ details }) => details.error?.failureType === "subtestsFailed" || tally.failed++);
  const report = results.compose(new spec());
  report.pipe(process.stdout);
  await finished(report);
}

await runScenarios();
await runTests();
console.log(`${tally.passed} passed, ${tally.failed} failed${tally.skipped ? `, ${tally.skipped} skipped` : ""}`);
process.exitCode = tally.failed > 0 ? 1 : 0;
