import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { checkDrafting } from "../../src/rulebook/exhibit/checking/drafting";
import { pdfOf, wordOf } from "./documents";
import { FRONT, LANTERN, read, readRule } from "./samples";

const seed = Number(process.env.FUZZ_SEED ?? 1125);
const scale = Number(process.env.FUZZ_SCALE ?? 1);
const PIECES = [
  ..."(a) (b) (h) (i) (ii) (v) (1) (2) (A) (B) (fff) ([1]A) [(c)] .01 a. 1. [ ] | ( ) – : ; . * ** _ <u> </u> ~~ \\ “ ” © é \f \u00AD".split(
    " ",
  ),
  ...[
    "\n",
    "\n",
    "\n\n",
    "\n\n",
    "No change.",
    "* * * * *",
    "Reserved",
    "Rule 11.41. Title",
    "Rule 11.40(a)(1)",
    "paragraph (b)",
  ],
  ...[
    "Interpretations and Policies",
    "Page 3 of 9",
    "It rests.",
    "Heading Words.",
    "and",
    "Wick, as defined in",
    "4:00 p.m.",
  ],
];

/** A file is read or refused in plain words. Any other error would reach the user as a stack trace. */
async function readOrRefuse(content) {
  try {
    checkDrafting(await read(content));
  } catch (error) {
    if (error.name !== "InputError") throw error;
  }
}

describe("fuzzing", () => {
  it("drops no word of any jumble of an exhibit's parts", async () => {
    const jumble = fc.array(
      fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...PIECES) }, fc.constantFrom("zebra", "Zebra")),
      { maxLength: 60, size: "max" },
    );
    const property = fc.asyncProperty(jumble, async (pieces) => {
      const text = `(a) It opens.\n\n${pieces.join(" ")}`;
      const exhibit = await readRule(text);
      checkDrafting(exhibit);
      const kept = [
        ...exhibit.paragraphs.flatMap(({ heading, sentences }) => [
          heading,
          ...sentences.map((sentence) => sentence.text),
        ]),
        ...exhibit.unplaced.map((stray) => stray.text),
      ];
      expect(kept.join(" ").split(/zebra/i).length).to.equal(text.split(/zebra/i).length);
    });
    await fc.assert(property, { seed, numRuns: 600 * scale });
  });

  const formats = {
    text: [() => Buffer.from(LANTERN), 200],
    PDF: [() => pdfOf(LANTERN), 30],
    Word: [() => wordOf(LANTERN), 50],
  };
  for (const [name, [make, runs]] of Object.entries(formats)) {
    it(`reads or refuses damaged ${name}`, async () => {
      const whole = await make();
      const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 8 });
      const property = fc.asyncProperty(fc.noBias(damage), (changes) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changes) bytes[at] = byte;
        return readOrRefuse(bytes);
      });
      await fc.assert(property, { seed, numRuns: runs * scale });
    });
  }

  it("gets through long runs of any one part", async () => {
    for (const piece of PIECES) await readOrRefuse(`${FRONT}Rule 11.40. Lanterns\n(a) ${`${piece} `.repeat(500)}`);
  });
});
