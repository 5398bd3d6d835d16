import type { DataTable } from "@cucumber/cucumber";
import { parseTime } from "../src/engine/market/time";
import type { ExchangeEvent } from "../src/engine/protocol/events";
import { compare } from "./support/compare";
import { check } from "./support/define";
import { judged, type Run } from "./support/run";
import { expectedRows, type Row } from "./support/tables";
import { NONE } from "./support/values";

function brief(time: string): string {
  return time.replace(/\.000$/, "");
}

/** An opening or a closing price is news only if the auction did not trade. */
function whatHappened(event: ExchangeEvent, concluded: boolean): string | undefined {
  switch (event.type) {
    case "auctionStarted":
      return `${event.kind === "volatilityClosing" ? "Volatility Closing Auction set for" : "Quote-Only Period to"} ${brief(event.until)}`;
    case "extended":
      return `extended to ${brief(event.until)}`;
    case "auctionExecuted":
      return `${event.qty} shares trade at ${event.price}`;
    case "officialPrice":
      return concluded ? undefined : `closes at ${event.price} with no trade`;
    case "opened":
      return concluded ? undefined : "opens without a price";
    default:
      return undefined;
  }
}

const STORY: ExchangeEvent["type"][] = [
  "auctionStarted",
  "extended",
  "collars",
  "auctionExecuted",
  "officialPrice",
  "opened",
];

/** No rule fixes the order in which an engine announces the things that happen at one instant. */
function inStoryOrder(one: ExchangeEvent, other: ExchangeEvent): number {
  return parseTime(one.at) - parseTime(other.at) || STORY.indexOf(one.type) - STORY.indexOf(other.type);
}

function timeline(run: Run): Row[] {
  const rows: Row[] = [];
  let collars = NONE;
  let concluded = false;
  let priceBefore: string | undefined;
  for (const answer of run.answers) {
    const priceAfter = run.indicativePrices?.get(answer);
    // What a command with a time brings about fell due before that command took effect.
    const price = answer.command.at ? priceBefore : priceAfter;
    if (answer.command.type === "halt" && concluded) collars = NONE;
    for (const event of judged(answer).toSorted(inStoryOrder)) {
      if (event.type === "collars") {
        collars = `${event.lower} to ${event.upper}`;
        if (rows.at(-1)?.time === event.at && !concluded) rows.at(-1)!.collars = collars;
      }
      const happened = whatHappened(event, concluded);
      if (!happened) continue;
      rows.push({ time: event.at, collars, "Indicative Price": price ?? NONE, "what happened": happened });
      concluded = event.type !== "auctionStarted" && event.type !== "extended";
    }
    priceBefore = priceAfter;
  }
  return rows;
}

check("the halt unfolds as follows:", (run, table: DataTable) =>
  compare(
    run,
    "The halt",
    expectedRows(table, ["time", "what happened"], ["collars", "Indicative Price"]),
    timeline(run),
  ),
);
