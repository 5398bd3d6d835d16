/** The rows of a Scenario Outline are printed once, with a table of their values. */
import type { Scenario } from "../../trace/model";
import { type Text, withBlanks } from "./text";

export type Group = [Scenario, ...Scenario[]];

/** A row that did not pass stands alone, so that it is printed in full and no range of numbers hides it. */
export function groupRows(scenarios: Scenario[]): Group[] {
  const groups: Group[] = [];
  for (const scenario of scenarios) {
    const latest = groups.at(-1);
    if (latest && kinship(scenario) !== undefined && kinship(scenario) === kinship(latest[0])) latest.push(scenario);
    else groups.push([scenario]);
  }
  return groups;
}

function kinship({ outline, uri, status, steps }: Scenario): string | undefined {
  const isWritten = steps.every((step) => step.background || step.written);
  if (!outline || !isWritten || (status !== "passed" && status !== "notRun")) return undefined;
  return JSON.stringify([uri, outline.line, Object.keys(outline.values), status]);
}

/** The placeholders of a group; none for a scenario that stands alone. */
export function columnsOf(group: Group): string[] {
  return group.length > 1 ? Object.keys(group[0].outline!.values) : [];
}

export function nameOf(group: Group): Text {
  return group.length > 1 ? withBlanks(group[0].outline!.name, columnsOf(group)) : group[0].name;
}
