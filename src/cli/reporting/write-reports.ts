import { readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { renderAllure } from "../../report/allure";
import { checksOf } from "../../report/checks";
import { renderCsv } from "../../report/csv";
import { renderJson } from "../../report/json";
import { renderJunit } from "../../report/junit";
import { type Files, MANIFEST_FILE, renderManifest } from "../../report/manifest";
import { renderMarkdown } from "../../report/markdown";
import { renderPdf } from "../../report/pdf";
import { renderSite } from "../../report/site";
import { describeScope } from "../../report/verdict-text";
import { describeMutation } from "../../report/wording";
import { renderXlsx } from "../../report/xlsx";
import { filesUnder } from "../../rulebook/files";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Traceability } from "../../trace/model";
import { loadSpecification, uriOf } from "../../trace/specification";
import { featuresFolder } from "../features-folder";
import { attachImpact } from "../impact";
import { type SpecificationOptions, runSpecification } from "../run-specification";
import { describeCoverage, describeFaults, print, shownPath } from "../running/console";
import { commitOf, fixedDate } from "./about";
import { MUTATION_REPORT, addMutation } from "./mutation-report";
import { openInBrowser } from "./open";
import { checkOutFolder, replaceFiles } from "./out-folder";
import { withScratch } from "./scratch";

export interface ReportOptions extends SpecificationOptions {
  out: string;
  open?: boolean;
}

const SITE = "index.html";
const ALLURE = "allure/index.html";
const RENDERERS: Record<string, (model: Traceability) => string | Promise<Uint8Array>> = {
  [SITE]: renderSite,
  "traceability.pdf": renderPdf,
  "traceability.xlsx": renderXlsx,
  "traceability.csv": renderCsv,
  "traceability.md": renderMarkdown,
  "traceability.json": renderJson,
  "junit.xml": (model) => renderJunit(checksOf(model), describeScope(model)),
};
const NAMES = [MANIFEST_FILE, ALLURE, ...Object.keys(RENDERERS)];

/** Returns whether the run is sound. Nothing in the folder changes until every output is ready. */
export async function writeReports(citations: string[], options: ReportOptions): Promise<boolean> {
  const { out } = options;
  const date = fixedDate(process.env.SOURCE_DATE_EPOCH);
  checkOutFolder(out, NAMES);
  const specification = loadSpecification(featuresFolder(options.features));
  const { rulebook, features } = specification;
  const inputs = specificationFiles(rulebook);
  const commit = commitOf(rulebook.folder);

  const model = await runSpecification({ ...options, citations }, specification);
  Object.assign(model.about, commit, date && { date });
  attachImpact(model);
  const mutation = addMutation(model, rulebook);
  if (mutation) inputs.set(MUTATION_REPORT, readFileSync(mutation));
  for (const [name, file] of givenFiles(model, options)) inputs.set(name, readFileSync(file));

  await withScratch(async (scratch, signal) => {
    const outputs = await renderAll(model, scratch, signal);
    const manifest = renderManifest(model, inputs, outputs, date ? [ALLURE] : []);
    checkOutFolder(out, NAMES);
    replaceFiles(out, new Map([[MANIFEST_FILE, manifest], ...outputs]));
  });

  print([
    ...describeFaults(
      checksOf(model),
      features.map(({ source }) => source),
    ),
    ...describeCoverage(model),
    ...(model.summary.mutation ? [`Mutation testing: ${describeMutation(model.summary.mutation)}.`] : []),
    "",
    `For a filing:   ${shownPath(join(out, "traceability.pdf"))}`,
    `For developers: ${shownPath(join(out, ALLURE))}`,
    `Open ${shownPath(join(out, SITE))}`,
  ]);
  if (options.open) openInBrowser(join(out, SITE));
  return model.summary.sound;
}

function specificationFiles(rulebook: Rulebook): Files {
  const files = [...rulebook.dataFiles, ...rulebook.featureFiles];
  return new Map(files.map((file) => [uriOf(rulebook, file), readFileSync(file)]));
}

/** By names that do not tell where on this machine they were kept. */
function givenFiles({ about }: Traceability, { exhibits, from = [] }: ReportOptions): [string, string][] {
  const read =
    exhibits === undefined ? [] : filesUnder(exhibits).filter((file) => about.exhibits.includes(basename(file)));
  return [
    ...read.map((file): [string, string] => [`exhibits/${relative(exhibits ?? "", file).replaceAll(sep, "/")}`, file]),
    ...from.map((file, index): [string, string] => [`messages/${index + 1}/${basename(file)}`, file]),
  ];
}

/** Allure's generator is another process, and works while the rest are drawn. */
async function renderAll(model: Traceability, scratch: string, signal: AbortSignal): Promise<Files> {
  process.stderr.write("Writing the reports\n");
  const outputs: Files = new Map();
  const tell = (name: string, start: number, how = ""): void => {
    const seconds = ((performance.now() - start) / 1000).toFixed(1).padStart(5);
    process.stderr.write(`  ${name.padEnd(18)}${seconds} s${how && `, ${how}`}\n`);
  };
  const allureStart = performance.now();
  const allure = renderAllure(model, { scratch, signal });
  // Its failure is met below. Unhandled until then, it would end the program with no clearing up.
  allure.catch(() => {});
  for (const [name, render] of Object.entries(RENDERERS)) {
    // Lets an interruption be heard, and Allure turn to its other generator.
    await setImmediate();
    const start = performance.now();
    outputs.set(name, await render(model));
    tell(name, start);
  }
  const { html, how } = await allure;
  tell(ALLURE, allureStart, how);
  return outputs.set(ALLURE, html);
}
