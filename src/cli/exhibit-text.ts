import { printable } from "../io/excerpt";
import { counted, listed } from "../report/wording";
import { type Comparison, describeDifference, matchesCatalogue } from "../rulebook/exhibit/checking/drift";
import { describePosition } from "../rulebook/exhibit/exhibit";
import type { ExhibitResult } from "./exhibit-run";

const WIDTH = 110;

export function exhibitAsText(result: ExhibitResult): string {
  const { comparison, differences, warnings, notShown, written, accepted, apart } = result;
  const { exhibit, amendment, onRecord } = comparison;
  const { file, rules, paragraphs, unplaced } = exhibit;
  const printed = paragraphs.filter(({ sentences }) => sentences.length > 0);
  const sentences = printed.flatMap((paragraph) => paragraph.sentences);
  const told = new Set(differences.map(({ text }) => text));
  const sections = [
    [
      `${file}: ${onRecord ? `the exhibit of ${amendment}` : "a new amendment, not on record"}`,
      ...wrapped(
        `${listed(rules.map(({ citation }) => citation))}: ${counted(printed.length, "paragraph")}, ${counted(sentences.length, "sentence")}`,
        2,
      ),
    ],
    ...differences.map((difference) => [
      `${describePosition(file, difference)}: ${describeDifference(difference)}`,
      ...wrapped(difference.text ?? "", 4),
      ...difference.scenarios.map((scenario) => `  review ${scenario.file}:${scenario.line}  ${scenario.name}`),
    ]),
    ...accepted.map((change) => [
      `${describePosition(file, change)}: accepted as reviewed: ${describeDifference(change)}`,
      ...wrapped(change.text ?? "", 4),
      ...change.scenarios.map(({ file, line, name }) => `  now stands for these words: ${file}:${line}  ${name}`),
    ]),
    [
      ...warnings.map((warning) => `${describePosition(file, warning)}: warning: ${warning.message}`),
      ...unplaced
        .filter(({ text }) => !told.has(text))
        .map((stray) => `${describePosition(file, stray)}: warning: this belongs to no paragraph: ${stray.text}`),
    ],
    notShown.length > 0
      ? [
          "Cited but not shown in this filing:",
          ...wrapped(notShown.map(({ citation }) => citation.replace(" ", "\u00A0")).join(", "), 2),
        ]
      : [],
    written.map((path) => `Wrote ${path}`),
    verdict(comparison, apart),
  ];
  const text = sections.filter((lines) => lines.length > 0).map((lines) => lines.map(printable).join("\n"));
  return `${text.join("\n\n").replaceAll("\u00A0", " ")}\n`;
}

function verdict(comparison: Comparison, apart?: string): string[] {
  if (matchesCatalogue(comparison)) return ["It matches the catalogue."];
  const { differences, onRecord, amendment, nameTaken } = comparison;
  const has = (...kinds: string[]): boolean => differences.some(({ kind }) => kinds.includes(kind));
  const name = nameTaken ? "under the name that you give with --amendment" : `as ${amendment}`;
  const isListed = comparison.paragraphs.some(({ listing }) => listing);
  const reviewable =
    (!onRecord && isListed) || has("changedSentence", "unrecordedSentence", "changedHeading", "unplacedText");
  return [
    `${counted(differences.length, "difference")} from the catalogue.`,
    has("newParagraph", "addedSentence") &&
      (apart === undefined
        ? "  --scaffold DIR starts entries for what is new, in that features folder."
        : `  ${apart} is apart from the specification that was checked, and gets only new paragraphs. To work on it, add --features ${apart}`),
    reviewable && `  --accept records the text ${name}, once you have reviewed it.`,
    has("changedSentence") &&
      (onRecord
        ? `  If this is a later amendment and not a draft of ${amendment}, add --amendment NAME.`
        : "  If this is a draft of an amendment that is on record, add --amendment NAME."),
    has("missingSentence", "missingParagraph") &&
      "  If text is gone for good, remove its entry from paragraphs.yaml, and its scenarios.",
  ].filter((line) => line !== false);
}

function wrapped(text: string, indent: number): string[] {
  const lines = text.match(new RegExp(`[^ ].{0,${WIDTH - indent - 1}}(?= |$)|[^ ]+`, "g")) ?? [];
  return lines.map((line) => " ".repeat(indent) + line);
}
