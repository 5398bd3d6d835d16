/** Every way that we know of to get "verified" without earning it, through the real Cucumber, steps and engine. */
import { describe, it } from "node:test";
import { expect } from "chai";
import iconv from "iconv-lite";
import { runSpecification } from "../../src/cli/run-specification";
import { scenariosOf } from "../../src/trace/traceability";
import {
  AUCTION,
  CANCELLED,
  CATALOGUE,
  CONTRAST,
  FAILED_AUCTION,
  type Files,
  SIZE,
  attempts,
  rule,
  scenario,
  tinySpecification,
} from "../support/tiny-specification";

async function judge(changes: Files = {}) {
  const model = await runSpecification({ features: tinySpecification(changes), quiet: true });
  const paragraph = model.paragraphs.find(({ citation }) => citation === "BYX 11.25(f)")!;
  return { model, paragraph, sentence: paragraph.sentences[0]!, scenarios: scenariosOf(paragraph) };
}

function catalogueWith(field: string): string {
  return CATALOGUE.replace("is cancelled.\n", `is cancelled.\n        ${field}\n`);
}

const BEFORE = 'Given the rules as they stood before the amendment "periodic-auction-mtp"';
const CANCELLED_BEFORE = scenario("Before", BEFORE, FAILED_AUCTION, "Then the auction is cancelled");
const WRONG = scenario("Wrong", FAILED_AUCTION, "Then the auction trades 100 shares at 10.02");

describe("a sound specification", () => {
  it("is verified, and tells evidence from contrast", async () => {
    const { model, scenarios } = await judge();
    expect(model.summary).to.deep.include({ sound: true, requirements: 2 });
    expect(model.paragraphs.map(({ status }) => status)).to.deep.equal(["verified", "verified", "exempt"]);
    expect(model.summary.sentences).to.include({ verified: 2, exempt: 3, total: 5 });
    expect(scenarios.map(({ number, status, counts }) => [number, status, counts])).to.deep.equal([
      [3, "passed", true],
      [4, "passed", false],
    ]);
    expect(model.findings[0]!.scenarios).to.deep.equal(scenarios.map(({ id }) => id));
    const [row] = scenariosOf(model.paragraphs[0]!);
    expect(row).to.deep.include({ name: "An order for 99 shares", uri: "features/b.feature", line: 17 });
    expect(row!.outline!.values).to.deep.equal({ shares: "99", answer: "rejected" });
    expect(row!.steps.at(-1)).to.deep.include({ text: "Bid is rejected", written: { text: "Bid is <answer>" } });
  });

  it("keeps a scenario's id when others change, and keeps twins apart", async () => {
    const [first] = (await judge()).scenarios;
    const { scenarios } = await judge({
      "f.feature": attempts(CONTRAST, CANCELLED, WRONG.replace("Wrong", first!.name)),
    });
    expect(scenarios.slice(1).map(({ id, status }) => [id, status])).to.deep.equal([
      [first!.id, "passed"],
      [`${first!.id}-2`, "failed"],
    ]);
  });

  const feature = attempts(CANCELLED.replace("Three", "“Three”"), CONTRAST);
  const saved = {
    "a byte-order mark": `\uFEFF${feature}`,
    "UTF-16 and CRLF": Buffer.from(`\uFEFF${feature.replaceAll("\n", "\r\n")}`, "utf16le"),
    "Windows-1252 and stray spaces": iconv.encode(feature.replaceAll("\n", " \t\n"), "windows-1252"),
  };
  for (const [how, content] of Object.entries(saved)) {
    it(`reads the same when saved with ${how}`, async () => {
      expect((await judge({ "f.feature": content })).paragraph).to.deep.equal(
        (await judge({ "f.feature": feature })).paragraph,
      );
    });
  }

  it("runs a file of any name", async () => {
    const { sentence, scenarios } = await judge({ "f.feature": null, "@a [b] {c}/(1)é.FEATURE": feature });
    expect(sentence.status).to.equal("verified");
    expect(scenarios[0]!.uri).to.equal("features/@a [b] {c}/(1)é.FEATURE");
  });
});

describe("a sentence is failing, beside a scenario that passes and counts, when another", () => {
  const cases: [what: string, scenario: string, status: string, reason: string][] = [
    ["fails", WRONG, "failed", 'rests on the assumption "Three attempts are made"'],
    ["has an undefined step", scenario("Odd", FAILED_AUCTION, "Then all is well"), "undefined", '"all is well"'],
    ["has one after its last check", `${CANCELLED}      And all is well\n`, "undefined", '"all is well"'],
    ["asserts nothing", scenario("Idle", FAILED_AUCTION), "checksNothing", "It checks nothing."],
    ["has no steps", scenario("Empty"), "checksNothing", "It checks nothing."],
    [
      "only acts under Then",
      scenario("Acts", FAILED_AUCTION, "Then the last sale is 10.00"),
      "failed",
      "features/f.feature:",
    ],
    [
      "passes every step and fails in a hook",
      scenario("Loose", "When the User cancels Nobody", "Then nothing trades"),
      "failed",
      "rejection",
    ],
  ];
  for (const [what, text, status, reason] of cases) {
    it(what, async () => {
      const { model, paragraph, sentence, scenarios } = await judge({ "f.feature": attempts(CANCELLED, text) });
      expect(scenarios.map((each) => each.status)).to.deep.equal(["passed", status]);
      expect(scenarios[1]!.reason).to.include(reason);
      expect([sentence.status, paragraph.status, model.summary.sound]).to.deep.equal(["failing", "failing", false]);
    });
  }

  it("is checked only by its Background", async () => {
    const background = "    Background:\n      Then nothing trades\n";
    const { sentence, scenarios } = await judge({
      "f.feature": attempts(background, scenario("Idle", FAILED_AUCTION)),
    });
    expect(scenarios[0]).to.include({ status: "checksNothing", reason: "Only its Background checks anything." });
    expect(sentence.status).to.equal("failing");
  });

  it("is one row of an outline", async () => {
    const { model } = await judge({ "b.feature": `${SIZE}        | 101 | rejected |\n` });
    expect(scenariosOf(model.paragraphs[0]!).map(({ status }) => status)).to.deep.equal(["passed", "passed", "failed"]);
    expect(model.paragraphs[0]!.status).to.equal("failing");
  });

  it("fails in a second file for the paragraph, even if the sentence is exempt", async () => {
    const { sentence } = await judge({
      "more.feature": attempts(WRONG),
      "paragraphs.yaml": catalogueWith("exempt: Why."),
    });
    expect(sentence.status).to.equal("failing");
  });
});

describe("a sentence is uncovered, though every scenario passes, when", () => {
  const inBackground = `    Background:\n      ${FAILED_AUCTION}\n`;
  const cases: [what: string, changes: Files, reason: string][] = [
    ["its feature is deleted", { "f.feature": null }, "No requirement"],
    ["its feature is commented out", { "f.feature": attempts(CANCELLED).replace(/^/gm, "# ") }, "No requirement"],
    ["no scenario makes the engine apply it", { "f.feature": attempts(CONTRAST) }, "makes the engine apply"],
    [
      "one of its Rules has only such scenarios",
      { "f.feature": attempts(CANCELLED) + rule("More", CONTRAST) },
      '"More"',
    ],
    ["one of its Rules has no scenario", { "f.feature": attempts(CANCELLED) + rule("More") }, '"More" has no scenario'],
    [
      "only the Background applies it",
      { "f.feature": attempts(inBackground, scenario("Late", "Then the auction is cancelled")) },
      "makes the engine apply",
    ],
    [
      "the Background applies it again under a later setting",
      {
        "f.feature": attempts(
          inBackground,
          scenario("Late", "Given the random seed is 7", "Then the auction is cancelled"),
        ),
      },
      "makes the engine apply",
    ],
    [
      "it is applied after the last check",
      { "f.feature": attempts(scenario("Early", "Then nothing trades", FAILED_AUCTION)) },
      "and then checks",
    ],
    [
      "its only Rule is an assumed one",
      { "f.feature": attempts(CANCELLED).replace("Rule: It", "Rule: Assumed: it") },
      "only requirements are assumed",
    ],
    [
      "only an assumed Rule applies it with every amendment in force",
      { "f.feature": attempts(CANCELLED_BEFORE) + rule("Assumed: more", CANCELLED) },
      "every amendment in force",
    ],
    [
      "it is applied only under earlier rules",
      { "f.feature": attempts(CANCELLED_BEFORE, CONTRAST) },
      "every amendment in force",
    ],
    [
      "one Rule is shown only before the amendment that added it",
      {
        "f.feature": attempts(CANCELLED) + rule("More", CANCELLED_BEFORE),
        "paragraphs.yaml": catalogueWith("addedBy: periodic-auction-mtp"),
      },
      '"More"',
    ],
    [
      "it is deleted, and not shown before",
      { "paragraphs.yaml": catalogueWith("deletedBy: periodic-auction-mtp") },
      "as it stood before",
    ],
    [
      "it is deleted, and not shown after",
      { "f.feature": attempts(CANCELLED_BEFORE), "paragraphs.yaml": catalogueWith("deletedBy: periodic-auction-mtp") },
      "what happens after",
    ],
    [
      "its evidence is through a paragraph that is not used",
      {
        "f.feature": attempts(CONTRAST),
        "paragraphs.yaml": catalogueWith("through: [BYX 11.25.09]").replace("11.25.04", "11.25.09"),
      },
      "makes the engine apply",
    ],
  ];
  for (const [what, changes, reason] of cases) {
    it(what, async () => {
      const { model, sentence } = await judge(changes);
      expect(model.summary.scenarios.passed).to.equal(model.summary.scenarios.total);
      expect([sentence.status, model.summary.sound]).to.deep.equal(["uncovered", false]);
      expect(sentence.reason).to.include(reason);
    });
  }

  it("the engine applies only other sentences of its paragraph", async () => {
    const fourth = "periodic-auctions }\n      - { number: 4, summary: Made up. }";
    const { model } = await judge({
      "paragraphs.yaml": CATALOGUE.replace("periodic-auctions }", fourth),
      "b4.feature": SIZE.replace("sentence-3", "sentence-4"),
    });
    expect(model.paragraphs[0]!.sentences.map(({ status }) => status)).to.deep.equal([
      "exempt",
      "exempt",
      "verified",
      "uncovered",
    ]);
  });
});

describe("other kinds of sentence", () => {
  it("a deleted one is verified by a scenario before the amendment and one after", async () => {
    const { sentence, scenarios } = await judge({
      "f.feature": attempts(CANCELLED_BEFORE, CANCELLED),
      "paragraphs.yaml": catalogueWith("deletedBy: periodic-auction-mtp"),
    });
    expect(sentence).to.include({ status: "verified", deletedBy: "periodic-auction-mtp" });
    expect(scenarios.map(({ counts, without }) => [counts, without])).to.deep.equal([
      [true, ["periodic-auction-mtp"]],
      [false, []],
    ]);
  });

  it("a definition is verified through the paragraphs that use it", async () => {
    const used = scenario("Used", AUCTION, "Then a Periodic Auction starts");
    const { sentence } = await judge({
      "f.feature": attempts(used),
      "paragraphs.yaml": catalogueWith("through: [BYX 11.25(b)]"),
    });
    expect(sentence.status).to.equal("verified");
  });

  it("an exempt one stays exempt when its scenarios pass", async () => {
    expect((await judge({ "paragraphs.yaml": catalogueWith("exempt: Why.") })).sentence.status).to.equal("exempt");
  });

  it("a catalogue with none verifies nothing", async () => {
    const empty = { "paragraphs.yaml": CATALOGUE.replace(/paragraphs:.*/s, ""), "b.feature": null, "f.feature": null };
    expect((await runSpecification({ features: tinySpecification(empty), quiet: true })).summary.sound).to.equal(false);
  });
});
