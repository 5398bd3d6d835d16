/** PDF/A forbids a character that the font lacks, and a word wider than its column would run off the page. */
import { spellCodePoints } from "../code-points";

/**
 * Visible characters of assets/fonts/ClausebookFallback.ttf, which stands in where Liberation Serif has no glyph. A letter and
 * its accents must come from one font, so a character that only Liberation Serif has is left out.
 */
const IN_THE_FONTS = [
  "20-7e a0-ac ae-2e9 300-34e 1e00-1efb fb00-fb06", // Latin
  "370-377 37a-37f 384-38a 38c 38e-3a1 3a3-3ff 1f00-1f15 1f18-1f1d 1f20-1f45 1f48-1f4d 1f50-1f57 1f59 1f5b", // Greek
  "1f5d 1f5f-1f7d 1f80-1fb4 1fb6-1fc4 1fc6-1fd3 1fd6-1fdb 1fdd-1fef 1ff2-1ff4 1ff6-1ffe",
  "400-525 531-556 561-587 10d0-10fc", // Cyrillic, Armenian, Georgian
  "5b0-5c3 5d0-5ea 60c 61b 61f 621-63a 640-655 660-670 679-6bf 6cc 6f0-6f9", // Hebrew, Arabic
  "2000-200a 2010-2027 202f-205e 2070-2071 2074-208e 20a0-20b5 20b8-20ba 20bd", // Punctuation, figures, currencies
  "2100-2109 210b-2149 2150-2185 2190-22ff 2500-269c 2713-2718", // Symbols
].flatMap((line) => line.split(" "));

const CLASS = IN_THE_FONTS.map((range) => range.replace(/\w+/g, "\\u{$&}")).join("");
const UNPRINTABLE = new RegExp(`[^\\n${CLASS}]+`, "gu");

/** Longer than any word, time or citation of a real specification. A line can end at a hyphen or a slash. */
const LONG_WORD = /[^ \n/-]{28,}/gu;
/** Whoever copies one must get no hidden characters with it. */
const COMMIT = /^[\da-f]{40},?$/;
const ZERO_WIDTH_SPACE = "\u200b";

export function isPrintable(text: string): boolean {
  return text.search(UNPRINTABLE) === -1;
}

export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, spellCodePoints)
    .replace(LONG_WORD, (word) => (COMMIT.test(word) ? word : word.replace(/.{8}(?=.{4})/gu, `$&${ZERO_WIDTH_SPACE}`)));
}
