import { DivisionByZeroError, InexactError, InvalidOperationError, OverflowError } from "@denary/core";
import { describe, isRoundingContext } from "@denary/core/internal";
import type { Condition } from "@denary/decimal";
import { describeCall } from "@denary/decimal/internal";
import { MAX_MANTISSA, MAX_SCALE } from "./range.js";

/** Why an operation has no result. It is a plain word, so that `checked` and `saturating` build no error. */
export type Failure =
  | "aboveMax"
  | "belowMin"
  | "zeroDivisor"
  | "noResult"
  | "inexact"
  | "inexactOperand"
  | "inexactAsTold"
  | "tooManyPlaces";

/** What a Context calls each failure. */
export const CONDITION_OF: Readonly<Record<Failure, Condition>> = {
  aboveMax: "overflow",
  belowMin: "overflow",
  zeroDivisor: "divisionByZero",
  noResult: "invalidOperation",
  inexact: "inexact",
  inexactOperand: "inexact",
  inexactAsTold: "inexact",
  tooManyPlaces: "inexact",
};

/** The error of a failure, with its `condition` if the last argument is a Context that traps it. */
export function withCondition(error: Error, failure: Failure, told: unknown): Error {
  const condition = CONDITION_OF[failure];
  return isRoundingContext(told) && told.traps.includes(condition)
    ? Object.assign(error, { condition })
    : error;
}

/** The error for a failure of the function or operator of this name. */
export function errorOf(failure: Failure, name: string, ...operands: unknown[]): Error {
  const subject = /^\w/.test(name)
    ? describeCall(name, ...operands)
    : `${describe(operands[0])} ${name} ${describe(operands[1])}`;
  switch (failure) {
    case "aboveMax":
      return new OverflowError(`${subject} exceeds the largest Decimal96, ${MAX_MANTISSA}`);
    case "belowMin":
      return new OverflowError(`${subject} is below the smallest Decimal96, -${MAX_MANTISSA}`);
    case "zeroDivisor":
      return new DivisionByZeroError(`${subject} divides by zero`);
    case "noResult":
      return new InvalidOperationError(`${subject} has no finite, real result`);
    case "inexact":
      return Object.assign(
        new InexactError(
          `${subject} does not fit 96 bits with at most ${MAX_SCALE} decimal places, so it needs a rounding mode`,
        ),
        { option: "rounding" },
      );
    case "inexactOperand":
      return new InexactError(
        `${describe(operands[0])} does not fit 96 bits with at most ${MAX_SCALE} decimal places; round it first, with Decimal96.from(value, mode)`,
      );
    case "inexactAsTold":
      return new InexactError(`${subject} does not fit the digits asked for, and "exact" does not round`);
    case "tooManyPlaces":
      return new InexactError(`${subject} does not fit 96 bits at the places asked for; ask for fewer`);
  }
}
