import type { Command } from "commander";
import { addSharedOptions, shard } from "./running/options";
import type { RunOptions } from "./running/run-scenarios";

const EXAMPLES = `
Examples:
  clausebook run "11.25(e)"                  one paragraph, and any under it
  clausebook run question.feature --explain  a scenario of your own, and what happens in it
  clausebook run --engine "python3 mine.py" --shard 1/3 --messages 1.ndjson`;

export function register(program: Command): void {
  const command = program
    .command("run")
    .summary("run the scenarios of some paragraphs, or your own")
    .description("Runs the scenarios of the paragraphs cited and all under them, or those of your own feature file.")
    .argument("[citation-or-file...]", "a venue, rule, paragraph, feature file or FILE:LINE (default: everything)");
  addSharedOptions(command)
    .option("--explain", "tell what happens in each scenario, and why")
    .option("--shard <index/total>", "run only this share of the scenarios", shard)
    .option("--messages <file>", "save Cucumber's messages, for report --from")
    .option("--junit <file>", "save the results as JUnit XML")
    .addHelpText("after", EXAMPLES)
    .action(async (targets: string[], options: RunOptions) => {
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      const { runScenarios } = require("./running/run-scenarios") as typeof import("./running/run-scenarios");
      process.exitCode = (await runScenarios(targets, options)) ? 0 : 1;
    });
}
