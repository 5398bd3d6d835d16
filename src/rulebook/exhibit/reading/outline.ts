import { LIMITS } from "../limits";
import { type Kind, type Reading, labelAt, readingsOf } from "./label";
import type { Label } from "./label-run";

/**
 * Puts each label of a rule at its level, with no help from indentation. An (i) may be a letter or a numeral, and an
 * (A) may go under it or back beside another, so every outline is given a cost for what is odd in it, and the least
 * odd wins. Later labels thereby settle earlier ones.
 */

export interface Step {
  label: Label;
  /** "any" opens a line; "under" follows another label on the same line; "through" ends a range. */
  relation: "any" | "under" | "through";
  /** More labels follow on the line, so this one may only repeat where the outline stands. */
  leads: boolean;
  /** Stars come before it. */
  afterOmission: boolean;
  /** The paragraph before it is not printed, or ends in a colon. */
  previous: "unchanged" | "leadIn" | "other";
}

export interface Placement {
  path: string[];
  /** Labels before it in its list are not printed. */
  skips: boolean;
  /** It repeats a label, goes backwards, or is of the wrong kind for its level. */
  odd: boolean;
}

interface Level extends Reading {
  style: string;
  amended: boolean;
  members: number;
}

interface Outline {
  levels: Level[];
  /** How many of them the last label stands in. Fewer than all when it only repeats one: the (c) of "(c)(2)". */
  depth: number;
  cost: number;
  placement?: Omit<Placement, "path">;
  earlier?: Outline;
}

/** Most are too costly to keep, and are never built. */
interface Continuation {
  cost: number;
  build(): Outline;
}

const COST = {
  closeLevel: 0.05,
  unusualKind: 0.7,
  onlyMember: 1,
  kindInUse: 1,
  markedSkip: 1,
  amendedRepeat: 1,
  leadInWithoutList: 2,
  unmarkedSkip: 3,
  underUnchanged: 3,
  misscanned: 3.5,
  sameKindAsParent: 4,
  numeralAtTop: 5,
  repeat: 6,
};
const KEPT = 24;
const USUAL_BELOW: Record<Kind | "rule", Kind[]> = {
  rule: ["letter"],
  interpretation: ["letter"],
  letter: ["number"],
  number: ["capital"],
  capital: ["numeral"],
  numeral: ["letter", "capital", "number"],
  capitalNumeral: ["letter", "capital", "number"],
};

/** Undefined if the labels nest beyond the limit. */
export function placeLabels(steps: Step[]): Placement[] | undefined {
  let outlines: Outline[] = [{ levels: [], depth: 0, cost: 0 }];
  for (const step of steps) {
    const best = new Map<string, Outline>();
    for (const next of outlines.flatMap((earlier) => continuations(earlier, step)).sort((a, b) => a.cost - b.cost)) {
      const outline = next.build();
      const key = outline.depth + outline.levels.map((level) => level.kind + level.ordinal).join();
      if (!best.has(key)) best.set(key, outline);
      if (best.size === KEPT) break;
    }
    outlines = [...best.values()];
  }
  const total = (outline: Outline): number => outline.cost + closing(outline.levels.slice(1));
  const [winner] = outlines.sort((a, b) => total(a) - total(b));
  const placements: Placement[] = [];
  for (let outline = winner; outline?.placement; outline = outline.earlier) {
    const path = outline.levels.slice(0, outline.depth).map(({ kind, ordinal }) => labelAt(kind, ordinal));
    placements.push({ ...outline.placement, path });
  }
  return winner && placements.reverse();
}

function continuations(earlier: Outline, step: Step): Continuation[] {
  const { label, relation } = step;
  const readings = readingsOf(label.name).map((reading) => ({ reading, doubt: 0 }));
  if (label.name === "l" || label.name === "I") {
    readings.push({ reading: { kind: "number", ordinal: 1 }, doubt: COST.misscanned });
  }
  return readings.flatMap(({ reading, doubt }) => {
    const { levels } = earlier;
    const { kind, ordinal } = reading;
    const at = (depth: number, added: number, members: number, skips: boolean, kept?: Level[]): Continuation => {
      const cost = earlier.cost + added + doubt;
      const build = (): Outline => {
        const level = { kind, ordinal, style: label.style, amended: label.amended, members };
        const odd = added >= COST.repeat || doubt > 0 || (depth === 0 && !/letter|interp/.test(kind) && skips);
        const next = kept ?? [...levels.slice(0, depth), level];
        return { levels: next, depth: depth + 1, cost, placement: { skips, odd }, earlier };
      };
      return { cost, build };
    };
    const beside = levels.flatMap((level, depth) => {
      if (level.kind !== reading.kind || level.style !== label.style) return [];
      const distance = reading.ordinal - level.ordinal;
      if (relation === "under" && depth !== earlier.depth) return [];
      if (distance === 0 && step.leads) return [at(depth, 0, level.members, false, levels)];
      const cost = costBeside(level, distance, step) + closing(levels.slice(depth + 1));
      return [at(depth, cost, level.members + 1, distance > 1 && relation !== "through")];
    });
    if (reading.kind === "interpretation") {
      return beside.length > 0 ? beside : [at(0, closing(levels.slice(1)), 1, reading.ordinal > 1)];
    }
    const { depth } = earlier;
    if (depth >= LIMITS.depth) return beside;
    const replaces = depth < levels.length || relation === "through" ? COST.repeat : 0;
    return [...beside, at(depth, replaces + costBelow(levels.slice(0, depth), reading, step), 1, reading.ordinal > 1)];
  });
}

function costBeside(level: Level, distance: number, step: Step): number {
  const amended = level.amended || step.label.amended;
  if (distance <= 0) return amended ? COST.amendedRepeat : COST.repeat;
  if (step.relation === "through") return distance / 100;
  const stranded = step.previous === "leadIn" && !step.afterOmission ? COST.leadInWithoutList : 0;
  return stranded + costOfSkip(distance - 1, step.afterOmission || amended);
}

function costBelow(levels: Level[], { kind, ordinal }: Reading, step: Step): number {
  const parent = levels.at(-1);
  const isInUse = (level: Level | undefined): boolean => level?.kind === kind && level.style === step.label.style;
  return (
    costOfSkip(ordinal - 1, step.afterOmission || step.relation === "under" || !parent) +
    (USUAL_BELOW[parent?.kind ?? "rule"].includes(kind) ? 0 : COST.unusualKind) +
    (levels.some(isInUse) ? COST.kindInUse : 0) +
    (isInUse(parent) ? COST.sameKindAsParent : 0) +
    (step.previous === "unchanged" ? COST.underUnchanged : 0) +
    (!parent && kind === "numeral" ? COST.numeralAtTop : 0)
  );
}

function costOfSkip(skipped: number, marked: boolean): number {
  return skipped <= 0 ? 0 : (marked ? COST.markedSkip : COST.unmarkedSkip) + Math.min(skipped, 50) / 100;
}

function closing(levels: Level[]): number {
  const isAlone = (level: Level): boolean => level.members === 1 && level.ordinal === 1;
  return levels.length * COST.closeLevel + levels.filter(isAlone).length * COST.onlyMember;
}
