/** The only way that the site makes markup. A string is always text, so nothing a user wrote can become an element. */

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];
export type Attributes = Record<string, string | number | boolean | undefined>;

const VOID = new Set(["meta", "link", "input", "br"]);
/** HTML lets these go unclosed where the site uses them, which saves a tenth of the file. */
const IMPLIED_END = new Set(["li", "tr", "td", "th", "dt", "dd", "thead", "tbody"]);
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string): string {
  return text.replace(/[&<>"]|(?![\t\n\r])\p{Cc}/gu, (character) => ENTITIES[character] ?? "\uFFFD");
}

export function serialize(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escape(content);
  if (typeof content === "number") return String(content);
  let source = "";
  for (const part of content || []) source += serialize(part);
  return source;
}

function attribute(name: string, value: Attributes[string]): string {
  if (value === undefined || value === false) return "";
  if (value === true) return ` ${name}`;
  const text = String(value);
  return /^[\w#.-]+$/.test(text) ? ` ${name}=${text}` : ` ${name}="${escape(text)}"`;
}

function isAttributes(value: Attributes | Content): value is Attributes {
  return typeof value === "object" && value !== null && !(value instanceof Markup) && !Array.isArray(value);
}

/** An element: `h("p.note", { id: "a" }, "text")`. The attributes may be left out. */
export function h(selector: string, first?: Attributes | Content, ...rest: Content[]): Markup {
  const [tag = "", ...classes] = selector.split(".");
  const [attributes, children]: [Attributes, Content] = isAttributes(first) ? [first, rest] : [{}, [first, rest]];
  let start = classes.length > 0 ? attribute("class", classes.join(" ")) : "";
  for (const name in attributes) start += attribute(name, attributes[name]);
  const end = VOID.has(tag) || IMPLIED_END.has(tag) ? "" : `</${tag}>`;
  return new Markup(`<${tag}${start}>${serialize(children)}${end}`);
}

export function joined(items: readonly Content[], separator = ", "): Content {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}
