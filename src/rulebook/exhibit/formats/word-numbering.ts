import { type Kind, labelAt } from "../reading/label";
import type { WordStyles } from "./word-styles";
import { type Element, child, childrenNamed, setting } from "./xml";

const LEVELS = 9;
const KINDS = new Map<string, Kind>([
  ["lowerLetter", "letter"],
  ["upperLetter", "capital"],
  ["lowerRoman", "numeral"],
  ["upperRoman", "capitalNumeral"],
]);

/** Word does not store the labels that it numbers automatically, so they are counted out here as Word does. */
export class WordNumbering {
  private readonly lists: Map<string | undefined, Element>;
  private readonly definitions: Map<string | undefined, Element>;
  private readonly counts = new Map<Element, (number | undefined)[]>();
  private readonly restarted = new Set<Element>();

  constructor(
    part: Element,
    private readonly styles: WordStyles,
  ) {
    const index = (name: string): Map<string | undefined, Element> =>
      new Map(childrenNamed(child(part, "numbering"), name).map((entry) => [entry.attributes[`${name}Id`], entry]));
    [this.lists, this.definitions] = [index("num"), index("abstractNum")];
  }

  /** The label of the next paragraph, or "" if it has none. */
  next(paragraph: Element): string {
    const holders = [paragraph, ...this.styles.chain(setting(paragraph, "pPr", "pStyle"))];
    const inherited = (name: string): string | undefined =>
      holders.map((holder) => setting(holder, "pPr", "numPr", name)).find(Boolean);
    const list = this.lists.get(inherited("numId") ?? "0");
    const definition = this.definitionOf(list);
    const depth = Number(inherited("ilvl") ?? 0);
    if (!list || !definition || !(depth >= 0 && depth < LEVELS)) return "";

    const atDepth = (parent: Element, name: string, at: number): Element | undefined =>
      childrenNamed(parent, name).find((entry) => Number(entry.attributes.ilvl) === at);
    const level = (at: number): Element | undefined =>
      child(atDepth(list, "lvlOverride", at), "lvl") ?? atDepth(definition, "lvl", at);
    const first = (at: number): number => Number(setting(level(at), "start") ?? 0);

    const before = this.counts.get(definition) ?? [];
    const counts = Array.from({ length: depth }, (_, at) => before[at] ?? first(at));
    const restart = child(atDepth(list, "lvlOverride", depth), "startOverride");
    const restarts = restart !== undefined && !this.restarted.has(restart);
    if (restart) this.restarted.add(restart);
    counts.push(restarts ? Number(restart.attributes.val) : (before[depth] ?? first(depth) - 1) + 1);
    this.counts.set(definition, counts);

    if (setting(level(depth), "numFmt") === "bullet") return "•";
    return (setting(level(depth), "lvlText") ?? "").slice(0, 100).replace(/%([1-9])/g, (_, digit: string) => {
      const at = Number(digit) - 1;
      return written(counts[at] ?? first(at), setting(level(at), "numFmt"));
    });
  }

  private definitionOf(list: Element | undefined): Element | undefined {
    const definition = list && this.definitions.get(setting(list, "abstractNumId"));
    const link = setting(definition, "numStyleLink");
    return link ? [...this.definitions.values()].find((other) => setting(other, "styleLink") === link) : definition;
  }
}

function written(count: number, format = "decimal"): string {
  if (format === "none") return "";
  if (format === "decimalZero") return String(count).padStart(2, "0");
  const kind = KINDS.get(format);
  return kind && Number.isInteger(count) && count >= 1 && count < 400 ? labelAt(kind, count) : String(count);
}
