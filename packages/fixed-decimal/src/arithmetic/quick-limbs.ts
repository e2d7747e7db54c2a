// The quick twin of basic.ts for values of up to 36 digits, with no bigint made. Each function leaves a magnitude
// in RESULT and returns its sign, or 0 to leave the work, and any error, to the general path.
import type { DecimalInput, RoundingMode } from "@denary/core";
import { readOperand, roundingIncrement } from "@denary/core/internal";
import { divideByPower, MAX_POWER, multiplyByPower } from "@denary/fldmod-by-const/limbs/internal";
import { divideLimbs, multiplyLimbs, signOfLimbs, splitInteger } from "@denary/wide-int/limbs/internal";
import { FixedForm } from "../form.js";
import { RESULT } from "../result-limbs.js";

// No code of the caller's runs while these are in use: an operand is read here only if it is ours or a primitive.
const LEFT = /* @__PURE__ */ new Int32Array(4);
const RIGHT = /* @__PURE__ */ new Int32Array(4);
const PRODUCT = /* @__PURE__ */ new Int32Array(15);
const REST = /* @__PURE__ */ new Int32Array(20);

/** The places of the operand that was last loaded. */
let places = 0;

/** Stores a value's magnitude, and returns its sign as `splitInteger` does. */
function loadValue(limbs: Int32Array, value: FixedForm): number {
  if (value.unsplit !== undefined) return splitInteger(limbs, value.unsplit);
  const { limb0, limb1, limb2, limb3 } = value;
  const sign = ((limb0 | limb1 | limb2 | limb3) >> 31) | 1;
  limbs[3] = Math.imul(limb3, sign);
  limbs[2] = Math.imul(limb2, sign);
  limbs[1] = Math.imul(limb1, sign);
  limbs[0] = Math.imul(limb0, sign);
  return sign;
}

/** The magnitude of a value that is in limbs, to be given `sign`. Any other value is left to the general path. */
export function quickLimbCopy(value: FixedForm, sign: number): number {
  return value.unsplit === undefined && loadValue(RESULT, value) ? sign : 0;
}

function loadOperand(input: DecimalInput): number {
  if (typeof input === "object") {
    if (!(input instanceof FixedForm)) return 0;
    places = input.layout.scale;
    return loadValue(RIGHT, input);
  }
  const { coefficient, exponent } = readOperand(input);
  places = Math.max(-1, Math.min(-exponent, 2 ** 20)) | 0;
  return places < 0 ? 0 : splitInteger(RIGHT, coefficient);
}

/** Rounds RESULT by the quarter in which its remainder lies, as `divideByPower` tells it. */
function roundResult(sign: number, quarter: number, mode: RoundingMode): number {
  if (quarter <= 0) return quarter === 0 ? sign : 0;
  const increment = roundingIncrement(mode, sign < 0, quarter - 2, RESULT[0]);
  if (Number.isNaN(increment)) return 0;
  RESULT[0] += increment;
  return RESULT[0] < 1e9 ? sign : carryOn(sign);
}

function carryOn(sign: number): number {
  for (let index = 0; RESULT[index] === 1e9; RESULT[++index]++) {
    if (index === 3) return 0;
    RESULT[index] = 0;
  }
  return sign;
}

/** Multiplies into PRODUCT, and returns the sign. A value in limbs and a fixed factor are read directly, with no copy to LEFT or RIGHT. */
function loadProduct(a: FixedForm, factor: DecimalInput): number {
  const layout = (factor as Partial<FixedForm> | undefined)?.layout;
  if (a.unsplit !== undefined || (layout !== a.layout && !(factor instanceof FixedForm)))
    return loadAnyProduct(a, factor);
  const { abs } = Math;
  const b = factor as FixedForm;
  const { limb0, limb1, limb2, limb3 } = a;
  const units = b.unsplit;
  places = b.layout.scale;
  if (units === undefined) {
    multiplyLimbs(
      PRODUCT,
      abs(limb0),
      abs(limb1),
      abs(limb2),
      abs(limb3),
      abs(b.limb0),
      abs(b.limb1),
      abs(b.limb2),
      abs(b.limb3),
    );
    return (((limb1 | limb2 | limb3) ^ (b.limb1 | b.limb2 | b.limb3)) >> 31) | 1;
  }
  if (typeof units !== "number") return 0;
  // Below 2^53 a quotient never rounds up to the next integer.
  const high = (units / 1e9) | 0;
  const low = (units - high * 1e9) | 0;
  multiplyLimbs(PRODUCT, abs(limb0), abs(limb1), abs(limb2), abs(limb3), abs(low), abs(high), 0, 0);
  return (((limb1 | limb2 | limb3) ^ (low | high)) >> 31) | 1;
}

function loadAnyProduct(a: FixedForm, factor: DecimalInput): number {
  const sign = Math.imul(loadOperand(factor), loadValue(LEFT, a));
  if (sign !== 0)
    multiplyLimbs(PRODUCT, LEFT[0], LEFT[1], LEFT[2], LEFT[3], RIGHT[0], RIGHT[1], RIGHT[2], RIGHT[3]);
  return sign;
}

export function quickLimbProduct(a: FixedForm, factor: DecimalInput, mode: RoundingMode): number {
  const sign = loadProduct(a, factor);
  return sign === 0 || places > MAX_POWER
    ? 0
    : roundResult(sign, divideByPower(RESULT, PRODUCT, places), mode);
}

/** `a * factor / divisor`, or `a / divisor` if there is no factor. */
export function quickLimbQuotient(
  a: FixedForm,
  factor: DecimalInput | undefined,
  divisor: DecimalInput,
  mode: RoundingMode,
): number {
  const top = factor === undefined ? loadValue(PRODUCT, a) : loadProduct(a, factor);
  const factorPlaces = factor === undefined ? 0 : places;
  const sign = top && Math.imul(top, loadOperand(divisor));
  const shift = places - factorPlaces;
  if (sign === 0 || shift < 0 || places > MAX_POWER || (RIGHT[0] | RIGHT[1] | RIGHT[2] | RIGHT[3]) === 0)
    return 0;
  const length = multiplyByPower(REST, PRODUCT, factor === undefined ? 4 : 8, shift);
  if (!divideLimbs(RESULT, REST, length, RIGHT)) return 0;
  if ((REST[0] | REST[1] | REST[2] | REST[3]) === 0) return sign;
  const pastHalf = signOfLimbs(
    2 * REST[0] - RIGHT[0],
    2 * REST[1] - RIGHT[1],
    2 * REST[2] - RIGHT[2],
    2 * REST[3] - RIGHT[3],
  );
  return roundResult(sign, 2 + pastHalf, mode);
}
