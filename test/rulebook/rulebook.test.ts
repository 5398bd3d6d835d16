import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { loadRulebook } from "../../src/rulebook/rulebook";
import { scopeOf } from "../../src/rulebook/scope";
import { AMENDMENTS, CATALOGUE, FINDINGS, folderOf, refusal, tinySpecification } from "../support/tiny-specification";

describe("the data files", () => {
  const faults: [was: string, now: string, message: string][] = [
    ["format: 1", "format: 2", ':1: "format" must be 1'],
    [
      "    title: Conduct",
      "    titel: Conduct",
      ':17: unknown field "titel"; the fields are citation, title, sentences',
    ],
    ["    title: Conduct\n", "", ':16: "title" is missing'],
    ["title: Conduct", "title: [Conduct", "this is not valid YAML"],
    ["title: Conduct", "title: Conduct\n    title: Again", ":18: this is not valid YAML: Map keys must be unique"],
    ["title: Conduct", "title: *nothing", "this is not valid YAML"],
    ["BYX 11.25(f)", "11.25(f)", ':11: "citation" must be a citation with its venue'],
    ["BYX 11.25(f)", "BZX 11.25(f)", ":11: BZX 11.25(f) is not in BYX 11.25"],
    ["BYX 11.25(f)", "BYX 11.25(b)", ":11: BYX 11.25(b) is listed twice"],
    ["number: 3", "number: 4", ":10: sentences are numbered in order, so this one must be 3"],
    [
      "addedBy: periodic-auctions",
      "addedBy: periodic",
      ':10: unknown amendment "periodic"; amendments.yaml lists periodic-auctions, periodic-auction-mtp',
    ],
    ["addedBy: periodic-auctions", "through: [BYX 11.25(z)]", ':10: "through" cites BYX 11.25(z), which is not'],
    ["addedBy: periodic-auctions", "fingerprints: { periodic-auctions: abc }", "16 hexadecimal digits"],
    ["exempt: No test can decide intent.", "exempt: true", ':19: "exempt" must be text'],
    ["exempt: No test can decide intent.", 'exempt: " "', ':19: "exempt" must not be empty'],
    [CATALOGUE, "", ":1: the file must be a set of fields"],
  ];
  for (const [was, now, message] of faults) {
    it(`stop at a broken catalogue: ${message}`, async () => {
      const folder = tinySpecification({ "paragraphs.yaml": CATALOGUE.replace(was, now) });
      expect(await refusal(() => loadRulebook(folder)))
        .to.include("paragraphs.yaml:")
        .and.include(message);
    });
  }

  it("stop at a fault in the other files", async () => {
    const message = (name: string, text: string) => refusal(() => loadRulebook(tinySpecification({ [name]: text })));
    expect(await message("findings.yaml", FINDINGS.replace("assumption", "guess"))).to.include(
      'findings.yaml:4: "kind" must be one of defect, reading, assumption, difference',
    );
    expect(await message("amendments.yaml", AMENDMENTS.replace("auction-mtp", "auctions"))).to.include(
      'amendments.yaml:4: "periodic-auctions" is listed twice',
    );
    expect(await message("glossary.yaml", "format: 1\nterms:\n  - term: NBBO\n")).to.include(
      'glossary.yaml:3: "meaning" is missing',
    );
    expect(await message("again/paragraphs.yaml", CATALOGUE)).to.include("BYX 11.25 already has a catalogue");
    expect(await refusal(() => loadRulebook(folderOf()))).to.include("there is no paragraphs.yaml");
  });

  it("read the same in UTF-16 with Windows line ends", () => {
    const saved = Buffer.from(`\uFEFF${CATALOGUE.replaceAll("\n", "\r\n")}`, "utf16le");
    const read = (folder: string) => loadRulebook(folder).paragraphs.map((each) => ({ ...each, file: "" }));
    expect(read(tinySpecification({ "paragraphs.yaml": saved }))).to.deep.equal(read(tinySpecification()));
  });

  it("are read or refused with a line, however they are damaged", () => {
    const scrap = fc.constantFrom("", ":", "\n", "- ", "{", "&a ", "*a", "\t", "? ", "!!x ", "null", "---\n");
    const damaged = fc.property(fc.nat(CATALOGUE.length), fc.nat(30), scrap, (at, cut, text) => {
      try {
        loadRulebook(
          tinySpecification({ "paragraphs.yaml": CATALOGUE.slice(0, at) + text + CATALOGUE.slice(at + cut) }),
        );
      } catch (error) {
        expect((error as Error).message).to.match(/paragraphs\.yaml:\d+: /);
      }
    });
    fc.assert(damaged, { seed: 1125, numRuns: 120 });
  });
});

describe("narrowing", () => {
  const bzx = CATALOGUE.replaceAll("BYX", "BZX").replace("(f)", "(b)(1)").replace(", addedBy: periodic-auctions", "");
  const rulebook = loadRulebook(tinySpecification({ "bzx/paragraphs.yaml": bzx }));
  const narrowed = (citations: string[], amendment?: string) => {
    const { paragraphs, partial } = scopeOf(rulebook, { citations, amendment });
    return [partial, ...paragraphs.map(({ citation }) => citation)];
  };

  it("takes a paragraph with all under it, a venue or an amendment", () => {
    expect(narrowed(["bzx 11.25(B)"])).to.deep.equal(["BZX 11.25(b)", "BZX 11.25(b)", "BZX 11.25(b)(1)"]);
    expect(narrowed(["11.25f"])).to.deep.equal(["BYX 11.25(f)", "BYX 11.25(f)"]);
    expect(narrowed(["byx"])).to.deep.equal(["BYX", "BYX 11.25(b)", "BYX 11.25(f)", "BYX 11.25.04"]);
    expect(narrowed([], "periodic-auctions")).to.deep.equal(["the amendment “Periodic Auctions”", "BYX 11.25(b)"]);
    expect(narrowed(["BYX 11.25(f), sentence 1"])).to.deep.equal(["BYX 11.25(f)", "BYX 11.25(f)"]);
    expect(narrowed([])[0]).to.equal(null);
  });

  it("says when a citation fits both venues, or none", async () => {
    const message = (typed: string) => refusal(() => narrowed([typed]));
    expect(await message("11.25(b)")).to.equal(
      '11.25(b) fits more than one venue. Write "BYX 11.25(b)" or "BZX 11.25(b)".',
    );
    expect(await message("BZX 11.25(f)")).to.equal(
      "BZX 11.25(f) is not in the catalogue; the nearest is BYX 11.25(f).",
    );
    expect(await message("11.25(f)(3)")).to.include("the nearest is BYX 11.25(f).");
    expect(await message("periodic-auctions")).to.include("Write --amendment periodic-auctions.");
    expect(await message("priority")).to.include("is not a citation");
  });

  it("never comes to nothing in silence", async () => {
    expect(await refusal(() => narrowed([], "mtp"))).to.include("There are: periodic-auctions, periodic-auction-mtp");
    expect(await refusal(() => narrowed(["BZX"], "periodic-auctions"))).to.include("prints nothing of BZX");
  });
});
