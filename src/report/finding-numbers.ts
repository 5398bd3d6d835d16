import type { Finding } from "../trace/model";
import { FINDING_KIND_HEADINGS } from "./wording";

export const FINDING_KINDS = Object.keys(FINDING_KIND_HEADINGS) as Finding["kind"][];

/** By id. The site, the PDF and the workbook number the findings kind by kind. */
export function findingNumbers(findings: Finding[]): Map<string, number> {
  const ordered = FINDING_KINDS.flatMap((kind) => findings.filter((finding) => finding.kind === kind));
  return new Map(ordered.map(({ id }, index) => [id, index + 1]));
}
