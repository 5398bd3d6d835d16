/** JUnit XML for CI servers. Cucumber's own would show a scenario that checks nothing as passed, and no gap at all. */
import type { Check } from "./checks";
import { escapeMarkup } from "./markup";

const ELEMENTS = { passed: undefined, failed: "failure", gap: "failure", broken: "error", skipped: "skipped" };

/** `notes` say what was run, if not everything on the built-in engine. */
export function renderJunit(checks: Check[], notes: string[]): string {
  const suites = new Map<string, Check[]>();
  for (const check of checks) {
    const { paragraph, scenario } = check;
    const name = paragraph ? `${paragraph.citation} ${paragraph.title}` : (scenario?.uri ?? "The run");
    suites.set(name, [...(suites.get(name) ?? []), check]);
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: ["Clausebook.", ...notes].join(" "), ...totals(checks) })}>`,
    ...[...suites].flatMap(([name, members]) => [
      `  <testsuite${attributes({ name, ...totals(members) })}>`,
      ...testCases(name, members),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}

function testCases(classname: string, checks: Check[]): string[] {
  const seen = new Map<string, number>();
  return checks.map(({ name: own, requirement, scenario, result, message = "", details = [message] }) => {
    // Servers merge test cases that have one name.
    const full = requirement ? `${requirement.statement}: ${own}` : own;
    const twin = (seen.get(full) ?? 0) + 1;
    seen.set(full, twin);
    const place = scenario && { file: scenario.uri, line: scenario.line };
    const start = `    <testcase${attributes({ classname, name: twin > 1 ? `${full} #${twin}` : full, ...place })}`;
    const element = ELEMENTS[result];
    if (!element) return `${start}/>`;
    return `${start}><${element}${attributes({ message })}>${escapeMarkup(details.join("\n"))}</${element}></testcase>`;
  });
}

function totals(checks: Check[]): Record<string, number> {
  const count = (element: string): number => checks.filter(({ result }) => ELEMENTS[result] === element).length;
  return { tests: checks.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join("");
}
