import type { Position } from "../exhibit";
import { type Line, SWITCH, plain, runsOn } from "../formats/line";

/** How a line starts: the only signs of a paragraph that survive in every format. */
export interface LineStart {
  offset: number;
  position: Position;
  /** White space above it, beyond that between any two lines. */
  gap: boolean;
  startsPage: boolean;
  /** The line above ends early. */
  afterShort: boolean;
}

/** The body of an exhibit as one text, with single spaces and no blank lines. */
export interface Source {
  text: string;
  /** By offset. */
  underlined: boolean[];
  lines: LineStart[];
  /** It puts white space between its paragraphs. */
  spaced: boolean;
}

/** No page is wider: a longer line is a whole paragraph. */
const WIDEST_LINE = 200;

export function assemble(lines: Line[]): Source {
  const source: Source = { text: "", underlined: [], lines: [], spaced: false };
  const texts = lines.map((line) => plain(line.text).trim());
  const wrapped = lines.filter((_, index) => runsOn(texts[index - 1], texts[index]));
  const spacing = lineSpacing(wrapped, lines.length);
  const lengths = texts.map(({ length }) => length).sort((a, b) => b - a);
  const width = wrapped.length === 0 ? Infinity : (lengths[Math.floor(texts.length / 20)] ?? 0);
  const characters: string[] = [];
  const add = (character: string, underlined = false): void => {
    characters.push(character);
    source.underlined.push(underlined);
  };

  // Struck-out words are put in brackets, as a filing would show them, unless they already are.
  let [underlined, struck, run] = [false, false, "none" as "none" | "bracketed" | "bare"];
  for (const [index, line] of lines.entries()) {
    let separator = index === 0 ? "" : "\n";
    let started = false;
    for (const character of line.text.split("")) {
      if (character === SWITCH.underline || character === SWITCH.endUnderline)
        underlined = character === SWITCH.underline;
      else if (character === SWITCH.strike || character === SWITCH.endStrike) struck = character === SWITCH.strike;
      else if (character === " ") separator ||= started ? " " : "";
      else {
        if (!struck && run === "bare") add("]");
        if (separator) add(separator, underlined && source.underlined.at(-1));
        if (!started) {
          const [word = ""] = (texts[index] ?? "").split(" ", 1);
          const fitted = width > WIDEST_LINE || (texts[index - 1]?.length ?? 0) + 1 + word.length < 0.85 * width;
          const { position, startsPage, blanks } = line;
          const afterShort = lines[index - 1]?.short ?? fitted;
          source.lines.push({ offset: characters.length, position, gap: blanks > spacing, startsPage, afterShort });
        }
        if (struck && run === "none") {
          run = character === "[" || characters.at(-1) === "[" ? "bracketed" : "bare";
          if (run === "bare") add("[");
        }
        if (!struck) run = "none";
        add(character, underlined);
        [separator, started] = ["", true];
      }
    }
  }
  if (run === "bare") add("]");
  source.text = characters.join("");
  const labelled = source.lines.filter(({ offset }) => matchAt(/\(\w{1,4}\) [A-Z]/y, source.text, offset));
  source.spaced = labelled.filter((line) => line.gap).length > labelled.length / 2;
  return source;
}

/** The blank lines that a double-spaced text has even in the middle of a sentence. */
function lineSpacing(wrapped: Line[], lineCount: number): number {
  const usual = wrapped.map((line) => line.blanks).sort((a, b) => a - b)[Math.floor(wrapped.length / 5)] ?? 0;
  return wrapped.length > lineCount / 5 ? usual : 0;
}

/** The index of the line that holds an offset. */
export function lineIndexAt({ lines }: Source, offset: number): number {
  let [low, high] = [0, lines.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((lines[middle]?.offset ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function positionAt(source: Source, offset: number): Position {
  return source.lines[lineIndexAt(source, offset)]?.position ?? {};
}

export function lineStartingAt(source: Source, offset: number): LineStart | undefined {
  const line = source.lines[lineIndexAt(source, offset)];
  return line?.offset === offset ? line : undefined;
}

/** Joins lines. A word broken at a hyphen is put together again. */
export function unwrapped(text: string): string {
  return text
    .replace(/(?<=\p{L}-)\n(?!(?:and|or|to)\b)/gu, "")
    .replaceAll("\n", " ")
    .replaceAll("\u00AD ", "")
    .replaceAll("\u00AD", "");
}

/** Sticky patterns match at one place, so no search runs on through a long text. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
