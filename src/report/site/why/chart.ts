/** What the two charts share. Floating point is safe here: it only places marks, and labels keep their own digits. */
import { type Content, h, type Markup } from "../html";

export const PLOT = { left: 46, right: 332, top: 22, bottom: 158 };
const SIZE = "0 0 340 180";

export function chart(description: string, marks: Content, legend: Record<string, string | false>): Markup {
  return h(
    "figure.chart",
    h("svg", { viewBox: SIZE, role: "img", "aria-label": description }, marks),
    h(
      "figcaption",
      Object.entries(legend).map(([look, label]) => label && h(`span.${look}`, label)),
    ),
  );
}

/** Maps `low`..`high` onto `from`..`to`, in whole units. */
export function scale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value) => Math.round(high === low ? (from + to) / 2 : from + ((value - low) / (high - low)) * (to - from));
}

export function path(look: string, d: string): Content {
  return d && h(`path.${look}`, { d });
}

/** Labels down the left, less any that would touch an earlier one. */
export function valueAxis(ticks: readonly [y: number, label: string][]): Content {
  const kept = spaced(ticks, 11);
  return [
    path("grid", kept.map(([y]) => `M${PLOT.left} ${y}H${PLOT.right}`).join("")),
    h(
      "g.y",
      kept.map(([y, label]) => h("text", { x: PLOT.left - 4, y: y + 3 }, label)),
    ),
  ];
}

/** Labels along the foot, less any that would touch an earlier one. */
export function footAxis(ticks: readonly [x: number, label: string][]): Content {
  const widest = Math.max(...ticks.map(([, label]) => label.length));
  return spaced(ticks, 5.5 * widest + 4).map(([x, label]) => h("text", { x, y: PLOT.bottom + 14 }, label));
}

function spaced(ticks: readonly [number, string][], gap: number): [number, string][] {
  const kept: [number, string][] = [];
  for (const tick of ticks) if (kept.every(([place]) => Math.abs(place - tick[0]) >= gap)) kept.push(tick);
  return kept;
}
