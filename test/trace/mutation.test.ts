import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { addMutation } from "../../src/cli/reporting/mutation-report";
import type { Rulebook } from "../../src/rulebook/rulebook";
import type { Traceability } from "../../src/trace/model";
import { sampleModel } from "../support/sample-model";
import { type Files, captured, folderOf } from "../support/tiny-specification";

const SOURCE = `/** BYX 11.25(b): a file's heading cites for whatever cites nothing itself. */
import { applied } from "./journal";

/** BYX 11.25(e) */
export function priority(orders) {
  const small = () => (applied("BYX 11.25(b)", 3), KILLED_B);
  return orders.sort(() => SURVIVED_E || TIMEOUT_E || IGNORED_E);
}
export class Auction {
  retry() {
    applied("BYX 11.25(f)(9)");
    return NOCOVERAGE_F;
  }
  plumbing() {
    return KILLED_NOWHERE;
  }
}
`;

const STATUSES = ["Killed", "Survived", "Timeout", "Ignored", "NoCoverage"];
const mutants = SOURCE.split("\n").flatMap((text, index) =>
  [...text.matchAll(/([A-Z]+)_[A-Z]+/g)].map((match) => ({
    status: STATUSES.find((status) => status.toUpperCase() === match[1]),
    location: {
      start: { line: index + 1, column: match.index + 1 },
      end: { line: index + 1, column: match.index + 1 + match[0].length },
    },
  })),
);

async function scored(changes: Files = {}, about: Partial<Traceability["about"]> = {}, source = SOURCE) {
  const report = JSON.stringify({
    files: { "src/engine/a.ts": { source: source.replaceAll("\n", "\r\n"), mutants } },
    testFiles: { "features/a.feature": { source: "Feature: A\n" } },
  });
  const root = folderOf({
    "features/a.feature": "Feature: A\n",
    "src/engine/a.ts": source,
    "reports/mutation/mutation.json": report,
    ...changes,
  });
  const model = sampleModel();
  Object.assign(model.about, about);
  for (const holder of [model.summary, ...model.paragraphs]) delete holder.mutation;
  const rulebook = {
    folder: join(root, "features"),
    paragraphs: model.paragraphs,
    featureFiles: [join(root, "features", "a.feature")],
  } as unknown as Rulebook;
  const { stderr } = await captured(async () => addMutation(model, rulebook, root));
  const scores = model.paragraphs.flatMap(({ citation, mutation }) => (mutation ? [[citation, mutation]] : []));
  return { overall: model.summary.mutation, scores: Object.fromEntries(scores), stderr };
}

describe("a mutation report", () => {
  it("gives each mutant to the paragraphs of the innermost declaration that cites any", async () => {
    const { overall, scores } = await scored();
    expect(overall).to.deep.equal({ caught: 3, total: 5, excluded: 1 });
    expect(scores).to.deep.equal({
      "BYX 11.25(b)": { caught: 3, total: 4 },
      "BYX 11.25(e)": { caught: 1, total: 2 },
      "BYX 11.25(f)": { caught: 0, total: 1 },
    });
  });

  it("counts only the paragraphs of a partial report", async () => {
    const { overall } = await scored({}, { partial: "BYX 11.25" }, SOURCE.replace("BYX 11.25(b):", "BZX 11.99(b):"));
    expect(overall).to.deep.equal({ caught: 2, total: 4, excluded: 1 });
  });

  const unusable: [Files, string][] = [
    [{ "src/engine/a.ts": `${SOURCE}// more` }, "src/engine/a.ts has changed since"],
    [{ "features/a.feature": "Feature: B\n" }, "features/a.feature has changed since"],
    [{ "src/engine/b.ts": 'applied("BYX 11.25(d)");' }, "it leaves out src/engine/b.ts"],
    [{ "reports/mutation/mutation.json": "{" }, "it is not Stryker's JSON report"],
  ];
  for (const [changes, cause] of unusable) {
    it(`is not used when ${cause}`, async () => {
      const { overall, scores, stderr } = await scored(changes);
      expect([overall, scores]).to.deep.equal([undefined, {}]);
      expect(stderr).to.include(cause);
    });
  }

  it("says nothing of somebody else's engine", async () => {
    expect((await scored({}, { engine: "theirs" })).overall).to.equal(undefined);
  });
});
