import { type Decoration, decorate } from "./line";
import { type Drawing, type Matrix, multiply } from "./pdf-drawing";

export interface TextItem {
  str: string;
  transform: Matrix;
  width: number;
  fontName: string;
}

/** One printed line of a page. Distances are in points, from the top left. */
export interface Row {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  /** Raised figures, which may call footnotes. */
  raised: { figure: string; offset: number }[];
}

type Piece = Omit<Row, "raised"> & { font: string };

const USUAL_WIDTH = 500;
const SPACE_WIDTH = 250;

/** Slanted or sideways on a page of level text, as a "DRAFT" stamp is. */
export function isStamp({ transform }: TextItem, view: Matrix): boolean {
  const [across = 1, down = 0] = multiply(view, transform);
  return Math.abs(down) > 0.3 * Math.abs(across);
}

/** Top to bottom and left to right, whatever the order in which the page draws them. */
export function pageRows(items: TextItem[], drawing: Drawing, view: Matrix): Row[] {
  const pieces = items
    .filter((item) => item.str.trim() !== "")
    .map(({ str, transform, width, fontName }): Piece => {
      const [, , slant = 0, height = 0, left = 0, y = 0] = multiply(view, transform);
      return { text: str, left, right: left + width, y, size: Math.hypot(slant, height) || 1, font: fontName };
    })
    .sort((a, b) => a.y - b.y);
  const rows: Piece[][] = [];
  for (const piece of pieces) {
    const row = rows.at(-1);
    const [top] = row ?? [];
    if (row && top && piece.y - top.y < 0.55 * Math.max(piece.size, top.size)) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) => joined(row, drawing));
}

function joined(pieces: Piece[], drawing: Drawing): Row {
  pieces.sort((a, b) => a.left - b.left);
  const main = pieces.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  const near = { ...drawing, rules: drawing.rules.filter((rule) => Math.abs(rule.y - main.y) < main.size) };
  let [text, right] = ["", -Infinity];
  const raised: Row["raised"] = [];
  for (const piece of pieces) {
    if (piece.left - right > 0.12 * piece.size && text !== "") text += " ";
    const isRaised =
      /^\d{1,3}$/.test(piece.text) && piece.size < 0.85 * main.size && main.y - piece.y > 0.15 * main.size;
    if (isRaised) raised.push({ figure: piece.text, offset: text.length });
    text += isRaised ? piece.text : decorated(piece, near);
    right = Math.max(right, piece.right);
  }
  return { text: text.trimEnd(), raised, left: pieces[0]?.left ?? 0, right, y: main.y, size: main.size };
}

/** A character is underlined, or struck out, when a rule passes under or through its middle. */
function decorated(piece: Piece, { rules, widths }: Drawing): string {
  if (rules.length === 0) return decorate(piece.text, {});
  const characters = [...piece.text];
  const font = widths.get(piece.font);
  const natural = characters.map((character) => {
    return ((character === " " ? SPACE_WIDTH : (font?.get(character) ?? USUAL_WIDTH)) * piece.size) / 1000;
  });
  // Justified text is stretched at its spaces.
  const spaces = characters.filter((character) => character === " ").length;
  const slack = piece.right - piece.left - natural.reduce((sum, width) => sum + width, 0);
  let x = piece.left;
  const marked = characters.map((character, index) => {
    const share = spaces === 0 ? 1 / characters.length : character === " " ? 1 / spaces : 0;
    const width = (natural[index] ?? 0) + slack * share;
    const middle = x + width / 2;
    x += width;
    const depths = rules
      .filter((rule) => rule.left <= middle && middle <= rule.right)
      .map((rule) => (rule.y - piece.y) / piece.size);
    const decoration: Decoration = {
      underlined: depths.some((depth) => depth > -0.05 && depth < 0.3),
      struck: depths.some((depth) => depth > -0.5 && depth < -0.15),
    };
    return decorate(character, decoration);
  });
  return marked.join("").replace(/\uFDD1\uFDD0|\uFDD3\uFDD2/g, "");
}
