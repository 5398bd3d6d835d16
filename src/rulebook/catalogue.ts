import { z } from "zod";
import { containsCitation, parseCitation } from "./citation";
import { type DataFile, citation, fields, format, optionalList, readDataFile, text } from "./data-file";

/** One paragraphs.yaml. */
export interface CatalogueRule {
  /** Such as "BYX 11.25". */
  citation: string;
  venue: string;
  title: string;
  file: string;
  /** Printed passages that require nothing by themselves, and are not counted. */
  context: ContextPassage[];
  paragraphs: CatalogueParagraph[];
}

export interface ContextPassage {
  citation: string;
  title: string;
  /** By amendment, one for each sentence. */
  fingerprints: Record<string, string[]>;
}

export interface CatalogueParagraph {
  citation: string;
  title: string;
  venue: string;
  /** The citation of its rule. */
  rule: string;
  file: string;
  line: number;
  sentences: CatalogueSentence[];
}

export interface CatalogueSentence {
  number: number;
  summary: string;
  addedBy?: string;
  deletedBy?: string;
  exempt?: string;
  through?: string[];
  /** By amendment, for each exhibit that prints the sentence. */
  fingerprints: Record<string, string>;
}

const fingerprint = text.regex(/^[0-9a-f]{16}$/, "must be a fingerprint: 16 hexadecimal digits");

const sentence = fields({
  number: z.int(),
  summary: text,
  addedBy: text.optional(),
  deletedBy: text.optional(),
  exempt: text.optional(),
  through: z.array(citation).min(1, "must list a citation").optional(),
  fingerprints: z.record(z.string(), fingerprint).default({}),
});

const catalogue = fields({
  format,
  rule: citation,
  title: text,
  context: optionalList(
    fields({ citation, title: text, fingerprints: z.record(z.string(), z.array(fingerprint)).default({}) }),
  ),
  paragraphs: optionalList(
    fields({ citation, title: text, sentences: z.array(sentence).min(1, "must list a sentence") }),
  ),
});

type Source = DataFile<z.output<typeof catalogue>>;

/** Reads the catalogues together, since an entry of one may cite a paragraph of another. */
export function readCatalogues(files: string[], amendments: string[]): CatalogueRule[] {
  const sources = files.map((file) => ({ file, source: readDataFile(file, catalogue) }));
  const seen = new Set<string>();
  const paragraphs = sources.flatMap(({ source }) => source.data.paragraphs.map((entry) => entry.citation));
  return sources.map(({ file, source }) => {
    checkCitations(source, seen);
    checkSentences(source, paragraphs, amendments);
    const { rule, title, context } = source.data;
    const venue = parseCitation(rule)?.venue ?? "";
    return {
      citation: rule,
      venue,
      title,
      file,
      context,
      paragraphs: source.data.paragraphs.map((entry, index) => {
        return { ...entry, venue, rule, file, line: source.lineOf(["paragraphs", index]) };
      }),
    };
  });
}

function checkCitations({ data, fail }: Source, seen: Set<string>): void {
  if (parseCitation(data.rule)?.labels.length) fail(["rule"], `"rule" must be a whole rule, such as BYX 11.25`);
  if (seen.has(`rule ${data.rule}`)) fail(["rule"], `${data.rule} already has a catalogue in another folder`);
  seen.add(`rule ${data.rule}`);
  for (const list of ["context", "paragraphs"] as const) {
    for (const [index, entry] of data[list].entries()) {
      if (!containsCitation(data.rule, entry.citation)) fail([list, index], `${entry.citation} is not in ${data.rule}`);
      if (seen.has(entry.citation.toLowerCase())) fail([list, index], `${entry.citation} is listed twice`);
      seen.add(entry.citation.toLowerCase());
    }
  }
}

function checkSentences({ data, fail }: Source, paragraphs: string[], amendments: string[]): void {
  const checkAmendment = (path: PropertyKey[], amendment: string | undefined): void => {
    if (amendment === undefined || amendments.includes(amendment)) return;
    fail(path, `unknown amendment "${amendment}"; amendments.yaml lists ${amendments.join(", ") || "none"}`);
  };
  for (const [index, { fingerprints }] of data.context.entries()) {
    for (const key of Object.keys(fingerprints)) checkAmendment(["context", index, "fingerprints", key], key);
  }
  for (const [index, paragraph] of data.paragraphs.entries()) {
    for (const [place, entry] of paragraph.sentences.entries()) {
      const path = ["paragraphs", index, "sentences", place];
      if (entry.number !== place + 1) {
        fail([...path, "number"], `sentences are numbered in order, so this one must be ${place + 1}`);
      }
      checkAmendment([...path, "addedBy"], entry.addedBy);
      checkAmendment([...path, "deletedBy"], entry.deletedBy);
      for (const key of Object.keys(entry.fingerprints)) checkAmendment([...path, "fingerprints", key], key);
      const unknown = entry.through?.find((cited) => !paragraphs.includes(cited));
      if (unknown) fail([...path, "through"], `"through" cites ${unknown}, which is not a paragraph of the catalogue`);
    }
  }
}
