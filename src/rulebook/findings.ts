import { z } from "zod";
import { citation, fields, format, name, optionalList, readDataFile, refuseRepeats, text } from "./data-file";

export const FINDING_KINDS = ["defect", "reading", "assumption", "difference"] as const;

export interface FindingRecord {
  id: string;
  kind: (typeof FINDING_KINDS)[number];
  title: string;
  /** Citations, which may be of text that the catalogue does not list. */
  where: string[];
  decision: string;
  alternative: string;
  basis?: string;
}

const finding = fields({
  id: name,
  kind: z.enum(FINDING_KINDS),
  title: text,
  where: z.array(citation).min(1, "must list a citation"),
  decision: text,
  alternative: text,
  basis: text.optional(),
});

export function readFindings(file: string): FindingRecord[] {
  const source = readDataFile(file, fields({ format, findings: optionalList(finding) }));
  const { findings } = source.data;
  refuseRepeats(
    source,
    "findings",
    findings.map((entry) => entry.id),
  );
  return findings;
}
