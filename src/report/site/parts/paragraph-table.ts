import type { Paragraph, Scenario, Sentence } from "../../../trace/model";
import { grouped } from "../../wording";
import { h, type Markup } from "../html";
import { link, withoutVenue } from "../links";
import { statusBadge } from "./badge";
import { table } from "./table";

export function scenariosOf(sentences: readonly Sentence[]): Scenario[] {
  return sentences.flatMap(({ requirements }) => requirements.flatMap(({ scenarios }) => scenarios));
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
