import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { type Pair, takeTurns } from "./side-by-side";

const CUCUMBER = join(dirname(require.resolve("@cucumber/cucumber/package.json")), "bin", "cucumber.js");

function cucumber(args: string[], env: NodeJS.ProcessEnv = {}): string {
  return execFileSync(process.execPath, [CUCUMBER, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...env },
  });
}

/** Whole runs of `cucumber-js`, start-up included. */
export function scenariosAgainstIdleSteps(): Promise<Pair> {
  const lines = cucumber(["--dry-run", "--format", "message"]).trim().split("\n");
  const messages = lines.map((line) => JSON.parse(line) as Envelope);
  const PHRASES = JSON.stringify({
    parameterTypes: messages.flatMap(({ parameterType }) => parameterType ?? []),
    steps: messages.flatMap(({ stepDefinition }) => stepDefinition?.pattern.source ?? []),
  });
  return takeTurns((side) => {
    const start = performance.now();
    cucumber(side === 0 ? [] : ["--config", "bench/idle-cucumber.js"], { PHRASES });
    return performance.now() - start;
  }, 7);
}
