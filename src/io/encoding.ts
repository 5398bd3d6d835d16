import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

export type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** UTF-16 or UTF-32, told by the byte-order mark or, without one, by where the zero bytes of Latin text fall. */
export function wideEncodingOf([a, b, c, d]: Uint8Array): WideEncoding | undefined {
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  if (a && b === 0 && c && d === 0) return "utf-16le";
  if (a === 0 && b && c === 0 && d) return "utf-16be";
  return undefined;
}

/** In text read one byte to a character: a UTF-8 sequence, captured, or else any one byte beyond ASCII. */
const BEYOND_ASCII = /([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})|[\x80-\xFF]/g;

/** UTF-8 or Windows-1252. Text that is mostly UTF-8 stays so, and only its stray bytes are taken as Windows-1252. */
export function decodeNarrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const raw = bytes.toString("latin1");
  let lead = 0;
  for (const [, sequence] of raw.matchAll(BEYOND_ASCII)) lead += sequence ? 1 : -1;
  if (lead <= 0) return iconv.decode(bytes, "windows-1252");
  return raw.replace(BEYOND_ASCII, (found, sequence?: string) =>
    iconv.decode(Buffer.from(found, "latin1"), sequence ? "utf8" : "windows-1252"),
  );
}
