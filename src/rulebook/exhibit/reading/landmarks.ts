import type { BracketedSource } from "./brackets";
import { type LabelRun, NO_CHANGE, labelRunAt } from "./label-run";
import { opensParagraph } from "./paragraph-start";
import { type RuleHeading, ruleHeadingAt } from "./rule-heading";
import { sentenceEnds } from "./sentence-ends";
import { type LineStart, type Source, lineStartingAt, matchAt } from "./source";
import { isTitle } from "./titles";
import { venueNamed } from "./venue";

type Found =
  | ({ type: "rule" } & RuleHeading)
  | ({ type: "labels" } & LabelRun)
  | { type: "venue"; venue: string; end: number }
  | { type: "omission" | "noChange" | "interpretations" | "chapter"; end: number };

/** Something that gives an exhibit its structure. The text from its `end` to `textEnd` follows it. */
export type Landmark = Found & { start: number; textEnd: number };

const STARS = /(?:[*∗] ?){3,}/g;
/** A row of stars or dots, however it was scanned: "* ok ok ok ok". */
const OMISSION =
  /(?:[*∗] ?){3,200}|(?:(?:[*%#x]{1,2}|[o*]?k[ek]?|[.…•·])(?: |(?=\n|$))){3,12}(?=\n|$)|(?:…|\.{3,5})(?=\n|$)/y;
const INTERPRETATIONS =
  /[.…\s]{0,6}\[?(?:Interpretations?\s(?:and|&)\sPolic(?:y|ies)|Supplementary\sMaterial|Commentary)[.:]?\]?(?=\n|$| \[?\.\d| \*| \(?No [Cc]hange)/iy;
const CHAPTER = /(?:CHAPTER|Chapter|SECTION|Section) (?:[IVXL]{1,7}|\d{1,2}|[A-Z])\b[.:]?[^\n*]{0,150}/y;
const VENUE = /(?:Rules of |RULES OF )[^\n*]{3,80}|[^\n*]{3,60} (?:Rules|Rulebook|RULES)(?=\n|$)/y;
const REACH = 2000;

/** The offset of the first rule's heading. What stands before it is the exhibit's title and legend. */
export function firstRuleOffset(source: Source): number | undefined {
  const afterStars = [...source.text.matchAll(STARS)].map((stars) => stars.index + stars[0].length);
  const offsets = [...source.lines.map((line) => line.offset), ...afterStars].sort((a, b) => a - b);
  return offsets.find((offset) => ruleHeadingAt(source, offset));
}

export function findLandmarks(source: BracketedSource, from: number): Landmark[] {
  const { text, spaced } = source;
  const pastSpace = (offset: number): number => offset + (/\s/.test(text[offset] ?? "") ? 1 : 0);
  const afterSentences = new Set(sentenceEnds(text).map(({ offset }) => pastSpace(offset)));
  const stars = [...text.matchAll(STARS)].map(({ index }) => index);
  const candidates = [...new Set([from, ...source.lines.map((line) => line.offset), ...afterSentences, ...stars])];

  const landmarks: Landmark[] = [];
  const landmarkAt = (offset: number): Found | undefined => {
    const last = landmarks.at(-1);
    const before = text.slice(Math.max(last?.end ?? offset, offset - REACH), offset).trim();
    const line = lineStartingAt(source, offset);
    const afterSentence = afterSentences.has(offset);
    const fixed = fixedWordsAt(source, offset, before, afterSentence);
    if (fixed) return fixed;
    const run = labelRunAt(source, offset);
    if (!run) return undefined;
    const current = last?.type === "labels" ? last.labels.at(-1)?.name : undefined;
    const after = text.slice(run.end, run.end + REACH);
    const lineAfter = (at: number): LineStart | undefined => lineStartingAt(source, run.end + at);
    const opens =
      before === "" || opensParagraph(run, { before, after, line, lineAfter, afterSentence, current, spaced });
    return opens ? { type: "labels", ...run } : undefined;
  };

  let reached = from;
  for (const candidate of candidates.sort((a, b) => a - b)) {
    if (candidate < reached) continue;
    for (let start = candidate, found = landmarkAt(start); found; found = landmarkAt(start)) {
      const last = landmarks.at(-1);
      if (last) last.textEnd = start;
      landmarks.push({ ...found, start, textEnd: text.length });
      start = pastSpace(found.end);
      reached = start + 1;
    }
  }
  return landmarks;
}

/** Every landmark but a label. `before` is the text since the last one. */
function fixedWordsAt(source: Source, offset: number, before: string, afterSentence: boolean): Found | undefined {
  const { text } = source;
  const line = lineStartingAt(source, offset);
  const endOf = (pattern: RegExp): number => offset + (matchAt(pattern, text, offset)?.[0].trimEnd().length ?? NaN);
  const omission = endOf(OMISSION);
  if (omission && (line || /[*∗]/.test(text[offset] ?? ""))) return { type: "omission", end: omission };

  const apart = !!line && (line.gap || line.startsPage || line.afterShort);
  const isClear = before === "" || afterSentence || (apart && !/(?:\b[a-z]+|,|\bExchange|\b[A-Z]{3,})$/.test(before));
  if (!isClear) return undefined;
  if (endOf(NO_CHANGE)) return { type: "noChange", end: endOf(NO_CHANGE) };
  if (before !== "" && !line) return undefined;
  if (endOf(INTERPRETATIONS)) return { type: "interpretations", end: endOf(INTERPRETATIONS) };
  const heading = ruleHeadingAt(source, offset);
  if (heading && (before === "" || apart || /[.:]$/.test(text.slice(offset, heading.titleStart)))) {
    return { type: "rule", ...heading };
  }
  if (before !== "" && !apart) return undefined;
  const isHeadingTo = (end: number): boolean => end > 0 && isTitle(text.slice(offset, end));
  if (isHeadingTo(endOf(CHAPTER))) return { type: "chapter", end: endOf(CHAPTER) };
  const name = isHeadingTo(endOf(VENUE)) ? text.slice(offset, endOf(VENUE)) : "";
  const venue = /Exchange|Market/i.test(name) && line?.gap ? venueNamed(name) : undefined;
  return venue ? { type: "venue", venue, end: endOf(VENUE) } : undefined;
}
