/** Why a scenario came out as it did, from the engine's own account of that run. */
import type { ExchangeEvent } from "../../../engine/protocol/events";
import type { Paragraph, Scenario } from "../../../trace/model";
import type { Answer } from "../../../trace/run-record";
import { type Content, h } from "../html";
import type { Site } from "../links";
import { haltSection } from "./halt";
import { dialogueLines } from "./lines";
import { fillsSection, pricingSection } from "./pricing";
import { timeline } from "./timeline";

/** Undefined for a scenario that sent the engine nothing. */
export function why(site: Site, paragraph: Paragraph, scenario: Scenario): Content {
  const dialogue = scenario.steps.flatMap((step) => step.dialogue);
  if (dialogue.length === 0) return undefined;
  const afterBackground = scenario.steps.flatMap((step) => (step.background ? step.dialogue : [])).length;
  const events = dialogue.flatMap((answer) => answer.events);
  const judged = site.model.about.engine !== null;
  return [
    h("h5", judged ? "What happened in Clausebook's own engine" : "What happened"),
    timeline(site, dialogueLines(dialogue, paragraph.citation, afterBackground)),
    judged && scenario.status === "failed" && judgedRun(site, dialogue),
    halts(events),
    auctions(site, events),
  ];
}

function judgedRun(site: Site, dialogue: readonly Answer[]): Content {
  const answers = dialogue.map(({ command, judgedEvents = [] }) => ({ command, events: judgedEvents }));
  return [h("h5", "What happened in the engine under test"), timeline(site, dialogueLines(answers, "", 0))];
}

function halts(events: readonly ExchangeEvent[]): Content {
  const symbols = [...new Set(events.map(({ symbol }) => symbol))];
  return symbols.map((symbol) =>
    haltSection(
      events.filter((event) => event.symbol === symbol),
      symbols.length > 1 ? `The halt in ${symbol} over time` : "The halt over time",
    ),
  );
}

function auctions(site: Site, events: readonly ExchangeEvent[]): Content {
  const seen = new Set<string>();
  const isNew = (figures: object): boolean => seen.size < seen.add(JSON.stringify(figures)).size;
  return events.map(
    (event) =>
      event.type === "applied" && [
        event.pricing && isNew(event.pricing) && pricingSection(site, event, event.pricing),
        event.fills && event.fills.length > 0 && isNew(event.fills) && fillsSection(site, event, event.fills),
      ],
  );
}
