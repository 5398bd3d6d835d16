/** Text for the templates: `rich` in assets/pdf/style.typ prints it. */
import type { ScenarioStatus, Status } from "../../trace/model";
import { isSettled } from "../../trace/summary";
import { SCENARIO_STATUS_WORDS, STATUS_WORDS } from "../wording";
import { isPrintable } from "./printable";

export interface Run {
  text: string;
  style?: "strong" | "emph" | "alert" | "deleted" | "added";
  /** The anchor that it links to. */
  to?: string;
}

export type Text = string | Run | Text[];

export function joined(items: Text[], separator: string): Text[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]));
}

/** Drops the notes that do not apply, and sets the rest side by side. */
export function notes(...items: (Text | false | undefined)[]): Text[] {
  return joined(
    items.filter((item): item is Text => Boolean(item)),
    " ",
  );
}

export function statusText(status: Status): Text {
  return isSettled(status) ? STATUS_WORDS[status] : { text: STATUS_WORDS[status], style: "alert" };
}

export function resultText(status: ScenarioStatus): Text {
  return status === "passed" ? SCENARIO_STATUS_WORDS[status] : { text: SCENARIO_STATUS_WORDS[status], style: "alert" };
}

/** Undoes the wrapping of a source file. Blank lines and list items still start a new line. */
export function unwrapped(prose: string): string {
  return prose
    .trim()
    .split(/\n\s*\n|\n(?=[ \t]*(?:[-*]|\d+\.) )/)
    .map((part) => part.trim().replace(/[ \t\n]+/g, " "))
    .join("\n");
}

/** An outline's text, with each <placeholder> in italics like the head of its column. */
export function withBlanks(written: string, columns: string[]): Text {
  const parts = written.split(/(<[^<>]*>)/).filter((part) => part !== "");
  const runs = parts.map((part): Text => {
    const column = columns.find((name) => part === `<${name}>`);
    return column === undefined ? part : { text: `‹${column}›`, style: "emph" };
  });
  return runs.length === 1 ? runs[0]! : runs;
}

export function plain(text: Text): string {
  if (Array.isArray(text)) return text.map(plain).join("");
  return typeof text === "string" ? text : text.text;
}

/** The room that it takes, in characters. */
export function sizeOf(content: unknown): number {
  if (typeof content === "string") {
    const breaks = content.includes("\n") ? content.split("\n").length - 1 : 0;
    return (isPrintable(content) ? 1 : 9) * content.length + 50 * breaks;
  }
  if (typeof content !== "object" || content === null) return 0;
  const parts = "style" in content || "to" in content ? [(content as Run).text] : Object.values(content);
  return parts.reduce((sum: number, each) => sum + sizeOf(each) + 1, 0);
}

/** What is kept on one page loses its end if it outgrows the page, so only what is surely short is kept. */
export function fitsOnAPage(content: unknown): boolean {
  return sizeOf(content) < 1000;
}
