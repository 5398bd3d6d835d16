import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Lends a temporary folder, and a signal that stops any program started in it. An interruption clears both up. It is
 * heard only between tasks, so it never cuts synchronous work in half.
 */
export async function withScratch<Result>(
  work: (folder: string, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const folder = mkdtempSync(join(tmpdir(), "clausebook-"));
  const clearUp = (): void => {
    for (const name of SIGNALS) process.off(name, interrupted);
    process.off("exit", clearUp);
    controller.abort();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const interrupted = (name: NodeJS.Signals): void => {
    clearUp();
    process.kill(process.pid, name);
  };
  for (const name of SIGNALS) process.on(name, interrupted);
  process.on("exit", clearUp);
  try {
    return await work(folder, controller.signal);
  } finally {
    clearUp();
  }
}
