import type { Order, Quote } from "../harness/ledger";
import type { Moment } from "../harness/play";
import { ROUND_LOT, SMALLEST_PRICE, roundDown, roundUp, toPrice, toPriceOrNull } from "../harness/units";

export const displayPriceOf = ({ id }: Order, { state }: Moment): number | null =>
  toPriceOrNull(state.orders.find((listed) => listed.id === id)?.displayPrice);

/** The other markets' quotes, bettered by the round lots that these orders display. */
export function nbboOf(moment: Moment, counts: (order: Order) => boolean = () => true): Quote {
  let { bid, ask } = moment.market.away;
  for (const order of moment.orders.filter((each) => each.shown >= ROUND_LOT && counts(each))) {
    const price = displayPriceOf(order, moment);
    if (price !== null && order.buys) bid = Math.max(price, bid ?? price);
    if (price !== null && !order.buys) ask = Math.min(price, ask ?? price);
  }
  return { bid, ask };
}

export const isCrossed = ({ bid, ask }: Quote): boolean => bid !== null && ask !== null && bid > ask;
export const midpointOf = ({ bid, ask }: Quote): number | null =>
  bid === null || ask === null || bid > ask ? null : (bid + ask) / 2;

/** The limit, or the pegged price if that is less aggressive. Null for a market order, or with nothing to follow. */
export function statedPriceOf({ terms, buys, limit }: Order, moment: Moment): number | null {
  if (!terms.peg) return limit;
  const nbbo = nbboOf(moment, (order) => !order.terms.peg);
  const offset = toPrice(terms.offset ?? 0);
  let pegged = terms.peg === "midpoint" ? midpointOf(nbbo) : buys === (terms.peg === "primary") ? nbbo.bid : nbbo.ask;
  if (pegged === null || (terms.noLocked && nbbo.bid === nbbo.ask)) return null;
  if (terms.peg !== "midpoint")
    pegged = Math.max(SMALLEST_PRICE, buys ? roundDown(pegged + offset) : roundUp(pegged - offset));
  return buys ? Math.min(pegged, limit ?? pegged) : Math.max(pegged, limit ?? pegged);
}
