import { excerpt } from "../../../io/excerpt";
import { formatCitation } from "../../citation";
import type { Address, Exhibit, PrintedParagraph } from "../exhibit";
import { refuseBeyond } from "../limits";
import type { BracketedSource } from "./brackets";
import type { Landmark } from "./landmarks";
import { type Placement, type Step, placeLabels } from "./outline";
import { laterBlock, splitHeading, splitReserved, splitUnlabelled, trailingTitle } from "./paragraph-text";
import { type Passage, printedText, sentenceAt, textOf } from "./passage";
import { positionAt } from "./source";

type Labels = Extract<Landmark, { type: "labels" }>;
type Heading = Extract<Landmark, { type: "rule" }>;

const LEAD_IN = /[:—][\s\]]*$/;

/** Adds one rule to an exhibit, from its heading and the landmarks up to the next rule's. */
export class RuleReader {
  private readonly placements = new Map<Landmark, Placement[]>();
  private readonly leadIns = new Set<PrintedParagraph>();
  private path: string[] = [];
  private titleAbove: Passage | undefined;

  constructor(
    private readonly source: BracketedSource,
    private readonly exhibit: Exhibit,
    private readonly known: Map<string, PrintedParagraph>,
    private readonly rule: Omit<Address, "labels">,
  ) {}

  read(heading: Heading, landmarks: Landmark[]): void {
    this.place(landmarks);
    const all = [heading, ...landmarks];
    for (const [index, landmark] of all.entries()) {
      const next = all[index + 1];
      const isOpen = landmark.type === "rule" || (landmark.type === "labels" && !landmark.unchanged);
      const whole = { start: landmark.end, end: landmark.textEnd };
      const title = next?.type === "labels" ? trailingTitle(this.source, whole, !isOpen) : undefined;
      const text = { ...whole, end: title?.start ?? whole.end };
      if (landmark.type === "rule") this.addRule(landmark, text);
      else if (landmark.type === "labels") this.addLabelled(landmark, text, next);
      else this.addOther(landmark, text);
      this.titleAbove = title;
    }
  }

  private place(landmarks: Landmark[]): void {
    const steps: Step[] = [];
    let [afterOmission, previous] = [false, "other" as Step["previous"]];
    for (const landmark of landmarks) {
      if (landmark.type === "omission") afterOmission = true;
      if (landmark.type !== "labels") continue;
      for (const [index, label] of landmark.labels.entries()) {
        const leads = landmark.labels[index + 1]?.through === false;
        const relation = index === 0 ? "any" : label.through ? "through" : "under";
        steps.push({ label, relation, leads, afterOmission, previous });
        previous = "other";
      }
      afterOmission = false;
      if (landmark.unchanged) previous = "unchanged";
      else if (this.isLeadIn({ start: landmark.end, end: landmark.textEnd })) previous = "leadIn";
    }
    const placements = placeLabels(steps);
    if (!placements) return refuseBeyond("depth", Infinity, this.exhibit.file);
    let taken = 0;
    for (const landmark of landmarks) {
      if (landmark.type !== "labels") continue;
      this.placements.set(landmark, placements.slice(taken, (taken += landmark.labels.length)));
    }
  }

  private addRule(heading: Heading, preamble: Passage): void {
    const paragraph = this.paragraphAt([], heading.start);
    const title = printedText(this.source, { start: heading.titleStart, end: heading.end });
    const number = textOf(this.source, { start: heading.start, end: heading.titleStart });
    if (number.includes("[")) paragraph.relabelled = number;
    if (!this.exhibit.rules.some((rule) => rule.citation === paragraph.citation)) {
      this.exhibit.rules.push({ citation: paragraph.citation, title: title.replace(/\.$/, "") });
    }
    const { headings, sentences } = splitUnlabelled(this.source, preamble);
    this.addText(paragraph, [{ start: heading.titleStart, end: heading.end }, ...headings], sentences);
  }

  private addLabelled(run: Labels, text: Passage, next: Landmark | undefined): void {
    const placements = this.placements.get(run) ?? [];
    const printed = textOf(this.source, run).replaceAll("\n", " ");
    this.path = placements.at(-1)?.path ?? [];
    for (const { path, skips } of placements) if (skips) this.abridge(path.slice(0, -1));
    if (placements.some(({ odd }) => odd)) {
      this.warn(run.start, `the label ${printed} is out of sequence, and is read as ${this.citation(this.path)}`);
    } else if (run.labels.some((label) => label.garbled)) {
      this.warn(run.start, `the label ${printed} looks badly scanned, and is read as ${this.citation(this.path)}`);
    }
    if (run.unchanged) {
      const rangeEnd = run.labels.findIndex((label) => label.through);
      const words = /[[\]]/.test(printed) || /Reserved/.test(printed) ? printed : "No change";
      this.addUnchanged(placements[rangeEnd - 1]?.path ?? this.path, run.start, words);
      if (this.titleAbove) this.addUnplaced(this.titleAbove);
      return this.addUnplaced(text);
    }

    const paragraph = this.paragraphAt(this.path, run.start);
    if (/[[\]]/.test(printed)) paragraph.relabelled = [paragraph.relabelled, printed].filter(Boolean).join(" ");
    const nextDepth = (next && this.placements.get(next)?.[0]?.path.length) ?? 0;
    const closing = this.closingText(text, nextDepth);
    const parent = this.known.get(this.citation(this.path.slice(0, -1)));
    const isParent = nextDepth > this.path.length || next?.type === "noChange";
    const role = isParent ? "parent" : parent && this.leadIns.has(parent) ? "listItem" : "other";
    const { headings, sentences } = splitHeading(this.source, { ...text, end: closing?.start ?? text.end }, role);
    this.addText(paragraph, [...(this.titleAbove ? [this.titleAbove] : []), ...headings], sentences);
    if (!closing) return;
    const rest = splitReserved(this.source, { ...text, start: closing.start });
    this.addText(closing.owner, rest.headings, rest.sentences);
    const words = excerpt(printedText(this.source, { ...text, start: closing.start }), 40);
    this.warn(closing.start, `"${words}" has no label, and is read as closing ${closing.owner.citation}`);
  }

  /** An unlabelled block after the last item of a list belongs to the paragraph that led into the list. */
  private closingText(text: Passage, nextDepth: number): { owner: PrintedParagraph; start: number } | undefined {
    for (let depth = this.path.length - 1; depth >= nextDepth; depth--) {
      const owner = this.known.get(this.citation(this.path.slice(0, depth)));
      if (!owner || !this.leadIns.has(owner)) continue;
      const start = laterBlock(this.source, text);
      return start === undefined ? undefined : { owner, start };
    }
    return undefined;
  }

  private addOther(landmark: Landmark, text: Passage): void {
    if (landmark.type === "history") return this.addUnplaced({ ...text, start: landmark.start });
    if (landmark.type === "noChange") this.addUnchanged(this.path, landmark.start, "No change");
    else if (landmark.type === "omission") {
      // Among the Interpretations, stars hide none of the rule's lettered paragraphs.
      const first = this.path[0]?.startsWith(".") ? 1 : 0;
      for (let depth = first; depth <= this.path.length; depth++) this.abridge(this.path.slice(0, depth));
    } else {
      if (landmark.type === "interpretations") this.path = [];
      this.exhibit.passedOver.push(printedText(this.source, landmark));
    }
    // Definitions that have no labels stand directly under the rule.
    const isUnlabelled = landmark.type === "omission" && this.placements.size === 0;
    if (!isUnlabelled) return this.addUnplaced(text);
    const { headings, sentences } = splitUnlabelled(this.source, text);
    this.addText(this.paragraphAt([], text.start), headings, sentences);
  }

  private addText(paragraph: PrintedParagraph, headings: Passage[], sentences: Passage[]): void {
    const heading = [paragraph.heading, ...headings.map((passage) => printedText(this.source, passage))];
    if (heading.some(Boolean)) paragraph.heading = heading.filter(Boolean).join(" ");
    for (const passage of sentences) paragraph.sentences.push(sentenceAt(this.source, passage));
    const last = sentences.at(-1) ?? headings.at(-1);
    if (last && this.isLeadIn(last)) this.leadIns.add(paragraph);
  }

  private addUnchanged(from: string[], offset: number, text: string): void {
    const [first, last] = [this.address(from), this.address(this.path)];
    this.exhibit.unchanged.push({ from: first, to: last, text, ...positionAt(this.source, offset) });
  }

  private addUnplaced(passage: Passage): void {
    const text = printedText(this.source, passage);
    if (!text) return;
    this.exhibit.unplaced.push({
      after: this.citation(this.path),
      text,
      ...positionAt(this.source, passage.start + 1),
    });
  }

  /** A label printed twice, as when one paragraph is deleted and another takes its letter, is one paragraph. */
  private paragraphAt(labels: string[], offset: number): PrintedParagraph {
    const citation = this.citation(labels);
    const found = this.known.get(citation);
    if (found) return found;
    const position = positionAt(this.source, offset);
    const paragraph = { citation, address: this.address(labels), sentences: [], abridged: false, ...position };
    this.known.set(citation, paragraph);
    this.exhibit.paragraphs.push(paragraph);
    return paragraph;
  }

  private abridge(labels: string[]): void {
    const paragraph = this.known.get(this.citation(labels));
    if (paragraph) paragraph.abridged = true;
  }

  private isLeadIn({ start, end }: Passage): boolean {
    return LEAD_IN.test(this.source.text.slice(Math.max(start, end - 6), end));
  }

  private address(labels: string[]): Address {
    return { ...this.rule, labels };
  }

  private citation(labels: string[]): string {
    return formatCitation(this.address(labels));
  }

  private warn(offset: number, message: string): void {
    this.exhibit.warnings.push({ kind: "reading", message, ...positionAt(this.source, offset) });
  }
}
