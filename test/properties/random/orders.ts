import fc from "fast-check";
import { TIMES_IN_FORCE } from "../../../src/engine/protocol/commands";
import {
  type Move,
  type Prices,
  back,
  fields,
  merged,
  minimum,
  mtp,
  oneOf,
  side,
  size,
  sometimes,
  weighted,
} from "./parts";

const anyOrder = fields({ type: "order", side, qty: size });
const offset = oneOf("0.01", "0.02", "0.005", "0.0003");

/** Buys lie `lean` rungs above the centre on average, and sells as far below. */
export function limitOrder(prices: Prices, lean = 0): fc.Arbitrary<Move> {
  const buying = prices.between(lean - 3, lean + 3);
  const selling = prices.between(-lean - 3, -lean + 3);
  return fc
    .tuple(anyOrder, buying, selling)
    .map(([order, buy, sell]) => ({ ...order, price: order.side === "buy" ? buy : sell }));
}

export const marketOrder = anyOrder;

const priced = (prices: Prices): fc.Arbitrary<Move> => fc.oneof(anyOrder, limitOrder(prices, 2));

export function auctionOrder(prices: Prices): fc.Arbitrary<Move> {
  return merged(
    weighted(
      [7, limitOrder(prices, 1)],
      [2, merged(priced(prices), fields({ peg: "midpoint" }))],
      [1, merged(priced(prices), fields({ peg: "primary" }), sometimes(70, { offset }))],
    ),
    fields({ auction: oneOf("only", "only", "eligible") }),
    sometimes(25, { minQty: minimum }),
    sometimes(15, mtp),
    sometimes(35, { lockIn: true }),
    sometimes(8, { lockIn: true, tif: "IOC" }),
  );
}

export const display = fields({ display: oneOf(0, 0, 100, 100, 50) });

export function restingOrder(prices: Prices): fc.Arbitrary<Move> {
  const order = limitOrder(prices, -1);
  const discretionary = fc
    .tuple(limitOrder(prices, -2), prices.between(2, 4), prices.between(-4, -2))
    .map(([each, buy, sell]) => ({ ...each, discretion: each.side === "buy" ? buy : sell }));
  const signedOffset = fc.oneof(
    offset,
    offset.map((amount) => `-${amount}`),
  );
  return weighted(
    [5, order],
    [5, merged(order, display)],
    [2, merged(order, fields({ minQty: minimum }), sometimes(35, { minQtyEach: true }))],
    [1, merged(discretionary, sometimes(30, { display: 0 }))],
    [2, merged(priced(prices), fields({ peg: "midpoint" }), sometimes(30, { noLocked: true }))],
    [
      1,
      merged(
        priced(prices),
        fields({ peg: oneOf("primary", "market") }),
        sometimes(60, { offset: signedOffset }),
        sometimes(25, { display: 100 }),
      ),
    ],
  );
}

/** Any order that the format can express, now and then with terms that contradict each other. */
export function wildOrder(prices: Prices, auctionWeight: number): fc.Arbitrary<Move> {
  const order = limitOrder(prices);
  const kind = weighted(
    [auctionWeight, auctionOrder(prices)],
    [10, restingOrder(prices)],
    [2, merged(limitOrder(prices, 2), fields({ tif: oneOf("IOC", "FOK") }))],
    [2, marketOrder],
    [2, merged(order, fields({ postOnly: "full" }))],
    [1, merged(order, fields({ postOnly: "partial" }), sometimes(70, { maxRemovePercent: oneOf(25, 50, 100) }))],
    [1, merged(order, fields({ route: oneOf("standard", "superAggressive") }))],
  );
  return merged(
    sometimes(30, { tif: oneOf("RHO", "RHO", "GTX", "GTX", "PTX", ...TIMES_IN_FORCE) }),
    kind,
    sometimes(50, { firm: "Acme" }),
    sometimes(35, mtp),
    sometimes(15, { slide: oneOf("display", "adjust", "cancel") }),
    weighted(
      [80, fields({})],
      [4, fields({ iso: true })],
      [3, fields({ stop: prices.between(-3, 3) })],
      [3, display],
      [3, fields({ route: oneOf("standard", "superAggressive") })],
      [2, fields({ minQty: minimum })],
      [2, fields({ discretion: prices.between(-4, 4) })],
      [1, fields({ postOnly: "full" })],
      [1, fields({ rpi: true })],
      [1, fields({ back })],
    ),
  );
}
