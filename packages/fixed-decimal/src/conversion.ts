// The units of a type's constructors, and what else a type does without making a value.
import type { DecimalInput, Ordering } from "@denary/core";
import { attempt, type Coefficient, compareInputs, isBadText } from "@denary/core/internal";
import { convertUnits } from "./arithmetic/basic.js";
import type { FixedRounding } from "./arithmetic/digits.js";
import { quickTextUnits } from "./arithmetic/quick.js";
import { fits, fitsNumber, keyOf, type Layout } from "./layout.js";
import { checkAddable, hasLayout, identityOf } from "./operands.js";

/** The units of `tryFrom`. */
export function unitsIfAny(
  layout: Layout,
  input: unknown,
  rounding: FixedRounding | undefined,
): Coefficient | undefined {
  // A fault in the rounding is the program's, not the input's, so it must throw.
  if (rounding !== undefined) convertUnits(layout, 0, rounding);
  return attempt(() => {
    const quick = typeof input === "string" && !rounding ? quickTextUnits(layout, input) : Number.NaN;
    if (fitsNumber(layout, quick)) return quick;
    if (isBadText(input)) return undefined;
    const units = convertUnits(layout, input as DecimalInput, rounding);
    return fits(layout, units) ? units : undefined;
  });
}

/** Whether a value has this type, in this copy of the package or another. */
export function isOfType(layout: Layout, value: unknown): boolean {
  const other = identityOf(value);
  return other === layout || (other !== undefined && keyOf(other) === keyOf(layout));
}

/** Compares exactly, whether or not the two fit the type. Neither may have another type's name. */
export function compareInType(layout: Layout, a: DecimalInput, b: DecimalInput): Ordering {
  if (hasLayout(a, layout)) return a.cmp(b as never);
  for (const input of [a, b]) checkAddable(layout, identityOf(input));
  checkAddable(identityOf(a) ?? layout, identityOf(b));
  return compareInputs(a, b);
}
