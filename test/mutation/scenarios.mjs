/** The Gherkin scenarios, parsed and matched to their steps once by Cucumber, as functions that throw if they fail. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DataTable } from "@cucumber/cucumber";
import { loadConfiguration, loadSupport } from "@cucumber/cucumber/api";
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator } from "@cucumber/messages";

export async function loadScenarios() {
  const provided = { require: ["dist/step-definitions/*.js"] };
  const support = await loadSupport((await loadConfiguration({ file: false, provided })).runConfiguration);
  const matches = new Map();
  const match = (text) => {
    if (!matches.has(text)) {
      const { code, expression } = support.stepDefinitions.find((definition) => definition.matchesStepName(text));
      matches.set(text, { code, parameters: expression.match(text) });
    }
    return matches.get(text);
  };

  const run = async (gherkinDocument, pickle) => {
    const world = new support.World({ parameters: {} });
    const scenario = { gherkinDocument, pickle, result: { status: "PASSED" } };
    for (const hook of support.beforeTestCaseHookDefinitions) await hook.code.call(world, scenario);
    for (const { text, argument } of pickle.steps) {
      const { code, parameters } = match(text);
      const table = argument?.dataTable ? [new DataTable(argument.dataTable)] : [];
      // Cucumber passes a callback last, which no step uses.
      await code.call(world, ...parameters.map((parameter) => parameter.getValue(world)), ...table, undefined);
    }
    for (const hook of support.afterTestCaseHookDefinitions) await hook.code.call(world, scenario);
  };

  const files = readdirSync("features", { recursive: true }).filter((file) => file.endsWith(".feature"));
  return files.sort().flatMap((file) => {
    const fileName = join("features", file);
    const newId = IdGenerator.incrementing();
    const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
    const document = parser.parse(readFileSync(fileName, "utf8"));
    return compile(document, fileName, newId).map((pickle) => ({
      id: `${fileName}:${pickle.location.line}`,
      name: pickle.name,
      fileName,
      startPosition: { line: pickle.location.line - 1, column: 0 },
      run: () => run(document, pickle),
    }));
  });
}
