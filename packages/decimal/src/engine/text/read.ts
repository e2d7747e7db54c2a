import { type DecimalInput, OverflowError } from "@denary/core";
import {
  AbstractDecimal,
  describe,
  foreignText,
  MAX_DIGITS,
  nonFiniteOf,
  type Operand,
  type PlainForm,
  readOperand,
  scanStrict,
  tooManyDigits,
} from "@denary/core/internal";
import { EXPONENT_LIMIT } from "../environment/environment.js";
import { adjustedOf, Form, infinity, integer, notANumber } from "../form/form.js";

/** Any input as a form, exactly. */
export function toForm(input: DecimalInput): Form {
  return typeof input === "string" ? readText(input) : readOther(input);
}

/** As `toForm`, but the numbers NaN and ±Infinity may be compared with, though not converted. */
export function toComparand(input: DecimalInput): Form {
  return typeof input === "number" && !Number.isFinite(input) ? integer(input) : toForm(input);
}

/** What the IEEE formats and other copies of this package have, beside `toParts`. */
interface SignedForm {
  readonly form?: unknown;
  toScientificString?(): string;
  isZero(): boolean;
}

function readOther(input: Exclude<DecimalInput, string>): Form {
  if (typeof input === "object" && input !== null) {
    const value = input as unknown as SignedForm;
    if (value.form instanceof Form && "toParts" in input) return value.form;
    if (input instanceof AbstractDecimal) {
      const { units, exponent } = input as unknown as PlainForm;
      if (!Number.isNaN(units)) return new Form(units, exponent);
    }
    // Parts cannot say NaN, Infinity or -0.
    const text = foreignText(input);
    if (text !== undefined) return readText(text);
    if (
      value.toScientificString &&
      "toParts" in input &&
      (nonFiniteOf(input) !== undefined || value.isZero())
    ) {
      return readText(value.toScientificString());
    }
  }
  const { coefficient, exponent } = readOperand(input);
  return checkRange(new Form(coefficient, exponent), input);
}

function readText(text: string): Form {
  const scanned = scanStrict(text);
  if (scanned !== undefined) return checkRange(fromScanned(scanned, text), text);
  const trimmed = text.trim();
  return readSpecial(trimmed) ?? checkRange(fromScanned(readOperand(trimmed), trimmed), text);
}

/** The value that was just scanned from `text`, with the sign of its zero. */
export function fromScanned({ coefficient, exponent }: Operand, text: string): Form {
  return new Form(coefficient === 0 && text[0] === "-" ? -0 : coefficient, exponent);
}

/** A NaN or an infinity as the specification writes them, in any letter case. */
export function readSpecial(text: string): Form | undefined {
  const match = /^([-+]?)(?:inf(?:inity)?|(s?)nan(\d*))$/i.exec(text);
  if (match === null) return undefined;
  const [, sign, signaling, payload] = match;
  if (payload?.length > MAX_DIGITS) throw tooManyDigits("the payload of a NaN");
  return payload === undefined ? infinity(sign === "-") : notANumber(sign === "-", signaling !== "", payload);
}

function checkRange(x: Form, input: DecimalInput): Form {
  if (
    Math.abs(x.exponent) < EXPONENT_LIMIT / 2 || x.units === 0
      ? Math.abs(x.exponent) <= 2 * EXPONENT_LIMIT
      : Math.abs(adjustedOf(x)) <= EXPONENT_LIMIT
  ) {
    return x;
  }
  throw new OverflowError(`the exponent of ${describe(input)} exceeds the limit of ±${EXPONENT_LIMIT}`);
}
