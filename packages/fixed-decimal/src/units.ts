// Units as a number while they are a safe integer, and as a bigint beyond, with no value object between.

import type { DecimalInput, Rounding } from "@denary/core";
import { type Coefficient, describe, narrow } from "@denary/core/internal";
import { convertUnits } from "./arithmetic/basic.js";
import { describeCall, failure } from "./failure.js";
import { fits } from "./layout.js";
import type { FixedDecimalType } from "./type.js";
import { FixedDecimal, ofUnits, typeWithIdentity } from "./value.js";

/** The units of a value, from this copy of the package or another. */
export function unitsOf(value: FixedDecimal): Coefficient {
  return value instanceof FixedDecimal ? value.units : narrow((value as FixedDecimal).toUnits());
}

/** The units of `type.from(input, rounding)`, with the same errors. If the input was read from a `text`, they show that. */
export function unitsFrom(
  type: FixedDecimalType,
  input: DecimalInput,
  rounding?: Rounding,
  text?: string,
): Coefficient {
  const { layout } = type.ZERO instanceof FixedDecimal ? type.ZERO : typeWithIdentity(type).ZERO;
  const units = convertUnits(layout, input, rounding);
  if (fits(layout, units)) return units;
  throw failure(layout, units, text === undefined ? describeCall("from", [input]) : describe(text));
}

/** As `type.fromUnits`, for units that are in range and in their one form. */
export function valueWithUnits<Scale extends number, Name extends string | undefined>(
  type: FixedDecimalType<Scale, Name>,
  units: Coefficient,
): FixedDecimal<Scale, Name> {
  const zero = type.ZERO;
  return zero instanceof FixedDecimal ? (ofUnits(zero.layout, units) as typeof zero) : type.fromUnits(units);
}
