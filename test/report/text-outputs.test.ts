import { describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { checksOf } from "../../src/report/checks";
import { renderCsv } from "../../src/report/csv";
import { renderJson } from "../../src/report/json";
import { renderJunit } from "../../src/report/junit";
import { renderMarkdown } from "../../src/report/markdown";
import { sideBySide } from "../../src/trace/side-by-side";
import { sampleModel } from "../support/sample-model";
import { MARKUP, hostileModel } from "./hostile";

const rowsOf = (csv: string) => parse<Record<string, string>>(csv, { bom: true, columns: true });

describe("traceability.json", () => {
  it("is the whole model, but for the dialogue and an outline's written steps", () => {
    const model = sampleModel();
    const trimmed = JSON.stringify(model, (key, value) =>
      key === "dialogue" || key === "written" ? undefined : value,
    );
    expect(JSON.parse(renderJson(model))).to.deep.equal(JSON.parse(trimmed));
  });
});

describe("traceability.csv", () => {
  it("has a row for each scenario and each gap", () => {
    const rows = rowsOf(renderCsv(sampleModel()));
    expect(rows.filter((row) => row.scenario)).to.have.length(14);
    expect(
      rows.filter((row) => !row.scenario).map((row) => `${row.citation} ${row.sentence} ${row["sentence status"]}`),
    ).to.deep.equal(["BYX 11.25(d) 2 uncovered", "BYX 11.25(g) 2 uncovered", "BYX 11.25.04 1 exempt"]);
  });

  it("keeps text as text", () => {
    expect(rowsOf(renderCsv(hostileModel()))[0]!.scenario).to.equal(MARKUP);
    for (const formula of ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1"]) {
      expect(rowsOf(renderCsv(hostileModel(formula)))[0]!.scenario).to.equal(`'${formula}`);
    }
  });
});

describe("traceability.md", () => {
  it("does not vary with the day, the commit, the exhibits' words or the mutation report", () => {
    const other = sampleModel();
    Object.assign(other.about, {
      version: "9",
      commit: null,
      uncommitted: true,
      date: "2030-01-01T00:00:00Z",
      exhibits: [],
    });
    for (const holder of [other.summary, ...other.paragraphs]) delete holder.mutation;
    for (const sentence of other.paragraphs.flatMap(({ sentences }) => sentences)) delete sentence.official;
    expect(renderMarkdown(other)).to.equal(renderMarkdown(sampleModel()));
  });

  it("counts problems and does not quote them, since one may quote an exhibit", () => {
    expect(renderMarkdown({ ...sampleModel(), problems: ["official words"] }))
      .to.include("1 problem")
      .and.not.include("official words");
  });

  it("keeps text as text", () => {
    const markdown = renderMarkdown(hostileModel());
    expect(markdown).to.include(
      '&lt;/script>&lt;img src=x onerror="alert(1)"> \\| \\*a\\* \\[b\\](c) \\$d\\$ &amp; "Привет" 株',
    );
    expect(markdown).not.to.match(/<img|<\/script/);
  });
});

describe("junit.xml", () => {
  it("has no success that the model lacks", () => {
    const xml = renderJunit(checksOf({ ...sampleModel(), problems: ["A shard is missing."] }), []);
    expect(xml).to.include('<testsuites name="Clausebook." tests="19" failures="4" errors="4" skipped="2">');
    expect(xml.match(/<testcase [^>]*\/>/g)).to.have.length(9);
  });

  it("keeps text as text, and scenarios of one name apart", () => {
    const xml = renderJunit(checksOf(hostileModel('<"&\u001b')), []);
    const name = "&#60;&#34;&#38;\uFFFD";
    expect(xml).to.include(` name="${name}: ${name}"`).and.include(` name="${name}: ${name} #2"`);
  });
});

it("expected beside actual marks the rows that differ", () => {
  expect(
    sideBySide({
      columns: ["order", "n"],
      expected: [
        ["A", "1"],
        ["B", "200"],
      ],
      actual: [["A", "1"]],
    }),
  ).to.deep.equal([
    "Expected            Actual",
    "| order | n   |     | order | n   |",
    "| A     | 1   |     | A     | 1   |",
    "| B     | 200 |  ≠",
  ]);
});
