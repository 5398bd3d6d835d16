import type { DataTable } from "@cucumber/cucumber";
import type { EventOf } from "../src/engine/protocol/events";
import { KIND_NAMES, nameOf } from "./support/auction-names";
import { cellOf, cites, compare, compareEvents, type Qualifiers } from "./support/compare";
import { check } from "./support/define";
import { qualifiedCheck } from "./support/qualified";
import type { Run } from "./support/run";
import { expectedRows, type Row } from "./support/tables";
import { price, shares } from "./support/values";

type Trade = EventOf<"trade">;

function describe(trade: Trade): Row {
  const { buy: buyer, sell: seller, price, kind } = trade;
  const remover = kind === "continuous" ? cellOf("remover", trade.remover) : "";
  return { where: KIND_NAMES[kind], buyer, seller, shares: String(trade.qty), price, remover };
}

/** The earliest unchecked trades: one auction's, or an unbroken run on the Continuous Book. */
function takeNextTrades(run: Run): Trade[] {
  run.checksTrades = true;
  const trades = run.unchecked(run.events("trade"));
  const [first] = trades;
  const end = trades.findIndex(({ kind, at }) => kind !== first!.kind || (kind !== "continuous" && at !== first!.at));
  return run.take(end < 0 ? trades : trades.slice(0, end));
}

qualifiedCheck("these trades occur on the Continuous Book:", (run, qualifiers, table: DataTable) => {
  const expected = expectedRows(table, ["buyer", "seller", "shares", "price"], ["remover", "time"]);
  const trades = takeNextTrades(run);
  const elsewhere = trades.some(({ kind }) => kind !== "continuous");
  const rows = elsewhere ? expected.map((row) => ({ where: KIND_NAMES.continuous, ...row })) : expected;
  compareEvents(run, "Trades", rows, trades, describe, qualifiers);
});

function checkAuction(run: Run, qualifiers: Qualifiers, name: string, size: string, at: string): Trade[] {
  const expected = [{ where: name, shares: String(shares(size)), price: price(at) }];
  const trades = takeNextTrades(run);
  const summary = ({ kind, qty, price }: Trade | EventOf<"auctionExecuted">): Row => {
    return { where: nameOf(kind, name), shares: String(qty), price };
  };
  const totals = new Map<string, Trade>();
  for (const trade of trades)
    totals.set(trade.price, { ...trade, qty: trade.qty + (totals.get(trade.price)?.qty ?? 0) });
  const isOpening = name.endsWith("Opening");
  compareEvents(run, "Trades", expected, [...totals.values()], summary, isOpening ? qualifiers : { at: qualifiers.at });
  if (!isOpening) {
    const announced = run.events("auctionExecuted").filter((event) => event.at === trades[0]!.at);
    // The citation may be that of the price or that of the trades.
    const under = trades.every((trade) => cites(run, trade, qualifiers.under ?? "")) ? undefined : qualifiers.under;
    compareEvents(run, "The auction's announcement", expected, announced, summary, { under });
  }
  return trades;
}

/** No rule says whether what two orders trade in a row, at an auction's one price, is printed whole or in parts. */
function joined(trades: Row[]): Row[] {
  const rows: Row[] = [];
  for (const trade of trades) {
    const last = rows.at(-1);
    if (!last || last.buyer !== trade.buyer || last.seller !== trade.seller) rows.push({ ...trade });
    else last.shares = String(Number(last.shares) + Number(trade.shares));
  }
  return rows;
}

qualifiedCheck("the {auction} trades {shares} share(s) at {price}", checkAuction);

qualifiedCheck(
  "the {auction} trades {shares} share(s) at {price}:",
  (run, qualifiers, name: string, size: string, at: string, table: DataTable) => {
    const expected = expectedRows(table, ["buyer", "seller", "shares"]);
    const actual = checkAuction(run, qualifiers, name, size, at).map(describe);
    const printed = run.record.engine ? joined : (rows: Row[]) => rows;
    compare(run, "The auction's trades", printed(expected), printed(actual));
  },
);

check("nothing( else) trades", (run) => {
  run.checksTrades = true;
  compareEvents(run, "Trades", [], run.take(run.events("trade")), describe);
});
