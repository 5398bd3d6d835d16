/** From a features folder to the traceability model. */
import { type Narrowing, scopeOf } from "../rulebook/scope";
import type { Traceability } from "../trace/model";
import { type Specification, loadSpecification } from "../trace/specification";
import { buildTraceability } from "../trace/traceability";
import { featuresFolder } from "./features-folder";
import { aboutRun } from "./reporting/about";
import { type Merged, mergeMessageFiles } from "./reporting/message-files";
import { runFeatures } from "./running/cucumber";
import { type SharedOptions, worldParameters } from "./running/options";
import { showProgress } from "./running/progress";
import { joinVenues } from "./running/selection";

export interface SpecificationOptions extends SharedOptions, Narrowing {
  /** A filing, or a folder of them. */
  exhibits?: string;
  /** Message files to take the results from, in place of a run. */
  from?: string[];
  quiet?: boolean;
}

export async function runSpecification(
  options: SpecificationOptions,
  specification: Specification = loadSpecification(featuresFolder(options.features)),
): Promise<Traceability> {
  const world = worldParameters(options);
  const { rulebook, features } = specification;
  const scope = scopeOf(rulebook, { ...options, citations: joinVenues(rulebook, options.citations ?? []) });
  const official =
    options.exhibits === undefined
      ? undefined
      : await exhibitReader().readOfficialText(options.exhibits, rulebook, scope);
  const wanted = features
    .filter((feature) => scope.paragraphs.some(({ citation }) => citation === feature.citation))
    .map(({ source }) => source);

  const listeners = options.quiet ? [] : [showProgress(process.stderr)];
  const { results, engine }: Merged = options.from
    ? mergeMessageFiles(
        options.from,
        features.map(({ source }) => source),
        wanted,
      )
    : { results: await runFeatures(wanted, { world, listeners }), engine: options.engine };
  const about = { ...aboutRun(engine), exhibits: official?.files ?? [] };
  return buildTraceability({ specification, scope, results, about, official });
}

function exhibitReader(): typeof import("../rulebook/exhibit/official-text") {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
  return require("../rulebook/exhibit/official-text");
}
