import { before, describe, it, mock } from "node:test";
import { expect } from "chai";
import { strFromU8, unzipSync } from "fflate";
import { matrixRows } from "../../src/report/matrix";
import { renderXlsx } from "../../src/report/xlsx";
import type { Traceability } from "../../src/trace/model";
import { sampleModel } from "../support/sample-model";
import { modelOf, modelWithEverywhere, scenarioNamed } from "./models";

const all = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)].map(([, inside]) => inside!);

/** Each sheet's XML, and its cells as Excel would read them. */
async function readXlsx(model: Traceability) {
  const parts = unzipSync(await renderXlsx(model));
  const part = (name: string) => strFromU8(parts[`xl/${name}.xml`]!);
  const strings = all(part("sharedStrings"), /<t[^>]*>([^<]*)<\/t>/g).map((text) =>
    text
      .replace(/&(lt|gt|amp);/g, (_, name) => ({ lt: "<", gt: ">", amp: "&" })[name])
      .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
  const value = (cell: string) => {
    const [stored] = all(cell, /<v>(.*?)<\/v>/g);
    if (stored === undefined) return "";
    return cell.includes('t="s"') ? strings[Number(stored)]! : Number(stored);
  };
  const sheets = all(part("workbook"), /<sheet [^>]*name="(.*?)"/g).map((name, index) => {
    const xml = part(`worksheets/sheet${index + 1}`);
    const rows = all(xml, /<row [^>/]*>(.*?)<\/row>/g).map((row) => row.split("<c ").slice(1).map(value));
    const records = rows.slice(1).map((row) => Object.fromEntries(row.map((cell, at) => [rows[0]![at], cell])));
    return [name, { xml, rows, records }] as const;
  });
  return Object.fromEntries(sheets);
}

describe("the workbook", () => {
  let sheets: Awaited<ReturnType<typeof readXlsx>>;
  before(async () => {
    sheets = await readXlsx(sampleModel());
  });

  it("has a frozen head and a filter over the whole of each table", () => {
    expect(Object.keys(sheets)).to.deep.equal(["Summary", "Paragraphs", "Matrix", "Reverse matrix", "Findings"]);
    for (const { xml, rows } of Object.values(sheets).slice(1)) {
      const lastColumn = String.fromCharCode(64 + rows[0]!.length);
      expect(xml).to.match(/<pane ySplit="1" [^>]*state="frozen"/);
      expect(xml).to.include(`</sheetData><autoFilter ref="A1:${lastColumn}${rows.length}"/>`);
    }
  });

  it("makes a row as tall as its wrapped text", async () => {
    const model = modelOf("BYX 11.25(b)");
    model.findings[0]!.decision = "word ".repeat(100);
    const heights = all((await readXlsx(model)).Findings!.xml, /<row [^>]*\bht="(\d+)"/g).map(Number);
    expect(heights[0]).to.equal(17);
    expect(Math.max(...heights)).to.be.within(9 * 13, 11 * 13);
  });

  it("opens on the result, and says when it is failing or partial or of another engine", async () => {
    expect(sheets.Summary!.rows[1]![0]).to.equal("Failing");
    const model = modelOf("BYX 11.25(b)");
    Object.assign(model.about, { partial: "BYX 11.25(b)", engine: "./theirs" });
    const { rows } = (await readXlsx(model)).Summary!;
    expect(rows.slice(1, 3).map(([heading]) => heading)).to.deep.equal([
      "Every sentence is verified",
      "Partial report",
    ]);
    expect(rows).to.deep.include(["Engine tested", "./theirs"]);
  });

  it("has a matrix row for each scenario and each gap", () => {
    const { records } = sheets.Matrix!;
    expect(records).to.have.length(matrixRows(sampleModel()).length);
    expect(records[3]).to.include({
      Paragraph: "BYX 11.25(d)",
      Sentence: 1,
      "Sentence status": "Failing",
      Requirement: "The most shares trade",
      Example: 4,
      Scenario: "The earlier order trades first",
      Result: "Failed",
    });
    expect(records[7]).to.include({ Sentence: 2, "Sentence status": "Not covered", Scenario: "", Result: "" });
    expect(records.map((record) => record["Notes on the sentence"])).to.include("Exempt: No test can decide intent.");
  });

  it("leads back from each scenario to its paragraph and findings", () => {
    const { records } = sheets["Reverse matrix"]!;
    expect(records.map(({ Example }) => Example)).to.deep.equal(Array.from({ length: 14 }, (_, index) => index + 1));
    expect(records[7]).to.include({ Paragraph: "BYX 11.25(e)", Findings: "2", Source: "features/sample.feature:80" });
    expect(sheets.Findings!.records[1]).to.include({
      Finding: 2,
      Kind: "Reading",
      Alternative: "The size on entry counts.",
      Examples: "8",
    });
  });

  it("gives each paragraph's mutation figures", () => {
    expect(sheets.Paragraphs!.records[0]).to.include({ Scenarios: 3, "Wrong versions": 12, Caught: 11 });
  });

  it("keeps a user's text as text", async () => {
    const hostile = `</t><f>1</f> &amp; $& "q" _x0041_ Ωж中🦄سوق`;
    const model = modelWithEverywhere(hostile);
    model.paragraphs[0]!.title = "=1+1";
    const written = await readXlsx(model);
    expect(written.Paragraphs!.records[0]!.Subject).to.equal("=1+1");
    expect(written.Findings!.records[0]!.Decision).to.equal(model.findings[0]!.decision);
    for (const { xml } of Object.values(written)) expect(xml).not.to.include("<f>");
  });

  it("shows what a cell cannot hold", async () => {
    const model = sampleModel();
    scenarioNamed(model, "The earlier order trades first").name = "a\u0000b\u007f\ufffd\uffff\ud800c";
    model.findings[0]!.decision = "x".repeat(40_000);
    const written = await readXlsx(model);
    expect(written.Matrix!.records[3]!.Scenario).to.equal("a[U+0000]b[U+007F U+FFFD U+FFFF U+D800]c");
    expect(written.Findings!.records[0]!.Decision)
      .to.match(/x \[7,333 more characters do not fit in a cell\]$/)
      .and.have.length.below(32_768);
  });

  it("has the same bytes on another day in another time zone", async (test) => {
    const first = await renderXlsx(sampleModel());
    const zone = process.env.TZ;
    test.after(() => {
      mock.timers.reset();
      if (zone === undefined) delete process.env.TZ;
      else process.env.TZ = zone;
    });
    process.env.TZ = "Pacific/Auckland";
    mock.timers.enable({ apis: ["Date"], now: Date.UTC(2031, 5, 6) });
    expect(await renderXlsx(sampleModel())).to.deep.equal(first);
  });
});
