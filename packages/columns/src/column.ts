import type { DecimalInput, Rounding, RoundingMode } from "@denary/core";
import { checkInteger, MAX_EXPONENT, readStep } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { checkAddable, checkMultiplier, roundingOfType } from "@denary/fixed-decimal/internal";
import { concatDecimals } from "./concat.js";
import { checkType, rowsFrom, wrapWindow, zeroRows } from "./create.js";
import { filledRows } from "./fill-null.js";
import { ownWindow, type RowWindow } from "./memory/window.js";
import type {
  ColumnAddend,
  ColumnOperand,
  ResultOptions,
  RoundedResultOptions,
  WrapOptions,
} from "./options.js";
import { ReadableColumn } from "./readable-column.js";
import { withRounding } from "./rounding.js";
import { planAdd, planMultiply } from "./row-wise/binary.js";
import { planDivide } from "./row-wise/divide.js";
import {
  NO_TERM,
  resultSettings,
  resultTypeOf,
  roundingSettings,
  type Term,
  type Terms,
  termFor,
  unaryTerms,
} from "./row-wise/operands.js";
import type { RowOperation } from "./row-wise/operation.js";
import { planRoundToStep } from "./row-wise/round-to-step.js";
import { compute, overwrite } from "./row-wise/run.js";
import { planCast, planCumSum, planRound, planSign } from "./row-wise/unary.js";
import { isDecimalColumn, type Rows, widthOf } from "./rows.js";

/**
 * Values of one fixed type, and nulls, in Arrow's layout. Row for row, an operation gives what the scalar
 * one gives. The first row that fails throws the scalar's error, with its index as `row`.
 */
export class DecimalColumn<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> extends ReadableColumn<Scale, Name> {
  // Comparing two versions of this class method by method exhausts the compiler. This ends it at once.
  declare private readonly packageVersion: never;

  private constructor(window: RowWindow, type: FixedDecimalType) {
    super(window, type);
  }

  /** @internal */
  static over<Scale extends number, Name extends string | undefined>(
    window: RowWindow,
    type: FixedDecimalType<Scale, Name>,
  ): DecimalColumn<Scale, Name> {
    return new DecimalColumn(window, type);
  }

  /** @internal */
  static owning<Scale extends number, Name extends string | undefined>(
    rows: Rows,
  ): DecimalColumn<Scale, Name> {
    return new DecimalColumn(ownWindow(rows, widthOf(rows.type)), rows.type);
  }

  /** A column of `type.from(value, rounding)` for each value. `null` and `undefined` become nulls. */
  static from<Scale extends number, Name extends string | undefined>(
    type: FixedDecimalType<Scale, Name>,
    values: Iterable<DecimalInput | null | undefined>,
    rounding?: Rounding,
  ): DecimalColumn<Scale, Name> {
    return DecimalColumn.owning(rowsFrom(type, values, rounding));
  }

  /** A column of zeros, such as the option `out` takes. */
  static zeros<Scale extends number, Name extends string | undefined>(
    type: FixedDecimalType<Scale, Name>,
    length: number,
  ): DecimalColumn<Scale, Name> {
    return DecimalColumn.owning(zeroRows(type, length));
  }

  /** A column over little-endian units in existing memory, which is shared and not copied. */
  static wrap<Scale extends number, Name extends string | undefined>(
    type: FixedDecimalType<Scale, Name>,
    bytes: Uint8Array | Uint32Array | BigInt64Array,
    options: WrapOptions = {},
  ): DecimalColumn<Scale, Name> {
    return new DecimalColumn(wrapWindow(type, bytes, options), type);
  }

  /**
   * A copy of the parts' rows, one after another. Parts of different types, or none at all, need the result's
   * `type`, to which each is cast exactly.
   */
  static concat<Scale extends number, Name extends string | undefined>(
    parts: Iterable<DecimalColumn<Scale, Name>>,
  ): DecimalColumn<Scale, Name>;
  /** A copy of the parts' rows in one type. A value that it cannot hold throws, with its `row` in the result. */
  static concat<Scale extends number, Name extends string | undefined>(
    parts: Iterable<DecimalColumn>,
    options: { readonly type: FixedDecimalType<Scale, Name> },
  ): DecimalColumn<Scale, Name>;
  static concat(parts: Iterable<DecimalColumn>, options: Pick<ResultOptions, "type"> = {}): DecimalColumn {
    return DecimalColumn.owning(concatDecimals(parts, options));
  }

  /** A copy with a value, or the same row of another column, in place of each null. It must fit the type exactly. */
  fillNull(other: ColumnAddend<Scale, Name>): DecimalColumn<Scale, Name> {
    return DecimalColumn.owning(filledRows(this, termFor(this, other)));
  }

  /** The total up to each row. A null stays null and adds nothing. A total that the result's type cannot hold throws. */
  cumSum<S extends number = Scale, N extends string | undefined = Name>(
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.rowWise(unaryTerms(), resultSettings(options), ({ scale }) =>
      planCumSum(this.type.scale, scale),
    );
  }

  /** The exact sums. Throws an `OverflowError` or an `InexactError` for one that the result's type cannot hold. */
  add<S extends number = Scale, N extends string | undefined = Name>(
    other: ColumnAddend<Scale, Name>,
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.addOrSubtract("+", termFor(this, other), options);
  }

  /** The exact differences, with the errors of `add`. */
  sub<S extends number = Scale, N extends string | undefined = Name>(
    other: ColumnAddend<Scale, Name>,
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.addOrSubtract("-", termFor(this, other), options);
  }

  /**
   * The products, each rounded once to the result's type, as that type rounds unless told.
   * A fixed operand of a larger scale needs the rounding named, or another type for the result.
   */
  mul<S extends number = Scale, N extends string | undefined = Name>(
    other: ColumnOperand,
    options: RoundingMode | RoundedResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    const settings = roundingSettings(options);
    const term = termFor(this, other);
    return this.rounded({ right: term, divisor: NO_TERM }, settings, (type, mode) => {
      // Whoever chooses another type for the result has said which digits to keep.
      if (type.is(this.type.ZERO)) checkMultiplier(type, term.type, settings.rounding);
      return planMultiply(this.type.scale, term, type.scale, mode);
    });
  }

  /** The quotients, each rounded once to the result's type, as that type rounds unless told. A zero divisor throws. */
  div<S extends number = Scale, N extends string | undefined = Name>(
    other: ColumnOperand,
    options: RoundingMode | RoundedResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    const settings = roundingSettings(options);
    return this.divide("/", { right: NO_TERM, divisor: termFor(this, other) }, settings);
  }

  /** Each `row * factor / divisor`, rounded once, as the result's type rounds unless told. Only the result must fit. A zero divisor throws. */
  mulDiv<S extends number = Scale, N extends string | undefined = Name>(
    factor: ColumnOperand,
    divisor: ColumnOperand,
    options: RoundingMode | RoundedResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    const settings = roundingSettings(options);
    return this.divide("mulDiv", { right: termFor(this, factor), divisor: termFor(this, divisor) }, settings);
  }

  /** Each row with the opposite sign. */
  neg<S extends number = Scale, N extends string | undefined = Name>(
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.changeSign("neg", options);
  }

  /** Each row's absolute value. */
  abs<S extends number = Scale, N extends string | undefined = Name>(
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.changeSign("abs", options);
  }

  /** Each row rounded to `places`, which may be negative, as the result's type rounds unless told. The scale stays. */
  round<S extends number = Scale, N extends string | undefined = Name>(
    places = 0,
    options: RoundingMode | RoundedResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    const settings = roundingSettings(options);
    checkInteger("places", places, -MAX_EXPONENT, MAX_EXPONENT);
    return this.rounded(unaryTerms(places), settings, ({ scale }, mode) =>
      planRound(this.type.scale, scale, places, mode),
    );
  }

  /**
   * Each row rounded to a multiple of a positive step, as the result's type rounds unless told.
   * Throws an `OverflowError` or an `InexactError` for a multiple that the result's type cannot hold.
   */
  roundToStep<S extends number = Scale, N extends string | undefined = Name>(
    step: DecimalInput,
    options: RoundingMode | RoundedResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    const settings = roundingSettings(options);
    if (isDecimalColumn(step)) throw new TypeError("roundToStep takes one step for every row; got a column");
    const size = readStep("roundToStep", step);
    return this.rounded(unaryTerms(step), settings, (type, mode) =>
      planRoundToStep(this.type, step, size, type, mode),
    );
  }

  /** Each row rounded toward -Infinity at `places`. */
  floor<S extends number = Scale, N extends string | undefined = Name>(
    places = 0,
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.round(places, { ...resultSettings(options), rounding: "floor" });
  }

  /** Each row rounded toward Infinity at `places`. */
  ceil<S extends number = Scale, N extends string | undefined = Name>(
    places = 0,
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.round(places, { ...resultSettings(options), rounding: "ceil" });
  }

  /** Each row rounded toward zero at `places`. */
  trunc<S extends number = Scale, N extends string | undefined = Name>(
    places = 0,
    options: ResultOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    return this.round(places, { ...resultSettings(options), rounding: "trunc" });
  }

  /** Each row in another type. Throws an `InexactError` rather than lose a digit, unless a rounding is given. */
  cast<S extends number, N extends string | undefined>(
    type: FixedDecimalType<S, N>,
    options: RoundingMode | Omit<RoundedResultOptions<NoInfer<S>, NoInfer<N>>, "type"> = {},
  ): DecimalColumn<S, N> {
    const { rounding, out } = roundingSettings(options, ["rounding", "out"]);
    const { scale } = checkType(type);
    return this.rounded(
      unaryTerms(),
      { rounding, type, out },
      (_, mode) => planCast(this.type.scale, scale, mode),
      "exact",
    );
  }

  /** @internal */
  protected over(window: RowWindow): this {
    return new DecimalColumn(window, this.type) as this;
  }

  private addOrSubtract<S extends number, N extends string | undefined>(
    operator: "+" | "-",
    term: Term,
    options: ResultOptions<S, N>,
  ): DecimalColumn<S, N> {
    checkAddable(this.type, term.type);
    return this.rowWise({ right: term, divisor: NO_TERM }, resultSettings(options), ({ scale }) =>
      planAdd(operator, this.type.scale, term, scale),
    );
  }

  private changeSign<S extends number, N extends string | undefined>(
    name: "neg" | "abs",
    options: ResultOptions<S, N>,
  ): DecimalColumn<S, N> {
    return this.rowWise(unaryTerms(), resultSettings(options), ({ scale }) =>
      planSign(name, this.type.scale, scale),
    );
  }

  /** @internal */
  private divide<S extends number, N extends string | undefined>(
    name: "/" | "mulDiv",
    terms: Terms,
    options: RoundedResultOptions<S, N>,
  ): DecimalColumn<S, N> {
    return this.rounded(terms, options, ({ scale }, mode) =>
      planDivide(name, this.type.scale, terms, scale, mode),
    );
  }

  /** @internal */
  private rounded<S extends number, N extends string | undefined>(
    terms: Terms,
    options: RoundedResultOptions<S, N>,
    plan: (type: FixedDecimalType, mode: RoundingMode) => RowOperation,
    fallback: RoundingMode = roundingOfType(resultTypeOf(this, options)),
  ): DecimalColumn<S, N> {
    return withRounding(options.rounding, fallback, (mode) =>
      this.rowWise(terms, options, (type) => plan(type, mode)),
    );
  }

  private rowWise<S extends number, N extends string | undefined>(
    { right, divisor }: Terms,
    options: ResultOptions<S, N>,
    plan: (type: FixedDecimalType) => RowOperation,
  ): DecimalColumn<S, N> {
    const type = resultTypeOf(this, options) as FixedDecimalType<S, N>;
    const call = { operation: plan(type), left: this, right, divisor };
    if (options.out === undefined) return DecimalColumn.owning(compute(call, type));
    overwrite(call, options.out);
    return options.out;
  }
}
