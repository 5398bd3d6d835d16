import { describe, it } from "node:test";
import { deflateSync } from "node:zlib";
import { expect } from "chai";
import {
  DeletedTextRun,
  FootnoteReferenceRun,
  InsertedTextRun,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  TextRun,
} from "docx";
import { zipSync } from "fflate";
import { packWord, pdfOf, typeset, wordOf } from "./documents";
import { FRONT, LANTERN, counts, fingerprints, read, refusal, sentencesOf } from "./samples";

const marked = (exhibit, mark) =>
  exhibit.paragraphs.flatMap(({ sentences }) =>
    sentences.flatMap(({ spans }) => spans.filter((span) => span.mark === mark).map(({ text }) => text.trim())),
  );
const ADDED = ["twice", "Orders of one size trade in time order."];
const HEAD = [...FRONT.trim().split("\n\n"), "Rule 11.40. Lantern Auctions"];

/** A one-page PDF written by hand, for what a typesetter will not produce. */
function rawPdf(stream, { filter = "", trailer = "" } = {}) {
  const page = "/Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R";
  const font = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Times-Roman>>>>>>";
  return Buffer.concat([
    Buffer.from(
      "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n",
    ),
    Buffer.from(`3 0 obj<<${page}${font}>>endobj\n4 0 obj<</Length ${stream.length}${filter}>>stream\n`),
    Buffer.from(stream),
    Buffer.from(`\nendstream endobj\ntrailer<</Root 1 0 R${trailer}>>\n%%EOF`),
  ]);
}

describe("PDF", () => {
  const layouts = {
    "ragged lines": "",
    "justified, hyphenated lines over several pages":
      "#set page(width: 4.5in, height: 4in, margin: 0.7in)\n#set par(justify: true)",
    "a running head of its own and bare page numbers":
      '#set page(height: 4in, header: [Lantern filing, draft], numbering: "1")',
  };
  for (const [name, settings] of Object.entries(layouts)) {
    it(`gives the text's sentences and underlining with ${name}`, async () => {
      const exhibit = await read(pdfOf(LANTERN, settings));
      expect(fingerprints(exhibit)).to.deep.equal(fingerprints(await read(LANTERN)));
      expect(marked(exhibit, "added")).to.deep.equal(ADDED);
    });
  }

  it("reads a line through words as a deletion", async () => {
    const exhibit = await read(pdfOf(LANTERN.replace("[once]", "<s>once</s>")));
    expect(sentencesOf(exhibit, "BYX 11.40(c)")[0].text).to.equal("The auction is extended [once] twice where:");
  });

  it("reports a footnote and a stamp, and keeps both out of the sentences", async () => {
    const exhibit = await read(
      typeset(`#set page(background: rotate(-45deg, text(60pt)[DRAFT]))
#set text(font: "Liberation Serif")
${HEAD.map((line) => `#${JSON.stringify(line)}`).join("\n\n")}

(a) It opens.#footnote[Except on Fridays.] It waits for 10 #pagebreak() seconds.`),
    );
    expect(sentencesOf(exhibit, "BYX 11.40(a)").map(({ text }) => text)).to.deep.equal([
      "It opens.",
      "It waits for 10 seconds.",
    ]);
    expect(exhibit.unplaced.map(({ text }) => text)).to.deep.equal(["Except on Fridays."]);
    expect(exhibit.warnings.map(({ message }) => message)).to.deep.equal([
      'text set at an angle is not read as rule text: "DRAFT"',
    ]);
  });

  it("finds a word within a line from a filled sliver under it, as Word draws one", async () => {
    const lines = [...HEAD, "(a) It will wait WWW milliseconds."].map(
      (line, row) => `BT /F 10 Tf 72 ${700 - 24 * row} Td (${line}) Tj ET`,
    );
    // In Times at 10 points, "(a) It will wait " is 57.21 wide and "WWW" 28.32.
    const exhibit = await read(rawPdf(`${lines.join("\n")}\n129.21 602.3 28.32 0.6 re f`));
    expect(marked(exhibit, "added")).to.deep.equal(["WWW"]);
    expect(sentencesOf(exhibit, "BYX 11.40(a)")[0].page).to.equal(1);
  });
});

describe("Word", () => {
  const head = () => HEAD.map((text) => new Paragraph(text));

  it("gives the text's sentences and underlining", async () => {
    const exhibit = await read(await wordOf(LANTERN));
    expect(fingerprints(exhibit)).to.deep.equal(fingerprints(await read(LANTERN)));
    expect(marked(exhibit, "added")).to.deep.equal(ADDED);
  });

  it("counts out automatic labels", async () => {
    const levels = ["lowerLetter", "decimal", "upperLetter", "lowerRoman"].map((format, level) => {
      return { level, format, text: `(%${level + 1})`, start: level === 0 ? 3 : 1 };
    });
    const items = [0, 1, 1, 2, 3, 3, 0, 1].map(
      (level) => new Paragraph({ text: "It will rest.", numbering: { reference: "rule", level } }),
    );
    const exhibit = await read(
      await packWord([...head(), ...items], { numbering: { config: [{ reference: "rule", levels }] } }),
    );
    expect(Object.keys(counts(exhibit)).join(" ").replaceAll("BYX 11.40", "")).to.equal(
      "(c) (c)(1) (c)(2) (c)(2)(A) (c)(2)(A)(i) (c)(2)(A)(ii) (d) (d)(1)",
    );
  });

  it("reletters automatic labels around a tracked deletion and insertion", async () => {
    const change = { id: 1, author: "", date: "2099-01-01T00:00:00Z" };
    const item = (run, mark = {}) =>
      new Paragraph({ children: [run], run: mark, numbering: { reference: "rule", level: 0 } });
    const items = [
      item(new TextRun("It opens.")),
      item(new DeletedTextRun({ ...change, text: "It pauses." }), { deletion: change }),
      item(new TextRun("It trades.")),
      item(new InsertedTextRun({ ...change, text: "It reports." }), { insertion: change }),
      item(new TextRun("It closes.")),
    ];
    const levels = [{ level: 0, format: "lowerLetter", text: "(%1)" }];
    const { paragraphs } = await read(
      await packWord([...head(), ...items], { numbering: { config: [{ reference: "rule", levels }] } }),
    );
    expect(
      paragraphs.slice(1).map(({ citation, sentences }) => [citation, ...sentences.map(({ text }) => text)]),
    ).to.deep.equal([
      ["BYX 11.40(a)", "It opens."],
      ["BYX 11.40(b)", "[It pauses.]", "It trades."],
      ["BYX 11.40(c)", "It reports."],
      ["BYX 11.40(d)", "It closes."],
    ]);
  });

  it("reads tracked changes, styles, tables and footnotes", async () => {
    const change = { id: 1, author: "", date: "2099-01-01T00:00:00Z" };
    const runs = [
      new TextRun("(a) It waits "),
      new DeletedTextRun({ ...change, text: "10" }),
      new InsertedTextRun({ ...change, text: "20" }),
      new TextRun(" seconds & "),
      new TextRun({ text: "then <ends>", style: "New" }),
      new TextRun("."),
      new FootnoteReferenceRun(1),
    ];
    const cells = ["(b)", "It costs $1."].map((text) => new TableCell({ children: [new Paragraph(text)] }));
    const exhibit = await read(
      await packWord(
        [...head(), new Paragraph({ children: runs }), new Table({ rows: [new TableRow({ children: cells })] })],
        {
          styles: { characterStyles: [{ id: "New", name: "New", run: { underline: {} } }] },
          footnotes: { 1: { children: [new Paragraph("Except on Fridays.")] } },
        },
      ),
    );
    expect(sentencesOf(exhibit, "BYX 11.40(a)")[0].text).to.equal("It waits [10]20 seconds & then <ends>.");
    expect(marked(exhibit, "added")).to.deep.equal(["20", "then <ends>"]);
    expect(sentencesOf(exhibit, "BYX 11.40(b)")[0].text).to.equal("It costs $1.");
    expect(exhibit.unplaced.map(({ text }) => text)).to.deep.equal(["Except on Fridays."]);
  });
});

describe("refusals", () => {
  const office = Buffer.from("d0cf11e0a1b11ae1", "hex");
  const tooMuch = () => Buffer.alloc(51 * 1024 * 1024, " ");
  const key = "ab".repeat(32);
  const files = {
    "an empty file": [() => " \n\n", "the file is empty"],
    "unrelated text": [
      () => "Take two eggs.\n(a) Beat them.",
      "does not look like an Exhibit 5: it has no rule heading",
    ],
    "rules of no exchange": [() => "Rule 1. No Running\n(a) Walk.", "no exchange's name"],
    "a fee schedule": [() => `${FRONT}Fee Schedule\n\nNight orders [0.0030]0.0025`, "this is a fee schedule"],
    "a heading alone": [() => `${FRONT}Rule 11.40. Lanterns`, "no rule text"],
    "a picture": [() => Buffer.from("89504e470d0a1a0a", "hex"), "this is a picture"],
    "a blank PDF": [() => typeset("#pagebreak()"), "blank or scanned"],
    "a scanned PDF": [
      () => rawPdf("q 600 0 0 700 0 0 cm BI /W 2 /H 2 /BPC 8 /CS /G ID abcd\nEI Q"),
      "page 1 is a scanned picture",
    ],
    "an encrypted PDF": [
      () => rawPdf("", { trailer: `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${key}>/U<${key}>>>` }),
      "this PDF is encrypted",
    ],
    "half a PDF": [() => pdfOf(LANTERN).subarray(0, 900), "damaged or cut short"],
    "a PDF that unpacks too far": [
      () => rawPdf(deflateSync(tooMuch(), { level: 1 }), { filter: "/Filter/FlateDecode" }),
      "limit of 50 MB",
    ],
    "an empty Word document": [() => packWord([]), "holds no text"],
    "half a Word document": [async () => (await wordOf(LANTERN)).subarray(0, 900), "damaged or cut short"],
    "an encrypted Word document": [
      () => Buffer.concat([office, Buffer.from("EncryptedPackage", "utf16le")]),
      "is encrypted",
    ],
    "an old Word document": [() => office, "save it as .docx"],
    "another zip file": [() => zipSync({ "a.txt": Buffer.from("a") }), "not a Word document"],
    "a text whose headings have run into its one line": [
      () =>
        "EXHIBIT 5 Rules of Cboe BYX Exchange, Inc. * * * * * Rule 1.1. Terms When used here, these words mean: (a) No change.",
      "all on one line",
    ],
    "too large a file": [() => Buffer.alloc(21 * 1024 * 1024, "a"), "limit of 20 MB"],
    "too long a text": [() => LANTERN + "word ".repeat(700_000), "limit of 3,000,000 characters"],
    "too many paragraphs": [() => LANTERN + "(a) It is.\n".repeat(20_001), "limit of 20,000"],
  };
  for (const [name, [make, cause]] of Object.entries(files)) {
    it(`names the cause for ${name}`, async () => {
      expect(await refusal(read(await make(), "filing")))
        .to.match(/^filing: /)
        .and.contain(cause);
    });
  }

  it("refuses a Word document that unpacks too far, whatever size it declares", async () => {
    const zip = Buffer.from(zipSync({ "word/document.xml": tooMuch() }, { level: 1 }));
    expect(await refusal(read(zip))).to.contain("limit of 50 MB");
    zip.writeUInt32LE(100, 22);
    zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
    expect(await refusal(read(zip))).to.contain("limit of 50 MB");
  });
});
