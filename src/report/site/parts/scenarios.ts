import type { Scenario } from "../../../trace/model";
import { type Content, h, joined, type Markup } from "../html";
import { link, type Site } from "../links";
import type { IsEvidence } from "../why/lines";
import { why } from "../why/why";
import { resultBadge } from "./badge";
import { stepList, templateList, withBlanks } from "./steps";
import { table } from "./table";
import { prose } from "./text";

type Rows = [Scenario, ...Scenario[]];

/** A requirement's scenarios. The rows of one outline are printed once, with their table. */
export function scenarioCards(site: Site, isEvidence: IsEvidence, scenarios: readonly Scenario[]): Content {
  const groups: Rows[] = [];
  for (const scenario of scenarios) {
    const last = groups.at(-1);
    if (last && sameTemplate(last[0], scenario)) last.push(scenario);
    else groups.push([scenario]);
  }
  return groups.map((rows) =>
    rows.length === 1 ? scenarioCard(site, isEvidence, rows[0]) : outlineCard(site, isEvidence, rows),
  );
}

function columnsOf(scenario: Scenario): string[] {
  return Object.keys(scenario.outline?.values ?? {});
}

function sameTemplate(first: Scenario, second: Scenario): boolean {
  return (
    first.outline !== undefined &&
    first.uri === second.uri &&
    first.outline.line === second.outline?.line &&
    columnsOf(first).join("|") === columnsOf(second).join("|")
  );
}

function scenarioCard(site: Site, isEvidence: IsEvidence, scenario: Scenario): Markup {
  const explanation = why(site, isEvidence, scenario);
  return h(
    "section.card",
    { id: scenario.id },
    h("p.kicker", exampleLink(scenario), " ", resultBadge(scenario.status)),
    h("h4", scenario.name),
    prose(scenario.description),
    runOf(scenario),
    remarks(site, [scenario]),
    explanation && h("details.why", h("summary", "Why"), explanation),
  );
}

function outlineCard(site: Site, isEvidence: IsEvidence, rows: Rows): Markup {
  const [first] = rows;
  const columns = columnsOf(first);
  const id = `${first.id}-table`;
  const worst = rows.find(({ status }) => status !== "passed") ?? first;
  const lines = rows.map((row) => [
    String(row.number),
    ...columns.map((column) => row.outline?.values[column] ?? ""),
    resultBadge(row.status),
    h("a", { href: `#${row.id}`, "aria-label": `Why: example ${row.number}` }, "Why"),
  ]);
  return h(
    "section.card",
    { id },
    h(
      "p.kicker",
      link(id, `Examples ${first.number} ${rows.length > 2 ? "to" : "and"} ${rows.at(-1)?.number}`),
      " ",
      resultBadge(worst.status),
    ),
    h("h4", withBlanks(first.outline?.name ?? first.name, columns)),
    prose(first.description),
    templateList(first.steps, columns),
    h("p.label", "Each row fills in the blanks above"),
    table(["example", ...columns, "result", ""], lines, "rows"),
    remarks(site, rows),
    rows.map((row) => outlineRow(site, isEvidence, row)),
  );
}

/** Out of sight until its row is chosen, unless it failed. */
function outlineRow(site: Site, isEvidence: IsEvidence, row: Scenario): Markup {
  const failed = row.status !== "passed" && row.status !== "notRun";
  return h(
    failed ? "details.why" : "details.why.row",
    { id: row.id, open: failed },
    h("summary", `Why: example ${row.number}`),
    failed ? runOf(row) : row.reason && h("p.note", row.reason),
    why(site, isEvidence, row),
  );
}

function exampleLink({ id, number }: Scenario): Content {
  return link(id, `Example ${number}`);
}

/** A step that failed gives its own message, which the reason only repeats before any caveat. */
function runOf({ steps, reason = "", status }: Scenario): Content {
  const told = new Set(steps.map(({ error }) => error?.split("\n")[0]));
  const untold = reason.split("\n").filter((line) => line && !told.has(line));
  const look = status === "notRun" || told.size > 1 ? "p.note.error" : "p.note.bad.error";
  return [stepList(steps), untold.length > 0 && h(look, untold.join("\n"))];
}

/** What a reader should know before relying on these scenarios. */
function remarks(site: Site, rows: readonly Scenario[]): Content {
  const remark = (holds: (row: Scenario) => boolean, ...text: Content[]): Content => {
    const numbers = rows.filter(holds).map(({ number }) => number);
    if (numbers.length === 0) return undefined;
    const which = numbers.length < rows.length && ` (example${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")})`;
    return [text, which];
  };
  const each = (key: "without" | "findings", name: (id: string) => Content): Content[] =>
    [...new Set(rows.flatMap((row) => row[key]))].map((id) => remark((row) => row[key].includes(id), name(id)));

  const before = each("without", (name) => site.amendment(name));
  const findings = each("findings", (id) => site.finding(id));
  const contrast = remark(
    (row) => row.status === "passed" && !row.counts,
    "must pass, but is not counted as evidence for this sentence",
  );
  return [
    before.length > 0 && h("p.remark", h("b", "Earlier rule:"), " as it stood before ", joined(before, " and ")),
    contrast && h("p.remark", h("b", "For contrast:"), " it ", contrast),
    findings.length > 0 && h("p.remark", h("b", "Rests on:"), " ", joined(findings, "; ")),
  ];
}
