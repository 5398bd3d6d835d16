import { existsSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { OUTLINES_FILE } from "../rulebook/exhibit/checking/outlines";
import type { ExhibitOptions } from "./exhibit-run";
import { featuresFolder } from "./features-folder";

/** The specification to check against, and the one that --scaffold adds to. */
export function foldersFor({ features, scaffold }: ExhibitOptions): { folder: string; target?: string } {
  if (scaffold === undefined) return { folder: featuresFolder(features) };
  // A folder that holds only scaffolding has nothing on record to check against.
  const hasRecords = existsSync(join(scaffold, OUTLINES_FILE));
  const folder = featuresFolder(features ?? (hasRecords ? scaffold : undefined));
  // A rule has one catalogue, so a folder inside the specification cannot be given a second.
  const path = relative(folder, scaffold);
  const isInside = path.split(sep)[0] !== ".." && !isAbsolute(path);
  return { folder, target: isInside ? folder : scaffold };
}
