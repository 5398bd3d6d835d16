import { InputError } from "../../io/input-error";

const MEGABYTE = 1024 * 1024;

/** A long Exhibit 5 has some 100 pages, 300,000 characters and 1,500 paragraphs. */
export const LIMITS = {
  fileBytes: 20 * MEGABYTE,
  unpackedBytes: 50 * MEGABYTE,
  pages: 1000,
  characters: 3_000_000,
  lines: 200_000,
  paragraphs: 20_000,
  depth: 12,
};

const WORDS: Record<keyof typeof LIMITS, (limit: number) => string> = {
  fileBytes: (limit) => `the file is larger than the limit of ${limit / MEGABYTE} MB`,
  unpackedBytes: (limit) => `unpacked, the file is larger than the limit of ${limit / MEGABYTE} MB`,
  pages: (limit) => `the PDF has more pages than the limit of ${limit}`,
  characters: (limit) => `the text is longer than the limit of ${limit.toLocaleString("en-US")} characters`,
  lines: (limit) => `the text is longer than the limit of ${limit.toLocaleString("en-US")} lines`,
  paragraphs: (limit) => `the exhibit has more paragraphs than the limit of ${limit.toLocaleString("en-US")}`,
  depth: (limit) => `paragraphs are nested deeper than the limit of ${limit} levels`,
};

export function refuseBeyond(limit: keyof typeof LIMITS, amount: number, file: string): void {
  if (amount > LIMITS[limit]) throw new InputError(WORDS[limit](LIMITS[limit]), { file });
}
