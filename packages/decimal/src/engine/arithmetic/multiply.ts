import { hasMinus, isSpecial, multiplyCoefficients } from "@denary/core/internal";
import { INVALID_OPERATION } from "../environment/conditions.js";
import type { Environment } from "../environment/environment.js";
import { Form, infinity } from "../form/form.js";
import { add } from "./add.js";
import { divide } from "./divide.js";
import { invalid, propagateNaN } from "./invalid.js";
import { roundToEnvironment, zero } from "./round.js";

export function multiply(env: Environment, a: Form, b: Form): Form {
  if (isSpecial(a) || isSpecial(b)) {
    const negative = hasMinus(a.units) !== hasMinus(b.units);
    return propagateNaN(env, a, b) ?? (a.units === 0 || b.units === 0 ? invalid(env) : infinity(negative));
  }
  const product = multiplyCoefficients(a.units, b.units);
  const exponent = a.exponent + b.exponent;
  return product === 0
    ? zero(env, hasMinus(a.units) !== hasMinus(b.units), exponent)
    : roundToEnvironment(env, product, exponent);
}

/** The product with no rounding and no range, as the first half of a fused operation. */
function exactProduct(env: Environment, a: Form, b: Form): Form {
  if (isSpecial(a) || isSpecial(b)) return multiply(env, a, b);
  const units = multiplyCoefficients(a.units, b.units);
  return new Form(
    units === 0 && hasMinus(a.units) !== hasMinus(b.units) ? -0 : units,
    a.exponent + b.exponent,
  );
}

/** `a * b + c`, rounded once. */
export function fusedMultiplyAdd(env: Environment, a: Form, b: Form, c: Form): Form {
  const product = exactProduct(env, a, b);
  return env.raised & INVALID_OPERATION ? product : add(env, product, c);
}

/** `a * b / c`, rounded once. */
export function multiplyDivide(env: Environment, a: Form, b: Form, c: Form): Form {
  const product = exactProduct(env, a, b);
  return env.raised & INVALID_OPERATION ? product : divide(env, product, c);
}
