import { basename } from "node:path";
import { Exchange } from "../engine/exchange";
import { AMENDMENTS, type Command } from "../engine/protocol/commands";
import type { ExchangeEvent } from "../engine/protocol/events";
import { speller } from "../io/commands/names";
import { excerpt } from "../io/excerpt";
import { InputError } from "../io/input-error";
import { Output } from "../io/output";
import { counted } from "../report/wording";
import type { AmendmentRecord } from "../rulebook/amendments";
import { type Rulebook, loadRulebook } from "../rulebook/rulebook";
import { impactOf } from "../trace/impact";
import type { Change, Traceability } from "../trace/model";
import { showImpactOnFile } from "./impact-file";
import { ImpactText } from "./impact-text";
import { commandSource } from "./replay-feed";

export async function showImpact(typed: string, file: string | undefined, features: string): Promise<void> {
  const rulebook = loadRulebook(features);
  const amendment = amendmentNamed(typed, rulebook);
  const text = new ImpactText(new Output(process.stdout), amendment, rulebook.paragraphs, process.stdout.columns);
  if (file !== undefined) return showImpactOnFile(commandSource(file), amendment, rulebook, text);

  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { runSpecification } = require("./run-specification") as typeof import("./run-specification");
  const model = await runSpecification({ features });
  const { total, passed } = model.summary.scenarios;
  text.changes(withPlaces(impactOf(amendment.name, model, replayOnFreshEngine), model));
  await text.end(total, "scenario");
  if (passed < total) {
    const unsound = counted(total - passed, "scenario");
    process.stderr.write(`${unsound} did not pass, and may be compared only in part. See: clausebook run\n`);
    process.exitCode = 1;
  }
}

/** A name such as "After the amendment, it is rejected" means little without the scenario to look up. */
function withPlaces(changes: Change[], model: Traceability): Change[] {
  const scenarios = model.paragraphs
    .flatMap(({ sentences }) => sentences.flatMap(({ requirements }) => requirements))
    .flatMap((requirement) => requirement.scenarios);
  const places = new Map(scenarios.map(({ id, uri, line }) => [id, `${basename(uri)}:${line}`]));
  return changes.map((change) => ({ ...change, name: `${change.name} (${places.get(change.scenario ?? "")})` }));
}

export function attachImpact(model: Traceability): void {
  for (const amendment of model.amendments) {
    if (canBeLeftOut(amendment.name)) amendment.impact = impactOf(amendment.name, model, replayOnFreshEngine);
  }
}

function replayOnFreshEngine(commands: Command[]): ExchangeEvent[][] {
  let events: ExchangeEvent[] = [];
  const exchange = new Exchange((event) => events.push(event));
  return commands.map((command) => {
    events = [];
    exchange.send(command);
    return events;
  });
}

function canBeLeftOut(name: string): boolean {
  return (AMENDMENTS as readonly string[]).includes(name);
}

function amendmentNamed(typed: string, { amendments }: Rulebook): AmendmentRecord {
  const names = amendments.map(({ name }) => name);
  const name = speller(names)(typed);
  const amendment = amendments.find((each) => each.name === name);
  if (!amendment) throw new InputError(`Unknown amendment "${excerpt(typed)}"; allowed: ${names.join(", ") || "none"}`);
  if (!canBeLeftOut(amendment.name)) {
    throw new InputError(
      `The engine has no version without "${amendment.name}", so there is nothing to compare. See docs/new-amendment.md.`,
    );
  }
  return amendment;
}
