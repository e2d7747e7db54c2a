// The quick twin of basic.ts for values of up to 36 digits, with no bigint made. Each function leaves a magnitude
// in RESULT and returns its sign, or 0 to leave the work, and any error, to the general path.
import type { DecimalInput, RoundingMode } from "@denary/core";
import { readOperand, roundingIncrement } from "@denary/core/internal";
import { divideByPower, MAX_POWER, planOf } from "@denary/fldmod-by-const/limbs/internal";
import { divideLimbs, type Limbs, multiplyLimbs, splitInteger } from "@denary/wide-int/limbs/internal";
import { FixedForm } from "../form.js";
import { RESULT } from "../result-limbs.js";
import { limbsOf } from "./limb-sum.js";

// No code of the caller's runs while this is in use: an operand is read here only if it is ours or a primitive.
const PRODUCT = /* @__PURE__ */ new Int32Array(15);

/** The places of the operand that was last read. */
let places = 0;

function signed(limbs: Int32Array, sign: number): Limbs | undefined {
  const { imul } = Math;
  if (sign === 0) return undefined;
  return {
    limb0: imul(limbs[0], sign),
    limb1: imul(limbs[1], sign),
    limb2: imul(limbs[2], sign),
    limb3: imul(limbs[3], sign),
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
  return typeof coefficient === "number"
    ? limbsOf(coefficient)
    : signed(RESULT, splitInteger(RESULT, coefficient));
}

/** `limbs * 10^shift` for a shift above zero, unless that is too long. */
function shifted(limbs: Limbs, shift: number): Limbs | undefined {
  if (shift <= 0) return limbs;
  const sign = multiplyLimbs(PRODUCT, limbs, planOf(shift).power);
  return PRODUCT[4] | PRODUCT[5] | PRODUCT[6] | PRODUCT[7] ? undefined : signed(PRODUCT, sign);
}

/** Rounds RESULT by the quarter in which its remainder lies. The rare carry is left to the general path. */
function roundResult(sign: number, quarter: number, mode: RoundingMode): number {
  if (quarter <= 0) return quarter === 0 ? sign : 0;
  const lowest = RESULT[0] + roundingIncrement(mode, sign < 0, quarter - 2, RESULT[0]);
  RESULT[0] = lowest;
  return lowest < 1e9 ? sign : 0;
}

/** `a * b / 10^scale`. */
export function limbProduct(a: Limbs, b: Limbs, scale: number, mode: RoundingMode): number {
  return scale > MAX_POWER
    ? 0
    : roundResult(multiplyLimbs(PRODUCT, a, b), divideByPower(RESULT, PRODUCT, scale), mode);
}

export function quickLimbProduct(value: FixedForm, factor: DecimalInput, mode: RoundingMode): number {
  const a = limbsIn(value);
  const b = operandOf(factor);
  return a === undefined || b === undefined ? 0 : limbProduct(a, b, places, mode);
}

/** `value * factor / divisor`, or `value / divisor` if there is no factor. */
export function quickLimbQuotient(
  value: FixedForm,
  factor: DecimalInput | undefined,
  divisor: DecimalInput,
  mode: RoundingMode,
): number {
  const a = limbsIn(value);
  places = 0;
  let b = factor === undefined ? a : operandOf(factor);
  let shift = places;
  let c = b && operandOf(divisor);
  shift = places - shift;
  if (!a || !c || Math.abs(shift) > 35) return 0;
  b = factor === undefined ? planOf(shift).power : shifted(b!, shift);
  c = shifted(c, -shift);
  if (!b || !c) return 0;
  const sign = multiplyLimbs(PRODUCT, a, b);
  return roundResult(
    Math.imul(sign, ((c.limb0 | c.limb1 | c.limb2 | c.limb3) >> 31) | 1),
    divideLimbs(RESULT, PRODUCT, c),
    mode,
  );
}
