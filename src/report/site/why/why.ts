/** Why a scenario came out as it did, from the engine's own account of that run. */
import type { ExchangeEvent } from "../../../engine/protocol/events";
import type { Scenario } from "../../../trace/model";
import { type Content, h } from "../html";
import type { Site } from "../links";
import { haltSection } from "./halt";
import { type IsEvidence, runLines } from "./lines";
import { fillsSection, pricingSection } from "./pricing";
import { timeline } from "./timeline";

const BOOK_PRICE = "BYX 11.25(a)(5)";

/** Undefined for a scenario that sent the engine nothing. */
export function why(site: Site, isEvidence: IsEvidence, { steps, status, counts }: Scenario): Content {
  const dialogue = steps.flatMap((step) => step.dialogue);
  if (dialogue.length === 0) return undefined;
  const events = dialogue.flatMap((answer) => answer.events);
  const judged = site.model.about.engine !== null;
  return [
    h("h5", judged ? "What happened in Clausebook's own engine" : "What happened"),
    timeline(
      site,
      runLines(steps, (event) => counts && isEvidence(event), "events"),
    ),
    judged &&
      status === "failed" && [
        h("h5", "What happened in the engine under test"),
        timeline(
          site,
          runLines(steps, () => false, "judgedEvents"),
        ),
      ],
    halts(events),
    auctions(site, isEvidence, events),
  ];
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

/** Figures that come again, as they do at each extension of a halt, are shown once. */
function auctions(site: Site, isEvidence: IsEvidence, events: readonly ExchangeEvent[]): Content {
  const seen = new Set<string>();
  const isNew = (...figures: unknown[]): boolean => seen.size < seen.add(JSON.stringify(figures)).size;
  const hasFinalPrice = events.some((event) => event.type === "applied" && event.pricing && event.rule !== BOOK_PRICE);
  return events.map((event, index) => {
    if (event.type !== "applied") return undefined;
    const { pricing, fills } = event;
    if (fills) return fills.length > 0 && isNew(fills) && fillsSection(site, event, fills);
    if (!pricing) return undefined;
    // Beside a final price, a Book Price would only confuse a scenario that is not about it.
    const aside =
      event.rule === BOOK_PRICE && (pricing.price === null || (hasFinalPrice && !isAbout(events, isEvidence)));
    const sought = soughtPrice(event.rule, events.slice(index + 1));
    return !aside && isNew(sought, pricing) && pricingSection(site, event, pricing, sought);
  });
}

function isAbout(events: readonly ExchangeEvent[], isEvidence: IsEvidence): boolean {
  return events.some((event) => event.type === "applied" && event.rule === BOOK_PRICE && isEvidence(event));
}

/** A price that leads to an extension was never traded at, and must not read as if it were. */
function soughtPrice(rule: string, later: readonly ExchangeEvent[]): string {
  if (rule === BOOK_PRICE) return "Periodic Auction Book Price";
  return later.find(({ type }) => type !== "applied")?.type === "extended" ? "Indicative Price" : "auction price";
}
