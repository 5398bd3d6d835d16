/** BYX 11.23(e): what becomes of orders during a halt, and how the halt ends. */
import type { Reason } from "../market/journal";
import { isImmediate, type Order } from "../market/order";
import { optionalPrice } from "../market/price";
import { isTwoSided } from "../market/quote";
import type { HaltCommand, HaltProcessCommand } from "../protocol/commands";
import type { Security } from "../venue/security";
import { openWithoutCross } from "./opening";
import { Reopening } from "./reopening";

export class Halts {
  private level3 = false;
  private latestReopening: Reopening | undefined = undefined;

  constructor(private readonly security: Security) {}

  /** Set while the listing exchange has resumed and BYX has not. */
  get reopening(): Reopening | undefined {
    return this.security.book.market.halted ? this.latestReopening : undefined;
  }

  /** A halt can come again once the listing exchange has resumed, and a Level 3 halt overtakes any other. */
  admits({ reason }: HaltCommand): boolean {
    return !this.security.book.market.halted || this.reopening !== undefined || (reason === "level3" && !this.level3);
  }

  begin({ reason }: HaltCommand): void {
    const { book } = this.security;
    this.reopening?.abandon();
    this.latestReopening = undefined;
    this.level3 = reason === "level3";
    this.security.stopTrading();
    if (this.level3) return;
    for (const order of book.inTimeOrder()) {
      const reason = this.barredFromReopening(order);
      if (reason) book.cancel(order, reason);
      order.iso = false;
    }
  }

  /** BYX 11.23(e) */
  barredDuringHalt(order: Order): Reason | undefined {
    this.security.book.journal.applied("BYX 11.23(e)");
    if (!this.level3) return this.barredFromReopening(order);
    return { text: "No orders are queued after a Level 3 Market Decline.", rule: "BYX 11.23(e)" };
  }

  handle(command: HaltProcessCommand): void {
    const { journal, market } = this.security.book;
    switch (command.type) {
      case "resume":
        if (!market.halted || this.reopening) return journal.refused("resume", "The listing exchange is not halted.");
        if (this.level3)
          return journal.refused("resume", "A Level 3 halt lasts for the rest of the day.", "BYX 11.23(e)");
        this.latestReopening = Reopening.after(this.security);
        return journal.applied(this.latestReopening.rule);
      case "listingQuote":
        if (isTwoSided({ bid: optionalPrice(command.bid), ask: optionalPrice(command.ask) })) {
          this.reopening?.onTwoSidedListingQuote();
        }
        return;
      case "listingTrade":
        return this.reopening?.onListingTrade();
      case "open":
        return this.openAtDiscretion();
      default:
        return journal.refused(command.type, "BYX has no Quote-Only Period.");
    }
  }

  /** BYX 11.23(e)(1)(A) */
  private barredFromReopening(order: Order): Reason | undefined {
    const rule = "BYX 11.23(e)(1)(A)";
    this.security.book.journal.applied(rule);
    if (!isImmediate(order) && !order.terms.postOnly && !order.terms.minQty) return undefined;
    return { text: "An IOC, FOK, Post Only or minimum quantity order cannot wait for the Re-Opening.", rule };
  }

  /** BYX 11.23(e)(2) */
  private openAtDiscretion(): void {
    const { journal } = this.security.book;
    const rule = "BYX 11.23(e)(2)";
    journal.applied(rule, 1);
    if (!this.reopening) return journal.refused("open", "The security is not waiting to re-open.", rule);
    journal.applied(rule, 2);
    this.reopening.abandon();
    openWithoutCross(this.security, rule);
  }
}
