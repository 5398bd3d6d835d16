import type { Rulebook } from "../../rulebook";

/** A sentence of the catalogue, counted or only context. */
export interface Entry {
  number: number;
  addedBy?: string;
  deletedBy?: string;
  /** By amendment. */
  fingerprints: Map<string, string>;
}

export interface Listing {
  citation: string;
  venue: string;
  file: string;
  isContext: boolean;
  entries: Entry[];
}

export function listingsOf({ rules }: Rulebook): Map<string, Listing> {
  const listings = rules.flatMap(({ venue, file, paragraphs, context }): Listing[] => [
    ...paragraphs.map(({ citation, sentences }) => {
      const entries = sentences.map((entry) => ({
        ...entry,
        fingerprints: new Map(Object.entries(entry.fingerprints)),
      }));
      return { citation, venue, file, isContext: false, entries };
    }),
    ...context.map(({ citation, fingerprints }) => {
      const entries: Entry[] = [];
      for (const [amendment, list] of Object.entries(fingerprints)) {
        for (const [index, fingerprint] of list.entries()) {
          (entries[index] ??= { number: index + 1, fingerprints: new Map() }).fingerprints.set(amendment, fingerprint);
        }
      }
      return { citation, venue, file, isContext: true, entries };
    }),
  ]);
  return new Map(listings.map((listing) => [listing.citation, listing]));
}
