/** Each side runs in a process of its own: V8 tunes code to the work that it has seen, which would favour one side. */
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";

export type Pair = [number, number];

/** Builds its input, off the clock, and gives the work to be timed. */
export type Side = () => () => unknown;

export const BENCH_FLAGS = ["--expose-gc", "--require", "ts-node/register"];

/** The fastest milliseconds of each, taking turns. Other work on the machine can only add time. */
export async function takeTurns(time: (side: 0 | 1) => number | Promise<number>, rounds: number): Promise<Pair> {
  const fastest: Pair = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    for (const side of [0, 1] as const) fastest[side] = Math.min(fastest[side], await time(side));
  }
  return fastest;
}

/** In the child that `sideBySide` starts, the same call serves one side and never returns. */
export async function sideBySide(one: Side, other: Side, rounds = 7): Promise<Pair> {
  const { BENCH_SIDE } = process.env;
  if (BENCH_SIDE !== undefined) return serve(BENCH_SIDE === "0" ? one() : other());
  const children = [await start(0), await start(1)] as const;
  try {
    return await takeTurns((side) => (children[side].send("go"), answerOf(children[side])), rounds);
  } finally {
    for (const child of children) child.kill();
  }
}

async function start(side: number): Promise<ChildProcess> {
  const env = { ...process.env, BENCH_SIDE: String(side) };
  const child = fork(process.argv[1]!, process.argv.slice(2), { execArgv: BENCH_FLAGS, env });
  child.on("exit", (code) => code && process.exit(code));
  await answerOf(child);
  return child;
}

async function answerOf(child: ChildProcess): Promise<number> {
  return (await once(child, "message"))[0] as number;
}

function serve(work: () => unknown): Promise<never> {
  // Once no object of a class is left, V8 drops the code that it optimised for it. So the warm-up's result is kept.
  const warm = [work()];
  const answer = (milliseconds: number): void => {
    globalThis.gc?.();
    process.send!(milliseconds);
  };
  process.on("message", () => {
    const start = performance.now();
    warm[1] = work();
    answer(performance.now() - start);
  });
  answer(0);
  return new Promise(() => {});
}
