// The error function and the normal distribution: one curve at two scales.
import { hasMinus, isSpecial } from "@denary/core/internal";
import { roundToEnvironment, roundValue, zero } from "../../engine/arithmetic/round.js";
import type { Environment } from "../../engine/environment/environment.js";
import { adjustedOf, Form, integer } from "../../engine/form/form.js";
import { roundBeside, roundCorrectly } from "../correct-rounding.js";
import { expOutOfRange } from "../elementary/natural-exponential.js";
import {
  type Bell,
  decayOf,
  ERROR_CURVE,
  encloseHeight,
  encloseInside,
  encloseOutside,
  NORMAL_CURVE,
} from "./bell.js";
import { halved, negatedIf, plusWhole } from "./enclosure.js";

/** The area outside ±x is at most e^-decay, and so below 10 to this power. */
function orderOfTails(decay: number): number {
  return 1 - decay * Math.LOG10E * (1 - 1e-9);
}

export function erf(env: Environment, x: Form): Form {
  if (x.nan) return roundValue(env, x);
  const negative = hasMinus(x.units);
  if (x.units === 0) return zero(env, negative, 0);
  const sign = negative ? -1 : 1;
  if (isSpecial(x)) return roundToEnvironment(env, sign, 0);
  return (
    roundBeside(env, integer(sign), -sign, orderOfTails(decayOf(ERROR_CURVE, x))) ??
    roundCorrectly(env, (bits) => negatedIf(negative, encloseInside(ERROR_CURVE, x, bits)))
  );
}

/** The area under the curve beyond x, toward -Infinity if `isLeft`, and doubled if `isDoubled`. */
function area(env: Environment, curve: Bell, x: Form, isLeft: boolean, isDoubled: boolean): Form {
  if (x.nan) return roundValue(env, x);
  const [whole, half] = isDoubled ? [integer(2), integer(1)] : [integer(1), new Form(5, -1)];
  if (x.units === 0) return roundValue(env, half);
  const isTail = hasMinus(x.units) === isLeft;
  if (isSpecial(x)) return isTail ? zero(env, false, 0) : roundValue(env, whole);
  const decay = decayOf(curve, x);
  // The area between ±x is below 2|x|. The area outside them is from 0.7 to 1 times
  // e^-decay / sqrt(1 + π decay), which is near enough to tell a result far out of range.
  const decided =
    roundBeside(env, half, isTail ? -1 : 1, adjustedOf(x) + 2) ??
    (isTail
      ? expOutOfRange(env, false, -decay - Math.log(1 + Math.PI * decay) / 2)
      : roundBeside(env, whole, -1, orderOfTails(decay)));
  return (
    decided ??
    roundCorrectly(env, (bits) => {
      const doubled = isTail ? encloseOutside(curve, x, bits) : plusWhole(1, encloseInside(curve, x, bits));
      return isDoubled ? doubled : halved(doubled);
    })
  );
}

export function erfc(env: Environment, x: Form): Form {
  return area(env, ERROR_CURVE, x, false, true);
}

export function normCdf(env: Environment, x: Form): Form {
  return area(env, NORMAL_CURVE, x, true, false);
}

export function normPdf(env: Environment, x: Form): Form {
  if (isSpecial(x)) return x.nan ? roundValue(env, x) : zero(env, false, 0);
  const point = x.units === 0 ? integer(0) : x;
  return (
    expOutOfRange(env, false, -decayOf(NORMAL_CURVE, point) - 0.92) ??
    roundCorrectly(env, (bits) => encloseHeight(NORMAL_CURVE, point, bits))
  );
}
