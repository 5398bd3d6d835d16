import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { commitOf, fixedDate } from "../../src/cli/reporting/about";
import { checkOutFolder, replaceFiles } from "../../src/cli/reporting/out-folder";
import { type ReportOptions, writeReports } from "../../src/cli/reporting/write-reports";
import { runSpecification } from "../../src/cli/run-specification";
import { packageRoot } from "../../src/io/package-root";
import { MARKDOWN_MARK } from "../../src/report/markdown";
import { CATALOGUE, captured, folderOf, refusal, tinySpecification } from "../support/tiny-specification";

process.env.SOURCE_DATE_EPOCH = "1700000000";

const sha256 = (file: string) => createHash("sha256").update(readFileSync(file)).digest("hex");
const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
const report = (citations: string[], options: ReportOptions) => captured(() => writeReports(citations, options));

function hashesOf(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(files.map((name) => [name.replace("\\", "/"), sha256(join(folder, name))]));
}

function startReport(features: string, out: string, env = {}) {
  const args = ["-r", "ts-node/register", "src/cli/main.ts", "report", "--features", features, "--out", out];
  return spawn(process.execPath, args, { cwd: packageRoot, env: { ...process.env, ...env } });
}

describe("report", () => {
  const out = folderOf({ "notes.txt": "mine", "allure/history.txt": "mine" });
  const features = tinySpecification();
  let good: Record<string, string>;
  const copyOfGood = () => {
    const copy = folderOf();
    cpSync(out, copy, { recursive: true });
    return copy;
  };
  before(async () => {
    const { result, stdout } = await report([], { features, out });
    expect(result).to.equal(true);
    expect(stdout)
      .to.include("3 paragraphs: 2 verified, 1 exempt")
      .and.include(`Open ${join(out, "index.html")}`);
    good = hashesOf(out);
  });

  it("writes every output beside the user's files, with a manifest that matches", () => {
    const tables = ["csv", "json", "md", "pdf", "xlsx"].map((type) => `traceability.${type}`);
    const outputs = ["index.html", "junit.xml", ...tables];
    expect(good).to.have.keys("notes.txt", "allure/history.txt", "allure/index.html", "manifest.json", ...outputs);
    const manifest = JSON.parse(read(out, "manifest.json"));
    expect(manifest).to.include({ date: "2023-11-14T22:13:20.000Z", sound: true, commit: null });
    expect(manifest.outputs).to.have.deep.members(outputs.map((path) => ({ path, sha256: good[path] })));
    const inputs = readdirSync(features).map((name) => ({
      path: `features/${name}`,
      sha256: sha256(join(features, name)),
    }));
    expect(manifest.inputs).to.have.deep.members(inputs);
  });

  it("gives the same bytes again from another folder, Allure aside", async () => {
    const again = copyOfGood();
    await report([], { features: tinySpecification(), out: again });
    expect({ ...hashesOf(again), "allure/index.html": "" }).to.deep.equal({ ...good, "allure/index.html": "" });
  });

  it("exits 1, with reports that say why, when a feature is deleted", async () => {
    const folder = copyOfGood();
    const [code] = await once(startReport(tinySpecification({ "f.feature": null }), folder), "close");
    expect(code).to.equal(1);
    expect(JSON.parse(read(folder, "traceability.json")).summary.sentences).to.include({ verified: 1, uncovered: 1 });
    expect(read(folder, "traceability.md")).to.include("**Not verified: 1 of 5 sentences.**");
  });

  it("marks a changed sentence stale, says that it is partial, and keeps official text out of the Markdown", async () => {
    const words = "A wholly invented sentence about attempts.";
    const exhibit = `Rules of Cboe BYX Exchange, Inc.\n\nRule 11.25. Periodic Auctions\n\n(a)-(e) No change.\n\n(f) ${words}\n`;
    const fingerprinted = CATALOGUE.replace(
      "is cancelled.\n",
      'is cancelled.\n        fingerprints: { periodic-auctions: "0123456789abcdef" }\n',
    );
    const folder = folderOf();
    const { result } = await report(["11.25(f)"], {
      features: tinySpecification({ "paragraphs.yaml": fingerprinted }),
      exhibits: folderOf({ "filed/periodic-auctions.txt": exhibit }),
      out: folder,
    });
    expect(result).to.equal(false);
    expect(
      JSON.parse(read(folder, "traceability.json")).paragraphs.map(({ status }: { status: string }) => status),
    ).to.deep.equal(["stale"]);
    expect(read(folder, "index.html"))
      .to.include(words)
      .and.include("1 of 1 sentence compared with periodic-auctions.txt");
    expect(read(folder, "traceability.md")).not.to.include("invented");
    expect(read(folder, "manifest.json")).to.include("exhibits/filed/periodic-auctions.txt");
    for (const name of ["traceability.md", "traceability.csv", "junit.xml"]) {
      expect(read(folder, name), name).to.include("Partial report: only BYX 11.25(f).");
    }
  });

  it("lists only the amendment that it is narrowed to", async () => {
    const { amendments, paragraphs } = await runSpecification({
      amendment: "periodic-auction-mtp",
      citations: ["11.25(e)"],
      quiet: true,
    });
    expect(paragraphs[0]!.amendments).to.have.length(2);
    expect(amendments.map(({ name }) => name)).to.deep.equal(["periodic-auction-mtp"]);
  });

  it("leaves the last good reports whole when the input is bad", async () => {
    await refusal(() => report([], { features: tinySpecification({ "f.feature": "not Gherkin" }), out }));
    expect(hashesOf(out)).to.deep.equal(good);
  });

  it(
    "leaves them whole, and nothing behind, when it is interrupted",
    { skip: process.platform === "win32" },
    async () => {
      const temporary = folderOf();
      const child = startReport(tinySpecification({ "f.feature": null }), out, { TMPDIR: temporary });
      child.stderr.on("data", (text) => String(text).includes("Writing the reports") && child.kill("SIGINT"));
      expect(await once(child, "close")).to.deep.equal([null, "SIGINT"]);
      expect(hashesOf(out)).to.deep.equal(good);
      expect(readdirSync(temporary).filter((name) => name.startsWith("clausebook"))).to.deep.equal([]);
    },
  );
});

describe("the output folder", () => {
  it("is refused if a report would replace a file of the user's", async () => {
    for (const name of ["index.html", "manifest.json", "traceability.md", "allure/index.html"]) {
      const out = folderOf({ [name]: '{"outputs":[],"unhashed":[]}' });
      expect(await refusal(() => report([], { out }))).to.include(
        `${join(out, name)}: manifest.json does not list this`,
      );
    }
    expect(await refusal(() => report([], { out: join(folderOf({ file: "" }), "file") }))).to.include("this is a file");
  });

  it("is accepted in a fresh clone, which has only the Markdown", () => {
    expect(() =>
      checkOutFolder(folderOf({ "traceability.md": `${MARKDOWN_MARK}\n` }), ["traceability.md"]),
    ).not.to.throw();
  });

  it("is put back as it was if one file cannot be replaced", async () => {
    const out = folderOf({ old: "old", "blocked/inside": "mine" });
    const was = hashesOf(out);
    await refusal(() => replaceFiles(out, new Map(["old", "new", "blocked"].map((name) => [name, "fresh"]))));
    expect(hashesOf(out)).to.deep.equal(was);
  });
});

describe("what a report says of its origin", () => {
  it("refuses a SOURCE_DATE_EPOCH that is not one", async () => {
    expect(fixedDate("0")).to.equal("1970-01-01T00:00:00.000Z");
    for (const text of ["yesterday", "-1", "1e99", "9".repeat(20)]) {
      expect(await refusal(() => fixedDate(text))).to.include("SOURCE_DATE_EPOCH must be");
    }
  });

  it("names a commit only if it tracks the specification, and tells of changes since", () => {
    const repository = folderOf({ "features/a.feature": "" });
    const git = (...args: string[]) =>
      spawnSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], {
        cwd: repository,
        encoding: "utf8",
      }).stdout.trim();
    for (const command of ["init", "add .", "commit -m First"]) git(...command.split(" "));
    mkdirSync(join(repository, "installed"));
    writeFileSync(join(repository, "features/a.feature"), "edited");
    expect(commitOf(join(repository, "features"))).to.deep.equal({
      commit: git("rev-parse", "HEAD"),
      uncommitted: true,
    });
    expect(commitOf(join(repository, "installed")).commit).to.equal(null);
  });
});
