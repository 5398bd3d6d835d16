import { type Command, Option } from "commander";
import type { ReportOptions } from "./reporting/write-reports";
import { addSharedOptions } from "./running/options";

const EXAMPLES = `
Examples:
  clausebook report --open
  clausebook report --amendment periodic-auction-mtp --exhibits exhibits --out filing
  clausebook report --from 1.ndjson 2.ndjson 3.ndjson`;

export function register(program: Command): void {
  const from = new Option("--from <file...>", "run nothing, and merge these message files").conflicts([
    "engine",
    "timeout",
  ]);
  const command = program
    .command("report")
    .summary("run every scenario and write the reports")
    .description("Runs the scenarios and writes the reports. Exits 1 unless every sentence is verified or exempt.")
    .argument("[citation...]", "only this venue, rule or paragraph (default: everything)")
    .option("--out <dir>", "where the reports go", "reports")
    .option("--exhibits <dir>", "print and check the official text from this folder of filings, or one file")
    .option("--open", "open the site when it is written");
  addSharedOptions(command)
    .addOption(from)
    .addHelpText("after", EXAMPLES)
    .action(async (citations: string[], options: ReportOptions) => {
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      const { writeReports } = require("./reporting/write-reports") as typeof import("./reporting/write-reports");
      process.exitCode = (await writeReports(citations, options)) ? 0 : 1;
    });
}
