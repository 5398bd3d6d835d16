import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { eventSchema } from "../../src/conformance/event-schema";
import { COMMAND_FIELDS } from "../../src/engine/protocol/fields";
import { packageRoot } from "../../src/io/package-root";
import { commandsOf, eventsOf, example } from "./support";

const manual = readFileSync(join(packageRoot, "docs", "replay-format.md"), "utf8");
const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];
const namesIn = (fields) =>
  Object.entries<{ values?: string[]; fields?: object }>(fields).flatMap(([name, field]) => [
    name,
    ...(field.values ?? []),
    ...namesIn(field.fields ?? {}),
  ]);

describe("docs/replay-format.md", () => {
  it("names every command, event, field and fixed value", () => {
    const names = [
      ...Object.entries(COMMAND_FIELDS).flatMap(([type, fields]) => [type, ...namesIn(fields)]),
      ...eventSchema.options.flatMap(({ shape }) => [shape.type.value, ...Object.keys(shape)]),
    ];
    expect(names.filter((name) => !manual.includes(`\`${name}\``))).to.deep.equal([]);
  });

  it("shows an event that the example gives", async () => {
    expect(await eventsOf(example("periodic-auction.jsonl"))).to.deep.include(JSON.parse(block("text")));
  });

  it("shows a CSV file that is read as it is meant", async () => {
    expect(await commandsOf(block("csv"))).to.deep.equal([
      { type: "setup", at: "09:45:00", symbol: "ABC", venue: "BYX" },
      { type: "order", at: "09:46:00", id: "B1", side: "buy", qty: 1000, price: "10.05" },
    ]);
  });
});
