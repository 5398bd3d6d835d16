import { readFileSync, statSync } from "node:fs";
import iconv from "iconv-lite";
import { decodeNarrow, wideEncodingOf } from "./encoding";
import { fileError } from "./file-error";
import { InputError } from "./input-error";

const MEGABYTE = 1024 * 1024;
export const MAX_TEXT_BYTES = 20 * MEGABYTE;
const UTF8_MARK = Buffer.from("\uFEFF");

/** A whole text file, however it was saved, with LF line ends. */
export function readTextFile(path: string): string {
  try {
    checkSize(statSync(path).size, path);
    return decodeText(readFileSync(path), path);
  } catch (error) {
    throw fileError(error, path);
  }
}

/** Reads UTF-8, UTF-16 or Windows-1252, drops a byte-order mark and turns every line end into LF. */
export function decodeText(bytes: Uint8Array, name: string): string {
  checkSize(bytes.length, name);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = wideEncodingOf(buffer);
  const marked = buffer.subarray(0, UTF8_MARK.length).equals(UTF8_MARK);
  const text = wide ? iconv.decode(buffer, wide) : decodeNarrow(buffer.subarray(marked ? UTF8_MARK.length : 0));
  if (text.includes("\0")) throw new InputError("this is not a text file", { file: name });
  return text.replace(/\r\n?/g, "\n");
}

function checkSize(size: number, file: string): void {
  if (size > MAX_TEXT_BYTES) {
    throw new InputError(`the file is larger than the limit of ${MAX_TEXT_BYTES / MEGABYTE} MB`, { file });
  }
}
