import { reverseRows } from "../../src/report/matrix";
import type { Scenario, Traceability } from "../../src/trace/model";
import { summarize } from "../../src/trace/summary";
import { sampleModel } from "../support/sample-model";

/** The sample, narrowed to these paragraphs. Its findings and amendments still point at the others. */
export function modelOf(...citations: string[]): Traceability {
  const model = sampleModel();
  model.paragraphs = model.paragraphs.filter(({ citation }) => citations.includes(citation));
  model.rules = model.rules.filter(({ citation }) => model.paragraphs.some(({ rule }) => rule === citation));
  model.summary = summarize(model.paragraphs, []);
  return model;
}

export function scenarioNamed(model: Traceability, name: string): Scenario {
  return reverseRows(model).find(({ scenario }) => scenario.name === name)!.scenario;
}

const FREE_TEXT = new Set(
  `engine partial exhibits problems title filing summary description reason exempt text statement name error table
   columns expected actual decision alternative basis term meaning`.split(/\s+/),
);

/** The sample, with `text` after everything that a user can write. */
export function modelWithEverywhere(text: string): Traceability {
  const visit = (value: unknown, key: string): unknown => {
    if (typeof value === "string") return FREE_TEXT.has(key) ? `${value} ${text}` : value;
    if (Array.isArray(value)) return value.map((each) => visit(each, key));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, visit(each, name)]));
  };
  const model = sampleModel();
  model.about = { ...model.about, engine: "engine", partial: "part" };
  model.problems = ["A problem."];
  return visit(model, "") as Traceability;
}
