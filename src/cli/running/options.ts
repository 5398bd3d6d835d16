import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../io/input-error";
import type { WorldParameters } from "../../trace/run-record";
import { featuresOption } from "../features-folder";

/** The flags that `run` and `report` share. */
export interface SharedOptions {
  features?: string;
  amendment?: string;
  engine?: string;
  timeout?: number;
}

const LONGEST_WAIT = 3600;

export function addSharedOptions(command: Command): Command {
  return command
    .option("--amendment <name>", "only the paragraphs that this amendment's filing prints")
    .option("--engine <command>", "judge somebody else's engine, started by this command line")
    .option("--timeout <seconds>", "how long that engine may take over one answer", seconds)
    .addOption(featuresOption());
}

export function worldParameters({ engine, timeout }: SharedOptions): WorldParameters {
  if (engine?.trim() === "") throw new InputError("--engine needs the command line that starts the engine.");
  if (engine === undefined && timeout !== undefined) throw new InputError("--timeout goes with --engine.");
  return { record: true, engine, engineTimeoutSeconds: timeout };
}

export function shard(text: string): string {
  const [, index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.map(Number) ?? [];
  if (index < 1 || index > total) throw new InvalidArgumentError("Write 2/3 for the second of three.");
  return `${index}/${total}`;
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= LONGEST_WAIT)) throw new InvalidArgumentError(`Give seconds, up to ${LONGEST_WAIT}.`);
  return value;
}
