// Units as a number while they are a safe integer, and as a bigint beyond, with no value object between.
import type { DecimalInput, Rounding } from "@denary/core";
import { type Coefficient, narrow } from "@denary/core/internal";
import { convertUnits } from "./arithmetic/basic.js";
import { fits } from "./layout.js";
import type { FixedDecimalType } from "./type.js";
import { FixedDecimal, MAKERS } from "./value.js";

/** The units of a value, from this copy of the package or another. */
export function unitsOf(value: FixedDecimal): Coefficient {
  return value instanceof FixedDecimal ? value.units : narrow((value as FixedDecimal).toUnits());
}

/** The units of `type.from(input, rounding)`, with the same errors. */
export function unitsFrom(type: FixedDecimalType, input: DecimalInput, rounding?: Rounding): Coefficient {
  const zero = type.ZERO;
  if (zero instanceof FixedDecimal) {
    const units = convertUnits(zero.layout, input, rounding);
    if (fits(zero.layout, units)) return units;
  }
  return unitsOf(type.from(input, rounding));
}

/** As `type.fromUnits`, for units that are in range and in their one form. */
export function valueWithUnits<Scale extends number, Name extends string | undefined>(
  type: FixedDecimalType<Scale, Name>,
  units: Coefficient,
): FixedDecimal<Scale, Name> {
  const zero = type.ZERO;
  return zero instanceof FixedDecimal
    ? (MAKERS.makeValue(zero.layout, units) as typeof zero)
    : type.fromUnits(units);
}
