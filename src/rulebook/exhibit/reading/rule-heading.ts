import { type Source, lineIndexAt, matchAt } from "./source";
import { isTitle } from "./titles";

export interface RuleHeading {
  rule: string;
  /** Where the title starts. */
  titleStart: number;
  end: number;
}

const NUMBER = String.raw`(?:\[[\d.A-Z]{1,9}\] ?)?\d{1,5}[A-Z]?(?:\.(?:\[\d{1,3}\])?\d{1,4}(?:\[\d{1,3}\])?[A-Z]{0,2})?(?:-[A-Z]\b)?`;
const NAMED = new RegExp(
  String.raw`\[?(?:(?:B[YZ]X|EDG[AX]|Exchange) )?(?:Rule|RULE) (${NUMBER})(?: ?\[[\d.]{3,9}\])?([.:]| ?[-–—](?= ))?(?=[\s[]|$|(?=\(\w{1,4}\)))`,
  "y",
);
const UNNAMED = /\[?(\d{3,5}[A-Z]?(?=\.\s)|\d{1,2}\.\d{1,3}[A-Z]?)(\.)?(?= [[A-Z])/y;
/** A title stops at its full stop, or where a label or a row of stars follows on the same line. */
const TITLE = /[^\n]{0,250}?(?:(?<!\b(?:No|Inc|U\.S))\.\]?(?= )|(?= \[?\((?:[a-z]|1)\) | \*| \(?No [Cc]hange|\n|$))/y;

/** "Rule 11.25. Periodic Auctions", as against a line that happens to start with a citation. */
export function ruleHeadingAt(source: Source, offset: number): RuleHeading | undefined {
  const { text } = source;
  const named = matchAt(NAMED, text, offset);
  const match = named ?? matchAt(UNNAMED, text, offset);
  if (!match) return undefined;
  const rule = (match[1] ?? "").replace(/\[[^\]]*\] ?/g, "");
  const titleStart = offset + match[0].length;
  if (text[titleStart] === "(") {
    const rest = matchAt(/(?:\(\w{1,4}\)){1,6}\.? ([^\n.]{1,200})/y, text, titleStart)?.[1];
    return rest && isTitle(rest) ? { rule, titleStart, end: titleStart } : undefined;
  }
  let end = titleStart + (matchAt(TITLE, text, titleStart)?.[0].length ?? Infinity);
  if (end === Infinity) return undefined;
  const title = text.slice(titleStart, end).trim();
  const isPlain =
    !!named &&
    !!match[2] &&
    /^\[?[A-Z]/.test(title) &&
    title.split(" ").length <= 12 &&
    !/\b(?:shall|will|may|is|are)\b/.test(title);
  if (title === "" ? !named : !isTitle(title) && !isPlain) return undefined;

  for (
    let more = nextTitleLine(source, end, title);
    more;
    more = nextTitleLine(source, end, text.slice(titleStart, end))
  ) {
    end = more;
  }
  return { rule, titleStart, end };
}

/** A title may be wrapped, or stand on the line below the number. */
function nextTitleLine(source: Source, end: number, title: string): number | undefined {
  const line = source.lines[lineIndexAt(source, end) + 1];
  if (line?.offset !== end + 1 || title.endsWith(".") || title.length > 200) return undefined;
  const words = matchAt(/[A-Za-z][^\n]{0,150}(?=\n|$)/y, source.text, line.offset)?.[0];
  if (!words || /^(?:Rule \d|No [Cc]hange|Interpretation|\w\. )/.test(words) || !isTitle(`${title} ${words}`))
    return undefined;
  return title === "" || (!line.gap && !line.afterShort) ? line.offset + words.length : undefined;
}
