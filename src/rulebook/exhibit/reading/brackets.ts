import type { Warning } from "../exhibit";
import { type Source, positionAt, unwrapped } from "./source";

export interface BracketedSource extends Source {
  /** By offset: how many pairs of brackets lie around the place just before that character. */
  depth: Int32Array;
  /** Offsets of the brackets that have a partner. */
  paired: Set<number>;
}

const NEARBY = 150;

/** Pairs the brackets from `start` on. A deletion may run over many paragraphs; a lone bracket deletes nothing. */
export function pairBrackets(source: Source, start: number, warnings: Warning[]): BracketedSource {
  const characters = source.text.split("");
  const warn = (offset: number, cause: string): void => {
    const words = unwrapped(source.text.slice(Math.max(start, offset - 25), offset + 30)).replace(/^\w* | \w*$/g, "");
    warnings.push({
      kind: "bracket",
      message: `unbalanced brackets: ${cause}: "…${words}…"`,
      ...positionAt(source, offset),
    });
  };
  const pairs: [open: number, close: number][] = [];
  const open: number[] = [];
  for (let at = start; at < characters.length; at++) {
    if (characters[at] === "|" && open.length > 0 && isScannedBracket(source.text, at)) {
      warn(at, "a | is read as a badly scanned ]");
      characters[at] = "]";
    }
    if (characters[at] === "[") open.push(at);
    else if (characters[at] === "]" && open.length > 0) pairs.push([open.pop() ?? 0, at]);
    else if (characters[at] === "]") warn(at, "a ] closes no deletion");
  }
  for (const at of open) warn(at, "a [ is never closed, so nothing after it is read as deleted");
  // One lost ] and one lost [ balance each other, and would delete all that lies between them.
  let reached = 0;
  for (const [opening, closing] of pairs.toSorted(([a], [b]) => a - b)) {
    if (opening < reached) warn(opening, "a [ opens inside another deletion");
    reached = Math.max(reached, closing);
  }

  const depth = new Int32Array(characters.length + 2);
  for (const [opening, closing] of pairs) [depth[opening + 1], depth[closing + 1]] = [1, -1];
  for (let at = 1; at < depth.length; at++) depth[at] = (depth[at] ?? 0) + (depth[at - 1] ?? 0);
  return { ...source, text: characters.join(""), depth, paired: new Set(pairs.flat()) };
}

/** Not one of a table's bars, nor in a deletion that a real bracket closes soon after. */
function isScannedBracket(text: string, at: number): boolean {
  const [before, after] = [text.slice(Math.max(0, at - NEARBY), at), text.slice(at + 1, at + NEARBY)];
  return !/\|[^[]*$/.test(before) && !/^[^[]*[|\]]/.test(after);
}

export function isDeletedAt({ depth }: BracketedSource, offset: number): boolean {
  return (depth[offset] ?? 0) > 0;
}
