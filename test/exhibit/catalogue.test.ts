import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, it } from "node:test";
import { expect } from "chai";
import { exhibitsAsJson } from "../../src/cli/exhibit-json";
import { checkExhibits } from "../../src/cli/exhibit-run";
import { exhibitAsText } from "../../src/cli/exhibit-text";
import { packageRoot } from "../../src/io/package-root";
import { compare, matchesCatalogue } from "../../src/rulebook/exhibit/checking/drift";
import { fingerprintOf } from "../../src/rulebook/exhibit/fingerprint";
import { readOfficialText } from "../../src/rulebook/exhibit/official-text";
import { loadRulebook } from "../../src/rulebook/rulebook";
import { loadSpecification } from "../../src/trace/specification";
import { FRONT, LANTERN, LANTERN_COUNTS, read, refusal } from "./samples";

const PRIORITY = `@BYX-11.40.d
Feature: Priority
  @sentence-1
  Rule: Size comes first
    Scenario: The larger order trades
      Given a book
  @sentence-4
  Rule: The rest is cancelled
    Scenario: Nothing stays
      Given a book
`;
const LATER = `${FRONT}Rule 11.40. Lantern Auctions

(a) - (c) No change.

(d) Priority. <u>Retail orders go ahead of all others.</u> [Larger] <u>Older</u> orders trade first. Orders of one size trade in time order. What is left is cancelled.
`;

let root, features, catalogue, priority;

function save(name, text) {
  writeFileSync(join(root, name), text);
  return join(root, name);
}

async function check(text, options = {}, name = "copy.txt") {
  const [result] = await checkExhibits([save(name, text)], { features, ...options });
  return result;
}

const summary = ({ differences }) =>
  differences.map(({ kind, citation, sentence }) => `${kind} ${citation} ${sentence ?? ""}`.trim());
const entries = (citation) => loadRulebook(features).paragraphs.find((entry) => entry.citation === citation).sentences;

beforeEach(async () => {
  root = mkdtempSync(join(tmpdir(), "exhibit "));
  features = join(root, "features");
  catalogue = join(features, "byx", "lanterns", "paragraphs.yaml");
  priority = join(features, "byx", "lanterns", "d-priority.feature");
  mkdirSync(join(features, "byx", "lanterns"), { recursive: true });
  writeFileSync(
    catalogue,
    "# My note\nformat: 1\nrule: BYX 11.40\ntitle: Mine\ncontext:\n  - citation: BYX 11.40\n    title: Preamble\n",
  );
  writeFileSync(priority, PRIORITY);
  await check(LANTERN, { scaffold: features, accept: true }, "Lantern Auctions.txt");
});
afterEach(() => rmSync(root, { recursive: true }));

describe("drift", () => {
  it("recognises the exhibit under any name", async () => {
    const { comparison } = await check(LANTERN);
    expect([comparison.amendment, matchesCatalogue(comparison)]).to.deep.equal(["lantern-auctions", true]);
  });

  it("names a changed sentence and only its scenarios", async () => {
    const result = await check(LANTERN.replace("Larger", "Smaller"));
    expect(summary(result)).to.deep.equal(["changedSentence BYX 11.40(d) 1"]);
    expect(exhibitAsText(result))
      .to.contain("copy.txt:31: BYX 11.40(d), sentence 1, has changed")
      .and.contain(`${priority}:5  The larger order trades`)
      .and.not.contain("Nothing stays");
  });

  const edits = {
    "an added sentence": ["What is left", "It is final. What is left", ["addedSentence BYX 11.40(d)"]],
    "a missing sentence": ["Larger orders trade first. ", "", ["missingSentence BYX 11.40(d) 1"]],
    "a moved sentence": [/(Larger orders trade first.) (.*)/, "$2 $1", ["changedSentence BYX 11.40(d) 1"]],
    "a new paragraph": ["Interpretations", "(e) It is free.\n\nInterpretations", ["newParagraph BYX 11.40(e)"]],
    "a missing paragraph": [/\(2\) The term.*/, "", ["missingParagraph BYX 11.40(a)(2)"]],
    "a moved comma": ["1,000", "1, 000", ["changedSentence BYX 11.40(a)(1) 1"]],
    "a changed heading": ["after a Halt", "before a Halt", ["changedHeading BYX 11.40(c)"]],
    "changed context": ["9:30", "9:45", ["changedSentence BYX 11.40 1"]],
    "text with no place": ["(b) No change.", "(b) No change.\n\nFees double.", ["unplacedText BYX 11.40(b)"]],
    "a deletion over two paragraphs": [
      /\(1\) the price[^]*matched; or/,
      "[$&]",
      ["changedSentence BYX 11.40(c)(1) 1", "changedSentence BYX 11.40(c)(2) 1", "changedHeading BYX 11.40(c)(1)"],
    ],
  };
  for (const [name, [from, to, expected]] of Object.entries(edits)) {
    it(`finds ${name}`, async () => expect(summary(await check(LANTERN.replace(from, to)))).to.deep.equal(expected));
  }

  it("passes no change to any one word, number or bracket", async () => {
    const rulebook = loadRulebook(features);
    const text = LANTERN.replace(/<\/?u>/g, "");
    const tokens = [...text.matchAll(/[A-Za-z]+|\d+|[[\]]/g)].filter(
      ({ index }) => index > text.indexOf("Rule 11.40") + 10,
    );
    expect(tokens.length).to.be.above(200);
    for (const { 0: token, index } of tokens) {
      const changed =
        text.slice(0, index) + (/\d/.test(token) ? Number(token) + 1 : "") + text.slice(index + token.length);
      expect(matchesCatalogue(compare(await read(changed), rulebook)), `${token} at ${index}`).to.equal(false);
    }
  });

  it("keeps the fingerprint that catalogues have stored", () => {
    // The first eight digits of the SHA-256 of "It waits [ 10 ] 20 ms ." and of "It waits 20 ms ."
    const spans = [{ text: "It waits " }, { text: "10", mark: "deleted" }, { text: "20 ms." }];
    expect(fingerprintOf("It waits [10]20 ms.", spans)).to.equal("6deebb064af4832d");
  });
});

describe("--scaffold and --accept", () => {
  it("catalogue every paragraph, with no official text, and keep the user's work", () => {
    const { rulebook, features: written } = loadSpecification(features);
    const { "BYX 11.40": context, ...counted } = LANTERN_COUNTS;
    expect(
      Object.fromEntries(rulebook.paragraphs.map(({ citation, sentences }) => [citation, sentences.length])),
    ).to.deep.equal(counted);
    expect(rulebook.rules[0].context[0].fingerprints["lantern-auctions"]).to.have.length(context);
    expect(written.map(({ citation }) => citation)).to.have.members(Object.keys(counted));
    expect(
      entries("BYX 11.40(d)")
        .map(({ addedBy, deletedBy }) => [!!addedBy, !!deletedBy])
        .join(" "),
    ).to.equal("false,false false,true true,false false,false");
    expect(readFileSync(catalogue, "utf8"))
      .to.contain("# My note")
      .and.contain("title: Mine")
      .and.not.contain("trade first");
    expect(readFileSync(priority, "utf8")).to.equal(PRIORITY);
  });

  it("write nothing the second time", async () => {
    expect((await check(LANTERN, { scaffold: features, accept: true })).written).to.deep.equal([]);
  });

  it("accept a changed word, after which the old text differs", async () => {
    const changed = LANTERN.replace("30 seconds", "45 seconds");
    expect(summary(await check(changed, { accept: true }))).to.deep.equal([]);
    expect(summary(await check(LANTERN))).to.deep.equal(["changedSentence BYX 11.40(c) 2"]);
  });

  it("say what accepting a change vouches for, and warn of a figure that no scenario has", async () => {
    const changed = LANTERN.replace("Larger orders", "Orders of 2,000 shares under Rule 11.9(b)(1)");
    const text = exhibitAsText(await check(changed, { accept: true }));
    expect(text).to.match(/accepted as reviewed: BYX 11.40\(d\), sentence 1[^]*d-priority.feature:5 +The larger order/);
    expect(text).to.include("sentence 1, now says 2,000, which none of its scenarios mentions");

    writeFileSync(priority, PRIORITY.replace("Size", "A size of 3000"));
    const { warnings } = await check(changed.replace("2,000", "3,000"), { accept: true });
    expect(warnings.filter(({ kind }) => kind === "unrevised")).to.deep.equal([]);
  });

  it("do not accept away a new or a lost sentence", async () => {
    const changed = LANTERN.replace("An extension lasts 30 seconds.", "").replace("Halts.", "Halts. It is so.");
    expect(summary(await check(changed, { accept: true }))).to.deep.equal([
      "missingSentence BYX 11.40(c) 2",
      "addedSentence BYX 11.40.01",
    ]);
  });

  it("record a later amendment beside the earlier, and renumber nothing", async () => {
    expect(summary(await check(LATER, {}, "retail.txt"))).to.deep.equal([
      "addedSentence BYX 11.40(d)",
      "changedSentence BYX 11.40(d) 1",
    ]);
    await check(LATER, { scaffold: features }, "retail.txt");
    expect(matchesCatalogue((await check(LANTERN)).comparison)).to.equal(true);
    await check(LATER, { accept: true }, "retail.txt");
    expect(entries("BYX 11.40(d)").map(({ fingerprints }) => Object.keys(fingerprints).length)).to.deep.equal([
      2, 1, 2, 2, 1,
    ]);
    expect(entries("BYX 11.40(d)")[4].addedBy).to.equal("retail");
    for (const text of [LANTERN, LATER]) expect(matchesCatalogue((await check(text)).comparison)).to.equal(true);
  });

  it("refuse to record over an amendment on the strength of a file's name", async () => {
    expect(await refusal(check(LATER, { accept: true }, "lantern-auctions.txt"))).to.contain("--amendment NAME");
  });

  it("refuse two drafts at once", async () => {
    const drafts = [save("a.txt", LANTERN), save("b.txt", LANTERN.replace("Larger", "Older"))];
    expect(await refusal(checkExhibits(drafts, { features, accept: true }))).to.contain("accept only one");
  });

  it("refuse to accept an exhibit of which nothing is catalogued", async () => {
    const other = `${FRONT}Rule 11.41. Lamps\n\n(a) It is free.`;
    expect(await refusal(check(other, { accept: true }))).to.contain("use --scaffold first");
  });

  it("scaffold a folder inside the specification as part of it", async () => {
    await check(`${LATER}\n(e) Fees. It is free.`, { scaffold: join(features, "byx") }, "fees.txt");
    expect(entries("BYX 11.40(e)")).to.have.length(1);
  });

  it("leave a scaffolded folder and the edits in it alone the second time", async () => {
    const exhibit = save(
      "fees.txt",
      `${FRONT}Rule 11.25. Periodic Auctions\n\n(f) It is final.\n\n(h) Fees. It is free.`,
    );
    const [{ written }] = await checkExhibits([exhibit], { scaffold: join(root, "new") });
    const feature = written.find((file) => file.endsWith("h-fees.feature"));
    writeFileSync(feature, "# Mine");
    const [again] = await checkExhibits([exhibit], { scaffold: join(root, "new") });
    expect([again.written, readFileSync(feature, "utf8")]).to.deep.equal([[], "# Mine"]);
  });

  it("scaffold into an empty folder only what is new", async () => {
    await check(`${LATER}\n(e) Fees. It is free.`, { scaffold: join(root, "new") }, "fees.txt");
    expect(loadSpecification(join(root, "new")).features.map(({ citation }) => citation)).to.deep.equal([
      "BYX 11.40(e)",
    ]);
  });
});

describe("official text", () => {
  async function official(text) {
    mkdirSync(join(root, "exhibits"));
    save(join("exhibits", "any name.md"), text);
    return readOfficialText(join(root, "exhibits"), loadRulebook(features));
  }

  it("gives each sentence with its marks", async () => {
    const { files, problems, of } = await official(LANTERN);
    expect([files, problems]).to.deep.equal([["any name.md"], []]);
    expect(of("BYX 11.40(d)", 2)).to.deep.equal([
      {
        amendment: "lantern-auctions",
        stale: false,
        spans: [{ text: "Orders of one size share the trade equally.", mark: "deleted" }],
      },
    ]);
  });

  it("marks as stale what is changed, missing or followed by something new", async () => {
    const { of, problems } = await official(
      LANTERN.replace("Larger", "Older")
        .replace(/An extension.*/, "")
        .replace("11.18(b).", "11.18(b). It is so."),
    );
    const isStale = (citation, number) => of(citation, number).some(({ stale }) => stale);
    expect([
      isStale("BYX 11.40(d)", 1),
      isStale("BYX 11.40(c)", 2),
      isStale("BYX 11.40.01", 1),
      isStale("BYX 11.40(d)", 4),
    ]).to.deep.equal([true, true, true, false]);
    expect(problems).to.have.length(2);
  });

  it("takes one file, and refuses exhibits that print nothing of what the report covers", async () => {
    const [file, rulebook] = [save("one.txt", LANTERN), loadRulebook(features)];
    expect((await readOfficialText(file, rulebook)).files).to.deep.equal(["one.txt"]);
    const elsewhere = { paragraphs: [], partial: "BZX 11.23" };
    expect(await refusal(readOfficialText(file, rulebook, elsewhere))).to.include("no file here prints BZX 11.23");
    const another = { paragraphs: rulebook.paragraphs, partial: "Retail", amendment: "retail" };
    expect(await refusal(readOfficialText(file, rulebook, another))).to.include(
      "no file here is the exhibit of retail",
    );
  });

  it("makes a problem of an exhibit that is not on record", async () => {
    expect((await official(LATER)).problems[0]).to.contain("not on record");
  });
});

describe("the command", () => {
  it("gives JSON with citations and sentences", async () => {
    const { paragraphs, exhibits } = JSON.parse(exhibitsAsJson([await check(LANTERN)]));
    expect(Object.fromEntries(paragraphs.map(({ citation, sentences }) => [citation, sentences.length]))).to.deep.equal(
      LANTERN_COUNTS,
    );
    expect(paragraphs.at(-1).sentences[0]).to.include({
      text: "No Lantern Auction starts during a halt under Rule 11.18(b).",
      number: 1,
      state: "same",
    });
    expect(exhibits[0]).to.include({ venue: "BYX", amendment: "lantern-auctions", matches: true });
  });

  it("exits 0, 1 or 2", () => {
    const status = (text) => {
      const command = ["-r", "ts-node/register", "src/cli/main.ts", "exhibit", save("x", text), "--features", features];
      return spawnSync(process.execPath, command, { cwd: packageRoot }).status;
    };
    expect([LANTERN, LATER, ""].map(status)).to.deep.equal([0, 1, 2]);
  });
});
