import { type BracketedSource, isDeletedAt } from "./brackets";
import { distances, readingsOf } from "./label";
import { matchAt } from "./source";

export interface Label {
  /** As it will stand once amended: "A" for "([1]A)". */
  name: string;
  /** "(a)", "a." or "a)". Lists in different styles are different levels. */
  style: string;
  /** It is bracketed or relettered, so it may repeat another. */
  amended: boolean;
  /** It ends a range: the (d) of "(a) – (d)". */
  through: boolean;
  /** As printed, when that is not a label until mended. */
  garbled?: string;
}

/** The labels that open a line: "(b)", "(5)(A)", "[(c)](d)", or "(a) – (d) No change". */
export interface LabelRun {
  labels: Label[];
  /** The run ends in "No change". */
  unchanged: boolean;
  end: number;
}

const DIGITS = String.raw`(?:\[\d{1,2}\]\d{1,2}|\d\[\d\]\d|\d{2}(?:\[\d{1,2}\])?)`;
const PARENTHESISED = /\( ?([^()\s]{1,14}(?: [^()\s]{1,8})?) ?\)\)?|([©€])(?= )/y;
const INTERPRETATION = new RegExp(String.raw`(\.${DIGITS})(?![\d%])(?:[.:](?=\s))?`, "y");
const BARE = /((?:\[\w{1,5}\])?(?:\d{1,2}|[A-Za-z]|[ivx]{2,5}))([.)])(?=\]? )/y;
const JOINT = /[\s[\]]{0,6}(?:([-–—−=~]{1,4}|through\b|to\b|and\b|&|,(?:\sand\b)?)[\s[\]]{0,6})?/y;
const OPENING = /[[ ]{0,4}/y;
const CLOSING = /(?: ?\]){0,3}/y;
export const NO_CHANGE =
  /[\s.:–—-]{0,4}[([]?(?:No\s(?:[Cc]hanges?|CHANGES?)|NO\sCHANGES?|Unchanged|no\schanges?)(?:\.?[)\]]\.?|\.|(?=\n|$| \(| \*))/y;
const LEFT_OUT = /[\s.:]{0,3}(?:\* ?){3}/y;
const RESERVED = /[\s.:]{0,3}[([]?Reserved\b/y;
/** What a scanner, or Word's AutoCorrect, makes of a letter. */
const LOOK_ALIKES: Record<string, string> = { "¢": "c", "©": "c", "€": "e" };

interface Unit extends Label {
  start: number;
  end: number;
}

export function labelRunAt(source: BracketedSource, offset: number): LabelRun | undefined {
  const { text } = source;
  let units = unitsFrom(source, offset);
  const closed = (unit: Unit | undefined): number =>
    unit ? unit.end + (matchAt(CLOSING, text, unit.end)?.[0].length ?? 0) : 0;
  const follows = (pattern: RegExp): RegExpExecArray | null => matchAt(pattern, text, closed(units.at(-1)));
  if (units.length === 0) return undefined;
  const noChange = follows(NO_CHANGE);
  if (!noChange && !follows(LEFT_OUT) && !follows(RESERVED)) {
    if (units.some((unit) => unit.through)) return undefined;
  }
  const end = closed(units.at(-1));
  if (!noChange && /^(?:[,;:)]|\.(?!\s))/.test(text.slice(end, end + 2))) return undefined;

  // In "[(c)](d)" the bracketed label is the old one. In "(c) [(1) Text.]" it opens a deleted paragraph.
  const isOld = (unit: Unit): boolean => (source.depth[unit.start] ?? 0) > (source.depth[end] ?? 0);
  const amended = units.some((unit) => isOld(unit));
  if (!units.every(isOld)) units = units.filter((unit) => !isOld(unit));
  const labels = units.map(({ name, style, garbled, ...unit }, index): Label => {
    // Extraction can lose the dash of "(a) – (eee)".
    const before = units[index - 1];
    const spaced = !!noChange && !!before && unit.start > before.end && readingsOf(name).length === 1;
    const through = index > 0 && (unit.through || (spaced && distances(before.name, name).some((step) => step > 0)));
    return { name, style, garbled, through, amended: amended || unit.amended };
  });
  const isRange = labels.some((label) => label.through);
  const words = noChange ?? (isRange ? matchAt(/[\s.:]{0,3}[([]?Reserved[.)\]]{0,3}/y, text, end) : null);
  const stop = matchAt(/\.(?=\s)/y, text, end) ? 1 : 0;
  return { labels, unchanged: !!noChange || isRange, end: end + (words?.[0].length ?? stop) };
}

function unitsFrom(source: BracketedSource, offset: number): Unit[] {
  const units: Unit[] = [];
  let unit = unitAt(source, offset + (matchAt(OPENING, source.text, offset)?.[0].length ?? 0));
  while (unit && units.length < 30) {
    units.push(unit);
    const [joint = "", connector] = matchAt(JOINT, source.text, unit.end) ?? [];
    const next: Unit | undefined = unitAt(source, unit.end + joint.length);
    // Labels on lines of their own are separate paragraphs, but a range may be wrapped.
    const apart = joint.includes("\n") && !connector;
    unit = next && !apart ? { ...next, through: !!connector } : undefined;
  }
  return units;
}

function unitAt(source: BracketedSource, start: number): Unit | undefined {
  const { text } = source;
  const parenthesised = matchAt(PARENTHESISED, text, start);
  const match = parenthesised ?? matchAt(INTERPRETATION, text, start) ?? matchAt(BARE, text, start);
  if (!match) return undefined;
  const printed = match[1] ?? match[2] ?? "";
  const kept = printed.replace(/\[[^\]]*\]/g, "").trim() || printed.replace(/[[\]]/g, "");
  const name = mended(kept);
  if (readingsOf(name).length === 0) return undefined;
  return {
    name,
    style: parenthesised || name.startsWith(".") ? "()" : (match[2] ?? ""),
    amended: printed.includes("[") || isDeletedAt(source, start),
    through: false,
    garbled: name === kept ? undefined : match[0],
    start,
    end: start + match[0].length,
  };
}

/** Drops one speck beside the letters, as in "(¢c)", or reads a look-alike. */
function mended(label: string): string {
  const letters = label.replace(/[^\w.$%#@+<>=/*"'“”‘’ -]/u, "");
  return letters || (LOOK_ALIKES[label] ?? label);
}
