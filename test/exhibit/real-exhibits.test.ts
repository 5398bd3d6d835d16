import { describe, it } from "node:test";
import { expect } from "chai";
import { join } from "node:path";
import { checkExhibits } from "../../src/cli/exhibit-run";
import { packageRoot } from "../../src/io/package-root";
import { filesUnder } from "../../src/rulebook/files";
import { loadRulebook } from "../../src/rulebook/rulebook";
import { counts } from "./samples";

const folder = process.env.CLAUSEBOOK_EXHIBITS;
const features = join(packageRoot, "features");

describe("the bundled catalogue", () => {
  const { amendments, paragraphs } = loadRulebook(features);

  it("has a fingerprint for every sentence", () => {
    const lacking = paragraphs.filter(({ sentences }) =>
      sentences.some(({ fingerprints }) => Object.keys(fingerprints).length === 0),
    );
    expect(lacking.map(({ citation }) => citation)).to.deep.equal([]);
  });

  it("matches the filed exhibits", { skip: !folder && "CLAUSEBOOK_EXHIBITS names no folder" }, async () => {
    const results = await checkExhibits(filesUnder(folder), { features });
    expect(results.map(({ comparison }) => comparison.amendment)).to.have.members(amendments.map(({ name }) => name));
    expect(results.flatMap(({ differences }) => differences)).to.deep.equal([]);

    const oldestFirst = amendments.map(({ name }) => results.find(({ comparison }) => comparison.amendment === name));
    const latest = Object.assign({}, ...oldestFirst.map(({ comparison }) => counts(comparison.exhibit)));
    expect(latest).to.include(
      Object.fromEntries(paragraphs.map(({ citation, sentences }) => [citation, sentences.length])),
    );
    expect(results.flatMap(({ comparison }) => comparison.exhibit.unplaced)).to.deep.equal([]);
  });
});
