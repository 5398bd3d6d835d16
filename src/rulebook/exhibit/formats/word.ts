import { InputError } from "../../../io/input-error";
import type { Pages } from ".";
import { type Decoration, type Line, decorate, isBlank, plain } from "./line";
import { WordNumbering } from "./word-numbering";
import { WordStyles } from "./word-styles";
import { type Element, child, parseXml, setting } from "./xml";
import { unzipParts } from "./zip";

const PARTS = /^word\/(?:document\d?|styles|numbering|footnotes|endnotes|header\d*|footer\d*)\.xml$/;
const CHARACTERS = new Map(
  Object.entries({ tab: " ", ptab: " ", br: "\n", cr: "\n", noBreakHyphen: "-", sym: "\uFFFD" }),
);
/** Formatting, and the second copy of a text box that Word keeps for older versions. */
const NO_TEXT = ["pPr", "rPr", "tblPr", "trPr", "tcPr", "sectPr", "sdtPr", "Fallback"];

export function wordLines(bytes: Uint8Array, file: string): Pages {
  const parts = openParts(bytes, file);
  const matching = (name: RegExp): Element[] => [...parts].filter(([key]) => name.test(key)).map(([, part]) => part);
  const [document] = matching(/document/);
  if (!document)
    throw new InputError("this is a zip file, but not a Word document; save it as .docx, PDF or text", { file });
  const styles = new WordStyles(parts.get("word/styles.xml") ?? parseXml());
  const numbering = (): WordNumbering => new WordNumbering(parts.get("word/numbering.xml") ?? parseXml(), styles);
  const reader = new WordReader(styles, { before: numbering(), after: numbering() });

  const blocks = reader.blocks(document).filter((text) => !isBlank(text));
  if (blocks.length === 0) {
    throw new InputError("this Word document holds no text; it is empty, or holds only scanned pictures", { file });
  }
  const lines = blocks.flatMap((block, index) =>
    block.split("\n").map((text): Line => ({ text, position: { block: index + 1 }, blanks: 1, startsPage: false })),
  );
  const aside = (name: RegExp): string[] =>
    matching(name)
      .flatMap((part) => reader.blocks(part).map((text) => plain(text).replace(/\s+/g, " ").trim()))
      .filter(Boolean);
  return { format: "word", lines, runningHeads: aside(/header|footer/), footnotes: aside(/notes/) };
}

function openParts(bytes: Uint8Array, file: string): Map<string, Element> {
  try {
    return new Map([...unzipParts(bytes, PARTS, file)].map(([name, xml]) => [name, parseXml(xml.toString("utf8"))]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("this Word document is damaged or cut short, and cannot be opened", { file });
  }
}

class WordReader {
  constructor(
    private readonly styles: WordStyles,
    /** Counted as the document stood before its tracked changes, and as it will after them. */
    private readonly numbering: Record<"before" | "after", WordNumbering>,
  ) {}

  /** One text for each paragraph. A table's cells are read in turn, row by row. */
  blocks(element: Element): string[] {
    if (NO_TEXT.includes(element.name)) return [];
    if (element.name === "tr") {
      const cells = element.children.map((cell) => this.blocks(cell));
      return cells.every((cell) => cell.length <= 1) ? [cells.flat().join(" ")] : cells.flat();
    }
    if (element.name !== "p") return element.children.flatMap((inner) => this.blocks(inner));
    const style = setting(element, "pPr", "pStyle");
    const mark = child(element, "pPr");
    const isTracked = (...names: string[]): boolean => names.some((name) => child(mark, "rPr", name));
    const tracked = { underlined: isTracked("ins", "moveTo"), struck: isTracked("del", "moveFrom") };
    const before = tracked.underlined ? "" : this.numbering.before.next(element);
    const after = tracked.struck ? "" : this.numbering.after.next(element);
    const old = before && after && before !== after ? decorate(before, { struck: true }) : "";
    const label = (after || before) && old + decorate(after || before, this.decoration(mark, style, tracked));
    const text = this.inline(element, style, {});
    return [label ? `${label} ${text}` : text];
  }

  /** A tracked insertion counts as underlined, and a tracked deletion as struck out. */
  private inline(element: Element, style: string | undefined, outer: Decoration): string {
    const { name } = element;
    if (NO_TEXT.includes(name)) return "";
    if (name === "t" || name === "delText") return decorate(element.text.replaceAll("\n", " "), outer);
    if (name === "txbxContent") return `\n${this.blocks(element).join("\n")}\n`;
    // Typed and then deleted with changes tracked, it is in neither the old rule nor the new.
    if (name === "del" && outer.underlined) return "";
    let decoration = name === "r" ? this.decoration(element, style, outer) : outer;
    if (name === "ins" || name === "moveTo") decoration = { ...outer, underlined: true };
    if (name === "del" || name === "moveFrom") decoration = { ...outer, struck: true };
    return CHARACTERS.get(name) ?? element.children.map((inner) => this.inline(inner, style, decoration)).join("");
  }

  private decoration(run: Element | undefined, style: string | undefined, outer: Decoration): Decoration {
    const isOn = (property: string): boolean => this.styles.isOn(property, run, style);
    return { underlined: outer.underlined || isOn("u"), struck: outer.struck || isOn("strike") || isOn("dstrike") };
  }
}
