import type { RuleEntry } from "../../trace/model";
import { worstOf } from "../../trace/summary";
import { h, type Markup } from "./html";
import { anchors, link, type Site } from "./links";
import { statusMark } from "./parts/badge";
import { bullets } from "./parts/text";

export function masthead(): Markup {
  return h(
    "header.masthead",
    h("a.skip", { href: "#main" }, "Skip to the page"),
    h("a.brand", { href: "#overview" }, "Clausebook"),
    h(
      "form",
      { role: "search" },
      h("input", {
        type: "search",
        id: "query",
        "aria-label": "Search",
        placeholder: "Search a citation or word",
        autocomplete: "off",
        spellcheck: "false",
      }),
    ),
    h("button", { type: "button", id: "menu", "aria-expanded": "false", "aria-controls": "tree" }, "Contents"),
  );
}

export function ruleTree(site: Site): Markup {
  const { rules, amendments } = site.model;
  const pages = [
    link("overview", "Overview"),
    link("findings", "Findings"),
    link("glossary", "Glossary"),
    link("guide", "How to read this report"),
  ];
  return h(
    "nav",
    { id: "tree", "aria-label": "Contents" },
    bullets(pages),
    h("p.label", "Rules, in part"),
    rules.map((rule) => branch(site, rule)),
    h("p.label", "Amendments"),
    bullets(amendments.map(({ name }) => site.amendment(name))),
  );
}

function branch(site: Site, rule: RuleEntry): Markup {
  const paragraphs = site.paragraphsOf(rule);
  const worst = worstOf(paragraphs.map(({ status }) => status));
  const leaves = paragraphs.map(({ id, citation, title, status }) =>
    link(id, h("span", h("b", citation.slice(rule.citation.length)), ` ${title}`), " ", statusMark(status)),
  );
  return h(
    "details",
    { name: "rule" },
    h("summary", h("span", h("b", rule.citation), ` ${rule.title}`), " ", statusMark(worst)),
    bullets([link(anchors.rule(rule), "All its paragraphs"), ...leaves]),
  );
}
