import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { runSpecification } from "../../src/cli/run-specification";
import { runScenarios } from "../../src/cli/running/run-scenarios";
import { packageRoot } from "../../src/io/package-root";
import {
  CANCELLED,
  CONTRAST,
  attempts,
  captured,
  folderOf,
  refusal,
  tinySpecification,
} from "../support/tiny-specification";

const features = tinySpecification();

function merged(texts: (string | Buffer)[], folder = features) {
  const files = folderOf(Object.fromEntries(texts.map((text, index) => [`${index + 1}.ndjson`, text])));
  return runSpecification({ features: folder, from: texts.map((_, index) => join(files, `${index + 1}.ndjson`)) });
}

describe("report --from", () => {
  let first: string;
  let second: string;
  before(async () => {
    const shardText = async (shard: string) => {
      const messages = join(folderOf(), "shard.ndjson");
      const { result, stdout } = await captured(() => runScenarios([], { features, shard, messages }));
      expect([result, stdout]).to.deep.equal([true, `Shard ${shard}. 2 scenarios: 2 passed\n`]);
      return readFileSync(messages, "utf8");
    };
    [first, second] = [await shardText("1/2"), await shardText("2/2")];
  });

  it("makes of all the shards what one run would have made, in any order or encoding", async () => {
    const model = await merged([Buffer.from(`\uFEFF${second.replaceAll("\n", "\r\n")}`, "utf16le"), first, first]);
    expect(model.summary.sound).to.equal(true);
    expect(model.paragraphs).to.deep.equal((await runSpecification({ features, quiet: true })).paragraphs);
  });

  it("reads the message file of plain cucumber-js", async () => {
    const folder = folderOf();
    cpSync(features, join(folder, "elsewhere"), { recursive: true });
    const cucumber = join(packageRoot, "node_modules/@cucumber/cucumber/bin/cucumber.js");
    const paths = join(folder, "elsewhere").replace("[test]", "?test?");
    const options = ["--shard", "2/2", "--format", "message", "--world-parameters", '{"record":true}'];
    const { stdout } = spawnSync(process.execPath, [cucumber, join(paths, "*.feature"), ...options], {
      cwd: packageRoot,
    });
    expect((await merged([first, stdout])).summary.sound).to.equal(true);
  });

  it("shows a missing shard as a gap", async () => {
    const { summary, problems, paragraphs } = await merged([first]);
    expect(paragraphs.map(({ status }) => status)).to.deep.equal(["notRun", "notRun", "exempt"]);
    expect(problems).to.deep.equal(["The message files have no result for 2 scenarios. Is a shard missing?"]);
    expect(summary.sound).to.equal(false);
  });

  it("sets aside results of other feature text, though names and lines are the same", async () => {
    const edited = tinySpecification({
      "f.feature": attempts(CANCELLED, CONTRAST.replace("trades 100", "trades 900")),
    });
    const { problems, paragraphs } = await merged([first, second], edited);
    expect(paragraphs.map(({ status }) => status)).to.deep.equal(["verified", "notRun", "exempt"]);
    expect(problems[0]).to.include("features/f.feature are of a different text");
  });

  it("sets aside results that this engine would not give", async () => {
    const { problems, paragraphs } = await merged([first, second.replaceAll("10:00:00.100", "10:00:00.200")]);
    expect(paragraphs[1]!.status).to.equal("notRun");
    expect(problems).to.deep.equal(["2.ndjson has 1 result from another version of the built-in engine."]);
  });

  it("is unsound when a run was cut short, or failed after its last scenario", async () => {
    const hookFailed = second.replace(/("testRunHookFinished".*)"PASSED"/, '$1"FAILED","message":"It would not stop."');
    const problems = {
      [second.slice(0, -20)]: "2.ndjson ends before its run did.",
      [hookFailed]: "The run itself failed: It would not stop.",
    };
    for (const [text, problem] of Object.entries(problems)) {
      const model = await merged([first, text]);
      expect([model.summary.sound, model.problems]).to.deep.equal([false, [problem]]);
    }
  });

  it("names the engine, and refuses a mixture", async () => {
    const theirs = (text: string) => text.replaceAll('"body":"{', '"body":"{\\"engine\\":\\"theirs\\",');
    expect((await merged([theirs(first), theirs(second)])).about.engine).to.equal("theirs");
    expect(await refusal(() => merged([first, theirs(second)]))).to.include("One report judges one engine");
  });

  it("refuses a file that is not Cucumber's messages, or has no evidence in it", async () => {
    const [meta] = first.split("\n");
    const withoutLines = (kind: string) => first.replace(new RegExp(`^\\{"${kind}".*\\n`, "gm"), "");
    expect(await refusal(() => merged(["Feature: x"]))).to.include("1.ndjson:1: this is not a Cucumber message");
    expect(await refusal(() => merged([`${meta}\nnull\n`]))).to.include("1.ndjson:2: this is not");
    expect(await refusal(() => merged([withoutLines("testStepFinished")]))).to.include("this is not");
    expect(await refusal(() => merged([withoutLines("attachment")]))).to.include('{"record":true}');
  });
});
