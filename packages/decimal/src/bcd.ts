import { type DecimalInput, OverflowError, ParseError, type RoundingMode } from "@denary/core";
import {
  checkBytes,
  checkCallOptions,
  checkFinite,
  checkInteger,
  describe,
  MAX_DIGITS,
  magnitudeOf,
  ruleOf,
  tooManyDigits,
} from "@denary/core/internal";
import type { Decimal } from "./decimal.js";
import { toDecimal } from "./decimal.js";
import { roundValue } from "./engine/arithmetic/round.js";
import { roundUnder } from "./engine/arithmetic/round-to-digits.js";
import { EXPONENT_LIMIT } from "./engine/environment/environment.js";
import { run } from "./engine/environment/run.js";
import { EXACT, variantOf } from "./engine/environment/variants.js";
import type { Form } from "./engine/form/form.js";

/** Two digits a byte, with the sign in the last half-byte. The value is those digits / 10^scale. */
export interface PackedBcd {
  /** Two digits a byte, and the sign in the last half-byte. */
  bytes: Uint8Array;
  /** The digits after the point. */
  scale: number;
}

/** A field of a record. COBOL's `PIC S9(7)V99 COMP-3` is `{ precision: 9, scale: 2 }`. */
export interface PackedBcdField {
  /** The digits in the field, which is padded with zeros. The default is as few as the value needs. */
  readonly precision?: number | undefined;
  /** The digits after the point. The default is the value's own, which may be negative. */
  readonly scale?: number | undefined;
  /** How to drop digits beyond `scale`. The default throws an `InexactError`. */
  readonly rounding?: RoundingMode | undefined;
}

const PLUS = 0xc;
const MINUS = 0xd;
const OTHER_MINUS = 0xb;

/** A finite value as packed BCD, with the sign C or D. Throws if it does not fit the field. */
export function toPackedBcd(value: DecimalInput, field: PackedBcdField = {}): PackedBcd {
  checkCallOptions(field, ["precision", "scale", "rounding"]);
  const exact = checkFinite(toDecimal(value), "toPackedBcd");
  const scale = checkScale(field.scale ?? 0 - exact.exponent);
  const rule = ruleOf(field.rounding, "exact", scale);
  const toScale = (mode: RoundingMode): Form =>
    run(variantOf(EXACT, undefined, scale, mode), "toPackedBcd", roundValue, exact);
  const { units } = typeof rule === "object" ? roundUnder(rule, exact, toScale) : toScale(rule);
  const digits = `${magnitudeOf(units)}`;
  const precision = checkInteger("precision", field.precision ?? digits.length, 1, MAX_DIGITS);
  if (digits.length > precision) {
    throw new OverflowError(`toPackedBcd(${describe(exact)}) exceeds ${precision} digits at scale ${scale}`);
  }

  const bytes = new Uint8Array((precision >> 1) + 1);
  const first = bytes.length * 2 - 1 - digits.length;
  for (let index = 0, half = first; index < digits.length; index++, half++) {
    bytes[half >> 1] |= (digits.charCodeAt(index) - 48) << (half % 2 === 0 ? 4 : 0);
  }
  // -0 keeps its sign, but a value that was rounded to zero does not gain one.
  bytes[bytes.length - 1] |= units < 0 || Object.is(exact.units, -0) ? MINUS : PLUS;
  return { bytes, scale };
}

/** The value of packed BCD. The signs A, C, E and F are plus, and B and D minus. Throws a `ParseError`. */
export function fromPackedBcd(bytes: Uint8Array, scale: number): Decimal {
  const count = checkBytes("fromPackedBcd", bytes).length * 2 - 1;
  checkScale(scale);
  if (count < 0) throw new ParseError("packed BCD needs at least one byte, for its sign");
  if (count > MAX_DIGITS + 1) throw tooManyDigits(`packed BCD of ${bytes.length} bytes`);
  const halfAt = (half: number): number => (bytes[half >> 1] >> (half % 2 === 0 ? 4 : 0)) & 15;
  const refuse = (half: number, field: string, range: string): ParseError =>
    new ParseError(
      `packed BCD has the ${field} ${halfAt(half).toString(16).toUpperCase()} in byte ${half >> 1}; it must be from ${range}`,
    );

  let digits = "";
  for (let half = 0; half < count; half++) {
    if (halfAt(half) > 9) throw refuse(half, "digit", "0 to 9");
    if (half > 0 || count === 1 || halfAt(0) > 0) digits += halfAt(half);
  }
  const sign = halfAt(count);
  if (sign <= 9) throw refuse(count, "sign", "A to F");
  return toDecimal(`${sign === MINUS || sign === OTHER_MINUS ? "-" : ""}${digits}e${0 - scale}`);
}

function checkScale(scale: number): number {
  return checkInteger("scale", scale, -EXPONENT_LIMIT, EXPONENT_LIMIT);
}
