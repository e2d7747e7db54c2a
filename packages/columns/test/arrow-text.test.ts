import { DecimalColumn, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { Context } from "@denary/decimal";
import { fixedDecimal } from "@denary/fixed-decimal";
import {
  ALL_MODES,
  decimalText,
  edgeIntegers,
  Fraction,
  integerIn,
  LOSSY_MODES,
  onEachBackend,
  roundToUnits,
  sample,
  unitsText,
} from "@denary/harness";
import * as arrow from "apache-arrow";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2 });
const SCALES = [0, 1, 2, 7, 8, 9, 16, 18, 38, 76, 77, 200];
const LAYOUTS = [new arrow.Utf8(), new arrow.LargeUtf8()];
const textVector = (texts, layout = LAYOUTS[0]) => arrow.vectorFromArray(texts, layout);
const unitsOf = (column) => Array.from(column, (value) => value?.toUnits() ?? null);
const failure = (name, row) => expect.objectContaining({ name, row });

/** The edges of a width and of each count of digits, and random units, with nulls among them. */
function unitsAt(bits) {
  const range = { min: -(1n << BigInt(bits - 1)), max: (1n << BigInt(bits - 1)) - 1n };
  const powers = Array.from({ length: 78 }, (_, digits) => 10n ** BigInt(digits));
  const edges = powers.flatMap((power) => [power, power - 1n, -power, 1n - power]);
  const short = fc.bigInt(-(10n ** 8n), 10n ** 8n);
  const random = sample(fc.option(fc.oneof(integerIn(range), short)), 600);
  return [
    ...random,
    ...edgeIntegers(range),
    ...edges.filter((each) => each >= range.min && each <= range.max),
  ];
}

function outcome(run) {
  try {
    return run();
  } catch ({ name, message, row }) {
    return { name, message, row };
  }
}

const ODD_CELLS = [
  ...[
    "",
    "-",
    ".",
    "-.",
    "1.",
    ".5",
    "-.5",
    "+1",
    "--1",
    "1-",
    "1..2",
    "1.2.3",
    "1,5",
    " 1",
    "1 ",
    "1_0",
    "/",
    ":",
  ],
  ...[
    "1e2",
    "1E-2",
    "NaN",
    "Infinity",
    "0x10",
    "１",
    "1€",
    "1\0",
    "-0",
    "-0.00",
    "007",
    "1.500",
    "1.005",
    "1:.5",
  ],
  ...[
    "21474836.47",
    "21474836.48",
    "-21474836.48",
    "-21474836.49",
    "92233720368547758.07",
    "92233720368547758.08",
  ],
  ...["184467440737095516.16", "9".repeat(37), "9".repeat(75), `${"0".repeat(50_000)}1`],
];

onEachBackend(() => {
  describe.each([32, 64, 128, 256])("%i bits", (bits) => {
    const units = unitsAt(bits);

    it.each(SCALES)("prints and reads every size of value at scale %i", (scale) => {
      const type = fixedDecimal({ scale, bits });
      const texts = units.map((each) => (each === null ? null : unitsText(each, scale)));
      const values = units.map((each) => (each === null ? null : type.fromUnits(each)));
      const column = DecimalColumn.from(type, values);
      expect(values.map((value) => value?.toString() ?? null)).toEqual(texts);
      expect(column.toStrings()).toEqual(texts);
      expect([...toArrow(column, { as: "text" })]).toEqual(texts);
      expect([...toArrow(column.slice(3, -2), { as: "text" })]).toEqual(texts.slice(3, -2));
      for (const layout of LAYOUTS) {
        const chunks = [texts.slice(0, 21), [], texts.slice(21)].map((part) => textVector(part, layout));
        expect(unitsOf(fromArrow(new arrow.Vector(chunks).slice(5, -3), { type }))).toEqual(
          units.slice(5, -3),
        );
      }
    });

    it("gives each cell the scalar's result or error, with its row", () => {
      const type = fixedDecimal({ scale: 2, bits });
      const jumbles = fc.string({ unit: fc.constantFrom(..."00123456789..-/:"), maxLength: 10 });
      const cells = [...ODD_CELLS, ...sample(fc.oneof(decimalText(12, 5), jumbles), 300)];
      for (const [index, text] of cells.entries()) {
        const vector = textVector(["1", null, text, "25"], LAYOUTS[index % 2]);
        for (const rounding of [undefined, ALL_MODES[index % ALL_MODES.length]]) {
          const scalar = outcome(() => [100n, null, type.from(text, rounding).toUnits(), 2500n]);
          const actual = outcome(() => unitsOf(fromArrow(vector, { type, rounding })));
          expect(actual, text).toEqual(Array.isArray(scalar) ? scalar : { ...scalar, row: 2 });
        }
      }
    });
  });

  it.each(LOSSY_MODES)("pads short cells and rounds long ones by %s", (rounding) => {
    const parts = sample(fc.tuple(fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.nat(4)), 1100);
    const vector = textVector(parts.map(([units, places]) => unitsText(units, places)));
    expect(unitsOf(fromArrow(vector, { type: Money, rounding }))).toEqual(
      parts.map(([units, places]) => roundToUnits(Fraction.scaled(units, -places), 2, rounding)),
    );
  });

  it("finds a point or a stray character at each place of each length", () => {
    const type = fixedDecimal({ scale: 9 });
    for (let length = 1; length <= 20; length++) {
      const digits = "00000000987654321098".slice(-length);
      for (let place = 0; place < length; place++) {
        for (const stray of [".", "/", ":", "-", "é"]) {
          const text = `${digits.slice(0, place)}${stray}${digits.slice(place + 1)}`;
          const scalar = outcome(() => [9_500_000_000n, type.from(text).toUnits()]);
          const actual = outcome(() => unitsOf(fromArrow(textVector(["9.5", text]), { type })));
          expect(actual, text).toEqual(Array.isArray(scalar) ? scalar : { ...scalar, row: 1 });
        }
      }
    }
  });

  it("honours a Context's traps", () => {
    const vector = textVector(["1", "0.125"]);
    const read = (rounding) => fromArrow(vector, { type: Money, rounding });
    expect(read(new Context({ rounding: "ceil" })).toStrings()).toEqual(["1.00", "0.13"]);
    expect(() => read(new Context({ traps: ["inexact"] }))).toThrow(failure("InexactError", 1));
  });

  it("counts an error's row across batches and chunks", () => {
    const chunks = [Array(700).fill("1"), [...Array(600).fill("2"), "0.001", "x"]].map((part) =>
      textVector(part),
    );
    const vector = new arrow.Vector(chunks).slice(10);
    expect(() => fromArrow(vector, { type: Money })).toThrow(failure("InexactError", 1290));
  });

  it("ignores what lies under a null, and the nulls that pad a table's short column", () => {
    const vector = textVector(["junk", "1.5", "7"]);
    const [{ values: data, valueOffsets }] = vector.data;
    const masked = arrow.makeData({
      type: vector.type,
      length: 3,
      data,
      valueOffsets,
      nullBitmap: Uint8Array.of(2),
    });
    expect(fromArrow(arrow.makeVector(masked), { type: Money }).toStrings()).toEqual([null, "1.50", null]);
    const table = new arrow.Table({ short: textVector(["1"]), long: textVector(Array(40).fill("1")) });
    expect(unitsOf(fromArrow(table.getChild("short"), { type: Money }))).toEqual([
      100n,
      ...Array(39).fill(null),
    ]);
  });

  it.each([
    [[0, 1, 9], 1],
    [[0, 2, 1], 1],
    [[-2, 1, 2], 0],
    [[0, 1], 1],
  ])("refuses the offsets %j", (offsets, row) => {
    const [data, valueOffsets] = [new TextEncoder().encode("1234"), Int32Array.from(offsets)];
    const vector = arrow.makeVector(arrow.makeData({ type: LAYOUTS[0], length: 2, data, valueOffsets }));
    expect(() => fromArrow(vector, { type: Money })).toThrow(failure("RangeError", row));
  });

  it("reads dictionaries and views of text", () => {
    for (const layout of [undefined, new arrow.Utf8View()]) {
      const vector = arrow.vectorFromArray(["1.5", null, "1.5", "x"], layout);
      expect(unitsOf(fromArrow(vector.slice(0, 3), { type: Money }))).toEqual([150n, null, 150n]);
      expect(() => fromArrow(vector, { type: Money })).toThrow(expect.objectContaining({ row: 3 }));
    }
  });

  it("survives IPC when empty, all null, or with cells that grow or shrink", () => {
    const growing = [
      ...Array(600).fill(null),
      ...Array(600).fill("1.00"),
      ...Array(900).fill("-123456789012.34"),
    ];
    for (const texts of [[], [null, null], growing, growing.toReversed()]) {
      const text = toArrow(DecimalColumn.from(Money, texts), { as: "text" });
      const vector = arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ text }))).getChild("text");
      expect([`${vector.type}`, ...vector]).toEqual(["Utf8", ...texts]);
      expect(fromArrow(vector, { type: Money }).toStrings()).toEqual(texts);
    }
  });
});

it("says what is wrong with a call", () => {
  const column = DecimalColumn.from(Money, [1]);
  expect(() => fromArrow(textVector(["1"]))).toThrow("needs { type }");
  expect(() => fromArrow(textVector(["1"]), { type: 2 })).toThrow("must come from fixedDecimal()");
  expect(() => toArrow(column, { as: "string" })).toThrow("text");
  expect(() => toArrow(column, { as: "text", precision: 9 })).toThrow("text has no precision");
  expect(() => toArrow(TimeColumn.from([]), { as: "text" })).toThrow(`got "as"`);
  const long = DecimalColumn.zeros(fixedDecimal({ scale: 100_000 }), 30_000);
  expect(() => toArrow(long, { as: "text" })).toThrow("in slices");
});
