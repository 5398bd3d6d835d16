import { InputError } from "../../../io/input-error";
import type { Rulebook } from "../../rulebook";
import { type Exhibit, type Position, type PrintedParagraph, positionOf } from "../exhibit";
import { type Pair, align } from "./align";
import { type Listing, listingsOf } from "./entries";
import { type Outline, headingsOf, readOutlines } from "./outlines";
import { nameFromFile, recognise } from "./recognise";

export interface Difference extends Position {
  kind:
    | "changedSentence"
    | "addedSentence"
    | "missingSentence"
    | "unrecordedSentence"
    | "newParagraph"
    | "missingParagraph"
    | "changedHeading"
    | "unplacedText";
  citation: string;
  /** Its number in the catalogue. */
  sentence?: number;
  /** As printed. */
  text?: string;
}

export interface ComparedParagraph {
  citation: string;
  printed?: PrintedParagraph;
  listing?: Listing;
  pairs: Pair[];
}

export interface Comparison {
  exhibit: Exhibit;
  /** For an exhibit that is not on record, the name that it would be recorded under. */
  amendment: string;
  /** The catalogue holds fingerprints of this amendment's exhibit. */
  onRecord: boolean;
  /** The exhibit is new, but its file is named after an amendment that is on record. */
  nameTaken: boolean;
  paragraphs: ComparedParagraph[];
  differences: Difference[];
}

/** No amendment can have this name, so a new exhibit is never compared as if it were the one it is named after. */
const UNNAMED = "?";

/** `named` says which amendment the exhibit is of, in place of recognising it. */
export function compare(exhibit: Exhibit, rulebook: Rulebook, named?: string): Comparison {
  if (named !== undefined && !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(named)) {
    throw new InputError("--amendment must be lower-case words joined by hyphens, such as odd-lot-auctions");
  }
  const listings = listingsOf(rulebook);
  const outlines = readOutlines(rulebook.folder);
  const names = rulebook.amendments.map(({ name }) => name);
  const prints = (name: string, { entries }: Listing): boolean => entries.some((entry) => entry.fingerprints.has(name));
  const isOnRecord = (name: string): boolean => [...listings.values()].some((listing) => prints(name, listing));

  const recognised = named ?? recognise(exhibit, [...listings.values()], names);
  const amendment = recognised ?? nameFromFile(exhibit.file);
  const nameTaken = recognised === undefined && isOnRecord(amendment);
  const own = nameTaken ? UNNAMED : amendment;
  const history = { amendment: own, filed: names.includes(own) ? names : [...names, own], outlines };

  const printed = exhibit.paragraphs.filter(({ sentences }) => sentences.length > 0);
  const citations = new Set(printed.map(({ citation }) => citation));
  const paragraphs = printed.map((paragraph): ComparedParagraph => {
    const { citation, sentences } = paragraph;
    const listing = listings.get(citation);
    const pairs = listing
      ? align(listing, sentences, history)
      : sentences.map((one): Pair => ({ state: "added", printed: one }));
    return { citation, printed: paragraph, listing, pairs };
  });
  for (const listing of listings.values()) {
    if (citations.has(listing.citation) || !prints(own, listing)) continue;
    paragraphs.push({ citation: listing.citation, listing, pairs: align(listing, [], history) });
  }

  const onRecord = isOnRecord(own);
  const differences = [
    ...paragraphs.flatMap((paragraph) => differencesIn(paragraph, onRecord)),
    ...headingDifferences(exhibit, outlines.get(own), paragraphs),
  ];
  return { exhibit, amendment, onRecord, nameTaken, paragraphs, differences };
}

export function matchesCatalogue({ onRecord, differences }: Comparison): boolean {
  return onRecord && differences.length === 0;
}

function differencesIn({ citation, printed, listing, pairs }: ComparedParagraph, onRecord: boolean): Difference[] {
  if (!printed) return [{ kind: "missingParagraph", citation }];
  const text = printed.sentences.map((sentence) => sentence.text).join(" ");
  if (!listing) return [{ kind: "newParagraph", citation, text, ...positionOf(printed) }];
  return pairs.flatMap(({ state, entry, printed: sentence }): Difference[] => {
    if (state === "same" || (state === "reprinted" && !onRecord)) return [];
    const kind = state === "reprinted" ? "unrecordedSentence" : (`${state}Sentence` as const);
    const words = sentence && { text: sentence.text };
    return [{ kind, citation, ...(entry && { sentence: entry.number }), ...words, ...positionOf(sentence ?? printed) }];
  });
}

function headingDifferences(
  exhibit: Exhibit,
  outline: Outline | undefined,
  paragraphs: ComparedParagraph[],
): Difference[] {
  const recorded = new Map(Object.entries(outline?.headings ?? {}));
  const headings = headingsOf(exhibit);
  const isChanged = (citation: string): boolean => recorded.get(citation) !== headings.get(citation)?.fingerprint;
  const strays = exhibit.unplaced.filter(({ after }) => isChanged(after));
  const told = new Set([
    ...strays.map(({ after }) => after),
    ...paragraphs.filter(({ printed, listing }) => !printed || !listing).map(({ citation }) => citation),
  ]);
  const citations = outline ? [...new Set([...headings.keys(), ...recorded.keys()])] : [];
  return [
    ...citations
      .filter((citation) => isChanged(citation) && !told.has(citation))
      .map((citation): Difference => {
        const heading = headings.get(citation);
        return { kind: "changedHeading", citation, ...(heading && { text: heading.text, ...positionOf(heading) }) };
      }),
    ...strays.map((stray): Difference => ({
      kind: "unplacedText",
      citation: stray.after,
      text: stray.text,
      ...positionOf(stray),
    })),
  ];
}

/** Such as "BYX 11.25(e), sentence 2, has changed". */
export function describeDifference({ kind, citation, sentence, text }: Difference): string {
  const subject = `${citation}, sentence ${sentence},`;
  const words: Record<Difference["kind"], string> = {
    changedSentence: `${subject} has changed`,
    addedSentence: `${citation} has a sentence that is not in the catalogue`,
    missingSentence: `${subject} is in the catalogue but not in the exhibit`,
    unrecordedSentence: `${subject} has no fingerprint yet for this amendment`,
    newParagraph: `${citation} is not in the catalogue`,
    missingParagraph: `${citation} is in the catalogue but not in the exhibit`,
    changedHeading: `${citation}: its heading, label or "No change" ${text ? "has changed" : "is missing"}`,
    unplacedText: `text after ${citation} belongs to no paragraph`,
  };
  return words[kind];
}
