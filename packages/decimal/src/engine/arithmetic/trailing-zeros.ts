import { type Coefficient, isSpecial, narrow, pow10 } from "@denary/core/internal";
import { Form } from "../form/form.js";

/** Whether the value is finite and has no fraction. */
export function isInteger(x: Form): boolean {
  return !isSpecial(x) && (x.units === 0 || stripZeros(x.units, x.exponent, 0).exponent >= 0);
}

/** As `stripZeros`, for a value of any kind. A zero gets the exponent 0. */
export function withoutZeros(x: Form, highest: number): Form {
  if (isSpecial(x)) return x;
  return x.units === 0 ? new Form(x.units, 0) : stripZeros(x.units, x.exponent, highest);
}

/** The same value with no trailing zero in its units, as far as the exponent may rise. Zero stays as it is. */
export function stripZeros(units: Coefficient, exponent: number, highest = Number.POSITIVE_INFINITY): Form {
  let rest = units;
  let reached = exponent;
  // Steps that double while they divide and then halve keep a long run from being quadratic.
  for (let step = 8, growth = 2; typeof rest === "bigint" && step >= 1; step *= growth) {
    const quotient: bigint | undefined = reached + step <= highest ? rest / pow10(step) : undefined;
    if (quotient !== undefined && quotient * pow10(step) === rest) {
      rest = narrow(quotient);
      reached += step;
    } else {
      growth = 0.5;
    }
  }
  while (typeof rest === "number" && rest !== 0 && reached < highest && Math.floor(rest / 10) * 10 === rest) {
    rest /= 10;
    reached++;
  }
  return new Form(rest, reached);
}
