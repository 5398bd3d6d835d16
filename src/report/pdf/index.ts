/** traceability.pdf. These files choose what each part says, and the templates in assets/pdf lay it out. */
import type { Traceability } from "../../trace/model";
import { amendmentsPart } from "./amendments";
import { cover } from "./cover";
import { examplesPart } from "./examples";
import { exemptionsPart } from "./exemptions";
import { findingsPart } from "./findings";
import { matrixPart } from "./matrix";
import { References } from "./references";
import { summaryPart } from "./summary";
import { typeset } from "./typeset";

export async function renderPdf(model: Traceability, signal?: AbortSignal): Promise<Uint8Array> {
  const references = new References(model);
  const parts = {
    cover: cover(model, references),
    summary: summaryPart(model, references),
    matrix: matrixPart(model, references),
    exemptions: exemptionsPart(model, references),
    findings: findingsPart(model, references),
    amendments: amendmentsPart(model, references),
    examples: examplesPart(model, references),
  };
  const words = model.about.partial === null ? undefined : JSON.stringify(parts).toLowerCase();
  const glossary = model.glossary
    .filter(({ term }) => words === undefined || namesOf(term).some((name) => words.includes(name)))
    .map(({ term, meaning, citation }) => [
      term,
      citation ? [meaning, " (", references.paragraph(citation), ")"] : meaning,
    ]);
  return typeset({ ...parts, glossary }, new Date(model.about.date), signal);
}

/** "Match Trade Prevention (MTP)" goes by either name. */
function namesOf(term: string): string[] {
  return term
    .toLowerCase()
    .split(/ \(|\)/)
    .filter(Boolean);
}
