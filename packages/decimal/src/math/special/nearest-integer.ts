import { narrow, pow10, widen } from "@denary/core/internal";
import { adjustedOf, Form, integer } from "../../engine/form/form.js";

/** A value as `nearest + offset`, exactly, where `nearest` is whole and |offset| <= 1/2. */
export interface NearInteger {
  readonly nearest: Form;
  readonly offset: Form;
}

/** Splits a finite value. Unless the offset is zero, `nearest` has the exponent 0. */
export function splitAtNearestInteger(x: Form): NearInteger {
  if (x.units === 0 || adjustedOf(x) < -1) return { nearest: integer(0), offset: x };
  if (x.exponent >= 0) return { nearest: x, offset: integer(0) };
  const units = widen(x.units);
  const unit = pow10(-x.exponent);
  const nearest = (units + (units < 0n ? -unit : unit) / 2n) / unit;
  return {
    nearest: integer(narrow(nearest)),
    offset: new Form(narrow(units - nearest * unit), x.exponent),
  };
}
