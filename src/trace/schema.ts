/** The format of traceability.json. The file is written through this schema, which drops what it does not list. */
import { z } from "zod";
import { FINDING_KINDS } from "../rulebook/findings";
import { STATUSES } from "./model";

const SCENARIO_STATUSES = ["passed", "failed", "undefined", "ambiguous", "pending", "checksNothing", "notRun"] as const;

const text = z.string();
const texts = z.array(text);
const count = z.int().min(0);
const ordinal = z.int().min(1);
const table = z.array(texts);
const status = z.enum(STATUSES);
const tally = z.record(z.enum([...STATUSES, "total"]), count);
const mutation = z
  .object({ caught: count, total: count, excluded: count.optional().describe("Not tried, and not in the total") })
  .describe("Wrong versions of the engine, and those caught");
const event = z.looseObject({ type: text, at: text, symbol: text }).describe("An event of the replay format");

const step = z.object({
  keyword: text,
  text,
  table: table.optional().describe("Its first row is the head"),
  background: z.boolean(),
  status: z.enum(["passed", "failed", "undefined", "ambiguous", "pending", "skipped"]),
  error: text.optional(),
  mismatch: z.object({ columns: texts, expected: table, actual: table }).optional(),
});

const scenario = z.object({
  id: text.describe("Unique, and unmoved by edits to other scenarios"),
  number: ordinal.describe("Its example number in every output of this run"),
  name: text,
  description: text,
  uri: text,
  line: ordinal,
  outline: z.object({ name: text, line: ordinal, values: z.record(text, text) }).optional(),
  status: z.enum(SCENARIO_STATUSES),
  counts: z.boolean().describe("The engine applied the sentence after the Background and by the last check"),
  without: texts.describe("The amendments that it leaves out"),
  findings: texts.describe("Ids of the findings that it rests on"),
  reason: text.optional().describe("Why it did not pass"),
  steps: z.array(step),
});

const official = z.object({
  amendment: text,
  stale: z.boolean(),
  spans: z.array(z.object({ text, mark: z.enum(["deleted", "added"]).optional() })),
});

const sentence = z.object({
  number: ordinal,
  summary: text,
  status,
  reason: text.optional().describe("Why it is neither verified nor exempt"),
  exempt: text.optional().describe("Why no test can decide it"),
  addedBy: text.optional(),
  deletedBy: text.optional(),
  through: texts.optional().describe("The paragraphs whose use is its evidence"),
  official: z.array(official).optional().describe("Only with --exhibits"),
  requirements: z.array(z.object({ statement: text, description: text, status, scenarios: z.array(scenario) })),
});

const paragraph = z.object({
  citation: text,
  id: text,
  venue: text,
  rule: text,
  title: text,
  description: text,
  status,
  amendments: texts.describe("The amendments whose exhibits print it"),
  sentences: z.array(sentence),
  findings: texts,
  mutation: mutation.optional(),
});

const change = z.object({
  citation: text,
  name: text,
  scenario: text.optional(),
  before: z.array(event),
  after: z.array(event),
});

const amendment = z.object({
  name: text,
  title: text,
  venue: text,
  rules: text,
  filing: text,
  summary: text,
  impact: z.array(change).optional().describe("The scenarios whose outcome depends on it"),
});

const finding = z.object({
  id: text,
  kind: z.enum(FINDING_KINDS),
  title: text,
  where: texts,
  decision: text,
  alternative: text,
  basis: text.optional(),
  scenarios: texts.describe("Ids of the scenarios that rest on it"),
});

export const traceabilitySchema = z.object({
  format: z.literal(1),
  about: z.object({
    version: text,
    commit: text.nullable(),
    uncommitted: z.boolean().describe("The inputs differ from that commit"),
    date: z.iso.datetime(),
    engine: text.nullable().describe("The command line of somebody else's engine"),
    partial: text.nullable().describe("What the report is narrowed to"),
    exhibits: texts,
  }),
  summary: z.object({
    sound: z.boolean().describe("Every sentence is verified or exempt, and there are no problems"),
    paragraphs: tally,
    sentences: tally,
    requirements: count,
    scenarios: z.record(z.enum([...SCENARIO_STATUSES, "total"]), count),
    mutation: mutation.optional(),
  }),
  amendments: z.array(amendment),
  rules: z.array(z.object({ citation: text, venue: text, title: text })),
  paragraphs: z.array(paragraph),
  findings: z.array(finding),
  glossary: z.array(z.object({ term: text, meaning: text, citation: text.optional() })),
  problems: texts.describe("Faults of the run that belong to no one paragraph"),
});
