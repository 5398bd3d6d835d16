import type { PrintedSentence, Span } from "../exhibit";
import { fingerprintOf } from "../fingerprint";
import { type BracketedSource, isDeletedAt } from "./brackets";
import { sentenceEnds } from "./sentence-ends";
import { type LineStart, lineIndexAt, positionAt, unwrapped } from "./source";

/** Offsets into the source. */
export interface Passage {
  start: number;
  end: number;
}

const WORD = /[\p{L}\d]/u;

export function textOf({ text }: BracketedSource, { start, end }: Passage): string {
  return text.slice(start, end).trim();
}

/** The lines that start inside a passage, after its first. */
export function linesWithin(source: BracketedSource, passage: Passage): LineStart[] {
  const { start, end } = trimmed(source, passage);
  return source.lines.slice(lineIndexAt(source, start) + 1, lineIndexAt(source, end - 1) + 1);
}

/** Nothing is lost: stray marks stay with the sentence beside them. */
export function splitSentences(source: BracketedSource, passage: Passage): Passage[] {
  const { start, end } = trimmed(source, passage);
  const text = source.text.slice(start, end);
  const sentences: Passage[] = [];
  let from = 0;
  for (const { offset, beforeSentence } of sentenceEnds(text)) {
    if (!beforeSentence || !WORD.test(text.slice(from, offset))) continue;
    sentences.push({ start: start + from, end: start + offset });
    from = offset;
  }
  return [...sentences, { start: start + from, end }]
    .map((part) => trimmed(source, part))
    .filter((part) => part.end > part.start);
}

/** With the brackets of any deletion that starts before it or ends after it. */
export function printedText(source: BracketedSource, passage: Passage): string {
  const { start, end } = trimmed(source, passage);
  const [opening, closing] = [isDeletedAt(source, start) ? "[" : "", isDeletedAt(source, end) ? "]" : ""];
  return end > start ? opening + unwrapped(source.text.slice(start, end)) + closing : "";
}

export function sentenceAt(source: BracketedSource, passage: Passage): PrintedSentence {
  const text = printedText(source, passage);
  const spans = spansOf(source, passage);
  const worded = spans.filter((span) => WORD.test(span.text));
  const isAll = (mark: Span["mark"]): boolean => worded.length > 0 && worded.every((span) => span.mark === mark);
  const position = positionAt(source, passage.start);
  return {
    text,
    spans,
    deleted: isAll("deleted"),
    added: isAll("added"),
    fingerprint: fingerprintOf(text, spans),
    ...position,
  };
}

function spansOf(source: BracketedSource, { start, end }: Passage): Span[] {
  const spans: Span[] = [];
  for (let at = start; at < end; at++) {
    if (source.paired.has(at)) continue;
    const mark = isDeletedAt(source, at) ? "deleted" : source.underlined[at] ? "added" : undefined;
    const last = spans.at(-1);
    if (last && last.mark === mark) last.text += source.text[at];
    else spans.push({ text: source.text[at] ?? "", ...(mark && { mark }) });
  }
  return spans.map((span) => ({ ...span, text: unwrapped(span.text) }));
}

function trimmed({ text }: BracketedSource, passage: Passage): Passage {
  let { start, end } = passage;
  while (start < end && /\s/.test(text[start] ?? "")) start++;
  while (end > start && /\s/.test(text[end - 1] ?? "")) end--;
  return { start, end };
}
