import { type Line, SWITCH } from "./line";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " ", sect: "§", "#39": "'" };

/** A Markdown parser would take "[11.9](c)" for a link and an indented paragraph for code, so marks are only removed. */
const STEPS: [RegExp, string][] = [
  [/^[ \t]{0,40}#{1,6}[ \t]+/gm, ""],
  [/^[ \t]{0,40}[-+*][ \t]{1,8}(?=[*_]{0,3}\\?[[(]{1,2}\w{1,5}\))/gm, ""],
  [/<(?:u|ins)>/gi, SWITCH.underline],
  [/<\/(?:u|ins)>/gi, SWITCH.endUnderline],
  [/<(?:s|del|strike)>/gi, SWITCH.strike],
  [/<\/(?:s|del|strike)>/gi, SWITCH.endStrike],
  [/<\/?(?:b|i|em|strong|center)>/gi, ""],
  [/<br ?\/?>/gi, " "],
  [/~~([^~]+)~~/g, `${SWITCH.strike}$1${SWITCH.endStrike}`],
  [/(?<![\\\w*])(\*{1,3})(?![\s*])([^*]{1,2000})(?<![\s\\])\1(?!\*)/g, "$2"],
  [/(?<![\\\w*])(\*\*)(?![\s*])([^*]{1,2000})(?<![\s\\])\1(?!\*)/g, "$2"],
  [/(?<![\\\w])(_{1,3})(?![\s_])([^_]{1,2000})(?<![\s\\])\1(?!\w)/g, "$2"],
  [/\\([!-/:-@[-`{-~])/g, "$1"],
];

/** Emphasis may run over the end of a line, so the lines are taken together. None is lost or gained. */
export function withoutMarkdown(lines: Line[]): Line[] {
  const whole = STEPS.reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    lines.map((line) => line.text.replaceAll("\n", " ")).join("\n"),
  ).replace(/&(amp|lt|gt|quot|nbsp|sect|#39);/g, (_, name: string) => ENTITIES[name] ?? "");
  const texts = whole.split("\n");
  return lines.map((line, index) => ({ ...line, text: texts[index] ?? "" }));
}
