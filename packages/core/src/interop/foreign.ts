/** The fields by which other libraries' values are known. Class names are no help: Prisma's are minified. */
interface Shape {
  readonly toParts?: unknown;
  readonly _bsontype?: unknown;
  readonly isLosslessNumber?: unknown;
  readonly value?: unknown;
  /** The sign, the exponent, and the digits as `c` or `d`, which are null for NaN and Infinity. */
  readonly s?: number | null;
  readonly e?: number | null;
  readonly c?: unknown;
  readonly d?: unknown;
  toExponential(): string;
  toFixed(): string;
}

/**
 * The exact text of a value of decimal.js, big.js, bignumber.js, bson or lossless-json, which may be NaN,
 * Infinity or -0. It is `undefined` for anything else.
 */
export function foreignText(input: unknown): string | undefined {
  const x = input as Shape | null;
  if (typeof x !== "object" || x === null || x.toParts) return undefined;
  const bson = x._bsontype;
  if (bson === "Decimal128" || bson === "Long") return String(x);
  if (bson === "Int32" || bson === "Double" || x.isLosslessNumber === true) return String(x.value);
  const digits = "c" in x ? x.c : x.d;
  if (!(digits === null || Array.isArray(digits)) || x.s === undefined || !x.toExponential) return undefined;
  // Unlike `toString`, these two obey no setting. Plain text gives an integer the exponent 0, as a number has.
  const text = Math.abs(x.e!) < 21 ? x.toFixed() : x.toExponential();
  // Both drop the sign of a zero.
  return x.s === -1 && text[0] !== "-" ? `-${text}` : text;
}
