import type { Traceability } from "../../trace/model";
import { type Notice, notices, type Particular, particulars, rulesByVenue } from "../front-matter";
import { DISCLAIMER, longDate } from "../wording";
import type { References } from "./references";
import { joined, type Text } from "./text";

export interface Cover {
  scope: string[];
  notices: Notice[];
  filings: Text[][];
  particulars: Particular[];
  disclaimer: string;
  /** At the foot of every page, since pages get copied out of a filing. */
  footer: { source: string; warnings: Text };
}

export function cover(model: Traceability, references: References): Cover {
  const { version, commit, uncommitted, date } = model.about;
  const all = notices(model);
  const source = commit === null ? "" : ` (${commit.slice(0, 7)}${uncommitted ? ", changed" : ""})`;
  return {
    scope: rulesByVenue(model),
    notices: all,
    filings: model.amendments.map(({ name, venue, rules, filing }) => [
      references.amendment(name),
      `${venue} ${rules}`,
      filing,
    ]),
    particulars: particulars(model),
    disclaimer: DISCLAIMER,
    footer: {
      source: `Clausebook ${version}${source}, ${longDate(date)}`,
      warnings: joined(
        all
          .filter(({ warning }) => warning)
          .map(({ heading, fault }) => ({ text: heading, style: fault ? "alert" : "strong" })),
        "; ",
      ),
    },
  };
}
