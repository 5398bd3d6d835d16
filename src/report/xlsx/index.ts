/** traceability.xlsx. */
import { unzipSync, zipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";
import type { Traceability } from "../../trace/model";
import { filtersAndPrint } from "./filters-and-print";
import { withHeight } from "./row-height";
import { summarySheet } from "./summary-sheet";
import { findingsSheet, matrixSheet, paragraphsSheet, reverseSheet } from "./table-sheets";

export async function renderXlsx(model: Traceability): Promise<Uint8Array> {
  const sheets = [summarySheet, paragraphsSheet, matrixSheet, reverseSheet, findingsSheet].map((sheet) => sheet(model));
  const workbook = await writeExcelFile(
    sheets.map(({ name, rows, widths, isTable }) => ({
      sheet: name,
      data: rows.map((row) => withHeight(row, widths)),
      columns: widths.map((width) => ({ width })),
      ...(isTable ? { stickyRowsCount: 1, stickyColumnsCount: 1 } : { showGridLines: false }),
    })),
    { fontFamily: "Calibri", fontSize: 10, features: [filtersAndPrint(sheets)] },
  ).toBuffer();
  return withoutClock(workbook);
}

/** The library stamps each part with the time of day. A zip's times are local, so this one is the same in every zone. */
function withoutClock(zip: Uint8Array): Uint8Array {
  const parts = Object.entries(unzipSync(zip)).sort(([one], [other]) => (one < other ? -1 : 1));
  return zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1, 12) });
}
