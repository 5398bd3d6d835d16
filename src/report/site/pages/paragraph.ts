import type { Paragraph, Requirement, Sentence, Term } from "../../../trace/model";
import { describeMutation, MUTATION_MEANING } from "../../wording";
import { type Content, h, joined, type Markup } from "../html";
import { anchors, link, type Site, withoutVenue } from "../links";
import { statusBadge } from "../parts/badge";
import { latestText, printings } from "../parts/official-text";
import { page } from "../parts/page";
import { countScenarios, scenariosOf } from "../parts/paragraph-table";
import { scenarioCards } from "../parts/scenarios";
import { bullets, facts, prose } from "../parts/text";
import type { IsEvidence } from "../why/lines";
import { findingLabel } from "./findings";

export function paragraphPage(site: Site, paragraph: Paragraph): Markup {
  const { id, citation, title, sentences, mutation } = paragraph;
  const rule = site.model.rules.find((entry) => entry.citation === paragraph.rule);
  const amendments = paragraph.amendments.map((name) => site.amendment(name));
  const terms = termsUsed(site, paragraph).map((term) => link(anchors.term(term), term.term));
  return page(
    {
      id,
      look: "paragraph",
      kicker: rule && link(anchors.rule(rule), `${rule.citation} ${rule.title}`),
      title: [h("span.cite", citation), " ", title],
    },
    h("div.lead", prose(paragraph.description)),
    facts([
      ["Status", [statusBadge(paragraph.status), ` · ${countScenarios(sentences)}`]],
      ["Printed in", amendments.length > 0 && joined(amendments, "; ")],
      ["Strength", mutation && h("span", { title: MUTATION_MEANING }, link("strength", describeMutation(mutation)))],
      ["Findings", paragraph.findings.length > 0 && link(`${id}-findings`, `${paragraph.findings.length} to question`)],
      ["Terms", terms.length > 0 && joined(terms)],
    ]),
    contents(paragraph),
    sentences.map((sentence) => sentenceSection(site, paragraph, sentence)),
    findingsSection(site, paragraph),
    neighbours(site, paragraph),
  );
}

/** The paragraph at a glance: each sentence with its status, linked to its scenarios. */
function contents(paragraph: Paragraph): Content {
  const { sentences } = paragraph;
  if (sentences.length === 1) return undefined;
  const official = sentences.some((sentence) => latestText(sentence));
  const entry = (sentence: Sentence): Content => {
    const count = scenariosOf([sentence]).length;
    const summary = sentence.deletedBy ? h("del", sentence.summary) : sentence.summary;
    const target = anchors.sentence(paragraph, sentence.number);
    return [
      h("p", latestText(sentence) ?? [official && h("i", "In summary: "), summary]),
      h(
        "p.source",
        statusBadge(sentence.status),
        sentence.deletedBy && " Deleted ·",
        " ",
        link(target, count === 0 ? "Details" : countScenarios([sentence])),
      ),
    ];
  };
  return [
    h("h2", official ? "The official text" : "What it says, in our words"),
    bullets(sentences.map(entry), "ol.contents"),
  ];
}

function sentenceSection(site: Site, paragraph: Paragraph, sentence: Sentence): Markup {
  const { number, status, reason, exempt, addedBy, deletedBy, through } = sentence;
  const id = anchors.sentence(paragraph, number);
  const isEvidence: IsEvidence = (event) =>
    event.rule === paragraph.citation
      ? (event.sentence ?? number) === number
      : (through?.includes(event.rule) ?? false);
  const addedLater = addedBy !== undefined && addedBy !== paragraph.amendments[0];
  return h(
    "section.sentence",
    { id },
    h("h2", link(id, `Sentence ${number}`), " ", statusBadge(status)),
    printings(site, sentence),
    h("p.gist", h("i", "In our words: "), h("span", sentence.summary)),
    status !== "stale" && reason && h(status === "failing" ? "p.note.bad" : "p.note", reason),
    exempt && h("p.note.quiet", h("strong", "Why it is exempt."), " ", exempt),
    addedLater && h("p.remark", h("b", "Added by"), " ", site.amendment(addedBy)),
    deletedBy &&
      h("p.note.quiet", h("strong", "Deleted"), " by ", site.amendment(deletedBy), ". It is tested before and after."),
    through && h("p.remark", h("b", "Applied through"), " ", site.citations(through)),
    sentence.requirements.length > 2 &&
      bullets(
        sentence.requirements.map(({ statement }, index) => link(`${id}-${index + 1}`, statement)),
        "ul.index",
      ),
    sentence.requirements.map((each, index) => requirementSection(site, isEvidence, each, `${id}-${index + 1}`)),
  );
}

function requirementSection(site: Site, isEvidence: IsEvidence, requirement: Requirement, id: string): Markup {
  const { statement, description, status, scenarios } = requirement;
  return h(
    "section.requirement",
    { id },
    h("p.kicker", "Requirement", status !== "verified" && [" ", statusBadge(status)]),
    h("h3", statement),
    prose(description),
    scenarios.length === 0 && h("p.note", "No scenario tests this requirement."),
    scenarioCards(site, isEvidence, scenarios),
  );
}

function findingsSection(site: Site, { id, findings }: Paragraph): Content {
  const entries = [...site.findingNumbers.keys()].flatMap((each) =>
    findings.includes(each) ? site.findings.get(each)! : [],
  );
  if (entries.length === 0) return undefined;
  const items = entries.map((finding) => [
    h("p.kicker", findingLabel(site, finding)),
    h("p", site.finding(finding.id)),
    h("p.source", finding.decision),
  ]);
  return h("section", { id: `${id}-findings` }, h("h2", "Findings"), bullets(items, "ul.entries"));
}

function neighbours(site: Site, paragraph: Paragraph): Markup {
  const { paragraphs } = site.model;
  const turn = (label: string, step: number): Markup => {
    const other = paragraphs[paragraphs.indexOf(paragraph) + step];
    const name = other && (other.venue === paragraph.venue ? withoutVenue(other.citation) : other.citation);
    return h("p", other && link(other.id, h("span.label", label), ` ${name} ${other.title}`));
  };
  return h("div.turn", turn("Previous", -1), turn("Next", 1));
}

/** The capitalised terms of the glossary that the paragraph's own words use, longest match first. */
function termsUsed(site: Site, { venue, description, sentences }: Paragraph): Term[] {
  const statements = sentences.flatMap(({ summary, requirements }) => [
    summary,
    ...requirements.map(({ statement }) => statement),
  ]);
  let text = ` ${[description, ...statements].join(" ; ").replace(/[^\p{L}\p{N};-]+/gu, " ")} `;
  const used = new Set<Term>();
  for (const entry of site.model.glossary.toSorted((a, b) => b.term.length - a.term.length)) {
    const name = entry.term.replace(/ \(.*/, "");
    const rest = text.replaceAll(` ${name} `, " ; ").replaceAll(` ${name}s `, " ; ");
    if (rest !== text && name !== venue && /\p{Lu}/u.test(name.slice(1))) used.add(entry);
    text = rest;
  }
  return site.model.glossary.filter((entry) => used.has(entry));
}
