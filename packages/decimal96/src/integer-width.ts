import { type AnyDecimal, OverflowError, type Rounding } from "@denary/core";
import { checkInteger, checkKeys, checkOption } from "@denary/core/internal";

/** An integer type, signed unless told. The types of `@denary/wide-int` have this shape. */
export interface IntegerWidth {
  /** The width. */
  readonly bits: number;
  /** Whether the type has negative values. */
  readonly signed?: boolean | undefined;
}

/** The value as an integer, which must lie in the type's range. */
export function toWidth(x: AnyDecimal, width: IntegerWidth, rounding: Rounding | undefined): bigint {
  const bits = checkInteger("bits", width?.bits, 1, 1024);
  // An integer type has much else beside its width.
  if (!("MAX" in width)) checkKeys(width, ["bits", "signed"]);
  const signed = checkOption("signed", width.signed ?? true, [true, false]);
  const integer = x.toBigInt(rounding);
  const end = 1n << BigInt(signed ? bits - 1 : bits);
  const min = signed ? -end : 0n;
  if (integer >= min && integer < end) return integer;
  const type = `${signed ? "a signed" : "an unsigned"} ${bits}-bit integer`;
  throw new OverflowError(`toInteger(${x}) is outside the range of ${type}, ${min} to ${end - 1n}`);
}
