/**
 * Tests claims on random scripts. A failure is cut down to a short replay file and printed.
 *
 *   PROPERTY_RUNS  how many scripts each suite draws (default: a few hundred at most)
 *   PROPERTY_SEED  a whole number (default 1)
 */
import { fail } from "node:assert/strict";
import { before, it } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { createContext, runInContext } from "node:vm";
import fc from "fast-check";
import { type Engine, type Play, type Script, type Step, play, realEngine } from "./play";

/** Throws if it does not hold. */
export type Claim = (played: Play) => void;
export type Sighting = (step: Step, played: Play) => boolean;

const SEED = wholeNumber("PROPERTY_SEED") ?? 1;
/** Only so that an endless loop fails, and does not hold up the run for ever. */
const WATCHDOG_MILLISECONDS = 60_000;

function wholeNumber(name: string): number | undefined {
  const text = process.env[name];
  if (text !== undefined && !/^\d+$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}".`);
  return text === undefined ? undefined : Number(text);
}

export function* draw(scripts: fc.Arbitrary<Script>, runs: number, seed = SEED): Generator<Script> {
  for (let run = 0; run < runs; run++) {
    yield* fc.sample(scripts, { seed: seed * 1_000_003 + run, numRuns: 1, unbiased: true });
  }
}

export function demand(holds: boolean, problem: string, ...evidence: unknown[]): void {
  if (!holds) throw new Error([problem, ...evidence.map((each) => JSON.stringify(each))].join("\n  "));
}

export function agree(what: string, at: string, engine: unknown, expected: unknown): void {
  if (!isDeepStrictEqual(engine, expected)) demand(false, `${what} differs`, { at }, { engine }, { expected });
}

function problemOf(action: () => void): string | undefined {
  try {
    action();
  } catch (error) {
    return (error as Error).message || String(error);
  }
}

export function problemWith(claim: Claim, script: Script, engine: Engine = realEngine): string | undefined {
  return problemOf(() => claim(play(engine, script)));
}

const sandbox = createContext();
const watched = (action: () => void): void =>
  runInContext("action()", Object.assign(sandbox, { action }), { timeout: WATCHDOG_MILLISECONDS });
const headline = (problem?: string): string | undefined => problem?.split(/[\n:]/)[0];

/** Drops commands, and then fields, for as long as the same problem remains. */
function shorten(claim: Claim, script: Script): Script {
  const problem = headline(problemWith(claim, script));
  const keepIfFailing = (shorter: unknown[]): void => {
    if (headline(problemWith(claim, shorter as Script)) === problem) script = shorter as Script;
  };
  for (const size of [16, 4, 1, 1]) {
    for (let line = script.length - size; line > 0; line -= size) keepIfFailing(script.toSpliced(line, size));
  }
  for (let line = 0; line < script.length; line++) {
    for (const field of Object.keys(script[line]!).filter(
      (name) => line > 0 || !["previousClose", "at"].includes(name),
    )) {
      const fewer = Object.fromEntries(Object.entries(script[line]!).filter(([name]) => name !== field));
      keepIfFailing((script as unknown[]).with(line, fewer));
    }
  }
  for (let line = script.length - 1; line > 0; line--) keepIfFailing(script.toSpliced(line, 1));
  return script;
}

function report(claim: Claim, script: Script): never {
  let problem: string | undefined;
  const hang = problemOf(() =>
    watched(() => {
      script = shorten(claim, script);
      problem = problemWith(claim, script);
    }),
  );
  const lines = script.map((command) => JSON.stringify(command)).join("\n");
  fail(`${problem ?? hang}\nWith PROPERTY_SEED=${SEED}. To replay:\n${lines}\n`);
}

/** To be examined at all, a script must have been played to its end. */
const plays: Claim = () => {};

interface Survey {
  scripts: fc.Arbitrary<Script>;
  runs: number;
  claims: Record<string, Claim>;
  /** What the scripts must bring about, or the claims would hold for want of a case. */
  reaches: Record<string, Sighting>;
}

/** Declares one test for each claim. Each script is played once, for all of them. */
export function survey({ scripts, runs, claims, reaches }: Survey): void {
  const everyClaim: Record<string, Claim> = { "the engine neither throws nor hangs": plays, ...claims };
  const failing = new Map<Claim, Script>();
  const unseen = new Map(Object.entries(reaches));

  function examine(script: Script): void {
    const played = play(realEngine, script);
    for (const claim of Object.values(claims)) {
      if (!failing.has(claim) && problemOf(() => claim(played))) failing.set(claim, script);
    }
    for (const [name, seen] of unseen) if (played.steps.some((step) => seen(step, played))) unseen.delete(name);
  }

  before(() => {
    let left = wholeNumber("PROPERTY_RUNS") ?? runs;
    // An unlucky seed may draw more scripts, until every case has come up.
    for (const script of draw(scripts, left + 10 * runs)) {
      if (left-- <= 0 && unseen.size === 0) break;
      if (problemOf(() => watched(() => examine(script))) === undefined) continue;
      failing.set(plays, script);
      break;
    }
  });
  for (const [name, claim] of Object.entries(everyClaim)) {
    it(name, () => void (failing.has(claim) && report(claim, failing.get(claim)!)));
  }
  it("the scripts reach every case that matters", () => {
    demand(unseen.size === 0, "Never reached", ...unseen.keys());
  });
}
