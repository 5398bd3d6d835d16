import { XMLParser } from "fast-xml-parser";

/** Names are without their prefix: "p" for <w:p>. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

const parser = new XMLParser({
  preserveOrder: true,
  removeNSPrefix: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  trimValues: false,
  parseTagValue: false,
  htmlEntities: true,
  ignoreDeclaration: true,
  ignorePiTags: true,
});

/** Throws unless the XML is well formed. A missing part reads as an empty one. */
export function parseXml(xml = ""): Element {
  if (xml.includes("<!DOCTYPE")) throw new Error("Word writes no document type");
  const nodes = xml === "" ? [] : parser.parse(xml.replace(/^\uFEFF/, ""), true);
  return elementOf({ root: nodes });
}

function elementOf(node: Record<string, unknown>): Element {
  const name = Object.keys(node).find((key) => key !== ":@") ?? "";
  const content = (node[name] ?? []) as Record<string, unknown>[];
  return {
    name,
    attributes: (node[":@"] ?? {}) as Record<string, string>,
    children: content.filter((part) => !("#text" in part)).map(elementOf),
    text: content.map((part) => part["#text"] ?? "").join(""),
  };
}

export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => element?.children.find((inner) => inner.name === name), parent);
}

export function childrenNamed(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((inner) => inner.name === name) ?? [];
}

/** The `val` attribute, in which Word keeps nearly every setting. */
export function setting(parent: Element | undefined, ...path: string[]): string | undefined {
  return child(parent, ...path)?.attributes.val;
}
