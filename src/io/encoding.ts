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

/** UTF-8 where the bytes are valid as that, otherwise Windows-1252. */
export function decodeNarrow(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString("utf8") : iconv.decode(bytes, "windows-1252");
}
