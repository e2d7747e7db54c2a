// Arrow's decimals: the same bytes as ours, with a precision, and with a scale that may be negative.
import { OverflowError, type RoundingMode } from "@denary/core";
import { checkInteger, checkOption, describe, pow10 } from "@denary/core/internal";
import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import { Decimal, type Vector } from "apache-arrow";
import { DecimalColumn } from "../column.js";
import { checkType } from "../create.js";
import { storageOf, windowOf } from "../memory/attach.js";
import { atRow, readUnits, viewOf, widthOf } from "../rows.js";
import { isNull } from "../validity.js";
import type { ArrowVector } from "./chunks.js";
import { vectorOn, windowOnVector } from "./sharing.js";

const WIDTHS = [32, 64, 128, 256] as const;
const PRECISION_OF_BITS = { 32: 9, 64: 18, 128: 38, 256: 76 } as const;

type Bits = (typeof WIDTHS)[number];

export interface DecimalShape {
  readonly scale: number;
  readonly precision: number;
  readonly bitWidth: number;
}

/** The first width from `least` up that holds so many digits, or else the widest. */
function bitsFor(digits: number, least: Bits): Bits {
  return WIDTHS.find((bits) => bits >= least && PRECISION_OF_BITS[bits] >= digits) ?? 256;
}

export function decimalsFromArrow(
  vector: ArrowVector<DecimalShape>,
  type: FixedDecimalType | undefined,
  rounding: RoundingMode,
): DecimalColumn {
  if (type !== undefined) checkType(type);
  const { scale, precision, bitWidth } = vector.type;
  const bits = checkOption("an Arrow decimal's bitWidth", bitWidth, WIDTHS);
  const window = windowOnVector(vector, bits / 8);
  if (type?.bits === bits && type.scale === scale) return DecimalColumn.over(window, type);

  const stored = DecimalColumn.over(window, fixedDecimal({ scale: Math.max(scale, 0), bits }));
  if (scale >= 0) return type ? stored.cast(type, rounding) : stored;
  return stored.mul(`1e${-scale}`, {
    type: type ?? fixedDecimal({ scale: 0, bits: bitsFor(precision - scale, bits) }),
    rounding: "exact",
  });
}

function checkPrecision(column: DecimalColumn, precision: number): void {
  const { bytes, validity } = storageOf(column);
  const view = viewOf(bytes);
  const width = widthOf(column.type);
  const limit = pow10(precision);
  const negativeLimit = -limit;
  // Comparing a number with a bigint is slow. Where this double is inexact, it is above every safe integer.
  const numberLimit = Number(limit);
  for (let row = 0; row < column.length; row++) {
    const units = readUnits(view, row, width);
    const fits =
      typeof units === "number" ? Math.abs(units) < numberLimit : units < limit && units > negativeLimit;
    if (fits || isNull(validity, row)) continue;
    const target = `Arrow's precision of ${precision} digits at scale ${column.type.scale}`;
    throw atRow(new OverflowError(`${describe(column.at(row))} exceeds ${target}`), row);
  }
}

export function decimalsToArrow(
  column: DecimalColumn,
  digits: number | undefined,
  width: Bits | undefined,
): Vector<Decimal> {
  const { scale, name } = column.type;
  const ownBits = column.type.bits as Bits;
  const leastBits = width === undefined ? ownBits : checkOption("bits", width, WIDTHS);
  const precision =
    digits === undefined
      ? PRECISION_OF_BITS[leastBits]
      : checkInteger("precision", digits, 1, PRECISION_OF_BITS[width ?? 256]);
  checkPrecision(column, precision);
  const bits = bitsFor(precision, leastBits);
  const rows = bits === ownBits ? column : column.cast(fixedDecimal({ scale, name, bits }));
  return vectorOn(new Decimal(scale, precision, bits), windowOf(rows));
}
