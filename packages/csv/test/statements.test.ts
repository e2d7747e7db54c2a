// What banks, brokers and exchanges export: each file is read rightly, or refused with the option that settles it.
import { onEachBackend } from "@denary/harness";
import { Time } from "@denary/time";
import { describe, expect, it } from "vitest";
import { Price, readAll, rowsOf } from "./read.js";

/** Bytes, written as the characters of Latin-1. */
const bytes = (text) => Buffer.from(text, "latin1");

const read = async (source, column = {}, options = {}) =>
  (await rowsOf(source, { Net: { type: Price, ...column } }, options)).flat();

const refusal = (reading) =>
  reading.then(
    (rows) => `read as ${JSON.stringify(rows)}`,
    ({ code, option, line, message }) => {
      expect(message).toContain(option ?? "");
      return [code, option, line];
    },
  );

onEachBackend(() => {
  it.each([
    [
      "no header",
      "2026-01-02,tea,-4.50\n2026-01-03,pay,9",
      { position: 3 },
      { headerLine: false },
      ["-4.50", "9.00"],
    ],
    [
      "no header, and semicolons",
      "tea;-4,50;x\npay;9,25;y",
      { position: 2 },
      { headerLine: false },
      ["-4.50", "9.25"],
    ],
    ["an unnamed column", "Day,\nMon,4.50", { position: 2 }, {}, ["4.50"]],
    ["a repeated column", "Net,Net\n1.25,4.50", { position: 2 }, {}, ["4.50"]],
    ["a spare cell in each row", "Day,Net\n1,4.50,", {}, {}, ["4.50"]],
    ["a spare cell in quotes", 'Day,Net\n"1","4.50",""\n"2","5",""', {}, {}, ["4.50", "5.00"]],
    ["a spare cell after a decimal comma", 'Day,Net\n1,"4,50",', {}, {}, ["4.50"]],
    ["a tab at the end of each line", "Net\t\n4.50\t\n", {}, {}, ["4.50"]],
    ["a spare cell in the header", "Day,Net,\n1,4.50", {}, {}, ["4.50"]],
    ["short rows", "Day,Net,Note\n1,4.50\nEnd of statement", {}, { raggedRows: "fit" }, ["4.50", null]],
    ["long rows", "Day,Net\n1,4.50,a,b\n2,1", {}, { raggedRows: "fit" }, ["4.50", "1.00"]],
    [
      "a section line",
      "Day,Net\n1,4.50\nSavings\n2,1\nEnd,of,it",
      {},
      { raggedRows: "skip" },
      ["4.50", "1.00"],
    ],
    ["yen in Shift_JIS", bytes('Day,Net\n1,"\\7,000"'), {}, { encoding: "shift_jis" }, ["7000.00"]],
    ["dinars", "Day,Net\n1,د.ا.\u200f4.750", {}, {}, ["4.75"]],
    ["a currency of the caller's", "Day,Net\n1,2.5 ETH", { currency: "ETH" }, {}, ["2.50"]],
    ["a word for the currency", "Day,Net\n1,2.5 euros", { currencySymbols: ["euros"] }, {}, ["2.50"]],
    [
      "signs as words",
      "Net\n40.00 DR\n12.50 CR\n10.00 DR",
      { negativeMarkers: ["DR"], positiveMarkers: ["CR"] },
      {},
      ["-40.00", "12.50", "-10.00"],
    ],
    ["a spreadsheet's forms", `Day,Net\n1,'-20.50\n2,="4.50"\n3,$ -`, {}, {}, ["-20.50", "4.50", "0.00"]],
    ["a dash that is listed", "Day,Net\n1,$ -", { nulls: ["$ -"] }, {}, [null]],
    ["a comma in a name", "Net, EUR;Item\n1,50;x\n2,75;y", {}, {}, ["1.50", "2.75"]],
    [
      "the name in a cell",
      "Day;Net;Text\n1;-11,00;rent\n2;-10,00;Gross, Net, Tax",
      {},
      {},
      ["-11.00", "-10.00"],
    ],
    ["a mark in an unread column", 'Item,Net,Balance\nrent,-3.000,"1.250,75"', {}, {}, ["-3000.00"]],
    [
      "pence among pounds",
      "Net,Cur\n1.00,GBP\n200,GBp",
      { currency: "GBP", currencyHeader: "Cur" },
      {},
      ["1.00"],
    ],
    [
      "a currency's own name",
      "Net,Cur\n15.90,人民币",
      { currency: "CNY", currencyHeader: "Cur" },
      {},
      ["15.90"],
    ],
    [
      "more places in another currency",
      "Net,Cur\n1.5,EUR\n2.345,KWD",
      { currency: "EUR", currencyHeader: "Cur" },
      {},
      ["1.50"],
    ],
    [
      "a header for each currency",
      "Day,Net (€)\n1,1\n2,2\nDay,Net ($)\n3,3\n4,4\nDay,Net (€)\n5,5",
      { currency: "EUR" },
      {},
      ["1.00", "2.00", "5.00"],
    ],
  ])("reads a file with %s", async (_, file, column, options, expected) => {
    expect(await read(file, column, options)).toEqual(expected);
  });

  it.each([
    ["no header", "2026-01-02,tea,-4.50", {}, ["missingColumn", "headerLine", 1]],
    [
      "no header, read by position",
      "2026-01-02,tea,-4.50\n2026-01-03,pay,9",
      { position: 3 },
      ["missingColumn", "headerLine", 1],
    ],
    ["a repeated column", "Net,Net\n1,2", {}, ["repeatedColumn", "position", 1]],
    [
      "an unquoted thousand",
      "Item,Net,Note\na,1.50,\nx,1,234.50,\nb,2.50,",
      {},
      ["raggedRow", "raggedRows", 3],
    ],
    ["unquoted thousands alone", "Item,Net,Note\nx,1,234.50,", {}, ["raggedRow", "raggedRows", 2]],
    ["a spare cell that is filled", "Day,Net\n1,4.50,\n2,1,234.50", {}, ["raggedRow", "raggedRows", 3]],
    [
      "a spare cell that one row lacks",
      "Day,Net\n1,4.50,\n2,1.25\n3,5.50,",
      {},
      ["raggedRow", "raggedRows", 2],
    ],
    ["a footer", "Day,Net\n1,4.50\nEnd of statement", {}, ["raggedRow", "raggedRows", 3]],
    ["a sign as a word", "Day,Net\n1,40.00 DR", {}, ["unknownWord", "negativeMarkers", 2]],
    ["a word beside a quantity", "Day,Net\n1,about 12", { currency: false }, ["unknownWord", undefined, 2]],
    ["a spreadsheet's error", "Day,Net\n1,#DIV/0!", {}, ["unknownWord", "nulls", 2]],
    ["an unknown currency", "Day,Net\n1,2.5 ETH", {}, ["unknownWord", "currencySymbols", 2]],
    ["yen in no named encoding", 'Day,Net\n1,"\\7,000"', {}, ["malformed", "encoding", 2]],
    [
      "names in Shift_JIS",
      bytes("\x93\xfa\x95\x74,\x8b\xe0\x8a\x7a\n1,2"),
      { header: "金額" },
      ["missingColumn", "encoding", 1],
    ],
    [
      "names in GB 18030",
      bytes("\xc8\xd5\xc6\xda,\xbd\xf0\xb6\xee\n1,2"),
      { header: "金额" },
      ["missingColumn", "encoding", 1],
    ],
    [
      "a header for each currency",
      "Day,Net (€)\n1,1\nDay,Net ($)\n2,2",
      {},
      ["mixedCurrencies", "currency", 4],
    ],
    [
      "pence among pounds",
      "Net,Cur\n1.00,GBP\n200,GBp",
      { currencyHeader: "Cur" },
      ["mixedCurrencies", "currency", 3],
    ],
    ["two delimiters that fit", "Net,A;Net\n1,x;2", {}, ["ambiguousDelimiter", "delimiter", 1]],
  ])("refuses a file with %s, and names the option", async (_, file, column, expected) => {
    expect(await refusal(read(file, column))).toEqual(expected);
  });

  it("lists the rows that it leaves out, and keeps the lines of the others", async () => {
    const columns = { Net: { type: Price, currency: "EUR" } };
    const file = "Day,Net\n1,€1\nSavings\n2,$2\nDay,Net\n3,€3\n4,€4,x";
    expect(await readAll(file, { columns, raggedRows: "skip" })).toEqual({
      rows: [["1.00"], ["3.00"]],
      lines: [2, 6],
      skipped: [
        { line: 3, reason: "ragged" },
        { line: 4, reason: "currency" },
        { line: 5, reason: "header" },
        { line: 7, reason: "ragged" },
      ],
    });
  });

  describe("text", () => {
    const names = async (file, options) => (await rowsOf(file, { Name: String }, options)).flat();

    it("is Windows-1252 throughout, though some of its words are also UTF-8", async () => {
      const file = bytes("Name,No\nNESCAF\xc9\xae,1\n\x84Gru\xdf\x93,2\nM\xfcller,3");
      expect(await names(file)).toEqual(["NESCAFÉ®", "„Gruß“", "Müller"]);
    });

    it("is Windows-1252 though that shows only far below", async () => {
      const file = bytes(`Name,No\nNESCAF\xc9\xae,1\n${"tea,2\n".repeat(300_000)}M\xfcller,3`);
      const all = await names(file);
      expect([all[0], all.at(-1), all.length]).toEqual(["NESCAFÉ®", "Müller", 300_002]);
    });

    it("follows a byte-order mark before the caller", async () => {
      expect(await names("\ufeffName,No\nMüller,1", { encoding: "windows-1252" })).toEqual(["Müller"]);
    });

    it("is refused in an encoding that was not detected, though the numbers beside it are read", async () => {
      const file = bytes("Name,Net\n\x83\x52\x83\x93\x83\x72\x83\x6a,120");
      expect(await refusal(names(file))).toEqual(["wrongEncoding", "encoding", 2]);
      expect(await names(file, { encoding: "shift_jis" })).toEqual(["コンビニ"]);
      expect(await read(file)).toEqual(["120.00"]);
    });
  });

  describe("a time", () => {
    const time = async (cell, column) =>
      (await rowsOf(`No,At\n1,${cell}`, { At: { type: Time, ...column } }))[0][0];

    it.each([
      ["123456", { pattern: "HHmmss" }, "12:34:56"],
      ["20130703 123456", { pattern: "HHmmss" }, "12:34:56"],
      ["2013-07-03-08.21.36.47192", { pattern: "HH.mm.ss.SSSSS" }, "08:21:36.47192"],
      ["2013-07-03-08.21.36", { pattern: "yyyy-MM-dd-HH.mm.ss" }, "08:21:36"],
      ["00:00:30:989", { pattern: "HH:mm:ss:SSS" }, "00:00:30.989"],
      ["34200123", { unit: "milliseconds" }, "09:30:00.123"],
      ["34200.000000001", { unit: "seconds" }, "09:30:00.000000001"],
      ["2024-01-01-05:00", {}, null],
      ["p.m. 8:26", {}, "20:26:00"],
    ])("%s with %j is %s", async (cell, column, expected) => {
      expect(await time(cell, column)).toBe(expected);
    });

    it.each([
      ["-01:30", {}, "fieldOutOfRange", undefined],
      ["123456", {}, "malformed", "pattern"],
      ["00:00:30:989", {}, "malformed", "pattern"],
      ["34200123", {}, "malformed", "unit"],
      ["86400", { unit: "seconds" }, "fieldOutOfRange", "unit"],
      ["-1", { unit: "seconds" }, "fieldOutOfRange", "unit"],
    ])("%s with %j is refused", async (cell, column, code, option) => {
      await expect(time(cell, column)).rejects.toMatchObject({
        code,
        option,
        line: 2,
        column: "At",
      });
    });
  });

  describe("a column whose type is a function", () => {
    const file = "Date,Side\n2026-01-02 09:30,D\n2026-02-03 10:00,C\n,D\nDate,Side\n2026-02-04 11:00,";

    it("holds what the function gives, beside another column of the same header", async () => {
      const columns = {
        Month: { type: (text) => text.slice(0, 7), header: "Date" },
        At: { type: Time, header: "Date" },
        Side: (text) => text === "D",
      };
      expect(await rowsOf(file, columns)).toEqual([
        ["2026-01", "09:30:00", true],
        ["2026-02", "10:00:00", false],
        [null, null, true],
        ["2026-02", "11:00:00", null],
      ]);
    });

    it("says where the function threw, and keeps its error as the cause", async () => {
      const cause = new RangeError("no such side");
      const Side = (text) => {
        if (text !== "D") throw cause;
      };
      await expect(rowsOf(file, { Side })).rejects.toMatchObject({ line: 3, column: "Side", cause });
    });
  });
});
