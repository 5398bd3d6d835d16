/** Random commands, and the means to string them into a script. */
import fc from "fast-check";
import type { Command } from "../../../src";
import { MTP_MODIFIERS, type SetupCommand } from "../../../src/engine/protocol/commands";
import type { Script } from "../harness/play";
import { MILLISECOND, nextAbove, nextBelow, priceText, timeText, toPrice, toTime } from "../harness/units";

/** A command with no time or id yet, or a pause. `back` counts orders back from the latest. */
export type Move = { type?: Command["type"]; wait?: number; until?: string; back?: number; [field: string]: unknown };
export type Moves = fc.Arbitrary<Move[]>;

export const oneOf = fc.constantFrom;
export const weighted = <Value>(...choices: [number, fc.Arbitrary<Value>][]): fc.Arbitrary<Value> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const fields = (shape: Record<string, unknown>): fc.Arbitrary<Move> =>
  fc.record(
    Object.fromEntries(
      Object.entries(shape).map(([name, value]) => [name, value instanceof fc.Arbitrary ? value : fc.constant(value)]),
    ),
  );
export const sometimes = (percent: number, shape: Record<string, unknown>): fc.Arbitrary<Move> =>
  weighted([percent, fields(shape)], [100 - percent, fields({})]);
export const merged = (...parts: fc.Arbitrary<Move>[]): fc.Arbitrary<Move> =>
  fc.tuple(...parts).map((each) => Object.assign({}, ...each));
export const some = (move: fc.Arbitrary<Move>, minLength: number, maxLength: number): Moves =>
  fc.array(move, { minLength, maxLength, size: "max" });
export const inTurn = (...parts: fc.Arbitrary<Move | Move[]>[]): Moves => fc.tuple(...parts).map((each) => each.flat());

/** A few prices around one, so that orders often meet and tie. */
export class Prices {
  private readonly ladder: number[];

  constructor(
    readonly centre: string,
    spacing = 1,
  ) {
    const step = (from: number, next: (price: number) => number): number =>
      Array.from({ length: spacing }).reduce<number>(next, from);
    this.ladder = [toPrice(centre)];
    for (let rung = 0; rung < 8; rung++) {
      this.ladder = [step(this.ladder[0]!, nextBelow), ...this.ladder, step(this.ladder.at(-1)!, nextAbove)];
    }
  }

  /** From `min` to `max` rungs above the centre. There are eight each way. */
  between(min: number, max: number): fc.Arbitrary<string> {
    return oneOf(...this.ladder.slice(8 + min, 9 + max).map(priceText));
  }
}

export const size = weighted([8, oneOf(100, 100, 200, 200, 300, 500, 1000)], [2, fc.integer({ min: 1, max: 450 })]);
export const minimum = oneOf(100, 150, 200, 300, 500);
export const mtp = { mtp: oneOf(...MTP_MODIFIERS), firm: oneOf("Acme", "Acme", "Birch") };
export const back = fc.nat(6);
export const side = oneOf("buy", "buy", "buy", "buy", "sell", "sell", "short", "shortExempt");

export function quote(prices: Prices, type: "nbbo" | "listingQuote" = "nbbo"): fc.Arbitrary<Move> {
  return weighted(
    [12, fields({ type, bid: prices.between(-6, -1), ask: prices.between(1, 6) })],
    [3, fields({ type, bid: prices.between(-3, 2), ask: prices.between(-2, 3) })],
    [1, fields({ type, bid: null, ask: prices.between(0, 4) })],
    [1, fields({ type, bid: prices.between(-4, 0), ask: null })],
    [1, fields({ type, bid: null, ask: null })],
  );
}

export const bands = (prices: Prices): fc.Arbitrary<Move> =>
  fields({ type: "bands", lower: prices.between(-8, -1), upper: prices.between(0, 8) });

export const change = (prices: Prices): fc.Arbitrary<Move> =>
  fc.oneof(
    fields({ type: "cancel", back }),
    fields({ type: "cancel", back }),
    fields({ type: "modify", back, qty: size }),
    fields({ type: "modify", back, price: prices.between(-4, 4) }),
    fields({ type: "modify", back, qty: size, price: prices.between(-4, 4) }),
  );

export const news = (prices: Prices): fc.Arbitrary<Move> =>
  weighted(
    [8, quote(prices)],
    [2, fields({ type: "lastSale", price: prices.between(-5, 5) })],
    [1, bands(prices)],
    [1, fields({ type: "shortSaleRestriction", on: oneOf(true, true, false) })],
  );

export const pause = (...milliseconds: number[]): fc.Arbitrary<Move> =>
  fields({ wait: oneOf(...milliseconds.map((each) => each * MILLISECOND)) });

const LAST_INSTANT = toTime("23:59:59");

export function scriptOf(setup: Move, moves: Move[]): Script {
  const script: Script = [{ type: "setup", symbol: "ABC", ...setup } as SetupCommand];
  let time = toTime(setup.at as string);
  let orders = 0;
  for (const { wait = 0, until, back, ...command } of moves) {
    time = Math.min(LAST_INSTANT, Math.max(time + wait, until ? toTime(until) : 0));
    if (back !== undefined) command.id = `O${Math.max(1, orders - back)}`;
    else if (command.type === "order") command.id = `O${++orders}`;
    if (command.type) script.push({ type: command.type, at: timeText(time), ...command } as Command);
  }
  return [...script, { type: "clock", at: timeText(time) }];
}
