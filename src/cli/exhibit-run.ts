import { InputError } from "../io/input-error";
import { listed } from "../report/wording";
import { type Drafting, checkDrafting } from "../rulebook/exhibit/checking/drafting";
import { type Comparison, type Difference, compare, matchesCatalogue } from "../rulebook/exhibit/checking/drift";
import { figuresMissingFrom } from "../rulebook/exhibit/checking/figures";
import { type Exhibit, type Position, positionOf } from "../rulebook/exhibit/exhibit";
import { readExhibit } from "../rulebook/exhibit/read-exhibit";
import { accept } from "../rulebook/exhibit/recording/accept";
import { scaffold } from "../rulebook/exhibit/recording/scaffold";
import { type Rulebook, loadRulebook } from "../rulebook/rulebook";
import { readFeatures } from "../trace/specification";
import { foldersFor } from "./exhibit-folders";
import { exhibitsAsJson } from "./exhibit-json";
import { exhibitAsText } from "./exhibit-text";

export interface ExhibitOptions {
  json?: boolean;
  accept?: boolean;
  scaffold?: string;
  amendment?: string;
  features?: string;
}

export interface ScenarioToReview {
  name: string;
  file: string;
  line: number;
}

export interface ExhibitResult extends Drafting {
  /** As things stand after any --scaffold and --accept. */
  comparison: Comparison;
  differences: (Difference & { scenarios: ScenarioToReview[] })[];
  written: string[];
  /** The changed sentences that --accept has just recorded. */
  accepted: (Difference & { scenarios: ScenarioToReview[] })[];
  /** Where --scaffold wrote, if not in the specification that the exhibit was checked against. */
  apart?: string;
}

export async function runExhibit(files: string[], options: ExhibitOptions): Promise<void> {
  const results = await checkExhibits(files, options);
  process.stdout.write(options.json ? exhibitsAsJson(results) : results.map(exhibitAsText).join("\n"));
  process.exitCode = results.every(({ comparison }) => matchesCatalogue(comparison)) ? 0 : 1;
}

/** Every file is read before anything is written. */
export async function checkExhibits(files: string[], options: ExhibitOptions): Promise<ExhibitResult[]> {
  if (options.amendment !== undefined && files.length > 1)
    throw new InputError("--amendment takes one exhibit at a time");
  const exhibits: Exhibit[] = [];
  for (const file of files) exhibits.push(await readExhibit(file));
  const { folder, target } = foldersFor(options);
  let rulebook = loadRulebook(folder);
  if (options.accept) refuseRivals(exhibits.map((exhibit) => compare(exhibit, rulebook, options.amendment)));

  return exhibits.map((exhibit) => {
    let comparison = compare(exhibit, rulebook, options.amendment);
    const written: string[] = [];
    const note = (paths: string[]): void => {
      written.push(...paths);
      rulebook = loadRulebook(folder);
      comparison = compare(exhibit, rulebook, comparison.nameTaken ? undefined : comparison.amendment);
    };
    if (target !== undefined) note(scaffold(comparison, target));
    const changed = options.accept ? comparison.differences.filter(({ kind }) => kind === "changedSentence") : [];
    if (options.accept) note(accept(comparison, folder));
    const { warnings, notShown } = checkDrafting(exhibit);
    const differences = withScenarios(comparison.differences, rulebook);
    return {
      comparison,
      differences,
      warnings: [...exhibit.warnings, ...warnings, ...unrevised(changed, rulebook)].sort(
        (a, b) => placeOf(a) - placeOf(b),
      ),
      notShown,
      written: [...new Set(written)],
      accepted: withScenarios(changed, rulebook),
      ...(target !== undefined && target !== folder && { apart: target }),
    };
  });
}

function unrevised(changed: Difference[], rulebook: Rulebook): Drafting["warnings"] {
  return changed.flatMap((difference) => {
    const { citation, sentence, text = "" } = difference;
    const features = readFeatures(rulebook, [citation]).map(({ source }) => source.text);
    const missing = features.length > 0 ? figuresMissingFrom(features.join("\n"), text) : [];
    const message = `${citation}, sentence ${sentence}, now says ${listed(missing)}, which none of its scenarios mentions`;
    return missing.length > 0 ? { ...positionOf(difference), kind: "unrevised", message } : [];
  });
}

function placeOf({ line, page, block }: Position): number {
  return line ?? page ?? block ?? 0;
}

/** The later of two drafts would silently replace the earlier. */
function refuseRivals(comparisons: Comparison[]): void {
  for (const { amendment, exhibit } of comparisons) {
    const first = comparisons.find((other) => other.amendment === amendment)?.exhibit;
    if (first && first !== exhibit) {
      throw new InputError(`${first.file} and ${exhibit.file} are both of ${amendment}; accept only one`);
    }
  }
}

function withScenarios(differences: Difference[], rulebook: Rulebook): ExhibitResult["differences"] {
  const catalogued = new Set(rulebook.paragraphs.map(({ citation }) => citation));
  const citations = differences.map(({ citation }) => citation).filter((citation) => catalogued.has(citation));
  const features = citations.length > 0 ? readFeatures(rulebook, citations) : [];
  return differences.map((difference) => {
    const scenarios = features
      .filter(({ citation }) => citation === difference.citation && difference.kind !== "unplacedText")
      .flatMap(({ source, requirements }) => {
        return requirements
          .filter(({ sentence }) => difference.sentence === undefined || sentence === difference.sentence)
          .flatMap((requirement) => requirement.scenarios)
          .map((scenario) => ({
            file: source.file,
            name: (scenario.outline ?? scenario).name,
            line: (scenario.outline ?? scenario).line,
          }));
      });
    return {
      ...difference,
      scenarios: [...new Map(scenarios.map((one) => [`${one.file}:${one.line}`, one])).values()],
    };
  });
}
