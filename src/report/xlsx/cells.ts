import type { CellObject } from "write-excel-file/node";
import { spellCodePoints } from "../code-points";
import { grouped } from "../wording";

/** A string is always stored as text, never as a formula. */
export type Value = string | number | undefined;

/** Excel calls a workbook corrupt if one cell holds more. */
const LONGEST_CELL = 32_767;

/** What XML cannot hold, or the spreadsheet library would drop. */
const UNSTORABLE = /(?:(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\ufffd])+/gu;

export const HEAD: CellObject = { fontWeight: "bold", textColor: "#FFFFFF", backgroundColor: "#17365D" };
export const ALERT: CellObject = { fontWeight: "bold", textColor: "#8F1414", backgroundColor: "#FBE9E7" };

export function cell(value: Value, style: CellObject = {}): CellObject {
  const look: CellObject = { wrap: true, align: "left", alignVertical: "top", ...style };
  if (typeof value === "number") return { ...look, type: Number, value };
  if (!value) return look;
  // The Text format keeps it from turning into a formula when somebody edits the cell.
  return { ...look, type: String, value: storable(value), ...(/^\s*[=+\-@]/.test(value) && { format: "@" }) };
}

function storable(text: string): string {
  // Excel reads "_x0041_" as "A" unless its first underscore is escaped.
  return shortened(text.replace(UNSTORABLE, spellCodePoints)).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}

function shortened(text: string): string {
  if (text.length <= LONGEST_CELL) return text;
  const kept = text.slice(0, LONGEST_CELL - 100).replace(/\p{Cs}$/u, "");
  return `${kept} [${grouped(text.length - kept.length)} more characters do not fit in a cell]`;
}
