// The forms of text that the other decimal types lack.

import { ParseError } from "@denary/core";
import {
  checkInteger,
  describe,
  describeTyped,
  MAX_DIGITS,
  magnitudeOf,
  narrow,
  tooManyDigits,
} from "@denary/core/internal";
import { compute, type Environment, Form, isNegative } from "@denary/decimal/internal";

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

/** An operation of the engine's shape: the value of text in a radix, with or without a point. */
export function readRadix(env: Environment, text: string, radix: number): Form {
  if (typeof text !== "string") throw new TypeError(`fromRadix takes a string; got ${describeTyped(text)}`);
  const digit = `[${DIGITS.slice(0, checkInteger("radix", radix, 2, DIGITS.length))}]`;
  const joined = text.trim().replace(new RegExp(`(?<=${digit})_(?=${digit})`, "gi"), "");
  const [, sign, whole = "", fraction = ""] =
    new RegExp(`^([-+]?)(${digit}*)(?:\\.(${digit}*))?$`, "i").exec(joined) ?? [];
  const digits = whole + fraction;
  if (digits === "") throw new ParseError(`${describe(text)} is not a number in radix ${radix}`);
  if (digits.length > MAX_DIGITS) throw tooManyDigits(describe(text));
  const magnitude = integerOf(digits, radix);
  // Decimal text keeps its trailing zeros, as it does in `from`.
  const unit =
    radix === 10 ? new Form(1, fraction.length) : new Form(narrow(powerOf(radix, fraction.length)), 0);
  return compute(env, "div", new Form(narrow(sign === "-" ? -magnitude : magnitude), 0), unit).value;
}

function powerOf(radix: number, exponent: number): bigint {
  return BigInt(radix) ** BigInt(exponent);
}

/** Halving keeps long text from taking quadratic time. Ten digits of any radix are a safe integer. */
function integerOf(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const half = digits.length >> 1;
  return (
    integerOf(digits.slice(0, -half), radix) * powerOf(radix, half) + integerOf(digits.slice(-half), radix)
  );
}

/** Every digit of the mantissa, with the point after the first, and an exponent. */
export function exponentialText(x: Form): string {
  const digits = String(magnitudeOf(x.units));
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  return `${isNegative(x) ? "-" : ""}${digits[0]}${fraction}e${x.exponent + digits.length - 1}`;
}
