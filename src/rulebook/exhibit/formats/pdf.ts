import { constants, inflateSync } from "node:zlib";
import { getDocumentProxy, getResolvedPDFJS } from "unpdf";
import { InputError } from "../../../io/input-error";
import type { Pages } from ".";
import type { Warning } from "../exhibit";
import { LIMITS, refuseBeyond } from "../limits";
import { readDrawing } from "./pdf-drawing";
import { linesOfPages } from "./pdf-lines";
import { type Row, type TextItem, isStamp, pageRows } from "./pdf-rows";

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

const OPTIONS = { verbosity: 0, disableFontFace: true, maxImageSize: 50_000_000 };
const USE_OCR = "use the filing's own PDF, or run text recognition (OCR) on it";
/** A scan may still carry a typed running head. */
const FEWEST_CHARACTERS = 60;

// Node 20 lacks this, and without it the PDF reader stops at a page's first font and never sees the underlining.
if (!("transferToFixedLength" in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

export async function pdfLines(bytes: Buffer, file: string): Promise<Pages> {
  refuseLargeStreams(bytes, file);
  let pdf: Pdf | undefined;
  try {
    pdf = await getDocumentProxy(new Uint8Array(bytes), OPTIONS);
    refuseBeyond("pages", pdf.numPages, file);
    const { pages, warnings } = await readRows(pdf, file);
    const { lines, runningHeads, footnotes } = linesOfPages(pages);
    return { format: "pdf", lines, runningHeads, footnotes, warnings };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const locked = (error as Error | undefined)?.name === "PasswordException";
    const cause = locked ? "encrypted; save a copy without a password" : "damaged or cut short, and cannot be opened";
    throw new InputError(`this PDF is ${cause}`, { file });
  } finally {
    await pdf?.destroy();
  }
}

async function readRows(pdf: Pdf, file: string): Promise<{ pages: Row[][]; warnings: Warning[] }> {
  const { OPS, AnnotationMode } = await getResolvedPDFJS();
  const pages: Row[][] = [];
  const warnings: Warning[] = [];
  const warnOnce = (message: string, page: number): void => {
    if (!warnings.some((warning) => warning.message === message)) warnings.push({ kind: "reading", message, page });
  };
  let characters = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items.filter((item) => "str" in item) as TextItem[];
    const length = items.reduce((sum, item) => sum + item.str.trim().length, 0);
    refuseBeyond("characters", (characters += length), file);
    const view = page.getViewport({ scale: 1 }).transform;
    const drawing = readDrawing(await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE }), OPS, view);
    if (length < FEWEST_CHARACTERS && drawing.hasPicture) {
      throw new InputError(`page ${number} is a scanned picture, with no text to read; ${USE_OCR}`, { file });
    }
    const stamp = items
      .filter((item) => isStamp(item, view))
      .map(({ str }) => str)
      .join("")
      .trim();
    if (stamp) warnOnce(`text set at an angle is not read as rule text: "${stamp}"`, number);
    if (drawing.glyphs < length / 2) warnOnce("underlining and striking out could not be read", number);
    pages.push(
      pageRows(
        items.filter((item) => !isStamp(item, view)),
        drawing,
        view,
      ),
    );
    page.cleanup();
  }
  if (characters === 0) throw new InputError(`this PDF holds no text: it is blank or scanned; ${USE_OCR}`, { file });
  return { pages, warnings };
}

/** The PDF reader unpacks without limit, so the compressed streams are measured first. */
function refuseLargeStreams(bytes: Buffer, file: string): void {
  let unpacked = 0;
  for (let at = bytes.indexOf("stream"); at >= 0; at = bytes.indexOf("stream", at)) {
    const start = at + (bytes[at + 6] === 0x0d ? 8 : 7);
    const end = bytes.indexOf("endstream", start);
    if (end < 0) return;
    try {
      for (let data = bytes.subarray(start, end); (data[0] ?? 0) % 16 === 8 && data.length > 2;) {
        data = inflateSync(data, { maxOutputLength: LIMITS.unpackedBytes, finishFlush: constants.Z_SYNC_FLUSH });
        if ((unpacked += data.length) > LIMITS.unpackedBytes) break;
      }
    } catch (error) {
      // Any other error means that the stream is not compressed this way.
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") unpacked = Infinity;
    }
    refuseBeyond("unpackedBytes", unpacked, file);
    at = end + "endstream".length;
  }
}
