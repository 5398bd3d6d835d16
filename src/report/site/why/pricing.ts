import type { EventOf, Fill, Pricing } from "../../../engine/protocol/events";
import { collarName, describeDecision, tieBreakerName } from "../../narrate";
import { clockTime, grouped } from "../../wording";
import { type Content, h } from "../html";
import { type Site, withoutVenue } from "../links";
import { table } from "../parts/table";
import { capitalized, facts } from "../parts/text";
import { ladderChart, priceLabels } from "./ladder-chart";

type Applied = EventOf<"applied">;

function heading(site: Site, title: string, { at, rule }: Applied): Content {
  return h("h5", title, " ", h("span", `${clockTime(at)} · `, site.citation(rule, withoutVenue(rule))));
}

export function pricingSection(site: Site, event: Applied, pricing: Pricing, sought: string): Content {
  const { collar, tieBreaker, ladder, price } = pricing;
  const labels = priceLabels(pricing);
  const hint = pricing.kind === "periodic" && h("span.source", " (inside the NBBO, which counts BYX's own quotes)");
  const rows = ladder.map((row, index) => ({
    cells: [
      row.price === price ? [labels[index], h("b", " wins")] : labels[index],
      ...[row.buy, row.sell, row.matched, row.imbalance].map(grouped),
    ],
    attributes: { class: row.price === price && "won" },
  }));
  return [
    heading(site, price === null ? `Why there is no ${sought}` : `How the ${sought} was found`, event),
    h("p", describeDecision(pricing)),
    facts([
      [
        capitalized(collarName(pricing)),
        collar ? [`${collar.lower} to ${collar.upper}`, hint] : "none: this price is sought among all prices",
      ],
      [capitalized(tieBreakerName(pricing)), tieBreaker ?? "none"],
    ]),
    ladder.length > 0 &&
      h(
        "div.pair",
        table(["price", "buy", "sell", "matched", "imbalance"], rows, "ladder"),
        ladder.length > 1 && ladderChart(pricing),
      ),
  ];
}

export function fillsSection(site: Site, event: Applied, fills: readonly Fill[]): Content {
  const rows = fills.map(({ side, id, qty, tier }, index) => {
    const place = fills.slice(0, index + 1).filter((fill) => fill.side === side).length;
    return [`${side === "buy" ? "buyer" : "seller"}\u00a0${place}`, id, grouped(qty), tier];
  });
  return [heading(site, "Who traded, in order of priority", event), table(["place", "order", "shares", "tier"], rows)];
}
