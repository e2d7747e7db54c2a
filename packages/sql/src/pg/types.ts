import { checkKeys, describe, describeTyped } from "@denary/core/internal";
import { Time } from "@denary/time";
import pg from "pg";
import { checkDriverOptions, checkReader, type DriverOptions, type TextReader } from "../driver-options.js";
import { decodeArray, parseArray } from "../postgres/arrays.js";
import { intervalText } from "../postgres/interval.js";
import { numericText } from "../postgres/numeric.js";
import { decodeTimeAsDuration, endOfDay } from "../postgres/time.js";
import { checkLength, malformed, viewOf } from "../postgres/wire.js";
import { intactBytes } from "./binary-field.js";

/** What pg takes as `types`, for a client, a pool or one query. */
export interface PgTypes {
  /** The parser of the type with this OID, in the `"text"` format unless told `"binary"`. */
  getTypeParser(oid: number, format?: string): (value: string | Uint8Array) => unknown;
}

/** The options of `pgTypes`. */
export interface PgTypesOptions extends DriverOptions {
  /** The type that TIME arrives as: `Time` unless told. `Duration` holds 24:00:00 too. */
  readonly time?: TextReader | undefined;
  /**
   * The type that INTERVAL arrives as, which is left to the driver unless told. `Duration` reads every
   * IntervalStyle, counts a day as 24 hours, and refuses months and years.
   */
  readonly interval?: TextReader | undefined;
  /**
   * Gives the value for a cell, or an element of an array, that its type cannot hold. Without it the query
   * fails. `(error, text) => text` hands over what the server sent.
   */
  readonly onError?: ((error: Error, text: string) => unknown) | undefined;
  /** The parsers of all other types: pg's global ones unless told. */
  readonly fallback?: { getTypeParser(oid: number, format?: "text" | "binary"): unknown } | undefined;
}

type Parser = ReturnType<PgTypes["getTypeParser"]>;

/** A built-in type, whose OIDs are the same on every server. */
interface ServerType {
  oid: number;
  arrayOid: number;
  /** The text that stands for the same value as these bytes. */
  textOf(bytes: Uint8Array): string;
}

const NUMERIC: ServerType = { oid: 1700, arrayOid: 1231, textOf: numericText };
const TIME: ServerType = {
  oid: 1083,
  arrayOid: 1183,
  textOf: (bytes) => decodeTimeAsDuration(bytes).toClockString(),
};
const INTERVAL: ServerType = { oid: 1186, arrayOid: 1187, textOf: intervalText };
const INT8: ServerType = {
  oid: 20,
  arrayOid: 1016,
  textOf: (bytes) => String(checkLength("BIGINT", viewOf("pgTypes", bytes), 8).getBigInt64(0)),
};

function readBigint(text: string): bigint {
  if (/^-?\d{1,19}$/.test(text)) return BigInt(text);
  throw malformed("BIGINT", describe(text));
}

function readTime(text: string): Time {
  if (text === "24:00:00") throw endOfDay("use pgTypes({ time: Duration })");
  return Time.from(text);
}

type Read = (text: string) => unknown;

function recovering(read: Read, onError: NonNullable<PgTypesOptions["onError"]>): Read {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      return onError(error as Error, text);
    }
  };
}

/**
 * Parsers for `new Client({ types: pgTypes() })`, for a Pool, or for one query. NUMERIC arrives as `Decimal`
 * and TIME as `Time`, in arrays too, and no global changes. An array starts at index 0 whatever its bounds.
 * A query fails if its type cannot hold a value, as `Time` cannot hold 24:00:00. With pg's `binary` option,
 * which damages most values, a query fails with a `ParseError` rather than give a wrong one.
 * A cursor or a stream needs `guardCursor` or `onError`, or else such a failure ends the process.
 */
export function pgTypes(options: PgTypesOptions = {}): PgTypes {
  checkKeys(options, ["decimal", "bigint", "time", "interval", "onError", "fallback"]);
  const { decimal, bigint } = checkDriverOptions(options);
  const { time = Time, interval, onError, fallback = pg.types } = options;
  checkReader("time", time);
  if (interval !== undefined) checkReader("interval", interval);
  if (onError !== undefined && typeof onError !== "function") {
    throw new TypeError(`onError must be a function; got ${describeTyped(onError)}`);
  }
  if (typeof fallback?.getTypeParser !== "function") {
    throw new TypeError(`fallback must have a getTypeParser method; got ${describeTyped(fallback)}`);
  }

  const textParsers = new Map<number, Read>();
  const binaryParsers = new Map<number, Parser>();
  function register({ oid, arrayOid, textOf }: ServerType, readOrThrow: Read): void {
    const read = onError ? recovering(readOrThrow, onError) : readOrThrow;
    const decode = (bytes: Uint8Array) => read(textOf(bytes));
    textParsers.set(oid, read);
    textParsers.set(arrayOid, (text) => parseArray(text, read));
    binaryParsers.set(oid, (field) => decode(intactBytes(field)));
    binaryParsers.set(arrayOid, (field) => decodeArray(intactBytes(field), decode));
  }
  register(NUMERIC, (text) => decimal.from(text));
  register(TIME, time === Time ? readTime : (text) => time.from(text));
  if (interval) register(INTERVAL, (text) => interval.from(text));
  if (bigint) register(INT8, readBigint);

  return {
    getTypeParser(oid, format = "text") {
      const parser = (format === "binary" ? binaryParsers : textParsers).get(oid);
      return (parser ?? fallback.getTypeParser(oid, format as "text" | "binary")) as Parser;
    },
  };
}
