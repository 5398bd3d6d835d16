import type { EventOf, Fill, Pricing } from "../../../engine/protocol/events";
import { collarName, describeDecision, tieBreakerName } from "../../narrate";
import { grouped } from "../../wording";
import { type Content, h } from "../html";
import { type Site, withoutVenue } from "../links";
import { table } from "../parts/table";
import { capitalized, clockTime, facts } from "../parts/text";
import { ladderChart, priceLabel } from "./ladder-chart";

type Applied = EventOf<"applied">;

function heading(site: Site, title: string, { at, rule }: Applied): Content {
  return h("h5", title, " ", h("span", `${clockTime(at)} · `, site.citation(rule, withoutVenue(rule))));
}

export function pricingSection(site: Site, event: Applied, pricing: Pricing, sought: string): Content {
  const { collar, tieBreaker, ladder, price } = pricing;
  const rows = ladder.map((row) => ({
    cells: [
      row.price === price ? [priceLabel(row), h("b", " wins")] : priceLabel(row),
      ...[row.buy, row.sell, row.matched, row.imbalance].map(grouped),
    ],
    attributes: { class: row.price === price && "won" },
  }));
  return [
    heading(site, `How the ${sought} was found`, event),
    h("p", describeDecision(pricing)),
    facts([
      [capitalized(collarName(pricing)), collar ? `${collar.lower} to ${collar.upper}` : "none"],
      [capitalized(tieBreakerName(pricing)), tieBreaker ?? "none"],
    ]),
    ladder.length > 0 &&
      h("div.pair", table(["price", "buy", "sell", "matched", "imbalance"], rows, "ladder"), ladderChart(pricing)),
  ];
}

export function fillsSection(site: Site, event: Applied, fills: readonly Fill[]): Content {
  const side = (which: Fill["side"], title: string): Content => {
    const own = fills.filter((fill) => fill.side === which);
    const rows = own.map(({ tier, id, qty }) => [tier, id, grouped(qty)]);
    return own.length > 0 && table(["tier", title, "shares"], rows);
  };
  return [
    heading(site, "Who traded, in order of priority", event),
    h("div.pair", side("buy", "buyer"), side("sell", "seller")),
  ];
}
