import {
  type DecimalInput,
  type DecimalParts,
  DivisionByZeroError,
  InexactError,
  type Locales,
  type Rounding,
} from "@denary/core";
import {
  addCoefficients,
  attempt,
  type Coefficient,
  checkInteger,
  checkList,
  describe,
  exceedsMaxDigits,
  extreme,
  foldBalanced,
  inexact,
  isSignal,
  MAX_DIGITS,
  magnitudeOf,
  multiplyCoefficients,
  negate,
  type Ordering,
  type RoundingRule,
  readOperand,
  ruleOf,
  scaledQuotient,
  signOf,
  tooManyDigits,
  unknownOption,
  unlessCallback,
  widen,
} from "@denary/core/internal";
import { CHECKED } from "./checked.js";
import { type DurationAmounts, type DurationFields, durationFields, durationOfAmounts } from "./fields.js";
import { clampTo, Ordered } from "./ordered.js";
import { type DecimalOptions, decimalRatio, nearestRatio } from "./ratio.js";
import { type TemporalClass, temporalOf } from "./temporal.js";
import { type DurationLocaleOptions, durationLocaleText } from "./text/duration-locale.js";
import { formatDuration, parseDurationPattern } from "./text/duration-pattern.js";
import { parseDuration, readDuration } from "./text/parse-duration.js";
import { isoText, signedClockText, wordsText } from "./text/print-duration.js";
import { type DurationUnit, UNIT_LENGTHS } from "./units.js";

/** A Duration, its text, or amounts such as `{ hours: 1 }`. Temporal's durations are such amounts. */
export type DurationInput = Duration | string | DurationAmounts;

/** The nanoseconds in any duration. */
export function lengthOf(input: DurationInput): Coefficient {
  return input instanceof Duration ? input.units : readLength(input);
}

/** Apart from `lengthOf`, so that arithmetic inlines only the check for a Duration. */
function readLength(input: DurationInput, rule?: RoundingRule): Coefficient {
  if (typeof input === "string") return parseDuration(input, rule);
  const total = (input as Partial<Duration> | undefined)?.totalNanoseconds;
  return total === undefined ? durationOfAmounts(input, rule) : Duration.fromNanoseconds(total).units;
}

/** The nanoseconds in a step, which may be negative but not zero. */
export function stepOf(step: DurationInput): Coefficient {
  const length = lengthOf(step);
  if (length === 0) throw new RangeError("step must be above or below zero");
  return length;
}

/** The nanoseconds in a named unit, or in any duration but zero. */
function unitOf(unit: DurationUnit | DurationInput): Coefficient {
  const named = UNIT_LENGTHS.get(unit);
  if (named) return named;
  // The text of a duration has a digit.
  if (unit === undefined || (typeof unit === "string" && !/\d/.test(unit))) {
    throw unknownOption("unit", unit, [...UNIT_LENGTHS.keys()]);
  }
  const length = lengthOf(unit);
  if (length === 0)
    throw new DivisionByZeroError(`a total in units of ${describe(isoText(0))} divides by zero`);
  return length;
}

/** The error of rounding to a step under `"exact"`. */
export function notWholeSteps(step: Coefficient, value: unknown): Error {
  return inexact(`the count of ${describe(isoText(step))} in ${describe(value)}`, 0);
}

/** The Duration of a result, or the error that its signal stands for. */
function durationOrThrow(units: Coefficient, operation: string, a: unknown, b?: unknown): Duration {
  if (!isSignal(units) && !exceedsMaxDigits(units)) return new Duration(CHECKED, units);
  const subject = `${operation}(${describe(a)}${b === undefined ? "" : `, ${describe(b)}`}) in nanoseconds`;
  throw Number.isNaN(units) ? inexact(subject, 0) : tooManyDigits(subject);
}

/** An exact, signed count of nanoseconds, of any size. */
export class Duration extends Ordered<DurationInput> {
  /** @internal */
  declare readonly units: Coefficient;

  /** @internal */
  constructor(proof: typeof CHECKED, units: Coefficient) {
    super();
    if (proof !== CHECKED) throw new TypeError("make a Duration with Duration.from(value)");
    this.units = units;
  }

  /** No time at all. */
  static get ZERO(): Duration {
    return ZERO;
  }

  /** As `from(input)`, with a fraction of a nanosecond rounded once. */
  static from(input: DurationInput, rounding: Rounding | undefined): Duration;
  /** Reads `"1h30m"`, `"PT1H30M"`, `"1:30:00"`, `"90 minutes"` or `{ hours: 1.5 }` exactly. Refuses months and years. */
  static from(input: DurationInput): Duration;
  static from(input: DurationInput, rounding?: Rounding): Duration {
    const rule = rounding ? ruleOf(unlessCallback(rounding, arguments[2]), undefined) : undefined;
    return input instanceof Duration ? input : durationOrThrow(readLength(input, rule), "from", input);
  }

  /** As `from` with a rounding, with `undefined` for any input that it refuses. */
  static tryFrom(input: unknown, rounding: Rounding | undefined): Duration | undefined;
  /** As `from`, with `undefined` for any input that `from` refuses. */
  static tryFrom(input: unknown): Duration | undefined;
  static tryFrom(input: unknown, rounding?: Rounding): Duration | undefined {
    const rule = rounding ? ruleOf(unlessCallback(rounding, arguments[2]), undefined) : undefined;
    return attempt(() => {
      const units =
        typeof input === "string" ? readDuration(input, rule) : readLength(input as DurationInput, rule);
      return units === undefined ? undefined : durationOrThrow(units, "from", input);
    });
  }

  /** That many nanoseconds. A number must be a safe integer. */
  static fromNanoseconds(nanoseconds: number | bigint): Duration {
    if (Number.isSafeInteger(nanoseconds)) return new Duration(CHECKED, (nanoseconds as number) + 0);
    if (typeof nanoseconds === "number")
      checkInteger("nanoseconds", nanoseconds, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    return durationOrThrow(durationOfAmounts({ nanoseconds }), "fromNanoseconds", nanoseconds);
  }

  /** Reads what `format` writes by the same pattern, such as `HH:mm`. Throws a `ParseError` for other text. */
  static parse(text: string, pattern: string): Duration {
    return durationOrThrow(parseDurationPattern(text, pattern), "parse", text, pattern);
  }

  /** -1, 0 or 1 as `a` is below, equal to or above `b`. */
  static cmp(a: DurationInput, b: DurationInput): Ordering {
    return Duration.from(a).cmp(b);
  }

  /** The total of any iterable. */
  static sum(values: Iterable<DurationInput>): Duration {
    const lengths = Array.from(checkList("sum", values), lengthOf);
    return durationOrThrow(foldBalanced([0, ...lengths], addCoefficients), "sum", lengths);
  }

  /** The smallest of several durations, or of one iterable. */
  static min(...values: DurationInput[] | [Iterable<DurationInput>]): Duration {
    return extreme("min", values, Duration.from);
  }

  /** The largest of several durations, or of one iterable. */
  static max(...values: DurationInput[] | [Iterable<DurationInput>]): Duration {
    return extreme("max", values, Duration.from);
  }

  /** The whole length. */
  get totalNanoseconds(): bigint {
    return widen(this.units);
  }

  /** The sum. */
  add(other: DurationInput): Duration {
    return durationOrThrow(addCoefficients(this.units, lengthOf(other)), "add", this, other);
  }

  /** The difference. */
  sub(other: DurationInput): Duration {
    return durationOrThrow(addCoefficients(this.units, negate(lengthOf(other))), "sub", this, other);
  }

  /** The product with any decimal, rounded once to nanoseconds, half-even unless told. */
  mul(factor: DecimalInput, rounding?: Rounding): Duration {
    const mode = ruleOf(rounding, "halfEven");
    const { coefficient, exponent } = readOperand(factor);
    return durationOrThrow(
      scaledQuotient(multiplyCoefficients(this.units, coefficient), 1, exponent, mode, MAX_DIGITS),
      "mul",
      this,
      factor,
    );
  }

  /** The quotient by any decimal, rounded once to nanoseconds, half-even unless told. */
  div(divisor: DecimalInput, rounding?: Rounding): Duration {
    const mode = ruleOf(rounding, "halfEven");
    const { coefficient, exponent } = readOperand(divisor);
    if (coefficient === 0) throw new DivisionByZeroError(`${describe(this)} / 0 divides by zero`);
    return durationOrThrow(
      scaledQuotient(this.units, coefficient, -exponent, mode, MAX_DIGITS),
      "div",
      this,
      divisor,
    );
  }

  /** The negation. */
  neg(): Duration {
    return new Duration(CHECKED, negate(this.units));
  }

  /** The absolute value. */
  abs(): Duration {
    return new Duration(CHECKED, magnitudeOf(this.units));
  }

  /** Rounded to a multiple of a positive step, halfExpand unless told. */
  round(step: DurationInput, rounding?: Rounding): Duration {
    const length = lengthOf(step);
    if (length <= 0) throw new RangeError(`step must be above zero; got ${describe(isoText(length))}`);
    const count = scaledQuotient(this.units, length, 0, ruleOf(rounding, "halfExpand"), MAX_DIGITS);
    if (isSignal(count)) throw notWholeSteps(length, this);
    return durationOrThrow(multiplyCoefficients(count, length), "round", this, step);
  }

  /** Rounded toward -Infinity, to a multiple of a positive step. */
  floor(step: DurationInput): Duration {
    return this.round(step, "floor");
  }

  /** Rounded toward Infinity, to a multiple of a positive step. */
  ceil(step: DurationInput): Duration {
    return this.round(step, "ceil");
  }

  /** Rounded toward zero, to a multiple of a positive step. */
  trunc(step: DurationInput): Duration {
    return this.round(step, "trunc");
  }

  /** This duration, or the bound that it passes. */
  clamp(min: DurationInput, max: DurationInput): Duration {
    return clampTo<Duration>(this, Duration.from(min), Duration.from(max));
  }

  /** -1, 0 or 1 as this duration is below, equal to or above the other. */
  override cmp(other: DurationInput): Ordering {
    const length = lengthOf(other);
    return this.units < length ? -1 : this.units > length ? 1 : 0;
  }

  /** -1, 0 or 1. */
  sign(): Ordering {
    return signOf(this.units);
  }

  /** Whether the length is zero. */
  isZero(): boolean {
    return this.units === 0;
  }

  /** Canonical fields, all with this sign. Throws an `OverflowError` past 2^53 hours. */
  fields(): DurationFields {
    return durationFields(this.units);
  }

  /** The double nearest to this length in a unit such as `"hours"`, or in another duration. */
  total(unit: DurationUnit | DurationInput): number {
    return nearestRatio(this.units, unitOf(unit));
  }

  /**
   * This length in a unit or in another duration, which every decimal type takes as an operand. It is rounded
   * once to `places`, half-even unless told. Without them it is exact, or throws an `InexactError`.
   */
  toDecimal(unit: DurationUnit | DurationInput, options: DecimalOptions = {}): DecimalParts {
    const length = unitOf(unit);
    return decimalRatio(
      this.units,
      length,
      options,
      () => `${describe(this)} / ${describe(isoText(length))}`,
    );
  }

  /** The exact length in seconds, which every decimal type takes as an operand. */
  toDecimalSeconds(): DecimalParts {
    let [coefficient, exponent] = [widen(this.units), -9];
    for (; exponent < 0 && coefficient % 10n === 0n; exponent++) coefficient /= 10n;
    return { coefficient, exponent };
  }

  /** A `Temporal.Duration`, made by the namespace given or by the global one. */
  toTemporal<Value = object>(temporal?: { Duration: TemporalClass<Value> }): Value {
    return temporalOf(temporal).Duration.from(this.toString()) as Value;
  }

  /** The text that pg binds for this value. Throws an `InexactError` for digits below a microsecond. */
  toPostgres(): string {
    const text = this.toClockString();
    if (this.totalNanoseconds % 1000n === 0n) return text;
    // The server would round them away without a word.
    throw new InexactError(
      `${describe(text)} has digits below a microsecond, which a server drops; call round("1us") first`,
    );
  }

  /**
   * Text by a pattern such as `HH:mm`, whose largest letter takes all above it. What lies below its smallest
   * is cut off. With no pattern, English words: `1 hour, 30 minutes`.
   */
  format(pattern?: string): string {
    return pattern === undefined ? wordsText(this.units) : formatDuration(this.units, pattern);
  }

  /** Text for a locale, as `Intl.DurationFormat` writes `fields()`: `1 hr, 30 min`. Zero is written in seconds. */
  override toLocaleString(locales?: Locales, options?: DurationLocaleOptions): string {
    return durationLocaleText(this.units, locales, options);
  }

  /** Clock text, as SQL writes it: `-838:59:59.5`. */
  toClockString(): string {
    return signedClockText(this.units);
  }

  /** The quoted clock text that mysql2's `query` writes. Throws an `InexactError` for part of a microsecond. */
  toSqlString(): string {
    return `'${this.toPostgres()}'`;
  }

  /** ISO 8601 text, as Temporal writes it, with hours as the largest unit: `PT1H30M`. */
  override toString(): string {
    return isoText(this.units);
  }
}

const ZERO = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Duration(CHECKED, 0));
