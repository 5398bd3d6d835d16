import { join } from "node:path";
import { type Document, isMap } from "yaml";
import { InputError } from "../../../io/input-error";
import { containsCitation } from "../../citation";
import type { ComparedParagraph, Comparison } from "../checking/drift";
import { OUTLINES_FILE, headingsOf } from "../checking/outlines";
import { Drafts, itemsOf, listAmendment, quoted } from "./drafts";

const OUTLINES_START = `# Written by "clausebook exhibit --accept": fingerprints of each exhibit's headings and "No change" ranges.
format: 1
`;

/**
 * Records the exhibit's fingerprints for the sentences that have catalogue entries, and gives the files written.
 * It adds and removes no entry, so a new or a lost sentence is still reported afterwards.
 */
export function accept(comparison: Comparison, folder: string): string[] {
  const { amendment, exhibit, paragraphs } = comparison;
  if (!paragraphs.some(({ listing }) => listing)) {
    const cause = "none of its paragraphs is in the catalogue, so there is nothing to accept; use --scaffold first";
    throw new InputError(cause, { file: exhibit.file });
  }
  const drafts = new Drafts(folder);
  listAmendment(drafts, comparison);
  const order: Record<string, number[]> = {};
  for (const paragraph of paragraphs) {
    if (!paragraph.listing) continue;
    const document = drafts.yaml(paragraph.listing.file);
    if (paragraph.listing.isContext) {
      recordContext(document, paragraph, amendment);
    } else {
      recordSentences(document, paragraph, amendment);
      const numbers = paragraph.pairs.flatMap(({ entry, printed }) => (entry && printed ? entry.number : []));
      if (numbers.some((number, index) => number < (numbers[index - 1] ?? 0))) order[paragraph.citation] = numbers;
    }
  }
  const headings = Object.fromEntries(
    [...headingsOf(exhibit)].map(([citation, { fingerprint }]) => [citation, quoted(fingerprint)]),
  );
  const outlines = drafts.yaml(join(folder, OUTLINES_FILE), OUTLINES_START);
  outlines.setIn(
    ["amendments", amendment],
    outlines.createNode({ headings, ...(Object.keys(order).length > 0 && { order }) }),
  );
  return drafts.save();
}

function recordSentences(document: Document, { citation, pairs }: ComparedParagraph, amendment: string): void {
  const paragraph = pathTo(document, "paragraphs", citation);
  for (const { entry, printed } of pairs) {
    if (!entry) continue;
    const path = [...paragraph, "sentences", entry.number - 1];
    if (printed?.deleted && !entry.deletedBy) document.setIn([...path, "deletedBy"], amendment);
    if (printed) setFingerprints(document, path, amendment, quoted(printed.fingerprint));
    else if (entry.fingerprints.size > 1) document.deleteIn([...path, "fingerprints", amendment]);
  }
}

function recordContext(document: Document, { citation, printed }: ComparedParagraph, amendment: string): void {
  const path = pathTo(document, "context", citation);
  const list = printed?.sentences.map(({ fingerprint }) => quoted(fingerprint));
  if (list) setFingerprints(document, path, amendment, document.createNode(list));
  else document.deleteIn([...path, "fingerprints", amendment]);
}

function setFingerprints(document: Document, entry: (string | number)[], amendment: string, value: unknown): void {
  const path = [...entry, "fingerprints"];
  if (!isMap(document.getIn(path))) document.setIn(path, document.createNode({}));
  document.setIn([...path, amendment], value);
}

/** However the citation is spelt there. */
export function pathTo(document: Document, list: "paragraphs" | "context", citation: string): [string, number] {
  const isIt = (entry: { citation: string }): boolean =>
    containsCitation(entry.citation, citation) && containsCitation(citation, entry.citation);
  return [list, itemsOf<{ citation: string }>(document, [list]).findIndex(isIt)];
}
