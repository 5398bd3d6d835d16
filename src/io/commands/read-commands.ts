import type { Command } from "../../engine/protocol/commands";
import { InputError } from "../input-error";
import { type Lines, readLines } from "../lines";
import { CsvReader } from "./csv-reader";
import { parseJsonLine } from "./json-line";
import { normaliseJson } from "./normalise-json";
import { Unreadable } from "./unreadable";

export interface CommandSource {
  bytes: AsyncIterable<Buffer>;
  /** Names it in messages. */
  file: string;
  /** Otherwise the first line decides between JSON lines and CSV. */
  json?: boolean;
  notify(message: string): void;
}

export interface NumberedCommand {
  line: number;
  /** Spelt as the format spells it, but not yet checked: that is the engine's job. */
  command: Command;
}

/**
 * The commands of a replay file, in batches as they arrive. A batch is read lazily, so a line that cannot be read
 * throws its InputError only after those before it have been taken.
 */
export async function* readCommands(source: CommandSource): AsyncGenerator<Iterable<NumberedCommand>> {
  const { file } = source;
  const onLegacy = (line: number): void => source.notify(`${file}:${line}: not UTF-8, so read as Windows-1252.`);
  let json: boolean | undefined = source.json || /\.(jsonl?|ndjson)$/i.test(file) || undefined;
  const csv = new CsvReader(file, source.notify);

  function* commandsOf({ first, lines }: Lines): Generator<NumberedCommand> {
    let index = 0;
    try {
      const rows = json ? undefined : csv.batch(lines, first);
      for (; index < lines.length; index++) {
        const text = lines[index]!.trim();
        if (text === "") continue;
        json ??= /^(\{|\[\s*(\{|$))/.test(text);
        const command = json ? normaliseJson(parseJsonLine(text)) : rows!(index);
        if (command) yield { line: first + index, command: command as unknown as Command };
      }
    } catch (error) {
      throw error instanceof Unreadable ? new InputError(error.message, { file, line: first + index }) : error;
    }
  }

  for await (const lines of readLines(source.bytes, file, onLegacy)) yield commandsOf(lines);
  csv.end();
}
