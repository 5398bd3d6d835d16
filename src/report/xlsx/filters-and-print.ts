/** What the spreadsheet library has no option for. No text of the model goes into this XML. */
import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import type { Feature } from "write-excel-file/node";
import {
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
} from "write-excel-file/utility";
import type { Sheet } from "./table";

const WORKSHEET = "xl/worksheets/sheet{id}.xml";

/** US Letter, on its side, one page wide. */
const PRINT = [
  '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
  '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
  '<pageSetup paperSize="1" orientation="landscape" fitToHeight="0"/>',
  "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>",
];

export function filtersAndPrint(sheets: Sheet[]): Feature<Stream | Buffer | Blob> {
  const worksheet = (xml: string, sheet: Sheet): string =>
    [...(sheet.isTable ? [`<autoFilter ref="A1:${lastCell(sheet)}"/>`] : []), ...PRINT].reduce(insert, xml);
  const names = sheets.flatMap((sheet, index) => (sheet.isTable ? definedNames(sheet, index) : [])).join("");
  return {
    files: {
      transform: {
        [WORKSHEET]: { transform: (xml, _, { sheetIndex }) => worksheet(xml, sheets[sheetIndex]!) },
        "xl/workbook.xml": {
          transform: (xml) => xml.replace("<definedNames/>", () => `<definedNames>${names}</definedNames>`),
        },
      },
    },
  };
}

function insert(xml: string, element: string): string {
  const order = getOrderOfSiblings(WORKSHEET, "worksheet")!;
  return insertElementMarkupAccordingToOrderOfSiblings(xml, element, order, "worksheet");
}

function lastCell({ rows, widths }: Sheet): string {
  return getCellAddress(rows.length - 1, widths.length - 1);
}

/** Excel needs the first to sort by a filter; the second repeats the head on every printed page. */
function definedNames(sheet: Sheet, index: number): string[] {
  const cells = `$A$1:${lastCell(sheet).replace(/[A-Z]+|\d+/g, "$$$&")}`;
  return [
    `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">'${sheet.name}'!${cells}</definedName>`,
    `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${sheet.name}'!$1:$1</definedName>`,
  ];
}
