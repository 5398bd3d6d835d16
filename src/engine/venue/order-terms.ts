import { faultInDiscretion } from "../book/discretion";
import type { Reason } from "../market/journal";
import { isImmediate, isMarketOrder, NO_INSTRUCTIONS, type Order } from "../market/order";
import { isOnIncrement, type Price } from "../market/price";
import type { Settings } from "../market/settings";

/** Why an order makes no sense on its own terms, whatever the hour or the book. */
export function faultInTerms(order: Order, settings: Settings): Reason | undefined {
  if (order.terms === NO_INSTRUCTIONS) return asReason(faultInFigures(order));
  if (order.terms.postOnly === "partial" && settings.inForce("partial-post-only-removal")) {
    return { text: "The Exchange no longer offers the Partial Post Only at Limit Order.", rule: "BYX 11.9(c)(7)" };
  }
  return asReason(faultInFigures(order) ?? clashOfInstructions(order)) ?? faultInDiscretion(order);
}

function asReason(text: string | undefined): Reason | undefined {
  return text === undefined ? undefined : { text };
}

function isValidPrice(price: Price | undefined): boolean {
  return price === undefined || (price > 0 && isOnIncrement(price));
}

function faultInFigures(order: Order): string | undefined {
  const { discretion, stop } = order.terms;
  if (order.qty === 0) return "An order must be for at least one share.";
  if (!isValidPrice(order.limit) || !isValidPrice(discretion) || !isValidPrice(stop)) {
    return "A price must be above zero and in whole cents, or in hundredths of a cent below $1.00.";
  }
  return undefined;
}

function clashOfInstructions(order: Order): string | undefined {
  const { terms } = order;
  // An auction-only midpoint peg with an offset is barred by its own paragraph.
  const takesOffset = terms.peg === "midpoint" ? terms.auction === "only" : terms.peg !== undefined;
  if (terms.offset !== 0 && !takesOffset) return "Only a primary or market peg takes an offset.";
  if (terms.noLocked && terms.peg !== "midpoint") return "Only a midpoint peg can stay out of a locked market.";
  if (terms.peg === "midpoint" && terms.display > 0) return "A midpoint peg cannot be displayed.";
  if (terms.minQtyEach && !terms.minQty) return "A minimum for each contra order needs a minimum size.";
  if (terms.lockIn && !terms.auction) return "Only a Periodic Auction Order can be locked in.";
  if (terms.maxRemovePercent !== undefined && terms.postOnly !== "partial") {
    return "Only a Partial Post Only at Limit Order takes a Maximum Remove Percentage.";
  }
  if (terms.postOnly && (terms.route || terms.discretion !== undefined || isImmediate(order) || isMarketOrder(order))) {
    return "A Post Only order must be able to post: it cannot be routable, discretionary, IOC, FOK or a market order.";
  }
  if (order.iso && (terms.route || isMarketOrder(order))) return "An ISO needs a limit, and is not routed.";
  if (terms.rpi && isMarketOrder(order)) return "An RPI Order needs a limit.";
  return undefined;
}
