/** Lists a feature file's scenarios without running them, so that one that never ran still shows. */
import { AstBuilder, GherkinClassicTokenMatcher, Parser, compile } from "@cucumber/gherkin";
import * as gherkin from "@cucumber/messages";
import { InputError } from "../io/input-error";
import { readTextFile } from "../io/text-file";
import { explainSyntaxError, refuseSwallowedSteps } from "./gherkin-faults";
import type { Scenario, Step } from "./model";

export interface FeatureFile {
  file: string;
  /** The same on every machine, such as "features/byx/…". */
  uri: string;
  text: string;
  /** Absent when the file holds only comments. */
  feature?: gherkin.Feature;
  scenarios: WrittenScenario[];
}

export type WrittenStep = Pick<Step, "keyword" | "text" | "table" | "written" | "background">;

export interface WrittenScenario extends Pick<Scenario, "name" | "description" | "line" | "outline"> {
  rule?: gherkin.Rule;
  /** Its own, and those of the Feature, Rule and Examples around it. */
  tags: string[];
  steps: WrittenStep[];
}

export function readFeatureFile(file: string, uri: string, saved = readTextFile(file)): FeatureFile {
  // Text pasted from a document or a web page has spaces that Gherkin does not take for spaces.
  const text = saved.replace(/[\u00a0\u2000-\u200a\u202f]/g, " ");
  const newId = gherkin.IdGenerator.incrementing();
  let document: gherkin.GherkinDocument;
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    throw explainSyntaxError(error, file);
  }
  const { feature } = document;
  if (!feature) return { file, uri, text, scenarios: [] };
  refuseSwallowedSteps(feature, file, text);

  const pickles = compile(document, uri, newId);
  const scenarios = blocksOf(feature).flatMap(({ scenario, rule, background }) => {
    const empty = scenario.examples.find((examples) => examples.tableBody.length === 0);
    if (empty) {
      throw new InputError("these Examples have no rows, so nothing would run", { file, line: empty.location.line });
    }
    return pickles
      .filter((pickle) => pickle.astNodeIds[0] === scenario.id)
      .map((pickle) => ({ ...describe(pickle, scenario, background), rule }));
  });
  return { file, uri, text, feature, scenarios };
}

/** Lines are joined as a reader would join them; a blank line still parts paragraphs. */
export function prose(description: string): string {
  const paragraphs = description.trim().split(/\n\s*\n/);
  return paragraphs.map((paragraph) => paragraph.replace(/\s+/g, " ").trim()).join("\n\n");
}

interface Block {
  scenario: gherkin.Scenario;
  rule?: gherkin.Rule;
  background: gherkin.Step[];
}

function blocksOf(parent: gherkin.Feature | gherkin.Rule, outer: gherkin.Step[] = [], rule?: gherkin.Rule): Block[] {
  const children: readonly gherkin.FeatureChild[] = parent.children;
  const background = [...outer, ...children.flatMap((child) => child.background?.steps ?? [])];
  return children.flatMap((child) => {
    if (child.rule) return blocksOf(child.rule, background, child.rule);
    return child.scenario ? [{ scenario: child.scenario, rule, background }] : [];
  });
}

function describe(pickle: gherkin.Pickle, scenario: gherkin.Scenario, background: gherkin.Step[]): WrittenScenario {
  const isRow = (row: gherkin.TableRow): boolean => row.id === pickle.astNodeIds[1];
  const examples = scenario.examples.find(({ tableBody }) => tableBody.some(isRow));
  const row = examples?.tableBody.find(isRow);
  const columns = examples?.tableHeader?.cells ?? [];
  const values = Object.fromEntries(columns.map(({ value }, index) => [value, row?.cells[index]?.value ?? ""]));
  const written = [...background, ...scenario.steps];

  const steps = pickle.steps.map(({ text, argument }, index): WrittenStep => {
    const source = written[index] as gherkin.Step;
    const inBackground = index < background.length;
    return {
      keyword: source.keyword.trim(),
      text,
      ...tableOf(argument?.dataTable),
      ...(row && !inBackground && { written: { text: source.text, ...tableOf(source.dataTable) } }),
      background: inBackground,
    };
  });
  return {
    name: pickle.name,
    description: prose(scenario.description),
    line: (row ?? scenario).location.line,
    ...(row && { outline: { name: scenario.name, line: scenario.location.line, values } }),
    tags: pickle.tags.map((tag) => tag.name),
    steps,
  };
}

function tableOf(table: gherkin.PickleTable | undefined): { table?: string[][] } {
  return table ? { table: table.rows.map((row) => row.cells.map((cell) => cell.value)) } : {};
}
