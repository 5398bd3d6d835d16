import type { ExchangeEvent } from "../../../engine/protocol/events";
import type { AmendmentEntry, Change } from "../../../trace/model";
import { changesUnder } from "../../changes";
import { counted } from "../../wording";
import { type Content, h, joined, type Markup } from "../html";
import { anchors, link, type Site } from "../links";
import { latestText } from "../parts/official-text";
import { page, sideBySide } from "../parts/page";
import { paragraphTable } from "../parts/paragraph-table";
import { bullets, facts } from "../parts/text";
import { eventLines } from "../why/lines";
import { timeline } from "../why/timeline";

const MOST_UNFOLDED = 12;
/** A new rule changes nearly every scenario written for it. Past this many, each paragraph gets a sample. */
const MOST_IN_FULL = 150;
const SAMPLE = 3;

export function amendmentPage(site: Site, amendment: AmendmentEntry): Markup {
  const paragraphs = site.model.paragraphs.filter(({ amendments }) => amendments.includes(amendment.name));
  return page(
    { id: anchors.amendment(amendment.name), kicker: "Amendment", title: amendment.title, look: "amendment" },
    h("div.lead", h("p", amendment.summary)),
    facts([
      ["Rules", `${amendment.venue} ${amendment.rules}`],
      ["Filing", amendment.filing],
    ]),
    deletions(site, amendment),
    h("h2", "What it changes in practice"),
    impact(site, amendment.impact),
    paragraphs.length > 0 && [h("h2", "The paragraphs that it prints"), paragraphTable(paragraphs)],
  );
}

function deletions(site: Site, { name }: AmendmentEntry): Content {
  const items = site.model.paragraphs.flatMap((paragraph) =>
    paragraph.sentences
      .filter(({ deletedBy }) => deletedBy === name)
      .map((sentence) => {
        const target = anchors.sentence(paragraph, sentence.number);
        const text = latestText(sentence) ?? [h("i", "In our words: "), h("del", sentence.summary)];
        return [h("p.source", link(target, `${paragraph.citation}, sentence ${sentence.number}`)), h("p", text)];
      }),
  );
  return items.length > 0 && [h("h2", "The sentences that it deletes"), bullets(items, "ul.entries")];
}

function impact(site: Site, changes: readonly Change[] | undefined): Content {
  if (!changes) return h("p", "Its effect was not worked out for this report.");
  if (changes.length === 0) return h("p", "No scenario in this report comes out differently without it.");
  const inFull = changes.length > MOST_IN_FULL ? SAMPLE : Infinity;
  const citations = new Set([...site.paragraphs.keys(), ...changes.map(({ citation }) => citation)]);
  return [
    h(
      "p",
      `The same orders were run without the amendment and with it. ${counted(changes.length, "scenario")} came out ` +
        "differently. They are listed under the paragraph responsible, with only what differs.",
      inFull === SAMPLE && ` As there are so many, ${SAMPLE} under each paragraph are set out.`,
    ),
    [...citations].map((citation) => {
      const own = changesUnder(citation, changes);
      if (own.length === 0) return undefined;
      const title = site.paragraphs.get(citation)?.title;
      return h(
        "details.group",
        { open: changes.length <= MOST_UNFOLDED },
        h(
          "summary",
          h("span.cite", citation),
          title && ` ${title}`,
          " ",
          h("span.source", counted(own.length, "scenario")),
        ),
        own.slice(0, inFull).map((change) => changeCard(site, change)),
        own.length > inFull &&
          h(
            "p.remark",
            "These differ too: examples ",
            joined(changes.filter((change) => own.indexOf(change) >= inFull).map((change) => exampleOf(site, change))),
            ".",
          ),
      );
    }),
  ];
}

function exampleOf(site: Site, { name, scenario: id = "" }: Change): Content {
  const scenario = site.scenarios.get(id);
  return scenario ? link(id, scenario.number) : name;
}

function changeCard(site: Site, { name, scenario: id, before, after }: Change): Markup {
  const scenario = id === undefined ? undefined : site.scenarios.get(id);
  const side = (events: ExchangeEvent[]): Content =>
    events.length === 0 ? h("p.source", "None of this happens.") : timeline(site, eventLines(events), "brief");
  return h(
    "section.card",
    scenario && h("p.kicker", link(scenario.id, `Example ${scenario.number}`)),
    h("h3", name),
    sideBySide(["Before the amendment", side(before)], ["After it", side(after)]),
  );
}
