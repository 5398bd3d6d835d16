import { describe, it } from "node:test";
import { expect } from "chai";
import { checkDrafting } from "../../src/rulebook/exhibit/checking/drafting";
import { LANTERN, read } from "./samples";

/** Drafting of the sample, with these words in place of its last citation. */
async function drafting(words, text = LANTERN) {
  const { warnings, notShown } = checkDrafting(await read(text.replace("under Rule 11.18(b)", words)));
  return { warnings: warnings.map(({ message }) => message), notShown: notShown.map(({ citation }) => citation) };
}

describe("drafting checks", () => {
  it("finds nothing wrong with the sample, and lists what it does not show", async () => {
    expect(checkDrafting(await read(LANTERN))).to.deep.equal({
      warnings: [],
      notShown: [{ citation: "BYX 11.18(b)", citedIn: ["BYX 11.40.01"] }],
    });
  });

  it("finds a term that is defined elsewhere, or nowhere", async () => {
    expect((await drafting("for Lantern Orders, as defined in Rule 11.40(a)(2)")).warnings).to.deep.equal([
      'BYX 11.40.01 says that "Lantern Orders" is defined in BYX 11.40(a)(2), which does not define it; BYX 11.40(a)(1) does',
    ]);
    expect((await drafting("of the Flame (as defined in paragraph (d) above)")).warnings[0]).to.match(
      /"Flame".*does not define it$/,
    );
  });

  for (const words of [
    "for Lantern Orders, as defined in Rule 11.40(a)",
    "under Rule 11.40(a)(1)(ii)",
    "under Rule 11.40(c)(1)-(3)",
    "under paragraphs (c)(1) and (2)",
    "under Rule 201 of Regulation SHO or FINRA Rule 5320",
    "under EDGX Rule 11.40(z) or Nasdaq Rule 4702",
    "[under Rule 11.40(c)(9)]",
  ]) {
    it(`passes "${words}"`, async () => {
      expect(await drafting(words)).to.deep.equal({ warnings: [], notShown: [] });
    });
  }

  for (const [words, cited] of [
    ["under Rule 11.40(c)(4)", "BYX 11.40(c)(4)"],
    ["under Rule 11.40(c)(2) or (7)", "BYX 11.40(c)(7)"],
    ["under Rule 11.40(a)(2)(B)", "BYX 11.40(a)(2)(B)"],
    ["under Rule 11.40(z)", "BYX 11.40(z)"],
    ["under paragraph (2)(2)", '"paragraph (2)(2)"'],
  ]) {
    it(`finds that "${words}" does not exist`, async () => {
      expect((await drafting(words)).warnings).to.deep.equal([`BYX 11.40.01 cites ${cited}, which does not exist`]);
    });
  }

  it("lists every paragraph of a range that it does not show", async () => {
    expect((await drafting("under BYX Rule 11.9(f)(1)-(3)")).notShown).to.deep.equal([
      "BYX 11.9(f)(1)",
      "BYX 11.9(f)(2)",
      "BYX 11.9(f)(3)",
    ]);
  });

  it("checks a term that is said to have a meaning given elsewhere", async () => {
    expect((await drafting("and “Flame” has the meaning set forth in Rule 11.40(d)")).warnings).to.deep.equal([
      'BYX 11.40.01 says that "Flame" is defined in BYX 11.40(d), which does not define it',
    ]);
  });

  it("does not call absent what may only be left out", async () => {
    const abridged = LANTERN.replace("(b) No change.", "* * * * *\n\n(b) No change.");
    expect(await drafting("under Rule 11.40(a)(5), paragraph (b)(3) or Rule 11.40.02", abridged)).to.deep.equal({
      warnings: [],
      notShown: ["BYX 11.40.02", "BYX 11.40(a)(5)", "BYX 11.40(b)(3)"],
    });
  });

  it("finds a citation of a paragraph that the filing deletes", async () => {
    const deleted = LANTERN.replace("(2) no Lantern Order is matched; or", "[$&]");
    expect((await drafting("under paragraph (c)(2)", deleted)).warnings[0]).to.contain("which this filing deletes");
  });
});
