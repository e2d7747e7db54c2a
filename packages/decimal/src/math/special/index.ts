import { type UnaryFunction, unary } from "../public-function.js";
import * as operations from "./operations.js";

/** The error function, correctly rounded. It runs from -1 to 1. */
export const erf: UnaryFunction = /* @__PURE__ */ unary("erf", operations.erf);

/** `1 - erf(x)`, correctly rounded, however small it is. */
export const erfc: UnaryFunction = /* @__PURE__ */ unary("erfc", operations.erfc);

/** The probability that a standard normal variable is at most x, correctly rounded. */
export const normCdf: UnaryFunction = /* @__PURE__ */ unary("normCdf", operations.normCdf);

/** The standard normal density, `e^(-x²/2) / √(2π)`, correctly rounded. */
export const normPdf: UnaryFunction = /* @__PURE__ */ unary("normPdf", operations.normPdf);

/** Γ(x), correctly rounded: `(x - 1)!` for a whole x. Zero is a division by zero, and a negative integer is invalid. */
export const gamma: UnaryFunction = /* @__PURE__ */ unary("gamma", operations.gamma);

/** The natural logarithm of |Γ(x)|, correctly rounded. Zero and the negative integers are divisions by zero. */
export const lgamma: UnaryFunction = /* @__PURE__ */ unary("lgamma", operations.lgamma);
