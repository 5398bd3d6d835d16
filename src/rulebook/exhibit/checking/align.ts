import { diffArrays } from "diff";
import type { PrintedSentence } from "../exhibit";
import { leavesSameWords } from "../fingerprint";
import type { Entry, Listing } from "./entries";
import type { Outline } from "./outlines";

/** A printed sentence and its catalogue entry. Either may lack the other. */
export interface Pair {
  /**
   * same: as on record for this amendment. reprinted: as an earlier amendment left it. unrecorded: the entry has no
   * fingerprint yet. added: there is no entry. missing: the entry is not printed.
   */
  state: "same" | "reprinted" | "changed" | "unrecorded" | "added" | "missing";
  entry?: Entry;
  printed?: PrintedSentence;
}

export interface History {
  amendment: string;
  /** Every amendment in order of filing, this one included. */
  filed: string[];
  outlines: Map<string, Outline>;
}

const MOST_EDITS = 500;

/** Pairs in the order printed. Order counts, so two sentences that change places have both changed. */
export function align(listing: Listing, printed: PrintedSentence[], history: History): Pair[] {
  const { recorded, blank, isOwn } = expected(listing, history);
  const isSame = (fingerprint: string, other: string): boolean =>
    isOwn ? fingerprint === other : leavesSameWords(fingerprint, other);
  const before = recorded.map(({ fingerprint }) => fingerprint);
  const after = printed.map(({ fingerprint }) => fingerprint);
  const parts = diffArrays(before, after, { comparator: isSame, maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, count: before.length },
    { removed: false, added: true, count: after.length },
  ];

  const [entries, sentences] = [recorded.map(({ entry }) => entry), [...printed]];
  const pairs: Pair[] = [];
  let [gone, come]: [Entry[], PrintedSentence[]] = [[], []];
  const flush = (): void => {
    for (const pair of pairChanged(gone, come)) pairs.push(pair);
    [gone, come] = [[], []];
  };
  for (const { removed, added, count } of parts) {
    if (removed) gone = entries.splice(0, count);
    else if (added) come = sentences.splice(0, count);
    else {
      flush();
      for (const [index, entry] of entries.splice(0, count).entries()) {
        pairs.push({ state: isOwn ? "same" : "reprinted", entry, printed: sentences[index] });
      }
      sentences.splice(0, count);
    }
  }
  flush();

  const filled = withMovesPaired(pairs, isSame, recorded).map((pair): Pair => {
    const entry = pair.state === "added" ? blank.shift() : undefined;
    return entry ? { ...pair, state: "unrecorded", entry } : pair;
  });
  return [...filled, ...blank.map((entry): Pair => ({ state: "missing", entry }))];
}

interface Recorded {
  entry: Entry;
  fingerprint: string;
}

/** What this amendment's exhibit printed before or, failing that, what the amendments before it left. */
function expected(
  { citation, entries, isContext }: Listing,
  history: History,
): { recorded: Recorded[]; blank: Entry[]; isOwn: boolean } {
  const { amendment, filed, outlines } = history;
  const place = filed.indexOf(amendment);
  const [earlier, later] = [filed.slice(0, place).reverse(), filed.slice(place + 1)];
  const inForce = entries.filter(
    ({ addedBy = "", deletedBy = "" }) => !later.includes(addedBy) && !earlier.includes(deletedBy),
  );
  const nearest = [amendment, ...earlier, ...later];
  const basis = nearest.find((name) => entries.some((entry) => entry.fingerprints.has(name))) ?? amendment;
  const isOwn = basis === amendment;
  const recorded = (isOwn ? entries : inForce).flatMap((entry) => {
    const from = isOwn || isContext ? basis : nearest.find((name) => entry.fingerprints.has(name));
    const fingerprint = entry.fingerprints.get(from ?? "");
    return fingerprint ? [{ entry, fingerprint }] : [];
  });
  const order = outlines.get(basis)?.order?.[citation] ?? [];
  recorded.sort((a, b) => order.indexOf(a.entry.number) - order.indexOf(b.entry.number));
  return { recorded, blank: inForce.filter((entry) => entry.fingerprints.size === 0), isOwn };
}

/** Where sentences outnumber entries, those with brackets are the old ones and those wholly underlined the new. */
function pairChanged(entries: Entry[], sentences: PrintedSentence[]): Pair[] {
  const newness = ({ added, text }: PrintedSentence): number => (added ? 2 : text.includes("[") ? 0 : 1);
  const old = new Set(sentences.toSorted((a, b) => newness(a) - newness(b)).slice(0, entries.length));
  const waiting = [...entries];
  const pairs = sentences.map((printed): Pair => {
    return old.has(printed) ? { state: "changed", entry: waiting.shift(), printed } : { state: "added", printed };
  });
  return [...pairs, ...waiting.map((entry): Pair => ({ state: "missing", entry }))];
}

/** A sentence that is missing in one place and added in another has moved, and keeps its number. */
function withMovesPaired(pairs: Pair[], isSame: (a: string, b: string) => boolean, recorded: Recorded[]): Pair[] {
  const missing = recorded.filter(({ entry }) =>
    pairs.some((pair) => pair.state === "missing" && pair.entry === entry),
  );
  const moved = new Set<Entry | undefined>();
  return pairs
    .map((pair): Pair => {
      const fingerprint = pair.state === "added" ? pair.printed?.fingerprint : undefined;
      const found = fingerprint && missing.find((old) => !moved.has(old.entry) && isSame(old.fingerprint, fingerprint));
      if (found) moved.add(found.entry);
      return found ? { ...pair, state: "changed", entry: found.entry } : pair;
    })
    .filter((pair) => pair.state !== "missing" || !moved.has(pair.entry));
}
