import type { CellObject } from "write-excel-file/node";
import { ALERT, cell, HEAD, type Value } from "./cells";

export interface Sheet {
  name: string;
  /** In characters. */
  widths: number[];
  rows: CellObject[][];
  /** Its first row is a head, to be frozen, filtered by and repeated in print. */
  isTable: boolean;
}

export interface Column<Row> {
  head: string;
  width: number;
  value: (row: Row) => Value;
  alert?: (row: Row) => boolean;
}

const RULED: CellObject = { bottomBorderStyle: "thin", bottomBorderColor: "#D0D0D0" };

export function table<Row>(name: string, columns: Column<Row>[], rows: Row[]): Sheet {
  const body = rows.map((row) =>
    columns.map(({ value, alert }) => cell(value(row), alert?.(row) ? { ...RULED, ...ALERT } : RULED)),
  );
  return {
    name,
    widths: columns.map(({ width }) => width),
    rows: [columns.map(({ head }) => cell(head, HEAD)), ...body],
    isTable: true,
  };
}
