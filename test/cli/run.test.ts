import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { shard } from "../../src/cli/running/options";
import { type RunOptions, runScenarios } from "../../src/cli/running/run-scenarios";
import {
  AUCTION,
  CANCELLED,
  CONTRAST,
  SCENE,
  attempts,
  captured,
  folderOf,
  refusal,
  scenario,
  tinySpecification,
} from "../support/tiny-specification";

const sound = tinySpecification();
const run = (targets: string[], options: RunOptions = {}) =>
  captured(() => runScenarios(targets, { features: sound, ...options }));
const question = (...scenarios: string[]) =>
  join(folderOf({ "my [1].feature": `\uFEFFFeature: Mine\n${SCENE}${scenarios.join("")}` }), "my [1].feature");

describe("run", () => {
  it("ends with the coverage, and keeps progress out of it", async () => {
    expect(await run([])).to.deep.equal({
      result: true,
      stderr: "Running 4 scenarios\n",
      stdout: `4 scenarios: 4 passed
5 sentences: 2 verified, 3 exempt
3 paragraphs: 2 verified, 1 exempt
Every sentence is verified or exempt.
`,
    });
  });

  it("runs one paragraph by citation or by file, whatever state the others are in", async () => {
    const features = tinySpecification({ "b.feature": "not Gherkin" });
    for (const targets of [["11.25(f)"], ["byx", "11.25.f"], [join(features, "f.feature")]]) {
      const { result, stdout } = await run(targets, { features });
      expect(stdout).to.include("only BYX 11.25(f).\n2 scenarios: 2 passed\n1 sentence: 1 verified");
      expect(result).to.equal(true);
    }
  });

  it("shows a failure as expected beside actual, under the paragraph that it breaks", async () => {
    const wrong = scenario("Too many", AUCTION, "Then the auction trades 200 shares at 10.02");
    const features = tinySpecification({ "f.feature": attempts(CANCELLED, wrong) });
    const { result, stdout } = await run(["11.25(f)"], { features });
    expect(result).to.equal(false);
    expect(stdout).to.include(
      `Failed: Too many\n  BYX 11.25(f), sentence 1: It is cancelled\n  ${join(features, "f.feature")}:16\n`,
    );
    expect(stdout).to.match(/Expected +Actual\n.*\n.*200.*≠.*100/);
    expect(stdout).to.include('rests on the assumption "Three attempts are made"');
  });

  it("fails on a gap, though nothing ran", async () => {
    const { result, stdout } = await run(["11.25(f)"], { features: tinySpecification({ "f.feature": null }) });
    expect(result).to.equal(false);
    expect(stdout).to.include("BYX 11.25(f), sentence 1. Not covered");
  });

  it("runs a user's own untagged file, or one line of it", async () => {
    const file = question(CONTRAST, scenario("Idle", AUCTION));
    const whole = await run([file]);
    expect(whole.result).to.equal(false);
    expect(whole.stdout).to.include("Checks nothing: Idle").and.include("2 scenarios: 1 passed, 1 checks nothing");
    expect(await run([`${file}:5`])).to.include({ result: true, stdout: "1 scenario: 1 passed\n" });
    expect((await run([file, "11.25.b"])).result).to.equal(false);
  });

  it("takes the no-break spaces of pasted text for spaces", async () => {
    expect((await run([question(CONTRAST.replaceAll(" ", "\u00a0"))])).stdout).to.equal("1 scenario: 1 passed\n");
  });

  it("offers the nearest phrase for a step that it does not know", async () => {
    const { stdout } = await run([question(scenario("Typo", AUCTION, "Then the auction trade 100 share at 10.02"))]);
    expect(stdout).to.include('The nearest is "the auction trades 100 shares at 10.02".');
  });

  it("offers no phrase that is far from what was typed", async () => {
    const { stdout } = await run([question(scenario("Vague", AUCTION, "Then A gets filled"))]);
    expect(stdout).to.include("docs/steps.md lists the phrases.").and.not.to.include("The nearest");
  });

  it("tells what happens when asked to, or when a user's scenario has no check", async () => {
    const asked = await run([question(CONTRAST)], { explain: true });
    const unchecked = await run([question(scenario("Question", AUCTION))]);
    for (const { stdout } of [asked, unchecked])
      expect(stdout).to.match(/10:00:00\.100 .*100 shares.*10\.02.*11\.25\(d\)/);
    expect([asked.result, unchecked.result]).to.deep.equal([true, false]);
  });

  it("reads a table's columns and terms in any letter case", async () => {
    const capitals = CONTRAST.replace("| order | side", "| Order | SIDE")
      .replace("buy", "Buy")
      .replace("auction only", "Auction Only");
    expect((await run([question(capitals)])).stdout).to.equal("1 scenario: 1 passed\n");
  });

  it("names the user's file and line for a bad table", async () => {
    const file = question(CONTRAST.replace("limit", "limmit"));
    expect((await run([file])).stdout).to.match(/my \[1\]\.feature:7: .*limmit/);
  });

  it("refuses what would run nothing, or destroy a file", async () => {
    const file = question(CONTRAST);
    expect(await refusal(() => run([question()]))).to.include("there is no scenario in this file");
    expect(await refusal(() => run([`${file}:6`]))).to.include(":6: no scenario or row");
    expect(await refusal(() => run(["missing.feature"]))).to.equal("missing.feature: there is no such file or folder");
    expect(await refusal(() => run([], { junit: file }))).to.include("not written over a feature file");
    expect(await refusal(() => run([], { timeout: 1 }))).to.include("--timeout goes with --engine");
    expect(await refusal(() => run([], { engine: " " }))).to.include("--engine needs");
    for (const text of ["0/3", "4/3", "1", "1/0", "a/b"]) expect(() => shard(text)).to.throw("Write 2/3");
  });

  it("writes JUnit in which a gap is a failure", async () => {
    const junit = join(folderOf(), "new", "junit.xml");
    await run([], { junit, features: tinySpecification({ "f.feature": attempts(CONTRAST) }) });
    expect(readFileSync(junit, "utf8")).to.include(
      '<testsuites name="Clausebook." tests="7" failures="1" errors="0" skipped="3">',
    );
  });
});

describe("run --engine", () => {
  const engine = (source: string) => `"${process.execPath}" "${join(folderOf({ "engine.js": source }), "engine.js")}"`;
  const answering = (type: string) =>
    engine(
      `require("readline").createInterface({ input: process.stdin }).on("line", () => console.log('{"type":"${type}"}'))`,
    );

  it("never passes what the engine does not support", async () => {
    const { result, stdout } = await run([], { engine: answering("unsupported") });
    expect(result).to.equal(false);
    expect(stdout).to.include('Not run, 4 scenarios: The engine does not support its "setup" command.');
    expect(stdout).to.include("Engine under test:").and.include("5 sentences: 2 not run, 3 exempt");
  });

  it("takes the pass or fail from that engine, not from ours", async () => {
    const { result, stdout } = await run([], { engine: answering("done") });
    expect(result).to.equal(false);
    expect(stdout).to.include("4 scenarios: 4 failed");
  });

  it("gives up on an engine that hangs", async () => {
    const { stdout } = await run([question(CONTRAST)], { engine: engine("process.stdin.resume()"), timeout: 0.2 });
    expect(stdout).to.include("within 0.2 s").and.include("1 scenario: 1 failed");
  });
});
