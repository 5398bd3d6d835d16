/** A BZX halt over time: its collars, its Indicative Price and what came of them. */
import type { ExchangeEvent, PriceLimits } from "../../../engine/protocol/events";
import { AUCTION_NAMES } from "../../narrate";
import { counted } from "../../wording";
import { type Content, h, type Markup } from "../html";
import { table } from "../parts/table";
import { clockTime } from "../parts/text";
import { chart, footAxis, path, PLOT, scale, valueAxis } from "./chart";

/** How things stood once everything at one time had happened. */
interface Moment {
  at: string;
  collars: PriceLimits | null;
  /** Undefined until the engine has worked one out. */
  indicative: string | null | undefined;
  happened: string[];
  tradedAt?: string;
}

function happening(event: ExchangeEvent): string | undefined {
  switch (event.type) {
    case "auctionStarted":
      return `${AUCTION_NAMES[event.kind]} set for ${clockTime(event.until)}`;
    case "extended":
      return `extended to ${clockTime(event.until)}`;
    case "auctionCancelled":
      return `${AUCTION_NAMES[event.kind]} cancelled`;
    case "auctionExecuted":
      return `${counted(event.qty, "share trades", "shares trade")} at ${event.price}`;
    case "opened":
      return event.price === null ? "opens without a price" : undefined;
    case "officialPrice":
      return event.kind === "closing" ? `closes at ${event.price}` : undefined;
    default:
      return undefined;
  }
}

function momentsOf(events: readonly ExchangeEvent[]): Moment[] {
  const moments: Moment[] = [];
  let over = true;
  for (const event of events) {
    const what = happening(event);
    const last = moments.at(-1);
    const starts = event.type === "auctionStarted" || event.type === "collars";
    const moved = event.type === "auctionMessage" && event.price !== last?.indicative;
    if (over && !starts && last?.at !== event.at) continue;
    if (what !== undefined || event.type === "collars" || moved) {
      const carried = over && starts ? { collars: null, indicative: undefined } : last;
      if (last?.at !== event.at || (over && starts)) {
        moments.push({
          at: event.at,
          collars: carried?.collars ?? null,
          indicative: carried?.indicative,
          happened: [],
        });
      }
      const moment = moments.at(-1) as Moment;
      if (what) moment.happened.push(what);
      if (event.type === "collars") moment.collars = { lower: event.lower, upper: event.upper };
      if (event.type === "auctionMessage") moment.indicative = event.price;
      if (event.type === "auctionExecuted") moment.tradedAt = event.price;
    }
    if (starts) over = false;
    if (event.type === "opened") over = true;
  }
  return moments;
}

/** `events` are those of one security. */
export function haltSection(events: readonly ExchangeEvent[], title: string): Content {
  if (!events.some((event) => event.type === "auctionStarted" && event.kind !== "periodic")) return undefined;
  const moments = momentsOf(events);
  if (moments.length < 2) return undefined;
  const rows = moments.map(({ at, collars, indicative, happened }) => [
    clockTime(at),
    collars ? `${collars.lower} to ${collars.upper}` : "none",
    indicative === undefined ? "" : (indicative ?? "none"),
    happened.join("; "),
  ]);
  return [
    h("h5", title),
    table(["time", "collars", "Indicative Price", "what happened"], rows),
    moments.some(({ collars }) => collars) && haltChart(moments),
  ];
}

/** Each moment gets the same width, since one may last a second and the next an hour. */
function haltChart(moments: readonly Moment[]): Markup {
  const prices = moments.flatMap(({ collars, indicative, tradedAt }) => [
    collars?.upper,
    collars?.lower,
    tradedAt,
    indicative,
  ]);
  const labels = prices.filter((price) => typeof price === "string");
  const y = scale(Math.min(...labels.map(Number)), Math.max(...labels.map(Number)), PLOT.bottom - 6, PLOT.top - 10);
  const x = scale(0, moments.length - 0.6, PLOT.left + 14, PLOT.right);
  const until = (index: number): number => Math.min(x(index + 1), PLOT.right);
  const each = (draw: (moment: Moment, index: number) => string | null | undefined): string =>
    moments.map((moment, index) => draw(moment, index) ?? "").join("");
  return chart(
    "The collars and the Indicative Price over time, as in the table",
    [
      path(
        "bar",
        each(
          ({ collars }, index) =>
            collars && `M${x(index)} ${y(+collars.lower)}V${y(+collars.upper)}H${until(index)}V${y(+collars.lower)}`,
        ),
      ),
      valueAxis(labels.map((price) => [y(+price), price])),
      path(
        "buy",
        each(({ indicative }, index) => {
          const continues = moments[index - 1]?.indicative;
          return indicative && `${continues ? "V" : `M${x(index)} `}${y(+indicative)}H${until(index)}`;
        }),
      ),
      moments.map(({ tradedAt }, index) => tradedAt && h("circle", { cx: x(index), cy: y(+tradedAt), r: 4 })),
      footAxis(moments.map(({ at }, index) => [x(index), clockTime(at)])),
    ],
    [
      ["bar", "Within the collars"],
      ["buy", "Indicative Price"],
      ["dot", "Auction"],
    ],
  );
}
