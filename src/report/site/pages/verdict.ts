/** The first things on the first page: whether the report can be relied on, and for what. */
import { STATUSES, type Summary, type Traceability } from "../../../trace/model";
import { counted, grouped, listed, STATUS_WORDS } from "../../wording";
import { type Content, h, type Markup } from "../html";
import { link } from "../links";
import { bullets } from "../parts/text";

/** Above every page, since a link may skip the first. */
export function warnings({ about, summary, problems }: Traceability): Content {
  return [
    !summary.sound &&
      h(
        "p.banner.bad",
        h("strong", `${headline(summary)}.`),
        " ",
        link(problems.length > 0 ? "overview" : "gaps", "See what falls short."),
      ),
    about.partial !== null && h("p.banner", h("strong", "Partial report."), ` It covers only ${about.partial}.`),
    about.engine !== null && h("p.banner.quiet", h("strong", "Engine under test:"), " ", h("code", about.engine)),
  ];
}

function headline({ sound, sentences }: Summary): string {
  if (sound) return sentences.exempt > 0 ? "Every sentence is verified or exempt" : "Every sentence is verified";
  const short = sentences.total - sentences.verified - sentences.exempt;
  if (short === 0) return "This run had faults, so its results cannot be relied on";
  return `${grouped(short)} of ${counted(sentences.total, "sentence")} ${short === 1 ? "is" : "are"} not verified`;
}

export function verdict({ summary, problems, findings }: Traceability): Markup {
  const { sound, sentences, scenarios, paragraphs } = summary;
  const shares = STATUSES.filter((status) => sentences[status] > 0).map(
    (status) => `${grouped(sentences[status])} ${STATUS_WORDS[status].toLowerCase()}`,
  );
  const failed = scenarios.total - scenarios.passed - scenarios.notRun;
  const results = [
    `${grouped(scenarios.passed)} passed`,
    ...(failed > 0 ? [`${grouped(failed)} did not`] : []),
    ...(scenarios.notRun > 0 ? [`${grouped(scenarios.notRun)} not run`] : []),
  ];
  return h(
    sound ? "section.verdict" : "section.verdict.bad",
    h(`h2.badge.${sound ? "verified" : "failing"}`, headline(summary)),
    h("p", `${counted(sentences.total, "sentence")} in ${counted(paragraphs.total, "paragraph")}: ${listed(shares)}.`),
    h(
      "p",
      `${counted(scenarios.total, "scenario")} for ${counted(summary.requirements, "requirement")}: ${listed(results)}.`,
    ),
    findings.length > 0 &&
      h("p", link("questions", counted(findings.length, "finding")), " to question, where the text left us to decide."),
    problems.length > 0 && bullets(problems, "ul.error"),
  );
}
