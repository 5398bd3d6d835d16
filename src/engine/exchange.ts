import { Book } from "./book/book";
import { ByxSecurity } from "./byx/byx-security";
import { BzxSecurity } from "./bzx/bzx-security";
import { Clock } from "./market/clock";
import { Journal } from "./market/journal";
import { Market } from "./market/market";
import { optionalPrice } from "./market/price";
import { Session } from "./market/sessions";
import { Settings } from "./market/settings";
import { formatTime, parseTime, type Time } from "./market/time";
import { checkCommand } from "./protocol/check";
import type { Command, SetupCommand } from "./protocol/commands";
import type { AuctionKind, ExchangeEvent } from "./protocol/events";
import { CommandError, unknownSymbol } from "./protocol/faults";
import type { Security } from "./venue/security";

const EVERY_SYMBOL = "*";

/** Takes commands and gives events, for any number of symbols. The same commands always give the same events. */
export class Exchange {
  readonly #securities = new Map<string, Security>();
  readonly #listener: (event: ExchangeEvent) => void;
  #latest: { symbol: string; security: Security } | undefined = undefined;
  #busy = false;
  readonly #sentByListener: Command[] = [];
  readonly #thrownByListener: unknown[] = [];

  constructor(listener: (event: ExchangeEvent) => void) {
    // A listener that throws must not leave a trade half made, so its error waits for the command's end.
    this.#listener = (event) => {
      try {
        listener(event);
      } catch (error) {
        this.#thrownByListener[0] ??= error;
      }
    };
  }

  /** Throws, and changes nothing, if this is not a command. One sent by the listener waits its turn. */
  send(command: Command): void {
    checkCommand(command);
    if (this.#busy) return void this.#sentByListener.push(command);
    this.#busy = true;
    try {
      this.#run(command);
      while (this.#sentByListener.length > 0) this.#run(this.#sentByListener.shift()!);
    } finally {
      this.#busy = false;
    }
    if (this.#thrownByListener.length > 0) throw this.#thrownByListener.pop();
  }

  /** The auctions that more time would conclude. */
  pendingAuctions(): { symbol: string; kind: AuctionKind; until: string }[] {
    return [...this.#securities].flatMap(([symbol, { pendingAuction: auction }]) =>
      auction ? { symbol, kind: auction.kind, until: formatTime(auction.until) } : [],
    );
  }

  #run(command: Command): void {
    const { at, symbol } = command;
    const time = at === undefined ? undefined : parseTime(at);
    if (command.type === "setup") return this.#setUp(command, time ?? Session.EntryOnly);
    if (symbol === EVERY_SYMBOL && command.type === "clock") {
      for (const security of this.#securities.values()) checkNotEarlier(security, time);
      for (const security of this.#securities.values()) advance(security, time);
      return;
    }
    const security = this.#find(symbol);
    checkNotEarlier(security, time);
    advance(security, time);
    security.handle(command);
  }

  #find(symbol: string | undefined): Security {
    const security = symbol === undefined ? this.#latest?.security : this.#securities.get(symbol);
    if (security) return security;
    throw unknownSymbol(symbol);
  }

  #setUp(command: SetupCommand, time: Time): void {
    const symbol = command.symbol ?? this.#latest?.symbol;
    if (symbol === undefined || symbol === EVERY_SYMBOL)
      throw new CommandError('setup needs "symbol": the name of one security');
    const clock = new Clock(time);
    const journal = new Journal(this.#listener, clock, symbol, command.venue, command.explain === true);
    const book = new Book(new Settings(command), clock, new Market(optionalPrice(command.previousClose)), journal);
    const security = command.venue === "BYX" ? new ByxSecurity(book) : new BzxSecurity(book);
    this.#securities.set(symbol, security);
    this.#latest = { symbol, security };
  }
}

function checkNotEarlier({ book: { clock } }: Security, time: Time | undefined): void {
  if (time === undefined || time >= clock.now) return;
  throw new CommandError(`time cannot go back from ${clock.nowText} to ${formatTime(time)}; only "setup" can do that`);
}

function advance(security: Security, time: Time | undefined): void {
  security.book.journal.beginCommand();
  if (time !== undefined) security.book.clock.advance(time, security);
}
