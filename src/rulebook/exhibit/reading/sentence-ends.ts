/** Where one sentence stops and the next starts. A colon or a semicolon ends none. */

/** NYSE's older rules close a heading with a dash as well: "Records.—Each member". */
const STOP = /(?<=\p{Ll}{2})\.\s?(?:[–—]|-{1,3})(?=\s?\p{Lu})|[.?!](?:["”’')]|\s?\]){0,4}/gu;
/** The next word, past any quotation marks and any letters that the amendment replaces: "[t]The". */
const NEXT = /^\s?(?:\[[a-z]{1,12}\]\s?)?[\s["“‘'(•]{0,5}([\p{Lu}\d$][\p{L}.]*)/u;
const NEVER_LAST =
  /(?:^|[\s([])(?:e\.g|i\.e|cf|vs?|viz|Mr|Mrs|Ms|Dr|St|Fed|Reg|Secs?|Pub|Stat|Art|Ch|para|approx|Rel|eff|incl|subpara)\.$/;
const BEFORE_NUMBER = /\b(?:Nos?|Jan|Feb|Mar|Apr|Aug|Sept?|Oct|Nov|Dec|U\.S\.C|C\.F\.R|[ap]\.m)\.$/i;
const CLOCK = /[\d\s][ap]\.m\.$/i;
const AFTER_CLOCK = /^(?:Eastern|Central|Pacific|Mountain|New|Chicago|[EC]\.?[SD]?\.?T\.?|Monday|Sunday|Friday)$/;
const SHORTENED = /\b(?:Inc|Corp|Co|Ltd|etc|seq|al|(?:[A-Z]\.)+[A-Z])\.$/;
const OPENERS =
  /^(?:The|A|An|This|That|These|Those|Such|Any|All|Each|Every|No|If|In|For|When|Where|While|Upon|Unless|It|To|As|At|On|After|Before|During|However|Notwithstanding|Orders|Users|Members)$/;

export interface SentenceEnd {
  /** Just after the full stop and whatever closes with it. */
  offset: number;
  /** A new sentence starts after it, and not a label or a lower-case word. */
  beforeSentence: boolean;
}

/** Every full stop that is not an abbreviation's or a number's. */
export function sentenceEnds(text: string): SentenceEnd[] {
  const ends: SentenceEnd[] = [];
  for (const { 0: stop, index } of text.matchAll(STOP)) {
    const offset = index + stop.length;
    const [before, after] = [text.slice(Math.max(0, index - 12), index + 1), text.slice(offset, offset + 50)];
    const [, word] = NEXT.exec(after) ?? [];
    const spaced = /^(?:\s|$|\[\s)/.test(after) || (/^\[?[A-Z][a-z\s]/.test(after) && /[a-z]{2}\.$/.test(before));
    if (!spaced && !(/[\]–—-]$/.test(stop) && /^\[?[A-Z(]/.test(after))) continue;
    if (NEVER_LAST.test(before) || isAbbreviation(before, word, after)) continue;
    ends.push({ offset, beforeSentence: word !== undefined });
  }
  return ends;
}

function isAbbreviation(before: string, word: string | undefined, after: string): boolean {
  if (word === undefined) return (CLOCK.test(before) || SHORTENED.test(before)) && /^\s?\[?[a-z]/.test(after);
  if (/^\s\(\d\d?\)\s/.test(after)) return false;
  if (/^[\d$]/.test(word)) return BEFORE_NUMBER.test(before) || SHORTENED.test(before);
  if (CLOCK.test(before)) return AFTER_CLOCK.test(word.replace(/(?<=\w\w)\.$/, ""));
  return SHORTENED.test(before) && !OPENERS.test(word);
}
