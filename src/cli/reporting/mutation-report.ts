import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { packageRoot } from "../../io/package-root";
import { readTextFile } from "../../io/text-file";
import { filesUnder } from "../../rulebook/files";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Traceability } from "../../trace/model";

export const MUTATION_REPORT = "reports/mutation/mutation.json";

/**
 * Adds the figures of `npm run mutate`, which describe only the built-in engine under the bundled scenarios.
 * Returns the file if it was used.
 */
export function addMutation(model: Traceability, rulebook: Rulebook, root = packageRoot): string | undefined {
  const [file, engine] = [join(root, MUTATION_REPORT), join(root, "src", "engine")];
  const bundled = resolve(rulebook.folder) === join(root, "features") && model.about.engine === null;
  if (!bundled || !existsSync(file) || !existsSync(engine)) return undefined;

  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads the TypeScript compiler
  const mutation = require("../../trace/mutation") as typeof import("../../trace/mutation");
  const report = mutation.mutationReportSchema.safeParse(parsed(file)).data;
  const texts = (paths: string[]): Map<string, string> =>
    new Map(paths.map((path) => [relative(root, path).replaceAll(sep, "/"), readTextFile(path)]));
  const mismatch = report
    ? mutation.mutationMismatch(report, texts(filesUnder(engine)), texts(rulebook.featureFiles))
    : "it is not Stryker's JSON report";
  if (!report || mismatch) {
    process.stderr.write(`${MUTATION_REPORT} is not used: ${mismatch}.\n`);
    return undefined;
  }
  mutation.attachMutation(
    model,
    report,
    rulebook.paragraphs.map(({ citation }) => citation),
  );
  return file;
}

function parsed(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}
