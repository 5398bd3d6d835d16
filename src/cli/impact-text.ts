import type { ExchangeEvent } from "../engine/protocol/events";
import { printable } from "../io/excerpt";
import type { Output } from "../io/output";
import { describeEvent } from "../report/narrate";
import { counted, grouped } from "../report/wording";
import type { AmendmentRecord } from "../rulebook/amendments";
import type { Change } from "../trace/model";

const INDENT = "    ";
const DIVIDER = " | ";

/** Prints changes, before beside after, under a heading each time that the paragraph responsible is another. */
export class ImpactText {
  private readonly counts = new Map<string, number>();
  private readonly columnWidth: number;
  private heading?: string;

  constructor(
    readonly output: Output,
    private readonly amendment: AmendmentRecord,
    private readonly paragraphs: { citation: string; title: string }[],
    width = 120,
  ) {
    const usable = Math.min(Math.max(width, 60), 160) - INDENT.length - DIVIDER.length;
    this.columnWidth = Math.floor(usable / 2);
  }

  change(change: Change): void {
    this.alike([change]);
  }

  /** Changes that read the same under one paragraph are printed once, below all their names. */
  changes(changes: Change[]): void {
    const groups = new Map<string, Change[]>();
    for (const change of changes) {
      const key = JSON.stringify([change.citation, this.column(change.before), this.column(change.after)]);
      groups.set(key, [...(groups.get(key) ?? []), change]);
    }
    for (const group of groups.values()) this.alike(group);
  }

  private alike(changes: Change[]): void {
    const { citation, before, after } = changes[0]!;
    if (this.counts.size === 0) this.title();
    if (citation !== this.heading) this.print("", this.titled((this.heading = citation)));
    this.counts.set(citation, (this.counts.get(citation) ?? 0) + changes.length);

    const left = ["Before", ...this.column(before)];
    const right = ["After", ...this.column(after)];
    this.print("", ...changes.map(({ name }) => `  ${name}`));
    for (let row = 0; row < Math.max(left.length, right.length); row++) {
      this.print(`${INDENT}${(left[row] ?? "").padEnd(this.columnWidth)}${DIVIDER}${right[row] ?? ""}`);
    }
  }

  async end(compared: number, noun: string, remarks: string[] = []): Promise<void> {
    const changed = [...this.counts.values()].reduce((sum, count) => sum + count, 0);
    if (changed === 0) {
      this.title();
      this.print("", `No outcome differs in ${counted(compared, noun)}.`);
    } else {
      this.print("", `${counted(changed, "difference")} in ${counted(compared, noun)}:`);
      for (const [citation, count] of this.counts)
        this.print(`${grouped(count).padStart(7)}  ${this.titled(citation)}`);
    }
    if (remarks.length > 0) this.print("", ...remarks);
    await this.output.flush();
  }

  private title(): void {
    const { title, venue, rules } = this.amendment;
    this.print(`${title} (${venue} ${rules})`);
  }

  private titled(citation: string): string {
    return `${citation}  ${this.paragraphs.find((paragraph) => paragraph.citation === citation)?.title ?? ""}`;
  }

  private column(events: ExchangeEvent[]): string[] {
    if (events.length === 0) return ["(nothing in its place)"];
    return events.flatMap((event) => {
      const margin = " ".repeat(event.at.length + 1);
      const lines = wrap(printable(describeEvent(event)), Math.max(this.columnWidth - margin.length, 1));
      return lines.map((line, index) => (index === 0 ? `${event.at} ` : margin) + line);
    });
  }

  private print(...lines: string[]): void {
    for (const line of lines) this.output.line(printable(line).trimEnd());
  }
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, "gu")) ?? [];
}
