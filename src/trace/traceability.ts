/** The catalogue, the feature files and Cucumber's results, joined into the one model. */
import type { CatalogueParagraph, CatalogueSentence } from "../rulebook/catalogue";
import { citationTag, containsCitation } from "../rulebook/citation";
import type { Rulebook } from "../rulebook/rulebook";
import { type Scope, amendmentsOf } from "../rulebook/scope";
import type { ParagraphFeature } from "./claims";
import { counts } from "./evidence";
import type { About, Finding, OfficialText, Paragraph, Requirement, Scenario, Sentence, Traceability } from "./model";
import type { Results } from "./results";
import { type Claim, ScenarioJudge } from "./scenario";
import type { Specification } from "./specification";
import { summarize, worstOf } from "./summary";
import { requirementStatus, sentenceVerdict } from "./verdict";

export interface Sources {
  specification: Specification;
  scope: Scope;
  results: Results;
  about: Omit<About, "partial">;
  /** The exhibits, when the user gave them. */
  official?: { problems: string[]; of(citation: string, sentence: number): OfficialText[] };
}

export function buildTraceability(sources: Sources): Traceability {
  const { specification, scope, results, about, official } = sources;
  const { rulebook } = specification;
  const judge = new ScenarioJudge(results, rulebook.findings);
  const paragraphs = scope.paragraphs.map((entry) => buildParagraph(entry, sources, judge));
  const problems = [...results.problems, ...(official?.problems ?? [])];
  return {
    format: 1,
    about: { ...about, partial: scope.partial },
    summary: summarize(paragraphs, problems),
    amendments: rulebook.amendments
      .filter(({ name }) => !scope.partial || paragraphs.some(({ amendments }) => amendments.includes(name)))
      .filter(({ name }) => name === (scope.amendment ?? name))
      .map((amendment) => ({ ...amendment })),
    rules: rulebook.rules
      .filter(({ citation }) => paragraphs.some(({ rule }) => rule === citation))
      .map(({ citation, venue, title }) => ({ citation, venue, title })),
    paragraphs,
    findings: buildFindings(rulebook, scope, paragraphs),
    glossary: rulebook.glossary,
    problems,
  };
}

export function scenariosOf({ sentences }: Pick<Paragraph, "sentences">): Scenario[] {
  return sentences.flatMap(({ requirements }) => requirements.flatMap(({ scenarios }) => scenarios));
}

function buildParagraph(entry: CatalogueParagraph, sources: Sources, judge: ScenarioJudge): Paragraph {
  const { citation, venue, rule, title } = entry;
  const { rulebook } = sources.specification;
  const features = sources.specification.features.filter((feature) => feature.citation === citation);
  const id = citationTag(citation).slice(1);

  const sentences = entry.sentences.map((sentence): Sentence => {
    const claim: Claim = { prefix: id, isMetBy: (evidence) => counts(evidence, citation, sentence) };
    const requirements = features.flatMap((feature) => buildRequirements(feature, sentence, claim, judge));
    const official = sources.official?.of(citation, sentence.number) ?? [];
    const { number, summary, exempt, addedBy, deletedBy, through } = sentence;
    const verdict = sentenceVerdict(sentence, requirements, official);
    const printed = official.length > 0 && { official };
    return { number, summary, ...verdict, exempt, addedBy, deletedBy, through, ...printed, requirements };
  });

  const restedOn = scenariosOf({ sentences }).flatMap(({ findings }) => findings);
  const findings = rulebook.findings.filter(
    (finding) => restedOn.includes(finding.id) || finding.where.some((where) => concerns(where, citation, rulebook)),
  );
  return {
    citation,
    id,
    venue,
    rule,
    title,
    description: features.flatMap(({ description }) => description || []).join("\n\n"),
    status: worstOf(sentences.map(({ status }) => status)),
    amendments: amendmentsOf(rulebook, entry),
    sentences,
    findings: findings.map((finding) => finding.id),
  };
}

function buildRequirements(
  { source, requirements }: ParagraphFeature,
  sentence: CatalogueSentence,
  claim: Claim,
  judge: ScenarioJudge,
): Requirement[] {
  return requirements
    .filter((requirement) => requirement.sentence === sentence.number)
    .map(({ statement, description, scenarios: written }) => {
      const scenarios = written.map((scenario) => judge.judge(source, scenario, claim));
      return { statement, description, status: requirementStatus(scenarios, sentence), scenarios };
    });
}

/** A finding about text that the catalogue does not list goes with the nearest paragraph around that text. */
function concerns(where: string, citation: string, { paragraphs }: Rulebook): boolean {
  if (!where.startsWith(citation)) return false;
  return paragraphs.findLast((paragraph) => containsCitation(paragraph.citation, where))?.citation === citation;
}

function buildFindings({ findings }: Rulebook, { partial }: Scope, paragraphs: Paragraph[]): Finding[] {
  const scenarios = paragraphs.flatMap(scenariosOf);
  const isAbove = (where: string): boolean => paragraphs.some(({ citation }) => containsCitation(where, citation));
  return findings
    .filter(({ id, where }) => !partial || paragraphs.some((each) => each.findings.includes(id)) || where.some(isAbove))
    .map((finding) => ({
      ...finding,
      scenarios: scenarios.filter((scenario) => scenario.findings.includes(finding.id)).map(({ id }) => id),
    }));
}
