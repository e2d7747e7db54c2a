// Generated files, against csv-parse for the cutting and against bigint arithmetic for the values.
import { fixedDecimal } from "@denary/fixed-decimal";
import { onEachBackend, sample } from "@denary/harness";
import { Time } from "@denary/time";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inChunks, readAll, rowsOf } from "./read.js";

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const pieces = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 9 }).map((list) => list.join(""));
const WORDS = ["a", "Z", "7", "é", "€", "😀", "x".repeat(23), "y".repeat(70)];

/** A cell as it is written: bare, with stray quotes, in quotes, or in quotes after spaces. */
const cell = fc.oneof(
  pieces(...WORDS),
  pieces(...WORDS, '"', " ").map((text) => `1${text}`),
  pieces(...WORDS, '"', ",", ";", "\t", "|", "§", "\n", "\r\n", "\r", " ").map(quoted),
  pieces(...WORDS, ",").map((text) => `  ${quoted(text)}`),
);

const file = fc.integer({ min: 2, max: 5 }).chain((width) =>
  fc.record({
    names: fc.constant(["A", "B", "C", "D", "E"].slice(0, width)),
    rows: fc.array(fc.array(cell, { minLength: width, maxLength: width }), { maxLength: 12 }),
    delimiter: fc.constantFrom(",", ";", "\t", "|", "§"),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    isEnded: fc.boolean(),
    sizes: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 }),
  }),
);

/** What csv-parse reads, without blank rows, and the line on which each row starts. */
function expected(text, delimiter) {
  const options = { delimiter, ltrim: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] };
  const [, ...records] = parse(text, options);
  const all = { rows: [], lines: [], skipped: [] };
  let line = 2;
  for (const cells of records) {
    if (cells.some((text) => text.trim() !== "")) {
      all.rows.push(cells.map((text) => text || null));
      all.lines.push(line);
    }
    line += cells.join("x").split(/\r\n|\r|\n/).length;
  }
  return all;
}

async function agrees({ names, rows, delimiter, lineEnd, isEnded, sizes }) {
  const text =
    [names, ...rows].map((cells) => cells.join(delimiter)).join(lineEnd) + (isEnded ? lineEnd : "");
  const columns = Object.fromEntries(names.map((name) => [name, String]));
  const options = { columns, delimiter: delimiter === "§" ? delimiter : undefined };
  const [actual, wanted] = [
    await readAll(inChunks(Buffer.from(text), sizes), options),
    expected(text, delimiter),
  ];
  if (JSON.stringify(actual) !== JSON.stringify(wanted)) expect(actual, text.slice(0, 500)).toEqual(wanted);
}

const digits = (max) => fc.stringMatching(new RegExp(`^[0-9]{0,${max}}$`), { size: "max" });
const two = (number) => `${number}`.padStart(2, "0");

onEachBackend(() => {
  it("cuts a file as csv-parse does, wherever its chunks end", async () => {
    for (const each of sample(file, 400)) await agrees(each);
  });

  it("cuts a file of several windows as csv-parse does", async () => {
    for (const each of sample(file, 40)
      .filter(({ rows }) => rows.length > 6)
      .slice(0, 3)) {
      const rows = Array(Math.ceil(1.3e6 / `${each.rows}`.length))
        .fill(each.rows)
        .flat();
      await agrees({ ...each, rows, sizes: each.sizes.map((size) => size * 7919) });
    }
  });

  it.each(["\r\n", '"a""b"\r\n', "a§"])("reads %j wherever a window ends in it", async (tail) => {
    const [head, rest] = tail === "a§" ? ["", "c\n"] : ["1§", ""];
    for (let short = 0; short < 10; short++) {
      const long = "x".repeat(2 ** 19 - short);
      const chunks = ["A§B\n", `0§${long}\n${head}${tail}${rest}2§z`].map((text) => Buffer.from(text));
      const cut = [chunks[0], chunks[1].subarray(0, 2 ** 19 + 5), chunks[1].subarray(2 ** 19 + 5)];
      const { rows, lines } = await readAll(cut, { columns: { A: String, B: String }, delimiter: "§" });
      const middle = { "\r\n": ["1", null], "a§": ["a", "c"] }[tail] ?? ["1", 'a"b'];
      expect([rows.slice(1), lines]).toEqual([
        [middle, ["2", "z"]],
        [2, 3, 4],
      ]);
    }
  });

  it.each([
    [32, 2, 7],
    [64, 0, 18],
    [64, 4, 14],
    [128, 18, 20],
    [256, 30, 46],
  ])("reads plain numbers into %i bits at scale %i, in the lane and past it", async (bits, scale, whole) => {
    const numbers = sample(fc.tuple(fc.constantFrom("", "-"), digits(whole - 1), digits(scale)), 400);
    const units = numbers.map(([sign, high, low]) => BigInt(`${sign}0${high}${low.padEnd(scale, "0")}`));
    const Type = fixedDecimal({ scale, bits });
    for (const [decimal, mark] of [
      ["point", "."],
      ["comma", ","],
    ]) {
      // A space after a number sends it to the general reader.
      const lines = numbers
        .map(([sign, high, low]) => `${sign}0${high}${low && mark}${low}`)
        .map((text) => `${text};"${text}";${text} `);
      const rows = await rowsOf(`A;B;C\n${lines.join("\n")}`, { A: Type, B: Type, C: Type }, { decimal });
      expect(rows.map((row) => row.map((text) => BigInt(text.replace(".", ""))))).toEqual(
        units.map((each) => [each, each, each]),
      );
    }
  });

  it("reads timestamps, in the lane and past it", async () => {
    const stamps = sample(
      fc.record({
        date: fc.constantFrom("", "2010-12-01 ", "2010-12-01T", "12/1/2010 ", "01.12.2010 "),
        hour: fc.nat(23),
        isPadded: fc.boolean(),
        minute: fc.nat(59),
        second: fc.option(fc.nat(59)),
        fraction: digits(9),
        zone: fc.constantFrom("", "", "Z", "+01:00", "-05:30"),
      }),
      600,
    );
    const lines = stamps.map(({ date, hour, isPadded, minute, second, fraction, zone }) => {
      const seconds = second === null ? "" : `:${two(second)}${fraction && "."}${fraction}`;
      const text = `${date}${isPadded ? two(hour) : hour}:${two(minute)}${seconds}${zone}`;
      return `${text},${text} `;
    });
    const nanoseconds = stamps.map(
      ({ hour, minute, second, fraction }) =>
        (hour * 60 + minute) * 6e10 + (second === null ? 0 : second * 1e9 + Number(fraction.padEnd(9, "0"))),
    );
    const rows = await rowsOf(`A,B\n${lines.join("\n")}`, { A: Time, B: Time });
    expect(rows.map((row) => row.map((text) => Time.from(text).nanosecondOfDay))).toEqual(
      nanoseconds.map((each) => [each, each]),
    );
  });
});
