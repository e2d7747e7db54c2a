// Every name that the decimal types share, with its arguments and its exact answer.
import { Fraction } from "../fraction.js";
import {
  fail,
  type Mode,
  roundToDigits,
  roundToInteger,
  roundToPlaces,
  roundToUnits,
  squareRootStandIn,
  unitsText,
} from "../rounding.js";
import type { DecimalModel, Parts } from "./models.js";
import { germanText, keyOf, multipleOf, sharesOf, significantText, ZERO } from "./oracles.js";

/** One draw of arguments. `a` and `b` are values of the type, and `a` receives the call. */
export interface Draw<Value> {
  readonly a: Value;
  readonly b: Value;
  /** An operand that the type may not hold. */
  readonly c: Value;
  readonly step: Value;
  readonly weights: readonly Value[];
  /** From -3 to 8. */
  readonly n: number;
  /** From 1 to 40. */
  readonly digits: number;
  readonly mode: Mode | undefined;
}

/** A draw as the oracle sees it. */
export interface Exact extends Draw<Fraction> {
  readonly model: DecimalModel;
  /** The mode, or half-even. */
  readonly rule: Mode;
  /** How `a` is written. */
  readonly parts: Parts;
}

/** A call's arguments, and its answer: a fraction stands for a value of the type. */
export type Row = readonly [args: (draw: Draw<unknown>) => unknown[], answer: (exact: Exact) => unknown];

const ONE = new Fraction(1n);
const none = (): unknown[] => [];
const other = ({ b }: Draw<unknown>): unknown[] => [b];
const placesOf = ({ parts }: Exact): number => Math.max(0, -parts.exponent);
const held = ({ model }: Exact, value: Fraction): Fraction => model.product(value, "exact");
const fixedText = (value: Fraction, places: number, mode: Mode): string =>
  unitsText(roundToUnits(value, places, mode), places);
const ownText = (x: Exact): string => fixedText(x.a, placesOf(x), "exact");
const sorted = (...values: Fraction[]): Fraction[] => values.sort((a, b) => a.cmp(b));

/** An IEEE format answers a zero divisor with an infinity or NaN. */
function byZero(model: DecimalModel, dividend: Fraction): number {
  if (model.ieeeDigits) return dividend.sign() / 0;
  return fail((dividend.sign() === 0 && model.undefinedDivision) || "DivisionByZeroError");
}

function divided({ model, rule }: Exact, dividend: Fraction, divisor: Fraction): unknown {
  return divisor.sign() === 0 ? byZero(model, dividend) : model.quotient(dividend.div(divisor), rule);
}

function wholeQuotient(x: Exact, mode: Mode): unknown {
  if (x.b.sign() === 0) return byZero(x.model, x.a);
  const quotient = x.a.div(x.b);
  const whole = multipleOf(quotient, ONE, mode === "exact" ? "trunc" : mode);
  const digits = x.model.ieeeDigits;
  if (digits && whole.abs().cmp(Fraction.scaled(1n, digits)) >= 0) return Number.NaN;
  return held(x, multipleOf(quotient, ONE, mode));
}

function remainder(x: Exact, mode: Mode): unknown {
  if (x.b.sign() === 0) return byZero(x.model, ZERO);
  return x.model.sum(x.a.sub(multipleOf(x.a, x.b, mode)));
}

function power(x: Exact): unknown {
  const raised = x.a.pow(Math.abs(x.n % 5));
  return x.n < 0 ? divided(x, ONE, raised) : divided(x, raised, ONE);
}

const toPlaces = (mode: Mode): Row => [({ n }) => [n], (x) => held(x, roundToPlaces(x.a, x.n, mode))];

/** The methods of a value. A name with more words after it is a further row for that method. */
export const VALUE_TABLE: Readonly<Record<string, Row>> = {
  add: [other, ({ model, a, b }) => model.sum(a.add(b))],
  sub: [other, ({ model, a, b }) => model.sum(a.sub(b))],
  mul: [({ c, mode }) => [c, mode], (x) => x.model.product(x.a.mul(x.c), x.rule)],
  "mul by its own type": [({ b, mode }) => [b, mode], (x) => x.model.product(x.a.mul(x.b), x.rule)],
  div: [({ c, mode }) => [c, mode], (x) => divided(x, x.a, x.c)],
  mulDiv: [({ b, c, mode }) => [b, c, mode], (x) => divided(x, x.a.mul(x.b), x.c)],
  fma: [({ b, c, mode }) => [c, b, mode], (x) => x.model.product(x.a.mul(x.c).add(x.b), x.rule)],
  divInt: [({ b, mode }) => [b, mode], (x) => wholeQuotient(x, x.mode ?? "trunc")],
  rem: [other, (x) => remainder(x, "trunc")],
  fld: [other, (x) => wholeQuotient(x, "floor")],
  mod: [other, (x) => remainder(x, "floor")],
  neg: [none, (x) => held(x, x.a.neg())],
  abs: [none, (x) => held(x, x.a.abs())],
  pow: [({ n, mode }) => [n % 5, mode], power],
  sqrt: [
    ({ mode }) => [mode],
    ({ model, a, rule }) =>
      a.sign() < 0 && model.ieeeDigits ? Number.NaN : model.quotient(squareRootStandIn(a, 60), rule),
  ],
  allocate: [
    ({ weights }) => [weights],
    (x) => sharesOf(x.a, x.weights, Fraction.scaled(1n, -placesOf(x))).map((share) => held(x, share)),
  ],
  "allocate in steps": [
    ({ weights, step }) => [weights, { step }],
    (x) => sharesOf(x.a, x.weights, x.step).map((share) => held(x, share)),
  ],

  cmp: [other, ({ a, b }) => a.cmp(b)],
  "cmp with any operand": [({ c }) => [c], ({ a, c }) => a.cmp(c)],
  eq: [other, ({ a, b }) => a.cmp(b) === 0],
  lt: [other, ({ a, b }) => a.cmp(b) < 0],
  lte: [other, ({ a, b }) => a.cmp(b) <= 0],
  gt: [other, ({ a, b }) => a.cmp(b) > 0],
  gte: [other, ({ a, b }) => a.cmp(b) >= 0],
  clamp: [
    ({ b, c }) => [b, c],
    (x) => (x.b.cmp(x.c) > 0 ? fail("InvalidOperationError") : held(x, sorted(x.a, x.b, x.c)[1])),
  ],
  sign: [none, ({ a }) => a.sign()],
  isZero: [none, ({ a }) => a.sign() === 0],
  isInteger: [none, ({ a }) => a.numerator % a.denominator === 0n],
  isNegative: [none, ({ a }) => a.sign() < 0],
  isFinite: [none, () => true],

  round: [({ n, mode }) => [n, mode], (x) => held(x, roundToPlaces(x.a, x.n, x.rule))],
  floor: toPlaces("floor"),
  ceil: toPlaces("ceil"),
  trunc: toPlaces("trunc"),
  roundSignificant: [
    ({ digits, mode }) => [digits, mode],
    (x) => held(x, roundToDigits(x.a, x.digits, x.rule)),
  ],
  roundToStep: [({ step, mode }) => [step, mode], (x) => held(x, multipleOf(x.a, x.step, x.rule))],
  fract: [none, ({ a }) => a.sub(multipleOf(a, ONE, "trunc"))],

  toString: [none, ownText] as Row,
  toPlainString: [none, ownText],
  toFixed: [({ n, mode }) => [n + 3, mode], ({ a, n, rule }) => fixedText(a, n + 3, rule)],
  toExponential: [
    ({ digits, mode }) => [digits - 1, mode],
    ({ a, digits, rule }) => significantText(a, digits, rule, true),
  ],
  toPrecision: [
    ({ digits, mode }) => [digits, mode],
    ({ a, digits, rule }) => significantText(a, digits, rule, false),
  ],
  toLocaleString: [() => ["de"], (x: Exact) => germanText(ownText(x))] as Row,
  toNumber: [none, (x) => Number(ownText(x))],
  toBigInt: [({ mode }) => [mode], ({ a, mode }) => roundToInteger(a, mode ?? "exact")],
  toParts: [none, ({ parts }) => parts],
  toJSON: [none, ownText],
  key: [none, ({ a }) => keyOf(a)],
};

/** The members of a type. */
export const TYPE_TABLE: Readonly<Record<string, Row>> = {
  ZERO: [none, () => ZERO],
  from: [({ c }) => [c], (x) => held(x, x.c)],
  tryFrom: [
    ({ c }) => [c],
    (x) => {
      try {
        return held(x, x.c);
      } catch {
        return undefined;
      }
    },
  ],
  is: [({ a }) => [a], () => true],
  "is of text": [({ a }) => [`${a}`], () => false],
  sum: [({ a, b }) => [[a, b, a]], ({ model, a, b }) => model.sum(a.add(b).add(a))],
  "sum of nothing": [() => [[]], () => ZERO],
  product: [({ a, b, c, mode }) => [[a, b, c], mode], (x) => x.model.product(x.a.mul(x.b).mul(x.c), x.rule)],
  cmp: [({ a, c }) => [c, a], ({ a, c }) => c.cmp(a)],
  "cmp of values": [({ a, b }) => [a, b], ({ a, b }) => a.cmp(b)],
  min: [({ a, b }) => [a, b], ({ a, b }) => sorted(a, b)[0]],
  max: [({ a, b }) => [new Set([a, b])], ({ a, b }) => sorted(a, b)[1]],
};
