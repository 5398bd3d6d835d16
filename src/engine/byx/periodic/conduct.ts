import type { Book } from "../../book/book";
import type { Order } from "../../market/order";
import type { Time } from "../../market/time";

/** BYX 11.25.04: intent cannot be seen, but a pattern of entering and at once cancelling can. */
export class ConductWatch {
  /** For each firm, when its lately cancelled auction orders were entered. */
  private readonly entryTimes = new Map<string, Time[]>();

  constructor(private readonly book: Book) {}

  noteCancel({ terms: { firm }, enteredAt }: Order): void {
    if (firm === undefined) return;
    const { settings, clock, journal } = this.book;
    journal.applied("BYX 11.25.04", 2);
    const earlier = this.entryTimes.get(firm) ?? [];
    const recent = [...earlier, enteredAt].filter((time) => clock.now - time <= settings.flagWindow);
    const isPattern = recent.length >= settings.flagCount;
    this.entryTimes.set(firm, isPattern ? [] : recent);
    if (!isPattern) return;
    const text = `${firm} has entered and at once cancelled ${recent.length} Periodic Auction Orders.`;
    journal.emit({ type: "flagged", firm, text }, "BYX 11.25.04");
  }
}
