/** The reviewer's report: one HTML file that opens from disk and calls no network. */
import type { Traceability } from "../../trace/model";
import { DISCLAIMER, longDate } from "../wording";
import { loadAssets } from "./assets";
import { h, Markup, serialize } from "./html";
import { Site } from "./links";
import { masthead, ruleTree } from "./navigation";
import { amendmentPage } from "./pages/amendment";
import { findingsPage } from "./pages/findings";
import { glossaryPage } from "./pages/glossary";
import { guidePage } from "./pages/guide";
import { overviewPage, siteTitle } from "./pages/overview";
import { paragraphPage } from "./pages/paragraph";
import { rulePage } from "./pages/rule";
import { warnings } from "./pages/verdict";
import { page } from "./parts/page";

export function renderSite(model: Traceability): string {
  const site = new Site(model);
  const { style, scriptlessStyle, script, policy } = loadAssets();
  const head = h(
    "head",
    h("meta", { charset: "utf-8" }),
    h("meta", { "http-equiv": "Content-Security-Policy", content: policy }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("title", siteTitle(site)),
    h("link", { rel: "icon", href: "data:," }),
    h("style", new Markup(style)),
    h("noscript", h("style", new Markup(scriptlessStyle))),
  );
  const main = h(
    "main",
    { id: "main" },
    warnings(model),
    h(
      "p.banner",
      { id: "lost", hidden: true },
      "That link points to nothing in this report, so here is its first page.",
    ),
    overviewPage(site),
    model.rules.map((rule) => rulePage(site, rule)),
    model.paragraphs.map((paragraph) => paragraphPage(site, paragraph)),
    model.amendments.map((amendment) => amendmentPage(site, amendment)),
    findingsPage(site),
    glossaryPage(site),
    guidePage(site),
    page({ id: "search", title: "Search" }, h("p", { role: "status" }), h("ol.entries")),
  );
  const footer = h(
    "footer",
    h("p", `Clausebook ${model.about.version} · ${longDate(model.about.date)}. ${DISCLAIMER}`),
  );
  const body = h("body", masthead(), ruleTree(site), main, footer, h("script", { type: "module" }, new Markup(script)));
  return `<!doctype html>\n${serialize(h("html", { lang: "en" }, head, body))}\n`;
}
