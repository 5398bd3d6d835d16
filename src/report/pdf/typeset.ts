/** Runs Typst over the templates in assets/pdf. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { packageRoot } from "../../io/package-root";
import { isPrintable, printable } from "./printable";

const TEMPLATES = join(packageRoot, "assets", "pdf");

/** These come before the machine's own fonts of the same name and style, so every style of the family is here. */
const FONTS = [
  ...["Regular", "Italic", "Bold", "BoldItalic"].map((style) => `LiberationSerif-${style}`),
  "ClausebookFallback",
];

/** The content reaches the templates as JSON, so none of its text is ever read as markup. */
export function typeset(content: object, date: Date): Uint8Array {
  let spelledOut = false;
  const report = JSON.stringify(content, (key, value: unknown) => {
    if (typeof value !== "string" || key === "anchor" || key === "to") return value;
    spelledOut ||= !isPrintable(value);
    return printable(value);
  });
  const fontBlobs = FONTS.map((name) => readFileSync(join(packageRoot, "assets", "fonts", `${name}.ttf`)));
  const compiler = NodeCompiler.create({ workspace: TEMPLATES, fontArgs: [{ fontBlobs }] });
  const compiled = compiler.compile({
    mainFilePath: join(TEMPLATES, "main.typ"),
    inputs: { report, "spelled-out": String(spelledOut) },
  });
  const document = compiled.result;
  if (!document) {
    const faults = compiled.takeError()?.shortDiagnostics.map(({ path, message }) => `${path}: ${message}`);
    throw new Error(`The PDF could not be typeset. ${faults?.join("; ")}`);
  }
  // Structure tags would make the file ten times the size.
  const options = { pdfStandard: "a-2b", pdfTags: false, creationTimestamp: Math.floor(date.getTime() / 1000) };
  return compiler.pdf(document, options);
}
