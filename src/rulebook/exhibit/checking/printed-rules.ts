import { formatCitation } from "../../citation";
import type { Address, Exhibit, PrintedParagraph } from "../exhibit";
import { distances, labelsBetween, readingsOf } from "../reading/label";

/** absent: the exhibit prints the whole list that would hold it. unknown: it prints too little to tell. */
export type Presence = "printed" | "deleted" | "unchanged" | "unknown" | "absent";

/** What an exhibit shows of the rules, for looking up a citation. */
export class PrintedRules {
  private readonly paragraphs = new Map<string, PrintedParagraph>();
  private readonly lists = new Map<string, Set<string>>();
  private readonly unchanged = new Set<string>();
  /** Paragraphs of which some part, at any depth, is left out. */
  private readonly partial = new Set<string>();

  constructor(exhibit: Exhibit) {
    for (const paragraph of exhibit.paragraphs) {
      this.paragraphs.set(paragraph.citation, paragraph);
      for (const place of this.list(paragraph.address)) if (paragraph.abridged) this.partial.add(place);
    }
    for (const { from, to } of exhibit.unchanged) {
      for (const address of [from, to, ...between(from, to)]) {
        this.unchanged.add(formatCitation(address));
        for (const place of this.list(address)) this.partial.add(place);
      }
    }
  }

  presence(address: Address): Presence {
    const { labels } = address;
    if (!this.paragraphs.has(cite(address, 0))) return "unknown";
    for (const [depth, label] of labels.entries()) {
      const parent = cite(address, depth);
      if (this.lists.get(parent)?.has(label)) continue;
      if (this.unchanged.has(parent)) return "unchanged";
      if (this.paragraphs.get(parent)?.sentences.some(({ text }) => listsInline(text, label))) return "printed";
      if (label.startsWith("."))
        return this.partial.has(parent) || !this.endsInSight(address, 0) ? "unknown" : "absent";
      const place = this.placeInList({ ...address, labels: labels.slice(0, depth) }, label);
      return place === "foreign" || (place !== "within" && this.endsInSight(address, depth)) ? "absent" : "unknown";
    }
    const paragraph = this.paragraphs.get(formatCitation(address));
    if (!paragraph) return this.unchanged.has(formatCitation(address)) ? "unchanged" : "unknown";
    if (paragraph.sentences.length === 0) return this.unchanged.has(paragraph.citation) ? "unchanged" : "printed";
    return paragraph.sentences.every((sentence) => sentence.deleted) ? "deleted" : "printed";
  }

  /** Where a label would stand among those printed under a paragraph. A foreign one is of another kind than they. */
  placeInList(parent: Address, label: string): "noList" | "foreign" | "within" | "beyond" {
    const printed = [...(this.lists.get(formatCitation(parent)) ?? [])].filter((other) => !other.startsWith("."));
    const readings = printed.map((other) => readingsOf(other).at(parent.labels.length > 0 ? -1 : 0));
    const [first] = readings;
    if (!first) return "noList";
    const own = readingsOf(label).find(({ kind }) => kind === first.kind);
    if (!own) return "foreign";
    return readings.some((other) => other?.kind === own.kind && other.ordinal >= own.ordinal) ? "within" : "beyond";
  }

  isWhole(address: Address): boolean {
    return !this.partial.has(formatCitation(address));
  }

  /** Whether the last item printed under a paragraph is surely its last. Not every exhibit marks what it leaves out. */
  private endsInSight(address: Address, depth: number): boolean {
    const parent = cite(address, depth);
    if (this.paragraphs.get(parent)?.abridged !== false) return false;
    if (depth === 0) {
      const labels = [...(this.lists.get(parent) ?? [])];
      return labels.length > 1 && (!this.partial.has(parent) || labels.some((label) => label.startsWith(".")));
    }
    const label = address.labels[depth - 1] ?? "";
    const siblings = [...(this.lists.get(cite(address, depth - 1)) ?? [])];
    return siblings.some((other) => distances(label, other).includes(1)) || this.endsInSight(address, depth - 1);
  }

  /** Enters each label in its parent's list, and gives the citations from the rule down. */
  private list(address: Address): string[] {
    for (const [depth, label] of address.labels.entries()) {
      const parent = cite(address, depth);
      this.lists.set(parent, (this.lists.get(parent) ?? new Set<string>()).add(label));
    }
    return [...address.labels.map((_, depth) => cite(address, depth)), formatCitation(address)];
  }
}

/** An item within a sentence, as in "where: (i) ...; and (ii) ...", can be cited too. */
function listsInline(text: string, label: string): boolean {
  const pattern = String.raw`(?<!(?:paragraph|section|clause)s?|\) (?:and|or)) \(${label}\) (?!above|below)`;
  return !label.startsWith(".") && new RegExp(pattern).test(text);
}

function cite(address: Address, depth: number): string {
  return formatCitation({ ...address, labels: address.labels.slice(0, depth) });
}

function between(from: Address, to: Address): Address[] {
  const depth = from.labels.findIndex((label, at) => label !== to.labels[at]);
  return labelsBetween(from.labels[depth] ?? "", to.labels[depth] ?? "").map((label) => {
    return { ...from, labels: [...from.labels.slice(0, depth), label] };
  });
}
