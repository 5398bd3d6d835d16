import type { RuleEntry } from "../../../trace/model";
import { h, type Markup } from "../html";
import { anchors, type Site } from "../links";
import { page } from "../parts/page";
import { paragraphTable } from "../parts/paragraph-table";

export function rulePage(site: Site, rule: RuleEntry): Markup {
  return page(
    { id: anchors.rule(rule), kicker: "Rule", title: [h("span.cite", rule.citation), " ", rule.title], look: "rule" },
    h("div.lead", h("p", "These are the paragraphs that the filings print. The rule may have others.")),
    paragraphTable(site.paragraphsOf(rule)),
  );
}
