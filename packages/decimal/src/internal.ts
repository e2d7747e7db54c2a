// For the other Denary packages only: nothing here is part of the public contract.
export { quickSum } from "./engine/arithmetic/quick.js";
export { roundToDigits, roundToPlaces } from "./engine/arithmetic/round-to-digits.js";
export { withoutZeros } from "./engine/arithmetic/trailing-zeros.js";
export { contextEnvironment } from "./engine/environment/ambient.js";
export {
  DIVISION_BY_ZERO,
  DIVISION_IMPOSSIBLE,
  DIVISION_UNDEFINED,
  INEXACT,
  OVERFLOW,
} from "./engine/environment/conditions.js";
export type { Environment } from "./engine/environment/environment.js";
export { checkFloored, type Digits, digitsOf, quotientMode } from "./engine/environment/options.js";
export { EXACT, variantOf } from "./engine/environment/variants.js";
export { Form, isNegative, notANumber, withSign } from "./engine/form/form.js";
export { classify } from "./engine/specification/conversion.js";
export { sameQuantum } from "./engine/specification/exponents.js";
export { totalOrder } from "./engine/specification/ordering.js";
export { blameLimit, describeCall } from "./engine/text/describe-call.js";
export { toForm } from "./engine/text/read.js";
export { type Computation, compute } from "./formats/compute.js";
export { freezeValue, InterchangeDecimal } from "./formats/interchange-decimal.js";
// The build opens this package through this file alone, so it repeats the index.
export * from "./index.js";
