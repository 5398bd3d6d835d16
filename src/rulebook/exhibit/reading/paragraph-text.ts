import type { BracketedSource } from "./brackets";
import { type Passage, linesWithin, splitSentences, textOf } from "./passage";
import { isPhrase, isPlainTitle, isTitle, startsAsSentence } from "./titles";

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
  const [first, second] = sentences;
  if (!first) return { headings: reserved, sentences };

  const words = textOf(source, first);
  const isAlone = sentences.length === 1;
  const introduces = !isAlone || role === "parent";
  const isHeading = (text: string): boolean => isTitle(text) || isPlainTitle(text);
  const isBare = (text: string): boolean => isTitle(text.replace(/:$/, "")) || (!/[.\]]$/.test(text) && isPhrase(text));
  if (introduces ? isHeading(words) || (isAlone && isBare(words)) : isTitle(words) && role !== "listItem") {
    // "[Old Heading.] New Heading."
    const replaced = /^\[[^\]]*\]$/.test(words) && second && isTitle(textOf(source, second));
    const count = replaced && (sentences.length > 2 || role === "parent") ? 2 : 1;
    return { headings: [...sentences.slice(0, count), ...reserved], sentences: sentences.slice(count) };
  }
  const parted = splitHeadingLine(source, first);
  return { headings: [...parted.headings, ...reserved], sentences: [...parted.sentences, ...sentences.slice(1)] };
}

/** Text directly under a rule, such as definitions that have a heading each and no label. */
export function splitUnlabelled(source: BracketedSource, passage: Passage): Parts {
  const parts = splitSentences(source, passage).map((sentence) => splitHeadingLine(source, sentence));
  return { headings: parts.flatMap((part) => part.headings), sentences: parts.flatMap((part) => part.sentences) };
}

function splitHeadingLine(source: BracketedSource, sentence: Passage): Parts {
  const [next] = linesWithin(source, sentence);
  if (next?.afterShort) {
    const [line, rest] = [
      { ...sentence, end: next.offset },
      { ...sentence, start: next.offset },
    ];
    if (isHeadingLine(textOf(source, line), textOf(source, rest), next.gap))
      return { headings: [line], sentences: [rest] };
  }
  return { headings: [], sentences: [sentence] };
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
