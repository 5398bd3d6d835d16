import type { Fill, Pricing } from "../engine/protocol/events";
import { collarName, tieBreakerName } from "../report/narrate";
import { grouped } from "../report/wording";

/** Highest price first, as a book is drawn. */
export function ladderLines(pricing: Pricing): string[] {
  const { collar, tieBreaker, ladder } = pricing;
  const givens = [
    ...(collar ? [`The ${collarName(pricing)} is ${collar.lower} to ${collar.upper}.`] : []),
    ...(tieBreaker === null ? [] : [`The ${tieBreakerName(pricing)} is ${tieBreaker}.`]),
  ];
  const rows = ladder
    .toReversed()
    .map(({ price, through, buy, sell, matched, imbalance }) => [
      through === undefined ? price : `${price} to ${through}`,
      ...[buy, sell, matched, imbalance].map(grouped),
      price === pricing.price ? "<- the price" : "",
    ]);
  return [
    ...(givens.length > 0 ? [givens.join(" ")] : []),
    ...table(["price", "buy", "sell", "matched", "imbalance", ""], rows, [1, 2, 3, 4]),
  ];
}

export function fillLines(fills: Fill[]): string[] {
  const rows = fills.map(({ side, id, qty, tier }) => [side, id, grouped(qty), tier]);
  return table(["side", "order", "shares", "group"], rows, [2]);
}

function table(head: string[], rows: string[][], figures: number[]): string[] {
  if (rows.length === 0) return [];
  const widths = head.map((name, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), name.length),
  );
  return [head, ...rows].map((row) =>
    row.map((cell, column) => cell[figures.includes(column) ? "padStart" : "padEnd"](widths[column]!)).join("  "),
  );
}
