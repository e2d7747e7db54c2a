import { Readable } from "node:stream";
import { readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend, typeErrors } from "@denary/harness";
import { Time } from "@denary/time";
import { describe, expect, it } from "vitest";
import { inChunks, Price, readAll, rowsOf } from "./read.js";

const AB = { A: Price, B: Price };
const Fine = fixedDecimal({ scale: 3 });

describe("a source", () => {
  const bytes = new TextEncoder().encode("A;B\n1,500;2\n3;0,5");

  it.each([
    ["bytes", () => bytes],
    ["a buffer", () => bytes.slice().buffer],
    ["a Blob", () => new Blob([bytes])],
    ["a web stream", () => new Blob([bytes]).stream()],
    ["a Node stream", () => Readable.from([bytes.subarray(0, 6), bytes.subarray(6)])],
    ["a function", () => async () => [bytes]],
  ])("may be %s", async (_, make) => {
    expect(await rowsOf(make(), AB)).toEqual([
      ["1.50", "2.00"],
      ["3.00", "0.50"],
    ]);
  });

  it("is closed when the loop is left, and when a cell is bad", async () => {
    for (const cell of ["1", "x"]) {
      const stream = Readable.from(
        (function* () {
          for (yield Buffer.from("A,B\n"); ; ) yield Buffer.from(`1,${cell}\n`.repeat(5000));
        })(),
      );
      const batches = readCsv(stream, { columns: AB });
      await batches.next().catch(() => {});
      await batches.return();
      expect(stream.destroyed).toBe(true);
    }
  });

  it("is refused at once if it is a path, and when read if it gives text", async () => {
    expect(() => readCsv("sales.csv", { columns: AB })).toThrow(/createReadStream/);
    await expect(rowsOf(Readable.from(["A,B"]), AB)).rejects.toThrow(/no encoding set/);
  });
});

it.each([
  [{ columns: {} }, /columns must give the type/],
  [{ columns: AB, delimeter: ";" }, /delimeter/],
  [{ columns: AB, delimiter: ";;" }, /one character/],
  [{ columns: AB, encoding: "utf-9" }, /TextDecoder/],
  [{ columns: AB, decimal: "." }, /"point", "comma"/],
  [{ columns: { A: Number } }, /column A needs a type/],
  [{ columns: { A: fixedDecimal({ scale: 2, bits: "unbounded" }) } }, /32, 64, 128 or 256/],
  [{ columns: { A: { type: String, rounding: "floor" } } }, /rounding/],
])("refuses the options %j", (options, message) => {
  expect(() => readCsv(new Uint8Array(), options)).toThrow(message);
});

it("types each column of a batch", () => {
  expect(typeErrors(new URL("types/batch.ts", import.meta.url))).toBe("");
});

onEachBackend(() => {
  it("reads empty cells, listed texts, bare dates and absent columns as null", async () => {
    const columns = {
      A: { type: Price, nulls: ["#DIV/0!"] },
      T: Time,
      S: { type: String, nulls: /^n\/a$/ },
      X: { type: Price, optional: true },
    };
    expect(await rowsOf('A,T,S\n,2026-03-02,""\n#DIV/0!,,n/a\n1,8:26 pm, x ', columns)).toEqual([
      [null, null, null, null],
      [null, null, null, null],
      ["1.00", "20:26:00", " x ", null],
    ]);
  });

  it("reads one column under two names, by any of its headers, rounding if told", async () => {
    const columns = {
      Amount: { type: Price, header: ["Sum", "Net (€)"], rounding: "floor" },
      Text: { type: String, header: "Net (€)" },
    };
    expect(await rowsOf("Net (£);Net (€)\n1;-0,125\n2;3", columns)).toEqual([
      ["-0.13", "-0,125"],
      ["3.00", "3"],
    ]);
  });

  it.each([[AB], [{ A: String }], [{ B: String }]])(
    "skips and reports a repeated header",
    async (columns) => {
      const { lines, skipped } = await readAll('"A",B\n1,2\n\ufeff"A",B\n3,4\nA,B', { columns });
      expect({ lines, skipped }).toEqual({
        lines: [2, 4],
        skipped: [3, 5].map((line) => ({ line, reason: "header" })),
      });
    },
  );

  it("reads a named encoding, and holds a file to UTF-8 if told", async () => {
    const bytes = Buffer.from("A,B\n1,\xe0", "latin1");
    expect(await rowsOf(bytes, { B: String })).toEqual([["à"]]);
    expect(await rowsOf(bytes, { B: String }, { encoding: "windows-1251" })).toEqual([["а"]]);
    await expect(rowsOf(bytes, { B: String }, { encoding: "utf-8" })).rejects.toThrow(
      "line 2, column 2: the text is not UTF-8",
    );
  });

  it("finds the decimal mark many windows ahead, in a stream that can be read only once", async () => {
    const bytes = Buffer.from(`A;B\n1,500;first\n${`7;${"x".repeat(100)}\n`.repeat(30_000)}0.5;last`);
    for (const source of [bytes, inChunks(bytes, [65_536])]) {
      const rows = await rowsOf(source, { A: Price });
      expect([rows.length, rows[0], rows[1], rows.at(-1)]).toEqual([30_002, ["1500.00"], ["7.00"], ["0.50"]]);
    }
  });

  it("keeps two files apart that are read in turns", async () => {
    const [odd, even] = [1, 2].map((n) =>
      readCsv(Buffer.from(`A\n${`${n}\n`.repeat(40_000)}`), { columns: { A: Price } }),
    );
    const sums = [0, 0];
    for (let turn = 0; turn < 5; turn++) {
      const steps = await Promise.all([odd.next(), even.next()]);
      for (const [side, { value }] of steps.entries()) sums[side] += value?.columns.A.sum().toNumber() ?? 0;
    }
    expect(sums).toEqual([40_000, 80_000]);
  });

  it("reads a row that is longer than the kernel's window", async () => {
    const rows = await rowsOf(`A,B\n1,"${"x".repeat(3e6)}"\n2,y`, { A: Price, B: String });
    expect(rows.map(([a, b]) => [a, b.length])).toEqual([
      ["1.00", 3e6],
      ["2.00", 1],
    ]);
  });

  it.each([
    "Total",
    "SUM :",
    "Grand total",
    "subtotal",
    "Sous-total",
    "Gesamt",
    "Zwischensumme",
    "Average",
    "Razem",
    "ИТОГО",
    "итого",
    "合計",
    "合计",
    `" Total${" ".repeat(30)}"`,
  ])("knows %s for a label, in a row that is full", async (label) => {
    const text = `No,Item,A,B\n${"1,x,1,2\n".repeat(20_000)}3,${label},20000,40000`;
    const { rows, skipped } = await readAll(text, { columns: AB, totalRows: "detect" });
    expect([rows.length, skipped]).toEqual([20_000, [{ line: 20_002, reason: "total" }]]);
  });

  it.each(
    [
      ["A,B\n1,x", "ParseError", 2, "B", /"x"/],
      ["A,B\n1,0.125", "InexactError", 2, "B", /rounding/],
      ["A,B\n1e17,1", "OverflowError", 2, "A", /exceeds/],
      ["A;B\n1,234;2", "ParseError", 2, "A", /decimal: "point" or decimal: "comma"/],
      ["A;B\n1.5;2\n1,5;2", "ParseError", 3, "A", /decimal: "either"/],
      ["A,B\n1", "ParseError", 2, "B", /expected 2 cells, found 1/],
      ["A,B\n1,2,3", "ParseError", 2, 3, /expected 2 cells, found 3/],
      ['A,B\n"1\n",2\n3,"4', "ParseError", 4, 2, /never closed/],
      ['A,C,B\n1,",2\n3,",4', "ParseError", 2, 2, /quotedRows: "text"/],
      ["A,B\n$1,2\n€1,2", "ParseError", 3, "A", /currency: "\$"/],
      ["1,2\nA,B", "ParseError", 1, undefined, /headerLine: 2/],
      ["A,C", "ParseError", 1, undefined, /no column B among A, C/],
      [`A,B\n1,"${"2".repeat(2 ** 24 + 9)}`, "LimitError", 2, 2, /16 MiB/],
      [`A,B${",c".repeat(100_000)}\n`, "LimitError", 1, 100_001, /100,000/],
    ].map((row, index) => [index, ...row]),
  )("names the place and the remedy of fault %i", async (_, text, name, line, column, message) => {
    await expect(rowsOf(text, AB)).rejects.toMatchObject({
      name,
      line,
      column,
      message: expect.stringMatching(message),
    });
  });

  it("takes the remedies", async () => {
    expect(await rowsOf("1,2\nA,B\n3,4", AB, { headerLine: 2 })).toEqual([["3.00", "4.00"]]);
    expect(await rowsOf('A,C,B\n1,",2\n3,",4', AB, { quotedRows: "text" })).toEqual([["1.00", "4.00"]]);
    expect(await rowsOf("A\n1,5", { A: Price }, { delimiter: "\t" })).toEqual([["1.50"]]);
    await expect(rowsOf("T\nsoon", { T: Time })).rejects.toThrow(/line 2, column T: "soon".*nulls/);
  });
});

it("holds only so much of a stream, and then refuses a number that goes against the point it took", async () => {
  async function* source() {
    yield Buffer.from("A,B\n1.005,x\n");
    for (let turn = 0; turn < 70; turn++) yield Buffer.from(`1,${"x".repeat(1021)}\n`.repeat(1024));
    yield Buffer.from('"0,5",x');
  }
  await expect(rowsOf(source(), { A: Fine })).rejects.toThrow(
    /"0,5" conflicts with the decimal point of "1.005" on line 2/,
  );
});

describe("a column that is named by a number", () => {
  it.each(["count", "detect"])(
    "does not take its header for a value, with totalRows %s",
    async (totalRows) => {
      const text = "Name,2024\na,5\nName,2024\nb,2024\nc,6.5\nName,2024";
      expect(await readAll(text, { columns: { 2024: Price }, totalRows })).toEqual({
        rows: [["5.00"], ["2024.00"], ["6.50"]],
        lines: [2, 4, 5],
        skipped: [3, 6].map((line) => ({ line, reason: "header" })),
      });
    },
  );

  it("keeps a row like its header if that has numbers alone", async () => {
    expect(await rowsOf("1,2\n1,2", { 1: Price })).toEqual([["1.00"]]);
  });
});

it("skips a respelled header though only text is read, unless the file has one column", async () => {
  const columns = { Name: String };
  expect(await readAll("Name,City\na,b\nNAME,CITY\n name , city\nNAME,d", { columns })).toEqual({
    rows: [["a"], ["NAME"]],
    lines: [2, 5],
    skipped: [3, 4].map((line) => ({ line, reason: "header" })),
  });
  expect(await rowsOf("Name\na\nname", columns)).toEqual([["a"], ["name"]]);
});

it("skips a repeated header whose only wanted name reads as a time", async () => {
  const { rows, skipped } = await readAll("Day,09:00\nMon,09:00\nDay,09:00\nTue,11:00", {
    columns: { "09:00": Time },
  });
  expect(rows).toEqual([["09:00:00"], ["11:00:00"]]);
  expect(skipped).toEqual([{ line: 3, reason: "header" }]);
});

it("skips a header that comes again in another spelling, though its names stand for null", async () => {
  const columns = { A: { type: Price, nulls: /^/ }, B: String };
  expect(await readAll("A,B\n1,x\na,b\n A , B \na,y", { columns })).toEqual({
    rows: [
      ["1.00", "x"],
      [null, "y"],
    ],
    lines: [2, 5],
    skipped: [3, 4].map((line) => ({ line, reason: "header" })),
  });
});
