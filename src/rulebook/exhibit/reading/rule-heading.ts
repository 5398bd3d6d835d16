import { type Source, lineIndexAt, lineStartingAt, matchAt } from "./source";
import { isPhrase, isTitle } from "./titles";

export interface RuleHeading {
  rule: string;
  /** Where the title starts. */
  titleStart: number;
  end: number;
}

/** Nasdaq's exchanges number their sections afresh in each part of the rulebook. */
export const PART = /(?:Equity|Options|General|EQUITY|OPTIONS|GENERAL) \d{1,2}[A-Z]?\b/y;

const NUMBER = String.raw`(?:\[[\d.A-Z]{1,9}\] ?)?\d{1,5}[A-Z]?(?:\.(?:\[\d{1,3}\])?\d{1,4}(?:\[\d{1,3}\])?[A-Z]{0,2})?(?:-[A-Z]\b)?`;
const AFTER_NUMBER = String.raw`(?: ?\[[\d.]{3,9}\])?(?<stop>[.:]| ?[-–—]{1,3}(?= ))?(?=[\s[]|$|(?=\(\w{1,4}\)))`;
const NAMED = new RegExp(
  String.raw`\[?(?:(?:B[YZ]X|EDG[AX]|IEX|Exchange|${PART.source},?) )?(?:Rule|RULE)\]? (?<number>${NUMBER})${AFTER_NUMBER}`,
  "y",
);
const SECTION = new RegExp(
  String.raw`\[?(?:(?<part>${PART.source}),? )?(?:Section|SECTION|Sec\.) (?<number>${NUMBER})${AFTER_NUMBER}`,
  "y",
);
const UNNAMED = /\[?(?<number>(?:\d{3,5}[A-Z]?(?=\.\s)|\d{1,2}\.\d{1,3}[A-Z]?)|IM-\d{3,5}(?:-\d{1,2})?)\.?(?= [[A-Z])/y;
/** A title stops at its full stop, or where a label or a row of stars follows on the same line. */
const TITLE = /[^\n]{0,250}?(?:(?<!\b(?:No|Inc|U\.S))\.\]?(?= )|(?= \[?\((?:[a-z]|1)\) | \*| \(?No [Cc]hange|\n|$))/y;

/** "Rule 11.25. Periodic Auctions", as against a line that happens to start with a citation. */
export function ruleHeadingAt(source: Source, offset: number): RuleHeading | undefined {
  const { text } = source;
  const number = numberAt(source, offset);
  if (!number) return undefined;
  const { rule, titleStart, isNamed, hasStop } = number;
  if (text[titleStart] === "(") {
    const rest = matchAt(/(?:\(\w{1,4}\)){1,6}\.? ([^\n.]{1,200})/y, text, titleStart)?.[1];
    return rest && isTitle(rest) ? { rule, titleStart, end: titleStart } : undefined;
  }
  let end = titleStart + (matchAt(TITLE, text, titleStart)?.[0].length ?? Infinity);
  if (end === Infinity) return undefined;
  const title = text.slice(titleStart, end).trim();
  const standsAlone = !title.endsWith(".") && !!lineStartingAt(source, end + 1)?.afterShort;
  const isPlain = isNamed && (hasStop || standsAlone) && isPhrase(title);
  if (title === "" ? !isNamed : !isTitle(title) && !isPlain) return undefined;

  for (let more: number | undefined = end; more; more = nextTitleLine(source, end, text.slice(titleStart, end))) {
    end = more;
  }
  return { rule, titleStart, end };
}

function numberAt(
  source: Source,
  offset: number,
): { rule: string; titleStart: number; isNamed: boolean; hasStop: boolean } | undefined {
  const [named, section, unnamed] = [NAMED, SECTION, UNNAMED].map((pattern) => matchAt(pattern, source.text, offset));
  const match = named ?? section ?? unnamed;
  if (!match) return undefined;
  const { number = "", stop, part: ownPart } = match.groups ?? {};
  let rule = number.replace(/\[[^\]]*\] ?/g, "");
  if (section && !rule.includes(".")) {
    // Elsewhere, as in NYSE's rules, a section only groups rules.
    const part = ownPart ?? partAbove(source, offset);
    if (!part) return undefined;
    rule = `${part.replace(/(?<=^.)[A-Z]+/, (rest) => rest.toLowerCase())}, Section ${rule}`;
  }
  return { rule, titleStart: offset + match[0].length, isNamed: !unnamed, hasStop: !!stop };
}

const parts = new WeakMap<Source, { offset: number; name: string }[]>();

function partAbove(source: Source, offset: number): string | undefined {
  const all =
    parts.get(source) ??
    source.lines.flatMap((line, index) => {
      const name = matchAt(PART, source.text, line.offset)?.[0];
      const isHeading = name && isTitle(source.text.slice(line.offset, source.lines[index + 1]?.offset));
      return isHeading && (index === 0 || line.gap || line.afterShort) ? { offset: line.offset, name } : [];
    });
  parts.set(source, all);
  return all.findLast((part) => part.offset < offset)?.name;
}

/** A title may be wrapped, or stand on the line below the number. */
function nextTitleLine(source: Source, end: number, title: string): number | undefined {
  const line = source.lines[lineIndexAt(source, end) + 1];
  if (line?.offset !== end + 1 || title.endsWith(".") || title.length > 200) return undefined;
  const words = matchAt(/[A-Za-z“"][^\n]{0,150}(?=\n|$)/y, source.text, line.offset)?.[0];
  if (
    !words ||
    /^(?:Rule \d|Section \d|No [Cc]hange|Interpretation|\w\. )/.test(words) ||
    !isTitle(`${title} ${words}`)
  )
    return undefined;
  return title === "" || (!line.gap && !line.afterShort) ? line.offset + words.length : undefined;
}
