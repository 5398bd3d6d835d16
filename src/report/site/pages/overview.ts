import { type Paragraph, type Sentence, type Status, STATUSES } from "../../../trace/model";
import { counted, describeMutation, DISCLAIMER, grouped, listed, STATUS_MEANINGS } from "../../wording";
import { type Content, h, joined, type Markup } from "../html";
import { anchors, link, type Site } from "../links";
import { statusBadge, tallyBadge } from "../parts/badge";
import { page } from "../parts/page";
import { scenariosOf } from "../parts/paragraph-table";
import { table } from "../parts/table";
import { bullets } from "../parts/text";
import { findingKindsTable } from "./findings";
import { verdict } from "./verdict";

/** A long list of gaps would bury the rest of the page, so what follows this many is folded. */
const MOST_GAPS_UNFOLDED = 10;

export function siteTitle({ model }: Site): string {
  return `Cboe ${listed([...new Set(model.rules.map(({ venue }) => venue))])} rule filings, sentence by sentence`;
}

export function overviewPage(site: Site): Markup {
  const { model } = site;
  return page(
    { id: "overview", kicker: "Traceability report", title: siteTitle(site), look: "current" },
    h(
      "div.lead",
      h(
        "p",
        "Each sentence of the filings is restated as requirements, and each requirement is shown in worked examples, " +
          `called scenarios, that were run against ${model.about.engine === null ? "a model of the exchange" : "the engine named above"}. `,
        link("guide", "How to read this report"),
      ),
    ),
    verdict(model),
    h("h2", "What is covered"),
    h("p", "Of each rule, only the paragraphs that the filings print."),
    coverage(site),
    model.summary.mutation &&
      h("p.remark", link("strength", "Strength of the scenarios"), `: ${describeMutation(model.summary.mutation)}.`),
    h("section", { id: "gaps" }, h("h2", "What is not covered"), h("p", DISCLAIMER), gaps(site)),
    h("section", { id: "questions" }, h("h2", "What to question"), questions(site)),
    h("h2", "The filings"),
    bullets(
      model.amendments.map(({ name, venue, rules, filing, summary }) => [
        h("p", site.amendment(name)),
        h("p.source", `${venue} ${rules} · ${filing}`),
        h("p.source", summary),
      ]),
      "ul.entries",
    ),
  );
}

function coverage(site: Site): Markup {
  const rows = site.model.rules.map((rule) => {
    const paragraphs = site.paragraphsOf(rule);
    const sentences = paragraphs.flatMap((paragraph) => paragraph.sentences);
    const tally = STATUSES.flatMap((status) => {
      const count = sentences.filter((sentence) => sentence.status === status).length;
      return count === 0 ? [] : [tallyBadge(status, count)];
    });
    return [
      link(anchors.rule(rule), h("span.cite", rule.citation), " ", rule.title),
      grouped(scenariosOf(sentences).length),
      joined(tally, " "),
    ];
  });
  return table(["Rule", "Scenarios", "Sentences"], rows, "wide");
}

function gaps(site: Site): Content {
  return STATUSES.filter((status) => status !== "verified").map((status: Status) => {
    const items = site.model.paragraphs.flatMap((paragraph) =>
      paragraph.sentences.filter((sentence) => sentence.status === status).map((each) => gap(paragraph, each)),
    );
    if (items.length === 0) return undefined;
    const rest = items.slice(MOST_GAPS_UNFOLDED);
    return [
      h("h3.status", statusBadge(status), ` ${counted(items.length, "sentence")}`),
      h("p.source", STATUS_MEANINGS[status]),
      bullets(items.slice(0, MOST_GAPS_UNFOLDED), "ul.entries"),
      rest.length > 0 && h("details.group", h("summary", `${rest.length} more`), bullets(rest, "ul.entries")),
    ];
  });
}

function gap(paragraph: Paragraph, sentence: Sentence): Content {
  const failed = scenariosOf([sentence]).filter(({ status }) => status !== "passed" && status !== "notRun");
  const examples = joined(failed.map(({ id, number }) => link(id, `example ${number}`)));
  const place = `${paragraph.citation}, sentence ${sentence.number}`;
  return [
    h("p", link(anchors.sentence(paragraph, sentence.number), place), `: ${sentence.summary}`),
    h("p.source", sentence.reason ?? sentence.exempt, failed.length > 0 && [" See ", examples, "."]),
  ];
}

function questions(site: Site): Content {
  const defects = site.model.findings.filter(({ kind }) => kind === "defect");
  const resting = [...site.scenarios.values()].filter(({ findings }) => findings.length > 0).length;
  return [
    h(
      "p",
      "Where the text is unclear, mistaken or silent, we had to decide, and a verdict is only as good as those " +
        `decisions. They bear on ${grouped(resting)} of the ${counted(site.scenarios.size, "scenario")}.`,
    ),
    findingKindsTable(site),
    defects.length > 0 && [
      h("h3", "Start with the defects"),
      table(
        ["Where", "Defect"],
        defects.map(({ id, where }) => [where[0] && h("span.cite", where[0]), site.finding(id)]),
        "wide",
      ),
    ],
  ];
}
