// Plain money while a function works on it: opened as `Money.from` would read it, and closed as `toJSON` would write it.
import { OverflowError, type Rounding, type RoundingMode } from "@denary/core";
import {
  BIGINT_POWERS,
  type Coefficient,
  checkInteger,
  describe,
  describeTyped,
  divideBigint,
  inexact,
  narrow,
  plainText,
  type RoundingRule,
  readOperand,
  ruleOf,
  widen,
} from "@denary/core/internal";
import { MAX_SCALE, storedMinorScale } from "../codes.js";
import { mixed } from "../same-currency.js";
import { type MoneyJson, type Stored, storedInObject } from "../stored.js";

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

/** An amount has 512 bits, as a Money has. */
const LIMIT = 2n ** 511n;

/** The rule of a product or a quotient. `Money` would round to `places` or `precision`, so they must not be ignored. */
export function ruleFor(rounding: Rounding | undefined): RoundingRule {
  const rule = ruleOf(rounding, "halfEven");
  if (!rounding || rule === rounding) return rule;
  const { places, precision } = rounding as Record<string, unknown>;
  return ruleOf({ places, precision } as Rounding, rule as RoundingMode);
}

/** The units of `dividend × 10^exponent / divisor` at a scale, rounded once. `operation` names it in an error. */
export function roundedUnits(
  { code, scale }: Scaled,
  operation: string,
  dividend: Coefficient,
  exponent: number,
  rule: RoundingRule = "exact",
  divisor: Coefficient = 1,
): Coefficient {
  const shift = exponent + scale;
  // Core's `scaledQuotient` gives the same, but its quick paths would add a tenth to the bundle. A shift that is
  // 160 digits longer than the operands overflows, or leaves less than a tenth, as every longer one does.
  const power =
    BIGINT_POWERS[Math.abs(shift)] ??
    10n ** BigInt(Math.min(Math.abs(shift), 160 + `${dividend}${divisor}`.length));
  const units = divideBigint(
    shift > 0 ? widen(dividend) * power : widen(dividend),
    shift > 0 ? widen(divisor) : widen(divisor) * power,
    rule,
  );
  if (units !== undefined && units < LIMIT && units >= -LIMIT) return narrow(units);
  const subject = `${operation} of ${describe({ coefficient: dividend, exponent })} ${code}`;
  throw units ? new OverflowError(`${subject} exceeds 512 bits`) : inexact(subject, scale);
}

/** The same, exactly. It is apart from the rest so that it is inlined. */
export function unitsAt(
  target: Scaled,
  operation: string,
  coefficient: Coefficient,
  exponent: number,
): Coefficient {
  return exponent === -target.scale && typeof coefficient === "number"
    ? coefficient
    : roundedUnits(target, operation, coefficient, exponent);
}

/** Takes plain money apart. It must be in the currency of `other`, if that is given. */
export function partsOf(value: MoneyJson, other?: Scaled): Stored {
  const stored = storedInObject(value);
  if (!stored) throw new TypeError(`expected { amount, currency }; got ${describeTyped(value)}`);
  if (other && other.code !== stored.code) throw mixed(stored.code, other.code);
  return stored;
}

/** Reads plain money with every place that it has. */
export function open(value: MoneyJson, other?: Scaled): Held {
  const { amount, code } = partsOf(value, other);
  const { coefficient, exponent } = readOperand(amount);
  const scale = checkInteger(
    "scale",
    Math.max(storedMinorScale(code, -exponent) ?? 0, -exponent),
    0,
    MAX_SCALE,
  );
  return { code, scale, units: unitsAt({ code, scale }, "money", coefficient, exponent) };
}

/** The plain money of so many units. */
export function close<Code extends string>({ code, scale }: Scaled, units: Coefficient): MoneyJson<Code> {
  return { amount: plainText(units, -scale), currency: code as Code };
}
