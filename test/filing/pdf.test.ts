import { createHash } from "node:crypto";
import { execFileSync } from "node:child_process";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { reverseRows } from "../../src/report/matrix";
import { DISCLAIMER } from "../../src/report/wording";
import { summarize } from "../../src/trace/summary";
import { sampleModel } from "../support/sample-model";
import { modelOf, scenarioNamed } from "./models";
import { linksOn, type Pdf, readPdf, strokes } from "./read-pdf";

let sample: Pdf;
before(async () => {
  sample = await readPdf(sampleModel());
});

const pageWith = (words: string, pdf = sample) => pdf.pages.find(({ text }) => text.includes(words))!;
const coverOf = async (model) => (await readPdf(model)).pages[0]!.text;

describe("the PDF as a file", () => {
  it("is marked as PDF/A-2b, with a colour profile and only the bundled fonts", () => {
    expect(sample.source).to.include("<pdfaid:part>2</pdfaid:part>").and.include("<pdfaid:conformance>B<");
    expect(sample.source).to.include("/GTS_PDFA1").and.include("/FontFile2");
    const fonts = [...sample.source.matchAll(/\/BaseFont \/[A-Z]{6}\+([A-Za-z]+)/g)].map(([, name]) => name);
    expect(new Set(fonts)).to.deep.equal(new Set(["LiberationSerif"]));
  });

  it("has numbered US Letter pages", () => {
    for (const [index, { page, text }] of sample.pages.entries()) {
      expect(page.view).to.deep.equal([0, 0, 612, 792]);
      expect(text).to.include(`Page ${index + 1} of ${sample.pages.length}`);
    }
  });

  it("has a bookmark for each part, rule and paragraph", async () => {
    const parts = await sample.document.getOutline();
    expect(parts.map(({ title }) => title)).to.deep.equal([
      "Contents",
      "Part I. Summary",
      "Part II. Traceability Matrix",
      "Part III. Exemptions",
      "Part IV. Findings",
      "Part V. Amendments",
      "Part VI. Examples",
      "Glossary",
    ]);
    const paragraphs = parts[2]!.items.flatMap(({ items }) => items).map(({ title }) => title.replace(/\s/g, " "));
    expect(paragraphs).to.deep.equal(sampleModel().paragraphs.map(({ citation, title }) => `${citation} ${title}`));
  });

  it("is dated by the model, and has the same bytes in another process and time zone", async () => {
    expect(sample.source).to.include("D:20260102030405");
    const script = `require("./src/report/pdf").renderPdf(require("./test/support/sample-model").sampleModel())
      .then((bytes) => console.log(crypto.createHash("sha256").update(bytes).digest("hex")))`;
    const env = { ...process.env, TZ: "Pacific/Auckland", LC_ALL: "de_DE.UTF-8" };
    const elsewhere = execFileSync(process.execPath, ["-r", "ts-node/register", "-e", script], { env });
    expect(String(elsewhere).trim()).to.equal(createHash("sha256").update(sample.bytes).digest("hex"));
  });

  it("repeats a table's head on every page that the table reaches", async () => {
    const model = modelOf("BZX 11.23(d)(2)(C)");
    const sentence = model.paragraphs[0]!.sentences[0]!;
    sentence.requirements = Array.from({ length: 120 }, (_, index) => ({
      statement: `Demand ${index}`,
      description: "",
      status: "uncovered",
      scenarios: [],
    }));
    const pages = (await readPdf(model)).pages.filter(({ text }) => /Demand \d/.test(text));
    expect(pages.length).to.be.above(2);
    for (const { text } of pages) expect(text).to.include("Requirement Example Scenario Result");
  });

  it("can be made with nothing in it, and does not call that verified", async () => {
    const cover = await coverOf({ ...modelOf(), amendments: [], findings: [], glossary: [] });
    expect(cover).to.include("Not fully verified");
  });
});

describe("the PDF's cover", () => {
  it("gives the scope, filings, version, commit, date, engine and limits", () => {
    const { text } = sample.pages[0]!;
    for (const words of ["BYX Rule 11.25", "83 FR 67768", "Clausebook 0.1.0", "January 2, 2026", "built-in engine"]) {
      expect(text).to.include(words);
    }
    expect(text).to.include(sampleModel().about.commit).and.include(DISCLAIMER);
  });

  it("says that the suite is failing, as does the foot of every page", () => {
    expect(sample.pages[0]!.text).to.include("10 sentences in 7 paragraphs: 1 failing, 1 text changed, 2 not covered");
    for (const { text } of sample.pages) expect(text).to.match(/Page \d+ of \d+ Failing/);
  });

  it("says verified only of a sound run", async () => {
    const verdict = /every sentence is verified/i;
    const model = modelOf("BYX 11.25(b)");
    expect(await coverOf(model))
      .to.match(verdict)
      .and.not.match(/failing|partial|unsound/i);
    expect(await coverOf(modelOf("BYX 11.25(f)"))).not.to.match(verdict);

    model.problems = ["Shard 2 of 3 is missing."];
    model.summary = summarize(model.paragraphs, model.problems);
    expect(await coverOf(model))
      .to.include("Shard 2 of 3 is missing.")
      .and.not.match(verdict);
  });

  it("says that a report is partial, names another engine and owns up to uncommitted changes", async () => {
    const model = modelOf("BYX 11.25(b)");
    Object.assign(model.about, { partial: "BYX 11.25(b)", engine: "python3 theirs.py", uncommitted: true });
    const { pages } = await readPdf(model);
    expect(pages[0]!.text).to.include("narrowed to BYX 11.25(b)").and.include("python3 theirs.py");
    expect(pages[0]!.text).to.include("with changes not yet committed");
    for (const { text } of pages) expect(text).to.include("Partial report");
  });
});

describe("the PDF's parts", () => {
  it("lists each sentence that is not verified, with the reason", () => {
    expect(pageWith("Sentences that are not verified").text).to.include(
      "BYX 11.25(d) 1 Failing 4 scenarios did not pass. See Examples 4–7.",
    );
  });

  it("traces a paragraph to its requirement, scenario and result", () => {
    expect(sample.text).to.include("The halt is extended by five minutes 14 A price above the upper collar Passed");
    expect(sample.text).to.include("The most shares trade 4 The earlier order trades first Failed");
    expect(sample.text).to.include("The cases apply in turn (Not covered) No scenario");
    expect(sample.text).to.include("nobody waits (for contrast)");
  });

  it("gives mutation figures only when there are some", async () => {
    expect(sample.pages[0]!.text).to.include("41 of 42 wrong versions caught");
    expect(pageWith("TRACEABILITY MATRIX").text).to.include("11 of 12 wrong versions caught");
    expect((await readPdf(modelOf("BYX 11.25(f)"))).text).not.to.match(/wrong version|mutation/i);
  });

  it("prints official text with its status, and never passes a summary off as official", () => {
    expect(sample.text).to.include("Sentence 1. Made-up official words on who goes first. Verified");
    expect(sample.text).to.include("Sentence 2. [Made-up words that were later struck out.]");
    expect(sample.text).to.match(/Made-up words with a new one\..*the scenarios were written for\. Text changed/);
    expect(sample.text).to.include("Sentence 1, in summary. An auction order is for 100 shares or more.");
  });

  it("strikes a deletion out", async () => {
    const withText = (span) => {
      const model = modelOf("BYX 11.25(f)");
      model.paragraphs[0]!.sentences[0]!.official![0]!.spans = [span];
      return model;
    };
    const lines = async (span) => strokes((await readPdf(withText(span))).source);
    expect(await lines({ text: "Gone", mark: "deleted" })).to.equal((await lines({ text: "[Gone]" })) + 1);
  });

  it("gives exemptions with reasons, and findings with their alternatives and examples", () => {
    expect(pageWith("PART III").text).to.include("Members must act in good faith. No test can decide intent.");
    expect(sample.text).to.match(/Finding 2\. Size means open size .*?The size on entry counts\..*?Example 8\./);
  });

  it("gives each amendment a page, with before beside after", () => {
    const pages = sample.pages.filter(({ text }) => text.includes("What it changes"));
    expect(pages).to.have.length(sampleModel().amendments.length);
    expect(pages[0]!.text).to.include("None came out differently");
    expect(pages[1]!.text).to.include("not measured");
    const place = (words) => pages[2]!.items.find(({ str }) => str.includes(words))!.transform.slice(4);
    const [before, after] = [place("Large buys 500"), place("600 shares of Offer")];
    expect(after[0]).to.be.above(before[0] + 150);
    expect(after[1]).to.equal(before[1]);
  });

  it("accounts for every change of an amendment that has too many to set out", async () => {
    const model = sampleModel();
    const amendment = model.amendments[2]!;
    const ids = [...reverseRows(model).map(({ scenario }) => scenario.id), ...Array(90).fill("not-in-this-report")];
    amendment.impact = ids.map((scenario) => ({ ...amendment.impact![0]!, scenario }));
    const { text } = await readPdf(model);
    expect(text).to.include("104 scenarios came out differently");
    expect(text).to.include("Also changed: Examples 2–14, and 90 scenarios outside this report.");
  });

  it("keeps only the terms that a partial report uses", async () => {
    const model = modelOf("BYX 11.25(b)");
    model.about.partial = "BYX 11.25(b)";
    model.glossary = ["National Best (NBBO)", "Zebra"].map((term) => ({ term, meaning: "A meaning." }));
    expect((await readPdf(model)).text)
      .to.include("National Best (NBBO) A meaning.")
      .and.not.include("Zebra");
  });

  it("links example numbers and citations to their pages", async () => {
    const links = await linksOn(sample, pageWith("TRACEABILITY MATRIX"));
    expect(links.find(({ words }) => words === "12")!.target).to.include("Example 12. The third attempt succeeds");
    expect(links.find(({ words }) => words === "1–3")!.target).to.include("Examples 1–3.");
    const [citation] = await linksOn(sample, pageWith("PART III"));
    expect(citation!.target).to.include("BYX 11.25.04 Member conduct");
  });
});

describe("the PDF's examples", () => {
  it("prints the steps with the Background and the tables", () => {
    expect(sample.text).to.include(
      "Example 12. The third attempt succeeds Passed Given it is 10:00:00 on BYX, and the NBBO is 10.00 by 10.04. " +
        "When these orders arrive: order side shares limit type Small buy 200 10.04 auction only",
    );
  });

  it("prints an outline once, with a numbered row for each case", () => {
    expect(sample.text).to.include("Then Bid is ‹answer›.");
    expect(sample.text).to.include("Example ‹shares› ‹answer› 1 99 rejected 2 100 accepted 3 101 accepted");
  });

  it("takes a failed row out of its outline, in the matrix too", async () => {
    const model = modelOf("BYX 11.25(b)");
    scenarioNamed(model, "An order for 101 shares is accepted").status = "failed";
    const { text } = await readPdf(model);
    expect(text).to.include("1–2 An order for ‹shares› shares is ‹answer› Passed");
    expect(text).to.include("3 An order for 101 shares is accepted Failed");
    expect(text).to.include("Example 3. An order for 101 shares is accepted Failed");
  });

  it("never parts a short example from its outcome", async () => {
    const model = modelOf("BYX 11.25(f)");
    const requirement = model.paragraphs[0]!.sentences[0]!.requirements[0]!;
    const scenario = scenarioNamed(model, "The third attempt succeeds");
    requirement.scenarios = Array.from({ length: 30 }, (_, index) => {
      return { ...scenario, id: `copy-${index}`, number: 100 + index, description: "Words. ".repeat(index * 2) };
    });
    const pages = (await readPdf(model)).pages.filter(({ text }) => /Example 1\d\d\./.test(text));
    expect(pages.length).to.be.above(4);
    for (const { text } of pages.slice(1, -1)) {
      expect(text.match(/Then /g)).to.have.length(text.match(/Example 1\d\d\./g)!.length);
    }
  });

  it("shows a failure's expected beside actual", () => {
    expect(sample.text).to.include(
      "Expected buyer seller shares Small Offer 200 Large Offer 400 Actual buyer seller shares Large Offer 500",
    );
  });

  it("keeps the steps of a scenario with several checks in their order", async () => {
    const model = modelOf("BZX 11.23(d)(2)(C)");
    const scenario = scenarioNamed(model, "A price above the upper collar");
    scenario.steps = ["Given a", "When b", "Then c", "But d", "When e", "And f", "Then g", "Then h"].map((line) => {
      const [keyword, text] = line.split(" ");
      return { keyword: keyword!, text: text!, background: false, status: "passed", dialogue: [] };
    });
    expect((await readPdf(model)).text).to.include("Given a. When b. Then c, but d. When e, and f. Then g, and h.");
  });
});
