import { allocate } from "../auction/allocation";
import { auctionBookOf, participantOf, totalShares, type AuctionBook, type Participant } from "../auction/participant";
import { determinePrice, type PriceQuestion } from "../auction/price-determination";
import { ownPrice } from "../book/ranking";
import { isMarketOrder, type Order } from "../market/order";
import { formatOptional, formatPrice, type Price, type PriceRange } from "../market/price";
import { isTwoSided } from "../market/quote";
import type { EventOf } from "../protocol/events";
import type { Security } from "../venue/security";
import type { Direction } from "./halt-auction-collars";

type PublishedValues = Pick<EventOf<"auctionMessage">, "price" | "qty" | "referencePrice" | "auctionOnlyPrice">;

/** BZX's Auction Book at one moment, and the prices that follow from it. */
export class AuctionBookView {
  readonly orders: AuctionBook;
  /** The price with no collar. */
  readonly indicativePrice: Price | undefined;
  private published: PublishedValues | undefined = undefined;

  constructor(
    private readonly security: Security,
    private readonly tieBreaker: Price,
    private readonly restingAtHalt: ReadonlySet<Order>,
  ) {
    const { buys, sells } = auctionBookOf(security.queuedOrders().flatMap((order) => this.participation(order)));
    // BZX 11.23(d)(3), assumed: market orders, then price. The sort is stable, so time decides the rest.
    this.orders = {
      buys: buys.toSorted((one, other) => other.limit - one.limit || 0),
      sells: sells.toSorted((one, other) => one.limit - other.limit),
    };
    this.indicativePrice = determinePrice(this.question(undefined))?.price;
  }

  question(collar: PriceRange | undefined, book: AuctionBook = this.orders): PriceQuestion {
    return { book, collar, tieBreaker: this.tieBreaker };
  }

  /** The way that market orders press, if they exceed all the shares on the other side. */
  unmatchedMarketOrders(): Direction | undefined {
    const { buys, sells } = this.orders;
    const atMarket = (side: readonly Participant[]): number =>
      totalShares(side.filter(({ order }) => isMarketOrder(order)));
    if (atMarket(buys) > totalShares(sells)) return "upper";
    return atMarket(sells) > totalShares(buys) ? "lower" : undefined;
  }

  /** BZX 11.23(e)(2)(A). The meanings of the four values are assumed. */
  publishedValues(): PublishedValues {
    if (this.published) return this.published;
    const nbbo = this.security.book.nbbo();
    const withinNbbo = isTwoSided(nbbo)
      ? determinePrice(this.question({ lower: nbbo.bid, upper: nbbo.ask }))
      : undefined;
    const referencePrice = withinNbbo?.price ?? this.tieBreaker;
    const forTheAuction = [...this.orders.buys, ...this.orders.sells].filter(
      ({ order }) => !this.restingAtHalt.has(order),
    );
    return (this.published = {
      price: formatOptional(this.indicativePrice),
      qty: allocate(this.orders, referencePrice).matched,
      referencePrice: formatPrice(referencePrice),
      auctionOnlyPrice: formatOptional(determinePrice(this.question(undefined, auctionBookOf(forTheAuction)))?.price),
    });
  }

  private participation(order: Order): Participant[] {
    const limit = ownPrice(order, this.security.book.nbbo());
    if (limit === undefined || order.terms.minQtyEach || order.terms.rpi) return [];
    const tier = isMarketOrder(order) ? "Market orders" : "Limit orders";
    return [participantOf(order, limit, order.qty, tier)];
  }
}
