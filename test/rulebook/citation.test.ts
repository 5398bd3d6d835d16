import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import {
  citationTag,
  compareCitations,
  containsCitation,
  formatCitation,
  parseCitation,
} from "../../src/rulebook/citation";

const SEEDED = { seed: 1125, numRuns: 3000 };

describe("a citation", () => {
  const spellings = {
    "BYX 11.25(e)": ["byx 11.25(e)", "Cboe BYX Rule 11.25 (e)", "@BYX-11.25.e", "BYX11.25e", " BYX\u00a011.25（e）. "],
    "11.25(b)(1)(A)": ["11.25.b.1.A", "§ 11.25(b) (1) (A)", "rule 11.25b1A", "11.25( b )(1)(A)"],
    "11.25.02": ["11.25 .02", "11.25, Interpretation and Policy .02", "11.25 interpretation 02"],
    "BZX 11.23(d)(2)(C)(i)(A)": ["@BZX-11.23.d.2.C.i.A"],
    "BYX 11.25(f)": ["Cboe BYX Exchange, Inc. Rule 11.25(f)", "'BYX 11.25(f)'", "“BYX–11.25(f)”"],
    "11.25.04": ["11.25(.04)"],
    "11.9(fff)": ["11.9.fff"],
  };
  for (const [written, typed] of Object.entries(spellings)) {
    it(`is ${written} however it is typed`, () => {
      for (const text of [written, ...typed]) expect(formatCitation(parseCitation(text)!), text).to.equal(written);
    });
  }

  it("is not found in other text", () => {
    for (const text of [
      "",
      "BYX",
      "11",
      "11.25(e",
      "11.25()",
      "11.25 and more",
      "11.2500",
      "question.feature",
      "@sentence-1",
    ]) {
      expect(parseCitation(text), text).to.equal(undefined);
    }
  });

  it("contains only what lies under it", () => {
    expect(containsCitation("11.25(B)", "BYX 11.25(b)(1)")).to.equal(true);
    expect(containsCitation("11.25", "BYX 11.25.02")).to.equal(true);
    expect(containsCitation("11.1", "BYX 11.13(b)")).to.equal(false);
    expect(containsCitation("11.9(c)(1)", "BYX 11.9(c)(10)")).to.equal(false);
    expect(containsCitation("BZX 11.23(e)", "BYX 11.23(e)")).to.equal(false);
    expect(containsCitation("11.25(b)(1)", "BYX 11.25(b)")).to.equal(false);
  });

  it("sorts as the rulebook does", () => {
    const places = ["11.9(c)(7)", "11.9(c)(10)", "11.9(i)", "11.9(z)", "11.9(aa)", "11.13", "11.13(b)", "11.13.01"];
    const numerals = ["iv", "v", "ix", "x", "xi"].map((numeral) => `BZX 11.1(d)(2)(B)(${numeral})`);
    const ordered = [...places.map((place) => `BYX ${place}`), ...numerals];
    expect(ordered.toReversed().sort(compareCitations)).to.deep.equal(ordered);
  });

  it("comes back the same from its text and from its tag", () => {
    const level = [/^([a-z]|aa|fff)$/, /^[1-9]\d?$/, /^[A-Z]$/, /^[ivx]{1,3}$/].map((each) => fc.stringMatching(each));
    const labels = fc.tuple(fc.constantFrom([], [".02"], [".10"]), fc.tuple(...level), fc.nat(4));
    const citation = fc.record({
      venue: fc.constantFrom("BYX", "BZX", "EDGX"),
      rule: fc.stringMatching(/^[1-9]\d?\.[1-9]\d?$/),
      labels: labels.map(([policy, all, depth]) => [...policy, ...all.slice(0, depth)]),
    });
    const roundTrip = fc.property(citation, (each) => {
      expect(parseCitation(formatCitation(each))).to.deep.equal(each);
      expect(parseCitation(citationTag(each))).to.deep.equal(each);
    });
    fc.assert(roundTrip, SEEDED);
  });

  it("is read from rubbish either not at all or in a form that reads the same again", () => {
    const piece = fc.oneof(
      fc.constantFrom("BYX", " ", "11.25", ".", "(", ")", "e", "02", "-", "@", "Rule"),
      fc.string({ unit: "binary" }),
    );
    const stable = fc.property(fc.array(piece, { maxLength: 12 }), fc.constantFrom("", "11.25"), (pieces, start) => {
      const citation = parseCitation(start + pieces.join(""));
      if (citation) expect(parseCitation(formatCitation(citation))).to.deep.equal(citation);
    });
    fc.assert(stable, SEEDED);
  });
});
