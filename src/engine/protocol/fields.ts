/** The fields of each command: the one source of the checks, their messages and the JSON Schema. */
import { AMENDMENTS, HALT_REASONS, MTP_MODIFIERS, SIDES, TIMES_IN_FORCE, VENUES } from "./commands";
import type { Command, Parameters } from "./commands";

export const MAX_PRICE = 10_000_000;
export const MAX_SHARES = 1_000_000_000;
export const MAX_NAME_LENGTH = 200;

export interface Field {
  readonly kind: "text" | "time" | "decimal" | "integer" | "boolean" | "choice" | "list" | "object";
  readonly required: boolean;
  readonly nullable: boolean;
  /** The bounds and decimal places of a number. */
  readonly minimum: number;
  readonly maximum: number;
  readonly places: number;
  /** The values of a choice or a list. */
  readonly values: readonly string[] | undefined;
  /** The fields of an object. */
  readonly fields: Record<string, Field> | undefined;
}

function field(kind: Field["kind"], details?: Partial<Field>): Field {
  const { required = false, nullable = false, minimum = 0, maximum = 0, places = 0, values, fields } = details ?? {};
  return { kind, required, nullable, minimum, maximum, places, values, fields };
}

function required(optional: Field): Field {
  return field(optional.kind, { ...optional, required: true });
}

function choice(values: readonly string[]): Field {
  return field("choice", { values });
}

function integer(minimum: number, maximum: number): Field {
  return field("integer", { minimum, maximum });
}

function decimal(minimum: number, maximum: number, places = 6): Field {
  return field("decimal", { minimum, maximum, places });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const name = field("text");
const time = field("time");
const flag = field("boolean");
// An order with a size or limit of zero is well formed; the Exchange rejects it.
const shares = integer(0, MAX_SHARES);
const limit = decimal(0, MAX_PRICE);
const price = decimal(0.0001, MAX_PRICE);
const quotedPrice = decimal(0.0001, MAX_PRICE, 4);
const quotedPriceOrNull = field("decimal", { ...quotedPrice, nullable: true });
const amount = decimal(-MAX_PRICE, MAX_PRICE);
const percent = decimal(0, 100);
const duration = decimal(0.001, 86_400);
const line = { symbol: name, at: time };
const quote = { ...line, bid: quotedPriceOrNull, ask: quotedPriceOrNull };

const parameters: Record<keyof Parameters, Field> = {
  maximumPercentage: percent,
  auctionAttempts: integer(1, 1000),
  removeFee: amount,
  addRebate: amount,
  autoExtend: flag,
  retrySeconds: duration,
  flagCount: integer(1, 1000),
  flagSeconds: duration,
};

type FieldsByType = { [Each in Command as Each["type"]]: Record<Exclude<keyof Each, "type">, Field> };

export const COMMAND_FIELDS: Record<Command["type"], Record<string, Field>> = {
  setup: {
    ...line,
    venue: required(choice(VENUES)),
    previousClose: price,
    tape: choice(["A", "B", "C"]),
    etp: flag,
    without: field("list", { values: AMENDMENTS }),
    seed: integer(0, 2 ** 32 - 1),
    explain: flag,
    parameters: field("object", { fields: parameters }),
  },
  nbbo: quote,
  lastSale: { ...line, price: required(price) },
  bands: { ...line, lower: required(quotedPrice), upper: required(quotedPrice) },
  shortSaleRestriction: { ...line, on: required(flag) },
  order: {
    ...line,
    id: required(name),
    side: required(choice(SIDES)),
    qty: required(shares),
    price: limit,
    tif: choice(TIMES_IN_FORCE),
    auction: choice(["only", "eligible"]),
    lockIn: flag,
    display: shares,
    peg: choice(["primary", "midpoint", "market"]),
    offset: amount,
    noLocked: flag,
    minQty: shares,
    minQtyEach: flag,
    discretion: limit,
    postOnly: choice(["full", "partial"]),
    maxRemovePercent: percent,
    slide: choice(["display", "adjust", "cancel"]),
    route: choice(["standard", "superAggressive"]),
    iso: flag,
    rpi: flag,
    stop: limit,
    mtp: choice(MTP_MODIFIERS),
    firm: name,
  },
  cancel: { ...line, id: required(name) },
  modify: { ...line, id: required(name), qty: shares, price: limit },
  halt: { ...line, reason: required(choice(HALT_REASONS)), band: choice(["upper", "lower"]), issuePrice: price },
  quoteOnly: line,
  extend: { ...line, reason: required(choice(["underwriter", "systems"])) },
  resume: line,
  listingQuote: quote,
  listingTrade: { ...line, price: required(price) },
  open: line,
  fault: { ...line, attempts: required(integer(0, 1000)) },
  clock: line,
  show: line,
} satisfies FieldsByType;
