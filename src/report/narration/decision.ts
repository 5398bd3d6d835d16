import type { Pricing } from "../../engine/protocol/events";
import { counted } from "../wording";
import { collarName, tieBreakerName } from "./names";

/** Why the winning price won. */
export function describeDecision(pricing: Pricing): string {
  const { price, collar, tieBreaker, decidedBy } = pricing;
  const within = collar ? ` within the ${collarName(pricing)}` : "";
  if (price === null) return `No shares can trade at any price${within}.`;

  const winner = pricing.ladder.find((row) => row.price === price);
  const matched = winner ? counted(winner.matched, "share") : "shares";
  const least = winner ? ` (${counted(winner.imbalance, "share")})` : "";
  const tie = `Several prices${within} tie for the most volume (${matched})`;
  const target = `the ${tieBreakerName(pricing)}${tieBreaker === null ? "" : ` of ${tieBreaker}`}`;
  switch (decidedBy) {
    case "imbalance":
      return `${tie}. Of those, ${price} leaves the smallest imbalance${least}.`;
    case "tieBreaker":
      return `${tie} and leave the same smallest imbalance${least}. Of those, ${price} is closest to ${target}.`;
    case "lowerPrice":
      return `${tie} and leave the same smallest imbalance${least}. Two are equally close to ${target}, so the lower, ${price}, is taken.`;
    case "volume":
      return `${price} matches ${matched}, more than any other price${within}.`;
    case null:
      return `The price is ${price}.`;
  }
}
