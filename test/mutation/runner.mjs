/**
 * Stryker's own Cucumber runner keeps one copy of the engine for many mutants. A wrong price that one mutant leaves in
 * a cache then fails scenarios for the next, which would count as caught. This runner loads the engine afresh for each.
 */
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { performance } from "node:perf_hooks";
import { INSTRUMENTER_CONSTANTS } from "@stryker-mutator/api/core";
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus, toMutantRunResult } from "@stryker-mutator/api/test-runner";
import { loadScenarios } from "./scenarios.mjs";

const require = createRequire(import.meta.url);
const stryker = (globalThis[INSTRUMENTER_CONSTANTS.NAMESPACE] ??= {});

class ScenarioRunner {
  static inject = [];

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.scenarios = await loadScenarios();
    const engine = resolve("dist/src/engine");
    this.heldBySteps = Object.values(require.cache).filter(({ filename }) => filename?.startsWith(engine));
  }

  async dryRun() {
    return { ...(await this.run(this.scenarios, false)), mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, hitLimit, testFilter }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: hitLimit ? 0 : undefined });
    try {
      this.reloadEngine();
    } catch (error) {
      return { status: MutantRunStatus.Error, errorMessage: String(error) };
    }
    const covering = new Set(testFilter);
    return toMutantRunResult(
      await this.run(
        this.scenarios.filter(({ id }) => !testFilter || covering.has(id)),
        true,
      ),
    );
  }

  reloadEngine() {
    for (const { filename } of this.heldBySteps) delete require.cache[filename];
    for (const { filename, exports } of this.heldBySteps) Object.assign(exports, require(filename));
  }

  async run(scenarios, stopAtFailure) {
    const tests = [];
    for (const scenario of scenarios) {
      const { run, ...test } = scenario;
      const start = performance.now();
      stryker.currentTestId = stopAtFailure ? undefined : test.id;
      const outcome = await run().then(
        () => ({ status: TestStatus.Success }),
        (error) => ({ status: TestStatus.Failed, failureMessage: String(error) }),
      );
      tests.push({ ...test, ...outcome, timeSpentMs: performance.now() - start });
      if (outcome.status === TestStatus.Success || !stopAtFailure) continue;
      // A scenario that catches one mutant is likely to catch its neighbours.
      this.scenarios = [scenario, ...this.scenarios.filter((other) => other !== scenario)];
      break;
    }
    stryker.currentTestId = undefined;
    return { status: DryRunStatus.Complete, tests };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "scenarios", ScenarioRunner)];
