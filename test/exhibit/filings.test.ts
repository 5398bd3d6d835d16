import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { checkDrafting } from "../../src/rulebook/exhibit/checking/drafting";
import { pdfOf, rewrapped, wordOf } from "./documents";
import { counts, fingerprints, read, sentencesOf } from "./samples";

/** By rule: its paragraphs that have sentences, and how many where that is not one. "-" is the rule's own text. */
const FILINGS = {
  bzx: {
    "BZX 14.91": `(i)(4) (i)(4)(B) (i)(4)(B)(iii) (i)(4)(B)(iii)(a) (i)(4)(B)(iii)(b) (i)(4)(B)(iii)(c) (i)(4)(B)(iv)
      (i)(4)(B)(v) (i)(4)(C) (l)(1)`,
    "BZX 29.1": "- (d) (d)(9)=2 (d)(10)=3 (d)(11)",
    "BZX 29.2": "(a)=3",
    "BZX 29.11": "(a)=3 (d)(4)=3 (d)(4)(i) (d)(4)(ii) (e) (f)=4 (h) .01(a) .01(b) .02(b) .10",
  },
  "cboe-options": {
    "CBOE 1.1": "-=3",
    "CBOE 5.96": "- (a)=2 (a)(1) (a)(2) (b) (c) (c)(1) (c)(2) (c)(2)(A) (c)(2)(B) (c)(3) .01=2 .03=3",
  },
  edgx: {
    "EDGX 1.5": "(hh) (ii) (jj)",
    "EDGX 11.97": "(a) (a)(1) (a)(2) (a)(3) (b)=3 (c)=2 (d) (e)=2 (f) (g) (g)(1) (g)(2) (g)(3) (h) (h)(1) (h)(2) .01=3",
  },
  iex: {
    "IEX 11.990": `(b)(10)=2 (b)(10)(A) (b)(10)(B) (b)(10)(H) (b)(10)(I) (b)(10)(J) (b)(10)(K) (b)(10)(K)(i)
      (b)(10)(K)(i)(a) (b)(10)(K)(i)(b) (b)(10)(K)(i)(b)(1) (b)(10)(K)(i)(b)(2) (b)(10)(K)(ii) .01=2`,
  },
  memx: { "MEMX 11.96": "(h) (i) (j)(1)(A) (j)(1)(A)(iv) (j)(1)(A)(v) (k)=2 (k)(1) (k)(2) .03" },
  miax: {
    "PEARL 2699": "(b)(1) (b)(2)(i) (b)(2)(ii) (b)(2)(ii)(A) (b)(2)(ii)(B) (b)(2)(ii)(B)(1) (b)(2)(ii)(B)(2)",
  },
  nasdaq: {
    "NASDAQ 4790": "(a) (a)(1)=2 (a)(7) (a)(7)(A) (a)(7)(A)(i) (a)(7)(A)(ii) (a)(7)(B) (a)(7)(B)(a) (a)(7)(B)(b) (b)=4",
    "NASDAQ IM-4790-1": "-",
    "NASDAQ Equity 7, Section 118": "(a)=2",
    "NASDAQ Options 3, Section 7": "(a) .02",
  },
  "nyse-arca": {
    "ARCA 7.91-E": "(h)(3)=2 (h)(3)(A) (i)(1) .01=2",
    "ARCA 6.91P-O": "(a)",
    "ARCA 5.2-E": "(j)(9)(A) (j)(9)(B)",
  },
  nyse: { "NYSE 123Z": "(1)=2 (1)(a) (1)(b) (2)(a) .10=2 .40", "NYSE 7.95A": "(d) (e)" },
};

const textOf = (name) => readFileSync(join(__dirname, "filings", `${name}.txt`), "utf8");

function countsOf(rules) {
  const entries = Object.entries<string>(rules).flatMap(([rule, places]) =>
    places.split(/\s+/).map((place) => {
      const [labels, count = 1] = place.split("=");
      return [rule + labels.replace("-", ""), Number(count)];
    }),
  );
  return Object.fromEntries(entries);
}

for (const [name, rules] of Object.entries(FILINGS)) {
  describe(`a filing in the shape of ${name}`, () => {
    const text = textOf(name);
    // Only Markdown has a table's bars.
    const prose = text.replace(/^\| ---.*\n/m, "").replaceAll("|", "");

    it("gives its paragraphs and sentences, and no false warning", async () => {
      const exhibit = await read(text);
      expect(counts(exhibit)).to.deep.equal(countsOf(rules));
      expect(checkDrafting(exhibit).warnings).to.deep.equal([]);
      expect(exhibit.warnings.filter(({ message }) => !message.includes("is read as closing"))).to.deep.equal([]);
      expect(exhibit.unplaced.map((stray) => stray.text)).to.deep.equal(
        name === "edgx" ? ["(Amended by SR-CboeEDGX-2098-012 eff. March 3, 2098)"] : [],
      );
    });

    it("is the same rewrapped, with and without blank lines, and as PDF and Word", async () => {
      const expected = fingerprints(await read(text));
      const forms = {
        PDF: pdfOf(prose, "#set page(header: none)"),
        Word: await wordOf(prose, { head: "Page " }),
        "no blank lines": text.replaceAll("\n\n", "\n"),
      };
      for (let width = 50; width <= 130; width += 3) {
        forms[`width ${width}`] = rewrapped(prose, width);
        forms[`width ${width}, no blank lines`] = rewrapped(prose, width, "\n");
      }
      for (const [form, content] of Object.entries(forms)) {
        expect(fingerprints(await read(content)), form).to.deep.equal(expected);
      }
    });
  });
}

describe("what those filings have beside sentences", () => {
  it("keeps the headings of unlabelled definitions out of the definitions", async () => {
    const [first] = sentencesOf(await read(textOf("cboe-options")), "CBOE 1.1");
    expect(first.text).to.match(/^The term “Night Broker”/);
  });

  it("reads a table row by row, as the end of the sentence that leads into it", async () => {
    const [{ text }] = sentencesOf(await read(textOf("memx")), "MEMX 11.96.03");
    expect(text).to.contain("feeds: Market Center Primary Source Secondary Source Owl Exchange Direct Feed");
  });

  it("knows a citation of a rule with a suffix", async () => {
    const { notShown } = checkDrafting(await read(textOf("nyse-arca")));
    expect(notShown.map(({ citation }) => citation)).to.deep.equal(["ARCA 7.35-E(a)(10)(A)"]);
  });
});
