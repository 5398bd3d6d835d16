import { describe, it } from "node:test";
import { expect } from "chai";
import { isPrintable, printable } from "../../src/report/pdf/printable";
import { modelOf, modelWithEverywhere, scenarioNamed } from "./models";
import { type Pdf, readPdf } from "./read-pdf";

const squeezed = (text: string) => text.replace(/[\s\u200b]/g, "");
const occurrences = (text: string, part: string) => squeezed(text).split(squeezed(part)).length - 1;

function expectOnThePaper({ pages }: Pdf) {
  for (const { str, width, transform } of pages.flatMap(({ items }) => items).filter(({ str }) => str.trim())) {
    expect(transform[4], str).to.be.within(60, 560 - width);
    expect(transform[5], str).to.be.within(20, 772);
  }
}

function withDescription(description: string) {
  const model = modelOf("BZX 11.23(d)(2)(C)");
  scenarioNamed(model, "A price above the upper collar").description = description;
  return model;
}

describe("a user's text in the PDF", () => {
  it("stays text wherever it stands", async () => {
    const markup = `#panic("x") ] *b* _i_ $x$ @a <b> \\u{41} // -- <script> =1+1 '`;
    const [hostile, harmless] = [await readPdf(modelWithEverywhere(markup)), await readPdf(modelWithEverywhere("Qq"))];
    expect(occurrences(harmless.text, "Qq")).to.be.above(300);
    expect(occurrences(hostile.text, "#panic(")).to.be.at.least(occurrences(harmless.text, "Qq"));
    expect(occurrences(hostile.pages[0]!.text, markup)).to.be.above(3);
  });

  it("prints Greek, Cyrillic and Arabic, and spells out what the fonts lack", async () => {
    const { text } = await readPdf(modelWithEverywhere("Ωμέγα Жук 中 🦄 \u0000\u001b \u202e \ud800 سوق"));
    expect(text).to.include("Ωμέγα Жук [U+4E2D] [U+1F984] [U+0000 U+001B] [U+202E] [U+D800]");
    expect(text.normalize("NFKC")).to.match(/س/).and.match(/ق/);
    expect(text).to.include("printed as its Unicode number");
  });

  it("has a glyph for every character that it does not spell out, alone and accented", async () => {
    const all = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter(isPrintable);
    expect(all.length).to.be.above(3000);
    const model = withDescription(all.map((each) => `${each} ${each}\u0301\u0651`).join(" "));
    Object.assign(model.findings[0]!, { title: all.join(" "), decision: all.join(" ") });
    const fonts = [...(await readPdf(model)).source.matchAll(/\/BaseFont \/[A-Z]{6}\+([A-Za-z]+)/g)];
    expect([...new Set(fonts.map(([, name]) => name))]).to.have.members(["LiberationSerif", "ClausebookFallback"]);
  });

  it("leaves ordinary text as it is", () => {
    const ordinary = "BZX 11.23(d)(2)(C)(i)(A) at 10:00:00.123456789 “reopening-outside-regular-hours” § 5 – é";
    for (const text of [ordinary, "python3 vendor/examples/small_engine.py", "0a".repeat(20)]) {
      expect(printable(text)).to.equal(text);
    }
  });

  it("wraps a long word, and keeps all of it on the paper", async () => {
    const word = `${"W".repeat(90)}z`;
    const pdf = await readPdf(modelWithEverywhere(word));
    expectOnThePaper(pdf);
    expect(occurrences(pdf.pages[0]!.text, word)).to.be.above(0);
  });

  it("carries a text or a table that is longer than a page over to the next", async () => {
    const many = Array.from({ length: 1500 }, (_, index) => `w${index}`);
    const model = withDescription(many.slice(0, 100).join("\n\n"));
    const sentence = model.paragraphs[0]!.sentences[0]!;
    sentence.summary = sentence.requirements[0]!.statement = model.findings[0]!.decision = many.join(" ");
    sentence.requirements[0]!.scenarios[0]!.steps[2]!.table = many.slice(0, 100).map((each) => [each]);
    const pdf = await readPdf(model);
    expectOnThePaper(pdf);
    expect(occurrences(pdf.text, "w1499")).to.equal(4);
  });
});
