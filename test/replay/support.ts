import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { expect } from "chai";
import { replay } from "../../src/cli/replay-run";
import { readCommands } from "../../src/io/commands/read-commands";
import { InputError } from "../../src/io/input-error";
import { packageRoot } from "../../src/io/package-root";

export const SETUP = '{"type":"setup","at":"10:00:00","venue":"BYX","symbol":"ABC","previousClose":"10.00"}';
export const example = (name) => readFileSync(join(packageRoot, "examples", name), "utf8");

/** `input` is text, bytes, or the chunks in which they arrive. */
export function sourceOf(input, notices = []) {
  const chunks = [input].flat().map((chunk) => Buffer.from(chunk));
  return { bytes: Readable.from(chunks), file: "in", notify: (notice) => notices.push(notice) };
}

export function collector() {
  const stream = new Writable({
    write(chunk, _encoding, next) {
      stream.text += chunk;
      next();
    },
  }) as Writable & { text: string };
  stream.text = "";
  return stream;
}

/** Any error but an InputError, which would reach the user as a stack trace, fails the test. */
export async function replayed(input, options = {}) {
  const [stream, notices] = [collector(), []];
  const error = await replay(sourceOf(input, notices), stream, options).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  });
  return { output: stream.text, notices, error };
}

export async function eventsOf(input, options = {}) {
  const { output, error } = await replayed(input, options);
  expect(error).to.equal(undefined);
  return output.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
}

export async function commandsOf(input) {
  const commands = [];
  for await (const batch of readCommands(sourceOf(input)))
    for (const { command } of batch) commands.push({ ...command });
  return commands;
}
