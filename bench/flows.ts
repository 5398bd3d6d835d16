/** Seeded order flows. They are built before the clock starts. */
import type { Command } from "../src";
import { Random } from "../src/engine/market/random";
import { formatTime, MILLISECOND, parseTime } from "../src/engine/market/time";

export interface Shape {
  commands: number;
  /** The book is held near this many open orders, over all symbols. */
  resting: number;
  /** Limits lie up to this many cents from the middle. */
  levels: number;
  symbols?: number;
  /** A fifth of the orders are Periodic Auction Orders, a tenth of those pegs, and the NBBO moves. */
  auctions?: boolean;
}

export const SHALLOW: Shape = { commands: 1_000_000, resting: 1000, levels: 20 };
export const DEEP: Shape = { commands: 1_000_000, resting: 100_000, levels: 1000 };

const START = parseTime("10:00:00");
const MIDDLE = 5000;
const COMMANDS_A_MILLISECOND = 20;
const COMMANDS_A_QUOTE = 50;

export function dollars(cents: number): string {
  return `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
}

export function setup(symbol: string, close: number = MIDDLE): Command {
  return { type: "setup", at: "10:00:00", venue: "BYX", symbol, previousClose: dollars(close) };
}

/**
 * Limit orders, one in five priced to trade, and cancels of orders picked at random from those still open. `isOpen`
 * comes from an engine that the caller feeds, so that no cancel is wasted on an order that has gone.
 */
export function* orderFlow(shape: Shape, isOpen: (id: string) => boolean, openCount: () => number): Generator<Command> {
  const random = new Random(1);
  const symbols = Array.from({ length: shape.symbols ?? 1 }, (_, index) => `S${index}`);
  const address = (symbol: string): { symbol?: string } => (shape.symbols ? { symbol } : {});
  const entered: { id: string; symbol: string }[] = [];
  for (const symbol of symbols) yield setup(symbol);

  for (let count = 1; count <= shape.commands; count++) {
    if (shape.auctions && count % COMMANDS_A_MILLISECOND === 0) {
      yield { type: "clock", at: formatTime(START + (count / COMMANDS_A_MILLISECOND) * MILLISECOND) };
    }
    if (shape.auctions && count % COMMANDS_A_QUOTE === 1) {
      yield { type: "nbbo", bid: dollars(MIDDLE - random.upTo(4)), ask: dollars(MIDDLE + random.upTo(4)) };
    }
    if (openCount() >= shape.resting) {
      let chosen: (typeof entered)[number];
      do {
        const index = random.upTo(entered.length) - 1;
        chosen = entered[index]!;
        entered[index] = entered.at(-1)!;
        entered.pop();
      } while (!isOpen(chosen.id));
      yield { type: "cancel", id: chosen.id, ...address(chosen.symbol) };
      continue;
    }
    const symbol = symbols[random.upTo(symbols.length) - 1]!;
    const id = `o${count}`;
    const side = random.upTo(2) === 1 ? "buy" : "sell";
    const away = random.upTo(5) === 1 ? 1 - random.upTo(3) : random.upTo(shape.levels);
    const price = dollars(side === "buy" ? MIDDLE - away : MIDDLE + away);
    const order = { type: "order", id, side, qty: 100 * random.upTo(5), price, ...address(symbol) } as const;
    entered.push({ id, symbol });
    if (!shape.auctions || random.upTo(5) > 1) yield order;
    else {
      const auction = random.upTo(2) === 1 ? "only" : "eligible";
      const peg = random.upTo(2) === 1 ? "midpoint" : "primary";
      yield random.upTo(10) === 1 ? { ...order, auction, peg, price: undefined } : { ...order, auction };
    }
  }
}

/** Two sides that overlap across 21 price levels, and the time for their auction to end. */
export function oneAuction(orders: number, middle: number, withMinimums: boolean): Command[] {
  const random = new Random(2);
  const halfSpread = Math.round(middle / 100);
  return [
    setup("ABC", middle),
    { type: "nbbo", bid: dollars(middle - halfSpread), ask: dollars(middle + halfSpread) },
    ...Array.from({ length: orders }, (_, index): Command => {
      const qty = 100 * random.upTo(10);
      const minQty = withMinimums && index % 10 === 9 ? qty : undefined;
      const price = dollars(middle - 11 + random.upTo(21));
      return { type: "order", id: `o${index}`, side: index % 2 ? "buy" : "sell", qty, price, auction: "only", minQty };
    }),
    { type: "clock", at: "10:00:00.100" },
  ];
}
