import type { DecimalInput, Rounding } from "@denary/core";
import { describe, type Operand, readOperand, roundingOf } from "@denary/core/internal";
import { FixedForm } from "./form.js";
import type { Layout, TypeIdentity } from "./layout.js";

/** Whether an input is a value of this layout. Reading a field takes half the time of `instanceof`. */
export function hasLayout(input: unknown, layout: Layout): input is FixedForm {
  return (input as FixedForm | undefined)?.layout === layout;
}

/** As `readOperand`, with no bigint made for a fixed value. */
export function read(input: DecimalInput): Operand {
  if (!(input instanceof FixedForm)) return readOperand(input);
  return { coefficient: input.units, exponent: 0 - input.layout.scale };
}

/** The type of a fixed value, from this copy of the package or another. */
export function identityOf(input: unknown): TypeIdentity | undefined {
  if (input instanceof FixedForm) return input.layout;
  if (typeof input !== "object") return undefined;
  const value = input as { toUnits?: object; type: TypeIdentity } | null;
  return value?.toUnits && value.type;
}

/** Throws a TypeError if both types have a name, and the names differ. */
export function checkAddable(type: TypeIdentity, other: TypeIdentity | undefined): void {
  if (type.name === undefined || other?.name === undefined || type.name === other.name) return;
  throw new TypeError(
    `a ${describe(type.name)} value cannot be added to or compared with a ${describe(other.name)} value`,
  );
}

/** Throws a TypeError if a product would quietly drop places that the multiplier's type has. */
export function checkMultiplier(
  type: TypeIdentity,
  other: TypeIdentity | undefined,
  rounding: Rounding | undefined,
): void {
  if (other === undefined || other.scale <= type.scale || roundingOf(rounding, undefined)) return;
  throw new TypeError(
    `mul by a value of scale ${other.scale} rounds to scale ${type.scale}: name the rounding, or swap the operands`,
  );
}
