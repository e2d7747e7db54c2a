import {
  DivisionByZeroError,
  InexactError,
  InvalidOperationError,
  OverflowError,
  ParseError,
} from "@denary/core";

/** Every condition, the most telling first. The one at index n is bit n of a mask. */
export const CONDITIONS = /* @__PURE__ */ Object.freeze([
  "conversionSyntax",
  "divisionImpossible",
  "divisionUndefined",
  "invalidOperation",
  "divisionByZero",
  "overflow",
  "underflow",
  "subnormal",
  "inexact",
  "rounded",
  "clamped",
] as const);

/** Something that the General Decimal Arithmetic specification lets an operation report. */
export type Condition = (typeof CONDITIONS)[number];

export const CONVERSION_SYNTAX = 1;
export const DIVISION_IMPOSSIBLE = 2;
export const DIVISION_UNDEFINED = 4;
export const INVALID_OPERATION = 8;
export const DIVISION_BY_ZERO = 16;
export const OVERFLOW = 32;
export const UNDERFLOW = 64;
export const SUBNORMAL = 128;
export const INEXACT = 256;
export const ROUNDED = 512;
export const CLAMPED = 1024;

/** The conditions of a mask. */
export function conditionsOf(mask: number): Condition[] {
  return CONDITIONS.filter((_, index) => mask & (1 << index));
}

/** The error for the most telling condition that is trapped, explained by the most telling that was raised. */
export function trapError(
  subject: string,
  trapped: number,
  raised: number,
  limits: { digits: string; emin: number; emax: number },
): Error {
  const [condition] = conditionsOf(trapped);
  const tiny = `is below the smallest normal value, 1e${limits.emin}`;
  const explanations: Record<Condition, [new (message: string) => Error, string]> = {
    conversionSyntax: [ParseError, "does not spell a decimal number"],
    divisionImpossible: [InvalidOperationError, `has an integer quotient of more than ${limits.digits}`],
    divisionUndefined: [InvalidOperationError, "divides zero by zero"],
    invalidOperation: [InvalidOperationError, "has no defined result"],
    divisionByZero: [DivisionByZeroError, "divides by zero"],
    overflow: [OverflowError, `exceeds the largest exponent, ${limits.emax}`],
    underflow: [InexactError, tiny],
    subnormal: [InexactError, tiny],
    inexact: [InexactError, `does not fit ${limits.digits}`],
    rounded: [InexactError, `is cut to ${limits.digits}`],
    clamped: [InexactError, "needs its exponent moved into range"],
  };
  const [, reason] = explanations[conditionsOf(raised)[0]];
  return Object.assign(new explanations[condition][0](`${subject} ${reason}`), { condition });
}
