import { minimumOf, reaches, type Order } from "../market/order";
import type { Price } from "../market/price";

/** Shares of an order that take part in an auction. A Reserve Order may take part twice, in different tiers. */
export interface Participant {
  readonly order: Order;
  readonly isBuy: boolean;
  readonly limit: Price;
  readonly qty: number;
  readonly minimum: number;
  /** The order's, copied so that sorting a large auction need not visit the orders. */
  readonly seniority: number;
  /** Its group in the order of priority, in words. */
  readonly tier: string;
}

/** Each side in its order of priority. */
export interface AuctionBook {
  readonly buys: readonly Participant[];
  readonly sells: readonly Participant[];
}

export function participantOf(order: Order, limit: Price, qty: number, tier: string): Participant {
  return { order, isBuy: order.isBuy, limit, qty, minimum: minimumOf(order), seniority: order.seniority, tier };
}

export function auctionBookOf(participants: readonly Participant[]): AuctionBook {
  return { buys: participants.filter((each) => each.isBuy), sells: participants.filter((each) => !each.isBuy) };
}

export function hasMinimums({ buys, sells }: AuctionBook): boolean {
  const hasMinimum = ({ minimum }: Participant): boolean => minimum > 0;
  return buys.some(hasMinimum) || sells.some(hasMinimum);
}

export function isExecutableAt(participant: Participant, price: Price): boolean {
  return reaches(participant, participant.limit, price);
}

export function totalShares(participants: readonly Participant[]): number {
  return participants.reduce((total, { qty }) => total + qty, 0);
}
