/** A row of an order table as an `order` command. */
import type { OrderCommand, Side } from "../../src/engine/protocol/commands";
import { TIMES_IN_FORCE } from "../../src/engine/protocol/commands";
import { BadStep } from "./failure";
import type { Row } from "./tables";
import { lookUp, price, shares, time } from "./values";

type Fields = Partial<OrderCommand>;

export const ORDER_COLUMNS = ["order", "side", "shares"];
export const OPTIONAL_ORDER_COLUMNS = ["limit", "type", "instructions", "firm", "time"];

const SIDES: Record<string, Side> = {
  buy: "buy",
  sell: "sell",
  "sell short": "short",
  "sell short exempt": "shortExempt",
};

/** "N" stands for a figure. */
const TERMS: Record<string, (figure: string, size: number) => Fields> = {
  displayed: (_, size) => ({ display: size }),
  "non-displayed": () => ({ display: 0 }),
  "reserve showing N": (figure) => ({ display: shares(figure) }),
  "auction only": () => ({ auction: "only" }),
  "auction eligible": () => ({ auction: "eligible" }),
  "lock-in": () => ({ lockIn: true }),
  market: () => ({}),
  "midpoint peg": () => ({ peg: "midpoint" }),
  "primary peg": () => ({ peg: "primary" }),
  "market peg": () => ({ peg: "market" }),
  "offset N": (figure) => ({ offset: price(figure) }),
  "not when locked": () => ({ noLocked: true }),
  "discretion to N": (figure) => ({ discretion: price(figure) }),
  "stop at N": (figure) => ({ stop: price(figure) }),
  ...Object.fromEntries(TIMES_IN_FORCE.map((tif) => [tif, () => ({ tif })])),
  "minimum N": (figure) => ({ minQty: shares(figure) }),
  "minimum N each": (figure) => ({ minQty: shares(figure), minQtyEach: true }),
  "post only": () => ({ postOnly: "full" }),
  "partial post only": () => ({ postOnly: "partial" }),
  "remove up to N%": (figure) => ({ maxRemovePercent: figure }),
  "display-price sliding": () => ({ slide: "display" }),
  "price adjust": () => ({ slide: "adjust" }),
  "no sliding": () => ({ slide: "cancel" }),
  routable: () => ({ route: "standard" }),
  "super aggressive": () => ({ route: "superAggressive" }),
  ISO: () => ({ iso: true }),
  RPI: () => ({ rpi: true }),
  "MTP cancel newest": () => ({ mtp: "newest" }),
  "MTP cancel oldest": () => ({ mtp: "oldest" }),
  "MTP cancel both": () => ({ mtp: "both" }),
  "MTP cancel smallest": () => ({ mtp: "smallest" }),
  "MTP decrement": () => ({ mtp: "decrement" }),
};

const FIGURE = /-?\d[\d,.]*/;

export function orderFrom(row: Row): OrderCommand {
  const order: OrderCommand = {
    type: "order",
    id: row.order!,
    side: lookUp("side", SIDES, row.side!),
    qty: shares(row.shares!),
  };
  if (!/^\S+$/.test(order.id)) throw new BadStep(`an order's name is one word, not "${order.id}"`);
  if (row.limit) order.price = price(row.limit);
  if (row.firm) order.firm = row.firm;
  if (row.time) order.at = time(row.time);

  // A comma between digits belongs to a figure.
  const terms = [row.type, row.instructions].flatMap((cell) => (cell ? cell.split(/\s*,(?!\d)\s*/) : []));
  for (const term of terms) {
    const fields = lookUp("term", TERMS, term.replace(FIGURE, "N"))(FIGURE.exec(term)?.[0] ?? "", order.qty);
    if (Object.keys(fields).some((field) => field in order))
      throw new BadStep(`"${term}" clashes with an earlier term`);
    Object.assign(order, fields);
  }
  // A limit left out by mistake must not pass for a market order.
  const isMarket = terms.some((term) => term.toLowerCase() === "market");
  if (isMarket && (row.limit || order.peg)) throw new BadStep("a market order has no limit and no peg");
  if (!isMarket && !row.limit && !order.peg) throw new BadStep('the order needs a limit, a peg or the term "market"');
  return order;
}
