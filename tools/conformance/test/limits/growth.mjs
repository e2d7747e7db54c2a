// How much more each call costs when its input is ten times as long.
import {
  bcd,
  Context,
  Decimal,
  Decimal64,
  Decimal96,
  DecimalColumn,
  Duration,
  durationFromLocaleString,
  Int256,
  Money,
  parseLocalized,
  pgTypes,
  postgres,
  Time,
  timeFromLocaleString,
  toSortedDecimals,
  Unbounded,
  unscaled,
} from "./library.mjs";
import { measure, report, sourceOf } from "./measure.mjs";

const fill = (piece, length) => piece.repeat(length / piece.length);
const digits = (length) => fill("7310", length);
const long = (length) => Decimal.from(digits(length));
const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const context = new Context({ emin: -999_999_999, emax: 999_999_999 });
const second = Duration.from("1s");

const PARSERS = [
  (text) => Decimal.from(text),
  (text) => Money.ZERO.cmp(text),
  (text) => Int256.from(text),
  (text) => Decimal96.fromRadix(text, 16),
  (text) => parseLocalized(text, { locale: "en" }),
  (text) => Time.from(text),
  (text) => Time.parse(text, "h:mm a"),
  (text) => Duration.from(text),
  (text) => timeFromLocaleString(text, "en"),
  (text) => durationFromLocaleString(text, "en"),
  (text) => pgTypes().getTypeParser(1231)(text),
];

/** Texts that go wrong only at their end, which is where a regular expression starts to backtrack. */
const RUNS = [
  ["1", " "],
  ["", "_"],
  ["", "1_"],
  ["", "0"],
  ["1.", "0"],
  ["1e", "0"],
  ["nan", "0"],
  ["0x", "f_"],
  ["", "1e"],
  ["1", ",000"],
  ["PT", "1."],
  ["P", "1"],
  ["", "1s "],
  ["", "("],
  ["", "[1:1]"],
  ["{", "1,"],
];

/** Work on so many digits or items, each with the larger of its two sizes. */
const WORK = [
  [200_000, (n) => long(n).toString()],
  [200_000, (n) => long(n).mul(long(n))],
  [200_000, (n) => long(n).div(long(n / 2), { precision: n })],
  [200_000, (n) => long(n).rem(long(n / 2))],
  [200_000, (n) => long(n).toNumber()],
  [100_000, (n) => long(n).toLocaleString("en-IN")],
  [200_000, (n) => Decimal.from(`1.${fill("0", n)}`).normalize()],
  [200_000, (n) => Decimal.from(`1${fill("0", n)}1`).key()],
  [200_000, (n) => Decimal.from(1).toFixed(n)],
  [200_000, (n) => Decimal.from(1).round(n).isInteger()],
  [200_000, (n) => Decimal.from(7).pow(n, { precision: n })],
  [100_000, (n) => Decimal.from(2).sqrt({ precision: n - 10 })],
  [200_000, (n) => Decimal.from(`1.${digits(n)}`).ln()],
  [200_000, (n) => long(n).allocate([1, 2, 3])],
  [100_000, (n) => Decimal.from(1000).allocate(list(n / 4, (index) => index))],
  [300_000, (n) => Decimal.sum([long(n), ...list(n / 5, () => 1)])],
  [200_000, (n) => Decimal.sum(list(n / 10, (index) => `1e${10 * index}`))],
  [20_000, (n) => context.sum(list(n, (index) => `1e${-999 * index}`))],
  [40_000, (n) => context.product(list(n, () => 123_456_789))],
  [300_000, (n) => Unbounded.sum([long(n), ...list(n / 5, () => 10n ** 20n)])],
  [200_000, (n) => Unbounded.from(`1${fill("0", n)}1`).pow(2)],
  [100_000, (n) => Unbounded.from(long(n)).sqrt()],
  [200_000, (n) => Decimal64.from(`0.${digits(n)}`, "halfEven")],
  [100_000, (n) => Decimal96.fromRadix(`0.${digits(n)}`, 9, "halfEven")],
  [200_000, (n) => Int256.wrapping.pow(3, digits(n))],
  [200_000, (n) => Duration.from(`${digits(n)}h${fill("1s", n / 2)}`)],
  [300_000, (n) => Duration.sum([`${digits(n)}h`, ...list(n / 5, () => second)])],
  [200_000, (n) => bcd.fromPackedBcd(bcd.toPackedBcd(long(n)).bytes, 0)],
  [200_000, (n) => unscaled.fromUnscaledBytes(unscaled.toUnscaledBytes(long(n), 0), 0)],
  [130_000, (n) => postgres.decodeNumeric(postgres.encodeNumeric(long(n)))],
  [200_000, (n) => parseLocalized(`1${fill(",000", n)}`, { locale: "en" })],
  [50_000, (n) => toSortedDecimals(list(n, (index) => Decimal.from(1e14 - index)))],
  [
    200_000,
    (n) =>
      DecimalColumn.from(
        Money,
        list(n, (index) => -index),
      )
        .mul("1.5")
        .sortIndices(),
  ],
];

/** Noise only adds time, so a steep ratio is measured again, and the least time of each size counts. */
function growthOf(name, size, call) {
  let small = Number.POSITIVE_INFINITY;
  let large = { milliseconds: Number.POSITIVE_INFINITY };
  for (let attempt = 0; attempt < 4; attempt++) {
    const again = measure(() => call(size));
    if (again.milliseconds < large.milliseconds) large = again;
    const times = [0, 1].map(() => measure(() => call(size / 10)).milliseconds);
    // Less than a millisecond is too little to compare, and quadratic work takes more at these sizes.
    small = Math.max(1, Math.min(small, ...times));
    if (large.milliseconds < 35 * small) break;
  }
  return { name, ...large, ratio: large.milliseconds / small };
}

const [suite] = process.argv.slice(2);
if (suite === "text") {
  for (const parse of PARSERS) {
    for (const [start, piece] of RUNS) {
      const name = `${sourceOf(parse)} on ${start}${piece}${piece}…!`;
      report(growthOf(name, 100_000, (n) => parse(`${start}${fill(piece, n)}!`)));
    }
  }
} else if (suite === "work") {
  for (const [size, call] of WORK) report(growthOf(sourceOf(call), size, call));
} else {
  report(growthOf("a regular expression that backtracks", 30_000, (n) => /0+$/.test(`${fill("0", n)}!`)));
}
