import type { Command } from "../src/engine/protocol/commands";
import { action } from "./support/define";
import { price } from "./support/values";

const COMMANDS: Record<string, Command> = {
  "a Trading Pause begins": { type: "halt", reason: "pause" },
  "a Trading Pause begins at the Upper Price Band": { type: "halt", reason: "pause", band: "upper" },
  "a Trading Pause begins at the Lower Price Band": { type: "halt", reason: "pause", band: "lower" },
  "a Regulatory Halt begins": { type: "halt", reason: "regulatory" },
  "a Non-Regulatory Halt begins": { type: "halt", reason: "nonRegulatory" },
  "a Level 3 halt begins": { type: "halt", reason: "level3" },
  "an IPO is pending": { type: "halt", reason: "ipo" },
  "the Quote-Only Period begins": { type: "quoteOnly" },
  "the underwriter asks for an extension": { type: "extend", reason: "underwriter" },
  "the Exchange has a systems issue": { type: "extend", reason: "systems" },
  "the listing exchange resumes trading": { type: "resume" },
  "the Exchange opens the security at its discretion": { type: "open" },
};

for (const [phrase, command] of Object.entries(COMMANDS)) action(phrase, (run) => run.send(command));

action("an IPO is pending with an issue price of {price}", (run, issuePrice: string) =>
  run.send({ type: "halt", reason: "ipo", issuePrice: price(issuePrice) }),
);
