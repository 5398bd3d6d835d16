/** A place in a rulebook: "BYX 11.25(b)(1)" is `{ venue: "BYX", rule: "11.25", labels: ["b", "1"] }`. */
export interface Citation {
  /** Absent when whoever typed it left it out. */
  venue?: string;
  rule: string;
  /** Outermost first. An Interpretation and Policy keeps its dot: ".02". */
  labels: string[];
}

const LONGEST = 200;
const FILLER = /\b(?:cboe|exchange|inc|rules?|section|paragraph)\b(?:(?<=inc)\.)?|[§@,'"‘’“”]/gi;
const DASH = /[‐-―]/g;
const BRACKETED_INTERPRETATION = /\((\.\d\d)\)/;
const INTERPRETATION = /\s*\b(?:interpretations?(?:\s+(?:and|&)\s+polic(?:y|ies))?|i&p)\s*\.?(?=\d)/i;
const HEAD = /^(?:([a-z]{2,6})[\s-]*)?(\d{1,3}\.\d{1,3})(?!\d)(?:\s*(\.\d\d)(?!\d))?(.*)$/i;
const LABEL = /\s*(?:\(\s*([a-z]{1,5}|\d{1,3})\s*\)|[.-]?([a-z]{1,5}(?![a-z])|\d{1,3}(?!\d)))/iy;
const NUMBER_LETTER_OR_NUMERAL = /^(?:\d+|([a-z])\1*|[ivxl]+)$/i;

/** Reads "BYX 11.25(e)", "rule 11.25 (e)", "11.25e", "@BYX-11.25.e" or "11.25, Interpretation and Policy .02". */
export function parseCitation(typed: string): Citation | undefined {
  if (typed.length > LONGEST) return undefined;
  const text = typed
    .normalize("NFKC")
    .replace(DASH, "-")
    .replace(BRACKETED_INTERPRETATION, "$1")
    .replace(FILLER, " ")
    .replace(INTERPRETATION, ".")
    .replace(/\s+/g, " ")
    .trim();
  const [, venue, rule, interpretation, rest = ""] = HEAD.exec(text.replace(/\.$/, "")) ?? [];
  if (!rule) return undefined;
  const labels = interpretation ? [interpretation] : [];
  for (LABEL.lastIndex = 0; LABEL.lastIndex < rest.length;) {
    const match = LABEL.exec(rest);
    const label = match?.[1] ?? match?.[2] ?? "";
    if (!NUMBER_LETTER_OR_NUMERAL.test(label)) return undefined;
    labels.push(label);
  }
  return { ...(venue && { venue: venue.toUpperCase() }), rule, labels };
}

export function formatCitation({ venue, rule, labels }: Citation): string {
  const place = rule + labels.map((label) => (label.startsWith(".") ? label : `(${label})`)).join("");
  return venue ? `${venue} ${place}` : place;
}

/** Whether the text is a citation with its venue, in the one spelling that data files and events use. */
export function isFullCitation(text: string): boolean {
  const citation = parseCitation(text);
  return citation?.venue !== undefined && formatCitation(citation) === text;
}

/** "@BYX-11.25.e": parentheses would break Cucumber's tag expressions. */
export function citationTag(citation: Citation | string): string {
  const { venue, rule, labels } = read(citation);
  return `@${venue ? `${venue}-` : ""}${[rule, ...labels.map((label) => label.replace(".", ""))].join(".")}`;
}

/** Whether `inner` is `outer` or lies under it. Letter case, and a venue that `outer` leaves out, do not matter. */
export function containsCitation(outer: Citation | string, inner: Citation | string): boolean {
  const [above, below] = [read(outer), read(inner)];
  return (
    (above.venue === undefined || above.venue === below.venue) &&
    above.rule === below.rule &&
    above.labels.every((label, depth) => label.toLowerCase() === below.labels[depth]?.toLowerCase())
  );
}

/** The rulebook's order: 11.9 before 11.13, (2) before (10), (iv) before (v), Interpretations last. */
export function compareCitations(first: Citation | string, second: Citation | string): number {
  const [a, b] = [read(first), read(second)];
  if (a.venue !== b.venue) return (a.venue ?? "") < (b.venue ?? "") ? -1 : 1;
  const [left, right] = [position(a), position(b)];
  const differing = left.findIndex((rank, index) => index < right.length && rank !== right[index]);
  return differing < 0 ? left.length - right.length : (left[differing] ?? 0) - (right[differing] ?? 0);
}

function read(citation: Citation | string): Citation {
  const parsed = typeof citation === "string" ? parseCitation(citation) : citation;
  if (!parsed) throw new Error(`"${String(citation)}" is not a citation`);
  return parsed;
}

const NUMERALS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const AFTER_ALL_LETTERS = 36 ** 5;

function position({ rule, labels }: Citation): number[] {
  return [...rule.split(".").map(Number), ...labels.map(rank)];
}

function rank(label: string, depth: number): number {
  if (label.startsWith(".")) return AFTER_ALL_LETTERS + Number(label.slice(1));
  if (/^\d/.test(label)) return Number(label);
  // The levels run (a)(1)(A)(i), so only from the fourth on is "(v)" a numeral.
  const [, tens, units = ""] = (depth >= 3 && /^(x*)([ivx]*)$/.exec(label)) || [];
  if (tens !== undefined && NUMERALS.includes(units)) return tens.length * 10 + NUMERALS.indexOf(units);
  return parseInt(label, 36);
}
