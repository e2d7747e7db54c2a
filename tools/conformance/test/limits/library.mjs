// Every package under its everyday names, for the code that runs in a capped process.
import { fixedDecimal } from "@denary/fixed-decimal";

export { DecimalColumn, TimeColumn } from "@denary/columns";
export { parseLocalized, toParts, toSortedDecimals } from "@denary/core";
export { Context, Decimal } from "@denary/decimal";
export * as bcd from "@denary/decimal/bcd";
export * as math from "@denary/decimal/math";
export * as unscaled from "@denary/decimal/unscaled";
export { Decimal96 } from "@denary/decimal96";
export * as math96 from "@denary/decimal96/math";
export { constDivisor } from "@denary/fldmod-by-const";
export { Decimal64, Decimal128 } from "@denary/ieee-decimal";
export * as ieeeMath from "@denary/ieee-decimal/math";
export * as mysql from "@denary/sql/mysql";
export { pgTypes } from "@denary/sql/pg";
export * as postgres from "@denary/sql/postgres";
export * as sqlite from "@denary/sql/sqlite";
export * as tds from "@denary/sql/tds";
export { Duration, durationFromLocaleString, Time, timeFromLocaleString } from "@denary/time";
export { Int64, Int256, intType } from "@denary/wide-int";
export { fixedDecimal };
export const Money = fixedDecimal({ scale: 2 });
export const Unbounded = fixedDecimal({ scale: 2, bits: "unbounded" });
