/** Draws the reports from the model, in memory. */
import { setImmediate } from "node:timers/promises";
import { renderAllure } from "../../report/allure";
import { checksOf } from "../../report/checks";
import { renderCsv } from "../../report/csv";
import { renderJson } from "../../report/json";
import { renderJunit } from "../../report/junit";
import type { Files } from "../../report/manifest";
import { renderMarkdown } from "../../report/markdown";
import { renderPdf } from "../../report/pdf";
import { renderSite } from "../../report/site";
import { describeScope } from "../../report/verdict-text";
import { renderXlsx } from "../../report/xlsx";
import type { Traceability } from "../../trace/model";

export const SITE = "index.html";
export const PDF = "traceability.pdf";
export const WORKBOOK = "traceability.xlsx";
export const ALLURE = "allure/index.html";

interface Workplace {
  /** An empty folder, which the caller removes. */
  scratch: string;
  /** Stops any program that is started. */
  signal: AbortSignal;
  /** Hears of each output when it is ready. */
  onReady?(name: string, how?: string): void;
}

type Content = string | Uint8Array;
type Renderer = (
  model: Traceability,
  workplace: Workplace,
) => Content | Promise<Content | { html: Content; how: string }>;

/** The first two start other programs, which work while the rest are drawn. */
const RENDERERS: Record<string, Renderer> = {
  [PDF]: (model, { signal }) => renderPdf(model, signal),
  [ALLURE]: renderAllure,
  [SITE]: renderSite,
  [WORKBOOK]: renderXlsx,
  "traceability.csv": renderCsv,
  "traceability.md": renderMarkdown,
  "traceability.json": renderJson,
  "junit.xml": (model) => renderJunit(checksOf(model), describeScope(model)),
};

export const OUTPUTS = Object.keys(RENDERERS);

export async function renderOutputs(model: Traceability, workplace: Workplace, names = OUTPUTS): Promise<Files> {
  const render = async (name: string): Promise<[string, Content]> => {
    const drawn = await RENDERERS[name]!(model, workplace);
    const { html, how } = typeof drawn === "object" && "how" in drawn ? drawn : { html: drawn, how: undefined };
    workplace.onReady?.(name, how);
    return [name, html];
  };
  const started: Promise<[string, Content]>[] = [];
  for (const name of names) {
    // Lets an interruption be heard, and Allure turn to its other generator.
    await setImmediate();
    const output = render(name);
    // Its failure is met below. Unhandled until then, it would end the program with no clearing up.
    output.catch(() => {});
    started.push(output);
  }
  return new Map(await Promise.all(started));
}
