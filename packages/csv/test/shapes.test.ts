// The lanes, and the spellings that they learn, against integer arithmetic and against the general reader.
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend, sample } from "@denary/harness";
import { Time } from "@denary/time";
import fc from "fast-check";
import { expect, it } from "vitest";
import { rowsOf } from "./read.js";

const MARKERS = { negativeMarkers: ["DR"], positiveMarkers: ["CR"] };
const grouped = (whole, separator) => whole.replace(/\B(?=(\d{3})+$)/g, separator);

/** Each takes the sign, the whole part and the decimals. */
const SPELLINGS = {
  point: [
    (minus, whole, cents) => `${minus || "+"}${whole}.${cents}`,
    (minus, whole, cents) => (minus ? `(${whole}.${cents})` : `${whole}.${cents} `),
    (minus, whole, cents) => `${minus}$${grouped(whole, ",")}.${cents}`,
    (minus, whole, cents) => `CHF\u00a0${grouped(whole, "’")}.${cents}${minus}`,
    (minus, whole, cents) => `${grouped(whole, ",")}.${cents} ${minus ? "DR" : "CR"}`,
  ],
  comma: [
    (minus, whole, cents) => `${minus}${grouped(whole, ".")},${cents}\u00a0€`,
    (minus, whole, cents) => `${minus && "−"}${grouped(whole, "\u202f")},${cents} kr`,
  ],
};

const amount = (digits) =>
  fc
    .tuple(fc.constantFrom("", "-"), fc.integer({ min: 1, max: digits }), fc.bigInt(10n ** 40n, 10n ** 41n))
    .map(([minus, length, source]) => [
      minus,
      `${BigInt(`${source}`.slice(-2 - length, -2))}`,
      `${source}`.slice(-2),
    ]);

const fileOf = (cells) => `No;Net\n${cells.map((cell) => `1;"${cell}"`).join("\n")}`;
const outcome = (reading) =>
  reading.then(
    (rows) => rows.at(-1)[0],
    ({ name, code }) => `${name} ${code}`,
  );

onEachBackend(() => {
  it.each([
    [32, 2, 7],
    [64, 2, 16],
    [64, 10, 8],
    [128, 18, 20],
    [256, 30, 20],
  ])("reads each spelling into %i bits at scale %i", async (bits, scale, digits) => {
    const amounts = sample(amount(digits), 300);
    const units = amounts.map(
      ([minus, whole, cents]) => BigInt(minus + whole + cents) * 10n ** BigInt(scale - 2),
    );
    const Net = { type: fixedDecimal({ scale, bits }), ...MARKERS };
    for (const [decimal, spellings] of Object.entries(SPELLINGS)) {
      for (const spell of spellings) {
        const rows = await rowsOf(fileOf(amounts.map((parts) => spell(...parts))), { Net }, { decimal });
        expect(rows.map(([text]) => BigInt(text.replace(".", "")))).toEqual(units);
      }
    }
  });

  it("reads a cell below others of its shape as it reads it alone", async () => {
    const cases = fc.record({
      decimal: fc.constantFrom("point", "comma"),
      spelling: fc.nat(9),
      parts: amount(9),
      edits: fc.array(fc.tuple(fc.nat(30), fc.nat(1), fc.constantFrom(..."0009,,..-( $e", "")), {
        maxLength: 2,
      }),
      type: fc.constantFrom([32, 2], [64, 0], [64, 1], [64, 2], [64, 12], [128, 30]),
      rounding: fc.constantFrom(undefined, "halfEven"),
    });
    const seen = new Set();
    for (const { decimal, spelling, parts, edits, type, rounding } of sample(cases, 1500)) {
      const written = SPELLINGS[decimal][spelling % SPELLINGS[decimal].length](...parts);
      const cell = edits.reduce(
        (text, [place, cut, piece]) =>
          text.slice(0, place % text.length) + piece + text.slice((place % text.length) + cut),
        written,
      );
      const columns = {
        Net: { type: fixedDecimal({ bits: type[0], scale: type[1] }), rounding, ...MARKERS },
      };
      const read = (cells) => outcome(rowsOf(fileOf(cells), columns, { decimal }));
      // The first is the teacher: the same shape, with digits that are likely to be accepted.
      const teachers = [cell.replace(/\d/g, "0").replace("0", "1"), cell.replace(/\d/g, "0")];
      const alone = await read([cell]);
      for (const teacher of teachers) {
        if ((await read([teacher])).includes("Error")) continue;
        expect(await read([teacher, cell]), `${cell} below ${teacher}`).toBe(alone);
        seen.add(/[A-Za-z]*/.exec(alone)[0]);
      }
    }
    expect([...seen].sort()).toEqual(["", "InexactError", "OverflowError", "ParseError"]);
  });

  it.each(["$1,23.45", "$12,34.50", "$0,234.50", "$1,234,50", "$1.234.50", "$,234.50"])(
    "refuses %s below cells that are well grouped",
    async (cell) => {
      const file = fileOf(["$1,234.50", "$12,345.50", "$123.45", cell]);
      await expect(
        rowsOf(file, { Net: fixedDecimal({ scale: 2 }) }, { decimal: "point" }),
      ).rejects.toMatchObject({ line: 5 });
    },
  );

  it("reads short plain numbers, and no other short text", async () => {
    const cells = sample(
      fc.array(fc.constantFrom(..."0123456789905..-/:"), { minLength: 1, maxLength: 9 }),
      600,
    );
    const columns = { Net: fixedDecimal({ scale: 3 }) };
    for (const cell of cells.map((characters) => characters.join(""))) {
      // A space after a number sends it to the general reader.
      const [bare, spaced] = [cell, `${cell} `].map((text) =>
        outcome(rowsOf(`No,Net\n1,${text}`, columns, { decimal: "point" })),
      );
      expect(await bare, cell).toBe(await spaced);
    }
  });

  it("reads a clock of whole seconds, and no other text of its length", async () => {
    const pair = fc
      .oneof(fc.nat(24), fc.nat(60), fc.nat(99), fc.constantFrom("1/", ":1", "a1"))
      .map((value) => `${value}`.padStart(2, "0"));
    const cells = sample(
      fc.tuple(fc.constantFrom("", "2026-01-02 ", "1/2/26T", "1 ", "x"), pair, pair, pair),
      600,
    );
    for (const [date, ...clock] of cells) {
      const cell = date + clock.join(":");
      const [bare, spaced] = [cell, `${cell} `].map((text) =>
        outcome(rowsOf(`No,At\n1,${text}`, { At: Time })),
      );
      expect(await bare, cell).toBe(await spaced);
    }
  });
});
