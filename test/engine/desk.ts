import { type Command, Exchange, type ExchangeEvent } from "../../src";
import type { OrderCommand, SetupCommand } from "../../src/engine/protocol/commands";
import type { EventOf } from "../../src/engine/protocol/events";

export const SETUP: SetupCommand = {
  type: "setup",
  at: "10:00:00",
  venue: "BYX",
  symbol: "ABC",
  previousClose: "10.00",
};

const order =
  (side: "buy" | "sell") =>
  (id: string, qty: number, price?: string, terms: Partial<OrderCommand> = {}): OrderCommand => ({
    type: "order",
    id,
    side,
    qty,
    ...(price && { price }),
    ...terms,
  });
export const buy = order("buy");
export const sell = order("sell");
export const nbbo = (bid: string, ask: string): Command => ({ type: "nbbo", bid, ask });
export const clock = (at: string): Command => ({ type: "clock", at });

/** An Exchange, and everything that it has said. */
export class Desk {
  readonly events: ExchangeEvent[] = [];
  readonly exchange = new Exchange((event) => this.events.push(event));

  constructor(...commands: Command[]) {
    this.send(...commands);
  }

  /** Returns the answer to these commands alone. */
  send(...commands: Command[]): ExchangeEvent[] {
    const start = this.events.length;
    for (const command of commands) this.exchange.send(command);
    return this.events.slice(start);
  }

  all<Type extends ExchangeEvent["type"]>(type: Type): EventOf<Type>[] {
    return this.events.filter((event): event is EventOf<Type> => event.type === type);
  }

  state(symbol?: string): EventOf<"state"> {
    return this.send({ type: "show", ...(symbol && { symbol }) })[0] as EventOf<"state">;
  }

  get trades(): string[] {
    return this.all("trade").map(({ buy, sell, qty, price }) => `${buy} buys ${qty} from ${sell} at ${price}`);
  }

  get cancelled(): string[] {
    return this.all("cancelled").map(({ id, qty }) => `${qty} of ${id}`);
  }

  get open(): string[] {
    return this.state()
      .orders.map(({ id, qty }) => `${qty} of ${id}`)
      .sort();
  }
}
