import type { BracketedSource } from "./brackets";
import { type LabelRun, NO_CHANGE, labelRunAt } from "./label-run";
import { opensParagraph } from "./paragraph-start";
import { PART, type RuleHeading, ruleHeadingAt } from "./rule-heading";
import { sentenceEnds } from "./sentence-ends";
import { type LineStart, type Source, lineStartingAt, matchAt } from "./source";
import { isTitle } from "./titles";
import { venueNamed } from "./venue";

type Found =
  | ({ type: "rule" } & RuleHeading)
  | ({ type: "labels" } & LabelRun)
  | { type: "venue"; venue: string; end: number }
  | { type: "omission" | "noChange" | "interpretations" | "chapter" | "history"; end: number };

/** Something that gives an exhibit its structure. The text from its `end` to `textEnd` follows it. */
export type Landmark = Found & { start: number; textEnd: number };

const STARS = /(?:[*∗] ?){3,}/g;
/** A row of stars or dots, however it was scanned: "* ok ok ok ok". */
const OMISSION =
  /(?:[*∗] ?){3,200}|(?:(?:[*%#x]{1,2}|[o*]?k[ek]?|[.…•·])(?: |(?=\n|$))){3,12}(?=\n|$)|(?:…|\.{3,5})(?=\n|$)/y;
const INTERPRETATIONS =
  /[.…•·\s]{0,8}\[?(?:Interpretations?\s(?:and|&)\sPolic(?:y|ies)|Supplementa(?:ry|l)\sMaterials?|Commentar(?:y|ies))(?:\sto\s(?:Rule|Options|Equity|General)\s[\d.A-Z-]{1,10}(?:,\sSection\s\d{1,3})?)?[.:]?\]?(?:\s?[-–—]{2,80})?(?=\n|$| ?\[?\.\d| \*| \(?No [Cc]hange)/iy;
const CHAPTER = new RegExp(
  String.raw`(?:(?:CHAPTER|Chapter|SECTION|Section) (?:[IVXL]{1,7}|\d{1,2}|[A-Z])\b|${PART.source})[.:]?[^\n*]{0,150}`,
  "y",
);
/** A file that holds Exhibits 5A and 5B has a second legend. */
const LEGEND =
  /\(?(?:Note: )?(?:Proposed|Additions|New text|Deleted text)\b(?=[^.]{0,70}(?:underlined|underscored|bracket))[^*]{0,130}?(?:brackets|bracketed|underlined|underscored)[\]).]{0,3}(?=\n|$)/iy;
/** "(Amended by SR-…)" and "Adopted: June 22, 2010" record a rule's past. */
const HISTORY = /[([]?(?:Amended|Adopted)(?= by\sSR-|:?\s[A-Z][a-z]{2,8}\.?\s\d{1,2},\s\d{4})/y;
const VENUE = /(?:Rules of |RULES OF )[^\n*]{3,80}|[^\n*]{3,60} (?:Rules|Rulebook|RULES)(?=\n|$)/y;
const REACH = 2000;

/** The offset of the first rule's heading. What stands before it is the exhibit's title and legend. */
export function firstRuleOffset(source: Source): number | undefined {
  // Where line ends are lost, the heading follows a row of stars or the exchange's name.
  const withinLines = [...source.text.matchAll(/(?:[*∗] ?){3,}|\b(?:Inc\.|LLC) /g)].map(({ 0: mark, index }) => {
    return index + mark.length;
  });
  const offsets = [...source.lines.map((line) => line.offset), ...withinLines].sort((a, b) => a - b);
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
  if (endOf(INTERPRETATIONS) && (line || before === "" || /^\s\[?\.\d/.test(text.slice(endOf(INTERPRETATIONS))))) {
    return { type: "interpretations", end: endOf(INTERPRETATIONS) };
  }
  if (before !== "" && !line) return undefined;
  if (endOf(HISTORY)) return { type: "history", end: endOf(HISTORY) };
  if (endOf(LEGEND)) return { type: "chapter", end: endOf(LEGEND) };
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
