import type { DataTable } from "@cucumber/cucumber";
import { formatTime, MILLISECOND, parseTime, SECOND } from "../src/engine/market/time";
import type { EventOf } from "../src/engine/protocol/events";
import { cellOf, compare, compareEvents, type Qualifiers } from "./support/compare";
import { check } from "./support/define";
import { Failure } from "./support/failure";
import { qualifiedCheck } from "./support/qualified";
import type { Run } from "./support/run";
import { expectedRows, type Row } from "./support/tables";
import { NONE, price, shares, time } from "./support/values";

type Message = EventOf<"auctionMessage">;

function allMessages(run: Run): Message[] {
  const messages = run.events("auctionMessage");
  run.take(messages);
  return messages;
}

function messagesSince(run: Run, start: EventOf<"auctionStarted"> | undefined): Message[] {
  if (!start) throw new Failure("No auction has started, so there are no messages to check.");
  return allMessages(run).filter(({ at, kind }) => kind === start.kind && parseTime(at) >= parseTime(start.at));
}

function describe(message: Message): Row {
  return { shares: String(message.qty), price: message.price ?? NONE };
}

function checkLatest(run: Run, expected: Row, qualifiers?: Qualifiers): void {
  compareEvents(run, "The latest auction message", [expected], allMessages(run).slice(-1), describe, qualifiers);
}

qualifiedCheck(
  "the latest auction message shows {shares} share(s) at {price}",
  (run, qualifiers, size: string, at: string) =>
    checkLatest(run, { shares: String(shares(size)), price: price(at) }, qualifiers),
);

check("the latest auction message shows no price", (run) => checkLatest(run, { shares: "0", price: NONE }));

check("no auction message is sent", (run) =>
  compareEvents(run, "Auction messages", [], run.take(run.events("auctionMessage")), describe),
);

check(
  "the first auction message comes on a whole millisecond after {time} and before {time}",
  (run, from: string, to: string) => {
    const [after, before] = [parseTime(time(from)), parseTime(time(to))];
    const wanted = `a whole millisecond after ${from} and before ${to}`;
    const fits = (at: number): boolean => at > after && at < before && (at - after) % MILLISECOND === 0;
    const first = messagesSince(run, run.events("auctionStarted").at(-1)).slice(0, 1);
    compare(
      run,
      "The first auction message",
      [{ time: wanted }],
      first.map(({ at }) => ({ time: fits(parseTime(at)) ? wanted : at })),
    );
  },
);

for (const [words, interval] of Object.entries({ millisecond: MILLISECOND, "five seconds": 5 * SECOND })) {
  check(`auction messages follow every ${words} until {time}`, (run, last: string) => {
    const times = messagesSince(run, run.events("auctionStarted").at(-1)).map(({ at }) => parseTime(at));
    const broken = times.findIndex((at, index) => index > 0 && at - times[index - 1]! !== interval);
    const spacing = broken < 0 ? words : `${formatTime(times[broken - 1]!)}, then ${formatTime(times[broken]!)}`;
    const actual = times.slice(-1).map((at) => ({ every: spacing, until: formatTime(at) }));
    compare(run, "Auction messages", [{ every: words, until: time(last) }], actual);
  });
}

check("the wait for the first auction message is not always the same", (run) => {
  const waits = run.events("auctionStarted").flatMap((start) => {
    const first = messagesSince(run, start).slice(0, 1);
    return first.map(({ at }) => parseTime(at) - parseTime(start.at));
  });
  if (waits.length < 5) throw new Failure(`This needs five auctions with a message; there were ${waits.length}.`);
  const wait = new Set(waits).size > 1 ? "varies" : `always ${waits[0]! / MILLISECOND} ms`;
  compare(run, "The wait for the first auction message", [{ wait: "varies" }], [{ wait }]);
});

check("the auction messages include:", (run, table: DataTable) => {
  const expected = expectedRows(
    table,
    ["time"],
    ["Reference Price", "Indicative Price", "Auction Only Price", "shares"],
  );
  const messages = allMessages(run).filter(({ at }) => expected.some((row) => row.time === at));
  compareEvents(run, "Auction messages", expected, messages, (message) => ({
    "Reference Price": cellOf("referencePrice", message.referencePrice),
    "Indicative Price": message.price ?? NONE,
    "Auction Only Price": cellOf("auctionOnlyPrice", message.auctionOnlyPrice),
    shares: String(message.qty),
  }));
});
