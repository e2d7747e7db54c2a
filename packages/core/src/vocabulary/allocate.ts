import { foldBalanced } from "../balanced-fold.js";
import { InvalidOperationError } from "../errors.js";
import {
  addCoefficients,
  type Coefficient,
  magnitudeOf,
  multiplyCoefficients,
  negate,
} from "../integer/coefficient.js";
import type { DecimalInput } from "../interop/input.js";
import { checkList } from "../interop/lists.js";
import { readOperand } from "../interop/read.js";
import { MAX_DIGITS, tooManyDigits } from "../limits.js";
import { checkCallOptions } from "../options.js";
import { scaledQuotient } from "../rounding/divide.js";
import { rescale } from "../rounding/rescale.js";
import type { AllocateOptions } from "./any-decimal.js";
import type { PlainForm } from "./plain-form.js";
import { countSteps, readStep, stepOfPlaces } from "./step.js";

/** A weight may gain this many zeros freely. Those beyond count toward one limit for the whole list. */
const FREE_ZEROS = 1000;

/** The piece that the options name, or else the value's last place, and how many of those pieces each weight gets. */
export function allocateShares(
  x: PlainForm,
  weights: Iterable<DecimalInput>,
  options: AllocateOptions = {},
): [piece: PlainForm, counts: Coefficient[]] {
  checkCallOptions(options, ["step", "places"]);
  const { units, exponent } = x;
  const { step, places } = options;
  if (step !== undefined && places !== undefined)
    throw new TypeError("give allocate a step or places, not both");
  const piece =
    step !== undefined ? readStep("allocate", step) : stepOfPlaces(places ?? Math.max(0, -exponent));
  const isOwn = piece.units === 1 && piece.exponent === exponent;
  const total = isOwn ? units : countSteps(x, piece, "exact", "its shares cannot be; round it first");
  return [piece, allocateUnits(total, weights)];
}

/** The weights as integers in the same ratios. */
function wholeWeights(weights: Iterable<DecimalInput>): Coefficient[] {
  const coefficients: Coefficient[] = [];
  const exponents: number[] = [];
  let lowest = Number.POSITIVE_INFINITY;
  for (const weight of checkList("allocate", weights)) {
    const { coefficient, exponent } = readOperand(weight);
    coefficients.push(coefficient);
    exponents.push(exponent);
    if (coefficient !== 0 && exponent < lowest) lowest = exponent;
  }
  let zeros = 0;
  for (let index = 0; index < coefficients.length; index++) {
    if (coefficients[index] === 0 || exponents[index] === lowest) continue;
    zeros += Math.max(0, exponents[index] - lowest - FREE_ZEROS);
    if (zeros > MAX_DIGITS) throw tooManyDigits("bringing the weights of allocate to one scale");
    coefficients[index] = rescale(coefficients[index], exponents[index], -lowest, "exact", "a weight");
  }
  return coefficients;
}

/**
 * Splits `total` in the ratio of the weights, into integers that add up to it. Each share is first rounded
 * against the total's sign. What that leaves goes to the largest remainders, and the earlier share wins a tie.
 */
function allocateUnits(total: Coefficient, weights: Iterable<DecimalInput>): Coefficient[] {
  const whole = wholeWeights(weights);
  if (whole.length === 0) throw new InvalidOperationError("allocate needs at least one weight");
  if (total === 0) return whole.map(() => 0);
  const sum = foldBalanced(whole, addCoefficients);
  if (sum === 0) throw new InvalidOperationError("allocate needs weights that do not add up to zero");

  const divisor = magnitudeOf(sum);
  const factor = sum < 0 ? negate(magnitudeOf(total)) : magnitudeOf(total);
  let leftOver = magnitudeOf(total);
  const remainders: Coefficient[] = [];
  const shares = whole.map((weight) => {
    const product = multiplyCoefficients(factor, weight);
    const units = scaledQuotient(product, divisor, 0, "floor", MAX_DIGITS);
    leftOver = addCoefficients(leftOver, negate(units));
    remainders.push(addCoefficients(product, negate(multiplyCoefficients(units, divisor))));
    return units;
  });
  const ranking = rank(remainders);
  for (let place = 0; place < leftOver; place++)
    shares[ranking[place]] = addCoefficients(shares[ranking[place]], 1);
  return total < 0 ? shares.map(negate) : shares;
}

/** The indexes of the values from the largest down, and the earlier first in a tie. */
function rank(values: readonly Coefficient[]): number[] {
  const ranking = values.map((_, index) => index);
  if (values.length > 16) return ranking.sort((a, b) => +(values[a] < values[b]) - +(values[a] > values[b]));
  // Starting the engine's sort takes longer than all the rest of a short allocation.
  for (let index = 1; index < values.length; index++) {
    let place = index;
    for (; place > 0 && values[ranking[place - 1]] < values[index]; place--)
      ranking[place] = ranking[place - 1];
    ranking[place] = index;
  }
  return ranking;
}
