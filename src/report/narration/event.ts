import type { EventOf, ExchangeEvent, TradeKind } from "../../engine/protocol/events";
import { clockTime, counted, listed } from "../wording";
import { describeDecision } from "./decision";
import { AUCTION_NAMES } from "./names";

const PLACES: Record<TradeKind, string> = {
  continuous: "on the Continuous Book",
  opening: "as trading opens",
  periodic: `in the ${AUCTION_NAMES.periodic}`,
  halt: `in the ${AUCTION_NAMES.halt}`,
  ipo: `in the ${AUCTION_NAMES.ipo}`,
  volatilityClosing: `in the ${AUCTION_NAMES.volatilityClosing}`,
};

export function describeEvent(event: ExchangeEvent): string {
  switch (event.type) {
    case "accepted":
      return `${event.id} is accepted.`;
    case "modified":
      return `${event.id} is changed.`;
    case "rejected":
      return because(event.id === undefined ? "The instruction is refused." : `${event.id} is rejected.`, event.text);
    case "cancelled":
      return because(`${counted(event.qty, "share")} of ${event.id} ${toBe(event.qty)} cancelled.`, event.text);
    case "repriced":
      return `${event.id} is now ranked at ${event.price}${event.displayPrice ? ` and shown at ${event.displayPrice}` : ""}.`;
    case "routed":
      return `${counted(event.qty, "share")} of ${event.id} ${toBe(event.qty)} routed to another market at ${event.price}.`;
    case "trade":
      return describeTrade(event);
    case "auctionStarted":
      return event.kind === "periodic"
        ? `A Periodic Auction starts, due at ${clockTime(event.until)}.`
        : `The Quote-Only Period starts. The ${AUCTION_NAMES[event.kind]} is due at ${clockTime(event.until)}.`;
    case "auctionMessage":
      return describeMessage(event);
    case "auctionExecuted":
      return `The ${AUCTION_NAMES[event.kind]} trades ${counted(event.qty, "share")} at ${event.price}.`;
    case "auctionCancelled":
      return because(`The ${AUCTION_NAMES[event.kind]} is cancelled.`, event.text);
    case "collars":
      return `The Halt Auction Collars are ${event.lower} to ${event.upper}, from a Halt Auction Reference Price of ${event.reference}.`;
    case "extended":
      return because(`The Quote-Only Period is extended to ${clockTime(event.until)}.`, event.text);
    case "opened":
      if (endsAtTheClose(event)) return "The halt ends with the close.";
      return `The security opens ${event.price === null ? "without a price" : `at ${event.price}`}.`;
    case "officialPrice":
      return `The official ${event.kind === "closing" ? "closing" : "IPO opening"} price is ${event.price}.`;
    case "flagged":
      return because(`${event.firm} is flagged.`, event.text);
    case "state":
      return describeState(event);
    case "applied":
      if (event.pricing) return describeDecision(event.pricing);
      return `${event.sentence === undefined ? event.rule : `Sentence ${event.sentence} of ${event.rule}`} is applied.`;
  }
}

/** After a Volatility Closing Auction, "opens" would be the wrong word. */
export function endsAtTheClose({ rule }: EventOf<"opened">): boolean {
  return rule?.startsWith("BZX 11.23(e)") ?? false;
}

function toBe(shares: number): string {
  return shares === 1 ? "is" : "are";
}

/** Somebody else's engine may give no reason. */
function because(fact: string, reason: string | undefined): string {
  if (!reason) return fact;
  return `${fact} ${reason}${/[.!?]$/.test(reason) ? "" : "."}`;
}

function describeTrade({ buy, sell, qty, price, kind, remover }: EventOf<"trade">): string {
  const trade = `${buy} buys ${counted(qty, "share")} from ${sell} at ${price} ${PLACES[kind]}.`;
  return remover === undefined ? trade : `${trade} ${remover} removes liquidity.`;
}

function describeMessage({ kind, price, qty, referencePrice, auctionOnlyPrice }: EventOf<"auctionMessage">): string {
  if (kind === "periodic") {
    return `An auction message shows ${price === null ? "no price" : `${counted(qty, "share")} at ${price}`}.`;
  }
  const figure = (article: string, name: string, value: string | null | undefined): string[] => {
    if (value === undefined) return [];
    return [value === null ? `no ${name}` : `${article} ${name} of ${value}`];
  };
  return `An auction message shows ${listed([
    ...figure("an", "Indicative Price", price),
    ...figure("a", "Reference Price", referencePrice),
    ...figure("an", "Auction Only Price", auctionOnlyPrice),
    `${counted(qty, "share")} matched${referencePrice ? " at the Reference Price" : ""}`,
  ])}.`;
}

function describeState({ orders, nbbo }: EventOf<"state">): string {
  const open = orders.map(
    ({ id, side, qty, price, queued }) =>
      `${id} (${side === "buy" ? "buy" : "sell"} ${counted(qty, "share")}${price === null ? "" : ` at ${price}`}${queued ? ", queued" : ""})`,
  );
  const book = open.length === 0 ? "No orders are open." : `Open: ${listed(open)}.`;
  return `The NBBO is ${nbbo.bid ?? "none"} by ${nbbo.ask ?? "none"}. ${book}`;
}
