// The specification's operations on a coefficient as a row of `precision` digits.
import { hasMinus, isSpecial, magnitudeOf, narrow } from "@denary/core/internal";
import { invalid, propagateNaN } from "../arithmetic/invalid.js";
import { checkDigits } from "../arithmetic/round.js";
import type { Environment } from "../environment/environment.js";
import { Form, integer, signed } from "../form/form.js";
import { countOf } from "./exponents.js";

/** The digits of a logical operand, a row of zeros and ones, read as binary. */
function bitsOf(env: Environment, x: Form): bigint | undefined {
  const digits = `${x.units}`;
  if (x.exponent !== 0 || hasMinus(x.units) || /[^01]/.test(digits)) return undefined;
  return BigInt(`0b${digits.slice(-env.precision)}`);
}

function logical(
  combine: (a: bigint, b: bigint, precision: number) => bigint,
): (env: Environment, a: Form, b?: Form) => Form {
  return (env, a, b = a) => {
    const [left, right] = [bitsOf(env, a), bitsOf(env, b)];
    if (left === undefined || right === undefined) return invalid(env);
    return integer(narrow(BigInt(combine(left, right, env.precision).toString(2))));
  };
}

export const and = /* @__PURE__ */ logical((a, b) => a & b);
export const or = /* @__PURE__ */ logical((a, b) => a | b);
export const xor = /* @__PURE__ */ logical((a, b) => a ^ b);
export const invert = /* @__PURE__ */ logical((a, _, precision) => {
  checkDigits(precision);
  return BigInt.asUintN(precision, ~a);
});

/** The operation that moves digits left by a count, or right by a negative one, and may bring them round. */
function moving(isRotation: boolean): (env: Environment, x: Form, by: Form) => Form {
  return (env, x, by) => {
    if (x.nan || by.nan) return propagateNaN(env, x, by)!;
    const { precision } = env;
    const count = countOf(by, precision);
    if (count === undefined) return invalid(env);
    if (isSpecial(x)) return x;
    // The row is never written out in full, since the precision may be far above the limit on digits.
    const digits = `${magnitudeOf(x.units)}`.slice(-precision);
    const left = count < 0 ? precision + count : count;
    const cut = Math.max(0, digits.length - (precision - left));
    const movedUp = isRotation || count >= 0 ? digits.slice(cut).replace(/^0+/, "") : "";
    const movedDown = isRotation || count < 0 ? digits.slice(0, cut) : "";
    if (movedUp !== "") checkDigits(movedUp.length + left);
    const units = narrow(BigInt(movedUp === "" ? movedDown : movedUp + movedDown.padStart(left, "0")));
    return new Form(signed(units, hasMinus(x.units)), x.exponent);
  };
}

export const shift = /* @__PURE__ */ moving(false);
export const rotate = /* @__PURE__ */ moving(true);
