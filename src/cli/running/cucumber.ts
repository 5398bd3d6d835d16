import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { Writable } from "node:stream";
import { type ISupportCodeLibrary, loadSupport, runCucumber } from "@cucumber/cucumber/api";
import type { Envelope } from "@cucumber/messages";
import type { FeatureFile } from "../../trace/feature-file";
import { Results } from "../../trace/results";
import type { WorldParameters } from "../../trace/run-record";

export interface CucumberOptions {
  world: WorldParameters;
  shard?: string;
  listeners?: ((envelope: Envelope) => void)[];
}

const ALL = { defaultDialect: "en", names: [], tagExpression: "", order: "defined" as const };

/** Runs the scenarios that these files list. No cucumber.js is read, so a user's own cannot change the result. */
export async function runFeatures(files: FeatureFile[], options: CucumberOptions): Promise<Results> {
  const results = new Results();
  const runnable = files.filter(({ scenarios }) => scenarios.length > 0);
  if (runnable.length === 0) return results;

  const support = await loadSteps();
  const cwd = mkdtempSync(join(tmpdir(), "clausebook-"));
  const removeCopies = (): void => rmSync(cwd, { recursive: true, force: true });
  try {
    await runCucumber(
      {
        sources: { ...ALL, paths: writeCopies(runnable, cwd), shard: options.shard },
        support,
        runtime: {
          dryRun: false,
          failFast: false,
          filterStacktraces: true,
          parallel: 0,
          retry: 0,
          retryTagFilter: "",
          strict: true,
          worldParameters: JSON.parse(JSON.stringify(options.world)),
        },
        formats: { stdout: "summary", files: {}, publish: false, options: {} },
      },
      { cwd, stdout: new Writable({ write: (_chunk, _encoding, done) => done() }) },
      (envelope) => {
        // The copies have been read by now, and Ctrl-C would leave them behind.
        if (envelope.testRunStarted) removeCopies();
        results.add(envelope);
        for (const listener of options.listeners ?? []) listener(envelope);
      },
    );
  } finally {
    removeCopies();
  }
  return results;
}

/** Cucumber reads only UTF-8 and takes every path for a glob, so it is given decoded copies under plain names. */
function writeCopies(files: FeatureFile[], folder: string): string[] {
  const taken = new Set<string>();
  return files.map(({ uri, text, scenarios }) => {
    const parts = uri.replace(/\.feature$/i, "").split(/[\\/]/);
    let name = parts.flatMap((part) => part.replace(/^\.+/, "").replace(/[^\w.-]/g, "_") || []).join("/") || "_";
    while (taken.has(name.toLowerCase())) name += "_";
    taken.add(name.toLowerCase());
    const copy = join(folder, `${name}.feature`);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
    return [`${name}.feature`, ...scenarios.map(({ line }) => line)].join(":");
  });
}

let steps: Promise<ISupportCodeLibrary> | undefined;

/** The steps lie beside src/, as TypeScript or compiled. They register when first loaded, so that is done once. */
function loadSteps(): Promise<ISupportCodeLibrary> {
  return (steps ??= loadSupport(
    { sources: { ...ALL, paths: ["none"] }, support: { requirePaths: [`*${extname(__filename)}`] } },
    { cwd: join(__dirname, "..", "..", "..", "step-definitions") },
  ));
}
