import type { Paragraph, Scenario, Sentence } from "../../../trace/model";
import { isAssumed } from "../../../trace/verdict";
import { counted, grouped } from "../../wording";
import { h, type Markup } from "../html";
import { link, withoutVenue } from "../links";
import { statusBadge } from "./badge";
import { table } from "./table";

export function scenariosOf(sentences: readonly Sentence[]): Scenario[] {
  return sentences.flatMap(({ requirements }) => requirements.flatMap(({ scenarios }) => scenarios));
}

/** Those on assumed rules are told apart, so that they do not pass for tests of the printed words. */
export function countScenarios(sentences: readonly Sentence[]): string {
  const all = scenariosOf(sentences).length;
  const assumed = sentences
    .flatMap(({ requirements }) => requirements.filter(isAssumed))
    .flatMap((each) => each.scenarios);
  const stated = counted(all - assumed.length, "scenario");
  return assumed.length > 0 ? `${stated}, and ${grouped(assumed.length)} on assumed rules` : stated;
}

export function paragraphTable(paragraphs: readonly Paragraph[]): Markup {
  return table(
    ["Paragraph", "Scenarios", "Findings", "Status"],
    paragraphs.map(({ id, citation, title, sentences, findings, status }) => [
      link(id, h("span.cite", withoutVenue(citation)), " ", title),
      grouped(scenariosOf(sentences).length),
      grouped(findings.length),
      statusBadge(status),
    ]),
    "wide",
  );
}
