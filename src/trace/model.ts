/** The traceability model. Every report is drawn from it alone, so no two can disagree. */
import type { ExchangeEvent } from "../engine/protocol/events";
import type { AmendmentRecord } from "../rulebook/amendments";
import type { Answer, Mismatch } from "./run-record";

/** Worst first. */
export const STATUSES = ["failing", "stale", "uncovered", "notRun", "verified", "exempt"] as const;
export type Status = (typeof STATUSES)[number];
export type ScenarioStatus = "passed" | "failed" | "undefined" | "ambiguous" | "pending" | "checksNothing" | "notRun";
export type Tally = Record<Status | "total", number>;

export interface Traceability {
  format: 1;
  about: About;
  summary: Summary;
  amendments: AmendmentEntry[];
  rules: RuleEntry[];
  /** In the rulebook's order. */
  paragraphs: Paragraph[];
  findings: Finding[];
  glossary: Term[];
  /** Faults of the run that belong to no one paragraph, such as a missing shard. Any makes the run unsound. */
  problems: string[];
}

export interface About {
  version: string;
  commit: string | null;
  /** The inputs differ from that commit. */
  uncommitted: boolean;
  /** ISO 8601; from SOURCE_DATE_EPOCH when that is set. */
  date: string;
  /** The command line of somebody else's engine; null for the built-in one. */
  engine: string | null;
  /** What a partial report is narrowed to, in words; null for the whole specification. */
  partial: string | null;
  /** File names of the exhibits whose official text is included. */
  exhibits: string[];
}

export interface Summary {
  /** Every sentence is verified or exempt, and there are no problems. */
  sound: boolean;
  paragraphs: Tally;
  sentences: Tally;
  requirements: number;
  scenarios: Record<ScenarioStatus | "total", number>;
  mutation?: MutationScore;
}

/** Wrong versions of the engine's code, and how many the scenarios caught. */
export interface MutationScore {
  caught: number;
  total: number;
  /** Marked in the code as equivalent or as wording, and not tried. Given for the whole report only. */
  excluded?: number;
}

export interface AmendmentEntry extends AmendmentRecord {
  impact?: Change[];
}

/** One run whose outcome depends on an amendment. */
export interface Change {
  /** The paragraph responsible. */
  citation: string;
  name: string;
  /** A scenario's `id`; absent for a user's replay file. */
  scenario?: string;
  /** The events that differ, without and with the amendment. */
  before: ExchangeEvent[];
  after: ExchangeEvent[];
}

export interface RuleEntry {
  /** Such as "BYX 11.25". */
  citation: string;
  venue: string;
  title: string;
}

export interface Paragraph {
  citation: string;
  /** Safe as an anchor: the paragraph's tag less the "@". */
  id: string;
  venue: string;
  /** The citation of its `RuleEntry`. */
  rule: string;
  title: string;
  /** The feature's own introduction. */
  description: string;
  status: Status;
  /** The amendments whose exhibits print it. */
  amendments: string[];
  sentences: Sentence[];
  /** Ids of the findings that concern it or that its scenarios rest on. */
  findings: string[];
  mutation?: MutationScore;
}

export interface Sentence {
  number: number;
  /** In the project's own words. */
  summary: string;
  status: Status;
  /** Why it is neither verified nor exempt. */
  reason?: string;
  exempt?: string;
  addedBy?: string;
  deletedBy?: string;
  through?: string[];
  /** Only when the user gave the exhibits: one entry for each that prints the sentence, oldest first. */
  official?: OfficialText[];
  requirements: Requirement[];
}

export interface OfficialText {
  amendment: string;
  stale: boolean;
  spans: { text: string; mark?: "deleted" | "added" }[];
}

/** A Gherkin Rule. */
export interface Requirement {
  statement: string;
  description: string;
  status: Status;
  scenarios: Scenario[];
}

/** A Scenario, or one row of a Scenario Outline's examples. */
export interface Scenario {
  /** Unique, safe as an anchor, and unmoved by edits to other scenarios. */
  id: string;
  /** Its example number, from 1, the same in every output of one run. */
  number: number;
  name: string;
  description: string;
  uri: string;
  line: number;
  /** For a row of an outline: the outline's name and line, and the row by column. */
  outline?: { name: string; line: number; values: Record<string, string> };
  status: ScenarioStatus;
  /** The engine applied the sentence after the Background ended. False for a scenario that is there for contrast. */
  counts: boolean;
  /** The amendments that it leaves out. */
  without: string[];
  /** Ids of the findings that it rests on. */
  findings: string[];
  /** Why it did not pass, in plain words. */
  reason?: string;
  steps: Step[];
}

export interface Step {
  /** "Given", "When", "Then", "And" or "But". */
  keyword: string;
  text: string;
  /** Its first row is the head. */
  table?: string[][];
  /** For an outline's own step: as it is written, with its <placeholders>. Left out of traceability.json. */
  written?: { text: string; table?: string[][] };
  background: boolean;
  status: "passed" | "failed" | "undefined" | "ambiguous" | "pending" | "skipped";
  error?: string;
  mismatch?: Mismatch;
  /** Left out of traceability.json, for its size. */
  dialogue: Answer[];
}

export interface Finding {
  id: string;
  kind: "defect" | "reading" | "assumption" | "difference";
  title: string;
  /** Citations. */
  where: string[];
  decision: string;
  /** The other possible reading. */
  alternative: string;
  /** Where an assumption or a difference comes from, and how sure it is. */
  basis?: string;
  /** Ids of the scenarios that rest on it. */
  scenarios: string[];
}

export interface Term {
  term: string;
  meaning: string;
  /** The paragraph that defines it; absent when no exhibit does. */
  citation?: string;
}
