import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { expect } from "chai";
import { eventSchema } from "../../src/conformance/event-schema";
import { jsonSchemas } from "../../src/conformance/json-schemas";
import { checkCommand } from "../../src/engine/protocol/check";
import { packageRoot } from "../../src/io/package-root";
import { renderJson } from "../../src/report/json";
import { SETUP, commandsOf, eventsOf, example } from "../replay/support";
import { sampleModel } from "../support/sample-model";

const saved = (name) => JSON.parse(readFileSync(join(packageRoot, "schemas", name), "utf8"));
const validator = (name) => new Ajv().compile(saved(`${name}.schema.json`));
const examples = readdirSync(join(packageRoot, "examples"))
  .filter((name) => name.endsWith(".jsonl"))
  .map(example);

describe("the JSON Schemas", () => {
  it("are current (run `npm run schemas`)", () => {
    for (const [name, schema] of Object.entries(jsonSchemas())) expect(saved(name), name).to.deep.equal(schema);
  });

  it("take the commands that the engine takes, and no others", async () => {
    const valid = validator("command");
    for (const command of await commandsOf(examples.join(""))) expect(valid(command), command.type).to.equal(true);
    const order = { type: "order", id: "B", side: "buy", qty: 100 };
    for (const command of [
      { ...order, qty: undefined },
      { ...order, qty: 1.5 },
      { ...order, side: "up" },
      { ...order, price: "ten" },
      { ...order, prise: "10.00" },
      { ...order, at: "25:00:00" },
      { ...JSON.parse(SETUP), parameters: { attempts: 1 } },
      { type: "trade" },
    ]) {
      expect(valid(command), JSON.stringify(command)).to.equal(false);
      expect(() => checkCommand(command)).to.throw();
    }
  });

  it("describe every field of the engine's events", async () => {
    const valid = validator("event");
    for (const event of await eventsOf(examples.join(""), { explain: true })) {
      expect(valid(event), JSON.stringify(event)).to.equal(true);
      expect(eventSchema.parse(event)).to.deep.equal(event);
    }
    expect(valid({ type: "done" })).to.equal(true);
    expect(valid({ type: "accepted", at: "10:00:00.000", symbol: "ABC" })).to.equal(false);
  });

  it("describe traceability.json", () => {
    const valid = validator("traceability");
    const report = JSON.parse(renderJson(sampleModel()));
    expect(valid(report), JSON.stringify(valid.errors)).to.equal(true);
    report.paragraphs[0].status = "fine";
    expect(valid(report)).to.equal(false);
  });
});
