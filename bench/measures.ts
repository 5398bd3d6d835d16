import type { Command } from "../src";
import { DEEP, oneAuction, SHALLOW, type Shape } from "./flows";
import { checkSameTrades, forPeer, playPeer } from "./peer";
import { replayPeakMemory } from "./replay-memory";
import { reportsAgainstAllure } from "./reports";
import { scenariosAgainstIdleSteps } from "./scenarios";
import { commandsOf, play, sideBySide } from "./timing";

type Pair = [number, number];

/** The ratio is the first figure over the second. */
export interface Measure {
  title: string;
  unit: "ms" | "MB";
  target: { atLeast: number } | { atMost: number };
  take(): Pair | Promise<Pair>;
}

function againstPeer(shape: Shape): Pair {
  const commands = commandsOf(shape);
  checkSameTrades(commands);
  const translated = forPeer(commands);
  return sideBySide(
    () => playPeer(translated),
    () => play(commands),
    3,
  );
}

function compared(one: Command[], other: Command[], rounds?: number): Pair {
  return sideBySide(
    () => play(one),
    () => play(other),
    rounds,
  );
}

function flows(one: Shape, other: Shape): Pair {
  return compared(commandsOf(one), commandsOf(other));
}

function timed(title: string, target: Measure["target"], take: Measure["take"]): Measure {
  return { title, unit: "ms", target, take };
}

export const MEASURES: Record<string, Measure> = {
  shallow: timed("nodejs-order-book against ours, shallow book", { atLeast: 10 }, () => againstPeer(SHALLOW)),
  deep: timed("nodejs-order-book against ours, deep book", { atLeast: 10 }, () => againstPeer(DEEP)),
  auctions: timed("With auction orders against plain", { atMost: 3 }, () =>
    flows({ ...SHALLOW, auctions: true }, SHALLOW),
  ),
  scenarios: timed("Scenarios against steps that do nothing", { atMost: 1.3 }, scenariosAgainstIdleSteps),
  commands: timed("Ten times the commands", { atMost: 12 }, () =>
    flows({ ...SHALLOW, commands: 2_000_000 }, { ...SHALLOW, commands: 200_000 }),
  ),
  resting: timed("Ten times the resting orders, same commands", { atMost: 12 }, () =>
    flows(DEEP, { ...DEEP, resting: 10_000 }),
  ),
  symbols: timed("Ten times the symbols and resting orders, same commands", { atMost: 12 }, () =>
    flows({ ...SHALLOW, resting: 10_000, symbols: 100 }, { ...SHALLOW, symbols: 10 }),
  ),
  everything: timed("Ten times all three at once", { atMost: 12 }, () =>
    flows(
      { commands: 2_000_000, resting: 10_000, levels: 20, symbols: 100 },
      { commands: 200_000, resting: 1000, levels: 20, symbols: 10 },
    ),
  ),
  minimums: timed("Ten times the orders in one auction, with minimums", { atMost: 15 }, () =>
    compared(oneAuction(20_000, 1000, true), oneAuction(2000, 1000, true), 15),
  ),
  collar: timed("An auction at $600,000 against one at $10", { atMost: 2 }, () =>
    compared(oneAuction(2000, 60_000_000, false), oneAuction(2000, 1000, false), 25),
  ),
  reports: timed("What the site, PDF and workbook add, against the Allure report", { atMost: 1 }, reportsAgainstAllure),
  memory: {
    title: "Peak memory of replay, ten million lines against one million",
    unit: "MB",
    target: { atMost: 1.5 },
    take: async () => [await replayPeakMemory(10_000_000), await replayPeakMemory(1_000_000)],
  },
};
