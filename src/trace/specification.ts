import { basename, relative, resolve, sep } from "node:path";
import { readTextFile } from "../io/text-file";
import { citationTag } from "../rulebook/citation";
import { type Rulebook, loadRulebook } from "../rulebook/rulebook";
import { type ParagraphFeature, readClaims } from "./claims";
import { readFeatureFile } from "./feature-file";

/** A features folder as it is written, before anything is run. */
export interface Specification {
  rulebook: Rulebook;
  features: ParagraphFeature[];
}

export function loadSpecification(folder: string): Specification {
  const rulebook = loadRulebook(folder);
  return { rulebook, features: readFeatures(rulebook) };
}

/** With `citations`, files that do not name one of them are not parsed, so work on one paragraph waits for no other. */
export function readFeatures(rulebook: Rulebook, citations?: string[]): ParagraphFeature[] {
  const wanted = citations && new Set(citations.map(citationTag));
  return rulebook.featureFiles.flatMap((file) => {
    const text = readTextFile(file);
    if (wanted && !text.match(/@[^\s@]+/g)?.some((tag) => wanted.has(tag))) return [];
    const source = readFeatureFile(file, uriOf(rulebook, file), text);
    const claims = source.feature && readClaims(source, source.feature, rulebook);
    return claims && (citations?.includes(claims.citation) ?? true) ? [claims] : [];
  });
}

/** A file's name from the features folder down, the same on every machine. */
export function uriOf({ folder }: Rulebook, file: string): string {
  return [basename(resolve(folder)), ...relative(folder, file).split(sep)].join("/");
}
