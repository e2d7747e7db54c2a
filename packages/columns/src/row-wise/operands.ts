// The checks on an operation's operand and result, all made before a byte is written.
import type { DecimalInput, RoundingMode } from "@denary/core";
import { type Coefficient, checkCallOptions, checkKeys, describe } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { identityOf, read, type TypeIdentity } from "@denary/fixed-decimal/internal";
import { checkType } from "../create.js";
import { storageOf, type TypedColumn } from "../memory/attach.js";
import type { ResultOptions, RoundedResultOptions } from "../options.js";
import { isDecimalColumn } from "../rows.js";
import { checkLength } from "../selection.js";
import { bitmapBytes } from "../validity.js";

/** A right operand: a column, or one value for every row. */
export type Term = { readonly exponent: number; readonly type?: TypeIdentity | undefined } & (
  | { readonly column: TypedColumn; readonly constant?: undefined; readonly input?: undefined }
  | { readonly column?: undefined; readonly constant: Coefficient; readonly input?: DecimalInput }
);

/** What stands for an operand that an operation lacks: a factor or a divisor of one, which no message shows. */
export const NO_TERM: Term = { constant: 1, exponent: 0 };

/** The operands beside the receiver. */
export interface Terms {
  readonly right: Term;
  readonly divisor: Term;
}

/** The terms of an operation on one column. A message shows its argument, if it has one. */
export function unaryTerms(argument?: DecimalInput): Terms {
  return { right: { ...NO_TERM, input: argument } as Term, divisor: NO_TERM };
}

/** Reads an operand. Null stands for a column of nulls. */
export function termFor(left: TypedColumn, operand: TypedColumn | DecimalInput | null): Term {
  const { type, length } = left;
  if (operand === null) {
    const nulls = {
      type,
      length,
      bytes: storageOf(left).bytes,
      validity: new Uint8Array(bitmapBytes(length)),
    };
    return termFor(left, nulls);
  }
  if (isDecimalColumn(operand)) {
    checkLength("the operand", operand, length);
    return { column: operand, type: operand.type, exponent: -operand.type.scale };
  }
  const { coefficient, exponent } = read(operand);
  return { constant: coefficient, exponent, input: operand, type: identityOf(operand) };
}

/** The type of the result, once `out` is known to be able to hold it. */
export function resultTypeOf(left: TypedColumn, { type, out }: ResultOptions): FixedDecimalType {
  if (type !== undefined) checkType(type);
  if (out === undefined) return type ?? left.type;
  if (!isDecimalColumn(out)) throw new TypeError(`out must be a DecimalColumn; got ${describe(out)}`);
  checkLength("out", out, left.length);
  if (type !== undefined && !type.is(out.type.ZERO)) {
    throw new TypeError(
      "the option type differs from the type of out: give one of them, or make them the same",
    );
  }
  return out.type;
}

/** Checks the options of an operation that does not round, and reads each once. */
export function resultSettings<Scale extends number, Name extends string | undefined>(
  options: ResultOptions<Scale, Name>,
): ResultOptions<Scale, Name> {
  checkKeys(options, ["type", "out"]);
  return { type: options.type, out: options.out };
}

/** Checks the options of an operation that rounds, which may be a bare mode. */
export function roundingSettings<Scale extends number, Name extends string | undefined>(
  options: RoundingMode | RoundedResultOptions<Scale, Name>,
  names: readonly string[] = ["rounding", "type", "out"],
): RoundedResultOptions<Scale, Name> {
  if (typeof options === "string") return { rounding: options };
  checkCallOptions(options, names);
  return { rounding: options.rounding, type: options.type, out: options.out };
}
