import type { LadderRow, Pricing } from "../../../engine/protocol/events";
import { grouped } from "../../wording";
import { h, type Markup } from "../html";
import { chart, footAxis, path, PLOT, scale, valueAxis } from "./chart";

/** With no collar, the first and last rows hold for every price beyond them. */
export function priceLabels({ ladder, collar, price: winner }: Pricing): string[] {
  return ladder.map(({ price, through = price }, index) => {
    const [first, last] = [index === 0, index === ladder.length - 1];
    if (collar || price === winner || !(first || last)) return through === price ? price : `${price}–${through}`;
    if (first && last) return "any";
    return first ? `${through} or less` : `${price} or more`;
  });
}

/** Supply and demand. Each row of the ladder gets the same width, since one may span a cent and the next a dollar. */
export function ladderChart(pricing: Pricing): Markup {
  const { ladder, price } = pricing;
  const x = scale(0, ladder.length, PLOT.left, PLOT.right);
  const most = Math.max(1, ...ladder.map(({ buy, sell }) => Math.max(buy, sell)));
  const y = scale(0, most, PLOT.bottom, PLOT.top);
  const steps = (side: "buy" | "sell"): string =>
    ladder.map((row, index) => `${index === 0 ? `M${x(0)} ` : "V"}${y(row[side])}H${x(index + 1)}`).join("");
  const bar = (row: LadderRow, index: number): string =>
    row.matched === 0 ? "" : `M${x(index) + 1} ${y(0)}V${y(row.matched)}H${x(index + 1) - 1}V${y(0)}`;

  const won = ladder.findIndex((row) => row.price === price);
  const winner = ladder[won];
  const levels = [winner?.matched ?? 0, 0, most, ...ladder.flatMap(({ buy, sell }) => [buy, sell])];
  const prices = priceLabels(pricing).map((label, index): [number, string] => [x(index + 0.5), label]);
  return chart(
    "Supply and demand, as in the table",
    [
      valueAxis(levels.map((shares) => [y(shares), grouped(shares)])),
      path("bar", ladder.map(bar).join("")),
      winner && [path("won", bar(winner, won)), h("text.top", { x: x(won + 0.5), y: 13 }, `▼ ${winner.price}`)],
      path("buy", steps("buy")),
      path("sell", steps("sell")),
      footAxis([...prices.slice(won, won + 1), ...prices]),
    ],
    { buy: "Buy shares", sell: "Sell shares", bar: winner !== undefined && "Matched" },
  );
}
