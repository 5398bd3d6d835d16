import { parse } from "node:path";
import type { Exhibit } from "../exhibit";
import type { Listing } from "./entries";

/**
 * The amendment whose recorded sentences are mostly this exhibit's, and the other way round. A new amendment that
 * reprints a paragraph of an old one shares too few. The file's name counts only where the content leaves it open.
 */
export function recognise(exhibit: Exhibit, listings: Listing[], amendments: string[]): string | undefined {
  const printed = exhibit.paragraphs.flatMap(({ address, sentences }) => {
    return sentences.map(({ fingerprint }) => address.venue + fingerprint);
  });
  const inExhibit = new Set(printed);
  const candidates = amendments.flatMap((name) => {
    const recorded = listings.flatMap(({ venue, entries }) => {
      return entries.flatMap(({ fingerprints }) => (fingerprints.has(name) ? venue + fingerprints.get(name) : []));
    });
    const shared = recorded.filter((fingerprint) => inExhibit.has(fingerprint)).length;
    const [ofRecord, ofExhibit] = [shared / recorded.length, shared / printed.length];
    const isCutShort = shared >= 3 && ofExhibit >= 0.8 && exhibit.unchanged.length === 0 && !isAbridged(exhibit);
    const isNamed = name === nameFromFile(exhibit.file);
    const fits = (ofRecord >= 0.5 && (ofExhibit >= 0.5 || isNamed)) || isCutShort;
    return fits ? [{ name, likeness: ofRecord * ofExhibit }] : [];
  });
  return candidates.sort((a, b) => b.likeness - a.likeness)[0]?.name;
}

function isAbridged({ paragraphs }: Exhibit): boolean {
  return paragraphs.some((paragraph) => paragraph.abridged);
}

/** "Odd Lots.pdf" holds the amendment "odd-lots". */
export function nameFromFile(file: string): string {
  const words = parse(file).name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return words.match(/[a-z0-9]+/g)?.join("-") ?? "unnamed";
}
