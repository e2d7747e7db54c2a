// For the other Denary packages only: nothing here is part of the public contract.

export { attempt, isBadText, isNoNumber } from "./attempt.js";
export { foldBalanced } from "./balanced-fold.js";
export { checkBytes } from "./bytes.js";
export { unlessCallback } from "./callback.js";
export { constructorFor } from "./constructor-for.js";
export { describe, describeTyped } from "./describe.js";
// The build opens this package through this file alone, so it repeats the index.
export * from "./index.js";
export {
  addCoefficients,
  type Coefficient,
  magnitudeOf,
  multiplyCoefficients,
  narrow,
  negate,
  signOf,
  widen,
} from "./integer/coefficient.js";
export { bitLength, digitCount, exceedsMaxDigits } from "./integer/digits.js";
export { isExactQuotient } from "./integer/exact-quotient.js";
export { isqrt } from "./integer/isqrt.js";
export { BIGINT_POWERS, POWERS_OF_TEN, pow10 } from "./integer/powers.js";
export { Total } from "./integer/total.js";
export {
  compareInputs,
  compareShifted,
  nonFiniteOf,
  unordered,
} from "./interop/compare.js";
export { binaryParts, nearestDouble } from "./interop/double.js";
export { foreignText } from "./interop/foreign.js";
export { checkList, extreme } from "./interop/lists.js";
export { INSPECT, toPrimitive } from "./interop/primitive.js";
export { readOperand, readUnits, toInteger } from "./interop/read.js";
export { sqlLiteral } from "./interop/sql-literal.js";
export { instantiateKernels } from "./kernels.js";
export { lazyPattern } from "./lazy-pattern.js";
export { MAX_DIGITS, MAX_EXPONENT, tooManyDigits } from "./limits.js";
export { localeDigits } from "./locale/locales.js";
export { moneyReader } from "./locale/money-reader.js";
export { numberFormat } from "./locale/number-format.js";
export { commonSymbols } from "./locale/spellings.js";
export { checkCallOptions, checkInteger, checkKeys, checkOption, unknownOption } from "./options.js";
export { planCache } from "./plan-cache.js";
export { isRoundingContext, type RoundingContext, reportInexact } from "./rounding/context.js";
export { divideBigint, dropDigits, isSignal, scaledQuotient } from "./rounding/divide.js";
export { divideNumber, quickQuotient, roundEstimate } from "./rounding/divide-number.js";
export { isNearest, roundingIncrement } from "./rounding/increment.js";
export { type RoundingRule, roundingOf, ruleOf, significantRule } from "./rounding/modes.js";
export { inexact, rescale } from "./rounding/rescale.js";
export { sharedState } from "./shared-state.js";
export { sortEntries } from "./sort/radix-sort.js";
export { keyText, placePoint, plainText } from "./text/print.js";
export { type Operand, scanDecimal, scanStrict } from "./text/scan.js";
export { AbstractDecimal } from "./vocabulary/abstract-decimal.js";
export { allocateShares } from "./vocabulary/allocate.js";
export { checkFinite, hasMinus, isSpecial, type PlainForm } from "./vocabulary/plain-form.js";
export { readStep } from "./vocabulary/step.js";
