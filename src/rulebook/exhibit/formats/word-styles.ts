import { type Element, child, childrenNamed, setting } from "./xml";

export class WordStyles {
  private readonly byId: Map<string | undefined, Element>;

  constructor(part: Element) {
    this.byId = new Map(
      childrenNamed(child(part, "styles"), "style").map((style) => [style.attributes.styleId, style]),
    );
  }

  /** A style and those it is based on, nearest first. */
  chain(id: string | undefined): Element[] {
    const chain: Element[] = [];
    let style = id === undefined ? undefined : this.byId.get(id);
    while (style && !chain.includes(style)) {
      chain.push(style);
      const base = setting(style, "basedOn");
      style = base === undefined ? undefined : this.byId.get(base);
    }
    return chain;
  }

  /** Whether a property such as "u" is on for a run, by its own formatting, its style or its paragraph's style. */
  isOn(property: string, run: Element | undefined, paragraphStyle: string | undefined): boolean {
    const holders = [run, ...this.chain(setting(run, "rPr", "rStyle")), ...this.chain(paragraphStyle)];
    const found = holders.map((holder) => child(holder, "rPr", property)).find(Boolean);
    if (!found || (property === "u" && !found.attributes.val && Object.keys(found.attributes).length > 0)) return false;
    return !["none", "0", "false", "off"].includes(found.attributes.val ?? "");
  }
}
