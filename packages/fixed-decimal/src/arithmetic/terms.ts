// Results of several terms, rounded at most once. Signals are those of the basic operations.
import type { DecimalInput } from "@denary/core";
import {
  addCoefficients,
  type Coefficient,
  checkList,
  digitCount,
  foldBalanced,
  isSignal,
  MAX_DIGITS,
  multiplyCoefficients,
  type PlainForm,
  type RoundingRule,
  ruleOf,
  scaledQuotient,
  signOf,
  Total,
  tooManyDigits,
} from "@denary/core/internal";
import type { FixedForm } from "../form.js";
import type { Layout } from "../layout.js";
import { checkAddable, hasLayout, identityOf, read } from "../operands.js";
import { addendUnits } from "./basic.js";
import { asksForDigits, type FixedRounding, unitsToDigits } from "./digits.js";

/**
 * The units of a sum. Terms are read with the layout `whole`, which has no bound on digits, since a huge term may
 * cancel another. `reject` throws for a term that is inexact, or too long even for that.
 */
export function sumUnits(
  layout: Layout,
  whole: Layout,
  values: Iterable<DecimalInput>,
  reject: (signal: number, value: DecimalInput) => never,
): Coefficient {
  const total = new Total();
  // A local holds a double unboxed, so most terms are gathered here first.
  let recent = 0;
  const limbs = new LimbTotal(total);
  for (const value of checkList("sum", values)) {
    const units = hasLayout(value, layout) ? value.unsplit : addendUnits(whole, value);
    if (typeof units === "number" && Math.abs(recent + units) <= Number.MAX_SAFE_INTEGER) recent += units;
    else if (units === undefined) limbs.add(value as FixedForm);
    else if (isSignal(units)) reject(units, value);
    else total.add(units);
  }
  total.add(recent);
  limbs.flush();
  return total.result();
}

/** Gathers values in limbs for a total, limb by limb. A million of them add up to a safe integer. */
class LimbTotal {
  private readonly sums = [0, 0, 0, 0];
  private terms = 0;

  constructor(private readonly total: Total) {}

  add({ limb0, limb1, limb2, limb3 }: FixedForm): void {
    const { sums } = this;
    sums[0] += limb0;
    sums[1] += limb1;
    sums[2] += limb2;
    sums[3] += limb3;
    if (++this.terms === 1e6) this.flush();
  }

  flush(): void {
    if (this.terms === 0) return;
    this.total.add(
      this.sums.reduceRight<Coefficient>(
        (high, sum) => addCoefficients(multiplyCoefficients(high, 1e9), sum),
        0,
      ),
    );
    this.sums.fill(0);
    this.terms = 0;
  }
}

export function productUnits(
  layout: Layout,
  values: Iterable<DecimalInput>,
  rounding?: FixedRounding,
): Coefficient {
  const factors: Coefficient[] = [1];
  let shift = layout.scale;
  let digits = 0;
  for (const value of checkList("product", values)) {
    const { coefficient, exponent } = read(value);
    factors.push(coefficient);
    shift += exponent;
    digits += typeof coefficient === "number" ? Math.log10(Math.abs(coefficient)) : digitCount(coefficient);
    if (!Number.isSafeInteger(shift)) throw tooManyDigits("the exact value of a product");
  }
  if (digits > MAX_DIGITS) throw tooManyDigits("the exact value of a product");
  const product = factors.includes(0) ? 0 : foldBalanced(factors, multiplyCoefficients);
  return roundOnce(layout, rounding, (rule) => scaledQuotient(product, 1, shift, rule, layout.maxDigits));
}

export function fusedUnits(
  layout: Layout,
  units: Coefficient,
  factor: DecimalInput,
  addend: DecimalInput,
  rounding?: FixedRounding,
): Coefficient {
  checkAddable(layout, identityOf(addend));
  const { coefficient, exponent } = read(factor);
  const product: PlainForm = { units: multiplyCoefficients(units, coefficient), exponent };
  const other = read(addend);
  const term: PlainForm = { units: other.coefficient, exponent: other.exponent + layout.scale };
  const [high, low] = exponent >= term.exponent ? [product, term] : [term, product];
  return roundOnce(layout, rounding, (rule) => roundedSum(high, low, rule, layout.maxDigits));
}

function roundOnce(
  layout: Layout,
  rounding: FixedRounding | undefined,
  round: (rule: RoundingRule) => Coefficient,
): Coefficient {
  return asksForDigits(rounding)
    ? unitsToDigits(layout, rounding, layout.rounding, round)
    : round(ruleOf(rounding, layout.rounding));
}

/** The sum rounded to an integer, in time that depends on the digits alone. `high` has the larger exponent. */
function roundedSum(high: PlainForm, low: PlainForm, rule: RoundingRule, maxDigits: number): Coefficient {
  const lowOrder = low.exponent + digitCount(low.units);
  const isBeyondReach = high.exponent > maxDigits && lowOrder < high.exponent;
  if (low.units === 0 || high.units === 0 || isBeyondReach) {
    const { units, exponent } = high.units === 0 ? low : high;
    return scaledQuotient(units, 1, exponent, rule, maxDigits);
  }
  // Two places below both the other term and the units, only a term's sign matters.
  const floor = Math.min(high.exponent, 0) - 2;
  const [units, exponent] = lowOrder < floor ? [signOf(low.units), floor] : [low.units, low.exponent];
  const aligned = scaledQuotient(high.units, 1, high.exponent - exponent, "exact", Number.POSITIVE_INFINITY);
  return scaledQuotient(addCoefficients(aligned, units), 1, exponent, rule, maxDigits);
}
