/** What an engine may print. It checks other people's engines, and is published as schemas/event.schema.json. */
import Big from "big.js";
import { z } from "zod";
import { SIDES } from "../engine/protocol/commands";

const TIME = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?$/;
const DECIMAL = /^\d{1,15}(\.\d{1,20})?$/;

/** At least so many decimals, and no zero at the end beyond them: one spelling for each value. */
function withDecimals(text: string, least: number): string {
  const [whole, fraction = ""] = text.split(".");
  return `${whole}.${fraction.replace(/0+$/, "").padEnd(least, "0")}`;
}

const A_TIME = "a time such as 10:00:00.100";
const A_PRICE = 'a price such as "10.02"';
const time = z
  .string(`expected ${A_TIME}`)
  .regex(TIME, `expected ${A_TIME}`)
  .transform((text) => withDecimals(text, 3))
  .meta({ id: "time", description: "Eastern time, with up to nine decimals" });
const price = z
  .union([z.string().regex(DECIMAL, `expected ${A_PRICE}`), z.number().nonnegative()], `expected ${A_PRICE}`)
  .transform((value) => withDecimals(new Big(value).toFixed(), 2))
  .meta({ id: "price", description: "A decimal string; a number is accepted" });
const priceOrNull = price.nullable();
const shares = z.int().nonnegative();
const id = z.string();
/** Many JSON libraries write null for a field that has no value. */
const word = z
  .string()
  .nullish()
  .transform((value) => value || undefined);
const text = word.transform((value) => value ?? "");
/** Null says that there is no such price. A field left out says nothing, so a scenario that needs it is not run. */
const priceIfGiven = priceOrNull.optional();
const AUCTION_KINDS = ["periodic", "halt", "ipo", "volatilityClosing"] as const;
const kind = z.enum(AUCTION_KINDS);
const limits = z.object({ lower: price, upper: price });

function event<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape): Event<Type, Shape> {
  return z.object({ type: z.literal(type), ...EVERY_EVENT, ...shape }) as Event<Type, Shape>;
}
const EVERY_EVENT = { at: time, symbol: z.string(), rule: word };
type Event<Type extends string, Shape extends z.ZodRawShape> = z.ZodObject<
  { type: z.ZodLiteral<Type> } & typeof EVERY_EVENT & Shape
>;

const openOrder = z.object({
  id,
  side: z.enum(SIDES),
  qty: shares,
  price: priceOrNull,
  displayPrice: priceIfGiven,
  iso: z.boolean().optional(),
  queued: z.boolean().optional(),
});

const pricing = z.object({
  kind,
  tieBreaker: priceOrNull,
  collar: limits.nullable(),
  ladder: z.array(
    z.object({ price, through: price.optional(), buy: shares, sell: shares, matched: shares, imbalance: shares }),
  ),
  price: priceOrNull,
  decidedBy: z.enum(["volume", "imbalance", "tieBreaker", "lowerPrice"]).nullable(),
});

export const eventSchema = z.discriminatedUnion("type", [
  event("accepted", { id }),
  event("modified", { id }),
  event("rejected", { id: word, command: word, text }),
  event("cancelled", { id, qty: shares, text }),
  event("repriced", { id, price, displayPrice: priceIfGiven }),
  event("routed", { id, qty: shares, price }),
  event("trade", {
    buy: id,
    sell: id,
    qty: shares,
    price,
    kind: z.enum(["continuous", "opening", ...AUCTION_KINDS]),
    remover: word,
  }),
  event("auctionStarted", { kind, until: time }),
  event("auctionMessage", {
    kind,
    price: priceOrNull,
    qty: shares,
    referencePrice: priceIfGiven,
    auctionOnlyPrice: priceIfGiven,
  }),
  event("auctionExecuted", { kind, price, qty: shares }),
  event("auctionCancelled", { kind, text }),
  event("collars", { reference: price, lower: price, upper: price }),
  event("extended", { until: time, text }),
  event("opened", { price: priceOrNull }),
  event("officialPrice", { kind: z.enum(["ipoOpening", "closing"]), price }),
  event("flagged", { firm: z.string(), text }),
  event("state", {
    orders: z.array(openOrder),
    nbbo: z.object({ bid: priceOrNull, ask: priceOrNull }),
    tieBreaker: priceIfGiven,
    collar: limits.nullish(),
    indicativePrice: priceIfGiven,
  }),
  event("applied", {
    rule: z.string(),
    sentence: z.int().positive().optional(),
    pricing: pricing.optional(),
    fills: z.array(z.object({ id, side: z.enum(["buy", "sell"]), qty: shares, tier: z.string() })).optional(),
  }),
]);

/** Between programs, one of these ends the answer to each command. */
export const answerEndSchema = z.object({ type: z.enum(["done", "unsupported"]) });
