// Plain money while a function works on it: opened as `Money.from` would read it, and closed as `toJSON` would write it.
import { OverflowError, type Rounding } from "@denary/core";
import {
  type Coefficient,
  describe,
  describeTyped,
  divideBigint,
  inexact,
  narrow,
  placePoint,
  pow10,
  type RoundingRule,
  readOperand,
  ruleOf,
  widen,
} from "@denary/core/internal";
import { checkScale, storedMinorScale } from "../codes.js";
import { mixed } from "../same-currency.js";
import { type MoneyJson, storedInObject } from "../stored.js";

/** Plain money in this currency, or in one that is known only at run time. */
export type SameCode<Code extends string, Other extends string> =
  MoneyJson<Code> | (string extends Other ? MoneyJson<Other> : never);

/** A currency, and the places of an amount of it. */
export interface Scaled {
  readonly code: string;
  readonly scale: number;
}

export interface Held extends Scaled {
  readonly units: Coefficient;
}

/** An amount has 512 bits, as a Money has, which are fewer digits than this. */
const MAX_AMOUNT_DIGITS = 160;

/** Core's `scaledQuotient` gives the same, but its quick paths would add a tenth to the bundle. NaN is for `"exact"`. */
function roundedQuotient(
  dividend: Coefficient,
  divisor: Coefficient,
  shift: number,
  rule: RoundingRule,
): Coefficient {
  // A shift beyond this reach overflows, or leaves less than a tenth, just as the reach itself does.
  const reach =
    MAX_AMOUNT_DIGITS + (Math.abs(shift) > MAX_AMOUNT_DIGITS ? `${dividend}${divisor}`.length : 0);
  const power = pow10(Math.min(Math.abs(shift), reach));
  const quotient =
    shift > 0
      ? divideBigint(widen(dividend) * power, widen(divisor), rule)
      : divideBigint(widen(dividend), widen(divisor) * power, rule);
  return quotient === undefined ? Number.NaN : narrow(quotient);
}

/**
 * The units of `dividend × 10^exponent / divisor` at a scale, rounded once. `operation` names it in an error.
 * With no `rounding`, it must be exact.
 */
export function unitsAt(
  { code, scale }: Scaled,
  operation: string,
  dividend: Coefficient,
  exponent: number,
  rounding?: Rounding,
  divisor: Coefficient = 1,
): Coefficient {
  const isAtScale = exponent === -scale && divisor === 1;
  const mode = ruleOf(rounding, "exact");
  const units = isAtScale ? dividend : roundedQuotient(dividend, divisor, exponent + scale, mode);
  if (typeof units === "number" ? Number.isFinite(units) : BigInt.asIntN(512, units) === units) return units;
  const subject = `${operation} of ${describe({ coefficient: dividend, exponent })} ${code}`;
  throw Number.isNaN(units) ? inexact(subject, scale) : new OverflowError(`${subject} exceeds 512 bits`);
}

/** Reads plain money with every place that it has. It must be in the currency of `other`, if that is given. */
export function open(value: MoneyJson, other?: Scaled): Held {
  const stored = storedInObject(value);
  if (!stored) throw new TypeError(`expected { amount, currency }; got ${describeTyped(value)}`);
  const { amount, code } = stored;
  if (other && other.code !== code) throw mixed(code, other.code);
  const { coefficient, exponent } = readOperand(amount);
  const scale = checkScale(code, Math.max(storedMinorScale(code, -exponent) ?? 0, -exponent));
  return { code, scale, units: unitsAt({ code, scale }, "money", coefficient, exponent) };
}

/** The plain money of what `unitsAt` gives. */
export function close<Code extends string>(
  target: Scaled,
  operation: string,
  dividend: Coefficient,
  exponent: number,
  rounding?: Rounding,
  divisor?: Coefficient,
): MoneyJson<Code> {
  const units = unitsAt(target, operation, dividend, exponent, rounding, divisor);
  return { amount: placePoint(`${units}`, -target.scale), currency: target.code as Code };
}
