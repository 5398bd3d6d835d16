import { describe, it } from "node:test";
import { expect } from "chai";
import { rewrapped } from "./documents";
import { FRONT, LANTERN, LANTERN_COUNTS, counts, fingerprints, ranges, read, readRule, sentencesOf } from "./samples";

const places = (exhibit) =>
  Object.keys(counts(exhibit))
    .map((citation) => citation.replace("BYX 11.40", ""))
    .join(" ");

describe("the outline", () => {
  const outlines = {
    "(i) after (h) is a letter": ["(h) (i) (j)", "(h) (i) (j)"],
    "(i) before (ii) is a numeral": ["(h) (1) (A) (i) (ii) (i)", "(h) (h)(1) (h)(1)(A) (h)(1)(A)(i) (h)(1)(A)(ii) (i)"],
    "a lone (i) after (h)(2)(B) is a letter": ["(h) (1) (2) (A) (B) (i)", "(h) (h)(1) (h)(2) (h)(2)(A) (h)(2)(B) (i)"],
    "(A) goes under (i) under (C)": [
      "(a)(1)(C) (i) (A) (B) (ii) (D)",
      "(a)(1)(C) (a)(1)(C)(i) (a)(1)(C)(i)(A) (a)(1)(C)(i)(B) (a)(1)(C)(ii) (a)(1)(D)",
    ],
    "(v) follows (iv) or (u)": ["(u) (i) (ii) (iii) (iv) (v) (v)", "(u) (u)(i) (u)(ii) (u)(iii) (u)(iv) (u)(v) (v)"],
    "letters double and treble": ["(z) (aa) (hh) (ii) (jj) (fff)", "(z) (aa) (hh) (ii) (jj) (fff)"],
    "two labels share a line": ["(b) (5)(A) (B) (6)_(A) (c)", "(b) (b)(5)(A) (b)(5)(B) (b)(6)(A) (c)"],
    "a line repeats its parent's label": ["(c)(1) (c)(2) (c)(2)(A) (d)(1)", "(c)(1) (c)(2) (c)(2)(A) (d)(1)"],
    "labels are relettered": ["(a) ([c]b) [(d)](c) (d)[(e)] [(f)]_(e) (f[g])", "(a) (b) (c) (d) (e) (f)"],
    "deep labels have a full stop": ["(a) (1) a. b. (2)", "(a) (a)(1) (a)(1)(a) (a)(1)(b) (a)(2)"],
    "an Interpretation has paragraphs": ["(a) .01 (a) (b) .0[3]2", "(a) .01 .01(a) .01(b) .02"],
    "labels are badly scanned": ["(b) © (l) (2) (¢d)", "(b) (c) (c)(1) (c)(2) (d)"],
  };
  for (const [name, [labels, expected]] of Object.entries(outlines)) {
    it(name, async () => {
      const body = labels.split(" ").map((label) => `${label.replace("_", " ")} The order will rest.`);
      expect(places(await readRule(body.join("\n\n")))).to.equal(expected);
    });
  }

  it("reads the ways of saying that nothing changes", async () => {
    const exhibit = await readRule(
      "(a) – (c) (No change.)\n(d) Fees. No change.\n(e) through (f)(2) No changes.\n(3) The order will rest.\n" +
        "(g) (k) No Change\n([m]l)-([p]o) No change. (p) and (q) Unchanged.\nInterpretations and Policies:\n.01-.03 No change.",
    );
    expect(ranges(exhibit).map((range) => range.replaceAll("BYX 11.40", ""))).to.deep.equal([
      "(a) to (c)",
      "(d) to (d)",
      "(e) to (f)(2)",
      "(g) to (k)",
      "(l) to (o)",
      "(p) to (q)",
      ".01 to .03",
    ]);
    expect(counts(exhibit)).to.deep.equal({ "BYX 11.40(f)(3)": 1 });
  });

  it("keeps a deleted paragraph with the one that takes its letter", async () => {
    const exhibit = await readRule("(a) It opens.\n\n[(b) It pauses. It waits.]\n\n([c]b) It closes.");
    expect(sentencesOf(exhibit, "BYX 11.40(b)").map(({ text, deleted }) => [text, deleted])).to.deep.equal([
      ["[It pauses.]", true],
      ["[It waits.]", true],
      ["It closes.", false],
    ]);
    expect(exhibit.warnings).to.deep.equal([]);
  });

  it("warns of a label that is printed twice", async () => {
    const { warnings } = await readRule("(a) It opens.\n\n(b) It pauses.\n\n(b) It closes.");
    expect(warnings[0].message).to.contain("(b) is out of sequence");
  });

  it("warns of a sentence before the first rule's heading", async () => {
    const { warnings } = await read(
      `${FRONT}The Exchange will waive its Rules.\n\nRule 11.40. Lanterns\n\n(a) It opens.`,
    );
    expect(warnings.map(({ message }) => message).join()).to.match(/^"The Exchange will waive.*before the first rule/);
  });

  it("reports text that has no place", async () => {
    const { unplaced } = await readRule("(a) It opens.\n\n* * * * *\n\nThe fee is two cents.\n\n(f) It closes.");
    expect(unplaced).to.deep.equal([{ after: "BYX 11.40(a)", text: "The fee is two cents.", line: 13 }]);
  });
});

describe("sentences", () => {
  const cases = [
    ["It opens at 9:30 a.m. Eastern Time and ends at 4:00 p.m.", "The rest is cancelled."],
    [
      "It applies to Cboe Trading, Inc. Routing Services in U.S. Government bonds (e.g. Bills).",
      "See Form No. 7 for $0.01.",
    ],
    ["It is marked “short.”", "(The mark is final.)", "It trades on Tape A.", "100 shares is a round lot."],
    ["It rests[.]; and it waits: first here; then there.", "[t]The rest is cancelled."],
    ["It rests.", "[It waits under Rule 11.9(c).]", "It ends under Rule 11.25.", "Users are told."],
    ["Orders never route.", "They rest."],
  ];
  for (const sentences of cases) {
    it(sentences.join(" "), async () => {
      const exhibit = await readRule(`(a) ${sentences.join(" ")}`);
      expect(sentencesOf(exhibit, "BYX 11.40(a)").map(({ text }) => text)).to.deep.equal(sentences);
    });
  }

  it("does not count a heading", async () => {
    const exhibit = await readRule(
      "(a) Minimum size. It is 100.\n\n(b) Auction is not in Progress. It waits.\n\n(c) Late Orders\n\nAn order waits.\n\n" +
        "(d) These wait:\n\n(1) Market Orders; and\n\n(2) Pegged Orders.\n\n(e) [It ends.] Reserved.",
    );
    expect(exhibit.paragraphs.slice(1).map(({ heading, sentences }) => [heading, sentences.length])).to.deep.equal([
      ["Minimum size.", 1],
      ["Auction is not in Progress.", 1],
      ["Late Orders", 1],
      [undefined, 1],
      [undefined, 1],
      [undefined, 1],
      ["Reserved.", 1],
    ]);
  });

  it("marks deletions and additions", async () => {
    expect(sentencesOf(await read(LANTERN), "BYX 11.40(c)")[0].spans).to.deep.equal([
      { text: "The auction is extended " },
      { text: "once", mark: "deleted" },
      { text: " " },
      { text: "twice", mark: "added" },
      { text: " where:" },
    ]);
  });

  it("reads a badly scanned bracket, and deletes nothing for one that is never closed", async () => {
    const mended = await readRule("(a) It [rests.\n\n(1) It waits. |It ends.");
    expect(sentencesOf(mended, "BYX 11.40(a)(1)").map(({ deleted }) => deleted)).to.deep.equal([true, false]);
    const open = await readRule("(a) It [rests.\n\n(b) It waits.");
    expect(sentencesOf(open, "BYX 11.40(b)")[0].deleted).to.equal(false);
    expect([...mended.warnings, ...open.warnings].map(({ kind }) => kind)).to.deep.equal(["bracket", "bracket"]);
  });
});

describe("brackets", () => {
  const deleted = (exhibit) => exhibit.paragraphs.flatMap(({ sentences }) => sentences.map((one) => one.deleted));

  it("does not let a later stray ] undo a badly scanned one", async () => {
    const filler = "It goes on for as long as there is any order on the book that wants to trade with another. ";
    const exhibit = await readRule(`(a) [It rests. |Reserved\n\n(b) ${filler}${filler}It ends] at noon.`);
    expect(deleted(exhibit)).to.deep.equal([true, false, false, false]);
  });

  it("leaves a bar alone in a deletion that is closed", async () => {
    expect(sentencesOf(await readRule("(a) It is [bid | offer] firm."), "BYX 11.40(a)")[0].text).to.contain(
      "bid | offer",
    );
  });

  it("warns when a lost ] and a lost [ balance each other", async () => {
    const { warnings } = await readRule("(a) It [rests.\n\n(b) It [never] waits.\n\n(c) It ends] at noon.");
    expect(warnings.map(({ message }) => message).join()).to.contain("a [ opens inside another deletion");
  });
});

describe("layout", () => {
  it("gives the sample's paragraphs and sentences", async () => {
    expect(counts(await read(LANTERN))).to.deep.equal(LANTERN_COUNTS);
  });

  it("is the same at every width", async () => {
    const expected = fingerprints(await read(LANTERN));
    for (let width = 30; width <= 120; width++) {
      expect(fingerprints(await read(rewrapped(LANTERN, width))), `width ${width}`).to.deep.equal(expected);
    }
  });

  const forms = {
    CRLF: LANTERN.replaceAll("\n", "\r\n"),
    "UTF-16": Buffer.from(`\uFEFF${LANTERN}`, "utf16le"),
    "Windows-1252": Buffer.from(LANTERN.replaceAll("“", "\x93").replaceAll("”", "\x94"), "latin1"),
    "straight quotes": LANTERN.replace(/[“”]/g, '"'),
    "stray and hard spaces": LANTERN.replaceAll("Rule 1", "Rule\u00A01")
      .replaceAll(". ", ".   ")
      .replaceAll("\n", " \n\t"),
    "double spacing": rewrapped(LANTERN, 60).replaceAll("\n", "\n\n"),
    "no blank lines": LANTERN.replaceAll("\n\n", "\n"),
    Markdown: LANTERN.replace("Rule 11.40.", "## Rule 11.40.")
      .replace("Priority.", "***Priority.***")
      .replace("$", "\\$")
      .replace("[once]", "~~once~~"),
    "Markdown from a converter": rewrapped(LANTERN, 60)
      .replace(/^(?=\(\d)(.+\n)+/gm, (block) => block.replace(/^(?=.)/gm, "> "))
      .replace("<u>twice</u>", "[twice]{.underline}")
      .replace("11.18(b)", "[11.18](https://example.com/rules)(b)")
      .replace("Policies", "Policies\n=====\n\n<!-- image -->"),
    "a head of the filer's own wording": LANTERN.replace(
      "at least ",
      "at least\n\fLantern Filing, Second Draft\n",
    ).replace("Larger ", "Larger\n\fLantern Filing, Second Draft\n"),
    "a page's number within a line": LANTERN.replace("at least ", "at least Page 31 of 35 "),
    "a citation broken between its labels": LANTERN.replace("11.40(a)(2);", "11.40(a)\n\n(2);").replace(
      "11.18(b)",
      "11.18\n(b)",
    ),
    "a running head in a sentence": LANTERN.replace(
      "limit price; ",
      "limit price;\n\nSR-CboeBYX-2099-001\nPage 30 of 35\n\n",
    ),
    "page numbers": LANTERN.replace("at least ", "at least\n\n7\n\n").replace("Larger ", "Larger\n\n8\n\n"),
    "a page break before a citation": LANTERN.replace("paragraph (c)", "paragraph\n\n(c)").replace(
      "under Rule",
      "under\n\nRule",
    ),
  };
  for (const [name, content] of Object.entries(forms)) {
    it(`is the same with ${name}`, async () => {
      expect(fingerprints(await read(content))).to.deep.equal(fingerprints(await read(LANTERN)));
    });
  }

  it("keeps a > that wrapping puts at the start of a line", async () => {
    const [sentence] = sentencesOf(await readRule("(a) The band is 5% at a price\n> $25.00."), "BYX 11.40(a)");
    expect(sentence.text).to.equal("The band is 5% at a price > $25.00.");
  });

  it("keeps a number that wrapping leaves alone on a line", async () => {
    const [sentence] = sentencesOf(await readRule("(a) The least size is\n\n100\n\nshares."), "BYX 11.40(a)");
    expect(sentence.text).to.equal("The least size is 100 shares.");
  });
});

describe("other exchanges' filings", () => {
  it("reads an options exchange's definitions, headed above their labels", async () => {
    const exhibit = await read(`Page 73 of 126
EXHIBIT 5
(additions are underlined; deletions are [bracketed])
* * * * *
Chicago Board Options Exchange, Incorporated
Rules
* * * * *
Rule 1.1. Definitions
In these Rules the words below have these meanings, whatever else they may mean:
(a) – (eee) No change.
Night Broker
(fff) The term “Night Broker” means a broker who works under Rules 6.2A[, 6.45B] and 6.53C(c)(ii).
Day Broker
(ggg) The term “Day Broker” means a broker who (i) is not a Night Broker, and (ii) is awake.
. . . Interpretations and Policies:
.01 No change.
* * * * *
CHAPTER VI. DOING BUSINESS
Rule 6.53C. Night Orders
(a) An order sleeps.`);
    expect(counts(exhibit)).to.deep.equal({
      "CBOE 1.1": 1,
      "CBOE 1.1(fff)": 1,
      "CBOE 1.1(ggg)": 1,
      "CBOE 6.53C(a)": 1,
    });
    expect(exhibit.paragraphs.map(({ heading }) => heading)).to.include.members(["Night Broker", "Day Broker"]);
    expect(exhibit.unplaced).to.deep.equal([]);
  });

  it("reads a filing that has lost its line ends", async () => {
    const exhibit = await read(
      "SR-NASDAQ-2099-031 Page 30 of 35 EXHIBIT 5 Deleted text is [bracketed]. New text is underlined. The Nasdaq " +
        "Stock Market Rules * * * * * 4790. Night Orders. * * * * * (b) These orders are taken: * * * * * (5) (A) An " +
        "order sleeps at $11.03. It wakes SR-NASDAQ-2099-031 Page 31 of 35 at dawn. (B) It then trades. * * * * *",
    );
    expect(counts(exhibit)).to.deep.equal({
      "NASDAQ 4790(b)": 1,
      "NASDAQ 4790(b)(5)(A)": 2,
      "NASDAQ 4790(b)(5)(B)": 1,
    });
    expect(sentencesOf(exhibit, "NASDAQ 4790(b)(5)(A)")[1].text).to.equal("It wakes at dawn.");
  });

  it("finds the exhibit at the end of a whole Form 19b-4", async () => {
    const form = "The Exchange proposes to amend\nRule 11.40. Lantern Auctions\n(a) Purpose. It is good.\n".repeat(5);
    const exhibit = await read(form + LANTERN);
    expect(counts(exhibit)).to.deep.equal(LANTERN_COUNTS);
    expect(exhibit.warnings[0].message).to.contain("15 lines before it are not read");
  });

  it("reads renumbered rules, wrapped titles and a second exchange", async () => {
    const exhibit = await read(
      `${FRONT}Rule 11.[40]41 - Lantern Auctions and Other Auctions that the Exchange Holds in the\nEvening\n\n(a) It opens.\n\n` +
        "Rules of Cboe EDGX Exchange, Inc.\n\nRULE 11.41.\nLANTERN AUCTIONS\n\n(a) It closes.",
    );
    expect(counts(exhibit)).to.deep.equal({ "BYX 11.41(a)": 1, "EDGX 11.41(a)": 1 });
    expect(exhibit.rules[1].title).to.equal("LANTERN AUCTIONS");
  });

  it("passes over the title and legend of a second exhibit in the file", async () => {
    const second = FRONT.replace("5", "5B").replace("BYX", "EDGA");
    const exhibit = await readRule(`(a) It opens.\n\n${second}Rule 11.6: Terms\n\n(a) It closes.`);
    expect(counts(exhibit)).to.deep.equal({ "BYX 11.40(a)": 1, "EDGA 11.6(a)": 1 });
  });

  it("reads an exhibit that names no exchange, and says so", async () => {
    const exhibit = await read("EXHIBIT 5\n\nRule 11.40. Lanterns\n\n(a) It opens.");
    expect(counts(exhibit)).to.deep.equal({ "11.40(a)": 1 });
    expect(exhibit.warnings[0].message).to.contain("no exchange's name");
  });

  it("takes the exchange from the file number when there is no title", async () => {
    expect((await read("SR-CboeEDGA-2099-004 Page 3 of 9\nRule 11.40. Lanterns\n(a) It opens.")).venue).to.equal(
      "EDGA",
    );
  });
});
