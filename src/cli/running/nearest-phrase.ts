import { join } from "node:path";
import { distance } from "fastest-levenshtein";
import { InputError } from "../../io/input-error";
import { packageRoot } from "../../io/package-root";
import { filesUnder, isFeatureFile } from "../../rulebook/files";
import { readFeatureFile } from "../../trace/feature-file";

let examples: string[] | undefined;

/** A step of the bundled scenarios makes a better hint than the pattern that it matches. */
export function nearestPhrase(text: string, notUnderstood: Set<string>): string | undefined {
  examples ??= [...new Set(filesUnder(join(packageRoot, "features")).filter(isFeatureFile).flatMap(stepsIn))];
  const typed = text.slice(0, 300);
  const ranked = examples
    .filter((example) => !notUnderstood.has(example))
    .map((example) => ({ example, words: distance(shape(typed), shape(example)), all: distance(typed, example) }));
  const [nearest] = ranked.sort((a, b) => a.words - b.words || a.all - b.all);
  return nearest && nearest.words <= shape(typed).length / 2 ? nearest.example : undefined;
}

/** The words decide which phrase was meant, not the figures. */
function shape(text: string): string {
  return text.toLowerCase().replace(/\d[\d.,:]*/g, "0");
}

function stepsIn(file: string): string[] {
  try {
    return readFeatureFile(file, file).scenarios.flatMap(({ steps }) => steps.map(({ text }) => text));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
