import { createHash } from "node:crypto";
import type { Span } from "./exhibit";

/**
 * Catalogues store these for ever, so what goes into one must never change. The first half stands for the words as
 * printed, brackets included. The second stands for the words that the amendment leaves, by which a later exhibit that
 * prints them without brackets is seen not to change them.
 */
export function fingerprintOf(text: string, spans: Span[] = [{ text }]): string {
  const left = spans.map((span) => (span.mark === "deleted" ? "" : span.text)).join("");
  return half(text) + half(left);
}

export function leavesSameWords(first: string, second: string): boolean {
  return first.slice(8) === second.slice(8);
}

function half(text: string): string {
  return createHash("sha256").update(tokens(text).join(" ")).digest("hex").slice(0, 8);
}

/** Words, numbers and marks, less what depends on the typesetter or the scanner. */
function tokens(text: string): string[] {
  const even = text
    .replace(/[‘’‚‛′`´“”„‟″«»"]|''/g, "'")
    .replace(/'{2,}/g, "'")
    .replace(/[‐‑‒–—―−]|-{2,3}/g, "-")
    .replaceAll("…", "...")
    // A line may break at any hyphen, or add one.
    .replace(/(?<=\p{L})- ?(?=\p{L})/gu, "")
    .replace(/\bB ?([YZ]) ?X\b/g, "B$1X");
  return even.match(/\d+(?:[.,:]\d+)*|[\p{L}\p{M}]+|\S/gu) ?? [];
}
