import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { accepts } from "../../src/engine/protocol/check";
import { COMMAND_FIELDS } from "../../src/engine/protocol/fields";
import { SETUP, commandsOf, example, replayed } from "./support";

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const scraps = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });
const numberLike = scraps(..."0011259.,.,$-+() e%'");
const timeLike = scraps(..."0123:::., ", "09", "15", "30", "59", "AM", "p.m.");

async function endsWell(input, options = {}) {
  const { error } = await replayed(input, options);
  if (error !== undefined) expect(error).to.match(/^in:\d+: \P{Cc}+$/u);
}

describe("fuzzing", () => {
  it("any cell is read or refused", async () => {
    const field = fc.constantFrom("at", "price", "display", "offset", "iso", "tif");
    const cell = fc.oneof(numberLike, timeLike, fc.string({ unit: "binary" }));
    const property = fc.asyncProperty(field, cell, fc.constantFrom(",", ";"), (name, text, separator) => {
      const start = `type|symbol|venue|id|side|qty|${name}\nsetup|A|BYX\norder|||B|buy|100|`;
      return endsWell(`${start.replaceAll("|", separator)}"${text}"`);
    });
    await fc.assert(property, RUNS);
  });

  it("a price, size and time keep their values however a locale writes them", async () => {
    const locale = fc.constantFrom(["en-US", ","], ["en-US", ";"], ["de-DE", ";"], ["fr-FR", ";"], ["de-CH", "\t"]);
    const figures = [1e9, 1e9, 86_399_999].map((max) => fc.integer({ min: 1, max }));
    const property = fc.asyncProperty(locale, fc.tuple(...figures), async ([tag, separator], [cents, qty, time]) => {
      const clock = { timeZone: "UTC", hour: "numeric", minute: "2-digit", second: "2-digit" } as const;
      const row = [
        new Date(time).toLocaleTimeString(tag, { ...clock, fractionalSecondDigits: 3 }),
        qty.toLocaleString(tag),
        (cents / 100).toLocaleString(tag, { minimumFractionDigits: 2 }),
      ];
      const text = `type|at|qty|price\norder|"${row.join('"|"')}"`.replaceAll("|", separator);
      expect(await commandsOf(text)).to.deep.equal([
        { type: "order", at: new Date(time).toISOString().slice(11, 23), qty, price: (cents / 100).toFixed(2) },
      ]);
    });
    await fc.assert(property, RUNS);
  });

  it("any value in any field is taken or refused", async () => {
    const edges = fc.constantFrom(0, 1, 100, 1e9, "0.0001", "10.00", "10000000", "-1", "16:00:00", true, null, "*");
    const anything = fc.oneof(fc.jsonValue({ maxDepth: 3 }), numberLike, timeLike, edges);
    const commands = Object.entries(COMMAND_FIELDS).map(([type, fields]) => {
      const values = Object.entries(fields).map(([name, field]) => {
        const candidates = [...(field.values ?? []), ...fc.sample(edges, { seed: 1, numRuns: 100 })];
        const fitting = candidates.filter((value) => accepts(field, value));
        const arbitrary = fitting.length > 0 ? fc.constantFrom(...new Set(fitting)) : anything;
        return [name, fc.oneof({ arbitrary, weight: 20 }, { arbitrary: anything, weight: 1 })];
      });
      const requiredKeys = ["type", ...Object.keys(fields).filter((name) => fields[name].required)];
      const others = values.filter(([name]) => name !== "symbol");
      return fc.record({ type: fc.constant(type), ...Object.fromEntries(others) }, { requiredKeys });
    });
    const day = fc.array(fc.oneof(...commands), { maxLength: 8 });
    const property = fc.asyncProperty(fc.constantFrom("BYX", "BZX"), day, fc.boolean(), (venue, lines, text) =>
      endsWell([SETUP.replace("BYX", venue), ...lines.map((line) => JSON.stringify(line))].join("\n"), { text }),
    );
    await fc.assert(property, RUNS);
  });

  it("a damaged file is read or refused", async () => {
    const files = ["periodic-auction.csv", "periodic-auction.jsonl", "trading-day.jsonl"].map(example);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n\r{}[]0\\')));
    const damage = fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(fc.constantFrom(...files), damage, (file, changes) => {
      const bytes = Buffer.from(file);
      for (const [place, value] of changes) bytes[place % bytes.length] = value;
      return endsWell(bytes);
    });
    await fc.assert(property, RUNS);
  });
});
