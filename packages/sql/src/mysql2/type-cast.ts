import { InexactError } from "@denary/core";
import { checkKeys, describe } from "@denary/core/internal";
import { Duration } from "@denary/time";
import { checkDriverOptions, checkReader, type DriverOptions, type TextReader } from "../driver-options.js";

/** What `mysqlTypeCast` takes. */
export interface MysqlTypeCastOptions extends DriverOptions {
  /** The type that TIME arrives as: `Duration` unless told. With `Time`, a value outside one day fails the query. */
  readonly time?: TextReader | undefined;
}

/** The part of mysql2's field that the hook reads. */
export interface MysqlField {
  /** The column's type, such as `"NEWDECIMAL"`. */
  readonly type: string;
  /** The column's name. */
  readonly name: string;
  /** Reads the value as text. */
  string(): string | null;
}

/** A function for mysql2's `typeCast` option. `next` reads the value as the driver would. */
export type MysqlTypeCast = (field: MysqlField, next: () => unknown) => unknown;

function readText(field: MysqlField, reader: TextReader): unknown {
  // Unlike `next`, this stays text under the driver's `decimalNumbers`.
  const text = field.string();
  return text === null ? null : reader.from(text);
}

// Under `execute` a BIGINT is eight bare bytes, which `string` and `buffer` misread, and a field does
// not tell its protocol. That leaves `next`, which rounds past 2^53 without `supportBigNumbers`.
function readBigint(field: MysqlField, next: () => unknown): bigint | null {
  const value = next() as string | number | null;
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw new InexactError(
      `mysql2 rounds the BIGINT in column ${describe(field.name)} to a double; set supportBigNumbers: true on the connection`,
    );
  }
  return value === null ? null : BigInt(value);
}

/**
 * The hook for `createConnection({ typeCast: mysqlTypeCast() })`, for `query` and `execute` alike.
 * DECIMAL arrives as `Decimal`, TIME as `Duration` and NULL as null. Other types are left to the driver.
 *
 * With `bigint: true`, also set `supportBigNumbers: true` on the connection, or a BIGINT past 2^53 fails the query.
 *
 * Bind values through `mysqlParams`: `execute` sends a bare object as JSON, which a server may read as 0.
 */
export function mysqlTypeCast(options: MysqlTypeCastOptions = {}): MysqlTypeCast {
  checkKeys(options, ["decimal", "time", "bigint"]);
  const { decimal, bigint } = checkDriverOptions(options);
  const { time = Duration } = options;
  checkReader("time", time);
  return (field, next) => {
    switch (field.type) {
      case "NEWDECIMAL":
      case "DECIMAL":
        return readText(field, decimal);
      case "TIME":
        return readText(field, time);
      case "LONGLONG":
        return bigint ? readBigint(field, next) : next();
      default:
        return next();
    }
  };
}
