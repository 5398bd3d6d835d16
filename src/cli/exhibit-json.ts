import { formatCitation } from "../rulebook/citation";
import { matchesCatalogue } from "../rulebook/exhibit/checking/drift";
import { positionOf } from "../rulebook/exhibit/exhibit";
import type { ExhibitResult } from "./exhibit-run";

/** A public format: see docs/new-amendment.md. */
export function exhibitsAsJson(results: ExhibitResult[]): string {
  return `${JSON.stringify({ format: 1, paragraphs: results.flatMap(paragraphsOf), exhibits: results.map(summaryOf) }, null, 2)}\n`;
}

function paragraphsOf({ comparison }: ExhibitResult): object[] {
  return comparison.paragraphs.flatMap(({ citation, printed, pairs }) => {
    if (!printed) return [];
    const sentences = pairs.flatMap(({ state, entry, printed: sentence }) => {
      return sentence ? { ...sentence, number: entry?.number, state } : [];
    });
    return { citation, heading: printed.heading, file: comparison.exhibit.file, ...positionOf(printed), sentences };
  });
}

function summaryOf({ comparison, differences, warnings, notShown, written }: ExhibitResult): object {
  const { file, format, venue, rules, paragraphs, unchanged, unplaced, passedOver } = comparison.exhibit;
  return {
    file,
    format,
    venue,
    rules,
    amendment: comparison.amendment,
    onRecord: comparison.onRecord,
    matches: matchesCatalogue(comparison),
    differences,
    warnings,
    notShown,
    headings: paragraphs
      .filter(({ sentences }) => sentences.length === 0)
      .map(({ citation, heading }) => ({ citation, heading })),
    unchanged: unchanged.map((range) => ({
      from: formatCitation(range.from),
      to: formatCitation(range.to),
      ...positionOf(range),
    })),
    unplaced,
    passedOver,
    written,
  };
}
