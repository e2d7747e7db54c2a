// The quick twin of the products and quotients in basic.ts. A double that is close to the exact result, and not close
// to a tie, has the same nearest integer. That needs no remainder, and no branch on the sign or the digits.
// NaN stands for "cannot tell": it fails every range check, and leaves the work to the general path.
// The functions are short because the engine inlines only so many bytes, and a call boxes each double.
import type { DecimalInput, Rounding, RoundingMode } from "@denary/core";
import {
  nearestDouble,
  POWERS_OF_TEN,
  quickQuotient,
  readOperand,
  roundEstimate,
  scanStrict,
} from "@denary/core/internal";
import { FixedForm } from "../form.js";
import type { Layout } from "../layout.js";

/**
 * The input as a double that was rounded at most twice, or NaN. Unless it is zero, it lies between
 * 10^-99 and 10^99, so that two of them and a safe integer can neither overflow nor underflow.
 */
export function estimateOf(input: DecimalInput): number {
  return input instanceof FixedForm ? estimateOfFixed(input) : estimateOfLiteral(input);
}

/** As `estimateOf`, for a fixed value. */
export function estimateOfFixed({ layout, unsplit }: FixedForm): number {
  return typeof unsplit === "number" ? unsplit * layout.step : Number.NaN;
}

/** As `estimateOf` for a number or a text, and NaN for anything else. */
export function estimateOfLiteral(input: DecimalInput): number {
  // A number is the nearest double to what it prints as, so it need not be printed.
  const estimate = typeof input === "number" ? input : estimateOfText(input);
  const square = estimate * estimate;
  return square > 1e-198 && square < 1e198 ? estimate : Number.NaN;
}

function estimateOfText(input: DecimalInput): number {
  if (typeof input !== "string") return Number.NaN;
  const { coefficient, exponent } = readOperand(input);
  return typeof coefficient === "number" ? nearestDouble(coefficient, exponent) : Number.NaN;
}

/** As `roundEstimate`, in the mode of the call or else of the type. */
export function quickRound(layout: Layout, estimate: number, rounding: Rounding | undefined): number {
  return roundEstimate(estimate, rounding === undefined ? layout.directedRounding : rounding);
}

/** The exponent of the operand that `coefficientOf` last read. */
let exponent = 0;

/** The coefficient of a primitive or a fixed value, or NaN if that is no number. No code of the caller's runs. */
function coefficientOf(input: DecimalInput): number {
  if (typeof input === "object") {
    if (!(input instanceof FixedForm) || typeof input.unsplit !== "number") return Number.NaN;
    exponent = 0 - input.layout.scale;
    return input.unsplit;
  }
  const operand = readOperand(input);
  exponent = operand.exponent;
  return typeof operand.coefficient === "number" ? operand.coefficient : Number.NaN;
}

/**
 * `units * factor`, for what an estimate leaves: a tie, an exact result, or a rarer mode. Money meets those all
 * the time, as in halving, and limbs take twice as long over them.
 */
export function numberProduct(units: number, factor: DecimalInput, mode: RoundingMode): number {
  return quickQuotient(units * coefficientOf(factor), 1, exponent, mode);
}

/** As `numberProduct`, for `units * factor / divisor`, or `units / divisor` if there is no factor. */
export function numberQuotient(
  units: number,
  factor: DecimalInput | undefined,
  divisor: DecimalInput,
  mode: RoundingMode,
): number {
  exponent = 0;
  const dividend = factor === undefined ? units : units * coefficientOf(factor);
  const shift = exponent;
  const by = Number.isNaN(dividend) ? 0 : coefficientOf(divisor);
  return by ? quickQuotient(dividend, by, shift - exponent, mode) : Number.NaN;
}

/** The units of plain text that needs no rounding, or a number that fails every range check. */
export function quickTextUnits({ scale }: Layout, text: string): number {
  const scanned = scanStrict(text);
  if (typeof scanned?.coefficient !== "number") return Number.NaN;
  const shift = scanned.exponent + scale;
  if (shift === 0) return scanned.coefficient;
  return shift > 0 && shift <= 22 ? scanned.coefficient * POWERS_OF_TEN[shift] : Number.NaN;
}
