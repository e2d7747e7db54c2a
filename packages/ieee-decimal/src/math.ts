// The functions of `@denary/decimal/math`, rounded once to the argument's own type.
import * as operations from "@denary/decimal/math/internal";
import { type BinaryFunction, binary, type UnaryFunction, unary } from "./public-function.js";

export { type BinaryFunction, e, pi, type UnaryFunction } from "./public-function.js";

/** The sine of an angle in radians. */
export const sin: UnaryFunction = /* @__PURE__ */ unary("sin", operations.sin);
/** The cosine of an angle in radians. */
export const cos: UnaryFunction = /* @__PURE__ */ unary("cos", operations.cos);
/** The tangent of an angle in radians. */
export const tan: UnaryFunction = /* @__PURE__ */ unary("tan", operations.tan);
/** The inverse sine, in radians. */
export const asin: UnaryFunction = /* @__PURE__ */ unary("asin", operations.asin);
/** The inverse cosine, in radians. */
export const acos: UnaryFunction = /* @__PURE__ */ unary("acos", operations.acos);
/** The inverse tangent, in radians. */
export const atan: UnaryFunction = /* @__PURE__ */ unary("atan", operations.atan);
/** `atan2(y, x)` is the angle of the point (x, y), from -π to π. */
export const atan2: BinaryFunction = /* @__PURE__ */ binary("atan2", operations.atan2);
/** The hyperbolic sine. */
export const sinh: UnaryFunction = /* @__PURE__ */ unary("sinh", operations.sinh);
/** The hyperbolic cosine. */
export const cosh: UnaryFunction = /* @__PURE__ */ unary("cosh", operations.cosh);
/** The hyperbolic tangent. */
export const tanh: UnaryFunction = /* @__PURE__ */ unary("tanh", operations.tanh);
/** The inverse hyperbolic sine. */
export const asinh: UnaryFunction = /* @__PURE__ */ unary("asinh", operations.asinh);
/** The inverse hyperbolic cosine. */
export const acosh: UnaryFunction = /* @__PURE__ */ unary("acosh", operations.acosh);
/** The inverse hyperbolic tangent. */
export const atanh: UnaryFunction = /* @__PURE__ */ unary("atanh", operations.atanh);
/** 2 to a power. */
export const exp2: UnaryFunction = /* @__PURE__ */ unary("exp2", operations.exp2);
/** 10 to a power. */
export const exp10: UnaryFunction = /* @__PURE__ */ unary("exp10", operations.exp10);
/** e^x - 1. */
export const expm1: UnaryFunction = /* @__PURE__ */ unary("expm1", operations.expm1);
/** The logarithm to base 2. */
export const log2: UnaryFunction = /* @__PURE__ */ unary("log2", operations.log2);
/** ln(1 + x). */
export const log1p: UnaryFunction = /* @__PURE__ */ unary("log1p", operations.log1p);
/** The cube root. */
export const cbrt: UnaryFunction = /* @__PURE__ */ unary("cbrt", operations.cbrt);
/** √(x² + y²). */
export const hypot: BinaryFunction = /* @__PURE__ */ binary("hypot", operations.hypot);
/** The gamma function. */
export const gamma: UnaryFunction = /* @__PURE__ */ unary("gamma", operations.gamma);
/** ln |Γ(x)|. */
export const lgamma: UnaryFunction = /* @__PURE__ */ unary("lgamma", operations.lgamma);
/** The error function. */
export const erf: UnaryFunction = /* @__PURE__ */ unary("erf", operations.erf);
/** 1 - erf(x). */
export const erfc: UnaryFunction = /* @__PURE__ */ unary("erfc", operations.erfc);
/** The standard normal distribution function. */
export const normCdf: UnaryFunction = /* @__PURE__ */ unary("normCdf", operations.normCdf);
/** The standard normal density. */
export const normPdf: UnaryFunction = /* @__PURE__ */ unary("normPdf", operations.normPdf);
/** The square root. */
export const sqrt: UnaryFunction = /* @__PURE__ */ unary("sqrt", "sqrt");
/** e to a power. */
export const exp: UnaryFunction = /* @__PURE__ */ unary("exp", "exp");
/** The natural logarithm. */
export const ln: UnaryFunction = /* @__PURE__ */ unary("ln", "ieeeLn");
/** The logarithm to base 10. */
export const log10: UnaryFunction = /* @__PURE__ */ unary("log10", "ieeeLog10");
/** The first argument to the power of the second. */
export const pow: BinaryFunction = /* @__PURE__ */ binary("pow", "ieeePow");
