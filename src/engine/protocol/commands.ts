/** The commands of the replay format, version 1: docs/replay-format.md. */

export const VENUES = ["BYX", "BZX"] as const;
export const AMENDMENTS = [
  "halt-auction-collars",
  "partial-post-only-removal",
  "periodic-auctions",
  "reopening-outside-regular-hours",
  "periodic-auction-mtp",
] as const;
export const SIDES = ["buy", "sell", "short", "shortExempt"] as const;
export const TIMES_IN_FORCE = ["Day", "GTX", "PRE", "PTX", "RHO", "IOC", "FOK"] as const;
export const MTP_MODIFIERS = ["newest", "oldest", "both", "smallest", "decrement"] as const;
export const HALT_REASONS = ["pause", "regulatory", "nonRegulatory", "ipo", "level3"] as const;

export type Venue = (typeof VENUES)[number];
export type Amendment = (typeof AMENDMENTS)[number];
export type Side = (typeof SIDES)[number];
export type TimeInForce = (typeof TIMES_IN_FORCE)[number];
export type MtpModifier = (typeof MTP_MODIFIERS)[number];
export type HaltReason = (typeof HALT_REASONS)[number];
export type Decimal = string | number;

interface Line<Type extends string> {
  type: Type;
  symbol?: string;
  at?: string;
}

/** What the rules leave to the Exchange. */
export interface Parameters {
  maximumPercentage?: Decimal;
  auctionAttempts?: number;
  removeFee?: Decimal;
  addRebate?: Decimal;
  autoExtend?: boolean;
  retrySeconds?: Decimal;
  flagCount?: number;
  flagSeconds?: Decimal;
}

export interface SetupCommand extends Line<"setup"> {
  venue: Venue;
  previousClose?: Decimal;
  tape?: "A" | "B" | "C";
  etp?: boolean;
  without?: readonly Amendment[];
  seed?: number;
  explain?: boolean;
  parameters?: Parameters;
}

export interface OrderCommand extends Line<"order"> {
  id: string;
  side: Side;
  qty: number;
  price?: Decimal;
  tif?: TimeInForce;
  auction?: "only" | "eligible";
  lockIn?: boolean;
  display?: number;
  peg?: "primary" | "midpoint" | "market";
  offset?: Decimal;
  noLocked?: boolean;
  minQty?: number;
  minQtyEach?: boolean;
  discretion?: Decimal;
  postOnly?: "full" | "partial";
  maxRemovePercent?: Decimal;
  slide?: "display" | "adjust" | "cancel";
  route?: "standard" | "superAggressive";
  iso?: boolean;
  rpi?: boolean;
  stop?: Decimal;
  mtp?: MtpModifier;
  firm?: string;
}

export interface ModifyCommand extends Line<"modify"> {
  id: string;
  qty?: number;
  price?: Decimal;
}

export interface HaltCommand extends Line<"halt"> {
  reason: HaltReason;
  band?: "upper" | "lower";
  issuePrice?: Decimal;
}

interface QuoteFields {
  bid?: Decimal | null;
  ask?: Decimal | null;
}

/** Commands about a halt, which each venue answers in its own way. */
export type HaltProcessCommand =
  | Line<"quoteOnly">
  | (Line<"extend"> & { reason: "underwriter" | "systems" })
  | Line<"resume">
  | (Line<"listingQuote"> & QuoteFields)
  | (Line<"listingTrade"> & { price: Decimal })
  | Line<"open">;

export type Command =
  | SetupCommand
  | OrderCommand
  | ModifyCommand
  | HaltCommand
  | HaltProcessCommand
  | (Line<"cancel"> & { id: string })
  | (Line<"nbbo"> & QuoteFields)
  | (Line<"lastSale"> & { price: Decimal })
  | (Line<"bands"> & { lower: Decimal; upper: Decimal })
  | (Line<"shortSaleRestriction"> & { on: boolean })
  | (Line<"fault"> & { attempts: number })
  | Line<"clock">
  | Line<"show">;
