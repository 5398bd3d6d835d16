import { existsSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { InputError } from "../io/input-error";
import { filesUnder } from "../rulebook/files";

/** In a checkout `npx clausebook` runs dist/, which would verify an engine that has been edited since. */
export function refuseStaleBuild(root: string, runningFile: string): void {
  if (!runningFile.endsWith(".js")) return;
  const built = statSync(runningFile).mtimeMs;
  const sources = ["src", "step-definitions"].map((name) => join(root, name)).filter((folder) => existsSync(folder));
  const edited = sources.flatMap(filesUnder).find((file) => statSync(file).mtimeMs > built);
  if (edited) {
    throw new InputError(
      `${relative(root, edited)} has changed since dist/ was built. ` +
        `Run "npm run build", or write "npm run -s clausebook --", which needs no build.`,
    );
  }
}
