/** The labels of paragraphs: (a), (1), (A), (i), (I), (fff) and .01. */

export type Kind = "letter" | "number" | "capital" | "numeral" | "capitalNumeral" | "interpretation";

/** One way to read a label: "i" is the ninth letter or the first numeral. */
export interface Reading {
  kind: Kind;
  ordinal: number;
}

const UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const TENS = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"];
const NUMERALS = Array.from({ length: 100 }, (_, value) => `${TENS[Math.floor(value / 10)]}${UNITS[value % 10]}`);

export function readingsOf(label: string): Reading[] {
  if (/^\.\d\d$/.test(label)) return [{ kind: "interpretation", ordinal: Number(label.slice(1)) }];
  if (/^[1-9]\d{0,2}$/.test(label)) return [{ kind: "number", ordinal: Number(label) }];
  if (!/^(?:[a-z]+|[A-Z]+)$/.test(label)) return [];
  const lower = label.toLowerCase();
  const readings: Reading[] = [];
  if (/^(.)\1{0,4}$/.test(label)) {
    const ordinal = 26 * (label.length - 1) + lower.charCodeAt(0) - 96;
    readings.push({ kind: label === lower ? "letter" : "capital", ordinal });
  }
  const value = NUMERALS.indexOf(lower);
  if (value > 0) readings.push({ kind: label === lower ? "numeral" : "capitalNumeral", ordinal: value });
  return readings;
}

export function labelAt(kind: Kind, ordinal: number): string {
  if (kind === "number") return String(ordinal);
  if (kind === "interpretation") return `.${String(ordinal).padStart(2, "0")}`;
  const letters = String.fromCharCode(97 + ((ordinal + 25) % 26)).repeat(Math.ceil(ordinal / 26));
  const label = kind === "letter" || kind === "capital" ? letters : (NUMERALS[ordinal] ?? String(ordinal));
  return kind.startsWith("capital") ? label.toUpperCase() : label;
}

/** The labels that can stand `step` places from this one in a list. */
export function neighbours(label: string, step: 1 | -1): string[] {
  return readingsOf(label)
    .filter(({ ordinal }) => ordinal + step > 0)
    .map(({ kind, ordinal }) => labelAt(kind, ordinal + step));
}

/** How far `label` lies after `first` in a list, for each kind of list that could hold both. */
export function distances(first: string, label: string): number[] {
  return readingsOf(first).flatMap((a) =>
    readingsOf(label).flatMap((b) => (a.kind === b.kind ? b.ordinal - a.ordinal : [])),
  );
}

/** The labels that a range passes over: (b) and (c) for "(a)-(d)". */
export function labelsBetween(first: string, last: string): string[] {
  const span = Math.min(...distances(first, last).filter((step) => step > 0));
  const start = readingsOf(first).find(
    ({ kind, ordinal }) => span < Infinity && labelAt(kind, ordinal + span) === last,
  );
  return start ? Array.from({ length: span - 1 }, (_, index) => labelAt(start.kind, start.ordinal + index + 1)) : [];
}
