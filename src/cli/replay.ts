import { type Command, Option } from "commander";
import type { ReplayOptions } from "./replay-run";

const EXAMPLES = `
Examples:
  clausebook replay orders.jsonl > events.jsonl
  clausebook replay orders.csv --text
  clausebook run --engine "clausebook replay - --ack"

A file starts with a setup command:
  {"type":"setup","at":"10:00:00","venue":"BYX","symbol":"ABC","previousClose":"10.00"}
  {"type":"order","id":"B","side":"buy","qty":100,"price":"10.00"}
The package's docs/replay-format.md has the whole format, and its examples/ has files to try.`;

export function register(program: Command): void {
  program
    .command("replay")
    .description("feed commands to the engine and print its events")
    .argument("<file>", "JSON lines or CSV; - is standard input")
    .option("--explain", "add the sentences applied and the figures behind each auction; text on a terminal")
    .option("--text", "print a timeline and each auction's ladder of prices, in place of JSON lines")
    .addOption(new Option("--ack", 'end the answer to each command with {"type":"done"}').conflicts("text"))
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, options: ReplayOptions) => {
      /* eslint-disable @typescript-eslint/no-require-imports */
      const { commandSource } = require("./replay-feed") as typeof import("./replay-feed");
      const { replay } = require("./replay-run") as typeof import("./replay-run");
      /* eslint-enable */
      const text = options.text || (options.explain && !options.ack && process.stdout.isTTY);
      await replay(commandSource(file), process.stdout, { ...options, text });
    });
}
