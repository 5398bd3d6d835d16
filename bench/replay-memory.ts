import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { SHALLOW } from "./flows";
import { liveFlow } from "./play";

function* chunks(lines: number): Generator<string> {
  let chunk = "";
  for (const command of liveFlow({ ...SHALLOW, commands: lines })) {
    chunk += `${JSON.stringify(command)}\n`;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** The peak resident megabytes of the built `clausebook replay`, whose reader pauses after every chunk. */
export async function replayPeakMemory(lines: number): Promise<number> {
  const args = ["--require", "./bench/report-peak-memory.js", "dist/src/cli/main.js", "replay", "-"];
  const child = spawn(process.execPath, args);
  const readSlowly = async (): Promise<void> => {
    for await (const chunk of child.stdout) await sleep((chunk as Buffer).length / 16_384);
  };
  const [errors, [code]] = await Promise.all([
    text(child.stderr),
    once(child, "exit"),
    pipeline(Readable.from(chunks(lines)), child.stdin),
    readSlowly(),
  ]);
  if (code !== 0) throw new Error(errors);
  return Number(/peak (\d+)/.exec(errors)![1]) / 1024;
}
