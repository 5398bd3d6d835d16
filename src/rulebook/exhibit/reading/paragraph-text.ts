import type { BracketedSource } from "./brackets";
import { type Passage, linesWithin, splitSentences, textOf } from "./passage";
import { isPlainTitle, isTitle, startsAsSentence } from "./titles";

const RESERVED = /^[[(]*Reserved[.)\]]*$/i;

export interface Parts {
  headings: Passage[];
  sentences: Passage[];
}

/** The "Reserved" that takes the place of deleted text is a heading, not a sentence. */
export function splitReserved(source: BracketedSource, passage: Passage): Parts {
  const sentences = splitSentences(source, passage);
  const last = sentences.at(-1);
  return { headings: last && RESERVED.test(textOf(source, last)) ? sentences.splice(-1) : [], sentences };
}

export function splitHeading(source: BracketedSource, passage: Passage, role: "listItem" | "parent" | "other"): Parts {
  const { headings: reserved, sentences } = splitReserved(source, passage);
  const [first] = sentences;
  if (!first) return { headings: reserved, sentences };

  const words = textOf(source, first);
  const isAlone = sentences.length === 1;
  const introduces = !isAlone || role === "parent";
  if ((isTitle(words) && (introduces || role !== "listItem")) || (introduces && isPlainTitle(words))) {
    return { headings: [first, ...reserved], sentences: sentences.slice(1) };
  }
  const [second] = linesWithin(source, first);
  const ownLine = second && { start: first.start, end: second.offset };
  if (
    ownLine &&
    second.afterShort &&
    isHeadingLine(textOf(source, ownLine), source.text.slice(second.offset, first.end), second.gap)
  ) {
    return { headings: [ownLine, ...reserved], sentences: [{ ...first, start: second.offset }, ...sentences.slice(1)] };
  }
  return { headings: reserved, sentences };
}

/** A heading with no full stop, on a line of its own. */
function isHeadingLine(line: string, rest: string, gap: boolean): boolean {
  if (!isTitle(line) || startsAsSentence(line) || /\s[a-z]+$/.test(line)) return false;
  return startsAsSentence(rest.replace(/^\[/, "")) || (gap && /^["“[]?[A-Z]/.test(rest));
}

/** A title on the last line of a passage, which heads the paragraph whose label comes next. */
export function trailingTitle(source: BracketedSource, passage: Passage, mayBeAll: boolean): Passage | undefined {
  const line = linesWithin(source, passage).at(-1);
  const title = line ? { ...passage, start: line.offset } : passage;
  const words = textOf(source, title);
  if (!isTitle(words) || /[.]\W*$/.test(words) || RESERVED.test(words)) return undefined;
  if (!line) return mayBeAll ? title : undefined;
  return (line.gap || line.afterShort) && endsSentence(source, passage.start, line.offset) ? title : undefined;
}

/** Where an unlabelled block starts after a finished sentence. */
export function laterBlock(source: BracketedSource, passage: Passage): number | undefined {
  const starts = new Set(
    splitHeading(source, passage, "other")
      .sentences.slice(1)
      .map(({ start }) => start),
  );
  return linesWithin(source, passage).find((line) => {
    return starts.has(line.offset) && (source.spaced && !line.startsPage ? line.gap : line.afterShort || line.gap);
  })?.offset;
}

function endsSentence(source: BracketedSource, start: number, end: number): boolean {
  return /\.["”\])]*$/.test(textOf(source, { start: Math.max(start, end - 10), end }));
}
