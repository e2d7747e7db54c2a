import type { AnyDecimalType } from "@denary/core";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { DECIMAL_MODEL, DECIMAL96_MODEL, type DecimalModel, fixedModel, ieeeModel } from "@denary/harness";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";

type Entry = readonly [name: string, type: AnyDecimalType, model: DecimalModel];

function fixed(scale: number, bits: 8 | 32 | 64 | 128 | 512 | "unbounded", signed = true): Entry {
  const name = `FixedDecimal(${scale}, ${bits}${signed ? "" : ", unsigned"})`;
  return [name, fixedDecimal({ scale, bits, signed }), fixedModel(scale, bits, signed)];
}

/** The six decimal types. */
export const DECIMAL_TYPES: readonly Entry[] = [
  ["Decimal", Decimal, DECIMAL_MODEL],
  ["Decimal32", Decimal32, ieeeModel(7)],
  ["Decimal64", Decimal64, ieeeModel(16)],
  ["Decimal128", Decimal128, ieeeModel(34)],
  ["Decimal96", Decimal96, DECIMAL96_MODEL],
  fixed(2, 64),
];

/** FixedDecimal in more widths and scales. */
export const MORE_FIXED_TYPES: readonly Entry[] = [
  fixed(0, 8),
  fixed(4, 32, false),
  fixed(18, 128),
  fixed(40, 512),
  fixed(3, "unbounded"),
];
