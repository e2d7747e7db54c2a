// The quick twin of basic.ts for values of up to 36 digits, with no bigint made. Each operation leaves a magnitude
// in RESULT and returns its sign, or 0 to leave the work, and any error, to the general path.
import type { DecimalInput, RoundingMode } from "@denary/core";
import { readOperand, roundingIncrement } from "@denary/core/internal";
import { divideByPower, MAX_POWER, planOf } from "@denary/fldmod-by-const/limbs/internal";
import {
  divideLimbs,
  type Limbs,
  multiplyLimbs,
  signOfLimbs,
  splitInteger,
} from "@denary/wide-int/limbs/internal";
import { FixedForm } from "../form.js";
import { RESULT } from "../result-limbs.js";
import { limbsOf } from "./limb-sum.js";

// No code of the caller's runs while this is in use: an operand is read here only if it is ours or a primitive.
const PRODUCT = /* @__PURE__ */ new Int32Array(15);

/** The places of the operand that was last read, which an argument after `operandOf` therefore sees. */
let places = 0;

/** The limbs of what an operation left in RESULT. */
function signed(sign: number): Limbs | undefined {
  const { imul } = Math;
  if (sign === 0) return undefined;
  return {
    limb0: imul(RESULT[0], sign),
    limb1: imul(RESULT[1], sign),
    limb2: imul(RESULT[2], sign),
    limb3: imul(RESULT[3], sign),
  };
}

function limbsIn(value: FixedForm): Limbs | undefined {
  return value.unsplit === undefined ? value : limbsOf(value.unsplit);
}

function operandOf(input: DecimalInput): Limbs | undefined {
  if (typeof input === "object") {
    if (!(input instanceof FixedForm)) return undefined;
    places = input.layout.scale;
    return limbsIn(input);
  }
  const { coefficient, exponent } = readOperand(input);
  if (exponent > 0 || exponent < -MAX_POWER) return undefined;
  places = -exponent | 0;
  return limbsOf(coefficient) ?? signed(splitInteger(RESULT, coefficient as bigint));
}

/** Rounds RESULT by the quarter in which its remainder lies. The rare carry is left to the general path. */
function roundResult(sign: number, quarter: number, mode: RoundingMode): number {
  if (quarter <= 0) return quarter === 0 ? sign : 0;
  const lowest = RESULT[0] + roundingIncrement(mode, sign < 0, quarter - 2, RESULT[0]);
  RESULT[0] = lowest;
  return lowest < 1e9 ? sign : 0;
}

/** `a * b / 10^digits`. */
export function limbProduct(
  a: Limbs | undefined,
  b: Limbs | undefined,
  digits: number,
  mode: RoundingMode,
): number {
  if (a === undefined || b === undefined || digits > MAX_POWER) return 0;
  return roundResult(multiplyLimbs(PRODUCT, a, b), divideByPower(RESULT, PRODUCT, digits), mode);
}

function powerOf(digits: number): Limbs | undefined {
  return digits < 36 ? planOf(digits).power : undefined;
}

/** `limbs * 10^digits`, if the digits are above zero. */
function shifted(limbs: Limbs | undefined, digits: number): Limbs | undefined {
  return digits > 0 ? signed(limbProduct(limbs, powerOf(digits), 0, "exact")) : limbs;
}

export function quickLimbProduct(value: FixedForm, factor: DecimalInput, mode: RoundingMode): number {
  return limbProduct(limbsIn(value), operandOf(factor), places, mode);
}

/** `value * factor / divisor`, or `value / divisor` if there is no factor. */
export function quickLimbQuotient(
  value: FixedForm,
  factor: DecimalInput | undefined,
  divisor: DecimalInput,
  mode: RoundingMode,
): number {
  places = 0;
  const a = limbsIn(value);
  let b = factor === undefined ? a : operandOf(factor);
  const factorPlaces = places;
  const c = b && shifted(operandOf(divisor), factorPlaces - places);
  if (!a || !c) return 0;
  b = factor === undefined ? powerOf(places) : shifted(b, places - factorPlaces);
  if (!b) return 0;
  const sign = Math.imul(multiplyLimbs(PRODUCT, a, b), ((c.limb0 | c.limb1 | c.limb2 | c.limb3) >> 31) | 1);
  return roundResult(sign, divideLimbs(RESULT, PRODUCT, c), mode);
}

/** Limbs with their last digits, a count above zero, rounded away. */
export function quickLimbRound(limbs: Limbs, digits: number, mode: RoundingMode): number {
  return limbProduct(signed(limbProduct(limbs, powerOf(0), digits, mode)), powerOf(digits), 0, mode);
}

export function orderOfLimbs(a: Limbs, b: Limbs): number {
  return signOfLimbs(a.limb0 - b.limb0, a.limb1 - b.limb1, a.limb2 - b.limb2, a.limb3 - b.limb3);
}

/** As `orderOf`, for a value in limbs and a finite operand, or `undefined` if it cannot tell. */
export function quickLimbOrder(value: FixedForm, other: DecimalInput): number | undefined {
  const { scale } = value.layout;
  const b = shifted(operandOf(other), scale - places);
  const a = shifted(value, places - scale);
  return a && b && orderOfLimbs(a, b);
}
