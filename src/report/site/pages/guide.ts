import { STATUSES } from "../../../trace/model";
import { describeExhibits } from "../../front-matter";
import { explainMutation, longDate, MUTATION_BY_PARAGRAPH, STATUS_MEANINGS } from "../../wording";
import { type Content, h, type Markup } from "../html";
import type { Site } from "../links";
import { statusBadge } from "../parts/badge";
import { page } from "../parts/page";
import { table } from "../parts/table";
import { facts } from "../parts/text";

export function guidePage(site: Site): Markup {
  const { about } = site.model;
  const commit = about.commit && [
    h("code", about.commit),
    about.uncommitted && ", with changes not yet recorded in it",
  ];
  return page(
    { id: "guide", kicker: "Guide", title: "How to read this report" },
    h("h2", "From a sentence to a verdict"),
    facts([
      ["Sentence", "One sentence of a paragraph that a filing prints. Coverage is counted in sentences."],
      ["Requirement", "One thing that the sentence demands, in our words. Three conditions make three requirements."],
      [
        "Assumed",
        "A requirement that starts with this word comes from a rule that the filing leans on and does not print. " +
          "Its scenarios must pass, but no sentence is verified by such requirements alone.",
      ],
      [
        "Scenario",
        "A worked example that you can check with a pencil. “Given” sets the scene, “When” acts, and “Then” says " +
          "what the rule requires. It passes only if exactly that happened. Times are Eastern; prices are dollars.",
      ],
      [
        "Why",
        "Under each scenario, the account that our model of the exchange (the engine) gave of that very run: " +
          "what happened, under which paragraph, and how an auction found its price. A hollow dot marks what was " +
          "done to the exchange, and a solid dot what it did in answer.",
      ],
      [
        "Evidence",
        "A scenario counts toward a sentence only if the engine reports that it applied that sentence. " +
          "One in which it did not is marked “for contrast”: it must pass, but verifies nothing by itself.",
      ],
    ]),
    h("h2", "What the statuses mean"),
    h("p", "A paragraph takes the worst status of its sentences. The worst is listed first."),
    table(
      ["Status", "Meaning"],
      STATUSES.map((status) => [statusBadge(status), STATUS_MEANINGS[status]]),
      "wide",
    ),
    h("p", "“Verified” speaks of the engine that was tested. It says nothing of any other system, live or not."),
    strength(site),
    h("h2", "Finding and citing things"),
    h(
      "p",
      "Search takes a citation in any form (11.25(b)(1), 11.25b1), “example 12”, “finding 3” or any words. Press the slash " +
        "key to reach it. To point someone to a place, click its label, such as “Example 12”, and send them this " +
        "file with the end of the address, from the # on. Printing prints the page in view, with whatever you unfolded.",
    ),
    h("h2", "About this run"),
    facts([
      ["Date", longDate(about.date)],
      ["Scope", about.partial === null ? "The whole specification" : `Partial: only ${about.partial}`],
      ["Engine", about.engine === null ? "Clausebook's own" : h("code", about.engine)],
      ["Official text", describeExhibits(site.model)],
      ["Version", `Clausebook ${about.version}`],
      ["Revision", commit],
    ]),
  );
}

function strength(site: Site): Content {
  const { summary, paragraphs } = site.model;
  const rows = paragraphs.flatMap(({ citation, title, mutation }) =>
    mutation ? [[[site.citation(citation), ` ${title}`], String(mutation.caught), String(mutation.total)]] : [],
  );
  if (!summary.mutation && rows.length === 0) return undefined;
  return h(
    "section",
    { id: "strength" },
    h("h2", "Would the scenarios notice a mistake?"),
    summary.mutation && h("p", explainMutation(summary.mutation)),
    h("p", MUTATION_BY_PARAGRAPH),
    rows.length > 0 &&
      h("details.group", h("summary", "By paragraph"), table(["Paragraph", "Caught", "Tried"], rows, "wide")),
  );
}
