import { InputError } from "../../../io/input-error";
import { decodeText } from "../../../io/text-file";
import type { Exhibit, Warning } from "../exhibit";
import { refuseBeyond } from "../limits";
import type { Line } from "./line";
import { textLines } from "./text";

export interface Pages {
  format: Exhibit["format"];
  lines: Line[];
  /** Text that the format itself keeps apart from the body. */
  runningHeads?: string[];
  footnotes?: string[];
  warnings?: Warning[];
}

const SAVE_AS = "save it as .docx, PDF or text";
const PICTURE = "this is a picture, which holds no text; use the filing's own PDF, or run text recognition (OCR) on it";

/** Told by the first bytes, never by the file's name. */
export async function readPages(bytes: Uint8Array, file: string): Promise<Pages> {
  refuseBeyond("fileBytes", bytes.length, file);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.toString("latin1", 0, 1024);
  /* eslint-disable @typescript-eslint/no-require-imports -- each reader is large, and loaded only for its format */
  if (start.includes("%PDF-")) return (require("./pdf") as typeof import("./pdf")).pdfLines(buffer, file);
  if (start.startsWith("PK\x03\x04")) return (require("./word") as typeof import("./word")).wordLines(buffer, file);
  /* eslint-enable @typescript-eslint/no-require-imports */
  const refusal = otherFormat(start, buffer);
  if (refusal) throw new InputError(refusal, { file });
  return { format: "text", lines: textLines(decodeText(buffer, file), file) };
}

function otherFormat(start: string, bytes: Buffer): string | undefined {
  if (start.startsWith("\xD0\xCF\x11\xE0")) {
    return bytes.includes(Buffer.from("EncryptedPackage", "utf16le"))
      ? "this Word document is encrypted; save a copy without a password"
      : `this is an old Office file, such as a .doc; ${SAVE_AS}`;
  }
  if (start.startsWith("{\\rtf")) return `this is Rich Text (RTF); ${SAVE_AS}`;
  if (/^\W{0,20}<(?:!doctype html|html|head|meta|body|\?xml)/i.test(start))
    return `this is a web page or XML; ${SAVE_AS}`;
  const pictures = ["\x89PNG", "\xFF\xD8\xFF", "II*\0", "MM\0*", "GIF8"];
  return pictures.some((signature) => start.startsWith(signature)) ? PICTURE : undefined;
}
