import type { RoundingMode } from "@denary/core";
import { checkCallOptions, checkKeys, checkOption, describe } from "@denary/core/internal";
import type { Decimal, Time, Utf8, Vector } from "apache-arrow";
import type { DecimalColumn } from "../column.js";
import { withRounding } from "../rounding.js";
import { isDecimalColumn } from "../rows.js";
import { isTimeColumn, type TimeColumn } from "../time-column.js";
import { decimalsToArrow } from "./decimals.js";
import { decimalsToText } from "./texts.js";
import { type ArrowTimeUnit, timesToArrow } from "./times.js";

/** The options of `toArrow`, for decimals. */
export interface DecimalToArrowOptions {
  /**
   * The most digits in a value, from 1 to 76. The default is the most that the column's width allows:
   * 9, 18, 38 or 76. More than that widens the rows, so 38 makes a 64-bit column a Decimal128.
   */
  readonly precision?: number | undefined;
  /** The vector's width, which may be below the column's. It sets the default `precision`, and the greatest. */
  readonly bits?: 32 | 64 | 128 | 256 | undefined;
}

/** The options of `toArrow`, for decimals as text. */
export interface TextToArrowOptions {
  /** Asks for a Utf8 vector. */
  readonly as: "text";
}

/** The options of `toArrow`, for times. */
export interface TimeToArrowOptions {
  /** Nanoseconds unless told. Seconds and milliseconds make a Time32, and the others a Time64. */
  readonly unit?: ArrowTimeUnit | undefined;
  /** Without it, a time with digits below the unit throws an `InexactError`. */
  readonly rounding?: RoundingMode | undefined;
}

/** An Arrow vector of the texts that `toStrings` gives. More than 2 GiB of text throws a RangeError. */
export function toArrow(column: DecimalColumn, options: TextToArrowOptions): Vector<Utf8>;
/**
 * An Arrow vector of decimals. It shares the column's memory where it can, so each sees
 * what the other writes. A value with more digits than the precision throws an `OverflowError` with its `row`.
 */
export function toArrow(column: DecimalColumn, options?: DecimalToArrowOptions): Vector<Decimal>;
/**
 * An Arrow vector of times. In nanoseconds it shares the column's memory where it can. A time that
 * rounds up to 24:00 throws an `OverflowError` with its `row`.
 */
export function toArrow(column: TimeColumn, options?: TimeToArrowOptions): Vector<Time>;
/** An Arrow vector of a column of either kind, such as `fromArrow` gives. */
export function toArrow(column: DecimalColumn | TimeColumn): Vector<Decimal> | Vector<Time>;
export function toArrow(
  column: DecimalColumn | TimeColumn,
  options: DecimalToArrowOptions & TimeToArrowOptions & Partial<TextToArrowOptions> = {},
): Vector<Decimal> | Vector<Time> | Vector<Utf8> {
  if (isTimeColumn(column)) {
    checkCallOptions(options, ["unit", "rounding"]);
    const { unit = "nanosecond", rounding } = options;
    return withRounding(rounding, "exact", (mode) => timesToArrow(column, unit, mode));
  }
  if (!isDecimalColumn(column))
    throw new TypeError(`toArrow takes a DecimalColumn or a TimeColumn; got ${describe(column)}`);
  checkKeys(options, ["precision", "bits", "as"]);
  const { precision, bits, as } = options;
  if (as === undefined) return decimalsToArrow(column, precision, bits);
  checkOption("as", as, ["text"]);
  if (precision !== undefined || bits !== undefined)
    throw new TypeError('text has no precision and no bits; give toArrow either those or as: "text"');
  return decimalsToText(column);
}
