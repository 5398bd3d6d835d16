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

/** What is kept on one page loses its end if it outgrows the page, so only what is surely short is kept. */
export function fitsOnAPage(content: unknown): boolean {
  const size = (value: unknown): number => {
    if (typeof value === "string")
      return (isPrintable(value) ? 1 : 9) * value.length + 40 * (value.split("\n").length - 1);
    if (typeof value !== "object" || value === null) return 0;
    return Object.values(value).reduce((sum: number, each) => sum + size(each) + 4, 0);
  };
  return size(content) < 1200;
}
