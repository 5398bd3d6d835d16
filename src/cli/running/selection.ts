/** Sorts the arguments of `run` into paragraphs of the specification and scenarios that stand alone. */
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../io/input-error";
import { parseCitation } from "../../rulebook/citation";
import { filesUnder, isFeatureFile } from "../../rulebook/files";
import type { Rulebook } from "../../rulebook/rulebook";
import { type Scope, scopeOf } from "../../rulebook/scope";
import { isParagraphTag, readClaims } from "../../trace/claims";
import { type FeatureFile, readFeatureFile } from "../../trace/feature-file";

export interface Selection {
  /** Absent when only scenarios that stand alone were asked for. */
  scope?: Scope;
  /** A user's own files, and single scenarios. They pass or fail, but cover nothing. */
  alone: FeatureFile[];
}

export function select(rulebook: Rulebook, targets: string[], amendment?: string): Selection {
  const citations: string[] = [];
  const ofFiles: string[] = [];
  const alone = new Map<string, FeatureFile>();
  for (const target of joinVenues(rulebook, targets)) {
    if (!isPath(rulebook, target)) {
      citations.push(target);
      continue;
    }
    const [, path = target, line] = /^(.+\.feature):(\d+)$/i.exec(target) ?? [];
    for (const file of featureFilesAt(path)) {
      const source = readFeatureFile(file, file.replaceAll("\\", "/"));
      const citation = line === undefined && paragraphOf(source, rulebook);
      if (citation) ofFiles.push(citation);
      else alone.set(resolve(file), withScenarios(source, alone.get(resolve(file)), line));
    }
  }

  const narrows = citations.length > 0 || amendment !== undefined;
  const cited = narrows || targets.length === 0 ? scopeOf(rulebook, { citations, amendment }) : undefined;
  const paragraphs = rulebook.paragraphs.filter(
    (paragraph) => cited?.paragraphs.includes(paragraph) || ofFiles.includes(paragraph.citation),
  );
  const partial = [...new Set([cited?.partial ?? [], ofFiles].flat())].join(", ") || null;
  return { scope: paragraphs.length > 0 ? { paragraphs, partial } : cited, alone: [...alone.values()] };
}

/** Without quotes, a shell splits BYX 11.25.e into two arguments. */
export function joinVenues({ rules }: Rulebook, targets: string[]): string[] {
  const joined: string[] = [];
  for (const target of targets) {
    const last = joined.at(-1)?.toUpperCase();
    const citation = parseCitation(target);
    if (citation && !citation.venue && rules.some(({ venue }) => venue === last))
      joined.push(`${joined.pop()} ${target}`);
    else joined.push(target);
  }
  return joined;
}

function isPath({ rules }: Rulebook, target: string): boolean {
  if (/\.feature(:\d+)?$|[\\/]/i.test(target)) return true;
  return existsSync(target) && !parseCitation(target) && !rules.some(({ venue }) => venue === target.toUpperCase());
}

function featureFilesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const files = filesUnder(path).filter(isFeatureFile);
  if (files.length === 0) throw new InputError("there is no feature file under this folder", { file: path });
  return files;
}

function paragraphOf(source: FeatureFile, rulebook: Rulebook): string | undefined {
  const belongs = rulebook.featureFiles.some((file) => resolve(file) === resolve(source.file));
  if (!belongs || !source.feature?.tags.some(isParagraphTag)) return undefined;
  return readClaims(source, source.feature, rulebook).citation;
}

function withScenarios(source: FeatureFile, earlier: FeatureFile | undefined, line?: string): FeatureFile {
  const { file } = source;
  const at = Number(line);
  const chosen = source.scenarios.filter((each) => line === undefined || each.line === at || each.outline?.line === at);
  if (chosen.length === 0) {
    throw line === undefined
      ? new InputError('there is no scenario in this file; one starts with "Scenario:"', { file })
      : new InputError("no scenario or row of examples starts on this line", { file, line: at });
  }
  const lines = [...chosen, ...(earlier?.scenarios ?? [])].map((each) => each.line);
  return { ...source, scenarios: source.scenarios.filter((each) => lines.includes(each.line)) };
}
