import { citation, fields, format, optionalList, readDataFile, refuseRepeats, text } from "./data-file";

export interface TermRecord {
  term: string;
  meaning: string;
  citation?: string;
}

const term = fields({ term: text, meaning: text, citation: citation.optional() });

export function readGlossary(file: string): TermRecord[] {
  const source = readDataFile(file, fields({ format, terms: optionalList(term) }));
  const { terms } = source.data;
  // Two venues may each define the same term.
  refuseRepeats(
    source,
    "terms",
    terms.map((entry) => entry.term + (entry.citation ? `, ${entry.citation}` : "")),
  );
  return terms;
}
