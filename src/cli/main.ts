#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError } from "../io/input-error";
import { packageRoot, packageVersion } from "../io/package-root";
import { refuseStaleBuild } from "./stale-build";

/** Each is a file of this folder that exports `register`. */
const COMMANDS = ["report", "run", "replay", "exhibit", "impact"];
/** These may have endless input. The others have a verdict to reach, whether or not anybody reads it. */
const STREAMING = ["replay", "impact"];
const BAD_INPUT = 2;

const EXAMPLES = `
Examples:
  clausebook report --open                 run every scenario and open the reports
  clausebook run "11.25(e)"                run one paragraph's scenarios
  clausebook replay orders.csv --text      see what the rules do to your orders
  clausebook exhibit exhibit-5.pdf         check a filing against the catalogue
  clausebook impact periodic-auction-mtp   see what an amendment changes

Exit codes: 0 all is well, 1 the check found something, 2 bad input or usage.`;

function buildProgram(firstArgument = ""): Command {
  const program = new Command("clausebook")
    .description("An executable specification of Cboe BYX and BZX auction rule filings. It is not Cboe's own.")
    .version(packageVersion)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Add --help to see the usage and an example.")
    .exitOverride();
  // Loading only the command that is asked for keeps start-up short.
  for (const name of COMMANDS.includes(firstArgument) ? [firstArgument] : COMMANDS) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    (require(`./${name}`) as { register(program: Command): void }).register(program);
  }
  return program;
}

/** A reader that has gone, as `head` does, wants no more output and no complaint. */
function endQuietlyWhenClosed(error: NodeJS.ErrnoException): void {
  if (!["EPIPE", "ECONNRESET", "EOF"].includes(error.code ?? "")) {
    process.stderr.write(`The output could not be written: ${error.message}\n`);
    process.exit(BAD_INPUT);
  }
  if (STREAMING.includes(process.argv[2] ?? "")) process.exit();
}

async function main(): Promise<void> {
  process.stdout.on("error", endQuietlyWhenClosed);
  process.stderr.on("error", () => {});
  try {
    refuseStaleBuild(packageRoot, __filename);
    await buildProgram(process.argv[2]).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    } else if (error instanceof InputError) {
      process.stderr.write(`${error.message}\n`);
      process.exitCode = BAD_INPUT;
    } else {
      throw error;
    }
  }
}

void main();
