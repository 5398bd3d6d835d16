/** Cross-references. A partial report lacks some targets, and a reference to one of those is plain text. */
import type { Paragraph, Scenario, Traceability } from "../../trace/model";
import { findingNumbers } from "../finding-numbers";
import { reverseRows } from "../matrix";
import { joined, type Text } from "./text";

export const anchors = {
  example: (number: number): string => `example-${number}`,
  examplesOf: ({ id }: Paragraph): string => `examples-${id}`,
  finding: (number: number): string => `finding-${number}`,
  amendment: (index: number): string => `amendment-${index + 1}`,
};

export class References {
  private readonly paragraphIds: Map<string, string>;
  private readonly scenarios: Map<string, Scenario>;
  private readonly findingNumbers: Map<string, number>;

  constructor(private readonly model: Traceability) {
    this.paragraphIds = new Map(model.paragraphs.map(({ citation, id }) => [citation, id]));
    this.scenarios = new Map(reverseRows(model).map(({ scenario }) => [scenario.id, scenario]));
    this.findingNumbers = findingNumbers(model.findings);
  }

  paragraph(citation: string): Text {
    return { text: citation.replace(" ", "\u00a0"), to: this.paragraphIds.get(citation) };
  }

  paragraphs(citations: string[]): Text {
    const links = citations.map((citation) => this.paragraph(citation));
    return joined(links, ", ");
  }

  amendment(name: string): Text {
    const index = this.model.amendments.findIndex((amendment) => amendment.name === name);
    return index === -1
      ? `another filing (${name})`
      : { text: this.model.amendments[index]!.title, to: anchors.amendment(index) };
  }

  findingNumber(id: string): number {
    return this.findingNumbers.get(id)!;
  }

  /** "Findings 3, 7–9". */
  findings(ids: string[]): Text {
    const numbers = ids.flatMap((id) => this.findingNumbers.get(id) ?? []);
    const elsewhere = ids.filter((id) => !this.findingNumbers.has(id));
    const links = [...ranges(numbers, anchors.finding), ...elsewhere];
    return [new Set(ids).size === 1 ? "Finding\u00a0" : "Findings\u00a0", joined(links, ", ")];
  }

  exampleNumbers(scenarioIds: (string | undefined)[]): number[] {
    return scenarioIds.flatMap((id) => this.scenarios.get(id ?? "")?.number ?? []);
  }
}

/** "3, 7–9". */
export function exampleLinks(numbers: number[]): Text {
  return joined(ranges(numbers, anchors.example), ", ");
}

/** "Examples 3, 7–9". */
export function namedExampleLinks(numbers: number[]): Text {
  return [new Set(numbers).size === 1 ? "Example\u00a0" : "Examples\u00a0", exampleLinks(numbers)];
}

function ranges(numbers: number[], anchor: (number: number) => string): Text[] {
  const all = new Set(numbers);
  const firsts = [...all].filter((number) => !all.has(number - 1)).sort((one, other) => one - other);
  return firsts.map((first) => {
    let last = first;
    while (all.has(last + 1)) last++;
    return { text: first === last ? String(first) : `${first}–${last}`, to: anchor(first) };
  });
}
