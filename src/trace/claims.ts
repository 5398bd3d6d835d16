/** What a feature's tags claim. Anything that could run, or fail, with no sentence to answer for it is an error. */
import type { Feature, Rule, Tag } from "@cucumber/messages";
import { distance } from "fastest-levenshtein";
import { InputError } from "../io/input-error";
import type { CatalogueParagraph } from "../rulebook/catalogue";
import { citationTag, parseCitation } from "../rulebook/citation";
import { didYouMean } from "../rulebook/nearest";
import type { Rulebook } from "../rulebook/rulebook";
import { type FeatureFile, type WrittenScenario, prose } from "./feature-file";

const FINDING = "@finding-";
const SENTENCE = "@sentence-";

export interface ParagraphFeature {
  source: FeatureFile;
  citation: string;
  description: string;
  requirements: WrittenRequirement[];
}

export interface WrittenRequirement {
  sentence: number;
  statement: string;
  description: string;
  scenarios: WrittenScenario[];
}

type Fail = (at: { location: { line: number } }, cause: string) => never;

export function readClaims(source: FeatureFile, feature: Feature, rulebook: Rulebook): ParagraphFeature {
  const fail: Fail = ({ location }, cause) => {
    throw new InputError(cause, { file: source.file, line: location.line });
  };
  const paragraph = paragraphOf(feature, rulebook, fail);
  const loose = feature.children.find((child) => child.scenario)?.scenario;
  if (loose) fail(loose, `this scenario must stand under a "Rule:" that is tagged with its sentence`);

  const rules = feature.children.flatMap((child) => child.rule ?? []);
  const scenarios = rules.flatMap((rule) => rule.children.flatMap((child) => child.scenario ?? []));
  const onRules = rules.flatMap((rule) => rule.tags);
  const below = scenarios.flatMap((scenario) => [scenario, ...scenario.examples].flatMap((block) => block.tags));
  for (const tag of [...onRules, ...below].filter(isParagraphTag)) fail(tag, `${tag.name} belongs on the Feature`);
  for (const tag of [...feature.tags, ...below].filter(isSentenceTag)) fail(tag, `${tag.name} belongs on a Rule`);
  for (const tag of [...feature.tags, ...onRules, ...below]) checkFinding(tag, rulebook, fail);

  return {
    source,
    citation: paragraph.citation,
    description: prose(feature.description),
    requirements: rules.map((rule) => ({
      sentence: sentenceOf(rule, paragraph, fail),
      statement: rule.name || fail(rule, "this Rule must state its requirement"),
      description: prose(rule.description),
      scenarios: source.scenarios.filter((scenario) => scenario.rule === rule),
    })),
  };
}

export function findingsIn(tags: string[]): string[] {
  return [...new Set(tags.filter((tag) => tag.startsWith(FINDING)).map((tag) => tag.slice(FINDING.length)))];
}

export function isParagraphTag(tag: Tag): boolean {
  return parseCitation(tag.name) !== undefined;
}

function isSentenceTag(tag: Tag): boolean {
  return tag.name.startsWith(SENTENCE);
}

function paragraphOf(feature: Feature, { paragraphs }: Rulebook, fail: Fail): CatalogueParagraph {
  const [tag, second] = feature.tags.filter(isParagraphTag);
  if (!tag) return fail(feature, "this Feature must be tagged with its paragraph, such as @BYX-11.25.e");
  if (second) fail(second, `a Feature is tagged with one paragraph, and this has ${tag.name} already`);
  const tags = paragraphs.map((paragraph) => citationTag(paragraph.citation));
  return (
    paragraphs[tags.indexOf(tag.name)] ??
    fail(tag, `${tag.name} is not a paragraph of the catalogue${didYouMean(tag.name, tags)}`)
  );
}

function sentenceOf(rule: Rule, { citation, sentences }: CatalogueParagraph, fail: Fail): number {
  const allowed = sentences.length === 1 ? `only ${SENTENCE}1` : `${SENTENCE}1 to ${SENTENCE}${sentences.length}`;
  const [tag, second] = rule.tags.filter(isSentenceTag);
  if (!tag) return fail(rule, `this Rule must be tagged with its sentence; ${citation} has ${allowed}`);
  if (second) fail(second, `a Rule comes from one sentence, and this has ${tag.name} already`);
  const sentence = sentences.find(({ number }) => tag.name === SENTENCE + number);
  return sentence?.number ?? fail(tag, `there is no ${tag.name}; ${citation} has ${allowed}`);
}

/** Other tags are the user's own affair, unless they look like a misspelling of this one. */
function checkFinding(tag: Tag, { findings }: Rulebook, fail: Fail): void {
  const word = /^@[a-z]*/i.exec(tag.name)?.[0] ?? "";
  if (distance(word.toLowerCase(), "@finding") > 1) return;
  const tags = findings.map(({ id }) => FINDING + id);
  if (!tags.includes(tag.name)) fail(tag, `${tag.name} is not in findings.yaml${didYouMean(tag.name, tags)}`);
}
