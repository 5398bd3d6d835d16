import type {
  Command,
  Decimal,
  HaltCommand,
  ModifyCommand,
  MtpModifier,
  OrderCommand,
  SetupCommand,
  Side,
} from "../../engine/protocol/commands";
import { counted, grouped, listed } from "../wording";

const SIDES: Record<Side, string> = { buy: "buy", sell: "sell", short: "sell short", shortExempt: "sell short exempt" };
const SLIDES = { display: "display-price sliding", adjust: "price adjust", cancel: "no sliding" };
const MTP_MODIFIERS: Record<MtpModifier, string> = {
  newest: "MTP cancel newest",
  oldest: "MTP cancel oldest",
  both: "MTP cancel both",
  smallest: "MTP cancel smallest",
  decrement: "MTP decrement",
};

export function describeCommand(command: Command): string {
  switch (command.type) {
    case "setup":
      return describeSetup(command);
    case "nbbo":
      return `The other markets quote ${quote(command)}.`;
    case "lastSale":
      return `A last sale is reported at ${price(command.price)}.`;
    case "bands":
      return `The Price Bands are ${price(command.lower)} to ${price(command.upper)}.`;
    case "shortSaleRestriction":
      return `The short sale circuit breaker is ${command.on ? "on" : "off"}.`;
    case "order":
      return describeOrder(command);
    case "cancel":
      return `The User asks to cancel ${command.id}.`;
    case "modify":
      return describeModify(command);
    case "halt":
      return describeHalt(command);
    case "quoteOnly":
      return "The Exchange calls the Quote-Only Period.";
    case "extend":
      return command.reason === "underwriter"
        ? "The underwriter asks for an extension."
        : "The Exchange has a systems issue.";
    case "resume":
      return "The listing exchange resumes trading.";
    case "listingQuote":
      return `The listing exchange quotes ${quote(command)}.`;
    case "listingTrade":
      return `The listing exchange reports a trade at ${price(command.price)}.`;
    case "open":
      return "The Exchange opens the security at its discretion.";
    case "fault":
      return `The next ${counted(command.attempts, "attempt")} to process an auction will fail.`;
    case "clock":
      return "Time passes.";
    case "show":
      return "The book is examined.";
  }
}

/** Two decimals or more, as events print prices. */
function price(value: Decimal): string {
  const [whole, fraction = ""] = String(value).split(".");
  return `${whole}.${fraction.padEnd(2, "0")}`;
}

function quote({ bid, ask }: { bid?: Decimal | null; ask?: Decimal | null }): string {
  if (bid == null) return ask == null ? "no bid and no offer" : `an offer of ${price(ask)} and no bid`;
  return ask == null ? `a bid of ${price(bid)} and no offer` : `${price(bid)} by ${price(ask)}`;
}

function describeSetup({ symbol, venue, previousClose, etp, without = [] }: SetupCommand): string {
  const close = previousClose === undefined ? "" : `, with a previous close of ${price(previousClose)}`;
  const security = `${symbol ?? "The security"}${etp ? ", an ETP," : ""} is traded on ${venue}${close}.`;
  if (without.length === 0) return security;
  return `${security} The rules are those before ${listed(without.map((name) => `“${name}”`))}.`;
}

function describeOrder(order: OrderCommand): string {
  const limit = order.price === undefined ? (order.peg ? "" : " at the market") : ` at ${price(order.price)}`;
  const terms = orderTerms(order).filter((term) => typeof term === "string");
  const from = order.firm === undefined ? "" : ` from ${order.firm}`;
  const wanted = `${SIDES[order.side]} ${counted(order.qty, "share")}${limit}`;
  return `${order.id} arrives${from}: ${wanted}${terms.length > 0 ? ` (${terms.join(", ")})` : ""}.`;
}

/** The terms of docs/steps.md, so that an order reads as the scenario wrote it. */
function orderTerms(order: OrderCommand): (string | false | undefined)[] {
  const { display, qty, offset, minQty, discretion, stop, maxRemovePercent } = order;
  return [
    order.auction && `auction ${order.auction}`,
    display === 0 && "non-displayed",
    display !== undefined && display > 0 && display < qty && `reserve showing ${grouped(display)}`,
    order.peg && `${order.peg} peg`,
    offset !== undefined && `offset ${price(offset)}`,
    order.noLocked && "not when locked",
    discretion !== undefined && `discretion to ${price(discretion)}`,
    stop !== undefined && `stop at ${price(stop)}`,
    order.tif,
    order.lockIn && "lock-in",
    minQty !== undefined && `minimum ${grouped(minQty)}${order.minQtyEach ? " each" : ""}`,
    order.postOnly && (order.postOnly === "full" ? "post only" : "partial post only"),
    maxRemovePercent !== undefined && `remove up to ${maxRemovePercent}%`,
    order.slide && SLIDES[order.slide],
    order.route && (order.route === "standard" ? "routable" : "super aggressive"),
    order.iso && "ISO",
    order.rpi && "RPI",
    order.mtp && MTP_MODIFIERS[order.mtp],
  ];
}

function describeModify({ id, qty, price: limit }: ModifyCommand): string {
  const changes = [
    ...(qty === undefined ? [] : [counted(qty, "share")]),
    ...(limit === undefined ? [] : [`a limit of ${price(limit)}`]),
  ];
  return `The User asks to change ${id}${changes.length > 0 ? ` to ${listed(changes)}` : ""}.`;
}

function describeHalt({ reason, band, issuePrice }: HaltCommand): string {
  switch (reason) {
    case "pause":
      return `A Trading Pause begins${band ? ` at the ${band === "upper" ? "Upper" : "Lower"} Price Band` : ""}.`;
    case "regulatory":
      return "A Regulatory Halt begins.";
    case "nonRegulatory":
      return "A Non-Regulatory Halt begins.";
    case "level3":
      return "A halt begins after a Level 3 Market Decline.";
    case "ipo":
      return `An IPO is pending${issuePrice === undefined ? "" : `, with an issue price of ${price(issuePrice)}`}.`;
  }
}
