import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function nearestPackage(folder: string): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("Clausebook's package.json is missing.");
  return nearestPackage(dirname(folder));
}

/** The folder that holds features/ and assets/, whether this code runs from src/ or from dist/src/. */
export const packageRoot: string = nearestPackage(__dirname);

export const packageVersion: string = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;
