import type { Command } from "commander";
import type { ExhibitOptions } from "./exhibit-run";
import { featuresOption } from "./features-folder";

const EXAMPLES = `
Examples:
  clausebook exhibit exhibit-5.pdf
  clausebook exhibit draft.docx --json
  clausebook exhibit odd-lots.pdf --scaffold features
  clausebook exhibit odd-lots.pdf --accept

Exits 1 unless each exhibit matches the catalogue. Drafting warnings do not change the exit code.`;

export function register(program: Command): void {
  program
    .command("exhibit")
    .description("read rule filings, check them against the catalogue, and check their drafting")
    .argument("<file...>", "an Exhibit 5 as PDF, Word (.docx), text or Markdown")
    .option("--json", "print the paragraphs, sentences and findings as JSON")
    .option("--accept", "record the exhibit's fingerprints, once you have reviewed what changed")
    .option("--scaffold <dir>", "start catalogue entries and empty features there for what is new")
    .option("--amendment <name>", "the amendment that it is of (default: recognised, else the file's name)")
    .addOption(featuresOption())
    .addHelpText("after", EXAMPLES)
    .action((files: string[], options: ExhibitOptions) => {
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      return (require("./exhibit-run") as typeof import("./exhibit-run")).runExhibit(files, options);
    });
}
