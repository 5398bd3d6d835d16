import { describe, it } from "node:test";
import { expect } from "chai";
import iconv from "iconv-lite";
import { SETUP, commandsOf, eventsOf, example, replayed } from "./support";

const SAVED = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => iconv.encode(text.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true }),
  "big-endian UTF-16 with no mark": (text) => iconv.encode(text, "utf-16be"),
  "Windows-1252": (text) => iconv.encode(text, "windows-1252"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone, and none at the end": (text) => text.trimEnd().replaceAll("\n", "\r"),
  "blank lines and stray spaces": (text) => `\n${text.replaceAll("\n", " \n\t\n ").replaceAll(",", " , ")}`,
  "other letter case": (text) =>
    text.replace(/\b(type|side|buy|order|only|previousClose)\b/g, (word) => word.toUpperCase()).replace("BYX", "byx"),
};

for (const name of ["periodic-auction.jsonl", "periodic-auction.csv"]) {
  describe(`${name} gives the same events with`, () => {
    const clean = example(name).replace("Large", "Zoë’s");
    for (const [form, save] of Object.entries(SAVED)) {
      it(form, async () => {
        const expected = await eventsOf(clean);
        expect(expected.some((event) => event.buy === "Zoë’s")).to.equal(true);
        const bytes = Buffer.from(save(clean));
        expect(await eventsOf(bytes)).to.deep.equal(expected);
        expect(await eventsOf([...bytes].map((byte) => Buffer.of(byte)))).to.deep.equal(expected);
      });
    }
  });
}

describe("a JSON line", () => {
  it("has its names and fixed values respelt, while ids and firms keep their case", async () => {
    expect(
      await commandsOf(
        '{"Type":"ORDER","ID":" Buy ","side":"SHORTEXEMPT","TIF":"ioc","firm":"IOC"}\n' +
          '{"type":"setup","without":["Periodic-Auctions"]}',
      ),
    ).to.deep.equal([
      { type: "order", id: "Buy", side: "shortExempt", tif: "IOC", firm: "IOC" },
      { type: "setup", without: ["periodic-auctions"] },
    ]);
    const [{ parameters }] = await commandsOf('{"type":"setup","PARAMETERS":{"FLAGCOUNT":2}}');
    expect({ ...parameters }).to.deep.equal({ flagCount: 2 });
  });

  const ORDER = '{"type":"order","id":"B","side":"buy","qty":100';
  for (const [line, cause] of [
    [`${ORDER},"prise":"10.00"}`, /no field "prise"; allowed: .*price/],
    [`${ORDER},"__proto__":{}}`, /no field "__proto__"/],
    [`${ORDER},"tif":"GTC"}`, /"tif" must be one of Day/],
    [`${ORDER},"qty":200}`, /"qty" is given twice/],
    [`${ORDER},"QTY":200}`, /"qty" is given twice/],
    [`${ORDER},"price":10.000000000000000001}`, /cannot be held exactly/],
    [`${ORDER},"price":1e999}`, /cannot be held exactly/],
    [`${ORDER},"price":"10000000.01"}`, /to 10000000/],
    [`${ORDER}00000000}`, /to 1000000000/],
    [ORDER, /must end on the line/],
    ["{“type”:“show”}", /straight quotes/],
    ['[{"type":"show"}]', /JSON list/],
    ["null", /not a command/],
    ['{"type":"clock","at":"09:00:00"}', /time cannot go back/],
    [`{"type":"show","at":${"[".repeat(30000)}${"]".repeat(30000)}}`, /nested deeper than the limit of 2/],
    ["x".repeat(65537), /longer than the limit of 65536/],
    ["PK\u0003\u0004\0\0", /not text/],
  ] as const) {
    it(`is refused by file, line and cause: ${cause.source}`, async () => {
      const { output, error } = await replayed(`${SETUP}\r\n\r\n${ORDER},"price":9}\r\n${line}\r\n{"type":"show"}`);
      expect(error)
        .to.match(/^in:4: /)
        .and.match(cause);
      expect(JSON.parse(output)).to.include({ type: "accepted", id: "B" });
    });
  }
});

describe("a CSV file", () => {
  it("may have a title, semicolons, decimal commas, spaced names, empty rows and its header again", async () => {
    const header = "Type;At;Previous Close;Qty;Price;Lock In;";
    const text = `sep=;\nOrders, by type;;;\n;;;\n${header}\nSetup;9:30:00 AM;$10,00;;;;\n;;;;;;\n${header}\n`;
    expect(await commandsOf(`${text}order;1:00:00,25 pm;;1.000;"1.234,50";TRUE;\n`)).to.deep.equal([
      { type: "setup", at: "09:30:00", previousClose: "10.00" },
      { type: "order", at: "13:00:00.25", qty: 1000, price: "1234.50", lockIn: true },
    ]);
  });

  it("gives lists, parameters and missing quotes", async () => {
    const text =
      'type\twithout\tparameters.addRebate\tmaximumPercentage\tbid\task\nsetup\t"periodic-auctions, halt-auction-collars"\t($0.002)\t2.5%\nnbbo\t\t\t\tnone\t.5';
    expect(await commandsOf(text)).to.deep.equal([
      {
        type: "setup",
        without: ["periodic-auctions", "halt-auction-collars"],
        parameters: { addRebate: "-0.002", maximumPercentage: "2.5" },
      },
      { type: "nbbo", bid: null, ask: "0.5" },
    ]);
  });

  /** The separator, a price that comes earlier in the file, the field, its cell, and what it means. */
  for (const [separator, earlier, field, cell, meaning] of [
    [",", "10", "qty", "1,000", 1000],
    [",", "10.00", "qty", "1,000,000", 1000000],
    [",", "10.00", "qty", "100.00", 100],
    [",", "10.00", "qty", "1\u00a0000", 1000],
    [",", "10.00", "qty", "1.000", /ambiguous/],
    [",", "10.00", "qty", "1E+05", /rounded by a spreadsheet/],
    [",", "10.00", "price", "1,000", "1000"],
    [",", "10", "price", "10.025", "10.025"],
    [",", "10", "price", "$1,000.50", "1000.50"],
    [",", "10,00", "price", "10,025", "10.025"],
    [",", "1,000", "price", "10,05", /earlier "1,000" ambiguous/],
    [";", "10,00", "qty", "1.000", 1000],
    [";", "10.00", "qty", "1,000", 1000],
    [";", "10,00", "qty", "1,000", /ambiguous/],
    [";", "10", "qty", "1,000", /ambiguous/],
    [";", "10", "price", "0,125", "0.125"],
    [";", "10", "price", "10,025", /ambiguous.*write 10025 or 10,0250/],
    [";", "10,00", "price", "10,025", "10.025"],
    [";", "10,00", "price", "10.025", /ambiguous/],
    [";", "10.00", "price", "10,025", /ambiguous/],
    [",", "10", "at", "12:00:01 AM", "00:00:01"],
    [",", "10", "at", "12:30 p.m.", "12:30:00"],
    [",", "10", "at", "9:30", "09:30:00"],
    [",", "10", "at", "13:00:00 AM", /not AM/],
    [",", "10", "at", "30:00.1", /lost its hour/],
    [",", "10", "at", "0.395833", /fraction of a day/],
    [",", "10", "at", "1/2/2024 9:30", /has a date/],
  ] as const) {
    it(`split by "${separator}", after ${earlier}, reads ${field} ${cell} as ${meaning}`, async () => {
      const text = `type|previousClose|${field}\nsetup|"${earlier}"|\norder||"${cell}"`.replaceAll("|", separator);
      const read = await commandsOf(text).then(
        (commands) => commands[1][field],
        (error) => error.message,
      );
      if (meaning instanceof RegExp)
        expect(read)
          .to.match(/^in:3: /)
          .and.match(meaning);
      else expect(read).to.equal(meaning);
    });
  }

  it("lets a price settle a size earlier in its row", async () => {
    expect(await commandsOf("type;qty;price\norder;1.000;10,05")).to.deep.equal([
      { type: "order", qty: 1000, price: "10.05" },
    ]);
  });

  const START = "type,symbol,venue,id,side,qty,price,display\nsetup,ABC,BYX,,,,,\n";
  for (const [text, message] of [
    ["type,id,prise\n", /^in:1: unknown column "prise". Is it "price"\?/],
    ["type,qty,QTY\n", /^in:1: the column "qty" is given twice/],
    ["kind,id\norder,B\n", /^in:1: .*"type" column/],
    ["cancel,B\ntype,id\n", /^in:1: .*above the header/],
    [`# notes\n${SETUP}`, /^in:1: .*neither a JSON command/],
    ["type,id,\ncancel,B,C", /^in:2: "C" is in column 3, which has no name/],
    [`${START}order,,,B,buy,100,10,05,`, /^in:3: the row has 9 cells, but the header has 8/],
    [`${START}order,,,"B,buy,100,10,\norder,,,C",buy,100,10,`, /^in:3: its quotes do not pair/],
    [`${START}order,,,B,buy,"1,5",10,`, /^in:3: "qty" must be a whole number/],
    [`${START}order,,,B,buy,100,"1,00,0",`, /^in:3: "price" must be a decimal/],
    [`${START}order,,,B,buy,100,€10,`, /^in:3: "price" must be a decimal/],
    [`${START}cancel,,,B,,50,,`, /^in:3: cancel has no field "qty"/],
    [`${START},,,B,buy,100,10,`, /^in:3: the command has no "type"/],
  ] as const) {
    it(`is refused: ${message.source}`, async () => {
      expect((await replayed(text)).error).to.match(message);
    });
  }
});
