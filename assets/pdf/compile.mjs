// Typesets main.typ: its inputs come as JSON on standard input, and the PDF goes to standard output.
import { readFileSync } from "node:fs";
import process from "node:process";
import { json } from "node:stream/consumers";
import { URL, fileURLToPath } from "node:url";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";

/** These come before the machine's own fonts of the same name and style, so every style of the family is here. */
const FONTS = [
  ...["Regular", "Italic", "Bold", "BoldItalic"].map((style) => `LiberationSerif-${style}`),
  "ClausebookFallback",
];

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const { inputs, creationTimestamp } = await json(process.stdin);
const fontBlobs = FONTS.map((name) => readFileSync(beside(`../fonts/${name}.ttf`)));
const compiler = NodeCompiler.create({ workspace: beside("."), fontArgs: [{ fontBlobs }] });
const compiled = compiler.compile({ mainFilePath: beside("main.typ"), inputs });
const document = compiled.result;
if (document) {
  // Structure tags would make the file ten times the size.
  const pdf = compiler.pdf(document, { pdfStandard: "a-2b", pdfTags: false, creationTimestamp });
  // Left to end by itself, the process would first free the document piece by piece.
  process.stdout.write(pdf, (error) => process.exit(error ? 1 : 0));
} else {
  for (const { path, message } of compiled.takeError().shortDiagnostics) process.stderr.write(`${path}: ${message}\n`);
  process.exitCode = 1;
}
