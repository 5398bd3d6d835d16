import type { Address, PrintedSentence } from "../exhibit";
import { distances, labelsBetween, readingsOf } from "../reading/label";
import { venueNamed } from "../reading/venue";

/** A citation in a sentence. With no rule it is relative, as in "paragraph (A) above". */
export interface Reference {
  rule?: string;
  labels: string[];
  /** As printed. */
  words: string;
  /** The capitalised term that is said to be defined there. */
  defines?: string;
}

const PATH = String.raw`(?:\(\w{1,5}\)){1,12}`;
const RULE = String.raw`\d{1,5}[A-Z]?(?:\.\d{1,3}[A-Z]?)?(?:-[A-Z]\b)?`;
const JOINT = String.raw`(?: ?[-–—] ?(?=[(\d])|,? (?:and|or|through) |, )`;
const ONE = String.raw`${RULE}(?:\.\d\d(?!\d))?(?:${PATH})?`;
const CITATION = new RegExp(
  String.raw`\bRules? (?<absolute>${ONE}(?:${JOINT}(?:${PATH}|(?=\d+\.\d)${ONE})){0,40})` +
    String.raw`|\b(?:(?:[Ss]ub-?)?(?:[Pp]aragraphs?|sections?) (?<relative>${PATH}(?:${JOINT}${PATH}){0,40})` +
    String.raw`|Polic(?:y|ies) (?<policy>\.\d\d(?:${PATH})?))(?:,? (?:of|to) (?:Exchange )?Rule (?<of>${RULE})(?<within>${PATH})?)?`,
  "g",
);
/** Somebody else's rules, and the Act. */
const FOREIGN_BEFORE = /\b(?:SEC|SEA|NASD|OCC|Act|Commission|NMS|SHO) $/;
const OWNER = /(?:\b[A-Z][\w']* ){1,3}$/;
const FOREIGN_AFTER =
  /^(?:-\d|[a-z]|,? (?:of|under) (?:Regulation|the (?:\w+ ){0,4}(?:Act|Plan)|Section|Interpretation|SEC)| (?:thereof|under Interpretation))/;
const DEFINED_IN =
  /(?:^|\s)["“]?((?:[A-Z][\w-]* ){0,7}[A-Z][\w-]*)["”]?(?: \(["“]?\w+["”]?\))?(?: (?:modifier|order|instruction)s?)?,?["”]? (?:\(?as (?:(?:such|that|the) term is )?defined (?:in|by|under)|(?:has|shall have) the (?:same )?meaning (?:as )?(?:set forth |given |provided )?in) (?:this |Exchange |[A-Z][A-Z\d]{1,4} )?$/;

/** Bracketed words are on their way out, so what they cite is not checked. */
export function referencesIn({ spans }: PrintedSentence, venue: string): Reference[] {
  const text = spans
    .map((span) => (span.mark === "deleted" ? "" : span.text))
    .join("")
    .replace(/ {2,}/g, " ");
  return [...text.matchAll(CITATION)].flatMap(({ 0: words, index, groups = {} }) => {
    const before = text.slice(Math.max(0, index - 200), index);
    if (FOREIGN_BEFORE.test(before) || FOREIGN_AFTER.test(text.slice(index + words.length, index + words.length + 80)))
      return [];
    const owner = groups.absolute && venueNamed(OWNER.exec(before)?.[0].replace("Cboe Options", "Cboe Exchange") ?? "");
    if (owner && owner !== venue) return [];
    const targets = targetsOf(
      groups.absolute ?? groups.relative ?? groups.policy ?? "",
      groups.of,
      labelsOf(groups.within),
    );
    const defines = targets.length === 1 ? DEFINED_IN.exec(before)?.[1] : undefined;
    return targets.map((target) => ({ ...target, words, ...(defines && { defines }) }));
  });
}

/** In "11.9(c)(8) and (9)" the later label stands in for the last one of its kind. */
function targetsOf(list: string, rule: string | undefined, within: string[]): Pick<Reference, "rule" | "labels">[] {
  const targets: Pick<Reference, "rule" | "labels">[] = [];
  const parts = list.split(new RegExp(`(${JOINT})`));
  for (let at = 0; at < parts.length; at += 2) {
    const [joint = "", item = ""] = [parts[at - 1], parts[at]];
    const number = new RegExp(`^${RULE}`).exec(item)?.[0];
    const labels = labelsOf(item.slice(number?.length ?? 0));
    const last = targets.at(-1);
    if (labels.some((label) => readingsOf(label).length === 0)) break;
    if (number || !last) {
      targets.push({ rule: number ?? rule, labels: number ? labels : [...within, ...labels] });
      continue;
    }
    const steps = last.labels.map((label) => Math.min(...distances(label, labels[0] ?? "").map(Math.abs)));
    const nearest = Math.min(...steps.filter((_, depth) => labels.length > 1 || steps[depth] !== 0));
    if (nearest === Infinity) break;
    const depth = steps.findLastIndex((step) => step <= Math.max(nearest, 12));
    const inRange = /[-–—]|through/.test(joint) ? labelsBetween(last.labels[depth] ?? "", labels[0] ?? "") : [];
    for (const end of [...inRange.map((label) => [label]), labels]) {
      targets.push({ rule: last.rule, labels: [...last.labels.slice(0, depth), ...end] });
    }
  }
  return targets;
}

function labelsOf(path = ""): string[] {
  return path.match(/^\.\d\d|(?<=\()\w+/g) ?? [];
}

/** Where a relative citation could point from `from`, nearest first. */
export function candidatesFor({ rule, labels }: Reference, from: Address): Address[] {
  if (rule !== undefined || labels[0]?.startsWith(".")) return [{ ...from, rule: rule ?? from.rule, labels }];
  return [from.labels.length, ...from.labels.map((_, depth) => depth).reverse()].map((depth) => {
    return { ...from, labels: [...from.labels.slice(0, depth), ...labels] };
  });
}
