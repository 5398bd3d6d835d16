import type { Amendment, SetupCommand, Venue } from "../protocol/commands";
import { DOLLAR, parsePrice, Percentage, type Price } from "./price";
import { SECOND, type Time } from "./time";

/** A symbol's `setup`, with the defaults for what the rules leave to the Exchange. */
export class Settings {
  readonly venue: Venue;
  readonly tape: "A" | "B" | "C";
  readonly etp: boolean;
  readonly seed: number;
  readonly maximumPercentage: Percentage | undefined;
  readonly auctionAttempts: number;
  /** The fee for removing liquidity plus the rebate forgone. */
  readonly costOfRemoving: Price;
  readonly autoExtend: boolean;
  readonly retryInterval: Time;
  readonly flagCount: number;
  readonly flagWindow: Time;
  private readonly without: Set<Amendment>;

  constructor({ venue, tape = "C", etp = false, seed = 0, without, parameters = {} }: SetupCommand) {
    this.venue = venue;
    this.tape = tape;
    this.etp = etp;
    this.seed = seed;
    const { maximumPercentage, removeFee = "0.0030", addRebate = "0.0020" } = parameters;
    this.maximumPercentage = maximumPercentage === undefined ? undefined : new Percentage(maximumPercentage);
    this.auctionAttempts = parameters.auctionAttempts ?? 3;
    this.costOfRemoving = parsePrice(removeFee) + parsePrice(addRebate);
    this.autoExtend = parameters.autoExtend ?? true;
    this.retryInterval = seconds(parameters.retrySeconds ?? 1);
    this.flagCount = parameters.flagCount ?? 5;
    this.flagWindow = seconds(parameters.flagSeconds ?? 1);
    this.without = new Set(without);
    if (this.without.has("periodic-auctions")) this.without.add("periodic-auction-mtp");
  }

  inForce(amendment: Amendment): boolean {
    return !this.without.has(amendment);
  }
}

function seconds(decimal: string | number): Time {
  return parsePrice(decimal) * (SECOND / DOLLAR);
}
