import type { Finding } from "../../../trace/model";
import { counted, FINDING_KIND_HEADINGS, FINDING_KIND_MEANINGS, FINDING_KIND_WORDS, grouped } from "../../wording";
import { type Content, h, joined, type Markup } from "../html";
import { anchors, link, type Site } from "../links";
import { page } from "../parts/page";
import { table } from "../parts/table";
import { bullets, facts } from "../parts/text";

/** Beyond this many, the scenarios that rest on a finding are listed by number alone. */
const MOST_NAMED = 20;
const MOST_WITHOUT_INDEX = 8;

function byKind(site: Site): [Finding["kind"], Finding[]][] {
  return (Object.keys(FINDING_KIND_HEADINGS) as Finding["kind"][])
    .map((kind): [Finding["kind"], Finding[]] => [kind, site.model.findings.filter((each) => each.kind === kind)])
    .filter(([, findings]) => findings.length > 0);
}

export function findingKindsTable(site: Site): Content {
  const rows = byKind(site).map(([kind, findings]) => [
    [link(anchors.findingKind(kind), FINDING_KIND_HEADINGS[kind]), h("p.source", FINDING_KIND_MEANINGS[kind])],
    grouped(findings.length),
  ]);
  return rows.length === 0
    ? h("p", "No finding concerns these paragraphs.")
    : table(["Kind", "Findings"], rows, "wide");
}

export function findingsPage(site: Site): Markup {
  return page(
    { id: "findings", kicker: "Register", title: "Findings" },
    h(
      "div.lead",
      h(
        "p",
        "A program must decide what prose can leave open. Each such decision is listed here, with the other way " +
          "that it could have gone. If you disagree with one, the scenarios that rest on it are the ones to doubt.",
      ),
    ),
    findingKindsTable(site),
    byKind(site).map(([kind, findings]) =>
      h(
        "section",
        { id: anchors.findingKind(kind) },
        h("h2", FINDING_KIND_HEADINGS[kind]),
        index(site, findings),
        findings.map((finding) => findingCard(site, finding)),
      ),
    ),
  );
}

/** "Finding 12 · Reading". */
export function findingLabel(site: Site, { id, kind }: Finding): string {
  return `Finding ${site.findingNumbers.get(id)} · ${FINDING_KIND_WORDS[kind]}`;
}

function index(site: Site, findings: Finding[]): Content {
  const rows = findings.map(({ id, where }) => [
    String(site.findingNumbers.get(id)),
    site.finding(id),
    h("span.cite", where[0]),
  ]);
  return (
    findings.length > MOST_WITHOUT_INDEX &&
    h(
      "details.group",
      h("summary", `All ${findings.length} at a glance`),
      table(["No.", "Finding", "Where"], rows, "wide"),
    )
  );
}

function findingCard(site: Site, finding: Finding): Markup {
  const id = anchors.finding(finding.id);
  return h(
    "section.card.finding",
    { id },
    h("p.kicker", link(id, findingLabel(site, finding)), " ", h("span.where", site.citations(finding.where))),
    h("h3", finding.title),
    facts([
      ["Decided", finding.decision],
      [finding.kind === "reading" ? "The other reading" : "The alternative", finding.alternative],
      ["Basis", finding.basis],
    ]),
    dependents(site, finding),
  );
}

function dependents(site: Site, finding: Finding): Markup {
  const scenarios = finding.scenarios.flatMap((id) => site.scenarios.get(id) ?? []);
  if (scenarios.length === 0) return h("p.remark", "No scenario in this report rests on it.");
  const list =
    scenarios.length > MOST_NAMED
      ? h("p", "Examples ", joined(scenarios.map(({ id, number }) => link(id, number))))
      : bullets(
          scenarios.map(({ id, number, name }) => [link(id, `Example ${number}`), ` ${name}`]),
          "ul.plain",
        );
  const rest = scenarios.length === 1 ? "rests" : "rest";
  return h("details.why", h("summary", `${counted(scenarios.length, "scenario")} ${rest} on it`), list);
}
