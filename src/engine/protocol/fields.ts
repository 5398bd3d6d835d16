/** The fields of each command: the one source of the checks, their messages and the JSON Schema. */
import { DOLLAR, parsePrice } from "../market/price";
import { TIME_PATTERN } from "../market/time";
import { AMENDMENTS, HALT_REASONS, MTP_MODIFIERS, SIDES, TIMES_IN_FORCE, VENUES } from "./commands";
import type { Command, Parameters } from "./commands";

export const MAX_PRICE = 10_000_000;
export const MAX_SHARES = 1_000_000_000;
export const MAX_NAME_LENGTH = 200;

export interface Field {
  readonly kind: "text" | "time" | "decimal" | "integer" | "boolean" | "choice" | "list" | "object";
  readonly required: boolean;
  /** What it takes, in words. */
  readonly allowed: string;
  /** The values of a choice or a list. */
  readonly values?: readonly string[];
  /** The fields of an object. */
  readonly fields?: Record<string, Field>;
  readonly schema: object;
  accepts(value: unknown): boolean;
}

function field(kind: Field["kind"], allowed: string, schema: object, accepts: Field["accepts"]): Field {
  return { kind, required: false, allowed, values: undefined, fields: undefined, schema, accepts };
}

function required(optional: Field): Field {
  return { ...optional, required: true };
}

function choice(values: readonly string[]): Field {
  const accepts = (value: unknown): boolean => values.some((each) => each === value);
  return { ...field("choice", `one of ${values.join(", ")}`, { enum: values }, accepts), values };
}

function integer(minimum: number, maximum: number): Field {
  const accepts = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= minimum && (value as number) <= maximum;
  const allowed = `a whole number from ${minimum} to ${maximum}`;
  return field("integer", allowed, { type: "integer", minimum, maximum }, accepts);
}

function decimal(minimum: number, maximum: number, places = 6): Field {
  const least = Math.round(minimum * DOLLAR);
  const most = maximum * DOLLAR;
  const step = 10 ** (6 - places);
  const accepts = (value: unknown): boolean => {
    const scaled = typeof value === "string" || typeof value === "number" ? parsePrice(value) : NaN;
    return scaled >= least && scaled <= most && (step === 1 || scaled % step === 0);
  };
  const allowed = `a decimal from ${minimum} to ${maximum} with at most ${places} places`;
  const pattern = `^${minimum < 0 ? "-?" : ""}\\d{1,12}(\\.\\d{1,${places}}0*)?$`;
  const anyOf = [
    { type: "string", pattern },
    { type: "number", minimum, maximum },
  ];
  return field("decimal", allowed, { description: allowed, anyOf }, accepts);
}

function orNull({ kind, allowed, schema, accepts }: Field): Field {
  return field(
    kind,
    `${allowed}, or null`,
    { anyOf: [schema, { type: "null" }] },
    (value) => value === null || accepts(value),
  );
}

function listOf({ allowed, schema, accepts, values }: Field): Field {
  const acceptsAll = (value: unknown): boolean => Array.isArray(value) && value.every(accepts);
  return { ...field("list", `a list, each ${allowed}`, { type: "array", items: schema }, acceptsAll), values };
}

function objectOf(fields: Record<string, Field>): Field {
  const properties = Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema]));
  return {
    ...field("object", "an object", { type: "object", properties, additionalProperties: false }, isObject),
    fields,
  };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const name = field(
  "text",
  `text of 1 to ${MAX_NAME_LENGTH} characters`,
  { type: "string", minLength: 1, maxLength: MAX_NAME_LENGTH },
  (value) => typeof value === "string" && value.length > 0 && value.length <= MAX_NAME_LENGTH,
);
const time = field(
  "time",
  "a time as HH:MM:SS, with up to nine decimals",
  { type: "string", pattern: TIME_PATTERN.source },
  (value) => typeof value === "string" && TIME_PATTERN.test(value),
);
const flag = field("boolean", "true or false", { type: "boolean" }, (value) => typeof value === "boolean");
// An order with a size or limit of zero is well formed; the Exchange rejects it.
const shares = integer(0, MAX_SHARES);
const limit = decimal(0, MAX_PRICE);
const price = decimal(0.0001, MAX_PRICE);
const quotedPrice = decimal(0.0001, MAX_PRICE, 4);
const amount = decimal(-MAX_PRICE, MAX_PRICE);
const percent = decimal(0, 100);
const duration = decimal(0.001, 86_400);
const line = { symbol: name, at: time };
const quote = { ...line, bid: orNull(quotedPrice), ask: orNull(quotedPrice) };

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
    without: listOf(choice(AMENDMENTS)),
    seed: integer(0, 2 ** 32 - 1),
    explain: flag,
    parameters: objectOf(parameters),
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
