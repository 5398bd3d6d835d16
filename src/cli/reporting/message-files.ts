/** Merges the message files of runs made elsewhere, trusting only results of these features and this engine. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Envelope } from "@cucumber/messages";
import iconv from "iconv-lite";
import { Exchange } from "../../engine/exchange";
import type { ExchangeEvent } from "../../engine/protocol/events";
import { wideEncodingOf } from "../../io/encoding";
import { fileError } from "../../io/file-error";
import { InputError } from "../../io/input-error";
import { counted } from "../../report/wording";
import type { FeatureFile } from "../../trace/feature-file";
import { type Attempt, Results } from "../../trace/results";
import type { RunRecord } from "../../trace/run-record";

const MAX_MEGABYTES = 400;

export interface Merged {
  results: Results;
  /** The command line of somebody else's engine, if that is what the files judged. */
  engine?: string;
}

/** `known` is the whole specification, and `wanted` the part of it that is to be reported. */
export function mergeMessageFiles(files: string[], known: FeatureFile[], wanted: FeatureFile[]): Merged {
  const results = new Results();
  const engines = new Map<string | undefined, string>();
  for (const file of files) {
    const attempts = readMessages(file, results);
    const recorded = attempts.filter(({ record }) => record);
    if (attempts.length > 0 && recorded.length === 0) {
      const remedy = `run cucumber-js with --world-parameters '{"record":true}', or use clausebook run --messages`;
      throw new InputError(`these results do not say what the engine applied; ${remedy}`, { file });
    }
    for (const { record } of recorded) engines.set(record?.engine, file);
    const foreign = recorded.filter(({ record }) => !isOfThisEngine(record as RunRecord));
    for (const attempt of foreign) attempt.record = undefined;
    if (foreign.length > 0) {
      const some = counted(foreign.length, "result");
      results.problems.push(`${basename(file)} has ${some} from another version of the built-in engine.`);
    }
  }
  if (engines.size > 1) {
    const each = [...engines].map(([engine, file]) => `${file} ${engine ? `"${engine}"` : "the built-in one"}`);
    throw new InputError(`One report judges one engine, but these files judge several: ${each.join(", ")}.`);
  }

  for (const [text, { uri }] of results.byText) {
    if (known.some((file) => file.text === text)) continue;
    results.problems.push(`The results for ${uri} are of a different text from any here, and were set aside.`);
  }
  const missing = wanted.flatMap(({ text, scenarios }) =>
    scenarios.filter(({ line }) => !results.of(text, line).length),
  );
  if (missing.length > 0) {
    results.problems.push(
      `The message files have no result for ${counted(missing.length, "scenario")}. Is a shard missing?`,
    );
  }
  return { results, engine: [...engines.keys()][0] };
}

function readMessages(file: string, results: Results): Attempt[] {
  const lines = readLargeText(file).split(/\r\n?|\n/);
  const attempts: Attempt[] = [];
  let [started, finished] = [0, 0];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === "") continue;
    try {
      const envelope = JSON.parse(line) as Envelope;
      if (envelope.meta) started++;
      if (envelope.testRunFinished) finished++;
      if (started === 0) throw new Error("a message file starts with a meta message");
      const attempt = results.add(envelope);
      if (attempt) attempts.push(attempt);
    } catch {
      const cutShort = index === lines.length - 1 && started > finished;
      if (!cutShort) throw new InputError("this is not a Cucumber message that fits here", { file, line: index + 1 });
    }
  }
  if (started === 0 || finished < started) results.problems.push(`${basename(file)} ends before its run did.`);
  return attempts;
}

/** These files, and their lines, are larger than the limits on files that people write. */
function readLargeText(file: string): string {
  try {
    if (statSync(file).size > MAX_MEGABYTES * 1024 * 1024) {
      throw new InputError(`the file is larger than the limit of ${MAX_MEGABYTES} MB`, { file });
    }
    const bytes = readFileSync(file);
    return iconv.decode(bytes, wideEncodingOf(bytes) ?? "utf8");
  } catch (error) {
    throw fileError(error, file);
  }
}

/** The report names this version and commit, so this engine must give the answers that were recorded. */
function isOfThisEngine(record: RunRecord): boolean {
  const answers: ExchangeEvent[] = [];
  const exchange = new Exchange((event) => answers.push(event));
  try {
    return record.steps.every(({ dialogue }) =>
      dialogue.every(({ command, events }) => {
        exchange.send(command.type === "setup" ? { ...command, explain: true } : command);
        // The steps keep only some of the `applied` events that answer "show".
        const recorded = new Set(events.map(({ rule }) => rule));
        const given = answers
          .splice(0)
          .filter(({ type, rule }) => type !== "applied" || command.type !== "show" || recorded.has(rule));
        return isDeepStrictEqual(JSON.parse(JSON.stringify(given)), events);
      }),
    );
  } catch {
    return false;
  }
}
