import type { AuctionKind, Pricing } from "../../engine/protocol/events";

export const AUCTION_NAMES: Record<AuctionKind, string> = {
  periodic: "Periodic Auction",
  halt: "Halt Auction",
  ipo: "IPO Auction",
  volatilityClosing: "Volatility Closing Auction",
};

const TIE_BREAKERS: Record<AuctionKind, string> = {
  periodic: "Volume Based Tie Breaker",
  halt: "Final Last Sale Eligible Trade",
  ipo: "issue price",
  volatilityClosing: "Final Last Sale Eligible Trade",
};

/** The rule's own name for the price that settles a last tie. */
export function tieBreakerName({ kind }: Pick<Pricing, "kind">): string {
  return TIE_BREAKERS[kind];
}

/** A Halt or Volatility Closing Auction has either kind of collar, by the halt and the amendment, so neither is named. */
export function collarName({ kind }: Pick<Pricing, "kind">): string {
  return kind === "periodic" || kind === "ipo" ? "Collar Price Range" : "collar";
}
