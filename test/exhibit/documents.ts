/** Makes PDF and Word exhibits from text in which <u>…</u> is underlined and <s>…</s> is struck out. */
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { Document, Header, Packer, PageNumber, Paragraph, TextRun } from "docx";
import { packageRoot } from "../../src/io/package-root";

export function blocksOf(text) {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((block) => block.replace(/-\n/g, "-").replace(/\s+/g, " ").trim());
}

function runsOf(block) {
  return block.split(/(<[us]>.*?<\/[us]>)/).map((part) => ({
    text: part.replace(/<\/?[us]>/g, ""),
    underlined: part.startsWith("<u>"),
    struck: part.startsWith("<s>"),
  }));
}

let compiler;

export function typeset(source) {
  compiler ??= NodeCompiler.create({ fontArgs: [{ fontPaths: [join(packageRoot, "assets", "fonts")] }] });
  return compiler.pdf({ mainFileContent: source });
}

/** `settings` is Typst, put after the defaults. */
export function pdfOf(text, settings = "") {
  const body = blocksOf(text).map((block) => {
    const runs = runsOf(block).map(({ text, underlined, struck }) => {
      return `${underlined ? "underline" : struck ? "strike" : "text"}(${JSON.stringify(text)})`;
    });
    return `#par({${runs.join("; ")}})`;
  });
  return typeset(`
#set page("us-letter", margin: 1in, header: context [SR-CboeBYX-2099-001 #h(1fr) Page #(here().page() + 29) of 99])
#set text(font: "Liberation Serif", size: 12pt)
${settings}
${body.join("\n")}`);
}

export function wordOf(text, options = {}) {
  const paragraphs = blocksOf(text).map((block) => {
    const runs = runsOf(block).map(({ text, underlined, struck }) => {
      return new TextRun({ text, underline: underlined ? {} : undefined, strike: struck });
    });
    return new Paragraph({ children: runs });
  });
  return packWord(paragraphs, options);
}

export function packWord(children, { head: words = "SR-CboeBYX-2099-001 Page ", ...options } = {}) {
  const head = new Paragraph({
    children: [new TextRun({ children: [words, PageNumber.CURRENT] })],
  });
  const headers = { default: new Header({ children: [head] }) };
  return Packer.toBuffer(new Document({ ...options, sections: [{ headers, children }] }));
}

/** Fills each block's lines to a width, as a text editor does. */
export function rewrapped(text, width, between = "\n\n") {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g");
  return blocksOf(text)
    .map((block) => block.match(line).join("\n"))
    .join(between);
}
