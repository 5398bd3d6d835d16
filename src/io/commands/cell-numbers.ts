import { Unreadable } from "./unreadable";

type Mark = "." | ",";
/** The prices in the same row, which may settle the decimal mark before their turn comes. */
type Neighbours = () => string[];
const OTHER = { ".": ",", ",": "." } as const;
const MARK_NAMES = { ".": "point", ",": "comma" } as const;

const PLAIN_WHOLE = /^\d{1,15}$/;
const PLAIN_PRICE = /^\d+(?:\.\d\d?)?$/;
/** 1,000 or 10.025: the mark may start the decimals or set off the thousands. */
const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/;
const SPELLINGS = {
  ".": /^(\d*|[1-9]\d{0,2}(?:([,\s'’])\d{3})(?:\2\d{3})*)(?:\.(\d+))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:([.\s'’])\d{3})(?:\2\d{3})*)(?:,(\d+))?$/,
};
const SIGN_AND_DOLLAR = /^(?:([-+−])?\s?\$?|\$\s?([-+−]))\s?([\d.,].*?)(?:\s?\$)?$/;
const LONGEST = 40;

/** Reads one file's numbers, and learns its decimal mark from those that can mean only one thing. */
export class CellNumbers {
  private readonly seen = new Set<Mark>();
  /** The first number that was read on the strength of the separator alone. */
  private presumed?: string;

  /** A semicolon separates cells where a comma is the decimal mark, but not only there, so it settles nothing. */
  constructor(private readonly separator: string) {}

  /** A decimal string. What is no number is left for the engine to refuse. */
  decimal(cell: string, neighbours: Neighbours): string {
    if (!PLAIN_PRICE.test(cell)) return this.read(cell, false, neighbours) ?? cell;
    if (cell.includes(".")) this.learn(".");
    return cell;
  }

  whole(cell: string, neighbours: Neighbours): number | string {
    if (PLAIN_WHOLE.test(cell)) return Number(cell);
    const digits = cell.includes("$") ? undefined : this.read(cell, true, neighbours)?.replace(/\.0+$/, "");
    return digits !== undefined && PLAIN_WHOLE.test(digits) ? Number(digits) : cell;
  }

  private read(cell: string, whole: boolean, neighbours: Neighbours): string | undefined {
    const { sign, body } = unsigned(cell) ?? {};
    if (body === undefined) return undefined;
    if (/^[\d.,]+e[-+]?\d+$/i.test(body)) {
      throw new Unreadable("may have been rounded by a spreadsheet; give the column a plain number format");
    }
    const doubtful = EITHER_WAY.exec(body)?.[1] as Mark | undefined;
    if (doubtful && this.seen.size === 0) {
      for (const other of neighbours())
        if (!EITHER_WAY.test(unsigned(other)?.body ?? "")) this.decimal(other, () => []);
    }
    for (const mark of doubtful ? [this.markFor(cell, doubtful, whole)] : ([".", ","] as const)) {
      const [, units, , fraction] = SPELLINGS[mark].exec(body) ?? [];
      if (units === undefined) continue;
      if (!doubtful && /[.,]/.test(body)) this.learn(mark);
      return `${sign}${units.replace(/\D/g, "") || "0"}${fraction ? `.${fraction}` : ""}`;
    }
    return undefined;
  }

  /** The decimal mark by which to read a number such as 1,000. */
  private markFor(cell: string, mark: Mark, whole: boolean): Mark {
    const presuming = this.seen.size === 0 && this.separator !== ";";
    const known = presuming ? "." : this.seen.size === 1 ? [...this.seen][0] : undefined;
    // No size has three decimals. Half-penny prices do, and turn up as 10.025 among decimal commas.
    const plausible = whole ? known === OTHER[mark] : known === mark || (known === "." && this.separator !== ";");
    if (known === undefined || !plausible) {
      const [units, rest] = unsigned(cell)!.body.split(mark);
      const remedy = whole ? `write ${units}${rest} or ${units}` : `write ${units}${rest} or ${units}${mark}${rest}0`;
      throw new Unreadable(`is ambiguous: its ${MARK_NAMES[mark]} may mark thousands or decimals; ${remedy}`);
    }
    if (presuming) this.presumed ??= cell;
    return known;
  }

  private learn(mark: Mark): void {
    if (mark === "," && this.presumed !== undefined && !this.seen.has(".")) {
      throw new Unreadable(`has a decimal comma, which makes the earlier "${this.presumed}" ambiguous`);
    }
    this.seen.add(mark);
  }
}

/** Accountants write a negative amount in parentheses. */
function unsigned(cell: string): { sign: string; body: string } | undefined {
  if (cell.length > LONGEST) return undefined;
  const [, before, after, body] = SIGN_AND_DOLLAR.exec(cell.replace(/^\((.*)\)$/, "-$1")) ?? [];
  return body === undefined ? undefined : { sign: (before ?? after ?? "+") === "+" ? "" : "-", body };
}
