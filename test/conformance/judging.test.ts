import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { runSpecification } from "../../src/cli/run-specification";
import { packageRoot } from "../../src/io/package-root";
import { folderOf } from "../support/tiny-specification";

const typescript = (...path) => `"${process.execPath}" -r ts-node/register "${join(packageRoot, ...path)}"`;
const altered = (names) => `${typescript("test", "fixtures", "engines", "altered.ts")} ${names}`;

async function judge(engine, ...citations) {
  const model = await runSpecification({ engine, citations, timeout: 120, quiet: true });
  const scenarios = model.paragraphs.flatMap(({ citation, sentences }) =>
    sentences.flatMap(({ requirements }) =>
      requirements.flatMap((rule) => rule.scenarios.map((scenario) => ({ ...scenario, citation }))),
    ),
  );
  expect(scenarios).not.to.have.length(0);
  const having = (status) => scenarios.filter((scenario) => scenario.status === status);
  return { model, scenarios, passed: having("passed"), failed: having("failed"), notRun: having("notRun") };
}

const named = (scenarios) => scenarios.map(({ uri, line, reason }) => `${uri}:${line} ${reason}`);
const dialogueOf = ({ steps }) => steps.flatMap(({ dialogue }) => dialogue);

describe("an engine that keeps the rules", () => {
  for (const [how, engine] of Object.entries({
    "is our own, behind replay --ack": `${typescript("src", "cli", "main.ts")} replay - --ack`,
    "cites nothing, and has its own words, random numbers, spellings and prints": altered(
      "uncited reworded numbers shortTimes typesAscending splitFills",
    ),
    "cites loosely, writes nulls and pads its figures": altered("citedLoosely nulls padded typesDescending"),
  })) {
    it(`passes the whole specification if it ${how}`, async () => {
      const { model, scenarios } = await judge(engine);
      expect(named(scenarios.filter(({ status }) => status !== "passed"))).to.deep.equal([]);
      expect(scenarios.flatMap(dialogueOf).every(({ judgedEvents }) => judgedEvents)).to.equal(true);
      expect(model.about.engine).to.equal(engine);
    });
  }

  it("neither fails nor passes what needs a command that it lacks or a field that it leaves out", async () => {
    const { model, passed, failed, notRun } = await judge(altered("bare no:fault no:peg"));
    expect(named(failed)).to.deep.equal([]);
    expect(model.summary.sound).to.equal(false);
    const needed = new Set(notRun.map(({ reason }) => /"(\w+)"/.exec(reason)[1]));
    expect([...needed]).to.include.members(["fault", "order", "remover", "collar", "tieBreaker", "referencePrice"]);
    const checked = JSON.stringify(passed.map(({ steps }) => steps.map((step) => ({ ...step, dialogue: [] }))));
    expect(checked)
      .to.include("Then")
      .and.not.match(/"remover"|"Reference Price"|Collar Price Range|midpoint peg/);
  });
});

describe("an engine that does not", () => {
  for (const [fault, reason] of Object.entries({
    silent: /neither accepted nor rejected the order/,
    otherSymbol: /the symbol "abc", which this scenario has not set up/,
  })) {
    it(`cannot pass a check that nothing happens by being ${fault}`, async () => {
      const { scenarios } = await judge(altered(fault), "BYX 11.25(c)");
      for (const scenario of scenarios) expect(scenario.reason).to.match(reason);
    });
  }

  it("is held to the citations that it gives", async () => {
    const { scenarios, failed } = await judge(altered("miscited"), "BYX 11.25(g)");
    const citing = scenarios.filter(({ steps }) => steps.some(({ text }) => / under (BYX )?11\./.test(text)));
    expect(named(failed)).to.deep.equal(named(citing)).and.not.have.length(0);
  });

  it("fails on what it gives, whatever it leaves out, and is told of the reading at stake", async () => {
    const { passed, failed } = await judge(altered("oneShareShort splitFills bare"), "BYX 11.25(e)", "BYX 11.9(c)(7)");
    const trades = (scenario) => dialogueOf(scenario).some(({ events }) => events.some(({ type }) => type === "trade"));
    const checksTrades = ({ steps }) => steps.some(({ text }) => /trades \d|trades occur/.test(text));
    expect(named(passed.filter(trades).filter(checksTrades))).to.deep.equal([]);
    expect(failed.some(({ steps }) => steps.some(({ mismatch }) => mismatch?.columns.includes("remover")))).to.equal(
      true,
    );
    for (const { findings, reason } of failed)
      expect(/rests on the/.test(reason), reason).to.equal(findings.length > 0);
  });
});

describe("examples/small_engine.py", { skip: spawnSync("python3", ["--version"]).status !== 0 && "no python3" }, () => {
  const example = join(packageRoot, "examples", "small_engine.py");

  it("is caught on 11.25(e), and fails nothing once that mistake is mended", async () => {
    const before = await judge(`python3 "${example}"`, "BYX 11.25");
    expect(before.failed.map(({ citation }) => citation)).to.include("BYX 11.25(e)");

    const mended = readFileSync(example, "utf8").replace(/# {5}(return sorted)/, "$1");
    const after = await judge(`python3 "${join(folderOf({ "engine.py": mended }), "engine.py")}"`);
    expect(named(after.failed)).to.deep.equal([]);
    expect(after.passed.map(({ id }) => id)).to.include.members(before.failed.map(({ id }) => id));
  });
});
