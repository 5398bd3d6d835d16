import { createReadStream } from "node:fs";
import { checkCommand } from "../engine/protocol/check";
import { CommandError } from "../engine/protocol/faults";
import type { Command } from "../engine/protocol/commands";
import { type CommandSource, readCommands } from "../io/commands/read-commands";
import { printable } from "../io/excerpt";
import { InputError } from "../io/input-error";
import type { Output } from "../io/output";

export function commandSource(path: string): CommandSource {
  return {
    bytes: path === "-" ? process.stdin : createReadStream(path),
    file: path === "-" ? "stdin" : path,
    notify: (message) => void process.stderr.write(`${printable(message)}\n`),
  };
}

/** Checks a command, and gives the `clock` that tells what falls due before it apart from what it causes. */
export function clockBefore(command: Command): Command | undefined {
  checkCommand(command);
  const { type, at, symbol } = command;
  return at === undefined || type === "setup" || type === "clock" ? undefined : { type: "clock", at, symbol };
}

/** Hands each command to `send`, no faster than `output` is read, and says how many there were. */
export async function feed(
  source: CommandSource,
  output: Output,
  send: (command: Command, line: number) => void,
): Promise<number> {
  let count = 0;
  try {
    for await (const batch of readCommands(source)) {
      for (const { command, line } of batch) {
        try {
          send(command, line);
        } catch (error) {
          if (!(error instanceof CommandError)) throw error;
          throw new InputError(printable(error.message), { file: source.file, line });
        }
        count++;
        if (output.full) await output.flush();
      }
      // A program at the other end may be waiting for this answer before it sends more.
      await output.flush();
    }
  } finally {
    await output.flush();
  }
  return count;
}
