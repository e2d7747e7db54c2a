import { DecimalColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { integerIn, sample, wordRange } from "@denary/harness";
import fc from "fast-check";

export const WIDTHS = [32, 64, 128, 256];
/** Several chunks at every width, and a part of one. */
export const LENGTH = 4203;
const POOL = 211;

export const listOf = (entry, length = LENGTH) => Array.from({ length }, (_, row) => entry(row));
export const scatter = (row, count) => (Math.imul(row + 1, 0x2545f491) >>> 9) % count;

/** Units of `used` bits, with nulls. */
export function unitsOf(used, length = LENGTH) {
  const pool = sample(fc.option(integerIn(wordRange(used, true)), { freq: 9 }), POOL);
  return listOf((row) => pool[row % POOL], length);
}

/** A slice that starts inside a byte of the bitmap, with junk under its nulls. */
export function columnOf(bits, units, scale = 0) {
  const type = fixedDecimal({ scale, bits });
  const values = [0n, 0n, 0n, ...units];
  const { bytes } = DecimalColumn.from(
    type,
    values.map((x, row) => type.fromUnits(x ?? BigInt(row))),
  );
  const { validity } = DecimalColumn.from(
    type,
    values.map((x) => (x === null ? null : 0)),
  );
  return DecimalColumn.wrap(type, bytes, { validity }).slice(3);
}

/** Each width with small rows, with 64-bit ones, with full ones, and with one full row among small ones. */
export const CASES = WIDTHS.flatMap((bits) => [
  ...[...new Set([20, Math.min(bits, 64), bits])].map((used) => [bits, `${used} bits`, unitsOf(used)]),
  [bits, "one MIN", unitsOf(20).with(2500, wordRange(bits, true).min)],
]);
export const NUMBERS = listOf((row) => scatter(row, 300) - 100);
export const withNulls = (list) => list.map((key, row) => (row % 7 === 3 ? null : key));

/** Each row's units or null, as one text, which is quick to compare. */
export const unitsIn = (column) => Array.from(column, (value) => value?.toUnits()).join();
