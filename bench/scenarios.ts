import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { sideBySide } from "./timing";

const CUCUMBER = join(dirname(require.resolve("@cucumber/cucumber/package.json")), "bin", "cucumber.js");

function cucumber(args: string[], env: NodeJS.ProcessEnv = {}): string {
  return execFileSync(process.execPath, [CUCUMBER, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...env },
  });
}

/** Whole runs of `cucumber-js`, start-up included. */
export function scenariosAgainstIdleSteps(): [number, number] {
  const lines = cucumber(["--dry-run", "--format", "message"]).trim().split("\n");
  const messages = lines.map((line) => JSON.parse(line) as Envelope);
  const PHRASES = JSON.stringify({
    parameterTypes: messages.flatMap(({ parameterType }) => parameterType ?? []),
    steps: messages.flatMap(({ stepDefinition }) => stepDefinition?.pattern.source ?? []),
  });
  return sideBySide(
    () => cucumber([]),
    () => cucumber(["--config", "bench/idle-cucumber.js"], { PHRASES }),
  );
}
