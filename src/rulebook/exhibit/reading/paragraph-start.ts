import { neighbours } from "./label";
import type { LabelRun } from "./label-run";
import type { LineStart } from "./source";
import { isPhrase, isTitle } from "./titles";

/** What surrounds a label that might open a paragraph. */
export interface Surroundings {
  /** The end of the text of the paragraph so far. */
  before: string;
  after: string;
  /** Absent in the middle of a line. */
  line?: LineStart;
  afterSentence: boolean;
  /** The line that starts so many characters into `after`. */
  lineAfter(offset: number): LineStart | undefined;
  /** The label of the paragraph so far. */
  current?: string;
  /** This exhibit puts white space between its paragraphs. */
  spaced: boolean;
}

const LEADS_ON = /(?:[:;,—–]|[;,][\s[\]]{1,3}(?:and|or|and\/or|plus|but|then)|\n(?:and|or))[\s\]]*$/;
const CITING =
  /(?:paragraphs?|sections?|clauses?|items?|Rules?(?:\s[\d.]*\d)?|Polic(?:y|ies)|through|(?:[\d)]|-[A-Z])\(\w{1,4}\)|\)(?:,|,? and|,? or))\s?$/i;
const SPELT_OUT = /\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|\w+ty|hundred)\s?$/i;
const CITED = /^\s?(?:above|below|hereof|herein|of\s(?:this|Rule|the\s(?:Act|Plan))|(?:and|or|through)\s\()/;

/**
 * Wrapping can put "(ii)" at the start of a line when it is only an item within a sentence, or a citation.
 * The words around it decide first, and the layout second.
 */
export function opensParagraph(run: LabelRun, around: Surroundings): boolean {
  const { before, after, line, afterSentence, spaced } = around;
  const [label] = run.labels;
  if (!label) return false;
  if (run.unchanged && (line || afterSentence)) return true;
  if (CITED.test(after)) return false;
  const capital = /^\s?[\s["“(]{0,3}(?:\p{Lu}|[a-z]{1,12}\]\s?\p{Lu}|\*|$)/u.test(after);
  if (!line) return afterSentence && capital && label.style === "()";

  const apart = line.gap || line.startsPage || line.afterShort;
  if (label.name.startsWith("."))
    return (capital || /^\n\[?\(\w\)/.test(after)) && (afterSentence || (apart && !CITING.test(before)));
  if (label.style !== "()" && !line.gap && !line.afterShort && !/^(?:[a1]|i+)$/.test(label.name) && !afterSentence) {
    return false;
  }
  if (afterSentence) return capital || apart || !/\.\w\.$/.test(before);
  const isNext = neighbours(label.name, -1).includes(around.current ?? "");
  if (LEADS_ON.test(before)) {
    const isSetOff = line.gap || line.afterShort;
    if (isNext && (capital ? apart : line.gap)) return true;
    if (/\),\s?$|\),? (?:and|or)$/.test(before) && !apart) return false;
    if (!isSetOff && !isNext && !capital && !isNextItemSetOff(label.name, around)) return false;
    return !isListedInline(label.name, around) && (apart || !spaced);
  }
  if (!apart || CITING.test(before) || SPELT_OUT.test(before) || isListedInline(label.name, around)) return false;
  const lastLine = before.slice(before.lastIndexOf("\n") + 1);
  if (isNext || (line.gap && line.afterShort)) return true;
  const isHeaded = isTitle(lastLine) || (lastLine === before && line.afterShort && isPhrase(lastLine));
  return capital && (label.style === "()" ? line.gap || isHeaded : isHeaded && lastLine === before);
}

/** The item before it is in this sentence, or the item after it is in the middle of a line. */
function isListedInline(name: string, { before, after }: Surroundings): boolean {
  const holds = (text: string, item: string, space: string): boolean => {
    const at = text.indexOf(`${space}(${item})`);
    const lead = text.slice(Math.max(0, at - 20), at);
    return at >= 0 && !CITING.test(lead) && !SPELT_OUT.test(lead) && !CITED.test(text.slice(at + item.length + 3));
  };
  const sentence = before.split(/[a-z)]{2}\.\s(?=[A-Z][a-z])/).at(-1) ?? "";
  const [rest = ""] = after.split(/[a-z)]{2}\.\s/, 1);
  return (
    neighbours(name, -1).some((item) => holds(sentence, item, " ") || holds(sentence, item, "\n")) ||
    neighbours(name, 1).some((item) => holds(rest, item, " ") && !rest.includes(`\n(${item})`))
  );
}

function isNextItemSetOff(name: string, { after, lineAfter, spaced }: Surroundings): boolean {
  return neighbours(name, 1).some((item) => {
    const at = after.search(new RegExp(`\\n\\[?\\(?${item}[.)]`));
    const line = at < 0 ? undefined : lineAfter(at + 1);
    return !!line && (line.gap || line.afterShort || (!spaced && after[at - 1] === "."));
  });
}
