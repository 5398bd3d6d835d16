import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

/** The reports are written by now, so a machine with no browser is no reason to fail. */
export function openInBrowser(file: string): void {
  const opener = OPENERS[process.platform] ?? "xdg-open";
  spawn(opener, [pathToFileURL(file).href], { stdio: "ignore", detached: true })
    .on("error", () => process.stderr.write(`There is no ${opener} here to start a browser. Open the file yourself.\n`))
    .unref();
}
