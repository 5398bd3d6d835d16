import { formatTime, type Time } from "./time";

/** The order in which things happen at one instant. */
export enum Turn {
  CutOff,
  AuctionEnd,
  SessionChange,
  Reopening,
  Message,
}

export interface Timer {
  readonly time: Time;
  readonly turn: Turn;
  readonly action: () => void;
}

/** One symbol's simulated time. */
export class Clock {
  /** Soonest first. A symbol has only a handful at once. */
  private timers: Timer[] = [];
  private text: string | undefined = undefined;

  constructor(public now: Time) {}

  get nowText(): string {
    return (this.text ??= formatTime(this.now));
  }

  schedule(time: Time, turn: Turn, action: () => void): Timer {
    const timer = { time, turn, action };
    const later = this.timers.findIndex((other) => (other.time - time || other.turn - turn) > 0);
    this.timers.splice(later < 0 ? this.timers.length : later, 0, timer);
    return timer;
  }

  cancel(timer: Timer | undefined): void {
    this.timers = this.timers.filter((other) => other !== timer);
  }

  /** Runs all that falls due up to `time`. The symbol settles once at each instant, before any message is sent. */
  advance(time: Time, symbol: { settle(): void }): void {
    while (this.timers.length > 0 && this.timers[0]!.time <= time) {
      const timer = this.timers.shift()!;
      this.moveTo(timer.time);
      timer.action();
      if (this.isChangeNow(timer) && !this.isChangeNow(this.timers[0])) symbol.settle();
    }
    this.moveTo(time);
  }

  private isChangeNow(timer: Timer | undefined): boolean {
    return timer?.time === this.now && timer.turn !== Turn.Message;
  }

  private moveTo(time: Time): void {
    if (time !== this.now) this.text = undefined;
    this.now = time;
  }
}
