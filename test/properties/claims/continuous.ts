import type { ExchangeEvent } from "../../../src";
import { type Claim, agree, demand } from "../harness/survey";
import { NaiveBook } from "../naive/continuous";

function lineOf(event: ExchangeEvent): string[] {
  if (event.type === "trade") return [`${event.buy} buys ${event.qty} from ${event.sell} at ${event.price}`];
  return event.type === "cancelled" ? [`${event.qty} of ${event.id} cancelled`] : [];
}

/** Trades in their order, then cancellations in any. */
const arranged = (lines: string[]): string[] => [
  ...lines.filter((line) => line.includes(" buys ")),
  ...lines.filter((line) => !line.includes(" buys ")).sort(),
];

export const continuousBookAgrees: Claim = ({ steps }) => {
  const book = new NaiveBook();
  for (const { command, events } of steps) {
    demand(command.type !== "order" || events[0]?.type === "accepted", "A sound order is not accepted", command);
    const expected = book.send(command);
    if (book.unsettled) return;
    agree("What happens", JSON.stringify(command), arranged(events.flatMap(lineOf)), arranged(expected));
  }
};
