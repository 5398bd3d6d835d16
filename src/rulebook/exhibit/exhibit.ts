/** An Exhibit 5 as read, whatever its format. */

/** A text file has lines and a PDF has pages. A Word document has neither, so its paragraphs are counted. */
export interface Position {
  line?: number;
  page?: number;
  block?: number;
}

export interface Span {
  text: string;
  mark?: "deleted" | "added";
}

/** Unlike a `Citation`, this may be of any exchange's numbering, such as "NASDAQ 4702(b)". */
export interface Address {
  venue: string;
  rule: string;
  labels: string[];
}

export interface PrintedSentence extends Position {
  /** With its brackets. Those of a longer deletion are repeated around each sentence of it. */
  text: string;
  /** The same words without the brackets. */
  spans: Span[];
  /** The whole sentence is bracketed. */
  deleted: boolean;
  /** The whole sentence is underlined. */
  added: boolean;
  fingerprint: string;
}

export interface PrintedParagraph extends Position {
  citation: string;
  address: Address;
  /** The label as printed, where it has a bracket: "([1]A)". */
  relabelled?: string;
  heading?: string;
  /** None for a bare heading. */
  sentences: PrintedSentence[];
  /** Paragraphs under it, or at its end, may be left out. */
  abridged: boolean;
}

/** "(a) – (d) No change." */
export interface UnchangedRange extends Position {
  from: Address;
  to: Address;
  /** The words after the labels, and the labels too where they have a bracket. */
  text: string;
}

export interface Unplaced extends Position {
  /** The citation of what is printed last before it. */
  after: string;
  text: string;
}

export interface Warning extends Position {
  kind: "reading" | "bracket" | "definition" | "citation" | "unrevised";
  message: string;
}

export interface Exhibit {
  file: string;
  format: "text" | "pdf" | "word";
  venue: string;
  rules: { citation: string; title: string }[];
  /** In the order printed. Each rule is the first of its own, with any preamble as its sentences. */
  paragraphs: PrintedParagraph[];
  unchanged: UnchangedRange[];
  unplaced: Unplaced[];
  /** What is not rule text: the title, the legend, running heads and page numbers. */
  passedOver: string[];
  warnings: Warning[];
}

export function positionOf({ line, page, block }: Position): Position {
  return line ? { line } : page ? { page } : block ? { block } : {};
}

export function describePosition(file: string, { line, page, block }: Position): string {
  return line ? `${file}:${line}` : page ? `${file}, page ${page}` : block ? `${file}, paragraph ${block}` : file;
}
