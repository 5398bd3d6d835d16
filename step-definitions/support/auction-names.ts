import type { TradeKind } from "../../src/engine/protocol/events";

export const KIND_NAMES: Record<TradeKind, string> = {
  continuous: "Continuous Book",
  opening: "Opening or Re-Opening",
  periodic: "Periodic Auction",
  halt: "Halt Auction",
  ipo: "IPO Auction",
  volatilityClosing: "Volatility Closing Auction",
};

/** The kind by the scenario's name for it, if that name fits. */
export function nameOf(kind: TradeKind, used: string): string {
  const fits = kind === "opening" ? used.endsWith("Opening") : used === "auction" && kind !== "continuous";
  return fits ? used : KIND_NAMES[kind];
}
