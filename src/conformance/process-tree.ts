import { type ChildProcessWithoutNullStreams, spawn as spawnNode, spawnSync } from "node:child_process";
import spawn from "cross-spawn";

const WINDOWS = process.platform === "win32";

/** Runs beside the engine and ends it when its own input closes, as that does however we die, even by SIGKILL. */
const WATCHDOG = `
const pid = process.argv[1];
process.stdin.resume().on("close", () => {
  if (process.platform === "win32") require("node:child_process").spawnSync("taskkill", ["/pid", pid, "/T", "/F"]);
  else process.kill(-pid, "SIGKILL");
});`;

export interface ProcessTree {
  child: ChildProcessWithoutNullStreams;
  /** Ends the program and whatever it started. */
  kill(): void;
}

/** Starts a program, with no shell, so that neither it nor its children can outlive this process. */
export function startProcessTree(program: string, args: string[]): ProcessTree {
  // Detached, it leads a process group, which one signal ends.
  const child = spawn(program, args, { detached: !WINDOWS, windowsHide: true }) as ChildProcessWithoutNullStreams;
  const { pid } = child;
  if (pid === undefined) return { child, kill: () => {} };

  const watchdog = spawnNode(process.execPath, ["-e", WATCHDOG, String(pid)], {
    detached: true,
    windowsHide: true,
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  watchdog.on("error", () => {}).unref();

  let killed = false;
  function kill(): void {
    if (killed) return;
    killed = true;
    process.off("exit", kill);
    killTree(pid!);
    watchdog.kill("SIGKILL");
  }
  process.on("exit", kill);
  return { child, kill };
}

function killTree(pid: number): void {
  try {
    if (WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/T", "/F"], { windowsHide: true });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The group has already ended.
  }
}
