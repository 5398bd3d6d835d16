/** Matching on the continuous book. One plan serves as the dry run and as the real one, so the two cannot differ. */
import { after, foremost, Rank, sharesIn } from "../market/ladder";
import { isImmediate, minimumOf, reaches, type Order } from "../market/order";
import type { Price } from "../market/price";
import type { Book } from "./book";
import { discretionaryOrdersAt, explainDiscretionaryTrade } from "./discretion";
import { mustNotMatch, preventMatch, sharesLost } from "./match-trade-prevention";

/** Narrows an order's ordinary right to trade. */
export interface Restriction {
  /** Asked about each contra order in turn, in order of priority. */
  only?: (resting: Order) => boolean;
  most?: number;
  /** Meets Discretionary Orders within their range, as an IOC or FOK order always does. */
  withinDiscretion?: boolean;
  /** Gives the paragraph under which the resting order, not the incoming one, removes liquidity. */
  restingRemoves?: (resting: Order) => string;
  rule?: string;
}

const UNRESTRICTED: Restriction = {};

/** With no shares, a meeting that Match Trade Prevention stops. */
interface Meeting {
  resting: Order;
  qty: number;
  price: Price;
}

/** Trades an order against the other side, at prices up to `reach`. */
export function match(book: Book, incoming: Order, reach: Price, restriction: Restriction = UNRESTRICTED): void {
  const { continuous, eligible } = book.contra(incoming);
  // Stryker disable next-line all: equivalent; it only saves making a plan that would be empty
  if (!continuous.reaches(reach) && !eligible.reaches(reach) && !meetsDiscretion(incoming, restriction)) return;

  const plan = new Plan(book, incoming, reach, restriction);
  if (plan.traded >= (incoming.tif === "FOK" ? incoming.qty : minimumOf(incoming))) {
    carryOut(book, incoming, plan.meetings, restriction);
  } else if (incoming.tif !== "FOK") {
    const prevented = plan.meetings.find((meeting) => meeting.qty === 0);
    if (!prevented || !preventionApplies(book, incoming, reach, restriction)) return;
    preventMatch(book, incoming, prevented.resting);
    match(book, incoming, reach, restriction);
  }
}

/** For an order short of its minimum: BYX 11.25(g)(2) sets the minimum aside; otherwise it must have been within reach. */
function preventionApplies(book: Book, incoming: Order, reach: Price, restriction: Restriction): boolean {
  if (book.overlay.preventionIgnoresMinimums) return true;
  const unprotected = { ...incoming, terms: { ...incoming.terms, mtp: undefined } };
  return new Plan(book, unprotected, reach, restriction).traded >= minimumOf(incoming);
}

function meetsDiscretion(incoming: Order, restriction: Restriction): boolean {
  return restriction.withinDiscretion ?? isImmediate(incoming);
}

class Plan {
  readonly meetings: Meeting[] = [];
  traded = 0;
  private open: number;
  private readonly most: number;

  constructor(
    private readonly book: Book,
    private readonly incoming: Order,
    reach: Price,
    private readonly restriction: Restriction,
  ) {
    this.open = incoming.qty;
    this.most = restriction.most ?? incoming.qty;
    const contra = book.contra(incoming);
    let continuous = contra.continuous.first;
    let eligible =
      contra.eligible.first && book.overlay.mayTradeWithEligible(incoming) ? contra.eligible.first : undefined;
    while (this.wanted > 0) {
      const slot = foremost(continuous, eligible);
      if (!slot || !reaches(incoming, reach, slot.queue.price)) break;
      if (slot === continuous) continuous = after(slot);
      else eligible = after(slot);
      // A Reserve Order that prevention has cancelled at its displayed shares is not met again.
      if (slot.queue.rank === Rank.Reserve && mustNotMatch(incoming, slot.order)) continue;
      this.meet(slot.order, sharesIn(slot), slot.queue.price);
    }
    if (!meetsDiscretion(incoming, restriction)) return;
    for (const resting of discretionaryOrdersAt(book, incoming, reach)) this.meet(resting, resting.qty, reach);
  }

  private get wanted(): number {
    return Math.min(this.open, this.most - this.traded);
  }

  private meet(resting: Order, shares: number, price: Price): void {
    const { incoming } = this;
    const qty = Math.min(this.wanted, shares);
    if (qty === 0 || this.restriction.only?.(resting) === false) return;
    const meetsMinimums =
      qty >= minimumOf(resting) && (!incoming.terms.minQtyEach || qty >= Math.min(incoming.terms.minQty, this.open));
    if (mustNotMatch(incoming, resting)) {
      if (!meetsMinimums && !this.book.overlay.preventionIgnoresMinimums) return;
      this.meetings.push({ resting, qty: 0, price });
      this.open -= sharesLost(incoming, this.open, resting).incoming;
    } else if (meetsMinimums) {
      this.meetings.push({ resting, qty, price });
      this.open -= qty;
      this.traded += qty;
    }
  }
}

function carryOut(book: Book, incoming: Order, meetings: Meeting[], restriction: Restriction): void {
  for (const { resting, qty, price } of meetings) {
    if (qty === 0) {
      preventMatch(book, incoming, resting);
      continue;
    }
    const reversal = restriction.restingRemoves?.(resting);
    if (reversal) book.journal.trade(resting, incoming, qty, price, "continuous", reversal);
    else
      book.journal.trade(incoming, resting, qty, price, "continuous", restriction.rule ?? ruleFor(incoming, resting));
    if (book.journal.explains) explainDiscretionaryTrade(book, incoming, resting, reversal !== undefined);
    if (reversal) book.reduce(resting, qty);
    else book.fill(resting, qty);
    book.reduce(incoming, qty);
    book.recordTrade(price, qty);
  }
  for (const { resting } of meetings) book.refill(resting);
}

function ruleFor({ terms: one }: Order, { terms: other }: Order): string | undefined {
  if (one.discretion !== undefined || other.discretion !== undefined) return "BYX 11.9(c)(10)";
  return one.auction || other.auction ? "BYX 11.25(b)(2)" : undefined;
}
