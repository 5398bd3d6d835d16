import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { formatCitation } from "../../citation";
import { fields, format, readDataFile, text } from "../../data-file";
import type { Exhibit, Position } from "../exhibit";
import { fingerprintOf } from "../fingerprint";

export const OUTLINES_FILE = "outlines.yaml";

/** What is on record of an amendment's exhibit besides its sentences. */
export interface Outline {
  /** By citation: a fingerprint of its heading, its relettering, its "No change" and any text after it with no place. */
  headings: Record<string, string>;
  /** By citation: sentence numbers as printed, where a later amendment has put them out of order. */
  order?: Record<string, number[]>;
}

const outline = fields({
  headings: z.record(z.string(), text),
  order: z.record(z.string(), z.array(z.int())).optional(),
});

export function readOutlines(folder: string): Map<string, Outline> {
  const file = join(folder, OUTLINES_FILE);
  if (!existsSync(file)) return new Map();
  const { amendments } = readDataFile(file, fields({ format, amendments: z.record(z.string(), outline) })).data;
  return new Map(Object.entries(amendments));
}

export interface PrintedHeading extends Position {
  text: string;
  fingerprint: string;
}

/** Every word of the rules that is in no sentence, so that none can change unseen. */
export function headingsOf(exhibit: Exhibit): Map<string, PrintedHeading> {
  const headings = new Map<string, PrintedHeading>();
  const add = (citation: string, words: (string | undefined)[], position: Position): void => {
    const known = headings.get(citation);
    const text = [known?.text, ...words].filter(Boolean).join(" ");
    if (text) headings.set(citation, { ...(known ?? position), text, fingerprint: "" });
  };
  for (const paragraph of exhibit.paragraphs) {
    // A label with no words at all still has to be on record.
    const bare = paragraph.sentences.length === 0 ? "(no text)" : undefined;
    add(paragraph.citation, [paragraph.relabelled, paragraph.heading ?? bare], paragraph);
  }
  for (const range of exhibit.unchanged) {
    const [from, to] = [formatCitation(range.from), formatCitation(range.to)];
    add(from, [range.text, to === from ? undefined : `through ${to}`], range);
  }
  for (const stray of exhibit.unplaced) add(stray.after, [stray.text], stray);
  for (const heading of headings.values()) heading.fingerprint = fingerprintOf(heading.text);
  return headings;
}
