import type { Command } from "../engine/protocol/commands";
import type { ExchangeEvent } from "../engine/protocol/events";

/** The step definitions attach one `RunRecord` to each scenario, as JSON of this media type. */
export const RUN_RECORD_MEDIA_TYPE = "application/vnd.clausebook.run+json";

export interface RunRecord {
  /** Set when somebody else's engine was judged. */
  engine?: string;
  /** One for each step that started, Background steps first. */
  steps: StepRecord[];
}

export interface StepRecord {
  /** What the step sent, each with the answer. */
  dialogue: Answer[];
  /** How many comparisons with the engine's answers the step made. */
  checks: number;
  mismatch?: Mismatch;
  /** The type of the command that somebody else's engine answered with `unsupported`. */
  unsupported?: string;
  /** The field that the step's check needs and that engine left out. */
  notGiven?: string;
}

export interface Answer {
  command: Command;
  /** From the built-in engine. Its `applied` events are the evidence that a scenario counts. */
  events: ExchangeEvent[];
  /** From somebody else's engine, when one was judged. */
  judgedEvents?: ExchangeEvent[];
}

/** A failed check, as two tables with the same columns. */
export interface Mismatch {
  columns: string[];
  expected: string[][];
  actual: string[][];
}

/** Cucumber's world parameters. */
export interface WorldParameters {
  /** Attach a `RunRecord` to each scenario. */
  record?: boolean;
  /** The command line of somebody else's engine. */
  engine?: string;
  engineTimeoutSeconds?: number;
}
