import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Document } from "yaml";
import { InputError } from "../../../io/input-error";
import { readTextFile } from "../../../io/text-file";
import { citationTag, formatCitation, isFullCitation } from "../../citation";
import { CATALOGUE_FILE, filesUnder } from "../../files";
import { type Rulebook, loadRulebook } from "../../rulebook";
import type { ComparedParagraph, Comparison } from "../checking/drift";
import type { PrintedParagraph, PrintedSentence } from "../exhibit";
import { pathTo } from "./accept";
import { Drafts, append, itemsOf, listAmendment } from "./drafts";

/** The catalogue holds no official text, so the summary is the user's to write. */
const NO_SUMMARY = "Not yet summarised.";

function holdsCatalogue(folder: string): boolean {
  return existsSync(folder) && filesUnder(folder).some((file) => file.endsWith(CATALOGUE_FILE));
}

/** Adds entries for what the catalogue lacks, and an empty feature for each new paragraph. Gives the files written. */
export function scaffold(comparison: Comparison, folder: string): string[] {
  const target = holdsCatalogue(folder) ? loadRulebook(folder) : undefined;
  const drafts = new Drafts(folder);
  const tags = new Set(target?.featureFiles.flatMap((file) => readTextFile(file).match(/@[^\s@]+/g) ?? []));
  const isInTarget = ({ listing }: ComparedParagraph): boolean =>
    !!listing && !listing.isContext && !!target?.dataFiles.some((file) => resolve(file) === resolve(listing.file));
  const wanted = comparison.paragraphs.filter((paragraph) => {
    return !paragraph.listing || (isInTarget(paragraph) && paragraph.pairs.some(({ state }) => state === "added"));
  });
  if (wanted.length > 0) listAmendment(drafts, comparison);

  for (const { citation, listing, printed, pairs } of wanted) {
    if (!printed) continue;
    if (!isFullCitation(citation)) {
      const cause = `${citation} cannot be catalogued: a catalogue's rules are numbered like BYX 11.25`;
      throw new InputError(cause, { file: comparison.exhibit.file });
    }
    const { file, document } = catalogueFor(printed, comparison, drafts, target);
    const entry = (sentence: PrintedSentence, number: number): object => {
      const isAdded = sentence.added || (listing && !comparison.onRecord && !sentence.deleted);
      const { amendment } = comparison;
      return {
        number,
        summary: NO_SUMMARY,
        ...(isAdded && { addedBy: amendment }),
        ...(sentence.deleted && { deletedBy: amendment }),
      };
    };
    if (listing) {
      // Features and the engine cite sentences by number, so a new one takes the next, wherever it is printed.
      const path = [...pathTo(document, "paragraphs", citation), "sentences"];
      for (const pair of pairs) {
        if (pair.state === "added" && pair.printed)
          append(document, path, entry(pair.printed, itemsOf(document, path).length + 1));
      }
    } else if (pathTo(document, "paragraphs", citation)[1] < 0 && pathTo(document, "context", citation)[1] < 0) {
      const heading = cleanTitle(printed.heading);
      const title = heading || "Not yet titled";
      append(document, ["paragraphs"], {
        citation,
        title,
        sentences: printed.sentences.map((one, index) => entry(one, index + 1)),
      });
      const feature = join(dirname(file), featureName(printed, heading));
      if (!tags.has(citationTag(citation))) drafts.create(feature, emptyFeature(printed, title));
    }
  }
  return drafts.save();
}

function catalogueFor(
  { address }: PrintedParagraph,
  { exhibit }: Comparison,
  drafts: Drafts,
  target?: Rulebook,
): { file: string; document: Document } {
  const rule = formatCitation({ ...address, labels: [] });
  const known = target?.rules.find(({ citation }) => citation === rule);
  const title = cleanTitle(exhibit.rules.find(({ citation }) => citation === rule)?.title);
  const name = [address.rule, slug(title)].filter(Boolean).join("-");
  const file = known?.file ?? join(drafts.folder, address.venue.toLowerCase(), name, CATALOGUE_FILE);
  const document = drafts.yaml(file);
  if (!document.has("rule")) document.set("rule", rule);
  if (!document.has("title")) document.set("title", title || "Not yet titled");
  return { file, document };
}

function featureName({ address }: PrintedParagraph, heading: string): string {
  const labels = address.labels.map((label) => label.replace(".", "interpretation-"));
  return `${[...(labels.length > 0 ? labels : ["preamble"]), slug(heading)].filter(Boolean).join("-")}.feature`;
}

function emptyFeature({ citation, sentences }: PrintedParagraph, title: string): string {
  const hints = sentences.map(
    (_, index) => `\n  # @sentence-${index + 1}\n  # Rule: One requirement of the sentence, in your own words\n`,
  );
  return `${citationTag(citation)}\nFeature: ${citation} ${title}\n${hints.join("")}`;
}

function cleanTitle(heading = ""): string {
  const kept = heading.replace(/\[[^[\]]*\]/g, "").trim() || heading;
  return kept.replace(/[[\]]/g, "").replace(/\s+/g, " ").trim().replace(/\.$/, "");
}

function slug(title: string): string {
  return (title.toLowerCase().match(/[a-z0-9]+/g) ?? []).slice(0, 5).join("-").slice(0, 60);
}
