// BSON stores little-endian BID, which is what `fromBytes` and `toBytes` use unless told.

import type { DecimalInput } from "@denary/core";
import { describeTyped } from "@denary/core/internal";
import { Decimal128 as BsonDecimal128 } from "bson";
import type { IeeeOptions } from "./format.js";
import { Decimal128 } from "./widths.js";

/** A `Decimal128` of any version or copy of `bson`, such as the driver's or Mongoose's. */
export interface BsonDecimal128Like {
  /** The tag by which bson knows its own values. */
  readonly _bsontype: "Decimal128";
  /** The 16 bytes as they are stored. */
  readonly bytes: Uint8Array;
}

/**
 * Mongoose loads bson's CommonJS build, and this module its ES build. It refuses a Decimal128 that fails its
 * `instanceof`, unless `valueOf` gives text. A subclass would not be deeply equal to bson's own values.
 */
const TEXT_VALUE_OF: PropertyDescriptor = {
  value(this: BsonDecimal128): string {
    return this.toString();
  },
};

/**
 * Any decimal as bson's `Decimal128`, for a document, a filter or an update. Unless a mode or a context is
 * given, it throws an `InexactError` or an `OverflowError` for a value that does not fit.
 */
export function toBson(value: DecimalInput, rounding?: IeeeOptions): BsonDecimal128 {
  const field = new BsonDecimal128(Decimal128.from(value, rounding).toBytes());
  return Object.defineProperty(field, "valueOf", TEXT_VALUE_OF);
}

/** The exact value of bson's `Decimal128`. Throws a `TypeError` for anything else, such as a stored double. */
export function fromBson(decimal128: BsonDecimal128Like): Decimal128 {
  if (decimal128?._bsontype !== "Decimal128") {
    throw new TypeError(`fromBson takes bson's Decimal128; got ${describeTyped(decimal128)}`);
  }
  return Decimal128.fromBytes(decimal128.bytes);
}
