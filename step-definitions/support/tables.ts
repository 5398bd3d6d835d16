import { DataTable } from "@cucumber/cucumber";
import { BadStep } from "./failure";
import { lookUp, price, priceOrNone, shares, spelt, time } from "./values";

export type Row = Record<string, string>;

/** Checks a table's columns, then reads each row. A fault names its row. */
export function readTable<Value>(
  table: DataTable,
  required: string[],
  optional: string[],
  read: (row: Row) => Value,
): Value[] {
  if (!(table instanceof DataTable))
    throw new BadStep(`this step needs a table with the columns ${required.join(", ")}`);
  const allowed = [...required, ...optional];
  const columns = table.raw()[0]!.map((column) => spelt(allowed, column) ?? column);
  for (const [index, column] of columns.entries()) {
    if (!allowed.includes(column)) throw new BadStep(`unknown column "${column}"; allowed: ${allowed.join(", ")}`, 0);
    if (columns.indexOf(column) < index) throw new BadStep(`the column "${column}" appears twice`, 0);
  }
  const missing = required.find((column) => !columns.includes(column));
  if (missing) throw new BadStep(`the column "${missing}" is missing; needed: ${required.join(", ")}`, 0);
  const rows = table
    .rows()
    .map((cells): Row => Object.fromEntries(columns.map((column, index) => [column, cells[index]!])));
  if (rows.length === 0) throw new BadStep("the table has no rows", 0);
  return rows.map((row, index) => {
    try {
      return read(row);
    } catch (error) {
      throw error instanceof BadStep ? new BadStep(error.message, index + 1) : error;
    }
  });
}

const yesOrNo = (text: string): string => lookUp("answer", { yes: "yes", no: "no" }, text);

/** How the cells of an outcome table are spelt, by column. Other cells stand as they are. */
const SPELLINGS: Record<string, (text: string) => string> = {
  shares: (text) => String(shares(text)),
  price,
  time,
  "ranked at": priceOrNone,
  "shown at": priceOrNone,
  "Reference Price": priceOrNone,
  "Indicative Price": priceOrNone,
  "Auction Only Price": priceOrNone,
  collars: (text) => text.split(" to ").map(priceOrNone).join(" to "),
  queued: yesOrNo,
  ISO: yesOrNo,
};

export function expectedRows(table: DataTable, required: string[], optional: string[] = []): Row[] {
  return readTable(table, required, optional, (row) =>
    Object.fromEntries(Object.entries(row).map(([column, text]) => [column, SPELLINGS[column]?.(text) ?? text])),
  );
}
