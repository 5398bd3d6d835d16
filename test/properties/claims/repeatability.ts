/** The same day, sent in another way, has the same events. */
import { isDeepStrictEqual } from "node:util";
import type { Command, ExchangeEvent } from "../../../src";
import { type Play, type Script, eventsOf } from "../harness/play";
import { type Claim, demand } from "../harness/survey";
import { toTime } from "../harness/units";

function same(problem: string, one: ExchangeEvent[], other: ExchangeEvent[]): void {
  if (JSON.stringify(one) === JSON.stringify(other)) return;
  const place = [...one, undefined].findIndex((event, index) => !isDeepStrictEqual(event, other[index]));
  demand(false, problem, one[place], other[place]);
}

const withoutType = (type: ExchangeEvent["type"], events: ExchangeEvent[]): ExchangeEvent[] =>
  events.filter((event) => event.type !== type);

const plainRuns = new WeakMap<Play, ExchangeEvent[]>();

/** The events of the script as it stands. */
function plainEvents(played: Play): ExchangeEvent[] {
  if (!plainRuns.has(played)) plainRuns.set(played, eventsOf(played.engine, played.script));
  return plainRuns.get(played)!;
}

export const repeatsItself: Claim = (played) => {
  const { engine, script } = played;
  const once = plainEvents(played);
  same("Another Exchange, or a second setup, answers differently", eventsOf(engine, [...script, ...script]), [
    ...once,
    ...once,
  ]);
};

/** The steps are the script with a `show` after every command, and a `clock` before most. */
export const lookingChangesNothing: Claim = (played) => {
  const looked = played.steps.flatMap(({ events }) => events);
  same("A show or a clock changes the events", looked, withoutType("state", plainEvents(played)));
};

export const explainingChangesNothing: Claim = (played) => {
  const { engine, script } = played;
  const [setup, ...commands] = script;
  const explained = eventsOf(engine, [{ ...setup, explain: true }, ...commands]);
  same("Explaining changes the events", withoutType("applied", explained), plainEvents(played));
};

export const timeRunsForward: Claim = ({ steps }) => {
  for (const { events, before, after } of steps) {
    const times = [before.time, ...events.map(({ at }) => toTime(at)), after.time];
    const back = times.findIndex((time, place) => time < (times[place - 1] ?? 0));
    demand(back < 0, "An event is out of its time", events[back - 1]);
  }
};

/** The neighbour uses the same order ids and firms, with every side turned round, no minimums and another seed. */
function neighbourOf([setup, ...commands]: Script): Command[] {
  const turned = commands.map((command) =>
    command.type === "order"
      ? { ...command, side: command.side === "buy" ? "sell" : "buy", minQty: undefined, minQtyEach: undefined }
      : command,
  );
  return [{ ...setup, seed: 99 }, ...turned].map((command) => ({ ...command, symbol: "XYZ" }) as Command);
}

export const symbolsAreIndependent: Claim = (played) => {
  const { engine, script } = played;
  const { symbol } = script[0];
  const neighbour = neighbourOf(script);
  // The neighbour's clock runs ahead, by a few commands.
  const mixed = neighbour
    .splice(0, 4)
    .concat(script.flatMap((command) => [{ ...command, symbol }, ...neighbour.splice(0, 1)]));
  const own = eventsOf(engine, mixed).filter((event) => event.symbol === symbol);
  same("Another symbol changes the events", own, plainEvents(played));
};
