import type { Determination } from "../../auction/price-determination";
import type { Book } from "../../book/book";
import { Turn, type Timer } from "../../market/clock";
import { formatOptional } from "../../market/price";
import { Random } from "../../market/random";
import { MILLISECOND, type Time } from "../../market/time";

/** BYX 11.25(a)(7), BYX 11.25(c): the Periodic Auction Messages. */
export class Messages {
  private readonly random: Random;
  private timer: Timer | undefined = undefined;

  constructor(
    private readonly book: Book,
    private readonly bookPrice: () => Determination | undefined,
  ) {
    this.random = new Random(book.settings.seed);
  }

  /** An auction that the close leaves a millisecond or less has its one message at once. */
  begin(until: Time): void {
    const { now } = this.book.clock;
    const wholeMilliseconds = Math.ceil((until - now) / MILLISECOND) - 1;
    if (wholeMilliseconds === 0) this.send(2);
    else this.schedule(now + this.random.upTo(wholeMilliseconds) * MILLISECOND, 2);
  }

  stop(): void {
    this.book.clock.cancel(this.timer);
  }

  private schedule(time: Time, sentence: number): void {
    this.timer = this.book.clock.schedule(time, Turn.Message, () => this.send(sentence));
  }

  private send(sentence: number): void {
    const { journal, clock } = this.book;
    const result = this.bookPrice();
    journal.applied("BYX 11.25(c)", sentence);
    const price = formatOptional(result?.price);
    journal.emit({ type: "auctionMessage", kind: "periodic", price, qty: result?.matched ?? 0 }, "BYX 11.25(c)");
    // The auction's end stops the timer, and comes first at its instant.
    this.schedule(clock.now + MILLISECOND, 3);
  }
}
