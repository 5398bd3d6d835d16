import { unzlibSync } from "fflate";
import { getDocumentProxy } from "unpdf";
import { renderPdf } from "../../src/report/pdf";
import type { Traceability } from "../../src/trace/model";

/** Renders the model and reads the PDF back. */
export async function readPdf(model: Traceability) {
  const bytes = await renderPdf(model);
  const document = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const items = (await page.getTextContent()).items.filter((item) => "str" in item);
    const text = items.map(({ str, hasEOL }) => str + (hasEOL ? " " : "")).join("");
    pages.push({ page, items, text: text.replace(/\s+/g, " ") });
  }
  const text = pages.map((page) => page.text).join(" ");
  return { bytes, document, pages, text, source: Buffer.from(bytes).toString("latin1") };
}

export type Pdf = Awaited<ReturnType<typeof readPdf>>;

/** The text of the page that each link on this page leads to, by the words under the link. */
export async function linksOn({ document, pages }: Pdf, { page, items }: Pdf["pages"][number]) {
  const targets = [];
  for (const { rect, dest } of await page.getAnnotations()) {
    const [left, bottom, right, top] = rect;
    const under = items.find(({ str, width, transform: [, , , , x, y] }) => {
      return str.trim() && y >= bottom - 1 && y <= top && x < (left + right) / 2 && x + width > (left + right) / 2;
    });
    const [reference] = typeof dest === "string" ? (await document.getDestination(dest))! : dest;
    targets.push({ words: under?.str ?? "", target: pages[await document.getPageIndex(reference)]!.text });
  }
  return targets;
}

/** How many lines the pages draw. */
export function strokes(source: string): number {
  const streams = [...source.matchAll(/\/FlateDecode\s*>>\s*stream\n(.*?)\nendstream/gs)];
  const content = streams.map(([, data]) => Buffer.from(unzlibSync(Buffer.from(data!, "latin1"))).toString("latin1"));
  return content.join("\n").match(/ l\s+S\b/g)!.length;
}
