import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { decodeNarrow, wideEncodingOf } from "./encoding";
import { fileError } from "./file-error";
import { InputError } from "./input-error";

const MAX_LINE_LENGTH = 65_536;
/** UTF-8 spends at most three bytes on what a string counts as one character. */
const MAX_LINE_BYTES = 3 * MAX_LINE_LENGTH;
const [LF, CR] = [10, 13];
const LINE_END = /\r\n|\n|\r/;

export interface Lines {
  /** The number of the first, from 1. */
  first: number;
  lines: string[];
}

/**
 * The lines of a text of any length, however it was saved, in batches as they arrive.
 * `onLegacyEncoding` hears of the first line that had to be taken as Windows-1252.
 */
export async function* readLines(
  source: AsyncIterable<Buffer>,
  file: string,
  onLegacyEncoding?: (line: number) => void,
): AsyncGenerator<Lines> {
  let first = 1;

  function decode(bytes: Buffer): string[] {
    if (isUtf8(bytes)) return splitLines(bytes.toString("utf8"));
    // Line by line, so that the result does not depend on where a batch happens to end.
    return splitLines(bytes.toString("latin1")).map((raw, index) => {
      const line = Buffer.from(raw, "latin1");
      if (!isUtf8(line)) {
        onLegacyEncoding?.(first + index);
        onLegacyEncoding = undefined;
      }
      return decodeNarrow(line);
    });
  }

  try {
    for await (const block of wholeLines(narrowed(source))) {
      const lines = decode(block);
      const bad = lines.findIndex((line) => line.length > MAX_LINE_LENGTH || line.includes("\0"));
      yield { first, lines: bad < 0 ? lines : lines.slice(0, bad) };
      if (bad >= 0) throw new InputError(lines[bad]!.includes("\0") ? NOT_TEXT : TOO_LONG, { file, line: first + bad });
      first += lines.length;
    }
  } catch (error) {
    throw fileError(error, file);
  }
}

const TOO_LONG = `the line is longer than the limit of ${MAX_LINE_LENGTH} characters`;
const NOT_TEXT =
  "this is not text: it holds a zero byte. If the file is a workbook, save it as CSV; if it is compressed, unpack it";

function splitLines(text: string): string[] {
  const lines = text.includes("\r") ? text.split(LINE_END) : text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Blocks that end where a line does. A line that is past the limit is the last block, cut short. */
async function* wholeLines(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let afterCarriageReturn = false;
  for await (const chunk of source) {
    if (chunk.length === 0) continue;
    const bytes = Buffer.concat([rest, chunk.subarray(afterCarriageReturn && chunk[0] === LF ? 1 : 0)]);
    afterCarriageReturn = chunk.at(-1) === CR;
    const end = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    if (end > 0) yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
    if (rest.length > MAX_LINE_BYTES) break;
  }
  if (rest.length > 0) yield rest;
}

/** Turns UTF-16 and UTF-32 into UTF-8, and lets anything else through. */
async function* narrowed(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (let chunk of source) {
    if (start) {
      chunk = start = Buffer.concat([start, chunk]);
      if (chunk.length < 4) continue;
      start = undefined;
      const wide = wideEncodingOf(chunk);
      decoder = wide && iconv.getDecoder(wide);
    }
    yield decoder ? Buffer.from(decoder.write(chunk)) : chunk;
  }
  if (start && !wideEncodingOf(start)) yield start;
  if (decoder) yield Buffer.from(decoder.end() ?? "");
}
