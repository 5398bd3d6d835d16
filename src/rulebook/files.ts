import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "../io/file-error";

export const CATALOGUE_FILE = "paragraphs.yaml";

export function isFeatureFile(path: string): boolean {
  return /\.feature$/i.test(path);
}

/** The file itself, or those under the folder. */
export function filesAt(path: string): string[] {
  try {
    if (statSync(path).isFile()) return [path];
  } catch (error) {
    throw fileError(error, path);
  }
  return filesUnder(path);
}

/** In the same order on every machine. Hidden files, such as an editor's lock files, are passed over. */
export function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith(".") && entry.name !== "node_modules")
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name)));
  } catch (error) {
    throw fileError(error, folder);
  }
}
