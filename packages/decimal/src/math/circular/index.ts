import { type BinaryFunction, binary, type UnaryFunction, unary } from "../public-function.js";
import {
  acos as acosOperation,
  asin as asinOperation,
  atan2 as atan2Operation,
  atan as atanOperation,
  cos as cosOperation,
  sin as sinOperation,
  tan as tanOperation,
} from "./operations.js";

/** The sine of an angle in radians, correctly rounded. An infinite angle is an invalid operation. */
export const sin: UnaryFunction = /* @__PURE__ */ unary("sin", sinOperation);

/** The cosine of an angle in radians, correctly rounded. An infinite angle is an invalid operation. */
export const cos: UnaryFunction = /* @__PURE__ */ unary("cos", cosOperation);

/** The tangent of an angle in radians, correctly rounded. An infinite angle is an invalid operation. */
export const tan: UnaryFunction = /* @__PURE__ */ unary("tan", tanOperation);

/** The arcsine, from -π/2 to π/2, correctly rounded. An argument beyond ±1 is an invalid operation. */
export const asin: UnaryFunction = /* @__PURE__ */ unary("asin", asinOperation);

/** The arccosine, from 0 to π, correctly rounded. An argument beyond ±1 is an invalid operation. */
export const acos: UnaryFunction = /* @__PURE__ */ unary("acos", acosOperation);

/** The arctangent, from -π/2 to π/2, correctly rounded. */
export const atan: UnaryFunction = /* @__PURE__ */ unary("atan", atanOperation);

/** `atan2(y, x)` is the angle of the point (x, y), from -π to π, correctly rounded. Zeros' signs count as in IEEE 754. */
export const atan2: BinaryFunction = /* @__PURE__ */ binary("atan2", atan2Operation);
