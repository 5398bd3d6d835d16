import type { Writable } from "node:stream";
import { Exchange } from "../engine/exchange";
import { checkCommand } from "../engine/protocol/check";
import type { SetupCommand } from "../engine/protocol/commands";
import type { CommandSource } from "../io/commands/read-commands";
import { Output } from "../io/output";
import { AUCTION_NAMES } from "../report/narrate";
import { counted } from "../report/wording";
import { feed } from "./replay-feed";
import { Timeline } from "./replay-timeline";

export interface ReplayOptions {
  explain?: boolean;
  text?: boolean;
  ack?: boolean;
}

const MAX_NOTICES = 10;

export async function replay(source: CommandSource, stream: Writable, options: ReplayOptions): Promise<void> {
  const output = new Output(stream);
  const timeline = options.text ? new Timeline(output, options.explain) : undefined;
  const exchange = new Exchange((event) => (timeline ? timeline.event(event) : output.line(JSON.stringify(event))));
  const explain = options.explain || options.text;

  const count = await feed({ ...source, json: options.ack }, output, (given) => {
    const command = explain && given.type === "setup" ? explaining(given) : given;
    if (timeline) timeline.send(command, exchange);
    else exchange.send(command);
    if (options.ack) output.line('{"type":"done"}');
  });

  if (count === 0 && !options.ack) source.notify(`${source.file}: there are no commands.`);
  notifyOfPendingAuctions(exchange, source);
}

function explaining(setup: SetupCommand): SetupCommand {
  checkCommand(setup);
  return { ...setup, explain: true };
}

export function notifyOfPendingAuctions(exchange: Exchange, { notify }: CommandSource, when = ""): void {
  const pending = exchange.pendingAuctions();
  for (const { symbol, kind, until } of pending.slice(0, MAX_NOTICES)) {
    notify(
      `${symbol}: the input ended with its ${AUCTION_NAMES[kind]} pending${when}, due at ${until}. ` +
        `Add a clock command for that time or later to see the outcome.`,
    );
  }
  if (pending.length > MAX_NOTICES) notify(`And ${counted(pending.length - MAX_NOTICES, "more auction")} pending.`);
}
