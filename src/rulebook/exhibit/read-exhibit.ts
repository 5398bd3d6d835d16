import { readFileSync, statSync } from "node:fs";
import { excerpt } from "../../io/excerpt";
import { fileError } from "../../io/file-error";
import { InputError } from "../../io/input-error";
import type { Exhibit, PrintedParagraph, Warning } from "./exhibit";
import { type Pages, readPages } from "./formats";
import { type Line, plain } from "./formats/line";
import { withoutInlineMarks } from "./formats/markdown";
import { refuseBeyond } from "./limits";
import { pairBrackets } from "./reading/brackets";
import { findLandmarks, firstRuleOffset } from "./reading/landmarks";
import { RuleReader } from "./reading/rule";
import { EXHIBIT_TITLE, withoutRunningHeads } from "./reading/running-heads";
import { type Source, assemble, unwrapped } from "./reading/source";
import { isTitle } from "./reading/titles";
import { venueMentioned, venueNamed } from "./reading/venue";

const LONGEST_BLOCK = 2000;
const LEGEND = /underlin|underscor|bracket|italic/i;
const FRONT_MATTER = /^(?:EXHIBIT|Text of)\b|^\W*$/i;

export async function readExhibit(file: string): Promise<Exhibit> {
  try {
    const stats = statSync(file);
    if (stats.isCharacterDevice()) throw new InputError("this is a device, not a file", { file });
    refuseBeyond("fileBytes", stats.size, file);
    return await parseExhibit(readFileSync(file), file);
  } catch (error) {
    throw fileError(error, file);
  }
}

export async function parseExhibit(bytes: Uint8Array, file: string): Promise<Exhibit> {
  const pages = await readPages(bytes, file);
  const warnings = pages.warnings ?? [];
  const { body, removed } = withoutRunningHeads(fromExhibitTitle(cleanLines(pages, file), warnings));
  const unpaired = assemble(body);
  const start = firstRuleOffset(unpaired);
  if (start === undefined) throw withoutRules(unpaired, file);
  if (
    unpaired.text.length - start > LONGEST_BLOCK &&
    unpaired.lines.filter(({ offset }) => offset > start).length < 2
  ) {
    warnings.push({ kind: "reading", message: "the text has lost its line ends, so check where its paragraphs start" });
  }

  const front = frontMatter(unpaired, start, warnings);
  const heads = [...new Set([...(pages.runningHeads ?? []), ...removed])];
  const venue = venueNamed(front.join(" ")) ?? venueNamed(heads.join(" ")) ?? venueMentioned(unpaired.text) ?? "";
  if (!venue) {
    const lacking = 'no exchange\'s name, such as "Rules of Cboe BYX Exchange, Inc."';
    if (![...front, ...heads].some((line) => EXHIBIT_TITLE.test(line))) throw notAnExhibit(file, lacking);
    warnings.push({ kind: "reading", message: `it has ${lacking}, so its citations have none` });
  }

  const passedOver = [...front, ...heads];
  const { format } = pages;
  const exhibit: Exhibit = {
    file,
    format,
    venue,
    rules: [],
    paragraphs: [],
    unchanged: [],
    unplaced: [],
    passedOver,
    warnings,
  };
  readRules(unpaired, start, exhibit);
  if (
    !exhibit.paragraphs.some((paragraph) => paragraph.sentences.length + paragraph.address.labels.length > 0) &&
    exhibit.unchanged.length + exhibit.unplaced.length === 0
  ) {
    throw notAnExhibit(file, "a rule's heading but no rule text");
  }
  const after = exhibit.paragraphs[0]?.citation ?? venue;
  const labelled = front.filter((line) => /^\[?\(\w{1,4}\) /.test(line));
  for (const text of [...labelled, ...(pages.footnotes ?? [])]) exhibit.unplaced.push({ after, text });
  return exhibit;
}

function readRules(unpaired: Source, start: number, exhibit: Exhibit): void {
  const source = pairBrackets(unpaired, start, exhibit.warnings);
  const landmarks = findLandmarks(source, start);
  const labels = landmarks.reduce(
    (sum, landmark) => sum + (landmark.type === "labels" ? landmark.labels.length : 1),
    0,
  );
  refuseBeyond("paragraphs", labels, exhibit.file);
  const known = new Map<string, PrintedParagraph>();
  let { venue } = exhibit;
  for (const [index, landmark] of landmarks.entries()) {
    if (landmark.type === "venue") venue = landmark.venue;
    if (landmark.type !== "rule") continue;
    let end = index + 1;
    while (end < landmarks.length && landmarks[end]?.type !== "rule") end++;
    new RuleReader(source, exhibit, known, { venue, rule: landmark.rule }).read(
      landmark,
      landmarks.slice(index + 1, end),
    );
  }
}

/** One spelling for what differs only in how it was typed or stored. */
function cleanLines({ lines }: Pages, file: string): Line[] {
  refuseBeyond("lines", lines.length, file);
  refuseBeyond(
    "characters",
    lines.reduce((sum, line) => sum + plain(line.text).length, 0),
    file,
  );
  const even = lines.map((line) => {
    const text = line.text
      .normalize("NFC")
      .replace(/[\uFB00-\uFB06\uFF01-\uFF5E]/g, (character) => character.normalize("NFKC"))
      .replace(/[‐‑]/g, "-")
      .replace(/[\uF0B7\uF0A7●▪◦]/g, "•")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/(?!\u00AD$)\p{Cf}/gu, "");
    return { ...line, text: text.trim() };
  });
  const cleaned = withoutInlineMarks(even).map((line) => ({ ...line, text: line.text.trim() }));
  if (cleaned.every((line) => line.text === "")) throw new InputError("the file is empty", { file });
  return cleaned;
}

/** In a whole Form 19b-4 the rule text is the last exhibit, and what comes before it only discusses rules. */
function fromExhibitTitle(lines: Line[], warnings: Warning[]): Line[] {
  const words = lines.map((line) => plain(line.text).trim());
  const start = words.findIndex((text, index) => {
    const below = words.slice(index, index + 8).join(" ");
    if (text.length > 60 || !EXHIBIT_TITLE.test(text)) return false;
    return text.length < 12 ? LEGEND.test(below) || /\bRules of\b/i.test(below) : /bracket/i.test(below);
  });
  if (start < 10) return lines;
  const message = `the Exhibit 5 starts here; the ${start} lines before it are not read`;
  warnings.push({ kind: "reading", message, ...lines[start]?.position });
  return lines.slice(start);
}

function frontMatter({ text, lines }: Source, start: number, warnings: Warning[]): string[] {
  const blocks: string[] = [];
  const starts = lines.filter((line, index) => line.offset < start && (index === 0 || line.gap || line.afterShort));
  for (const [index, { offset, position }] of starts.entries()) {
    const block = unwrapped(text.slice(offset, starts[index + 1]?.offset ?? start)).trim();
    blocks.push(block);
    if ((FRONT_MATTER.test(block) || LEGEND.test(block) || isTitle(block)) && block.length < 250) continue;
    warnings.push({
      kind: "reading",
      message: `"${excerpt(block)}" stands before the first rule's heading, and is not read as rule text`,
      ...position,
    });
  }
  return blocks;
}

function withoutRules({ text, lines }: Source, file: string): InputError {
  const lacking = 'no rule heading, such as "Rule 11.25. Periodic Auctions"';
  if (lines.length === 1 && /\bRule \d/.test(text)) {
    return new InputError(
      "the text is all on one line, and no rule heading can be told in it; use the PDF or Word file",
      { file },
    );
  }
  if (!/Fees? Schedule|Price List|Schedule of Fees/i.test(text.slice(0, 1000))) return notAnExhibit(file, lacking);
  return new InputError(`this is a fee schedule, and only numbered rules can be read: it has ${lacking}`, { file });
}

function notAnExhibit(file: string, lacking: string): InputError {
  return new InputError(`this does not look like an Exhibit 5: it has ${lacking}`, { file });
}
