import { createHash } from "node:crypto";
import { DecimalColumn } from "@denary/columns";
import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import { draw, type Random } from "../../src/random.js";

export const ROWS = 2 ** 20;

/** Two columns of units of one type. */
export interface Data {
  type: FixedDecimalType;
  left(random: Random): bigint;
  right(random: Random): bigint;
}

function signed(bits: number): (random: Random) => bigint {
  return (random) => BigInt.asIntN(bits, random.bits(bits));
}

const cents = (random: Random): bigint => BigInt(random.integer(-2_500_000, 9_999_999));
export const money: Data = { type: fixedDecimal({ scale: 2 }), left: cents, right: cents };
export const moneyAndDivisors: Data = { ...money, right: (random) => cents(random) || 1n };
export const wideMoney: Data = { ...money, type: fixedDecimal({ scale: 2, bits: 128 }) };

// A factor of at most 1 in magnitude keeps the rounded product within 64 bits.
export const full64: Data = {
  type: fixedDecimal({ scale: 8 }),
  left: signed(64),
  right: (random) => BigInt(random.integer(-1e8, 1e8)),
};
export const fine64: Data = { type: fixedDecimal({ scale: 18 }), left: signed(64), right: signed(60) };

// Both factors take more than half the row, and the rounded product nearly fills it.
export const fine128: Data = {
  type: fixedDecimal({ scale: 18, bits: 128 }),
  left: signed(100),
  right: signed(86),
};
export const fine256: Data = {
  type: fixedDecimal({ scale: 18, bits: 256 }),
  left: signed(170),
  right: signed(144),
};

/** Values repeat after this many rows, far too many for a branch predictor. Drawing all outlasts the timing. */
export const PERIOD = 2 ** 16;

function repeat<Value>(values: Value[], length: number): Value[] {
  const repeated = new Array<Value>(length);
  for (let row = 0; row < length; row++) repeated[row] = values[row % values.length];
  return repeated;
}

export function operands({ left, right }: Data, count = ROWS): bigint[][] {
  return [left, right].map((next, side) => repeat(draw(Math.min(count, PERIOD), side + 1, next), count));
}

/** A column that owns its memory, with the units repeated up to a length. */
export function columnOf(type: FixedDecimalType, units: bigint[], length = units.length): DecimalColumn {
  const values = units.map((each) => type.fromUnits(each));
  return DecimalColumn.from(type, repeat(values, length));
}

/** The units in Arrow's layout. */
export function bytesOf(type: FixedDecimalType, units: ArrayLike<bigint>): Uint8Array {
  const limbs = Number(type.bits) / 64;
  const words = new BigInt64Array(units.length * limbs);
  for (let row = 0; row < units.length; row++) {
    for (let limb = 0, rest = units[row]; limb < limbs; limb++, rest >>= 64n)
      words[row * limbs + limb] = rest;
  }
  return new Uint8Array(words.buffer);
}

/** Stands for every row in the check of results, where a million texts would take longer than the timing. */
export function digest(bytes: Uint8Array): string[] {
  return [createHash("sha256").update(bytes).digest("hex")];
}
