/** A BZX halt over time: its collars, its Indicative Price and what came of them. */
import type { ExchangeEvent, PriceLimits } from "../../../engine/protocol/events";
import { AUCTION_NAMES, endsAtTheClose } from "../../narrate";
import { clockTime, counted } from "../../wording";
import { type Content, h, type Markup } from "../html";
import { table } from "../parts/table";
import { chart, footAxis, path, PLOT, scale, valueAxis } from "./chart";

/** How things stood once everything at one time had happened. */
interface Moment {
  at: string;
  collars: PriceLimits | null;
  /** Undefined where the engine did not state one. */
  indicative: string | null | undefined;
  happened: string[];
  tradedAt?: string;
}

const BOOK_CHANGES: ReadonlySet<ExchangeEvent["type"]> = new Set(["accepted", "modified", "cancelled", "repriced"]);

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
      if (event.price !== null) return undefined;
      return endsAtTheClose(event) ? "the halt ends" : "opens without a price";
    case "officialPrice":
      return event.kind === "closing" ? `closes at ${event.price}` : undefined;
    default:
      return undefined;
  }
}

/** The Indicative Price that an event states, if it states one. */
function indicativeIn(event: ExchangeEvent): string | null | undefined {
  if (event.type === "auctionMessage") return event.price;
  if (event.type === "state") return event.indicativePrice;
  return event.type === "applied" && event.pricing?.collar === null ? event.pricing.price : undefined;
}

function momentsOf(events: readonly ExchangeEvent[]): Moment[] {
  const moments: Moment[] = [];
  let collars: PriceLimits | null = null;
  let indicative: Moment["indicative"];
  let running = false;
  const momentAt = (at: string): Moment => {
    if (moments.at(-1)?.at !== at) moments.push({ at, collars, indicative, happened: [] });
    return moments.at(-1) as Moment;
  };

  for (const event of events) {
    if (event.type === "auctionStarted") running = true;
    // Until it is stated again, a price from before the book changed is not known to hold.
    if (BOOK_CHANGES.has(event.type)) indicative = undefined;
    const stated = indicativeIn(event);
    if (stated !== undefined) indicative = stated;
    if (!running) continue;

    const what = happening(event);
    if (what) momentAt(event.at).happened.push(what);
    if (event.type === "collars") momentAt(event.at).collars = collars = { lower: event.lower, upper: event.upper };
    if (event.type === "auctionExecuted") momentAt(event.at).tradedAt = event.price;
    if (event.type === "auctionMessage" && stated !== moments.at(-1)?.indicative)
      momentAt(event.at).indicative = stated;
    if (event.type === "opened") [running, collars, indicative] = [false, null, undefined];
  }
  return moments;
}

/** `events` are those of one security. */
export function haltSection(events: readonly ExchangeEvent[], title: string): Content {
  if (!events.some((event) => event.type === "auctionStarted" && event.kind !== "periodic")) return undefined;
  const moments = momentsOf(events);
  if (moments.length < 2) return undefined;
  const collared = moments.some(({ collars }) => collars);
  const rows = moments.map(({ at, collars, indicative, happened }) => [
    clockTime(at),
    ...(collared ? [collars ? `${collars.lower} to ${collars.upper}` : "none"] : []),
    indicative === undefined ? "not stated" : (indicative ?? "none"),
    happened.join("; ") || "a message shows the new price",
  ]);
  return [
    h("h5", title),
    table(["time", ...(collared ? ["collars"] : []), "Indicative Price", "what happened"], rows),
    collared && haltChart(moments),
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
  const x = scale(0, moments.length - 0.6, PLOT.left + 6, PLOT.right);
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
    {
      bar: "Within the collars",
      buy: moments.some(({ indicative }) => indicative) && "Indicative Price",
      dot: moments.some(({ tradedAt }) => tradedAt) && "Auction",
    },
  );
}
