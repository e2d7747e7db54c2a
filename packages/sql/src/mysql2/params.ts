import { OverflowError, type Rounding, type RoundingMode } from "@denary/core";
import { checkCallOptions, describe, describeTyped, sqlLiteral } from "@denary/core/internal";
import { type SqlParam, sqlParams } from "../params.js";
import { type TypedParameters, typedParametersOf } from "./driver.js";

/** A parameter that tells the server its type. */
export interface MysqlTypedParam {
  /** The protocol's number for the type. */
  readonly type: number;
  /** The value, as the driver keeps it. */
  readonly value: unknown;
  /** The protocol's flag for an unsigned integer. */
  readonly unsigned: boolean;
}

/** What `mysqlParams` makes of one value. */
export type MysqlParam<Value> = Value extends readonly unknown[]
  ? { -readonly [Index in keyof Value]: MysqlParam<Value[Index]> }
  : Value extends string
    ? Value
    : string extends SqlParam<Value>
      ? MysqlTypedParam
      : Value;

/** What `mysqlParams` takes in place of a rounding mode. */
export interface MysqlParamsOptions {
  /** The mysql2 module that made the connection, for a bundle or a program with two copies of it. */
  readonly driver: object;
  /** How a time is rounded to microseconds. Unless told, a finer one throws. */
  readonly rounding?: RoundingMode | undefined;
}

/** Servers clip a longer TIME parameter, with no error. */
const MAX_HOURS = 838;

/**
 * A new list for mysql2's `execute` or `query`, in which decimals, bigints, times and durations have their SQL type,
 * so that `amount + ?`, IN and BETWEEN are exact with no CAST. Other values pass through. Needs mysql2 3.27.
 *
 * Throws an `OverflowError` for NaN, an infinity, more than 65 digits or more than 838 hours, and an
 * `InexactError` for part of a microsecond unless a rounding mode is given.
 */
export function mysqlParams<Values extends readonly unknown[] | []>(
  values: Values,
  options?: Rounding | MysqlParamsOptions,
): { -readonly [Index in keyof Values]: MysqlParam<Values[Index]> };
export function mysqlParams(values: readonly unknown[], options?: Rounding | MysqlParamsOptions): unknown[] {
  if (!Array.isArray(values)) throw new TypeError(`mysqlParams takes an array; got ${describeTyped(values)}`);
  const { driver, rounding } = readOptions(options);
  return withTypes(values, sqlParams(values, rounding), typedParametersOf(driver));
}

function readOptions(options?: Rounding | MysqlParamsOptions): {
  driver?: object;
  rounding?: Rounding | undefined;
} {
  if (typeof options !== "object" || options === null || !("driver" in options)) return { rounding: options };
  checkCallOptions(options, ["driver", "rounding"]);
  return options;
}

/** `converted` is what `sqlParams` made of the values. There are no `factories` inside a nested array. */
function withTypes(values: readonly unknown[], converted: unknown[], factories?: TypedParameters): unknown[] {
  return values.map((value, index) => {
    if (Array.isArray(value)) return withTypes(value, converted[index] as unknown[]);
    if (typeof value !== "bigint" && Object.is(value, converted[index])) return value;
    const text = `${converted[index]}`;
    const type =
      typeof converted[index] === "bigint" ? "LONGLONG" : text.includes(":") ? "TIME" : "NEWDECIMAL";
    const literal = type === "TIME" ? timeLiteral(text, value) : sqlLiteral(text);
    // `execute` sends a nested array as JSON. `query` knows no typed parameter, and would write "[object Object]".
    const parameter = factories ? factories[type](text) : { toJSON: () => text };
    return Object.assign(parameter, { toSqlString: () => literal });
  });
}

function timeLiteral(clock: string, value: unknown): string {
  if (Math.abs(Number.parseInt(clock, 10)) <= MAX_HOURS) return `TIME '${clock}'`;
  throw new OverflowError(`${describe(value)} is outside MySQL's TIME, which ends within hour ${MAX_HOURS}`);
}
