import { type Line, SWITCH } from "./line";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " ", sect: "§", "#39": "'" };

/** A Markdown parser would take "[11.9](c)" for a link and an indented paragraph for code, so marks are only removed. */
const INLINE: [RegExp, string][] = [
  [/(?<=^| )#{2,6} (?=\S)|^# /gm, ""],
  [/^[-+*] (?=[*_]{0,3}(?:<u>)?\\?(?:[[(]{1,2}\w{1,5}\\?\)|\.\d\d ))/gm, ""],
  [/(?<!\\)\[((?:\\.|[^\\[\]]){1,5000})\]\{\.(?:underline|ul)\}/g, `${SWITCH.underline}$1${SWITCH.endUnderline}`],
  [/(?<![\\!])\[([^[\]\n]{1,300})\]\((?:https?:|mailto:|#)[^\s()]{0,500}\)/g, "$1"],
  [/<(?:u|ins)>/gi, SWITCH.underline],
  [/<\/(?:u|ins)>/gi, SWITCH.endUnderline],
  [/<(?:s|del|strike)>/gi, SWITCH.strike],
  [/<\/(?:s|del|strike)>/gi, SWITCH.endStrike],
  [/<\/?(?:b|i|em|strong|center|sup|sub)>/gi, ""],
  [/<br ?\/?>|(?<!\\)\\$/gim, " "],
  [/~~([^~]+)~~/g, `${SWITCH.strike}$1${SWITCH.endStrike}`],
  [/(?<![\\\w*])(\*{1,3})(?![\s*])([^*]{1,2000})(?<![\s\\])\1(?!\*)/g, "$2"],
  [/(?<![\\\w*])(\*\*)(?![\s*])([^*]{1,2000})(?<![\s\\])\1(?!\*)/g, "$2"],
  [/(?<![\\\w])(_{1,3})(?![\s_])([^_]{1,2000})(?<![\s\\])\1(?!\w)/g, "$2"],
  [/\\([!-/:-@[-`{-~])/g, "$1"],
];

/** Converters write an indented paragraph as a quotation. A ">" that only happens to start a line is rule text. */
const QUOTES = /^[> ]{0,20}>(?: ?$| [*_\\[]{0,4}\(\w{1,4}\\?\))/m;
const QUOTE_MARKS = /^(?: {0,8}> ?){1,12}/;
/** A table's rules, a heading's underline, a code fence, or a converter's comment. */
const ONLY_MARKS = /^\s*(?:[|+:]?[ :]?[-=]{3}[-=|+: ]*|```\w*|<!--[^<>]{0,40}-->)\s*$/;
const TABLE_ROW = /^\s*\|.*\|\s*$/;

/** Takes the marks that lay out blocks from the lines of a text file. No line is lost or gained. */
export function withoutBlockMarks(text: string): string[] {
  const isQuoted = QUOTES.test(text);
  return text.split("\n").map((whole) => {
    const line = isQuoted ? whole.replace(QUOTE_MARKS, "") : whole;
    if (ONLY_MARKS.test(line)) return "";
    return TABLE_ROW.test(line) ? line.replace(/(?<!\\)\|/g, " ") : line;
  });
}

/** Emphasis may run over the end of a line, so the lines are taken together. None is lost or gained. */
export function withoutInlineMarks(lines: Line[]): Line[] {
  const whole = INLINE.reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    lines.map((line) => line.text.replaceAll("\n", " ")).join("\n"),
  ).replace(/&(amp|lt|gt|quot|nbsp|sect|#39);/g, (_, name: string) => ENTITIES[name] ?? "");
  const texts = whole.split("\n");
  return lines.map((line, index) => ({ ...line, text: texts[index] ?? "" }));
}
