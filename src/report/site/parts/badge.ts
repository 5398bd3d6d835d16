/** A status is always a word and a shape, never a colour alone. */
import type { ScenarioStatus, Status } from "../../../trace/model";
import { SCENARIO_STATUS_WORDS, STATUS_WORDS } from "../../wording";
import { h, type Markup } from "../html";

export function statusBadge(status: Status): Markup {
  return h(`span.badge.${status}`, STATUS_WORDS[status]);
}

/** "76 verified". */
export function tallyBadge(status: Status, count: number): Markup {
  return h(`span.badge.tally.${status}`, `${count} ${STATUS_WORDS[status].toLowerCase()}`);
}

export function resultBadge(status: ScenarioStatus): Markup {
  const look: Status = status === "passed" ? "verified" : status === "notRun" ? "notRun" : "failing";
  return h(`span.badge.${look}`, SCENARIO_STATUS_WORDS[status]);
}

/** The shape alone on screen; the word is there for a screen reader and a pointer. */
export function statusMark(status: Status): Markup {
  return h(`span.badge.${status}`, { title: STATUS_WORDS[status] }, h("span.unseen", STATUS_WORDS[status]));
}
