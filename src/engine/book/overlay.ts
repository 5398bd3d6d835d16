import type { Order } from "../market/order";

/** What an auction that runs beside the continuous book changes in it. */
export interface Overlay {
  /** Whether this order may trade on the continuous book now. */
  mayTrade(order: Order): boolean;
  /** Whether it may trade there with a resting Periodic Auction Eligible Order. */
  mayTradeWithEligible(order: Order): boolean;
  /** The paragraph under which Match Trade Prevention parts two orders, which may have set their minimums aside. */
  prevention(incoming: Order, resting: Order): string | undefined;
  readonly preventionIgnoresMinimums: boolean;
  /** An incoming order has traded all it can, and is about to rest. */
  beforeResting(order: Order): void;
  explainEntry?(order: Order): void;
}

export const NO_OVERLAY: Overlay = {
  mayTrade: () => true,
  mayTradeWithEligible: () => false,
  prevention: () => "BYX 11.9(f)",
  preventionIgnoresMinimums: false,
  beforeResting: () => {},
};
