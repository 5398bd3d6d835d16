/** What a PDF page draws. It has no underlining as such, only thin rules that happen to lie under words. */

export interface Operators {
  fnArray: number[];
  argsArray: unknown[];
}

export interface DrawnRule {
  left: number;
  right: number;
  y: number;
}

export interface Drawing {
  rules: DrawnRule[];
  /** By font and character, in thousandths of the font's size. */
  widths: Map<string, Map<string, number>>;
  hasPicture: boolean;
  /** How many were drawn. The PDF reader gives up on a page without saying so. */
  glyphs: number;
}

export type Matrix = ArrayLike<number>;
type Point = [x: number, y: number];

const THICKEST = 2.5;
/** How many numbers follow each step of a path: move, line, curve, quadratic curve, close. */
const PATH_OPERANDS = [2, 2, 6, 4, 0];

/** `view` turns the page upright, with y growing downwards. */
export function readDrawing({ fnArray, argsArray }: Operators, codes: Record<string, number>, view: Matrix): Drawing {
  const names = new Map(Object.entries(codes).map(([name, code]) => [code, name]));
  const drawing: Drawing = { rules: [], widths: new Map(), hasPicture: false, glyphs: 0 };
  let state = { matrix: view, font: "" };
  const saved: (typeof state)[] = [];
  for (const [index, code] of fnArray.entries()) {
    const name = names.get(code) ?? "";
    const [first, second] = (argsArray[index] ?? []) as unknown[];
    if (name === "save" || name === "paintFormXObjectBegin") saved.push(state);
    if (name === "restore" || name === "paintFormXObjectEnd") state = saved.pop() ?? state;
    if (name === "transform") state = { ...state, matrix: multiply(state.matrix, argsArray[index] as Matrix) };
    if (name === "paintFormXObjectBegin" && first)
      state = { ...state, matrix: multiply(state.matrix, first as Matrix) };
    if (name === "setFont") state = { ...state, font: String(first) };
    if (name === "showText") noteGlyphs(drawing, state.font, first as unknown[]);
    if (/^paint\w*Image/.test(name)) drawing.hasPicture = true;
    if (name === "constructPath" && names.get(first as number) !== "endPath") {
      for (const points of subpaths((second as (Matrix | null)[])[0] ?? [], state.matrix)) noteRule(drawing, points);
    }
  }
  return drawing;
}

export function multiply(outer: Matrix, inner: Matrix): number[] {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(outer);
  const [g = 1, h = 0, i = 0, j = 1, k = 0, l = 0] = Array.from(inner);
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

function noteGlyphs(drawing: Drawing, font: string, glyphs: unknown[]): void {
  const { widths } = drawing;
  drawing.glyphs += glyphs.length;
  const known = widths.get(font) ?? new Map<string, number>();
  widths.set(font, known);
  for (const glyph of glyphs) {
    const { unicode, width } = (glyph ?? {}) as { unicode?: string; width?: number };
    if (unicode?.length === 1 && width) known.set(unicode, width);
  }
}

function subpaths(path: Matrix, matrix: Matrix): Point[][] {
  const found: Point[][] = [];
  for (let at = 0; at < path.length;) {
    const step = path[at] ?? 0;
    const operands = PATH_OPERANDS[step] ?? 0;
    at += 1 + operands;
    if (step === 0) found.push([]);
    if (operands === 0) continue;
    const [, , , , x = 0, y = 0] = multiply(matrix, [1, 0, 0, 1, path[at - 2] ?? 0, path[at - 1] ?? 0]);
    found.at(-1)?.push([x, y]);
  }
  return found;
}

/** A stroked line or, as Word draws it, a filled sliver. */
function noteRule({ rules }: Drawing, points: Point[]): void {
  if (points.length < 2 || points.length > 5) return;
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  if (bottom - top <= THICKEST && right - left > bottom - top) rules.push({ left, right, y: (top + bottom) / 2 });
}
