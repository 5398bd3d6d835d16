/** The events of the replay format, version 1: docs/replay-format.md. Prices are decimal strings. */
import type { Command, Side } from "./commands";

export type AuctionKind = "periodic" | "halt" | "ipo" | "volatilityClosing";
export type TradeKind = "continuous" | "opening" | AuctionKind;

export interface PriceLimits {
  lower: string;
  upper: string;
}

export interface OpenOrder {
  id: string;
  side: Side;
  qty: number;
  /** The ranked price; null for a market order, or a peg with nothing to follow. */
  price: string | null;
  /** Null unless the order is on display. */
  displayPrice: string | null;
  iso: boolean;
  /** Waiting for a session, an opening, a re-opening or its stop price. */
  queued: boolean;
}

/** Prices from `price` up to `through` at which the same shares can trade. */
export interface LadderRow {
  price: string;
  through?: string;
  buy: number;
  sell: number;
  matched: number;
  imbalance: number;
}

/** How an auction's price was found. */
export interface Pricing {
  kind: AuctionKind;
  tieBreaker: string | null;
  collar: PriceLimits | null;
  /** Lowest price first. The winning price has a row to itself. */
  ladder: LadderRow[];
  price: string | null;
  /** The first test that left one price standing. */
  decidedBy: "volume" | "imbalance" | "tieBreaker" | "lowerPrice" | null;
}

/** One order's part of an auction, in its side's order of priority. */
export interface Fill {
  id: string;
  side: "buy" | "sell";
  qty: number;
  tier: string;
}

export type EventBody =
  | { type: "accepted"; id: string }
  | { type: "modified"; id: string }
  | { type: "rejected"; id?: string; command?: Command["type"]; text: string }
  | { type: "cancelled"; id: string; qty: number; text: string }
  | { type: "repriced"; id: string; price: string; displayPrice: string | null }
  | { type: "routed"; id: string; qty: number; price: string }
  | { type: "trade"; buy: string; sell: string; qty: number; price: string; kind: TradeKind; remover?: string }
  | { type: "auctionStarted"; kind: AuctionKind; until: string }
  | {
      type: "auctionMessage";
      kind: AuctionKind;
      price: string | null;
      qty: number;
      referencePrice?: string | null;
      auctionOnlyPrice?: string | null;
    }
  | { type: "auctionExecuted"; kind: AuctionKind; price: string; qty: number }
  | { type: "auctionCancelled"; kind: AuctionKind; text: string }
  | { type: "collars"; reference: string; lower: string; upper: string }
  | { type: "extended"; until: string; text: string }
  | { type: "opened"; price: string | null }
  | { type: "officialPrice"; kind: "ipoOpening" | "closing"; price: string }
  | { type: "flagged"; firm: string; text: string }
  | {
      type: "state";
      orders: OpenOrder[];
      nbbo: { bid: string | null; ask: string | null };
      tieBreaker: string | null;
      collar: PriceLimits | null;
      indicativePrice: string | null;
    }
  /** Without `sentence`, the whole paragraph was applied. */
  | { type: "applied"; rule: string; sentence?: number; pricing?: Pricing; fills?: Fill[] };

export type ExchangeEvent = EventBody & { at: string; symbol: string; rule?: string };
export type EventOf<Type extends ExchangeEvent["type"]> = Extract<ExchangeEvent, { type: Type }>;
