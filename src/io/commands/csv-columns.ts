import { closest, distance } from "fastest-levenshtein";
import type { Field } from "../../engine/protocol/fields";
import { excerpt } from "../excerpt";
import { CellNumbers } from "./cell-numbers";
import { readTimeCell } from "./cell-time";
import { parseJsonLine } from "./json-line";
import { FIELDS_BY_TYPE, FIELD_NAMES, PARAMETER_FIELDS, commandTypeNamed, fieldNamed, fold, spellValue } from "./names";
import { normaliseValue } from "./normalise-json";
import { Unreadable } from "./unreadable";

const COLUMN_NAMES = [...FIELD_NAMES, ...PARAMETER_FIELDS.keys()];
const YES = /^(true|yes|y|1)$/i;
const NO = /^(false|no|n|0)$/i;

function columnNamed(head: string): string | undefined {
  return fieldNamed(head.replace(/^parameters\./i, ""));
}

/** A title may have the word "type" in a cell too, but not beside another field's name. */
export function isHeader(cells: string[]): boolean {
  const names = cells.map(columnNamed);
  return names.includes("type") && names.some((name) => name !== undefined && name !== "type");
}

/** A CSV file's header row, which turns each later row into a command. An empty cell is a field left out. */
export class CsvColumns {
  private readonly names: (string | undefined)[];
  private readonly typeColumn: number;
  private readonly numbers: CellNumbers;
  private width?: number;
  private padsRows = false;

  constructor(
    header: string[],
    readonly separator: string,
    private readonly onShortRow: (cause: string) => void,
  ) {
    this.names = header.map((head) => (head === "" ? undefined : (columnNamed(head) ?? refuseColumn(head))));
    const twice = this.names.find((name, column) => name && this.names.indexOf(name) < column);
    if (twice) throw new Unreadable(`the column "${twice}" is given twice`);
    this.typeColumn = this.names.indexOf("type");
    this.numbers = new CellNumbers(separator);
  }

  /** Undefined for an empty row, and for the header again, as where two files were joined. */
  read(cells: string[]): Record<string, unknown> | undefined {
    const typed = cells[this.typeColumn] ?? "";
    const type = commandTypeNamed(typed);
    if (!type && (cells.every((cell) => cell === "") || this.isHeaderAgain(cells))) return undefined;
    this.checkWidth(cells);
    const fields = FIELDS_BY_TYPE.get(type ?? "");
    if (!fields) return { type: typed || undefined };
    this.noteShortRow(cells, fields);

    const command: Record<string, unknown> = { type };
    let parameters: Record<string, unknown> | undefined;
    for (let column = 0; column < cells.length; column++) {
      const [name, cell] = [this.names[column], cells[column]!];
      if (cell === "" || name === "type") continue;
      if (!name) throw new Unreadable(`"${excerpt(cell)}" is in column ${column + 1}, which has no name${this.hint}`);
      const parameter = type === "setup" ? PARAMETER_FIELDS.get(name) : undefined;
      const field = parameter ?? fields.get(name);
      try {
        if (this.isTailOfNumber(cells, column, field))
          throw new Unreadable(`looks like the end of a number${this.hint}`);
        (parameter ? (parameters ??= {}) : command)[name] = field ? this.value(cell, name, field, cells) : cell;
      } catch (error) {
        throw error instanceof Unreadable ? new Unreadable(`${name} "${excerpt(cell)}" ${error.message}`) : error;
      }
    }
    if (parameters && command.parameters) throw new Unreadable("parameters are given both in one cell and by column");
    return parameters ? { ...command, parameters } : command;
  }

  private value(cell: string, name: string, field: Field, row: string[]): unknown {
    switch (field.kind) {
      case "text":
        // A piece cut from a string keeps the whole of it alive, and an open order would pin its block of the file.
        return ` ${cell}`.slice(1);
      case "choice":
        return spellValue(field, cell);
      case "time":
        return readTimeCell(cell);
      case "boolean":
        return YES.test(cell) ? true : NO.test(cell) ? false : cell;
      case "integer":
        return this.numbers.whole(cell, () => this.prices(row));
      case "decimal":
        if (/^(null|none)$/i.test(cell) && field.nullable) return null;
        return this.numbers.decimal(name.includes("Percent") ? cell.replace(/\s?%$/, "") : cell, () =>
          this.prices(row),
        );
      case "list":
        return normaliseValue(cell.split(/[\s,;|"[\]]+/).filter(Boolean), field);
      case "object":
        if (!cell.startsWith("{")) throw new Unreadable("must be a JSON object; or give each parameter a column");
        return normaliseValue(parseJsonLine(cell), field);
    }
  }

  private prices(row: string[]): string[] {
    const fields = FIELDS_BY_TYPE.get(commandTypeNamed(row[this.typeColumn]!)!)!;
    return row.filter((_, column) => fields.get(this.names[column] ?? "")?.kind === "decimal");
  }

  private isHeaderAgain(cells: string[]): boolean {
    return this.names.every((name, column) => name === columnNamed(cells[column] ?? ""));
  }

  /** Some programs end every row with a separator. One row wider than the rest has a cell split in two. */
  private checkWidth(cells: string[]): void {
    this.width ??= this.names.length + (cells.at(-1) === "" && cells.length > this.names.length ? 1 : 0);
    if (cells.length > this.width) {
      throw new Unreadable(`the row has ${cells.length} cells, but the header has ${this.names.length}${this.hint}`);
    }
  }

  /** Where the other rows write out their empty cells, a short one may have been cut off, and lost its limit. */
  private noteShortRow(cells: string[], fields: Map<string, Field>): void {
    if (cells.length >= this.names.length) return void (this.padsRows ||= cells.at(-1) === "");
    if (!this.padsRows) return;
    const lost = this.names
      .slice(cells.length)
      .filter((name = "") => fields.has(name) && name !== "symbol" && name !== "at");
    if (lost.length > 0) this.onShortRow(`the row ends early, so it is read with no ${lost.join(", ")}`);
  }

  /** In a short row, 1,000 without quotes moves the later cells along and leaves the width as it should be. */
  private isTailOfNumber(cells: string[], column: number, field: Field | undefined): boolean {
    const cell = cells[column]!;
    if (cell[0] !== "0" || this.separator !== "," || (field?.kind !== "decimal" && field?.kind !== "integer"))
      return false;
    return /^\$?[1-9]\d{0,2},0\d\d?(\.\d+)?$/.test(`${cells[column - 1]},${cell}`);
  }

  private get hint(): string {
    return this.separator === "," ? '; a number with a comma needs quotes, as in "1,000"' : "";
  }
}

function refuseColumn(head: string): never {
  const nearest = closest(excerpt(head), COLUMN_NAMES);
  const advice = distance(fold(nearest), fold(excerpt(head))) <= 2 ? `Is it "${nearest}"?` : "Rename or delete it.";
  throw new Unreadable(`unknown column "${excerpt(head)}". ${advice} Allowed: ${COLUMN_NAMES.join(", ")}`);
}
