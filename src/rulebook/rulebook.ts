import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../io/input-error";
import { type AmendmentRecord, readAmendments } from "./amendments";
import { type CatalogueParagraph, type CatalogueRule, readCatalogues } from "./catalogue";
import { compareCitations } from "./citation";
import { CATALOGUE_FILE, filesUnder, isFeatureFile } from "./files";
import { type FindingRecord, readFindings } from "./findings";
import { type TermRecord, readGlossary } from "./glossary";

/** Everything that a features folder says, but for the scenarios themselves. */
export interface Rulebook {
  folder: string;
  /** In order of filing. */
  amendments: AmendmentRecord[];
  /** These and `paragraphs` are in the rulebook's order. */
  rules: CatalogueRule[];
  paragraphs: CatalogueParagraph[];
  findings: FindingRecord[];
  glossary: TermRecord[];
  /** Paths that start with `folder`. */
  dataFiles: string[];
  featureFiles: string[];
}

export function loadRulebook(folder: string): Rulebook {
  const files = filesUnder(folder);
  const dataFiles = files.filter((file) => basename(file) === CATALOGUE_FILE);
  if (dataFiles.length === 0) throw new InputError(`there is no ${CATALOGUE_FILE} under this folder`, { file: folder });
  const catalogues = [...dataFiles];
  const optional = <Entry>(name: string, read: (file: string) => Entry[]): Entry[] => {
    const file = join(folder, name);
    if (!existsSync(file)) return [];
    dataFiles.push(file);
    return read(file);
  };

  // Only the exhibit reader opens this one, but it is an input all the same.
  optional("outlines.yaml", () => []);
  const amendments = optional("amendments.yaml", readAmendments);
  const rules = readCatalogues(
    catalogues,
    amendments.map((amendment) => amendment.name),
  ).sort(byCitation);
  return {
    folder,
    amendments,
    rules,
    paragraphs: rules.flatMap((rule) => rule.paragraphs).sort(byCitation),
    findings: optional("findings.yaml", readFindings),
    glossary: optional("glossary.yaml", readGlossary),
    dataFiles,
    featureFiles: files.filter(isFeatureFile),
  };
}

function byCitation(a: { citation: string }, b: { citation: string }): number {
  return compareCitations(a.citation, b.citation);
}
