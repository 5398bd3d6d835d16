import { InputError } from "../io/input-error";
import type { CatalogueParagraph } from "./catalogue";
import { containsCitation, formatCitation, parseCitation } from "./citation";
import { didYouMean } from "./nearest";
import type { Rulebook } from "./rulebook";

/** The paragraphs that a run is about. */
export interface Scope {
  paragraphs: CatalogueParagraph[];
  /** In words; null for the whole specification. */
  partial: string | null;
  /** The one amendment that it is narrowed to. */
  amendment?: string;
}

export interface Narrowing {
  /** However they were typed. */
  citations?: string[];
  amendment?: string;
}

export function scopeOf(rulebook: Rulebook, { citations = [], amendment }: Narrowing = {}): Scope {
  const cited = citations.map((typed) => lookUp(rulebook, typed));
  const names = [...new Set(cited.map(({ name }) => name))].join(", ");
  const paragraphs = rulebook.paragraphs.filter(
    (paragraph) => cited.length === 0 || cited.some((entry) => entry.paragraphs.includes(paragraph)),
  );
  if (amendment === undefined) return { paragraphs, partial: names || null };

  const known = rulebook.amendments.map(({ name }) => name);
  const name = known.find((each) => each === amendment.trim().toLowerCase());
  if (!name) throw new InputError(`There is no amendment "${amendment}". There are: ${known.join(", ") || "none"}.`);
  const printed = paragraphs.filter((paragraph) => amendmentsOf(rulebook, paragraph).includes(name));
  if (printed.length === 0)
    throw new InputError(`The amendment ${name} prints nothing of ${names || "the catalogue"}.`);
  const { title } = rulebook.amendments[known.indexOf(name)]!;
  return { paragraphs: printed, partial: `${names && `${names} in `}the amendment “${title}”`, amendment: name };
}

/** Those whose exhibits print the paragraph, in order of filing. */
export function amendmentsOf({ amendments }: Rulebook, { sentences }: CatalogueParagraph): string[] {
  const named = sentences.flatMap((each) => [...Object.keys(each.fingerprints), each.addedBy, each.deletedBy]);
  return amendments.map(({ name }) => name).filter((name) => named.includes(name));
}

/** A venue, rule or paragraph, with every paragraph under it. */
function lookUp(
  { paragraphs: all, amendments }: Rulebook,
  typed: string,
): { name: string; paragraphs: CatalogueParagraph[] } {
  const venue = typed.trim().toUpperCase();
  const ofVenue = all.filter((paragraph) => paragraph.venue === venue);
  if (ofVenue.length > 0) return { name: venue, paragraphs: ofVenue };

  if (amendments.some(({ name }) => name === typed)) {
    throw new InputError(`${typed} is an amendment. Write --amendment ${typed}.`);
  }
  // The reports cite single sentences, and the least that can be run is a paragraph.
  const citation = parseCitation(typed.replace(/sentence \d+\.?$/i, ""));
  if (!citation) throw new InputError(`"${typed}" is not a citation. Write one as "BYX 11.25(e)", 11.25.e or 11.25.`);
  const paragraphs = all.filter((paragraph) => containsCitation(citation, paragraph.citation));
  const names = paragraphs.map((paragraph) => {
    const { labels = [] } = parseCitation(paragraph.citation) ?? {};
    return formatCitation({ ...citation, venue: paragraph.venue, labels: labels.slice(0, citation.labels.length) });
  });
  const [name, ...others] = new Set(names);
  const wanted = formatCitation(citation);
  if (name === undefined) {
    const elsewhere = { ...citation, venue: undefined };
    const near =
      all.find((paragraph) => containsCitation(elsewhere, paragraph.citation)) ??
      all.findLast((paragraph) => containsCitation(paragraph.citation, { venue: paragraph.venue, ...citation }));
    const choices = (near ? [near] : all).map((paragraph) => paragraph.citation);
    throw new InputError(`${wanted} is not in the catalogue${didYouMean(wanted, choices)}.`);
  }
  if (others.length > 0) {
    const choices = [name, ...others].map((choice) => `"${choice}"`).join(" or ");
    throw new InputError(`${wanted} fits more than one venue. Write ${choices}.`);
  }
  return { name, paragraphs };
}
