import { type Content, h, type Markup } from "../html";

/** A feature file's free text: blank lines part paragraphs, and lines that start with a dash are a list. */
export function prose(text: string): Content {
  return text
    .split(/\n\s*\n/)
    .filter((block) => block.trim())
    .map((block) => {
      const [lead = "", ...items] = block.split(/^[ \t]*- /m).map((part) => part.replace(/\s+/g, " ").trim());
      return [lead && h("p", lead), items.length > 0 && bullets(items)];
    });
}

export function bullets(items: readonly Content[], selector = "ul"): Markup {
  return h(
    selector,
    items.map((item) => h("li", item)),
  );
}

/** Labelled values. One with no value is left out. */
export function facts(entries: readonly [label: string, value: Content][]): Markup {
  return h(
    "dl.facts",
    entries.map(([label, value]) => value && [h("dt", label), h("dd", value)]),
  );
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
