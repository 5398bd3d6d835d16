import { describe, it } from "node:test";
import { expect } from "chai";
import { loadSpecification } from "../../src/trace/specification";
import { CANCELLED, SIZE, refusal, tinySpecification } from "../support/tiny-specification";

describe("a feature file is refused, with its line, for", () => {
  const faults: [what: string, was: string | RegExp, now: string, message: string][] = [
    ["no paragraph tag", "@BYX-11.25.b\n", "", ":1: this Feature must be tagged with its paragraph"],
    [
      "an unknown paragraph",
      "11.25.b",
      "11.25.bb",
      ":1: @BYX-11.25.bb is not a paragraph of the catalogue; the nearest is @BYX-11.25.b",
    ],
    ["two paragraphs", "11.25.b", "11.25.b @BYX-11.25.f", ":1: a Feature is tagged with one paragraph"],
    ["a paragraph tag on a Rule", "@sentence-3", "@sentence-3 @BYX-11.25.f", ":7: @BYX-11.25.f belongs on the Feature"],
    [
      "an unknown sentence",
      "sentence-3",
      "sentence-4",
      ":7: there is no @sentence-4; BYX 11.25(b) has @sentence-1 to @sentence-3",
    ],
    ["no sentence", "@sentence-3", "", ":8: this Rule must be tagged with its sentence"],
    ["two sentences", "@sentence-3", "@sentence-3 @sentence-1", ":7: a Rule comes from one sentence"],
    ["a sentence tag on Examples", "Examples:", "@sentence-1\nExamples:", ":15: @sentence-1 belongs on a Rule"],
    ["a Rule that says nothing", /Rule:.*/, "Rule:", ":8: this Rule must state its requirement"],
    [
      "a scenario outside any Rule",
      "  @sentence-3",
      `${CANCELLED}@sentence-3`,
      ':7: this scenario must stand under a "Rule:"',
    ],
    [
      "an unknown finding",
      "@sentence-3",
      "@sentence-3 @finding-three",
      ":7: @finding-three is not in findings.yaml; the nearest is @finding-three-attempts",
    ],
    [
      "a misspelt finding tag",
      "@sentence-3",
      "@sentence-3 @findng-three-attempts",
      ":7: @findng-three-attempts is not in",
    ],
    ["an outline with no rows", /\| 99.*/s, "", ":15: these Examples have no rows"],
    [
      "a scenario that is lost in prose",
      "Scenario Outline: An",
      "Scenaro: Lost\nWhen it is\nThen it is not\nScenario Outline: An",
      ':9: "Scenaro: Lost" would be read as prose',
    ],
    [
      "a step that is lost in prose",
      "Given it is",
      "given it is",
      ':4: "given it is 10:00:00 on BYX" would be read as prose',
    ],
    [
      "a misspelt keyword",
      "Then Bid",
      "Than Bid",
      ':13: "Than Bid is <answer>" is not understood; what may come here is a table row or a step',
    ],
    ["a ragged table", "| rejected |", "|", ":17: inconsistent cell count"],
  ];
  for (const [what, was, now, message] of faults) {
    it(what, async () => {
      const folder = tinySpecification({ "b.feature": SIZE.replace(was, now) });
      expect(await refusal(() => loadSpecification(folder))).to.include(`b.feature${message}`);
    });
  }
});

it("prose that starts like a step, and a user's own tags, are left alone", () => {
  const prose = "Order entry\n  In short:\n  When an order is small,\n  it is refused.\n\n  Others are not.";
  const folder = tinySpecification({
    "b.feature": SIZE.replace("Order entry", prose).replace("@sentence", "@smoke @sentence"),
  });
  expect(loadSpecification(folder).features[0]!.description).to.equal(
    "In short: When an order is small, it is refused.\n\nOthers are not.",
  );
});
