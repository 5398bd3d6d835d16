import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { Option } from "commander";
import { packageRoot } from "../io/package-root";
import { CATALOGUE_FILE, filesUnder } from "../rulebook/files";

export function featuresOption(): Option {
  return new Option("--features <dir>", "the specification (default: ./features if it is one, else the bundled one)");
}

/** Another project's ./features, which has no catalogue, is not taken for a specification. */
export function featuresFolder(given?: string): string {
  if (given !== undefined) return given;
  const here = statSync("features", { throwIfNoEntry: false })?.isDirectory() ? filesUnder("features") : [];
  return here.some((file) => basename(file) === CATALOGUE_FILE) ? "features" : join(packageRoot, "features");
}
