import { type Line, isBlank, plain } from "../formats/line";
import { isTitle } from "./titles";

const FILE_NUMBER = String.raw`(?:File No\.? ?)?SR ?[-–] ?\w{2,14} ?[-–] ?\d{4} ?[-–] ?\d{1,4}`;
const PAGE = String.raw`Page \d{1,4}(?: of \d{1,4})?`;
const PART = `(?:${FILE_NUMBER}|${PAGE}|Exhibit 5[A-Z]?|(?:Partial )?Amendment No\\.? ?\\d{1,2})`;
const WHOLE_LINE = new RegExp(`^${PART}(?:[ ,|–—-]{1,3}${PART}){0,3}$`, "i");
/** Text copied from a PDF can have the running head in the middle of a line. */
const WITHIN_LINE = new RegExp(
  String.raw`(?:${FILE_NUMBER},? (?:Amendment No\. \d )?)?Page \d{1,4} of \d{1,4}(?: ${FILE_NUMBER})?`,
  "g",
);
const ORNAMENT = /^(?:[-_=]{3,}|[-–—] ?\d{1,4} ?[-–—]|\d{1,4} of \d{1,4})$/;

export const EXHIBIT_TITLE = /^EXHIBIT 5[A-Z]?\b/i;

/** Takes out running heads and page numbers. The line after one starts a page, and the space above it says nothing. */
export function withoutRunningHeads(lines: Line[]): { body: Line[]; removed: string[] } {
  const pageNumbers = barePageNumbers(lines);
  const repeated = repeatedAtEdges(lines);
  const [body, removed]: [Line[], string[]] = [[], []];
  let turned = false;
  for (const [index, line] of lines.entries()) {
    const words = plain(line.text).trim();
    const apart = line.blanks > 0 || line.startsPage || turned || index === 0;
    const isHead = WHOLE_LINE.test(words) && (apart || /Page \d+ of|SR.*Page/i.test(words) || isPage(lines[index + 1]));
    const text = isHead ? line.text : line.text.replace(WITHIN_LINE, (head) => (removed.push(head), " "));
    if (isHead || pageNumbers.has(line) || repeated.has(line) || (ORNAMENT.test(words) && apart) || isBlank(text)) {
      if (text === line.text) removed.push(words);
      turned = true;
    } else {
      body.push(turned ? { ...line, text, blanks: 0, startsPage: true } : { ...line, text });
      turned = false;
    }
  }
  return { body, removed };
}

/** In text, a head of the filer's own wording shows only by coming back beside the page breaks. */
function repeatedAtEdges(lines: Line[]): Set<Line> {
  const isBreak = (line: Line | undefined): boolean => /Page \d+ of \d+/.test(line?.text ?? "");
  const atEdges = new Map<string, Line[]>();
  let pages = 0;
  for (const [index, line] of lines.entries()) {
    const [above, below] = [lines[index - 1], lines[index + 1]];
    if (isBreak(line) || (line.startsPage && !isBreak(above))) pages++;
    const isTop = index === 0 || line.startsPage || isBreak(above) || isBreak(line);
    const words = plain(line.text).replace(/Page \d+/, "Page");
    if (!line.position.line || !(isTop || below?.startsPage || isBreak(below)) || !mayBeHead(words)) continue;
    const key = `${isTop} ${words}`;
    if (!atEdges.get(key)?.push(line)) atEdges.set(key, [line]);
  }
  return new Set([...atEdges.values()].filter((group) => group.length >= Math.max(2, pages / 2)).flat());
}

function mayBeHead(words: string): boolean {
  const isRuleText = /^(?:Rule \d|Interpretation|Supplementary|No Change|\W)|[a-z]{4}\.$/i.test(words);
  return words.split(" ").length >= 3 && isTitle(words) && !isRuleText;
}

function isPage(line: Line | undefined): boolean {
  return /^Page \d/.test(line?.text ?? "");
}

/** A number alone on its line may be rule text, so it must stand at a page's edge or in a run of such numbers. */
function barePageNumbers(lines: Line[]): Set<Line> {
  const alone = lines.flatMap((line, index) => {
    const next = lines[index + 1];
    const atEdge = line.startsPage || !!next?.startsPage;
    const apart = atEdge || (line.blanks > 0 && next?.blanks !== 0);
    return line.position.line && apart && /^\d{1,4}$/.test(line.text)
      ? [{ line, atEdge, page: Number(line.text) }]
      : [];
  });
  const inRun = (page: number, index: number): boolean =>
    alone[index - 1]?.page === page - 1 || alone[index + 1]?.page === page + 1;
  return new Set(alone.filter(({ atEdge, page }, index) => atEdge || inRun(page, index)).map(({ line }) => line));
}
