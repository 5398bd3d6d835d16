/** Plays one security's commands in small steps, and looks at the book between them. */
import { type Command, Exchange, type ExchangeEvent } from "../../../src";
import type { SetupCommand } from "../../../src/engine/protocol/commands";
import type { EventOf } from "../../../src/engine/protocol/events";
import { Ledger, type Market, type Order, type Trade } from "./ledger";
import { CLOSE, CUT_OFF, EARLY_SESSION, END_OF_DAY, OPEN, PRE_OPENING, SECOND } from "./units";
import { timeText, toTime } from "./units";

export type Script = [SetupCommand, ...Command[]];
export type Engine = (listener: (event: ExchangeEvent) => void) => { send(command: Command): void };
export const realEngine: Engine = (listener) => new Exchange(listener);

export interface Moment {
  time: number;
  market: Market;
  orders: Order[];
  state: EventOf<"state">;
}

/** Either time passes (a `clock`) or one command is answered, never both. */
export interface Step {
  command: Command;
  events: ExchangeEvent[];
  trades: Trade[];
  before: Moment;
  after: Moment;
}

export interface Play {
  engine: Engine;
  script: Script;
  setup: SetupCommand;
  steps: Step[];
}

/** Far more than one command of these scripts has cause to bring about. */
const MOST_EVENTS = 200_000;
const MOST_AUCTIONS = 20;

export function eventsOf(engine: Engine, commands: Command[]): ExchangeEvent[] {
  const { answer } = connect(engine);
  return commands.flatMap(answer);
}

function connect(engine: Engine): { answer(command: Command): ExchangeEvent[] } {
  let events: ExchangeEvent[] = [];
  let auctions = 0;
  const exchange = engine((event) => {
    if (event.type === "auctionStarted" && ++auctions > MOST_AUCTIONS) throw new Error("Auctions restart without end");
    if (events.push(event) > MOST_EVENTS) throw new Error(`Events come without end: ${JSON.stringify(event)}`);
  });
  return {
    answer(command) {
      events = [];
      if (command.type !== "show" && command.type !== "clock") auctions = 0;
      exchange.send(command);
      return events;
    },
  };
}

/** The finding "auction-restarts-without-end". It would go on until the close, so the script is cut short. */
function restartsInVain({ events, before }: Step): boolean {
  const types = events.map(({ type }) => type).filter((type) => type !== "auctionMessage");
  const cause = before.market.faults === 0 && before.orders.some(({ terms }) => terms.minQty);
  return cause && types.join() === "auctionCancelled,auctionStarted";
}

export function play(engine: Engine, script: Script): Play {
  const [setup, ...commands] = script;
  const { answer } = connect(engine);
  const ledger = new Ledger(setup);
  const steps: Step[] = [];
  const stops = new Set([EARLY_SESSION, PRE_OPENING, OPEN, CUT_OFF, CLOSE, END_OF_DAY]);

  const look = (): EventOf<"state"> => answer({ type: "show" })[0] as EventOf<"state">;
  const momentOf = (state: EventOf<"state">): Moment => ({
    time: toTime(state.at),
    market: ledger.market,
    orders: [...ledger.orders.values()],
    state,
  });

  function step(command: Command): void {
    const events = answer(command);
    const state = look();
    const trades = ledger.record(command, events, state.orders);
    for (const event of events) if ("until" in event) stops.add(toTime(event.until));
    const before = now;
    now = momentOf(state);
    steps.push({ command, events, trades, before, after: now });
    // A Re-Opening may follow one second after a quote.
    if (ledger.market.halt && ["nbbo", "listingQuote"].includes(command.type)) stops.add(now.time + SECOND);
  }

  answer(setup);
  let now = momentOf(look());
  for (const [done, command] of commands.entries()) {
    const time = command.at === undefined ? now.time : toTime(command.at);
    while (now.time < time) {
      const next = Math.min(time, ...[...stops].filter((stop) => stop > now.time));
      stops.delete(next);
      const clock: Command = { type: "clock", at: timeText(next) };
      step(clock);
      if (steps.length > 3 && steps.slice(-3).every(restartsInVain)) {
        return { engine, script: [setup, ...commands.slice(0, done), clock], setup, steps };
      }
    }
    if (command.type !== "clock" && command.type !== "show") step(command);
  }
  return { engine, script, setup, steps };
}

export function ofType<Type extends ExchangeEvent["type"]>(events: ExchangeEvent[], type: Type): EventOf<Type>[] {
  return events.filter((event): event is EventOf<Type> => event.type === type);
}
