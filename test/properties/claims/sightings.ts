/** The cases that the random scripts must bring about. */
import type { ExchangeEvent } from "../../../src";
import type { AuctionKind } from "../../../src/engine/protocol/events";
import type { Order, Trade } from "../harness/ledger";
import { ofType } from "../harness/play";
import type { Sighting } from "../harness/survey";
import { CENT, CLOSE, DOLLAR, increment, inRegularHours, toPrice, toTime } from "../harness/units";

const event =
  (type: ExchangeEvent["type"], rule = ""): Sighting =>
  ({ events }) =>
    events.some((each) => each.type === type && (each.rule ?? "").includes(rule));
const executes =
  (kind: AuctionKind): Sighting =>
  ({ events }) =>
    ofType(events, "auctionExecuted").some((each) => each.kind === kind);
const trade =
  (kind: string, test: (trade: Trade, price: number) => unknown = () => true): Sighting =>
  ({ trades }) =>
    trades.some((each) => each.event.kind === kind && test(each, toPrice(each.event.price)));
const tradeOf = (kind: string, test: (order: Order) => unknown): Sighting =>
  trade(kind, ({ buyer, seller }) => test(buyer) || test(seller));
const mtpFires: Sighting = ({ command, events }) =>
  command.type === "order" &&
  ofType(events, "cancelled").some(({ id, text }) => id !== command.id && /MTP|Match Trade/.test(text));

export const PERIODIC_CASES: Record<string, Sighting> = {
  "an auction at a sub-penny midpoint": trade("periodic", (_, price) => price > DOLLAR && price % CENT !== 0),
  "an auction below $1.00": trade("periodic", (_, price) => price < DOLLAR),
  "an auction between two increments below $1.00": trade(
    "periodic",
    (_, price) => price < DOLLAR && price % increment(price),
  ),
  "an auction whose collar spans $1.00": (step, played) => {
    const { lower = "1", upper = "1" } = step.before.state.collar ?? {};
    return executes("periodic")(step, played) && Number(lower) < 1 && Number(upper) > 1;
  },
  "a displayed order in an auction": tradeOf("periodic", ({ shown }) => shown > 0),
  "a non-displayed order in an auction": tradeOf("periodic", ({ terms }) => terms.display === 0),
  "reserve shares in an auction": tradeOf("periodic", ({ terms, shown }) => terms.display && shown === 0),
  "a minimum in an auction": tradeOf("periodic", ({ terms }) => terms.minQty),
  "a midpoint peg in an auction": tradeOf("periodic", ({ terms }) => terms.peg === "midpoint"),
  "a primary peg in an auction": tradeOf("periodic", ({ terms }) => terms.peg === "primary"),
  "a restricted short sale in an auction": trade(
    "periodic",
    ({ seller, market }) => market.shortSalesRestricted && seller.terms.side === "short",
  ),
  "a cancel that waits": ({ command, events }) => command.type === "cancel" && events.length === 0,
  "a cancelled auction": event("auctionCancelled"),
};

export const LISTING_CASES: Record<string, Sighting> = {
  "a Halt Auction": executes("halt"),
  "an IPO Auction": executes("ipo"),
  "a Volatility Closing Auction": executes("volatilityClosing"),
  "a market order in an auction": tradeOf("halt", ({ limit }) => limit === null),
  "an auction below $1.00": trade("halt", (_, price) => price < DOLLAR),
  "a widened collar": event("collars", "(C)(ii)"),
  "an extension for market orders": event("extended", "(B)(i)"),
  "an extension for a late move": event("extended", "(B)(iii)"),
  "an auction in the course of an Additional Extension Period": (step, played) =>
    executes("halt")(step, played) && ofType(step.events, "auctionExecuted")[0]!.at !== step.after.state.at,
};

export const CONTINUOUS_CASES: Record<string, Sighting> = {
  "a trade of reserve shares": trade(
    "continuous",
    ({ event, buyer }) => event.remover !== buyer.id && buyer.terms.display && buyer.shown === 0,
  ),
  "a trade of a minimum order": tradeOf("continuous", ({ terms }) => terms.minQty),
  "a filled FOK order": tradeOf("continuous", ({ terms }) => terms.tif === "FOK"),
  "MTP cancelling a resting order": mtpFires,
};

const DAY_CASES: Record<string, Sighting> = {
  ...CONTINUOUS_CASES,
  "a trade outside Regular Trading Hours": trade("continuous", ({ event }) => !inRegularHours(toTime(event.at))),
  "a trade of a peg": tradeOf("continuous", ({ terms }) => terms.peg),
  "a trade of a Stop Order": tradeOf("continuous", ({ terms }) => terms.stop),
  "a trade of a Discretionary Order": tradeOf("continuous", ({ terms }) => terms.discretion),
  "a trade of a Post Only order": tradeOf("continuous", ({ terms }) => terms.postOnly),
  "a slid order": ({ events }) =>
    ofType(events, "repriced").some(({ price, displayPrice }) => displayPrice && price !== displayPrice),
  "a routed order": event("routed"),
  "a changed order": event("modified"),
  "a rejection": event("rejected"),
  "an amendment left out": (_, { setup }) => Boolean(setup.without?.length),
};

export const BYX_DAY_CASES: Record<string, Sighting> = {
  ...DAY_CASES,
  "a Periodic Auction": executes("periodic"),
  "an auction cut short by the close": ({ before }) => before.market.periodicUntil === CLOSE,
  "an auction cancelled by a halt": event("auctionCancelled", "11.25.01"),
  "an auction cancelled by a fault": event("auctionCancelled", "11.25(f)"),
  "MTP between auction orders": event("cancelled", "11.25(g)"),
  "a flagged firm": event("flagged"),
  "an Opening with trades": trade("opening", ({ market }) => !market.halt),
  "a Re-Opening with trades": trade("opening", ({ market }) => market.halt),
  "a Re-Opening in Regular Trading Hours": event("opened", "(e)(1)(B)"),
  "a Re-Opening outside them": event("opened", "(e)(1)(C)"),
};

export const BZX_DAY_CASES: Record<string, Sighting> = {
  ...DAY_CASES,
  "a Halt Auction": executes("halt"),
  "a Volatility Closing Auction": executes("volatilityClosing"),
  "an extension": event("extended"),
};
