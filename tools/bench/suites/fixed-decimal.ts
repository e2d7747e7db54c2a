import { canonicalText, decimalText } from "../src/decimal-text.js";
import { BATCH, pairwise } from "../src/elementwise.js";
import { type Magnitude, untiedOperands } from "../src/operands.js";
import { contenders, PEERS } from "../src/peers/adapters.js";
import { fixedAdapter, type WithSum } from "../src/peers/denary.js";
import { calculating, comparing, type Job, type Operands, parsing, printing } from "../src/peers/jobs.js";
import { draw } from "../src/random.js";
import { atLeast, atMost, type Row, type Suite, type Target, type Work, work } from "../src/suite.js";

/** A fixed type, and how many digits the units of its inputs have. */
interface Shape extends Magnitude {
  label: string;
  bits: 64 | 128 | 256;
}

const MONEY: Shape = { label: "money", bits: 64, places: 2, digits: [1, 7] };
// From 1 to a hundred million, with all 18 places in use: products and quotients fit 128 bits.
const TOKENS: Shape = { label: "128-bit", bits: 128, places: 18, digits: [19, 26] };
const WIDER_TOKENS: Shape = { ...TOKENS, label: "256-bit", bits: 256 };

function texts({ digits, places }: Shape, count: number): () => string[] {
  return () => draw(count, 1, (random) => decimalText(random.digits(...digits), places));
}

/** Multiplies each value by a factor that is no value of the library: every one takes a text and a number. */
function multiplyingBy(form: (text: string) => string | number, operands: Operands): Job {
  return ({ parse, print, mulToPlaces }) => {
    const pairs = operands();
    return pairwise(
      pairs.map(([left]) => parse(left)),
      pairs.map(([, right]) => form(right)),
      mulToPlaces,
      (product) => canonicalText(print(product)),
    );
  };
}

/** Totals an array. A peer adds the values one by one. */
function summing(inputs: () => string[]): Job {
  return ({ parse, print, add, sum = (values) => values.reduce((a, b) => add(a, b)) }: WithSum) => {
    const values = inputs().map((text) => parse(text));
    return work({
      operations: values.length,
      run: () => sum(values),
      results: (total) => [canonicalText(print(total))],
    });
  };
}

function row(
  shape: Shape,
  name: string,
  job: Job,
  targets = [atLeast(1)],
  precision = 2 * shape.digits[1],
): Row {
  const adapters = { denary: fixedAdapter(shape.bits), ...PEERS };
  return {
    name: `${shape.label}/${name}`,
    contenders: contenders(adapters, { places: shape.places, precision }, job),
    targets,
  };
}

/** The least speed of a row beside its fastest peer, where that is more than 1. */
type Speeds = Partial<Record<"parse" | "add" | "multiply" | "divide", number>>;

const NEAR_MONEY = atMost(3, "denary", { row: "money/multiply" });

function rows(shape: Shape, speeds: Speeds, ...multiplyTargets: Target[]): Row[] {
  const operands = untiedOperands(shape);
  // A quotient that is no tie is at least 1 / (2 × divisor) from one, so these digits decide its rounding.
  const quotientDigits = shape.digits[1] + shape.places + 2;
  return [
    row(shape, "parse", parsing(texts(shape, BATCH)), [atLeast(speeds.parse ?? 1)]),
    row(shape, "add", calculating("add", operands), [atLeast(speeds.add ?? 1)]),
    row(shape, "sum", summing(texts(shape, BATCH))),
    row(shape, "multiply", calculating("mulToPlaces", operands), [
      atLeast(speeds.multiply ?? 1),
      ...multiplyTargets,
    ]),
    row(shape, "divide", calculating("divToPlaces", operands), [atLeast(speeds.divide ?? 1)], quotientDigits),
    row(shape, "compare", comparing(operands)),
    row(shape, "print", printing(texts(shape, 16 * BATCH))),
  ];
}

/** Half of these results are ties, which no estimate decides. dnum rounds them another way, and sits out. */
function tiedRow(name: string, operation: "mulToPlaces" | "divToPlaces", operand: string): Row {
  const operands: Operands = () => texts(MONEY, BATCH)().map((amount) => [amount, operand]);
  const all = row(MONEY, name, calculating(operation, operands));
  const { dnum: _, ...contenders } = all.contenders;
  return { ...all, contenders };
}

// Amounts past 2^53 units, and rates below ten, so that a product fits 64 bits.
const COINS: Shape = { label: "64-bit at scale 8", bits: 64, places: 8, digits: [17, 17] };

function coinsAndRates(): ReturnType<Operands> {
  const rates = texts({ ...COINS, digits: [8, 9] }, 2 * BATCH)();
  const isTie = ([a, b]: string[]): boolean =>
    `${BigInt(a.replace(".", "")) * BigInt(b.replace(".", ""))}`.endsWith("50000000");
  const pairs = texts(COINS, 2 * BATCH)().map((amount, index): [string, string] => [amount, rates[index]]);
  return pairs.filter((pair) => !isTie(pair)).slice(0, BATCH);
}

/** As a program that keeps bigints, and makes a value only to multiply. */
async function throughUnits(): Promise<Work> {
  const { fixedDecimal } = await import("@denary/fixed-decimal");
  const Token = fixedDecimal({ scale: 18, bits: 128 });
  const pairs = untiedOperands(TOKENS)();
  const [left, right] = [0, 1].map((side) => pairs.map((pair) => BigInt(pair[side].replace(".", ""))));
  return pairwise(left, right, (a, b) => Token.fromUnits(a).mul(Token.fromUnits(b)).toUnits(), String);
}

export default {
  rows: [
    ...rows(MONEY, { multiply: 5 }),
    row(MONEY, "times a text", multiplyingBy(String, untiedOperands(MONEY))),
    row(MONEY, "times a number", multiplyingBy(Number, untiedOperands(MONEY))),
    tiedRow("ties in a product", "mulToPlaces", "1.50"),
    tiedRow("ties in a quotient", "divToPlaces", "2.00"),
    ...rows(TOKENS, { parse: 5, add: 4, multiply: 10, divide: 4 }, NEAR_MONEY),
    row(WIDER_TOKENS, "multiply", calculating("mulToPlaces", untiedOperands(WIDER_TOKENS)), [NEAR_MONEY]),
    row(COINS, "multiply", calculating("mulToPlaces", coinsAndRates), [NEAR_MONEY]),
    { name: "128-bit/fromUnits, multiply, toUnits", contenders: { denary: throughUnits } },
  ],
} satisfies Suite;
