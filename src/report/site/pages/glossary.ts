import { h, type Markup } from "../html";
import { anchors, type Site } from "../links";
import { page } from "../parts/page";

export function glossaryPage(site: Site): Markup {
  const entries = site.model.glossary.map((entry) =>
    h(
      "section.term",
      { id: anchors.term(entry) },
      h("h2", entry.term),
      h("p", entry.meaning, entry.citation && [" ", h("span.source", "See ", site.citation(entry.citation), ".")]),
    ),
  );
  return page(
    { id: "glossary", kicker: "Terms", title: "Glossary" },
    h(
      "div.lead",
      h(
        "p",
        "These explanations are ours, not the rule's. A term with no citation is trading usage, " +
          "or comes from a rule that the filings do not print.",
      ),
    ),
    entries,
  );
}
