/** Follows docs/new-amendment.md in a copy of the project: each command, each edit, and each line said to be printed. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, it } from "node:test";
import { expect } from "chai";
import { extractText } from "unpdf";
import { packageRoot } from "../../src/io/package-root";
import { LIMITS } from "../../src/rulebook/exhibit/limits";

const page = readFileSync(join(packageRoot, "docs", "new-amendment.md"), "utf8");
const copy = mkdtempSync(join(tmpdir(), "walk-"));
after(() => rmSync(copy, { recursive: true }));

function copyProject() {
  const folders = "assets examples features schemas src step-definitions tools".split(" ");
  for (const name of [...folders, "package.json", "tsconfig.json"]) {
    // The other paragraphs' scenarios would only make the walk slow.
    const filter = (path) => name !== "features" || !path.endsWith(".feature");
    cpSync(join(packageRoot, name), join(copy, name), { recursive: true, filter });
  }
  symlinkSync(join(packageRoot, "node_modules"), join(copy, "node_modules"), "junction");
}

function edit(block) {
  const [head, ...lines] = block.split("\n");
  const file = join(copy, head.replace("--- ", ""));
  for (const hunk of lines.join("\n").split("\n…\n")) {
    const [before, changed] = [/^\+.*\n/gm, /^-.*\n/gm].map((other) =>
      `${hunk.trimEnd()}\n`.replace(other, "").replace(/^./gm, ""),
    );
    const text = readFileSync(file, "utf8");
    expect(text.split(before), `${file} must hold this once:\n${before}`).to.have.length(2);
    writeFileSync(file, text.replace(before, changed));
  }
}

function run(session) {
  const [command, ...shown] = session.trimEnd().split("\n");
  const line = command.replace(/^clausebook/, "npm run -s clausebook --");
  const { status, stdout, stderr } = spawnSync(line, { shell: true, cwd: copy, encoding: "utf8" });
  for (const part of shown.filter((text) => text !== "…")) expect(stdout + stderr, command).to.contain(part);
  return status;
}

it("docs/new-amendment.md leads from the exhibit to the PDF", async () => {
  copyProject();
  const statuses = [...page.matchAll(/^```(console|diff)\n([^]*?)^```/gm)].flatMap(([, kind, block]) =>
    kind === "diff" ? (edit(block), []) : block.split(/^\$ /m).slice(1).map(run),
  );
  expect(statuses).to.deep.equal([1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0]);

  const { text } = await extractText(new Uint8Array(readFileSync(join(copy, "filing", "traceability.pdf"))), {
    mergePages: true,
  });
  expect(text.replace(/\s+/g, " ")).to.contain("The System will reject a Periodic Auction Order");
});

it("docs/exhibits.md states the limits in force", () => {
  const [, limits] = readFileSync(join(packageRoot, "docs", "exhibits.md"), "utf8").split("## Limits");
  for (const [name, limit] of Object.entries(LIMITS)) {
    expect(limits, name).to.contain(
      name.endsWith("Bytes") ? ` ${limit / 2 ** 20} MB` : ` ${limit.toLocaleString("en-US")} `,
    );
  }
});
