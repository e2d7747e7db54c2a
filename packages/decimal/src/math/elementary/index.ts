import { type BinaryFunction, binary, type UnaryFunction, unary } from "../public-function.js";
import * as operations from "./operations.js";

/** The hyperbolic sine, correctly rounded. It signals `overflow` beyond the exponent range. */
export const sinh: UnaryFunction = /* @__PURE__ */ unary("sinh", operations.sinh);

/** The hyperbolic cosine, correctly rounded. It signals `overflow` beyond the exponent range. */
export const cosh: UnaryFunction = /* @__PURE__ */ unary("cosh", operations.cosh);

/** The hyperbolic tangent, correctly rounded. It is exactly ±1 only at ±Infinity. */
export const tanh: UnaryFunction = /* @__PURE__ */ unary("tanh", operations.tanh);

/** The inverse hyperbolic sine, correctly rounded. */
export const asinh: UnaryFunction = /* @__PURE__ */ unary("asinh", operations.asinh);

/** The inverse hyperbolic cosine, correctly rounded. It signals `invalidOperation` below 1. */
export const acosh: UnaryFunction = /* @__PURE__ */ unary("acosh", operations.acosh);

/** The inverse hyperbolic tangent, correctly rounded. It signals `divisionByZero` at ±1, and `invalidOperation` beyond. */
export const atanh: UnaryFunction = /* @__PURE__ */ unary("atanh", operations.atanh);

/** 2^x, correctly rounded. It signals `overflow` or `underflow` beyond the exponent range. */
export const exp2: UnaryFunction = /* @__PURE__ */ unary("exp2", operations.exp2);

/** 10^x, correctly rounded. It signals `overflow` or `underflow` beyond the exponent range. */
export const exp10: UnaryFunction = /* @__PURE__ */ unary("exp10", operations.exp10);

/** e^x - 1, correctly rounded however near x is to zero. It signals `overflow` beyond the exponent range. */
export const expm1: UnaryFunction = /* @__PURE__ */ unary("expm1", operations.expm1);

/** The base-2 logarithm, correctly rounded. It signals `divisionByZero` at zero, and `invalidOperation` below. */
export const log2: UnaryFunction = /* @__PURE__ */ unary("log2", operations.log2);

/** ln(1 + x), correctly rounded however near x is to zero. It signals `divisionByZero` at -1, and `invalidOperation` below. */
export const log1p: UnaryFunction = /* @__PURE__ */ unary("log1p", operations.log1p);

/** The cube root, correctly rounded, with the sign of x. */
export const cbrt: UnaryFunction = /* @__PURE__ */ unary("cbrt", operations.cbrt);

/** sqrt(a^2 + b^2), correctly rounded. The squares never overflow or underflow. */
export const hypot: BinaryFunction = /* @__PURE__ */ binary("hypot", operations.hypot);
