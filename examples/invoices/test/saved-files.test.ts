import { describe, expect, test } from "vitest";
import { explain } from "../src/explain.js";
import { LeftOut } from "../src/left-out.js";
import { readOptions } from "../src/options.js";
import { readInvoices } from "../src/read-invoices.js";

/** Each line of a file as "quantity × price", with its time if it has one, and then the notes. */
async function read(content, ...flags) {
  const leftOut = new LeftOut();
  const lines = [];
  try {
    for await (const { columns, length, skipped } of readInvoices(Buffer.from(content), readOptions(flags))) {
      for (let row = 0; row < length; row++) {
        const [quantity, unitPrice, time] = Object.values(columns).map((column) => column.at(row));
        lines.push(`${+`${quantity}`} × ${+`${unitPrice}`}${time ? ` at ${time.format("HH:mm")}` : ""}`);
      }
      for (const row of skipped) leftOut.add(row);
    }
  } catch (error) {
    throw new Error(explain(error));
  }
  return [...lines, ...leftOut.notes()];
}

const table = (...rows) => ["Quantity;UnitPrice", ...rows].join("\n");
const items = (...rows) => ["No,Item,Quantity,UnitPrice", ...rows].join("\n");

describe("one table, saved in every way", () => {
  const ROWS = [
    ["Item", "Note", "Quantity", "UnitPrice"],
    ["Café; mug, blue", "", "1200", "€3.45"],
    ['7" frame', "two\nlines", "-0.75", "€1234.5"],
  ];
  const LINES = ["1200 × 3.45", "-0.75 × 1234.5"];
  const ENCODINGS = {
    "UTF-8": (text) => Buffer.from(text),
    "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
    "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
    "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  };

  test.each(Object.entries(ENCODINGS))("in %s", async (_name, encode) => {
    for (const delimiter of [",", ";", "\t", "|"]) {
      for (const lineEnd of ["\n", "\r\n", "\r"]) {
        for (const mark of [".", ","]) {
          const quote = (cell) =>
            /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replace('"', '""')}"` : cell;
          const rows = ROWS.map((row) => row.map((cell) => quote(cell.replace(".", mark))).join(delimiter));
          expect(await read(encode(rows.join(lineEnd)))).toEqual(LINES);
        }
      }
    }
  });

  test("with characters that straddle the chunks in which it is read", async () => {
    expect(new Set(await read(table(...Array(6000).fill("१;€२२"))))).toEqual(new Set(["1 × 22"]));
  });

  test("with its only Windows-1252 byte at the very end", async () => {
    const bytes = Buffer.from(table(...Array(6000).fill("1;2"), "3;4\xa0\x80"), "latin1");
    expect((await read(bytes)).at(-1)).toBe("3 × 4");
  });
});

test.each([
  ["Excel's sep= line", "sep=;\r\nQuantity;UnitPrice\r\n2;3,5"],
  ["an unusual delimiter in that line", "sep=^\nQuantity^UnitPrice\n2^3.5"],
  ["other case and spaces in the header", " QUANTITY ,unit price\n2,3.5"],
  ["a wrapped name with its currency", 'quantity;"Unit\nPrice (€)"\n2;3,5'],
  ["a title", "Sales, March 2026\n\nPrinted;2026-03-02\nQuantity;UnitPrice\n2;3,5"],
  ["a title that names a column", "Quantity\nQuantity,UnitPrice\n2,3.5"],
  ["blank rows", "\n;\nQuantity;UnitPrice\n ; \n2;3,5\n;\n\n"],
  ["a delimiter at the end of each row", "Quantity,UnitPrice,\n2,3.5,"],
  ["spaces before quotes", 'Quantity, Item, UnitPrice\n2, "a, b", "3.5"'],
  ["empty cells between tabs", "A\tB\tQuantity\tC\tUnitPrice\n\t\t2\t \t3.5"],
  [
    "an address of several lines",
    'Quantity,UnitPrice,Address\n2,3.5,"1, High St, Ely\n2nd floor, Flat 3, rear"',
  ],
])("reads %s", async (_name, csv) => {
  expect(await read(csv)).toEqual(["2 × 3.5"]);
});

test.each([
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1\u202f234,5\u00a0€", 1234.5],
  ["1 234.5", 1234.5],
  ["1 234", 1234],
  ["CHF 1'234.50", 1234.5],
  ["₹1,23,456", 123456],
  ["1.234.567", 1234567],
  ["0,125", 0.125],
  ["1.234E+03", 1234],
  ["R$ 3,5", 3.5],
  ["3,50 kr.", 3.5],
  ["\u22123.5", -3.5],
  ["3,5-", -3.5],
  ["($3.50)", -3.5],
  ["١٬٢٣٤٫٥", 1234.5],
  ["３．５", 3.5],
])("reads the price %s", async (cell, price) => {
  expect(await read(table(`1;${cell}`))).toEqual([`1 × ${price}`]);
});

test.each([
  ["02/03/2026 14:32", "14:32"],
  ["2 Mar 2026, 2:32 p.m.", "14:32"],
  ["3/2/2026 2:32:00\u202fPM", "14:32"],
  ["3/2/2026 2 PM", "14:00"],
  ["2.3.2026 14.32", "14:32"],
  ["02.03.2026 14:32 Uhr", "14:32"],
  ["02/03/2026 14h32", "14:32"],
  ["20260302T143200Z", "14:32"],
  ["Mon Mar 2 14:32:00 CET 2026", "14:32"],
  ["2026/3/2 下午 02:32", "14:32"],
  ["2026. 3. 2. 오전 12:32", "00:32"],
  ["46083.4583333333", "11:00"],
  ["46083,375", "09:00"],
  ["46083", undefined],
  ["2. 3. 2026", undefined],
  ["2026-03-02+01:00", undefined],
])("reads the date %s", async (cell, time) => {
  expect(await read(`Invoice Date;Quantity;UnitPrice\n${cell};1;2`)).toEqual([
    time ? `1 × 2 at ${time}` : "1 × 2",
  ]);
});

describe("the decimal mark", () => {
  const FILLER = Array(5000).fill("7;1");

  test.each([
    ["1;0,5", "1.234 × 2"],
    ["1;0.5", "1234 × 2"],
    ["1,000,000;1", "1234 × 2"],
  ])("is taken from a last line of %s", async (last, first) => {
    expect((await read(table("1,234;2", ...FILLER, last)))[0]).toBe(first);
  });

  test("is a point in a plain file with commas, unless a number shows otherwise", async () => {
    expect(await read(items("1,a,2,1.005"))).toEqual(["2 × 1.005"]);
    expect(await read(items("1,a,2,1.005", '2,b,"0,5",1'))).toEqual(["2 × 1005", "0.5 × 1"]);
  });

  test.each([table("1,234;2"), table("2;1.234"), items('1,a,"1,234",2')])(
    "is not guessed in %j",
    async (csv) => {
      await expect(read(csv)).rejects.toThrow(/line 2, .* is ambiguous.*--decimal point or --decimal comma/);
    },
  );

  test("is settled by --decimal", async () => {
    expect(await read(table("1,234;2"), "--decimal", "point")).toEqual(["1234 × 2"]);
    expect(await read(table("1,234;2"), "--decimal", "comma")).toEqual(["1.234 × 2"]);
    await expect(read(table("1,5;2"), "--decimal", "point")).rejects.toThrow("misplaced");
  });

  test("must not change on the last line, except under --decimal either", async () => {
    const csv = table("1;2.5", ...FILLER, "1;3,5");
    await expect(read(csv)).rejects.toThrow(/line 5003, .*conflicts .*"2.5" on line 2.*--decimal either/);
    expect((await read(csv, "--decimal", "either")).at(-1)).toBe("1 × 3.5");
    await expect(read(table("1.5;1,234"), "--decimal", "either")).rejects.toThrow("ambiguous");
  });
});

describe("currencies", () => {
  test("may be spelled as a sign, a code or not at all", async () => {
    expect(await read(table("1;£2", "1;GBP 3", "1;4"))).toEqual(["1 × 2", "1 × 3", "1 × 4"]);
  });

  test.each([
    table("1;£2", "1;3 €"),
    table("1;$2", "1;R$3"),
    table("1;$1", "1;USD 2", "1;CAD 3"),
    "Quantity,UnitPrice,Currency\n1,2,GBP\n1,3,EUR",
    "Quantity,UnitPrice,Currency\n1,€2,GBP",
  ])("must not be mixed, as in %j", async (csv) => {
    await expect(read(csv)).rejects.toThrow(/currencies are mixed.*--currency/);
  });

  test("are chosen by --currency", async () => {
    expect(await read(table("1;£2", "1;3 €", "1;EUR 4"), "--currency", "GBP")).toEqual([
      "1 × 2",
      "left out 2 rows in another currency, the first on line 3",
    ]);
  });
});

describe("a row of totals", () => {
  const ROWS = ["1,a,1,2", "2,b,3,4"];
  const LINES = ["1 × 2", "3 × 4"];
  const SKIPPED = [...LINES, "left out a row of totals on line 4"];

  test.each(["Total,,4,6", ",Grand total:,4,3", "Total for March,,4,14"])(
    "such as %s is left out",
    async (row) => {
      expect(await read(items(...ROWS, row))).toEqual(SKIPPED);
    },
  );

  test.each([
    ",,4,6",
    "Yhteensä,,4,3",
    "Total,,1,14",
    "Total,,,14",
    "Total,14",
    "Average,,2,3",
    ",,Total,14",
  ])("such as %s needs a flag", async (row) => {
    await expect(read(items(...ROWS, row))).rejects.toThrow(/line 4: .*--total-rows skip/);
    expect(await read(items(...ROWS, row), "--total-rows", "skip")).toEqual(SKIPPED);
  });

  test("is noticed in a file of two columns", async () => {
    await expect(read(table("1;2", "3;4", "4;6"))).rejects.toThrow("sums the lines above");
  });

  test("may follow each section", async () => {
    const csv = items(...ROWS, ",,4,6", "3,c,5,1", ",,5,1", ",,9,7");
    expect(await read(csv, "--total-rows", "skip")).toEqual([
      ...LINES,
      "5 × 1",
      "left out 3 rows of totals, the first on line 4",
    ]);
  });

  test("is not a full line that happens to repeat the sums, or to hold the word", async () => {
    expect(await read(items(...ROWS, "3,Total care soap,4,6"))).toEqual([...LINES, "4 × 6"]);
    expect(await read(items(...ROWS, "3,Total,1,9"), "--total-rows", "count")).toEqual([...LINES, "1 × 9"]);
  });
});

test.each([
  [
    "a column repeated in another spelling",
    "Quantity,UnitPrice,unit price\n1,2,3",
    "UnitPrice appears twice",
  ],
  ["a price in other units", "Quantity;Unit price (pence)\n1;2", "line 1: no column UnitPrice"],
  ["a missing column below a title", "Sales\nQuantity;Price\n1;2", "line 2: no column UnitPrice"],
  ["a line above the header", "1,2\nQuantity,UnitPrice\n3,4", "line 1: an invoice line stands above"],
  ["a second header", table("1;2", "UnitPrice;Quantity", "3;4"), "line 3, column Quantity"],
  ["decimal commas without quotes", "Quantity,UnitPrice,Note\n1,2,50,", "expected 3 cells, found 4"],
  ["a change of delimiter", table("1;2", "3,4"), 'expected 2 cells, found 1 in "3,4"'],
  ["ditto marks", items("1,a,1,2", '2,",3,4', '3,",5,6'), "line 3: a quote is left open"],
  ["money as a quantity", table("£2;3"), "is money"],
  ["a currency inside a number", table("1;1€50"), "line 2, column UnitPrice"],
  ["cents", table("1;50¢"), "line 2, column UnitPrice"],
  ["a dash for no cents", table("1;12,-"), "line 2, column UnitPrice"],
  ["an unknown word after a time", "InvoiceDate;Quantity;UnitPrice\n2/3/2026 2:32 μ.μ.;1;2", '"μ.μ."'],
  ["a workbook", "PK\x03\x04", "save it as CSV"],
])("refuses %s", async (_name, csv, message) => {
  await expect(read(csv)).rejects.toThrow(message);
});

test("finds columns under the names that the flags give", async () => {
  const csv = "Qty,Price Each,Order Date,Quantity\n2,3.5,2026-03-02 14:32,9";
  const flags = ["--quantity", "qty", "--price", "Price Each", "--date", "Order Date"];
  expect(await read(csv, ...flags)).toEqual(["2 × 3.5 at 14:32"]);
  await expect(read(csv)).rejects.toThrow(/no column UnitPrice among .*--price/);
  await expect(read(csv, ...flags, "--date", "When")).rejects.toThrow("no column When");
});

test("leaves out the headers of joined exports", async () => {
  expect(await read(`${table("1;2")}\n\ufeff${table("3;4")}`)).toEqual([
    "1 × 2",
    "3 × 4",
    "left out a row repeating the header on line 3",
  ]);
});

test.each([
  [
    "mug,2,3.45\ncup,1,4",
    "--header-line none",
    "--header-line none --quantity-column 2 --price-column 3",
    ["2 × 3.45", "1 × 4"],
  ],
  ["Quantity,UnitPrice,UnitPrice\n2,3.45,4.14", "--price-column", "--price-column 2", ["2 × 3.45"]],
  [
    items("1,mug,2,3.45", "End of report"),
    "--ragged-rows",
    "--ragged-rows skip",
    ["2 × 3.45", "left out a row with too few or too many cells on line 3"],
  ],
  [items("1,mug,2,3.45,red"), "--ragged-rows", "--ragged-rows fit", ["2 × 3.45"]],
  [items('1,mug,2,"\\7,000"'), "--encoding", "--encoding shift_jis", ["2 × 7000"]],
  [items("1,mug,2,3.45 Euro"), "--currency-symbol", "--currency-symbol Euro", ["2 × 3.45"]],
  [
    items("1,mug,2,3.45 CR", "2,cup,1,4 DR"),
    "--negative",
    "--negative CR --positive DR",
    ["2 × -3.45", "1 × 4"],
  ],
  [
    "Quantity,UnitPrice,InvoiceDate\n2,3.45,00:00:30:989",
    "--time-pattern",
    "--time-pattern HH:mm:ss:SSS",
    ["2 × 3.45 at 00:00"],
  ],
  ["Quantity:UnitPrice\n2:3.45", "--quantity", "--delimiter :", ["2 × 3.45"]],
])("%j is refused with a word on %s, and read with %s", async (file, advice, flags, lines) => {
  await expect(read(file)).rejects.toThrow(advice);
  expect(await read(file, ...flags.split(" "))).toEqual(lines);
});

test("times are read as counts if their unit is given", async () => {
  const file = "Quantity,UnitPrice,InvoiceDate\n2,3.45,34200123";
  expect(await read(file, "--time-unit", "milliseconds")).toEqual(["2 × 3.45 at 09:30"]);
});

test.each([
  ["--header-line none", "needs --quantity-column and --price-column"],
  ["--price-column 0", "counted from 1"],
  ["--ragged-rows keep", "takes skip or fit"],
])("%s is refused", async (flags, message) => {
  await expect(read(items(), ...flags.split(" "))).rejects.toThrow(message);
});
