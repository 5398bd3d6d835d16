import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { InputError } from "../../io/input-error";
import { packageRoot, packageVersion } from "../../io/package-root";
import type { About } from "../../trace/model";

/** The last second of the year 9999. */
const LATEST_EPOCH = 253_402_300_799;

export function aboutRun(engine: string | undefined): Omit<About, "partial"> {
  const date = new Date().toISOString();
  return { version: packageVersion, commit: null, uncommitted: false, date, engine: engine ?? null, exhibits: [] };
}

/** https://reproducible-builds.org/specs/source-date-epoch/ */
export function fixedDate(epoch: string | undefined): string | undefined {
  if (!epoch?.trim()) return undefined;
  if (!/^\d+$/.test(epoch.trim()) || Number(epoch) > LATEST_EPOCH) {
    throw new InputError(`SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not "${epoch}".`);
  }
  return new Date(Number(epoch) * 1000).toISOString();
}

/** The commit of the repository that tracks the specification, which one that merely has it installed does not. */
export function commitOf(features: string): Pick<About, "commit" | "uncommitted"> {
  const commit = git(features, "ls-files") && git(features, "rev-parse", "HEAD");
  if (!commit) return { commit: null, uncommitted: false };
  const code = git(packageRoot, "ls-files", "src") ? ["src", "step-definitions", "assets"] : [];
  const folders = [resolve(features), ...code.map((name) => join(packageRoot, name))];
  return { commit, uncommitted: folders.some((folder) => git(folder, "status", "--porcelain", "--", ".")) };
}

function git(cwd: string, ...args: string[]): string {
  const { status, stdout } = spawnSync("git", ["--no-optional-locks", ...args], { cwd, encoding: "utf8" });
  return status === 0 ? stdout.trim() : "";
}
