/** The site's addresses. People put them in e-mails, so they must not move when other content changes. */
import { citationTag } from "../../rulebook/citation";
import type { AmendmentEntry, Finding, Paragraph, RuleEntry, Scenario, Term, Traceability } from "../../trace/model";
import { findingNumbers } from "../finding-numbers";
import { reverseRows } from "../matrix";
import { type Content, h, joined } from "./html";

export const anchors = {
  rule: (rule: RuleEntry): string => `rule-${citationTag(rule.citation).slice(1)}`,
  sentence: (paragraph: Paragraph, number: number): string => `${paragraph.id}-sentence-${number}`,
  amendment: (name: string): string => `amendment-${name}`,
  finding: (id: string): string => `finding-${id}`,
  findingKind: (kind: Finding["kind"]): string => `findings-${kind}`,
  term: ({ term }: Term): string => `term-${(term.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-")}`,
};

export function link(anchor: string, ...content: Content[]): Content {
  return h("a", { href: `#${anchor}` }, content);
}

/** The model, with its cross-references as links. What a partial report leaves out is named and not linked. */
export class Site {
  readonly paragraphs: Map<string, Paragraph>;
  readonly scenarios: Map<string, Scenario>;
  readonly findings: Map<string, Finding>;
  readonly findingNumbers: Map<string, number>;
  readonly amendments: Map<string, AmendmentEntry>;

  constructor(readonly model: Traceability) {
    this.paragraphs = new Map(model.paragraphs.map((paragraph) => [paragraph.citation, paragraph]));
    this.scenarios = new Map(reverseRows(model).map(({ scenario }) => [scenario.id, scenario]));
    this.findings = new Map(model.findings.map((finding) => [finding.id, finding]));
    this.findingNumbers = findingNumbers(model.findings);
    this.amendments = new Map(model.amendments.map((amendment) => [amendment.name, amendment]));
  }

  paragraphsOf(rule: RuleEntry): Paragraph[] {
    return this.model.paragraphs.filter((paragraph) => paragraph.rule === rule.citation);
  }

  citation(citation: string, label = citation): Content {
    const paragraph = this.paragraphs.get(citation);
    return paragraph ? link(paragraph.id, label) : label;
  }

  citations(citations: readonly string[]): Content {
    return joined(citations.map((citation) => this.citation(citation)));
  }

  amendment(name: string): Content {
    const amendment = this.amendments.get(name);
    return amendment ? link(anchors.amendment(name), amendment.title) : `another filing (${name})`;
  }

  finding(id: string): Content {
    const finding = this.findings.get(id);
    return finding ? link(anchors.finding(id), finding.title) : id;
  }
}

/** "11.25(e)", where the venue goes without saying. */
export function withoutVenue(citation: string): string {
  return citation.replace(/^[A-Z]+ /, "");
}
