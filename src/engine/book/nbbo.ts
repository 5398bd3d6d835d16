import { after, Rank, type Ladder } from "../market/ladder";
import { ROUND_LOT, type Market } from "../market/market";
import { moreAggressive, reaches, type Order } from "../market/order";
import type { Price } from "../market/price";
import type { Quote } from "../market/quote";

export interface Quotes {
  readonly away: Quote;
  /** The other markets' quotes and the Exchange's own displayed round lots. */
  readonly nbbo: Quote;
  /** The same without displayed pegs, which would otherwise chase themselves. */
  readonly pegQuote: Quote;
}

/** Works out the NBBO, and keeps it until a new quote or a displayed order at the inside could change it. */
export class QuoteKeeper {
  private known: Quotes | undefined = undefined;

  constructor(
    private readonly market: Market,
    private readonly bids: Ladder,
    private readonly asks: Ladder,
  ) {}

  get current(): Quotes {
    const { away } = this.market;
    if (this.known?.away === away) return this.known;
    return (this.known = { away, nbbo: this.quote(true), pegQuote: this.quote(false) });
  }

  noteChange(order: Order): void {
    if (!this.known || order.displayPrice === undefined) return;
    const inside = order.isBuy ? this.known.pegQuote.bid : this.known.pegQuote.ask;
    if (inside === undefined || reaches(order, order.displayPrice, inside)) this.known = undefined;
  }

  private quote(withPegs: boolean): Quote {
    const { bid, ask } = this.market.away;
    return { bid: bestQuote(this.bids, bid, withPegs), ask: bestQuote(this.asks, ask, withPegs) };
  }
}

function bestQuote(ladder: Ladder, away: Price | undefined, withPegs: boolean): Price | undefined {
  let best = away;
  let slot = ladder.first;
  while (slot && (best === undefined || !reaches(ladder, best, slot.queue.price))) {
    const { order, queue } = slot;
    if (order.shown >= ROUND_LOT && (withPegs || !order.terms.peg)) {
      best = moreAggressive(ladder, best ?? order.displayPrice!, order.displayPrice!);
    }
    slot = after(queue.rank === Rank.Displayed ? slot : queue.last!);
  }
  return best;
}
