/** Italics are lost in most formats, so a heading is told from a sentence by its words. */
import { unwrapped } from "./source";

const MINOR = new Set(
  (
    "a an the and or nor but of in on at to by for from with without into upon over under as per via not no than " +
    "after before during following between within outside against through when where while if that other its " +
    "prior pursuant regarding involving about up de minimis"
  ).split(" "),
);
const VERB = /\b(?:shall|will|may|must|can|cannot|should|would|means?|is|are|was|be|has|have|do|does|appl(?:y|ies))\b/;
const DETERMINER = /^(?:The|An?|This|These|All|Each|Any|Such|It|No)\s/;
const MOST_WORDS = 24;

/** The words as they will stand once amended, or as they stood if all are deleted. */
function wordsOf(printed: string): string {
  const text = unwrapped(printed.replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, ""));
  const kept = text.replace(/\[[^[\]]*\]/g, "");
  return (/\p{L}/u.test(kept) ? kept : text).replace(/[[\]]/g, "").replace(/\s+/g, " ").trim();
}

/** "Priority and Execution of Orders." */
export function isTitle(text: string): boolean {
  if (text.length > 300) return false;
  const title = wordsOf(text)
    .replace(/(?<=\.) ?[–—-]+$/, "")
    .replace(/ (?:is|are)(?= (?:not )?in\b)/, "");
  const words = title.match(/[\p{L}\d][\p{L}\d'’./-]*/gu) ?? [];
  if (!/^["“(]?\p{Lu}/u.test(title) || words.length > MOST_WORDS || /[;:,]$|\s(?:and|or)$/.test(title)) return false;
  return words.every((word) => /^[\p{Lu}\d]/u.test(word) || word.length === 1 || MINOR.has(word.replace(/\.$/, "")));
}

/** "Minimum size." or "Priority of resting orders.": too like a short sentence to count unless more text follows. */
export function isPlainTitle(text: string): boolean {
  const title = wordsOf(text.slice(0, 300));
  if (!/^\p{Lu}[\p{L} /-]*\.$/u.test(title) || VERB.test(title) || DETERMINER.test(title)) return false;
  const words = title.split(" ");
  const hasPluralSubject = words.slice(0, -1).some((word) => /[^s]s$/.test(word));
  return (words.length <= 3 && !hasPluralSubject) || (words.length <= 6 && ["of", "and"].includes(words[1] ?? ""));
}

/** "Publication of imbalances": a heading only where its place says so. */
export function isPhrase(text: string): boolean {
  const title = wordsOf(text.slice(0, 300));
  const isCut = /[;:,]$/.test(title) || MINOR.has(title.slice(title.lastIndexOf(" ") + 1));
  return /^\p{Lu}/u.test(title) && title.split(" ").length <= 12 && !VERB.test(title) && !isCut;
}

export function startsAsSentence(text: string): boolean {
  return DETERMINER.test(text);
}
