import type { Exchange } from "../engine/exchange";
import type { Command } from "../engine/protocol/commands";
import type { EventOf, ExchangeEvent } from "../engine/protocol/events";
import { printable } from "../io/excerpt";
import type { Output } from "../io/output";
import { describeCommand, describeEvent } from "../report/narrate";
import { counted } from "../report/wording";
import { clockBefore } from "./replay-feed";
import { fillLines, ladderLines } from "./replay-ladder";

const TIME_WIDTH = "10:00:00.000".length;

/** Writes a replay for people: each command, marked ">", among the events and the workings of each auction. */
export class Timeline {
  private readonly times = new Map<string, string>();
  private latestSetup = "";
  private symbolWidth = 0;
  private lastMessage?: string;
  private repeats?: { count: number; last: ExchangeEvent };
  private readonly applied = new Set<string>();
  private held?: ExchangeEvent[];

  constructor(
    private readonly output: Pick<Output, "line">,
    private readonly withApplied = false,
  ) {}

  send(command: Command, exchange: Exchange): void {
    const clock = clockBefore(command);
    if (clock) exchange.send(clock);
    this.endPassage();
    const { type, at, symbol = this.latestSetup } = command;
    // A command is told only once the engine has taken it. A clock is not told, and may bring any number of events.
    const events: ExchangeEvent[] = [];
    if (type !== "clock") this.held = events;
    exchange.send(command);
    this.held = undefined;

    if (type === "setup") {
      this.latestSetup = symbol;
      this.symbolWidth = Math.max(this.symbolWidth, symbol.length);
      this.times.set(symbol, "06:00:00.000");
    }
    if (at !== undefined)
      for (const each of symbol === "*" ? this.times.keys() : [symbol]) this.times.set(each, inFull(at));
    if (type !== "clock") this.row({ at: this.times.get(symbol) ?? "", symbol }, `> ${describeCommand(command)}`);
    for (const event of events) this.event(event);
    this.endPassage();
  }

  event(event: ExchangeEvent): void {
    if (this.held) return void this.held.push(event);
    if (event.type === "applied") return this.workings(event);
    const text = describeEvent(event);
    const message = event.type === "auctionMessage" ? `${event.symbol} ${text}` : undefined;
    if (message !== undefined && message === this.lastMessage) {
      this.repeats = { count: (this.repeats?.count ?? 0) + 1, last: event };
      return;
    }
    this.endRepeats();
    this.lastMessage = message;
    this.row(event, `  ${text}${event.rule ? `  [${event.rule}]` : ""}`);
  }

  private workings(event: EventOf<"applied">): void {
    const { rule, sentence, pricing, fills } = event;
    if (this.withApplied) this.applied.add(sentence === undefined ? rule : `${rule} sentence ${sentence}`);
    if (pricing || fills?.length) this.endRepeats();
    if (pricing) {
      this.row(event, `  ${describeEvent(event)}  [${rule}]`);
      this.inset(ladderLines(pricing));
    }
    if (fills?.length) {
      this.row(event, `  Each side is filled in this order.  [${rule}]`);
      this.inset(fillLines(fills));
    }
  }

  private endPassage(): void {
    this.endRepeats();
    if (this.applied.size > 0) this.inset([`Applied: ${[...this.applied].join(", ")}`]);
    this.applied.clear();
  }

  private endRepeats(): void {
    if (this.repeats)
      this.row(this.repeats.last, `  The same message has been sent ${counted(this.repeats.count, "more time")}.`);
    this.repeats = this.lastMessage = undefined;
  }

  private row({ at, symbol }: { at: string; symbol: string }, text: string): void {
    this.output.line(printable(`${at.padEnd(TIME_WIDTH)} ${symbol.padEnd(this.symbolWidth)} ${text}`.trimEnd()));
  }

  private inset(lines: string[]): void {
    for (const line of lines) this.row({ at: "", symbol: "" }, `    ${line}`);
  }
}

function inFull(at: string): string {
  return (at.includes(".") ? at : `${at}.`).padEnd(TIME_WIDTH, "0");
}
