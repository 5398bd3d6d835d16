import { AMENDMENTS, type Parameters, type Venue } from "../src/engine/protocol/commands";
import { action } from "./support/define";
import type { Run } from "./support/run";
import { lookUp, price, shares, time } from "./support/values";

action("it is {time} on {venue}", (run, at: string, venue: Venue) => run.configure({ at: time(at), venue }));

action("the previous close is {price}", (run, close: string) => run.configure({ previousClose: price(close) }));

action("the security is on Tape {name}", (run, tape: string) =>
  run.configure({ tape: lookUp("tape", { A: "A", B: "B", C: "C" } as const, tape) }),
);

action("the security is an ETP", (run) => run.configure({ etp: true }));

action("the security is not an ETP", (run) => run.configure({ etp: false }));

action("the random seed is {int}", (run, seed: number) => run.configure({ seed }));

action("the rules as they stood {name} the amendment {string}", (run, when: string, name: string) => {
  const amendment = lookUp("amendment", Object.fromEntries(AMENDMENTS.map((each) => [each, each])), name);
  const others = (run.settings.without ?? []).filter((each) => each !== amendment);
  return run.configure({ without: lookUp("word", { before: [...others, amendment], after: others }, when) });
});

const PARAMETERS: Record<string, (value: string) => Parameters> = {
  "the Maximum Percentage": (value) => ({ maximumPercentage: value.replace(/%$/, "") }),
  "the number of attempts": (value) => ({ auctionAttempts: shares(value) }),
  "the fee for removing liquidity": (value) => ({ removeFee: price(value) }),
  "the rebate for adding liquidity": (value) => ({ addRebate: price(value) }),
  "discretionary extensions": (value) => ({ autoExtend: lookUp("value", { on: true, off: false }, value) }),
  "the seconds between attempts": (value) => ({ retrySeconds: value }),
  "the cancellations that make a pattern": (value) => ({ flagCount: shares(value) }),
  "the seconds in which they count": (value) => ({ flagSeconds: value }),
};

action("the Exchange sets {} to {name}", (run: Run, setting: string, value: string) =>
  run.configure({ parameters: { ...run.settings.parameters, ...lookUp("setting", PARAMETERS, setting)(value) } }),
);
