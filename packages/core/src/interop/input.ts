/** The finite value `coefficient * 10^exponent`. */
export interface DecimalParts {
  /** The digits, with the sign. */
  coefficient: bigint;
  /** The power of ten: -2 for hundredths. */
  exponent: number;
}

/** Any decimal value, from any package or any copy of one. */
export interface DecimalLike {
  /** The exact value. Throws for NaN and Infinity. */
  toParts(): DecimalParts;
}

/**
 * A number of another library, which is read exactly: a value of decimal.js (so Prisma's), decimal.js-light,
 * big.js or bignumber.js, a `Decimal128`, `Long`, `Int32` or `Double` of bson, or a `LosslessNumber`.
 */
export type ForeignDecimal =
  | { toExponential(): string; toFixed(): string; times(other: never): unknown }
  | { readonly _bsontype: "Decimal128" | "Long" | "Int32" | "Double" }
  | { readonly isLosslessNumber: boolean; readonly value: string };

/** What every operation accepts as an operand. A number means what it prints as. */
export type DecimalInput = string | number | bigint | DecimalLike | DecimalParts | ForeignDecimal;
