import type { Command } from "../src";
import { DEEP, oneAuction, SHALLOW, type Shape } from "./flows";
import { checkSameTrades, forPeer, playPeer } from "./peer";
import { replayPeakMemory } from "./replay-memory";
import { reportsAgainstAllure } from "./reports";
import { scenariosAgainstIdleSteps } from "./scenarios";
import { commandsOf, play } from "./play";
import { type Pair, type Side, sideBySide } from "./side-by-side";

/** The ratio is the first figure over the second. */
export interface Measure {
  title: string;
  unit: "ms" | "MB";
  target: { atLeast: number } | { atMost: number };
  take(): Promise<Pair>;
}

function playing(build: () => Command[]): Side {
  return () => {
    const commands = build();
    return () => play(commands);
  };
}

function againstPeer(shape: Shape): Promise<Pair> {
  const peer: Side = () => {
    const commands = commandsOf(shape);
    checkSameTrades(commands);
    const translated = forPeer(commands);
    return () => playPeer(translated);
  };
  return sideBySide(
    peer,
    playing(() => commandsOf(shape)),
    5,
  );
}

function flows(one: Shape, other: Shape): Promise<Pair> {
  return sideBySide(
    playing(() => commandsOf(one)),
    playing(() => commandsOf(other)),
  );
}

function auctions(one: Parameters<typeof oneAuction>, other: Parameters<typeof oneAuction>): Promise<Pair> {
  return sideBySide(
    playing(() => oneAuction(...one)),
    playing(() => oneAuction(...other)),
    40,
  );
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
    auctions([20_000, 1000, true], [2000, 1000, true]),
  ),
  collar: timed("An auction at $600,000 against one at $10", { atMost: 2 }, () =>
    auctions([2000, 60_000_000, false], [2000, 1000, false]),
  ),
  reports: timed("What the site, PDF and workbook add, against the Allure report", { atMost: 1 }, reportsAgainstAllure),
  memory: {
    title: "Peak memory of replay, ten million lines against one million",
    unit: "MB",
    target: { atMost: 1.5 },
    take: async () => [await replayPeakMemory(10_000_000), await replayPeakMemory(1_000_000)],
  },
};
