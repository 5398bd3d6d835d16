import { fields, format, name, optionalList, readDataFile, refuseRepeats, text } from "./data-file";

export interface AmendmentRecord {
  name: string;
  title: string;
  venue: string;
  rules: string;
  filing: string;
  summary: string;
}

const amendment = fields({ name, title: text, venue: text, rules: text, filing: text, summary: text });

/** In order of filing. */
export function readAmendments(file: string): AmendmentRecord[] {
  const source = readDataFile(file, fields({ format, amendments: optionalList(amendment) }));
  const { amendments } = source.data;
  refuseRepeats(
    source,
    "amendments",
    amendments.map((entry) => entry.name),
  );
  return amendments;
}
