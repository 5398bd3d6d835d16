import type { Command } from "commander";
import type { Traceability } from "../trace/model";
import { featuresFolder, featuresOption } from "./features-folder";

const EXAMPLES = `
Examples:
  clausebook impact periodic-auction-mtp
  clausebook impact halt-auction-collars orders.csv`;

export function register(program: Command): void {
  program
    .command("impact")
    .description("show what an amendment changes, in the scenarios or in your own replay file")
    .argument("<amendment>", "its name in features/amendments.yaml")
    .argument("[file]", "JSON lines or CSV, as for replay; - is standard input")
    .addOption(featuresOption())
    .addHelpText("after", EXAMPLES)
    .action((amendment: string, file: string | undefined, { features }: { features?: string }) =>
      load().showImpact(amendment, file, featuresFolder(features)),
    );
}

/** Gives each amendment of the model its `impact`. */
export function attachImpact(model: Traceability): void {
  load().attachImpact(model);
}

function load(): typeof import("./impact-run") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require("./impact-run");
}
