import { readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { checksOf } from "../../report/checks";
import { type Files, MANIFEST_FILE, renderManifest } from "../../report/manifest";
import { describeMutation } from "../../report/wording";
import { filesAt } from "../../rulebook/files";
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
import { ALLURE, OUTPUTS, PDF, SITE, renderOutputs } from "./render";
import { withScratch } from "./scratch";

export interface ReportOptions extends SpecificationOptions {
  out: string;
  open?: boolean;
}

const NAMES = [MANIFEST_FILE, ...OUTPUTS];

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

  process.stderr.write("Writing the reports\n");
  const onReady = (name: string, how?: string): unknown => process.stderr.write(`  ${name}${how ? `, ${how}` : ""}\n`);
  await withScratch(async (scratch, signal) => {
    const outputs = await renderOutputs(model, { scratch, signal, onReady });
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
    `For a filing:   ${shownPath(join(out, PDF))}`,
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
    exhibits === undefined ? [] : filesAt(exhibits).filter((file) => about.exhibits.includes(basename(file)));
  return [
    ...read.map((file): [string, string] => [
      `exhibits/${relative(exhibits ?? "", file).replaceAll(sep, "/") || basename(file)}`,
      file,
    ]),
    ...from.map((file, index): [string, string] => [`messages/${index + 1}/${basename(file)}`, file]),
  ];
}
