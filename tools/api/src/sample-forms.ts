// How each stored form is written from a sample's value, and read back into that notation.
import { DecimalColumn, TimeColumn } from "@denary/columns";
import { Decimal } from "@denary/decimal";
import { fromPackedBcd, toPackedBcd } from "@denary/decimal/bcd";
import { fromUnscaledBytes, toUnscaledBytes } from "@denary/decimal/unscaled";
import { Decimal96, type Decimal96Words } from "@denary/decimal96";
import { currency, ExchangeRate, type ExchangeRateJson, Money, type MoneyJson } from "@denary/money";
import * as mysql from "@denary/sql/mysql";
import * as postgres from "@denary/sql/postgres";
import * as sqlite from "@denary/sql/sqlite";
import * as tds from "@denary/sql/tds";
import { intType } from "@denary/wide-int";
import {
  decimal,
  duration,
  fixedType,
  ieeeType,
  money,
  notationOf,
  notationOfRate,
  type Options,
  rate,
  time,
  typed,
  typeOf,
} from "./sample-values.js";

/** The two directions of a form. Only `key()` has no reader. */
export interface Form<Value = string, Stored = string> {
  write(value: Value, options: Options): Stored;
  read?(stored: Stored, options: Options): unknown;
}

type Rows = (string | null)[];
type Buffers = { bytes: string; validity: string | null };
type Interval = { months: number; days: number; nanoseconds: string };

const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");
const fromHex = (hex: string): Uint8Array => Uint8Array.from(Buffer.from(hex, "hex"));

function binary<Value = string>(
  encode: (value: Value, options: Options) => Uint8Array,
  decode: (bytes: Uint8Array, options: Options) => unknown,
  notation: (decoded: never) => unknown = notationOf,
): Form<Value> {
  return {
    write: (value, options) => toHex(encode(value, options)),
    read: (stored, options) => notation(decode(fromHex(stored), options) as never),
  };
}

const decimalColumn = (rows: Rows, options: Options) =>
  DecimalColumn.from(
    fixedType(options),
    rows.map((row) => row && decimal(row)),
  );
const timeColumn = (rows: Rows) => TimeColumn.from(rows.map((row) => row && time(row)));
const rowsOf = (column: Iterable<unknown>): Rows => Array.from(column, notationOf);
const validityOf = ({ validity }: Buffers) => ({ validity: validity === null ? null : fromHex(validity) });
const buffersOf = ({ bytes, validity }: DecimalColumn | TimeColumn): Buffers => ({
  bytes: toHex(bytes),
  validity: validity ? toHex(validity) : null,
});
const throughJson = <Stored>(value: unknown): Stored => JSON.parse(JSON.stringify(value));
const readText = (stored: string) => notationOf(Decimal.from(stored));

// A program defines its own codes before it reads their amounts.
currency("ETH", { scale: 18 });

/** Every form, by the name that its samples give. */
export const FORMS = {
  text: {
    write: (value, o) => typed(value, o).toString(),
    read: (stored, o) => notationOf(typeOf(o).from(stored)),
  } satisfies Form,
  json: {
    write: (value, o) => throughJson(typed(value, o)),
    read: (stored, o) => notationOf(typeOf(o).from(stored)),
  } satisfies Form,
  key: { write: (value, o) => typed(value, o).key() } satisfies Form,
  scientific: { write: (value) => decimal(value).toScientificString(), read: readText } satisfies Form,
  engineering: { write: (value) => decimal(value).toEngineeringString(), read: readText } satisfies Form,
  units: {
    write: (value, o) => `${fixedType(o).from(decimal(value)).toUnits()}`,
    read: (stored, o) => notationOf(fixedType(o).fromUnits(BigInt(stored))),
  } satisfies Form,
  "money.text": {
    write: (value) => money(value).toString(),
    read: (stored) => notationOf(Money.from(stored)),
  } satisfies Form,
  "money.json": {
    write: (value) => throughJson(money(value)),
    read: (stored) => notationOf(Money.from(stored)),
  } satisfies Form<string, MoneyJson>,
  "money.key": { write: (value) => money(value).key() } satisfies Form,
  "money.units": {
    write: (value) => `${money(value).toMinorUnits()}`,
    read: (stored, o) => notationOf(Money.fromMinorUnits(BigInt(stored), o.currency)),
  } satisfies Form,
  "rate.text": {
    write: (value) => rate(value).toString(),
    read: (stored) => notationOfRate(ExchangeRate.from(stored)),
  } satisfies Form,
  "rate.json": {
    write: (value) => throughJson(rate(value)),
    read: (stored) => notationOfRate(ExchangeRate.from(stored)),
  } satisfies Form<string, ExchangeRateJson>,
  bcd: binary(
    (value, o) => toPackedBcd(decimal(value), o.precision ? o : undefined).bytes,
    (bytes, o) => fromPackedBcd(bytes, o.scale),
  ),
  unscaled: binary(
    (value, { scale, length }) => toUnscaledBytes(decimal(value), scale, { length }),
    (bytes, { scale }) => fromUnscaledBytes(bytes, scale),
  ),
  "int.bytes": binary(
    (value, { bits, signed, endian }) => intType({ bits, signed }).toBytes(BigInt(value), endian),
    (bytes, { bits, signed, endian }) => intType({ bits, signed }).fromBytes(bytes, endian),
    String,
  ),
  "ieee.bytes": binary(
    (value, o) => ieeeType(o).from(decimal(value)).toBytes({ encoding: o.encoding, endian: o.endian }),
    (bytes, o) => ieeeType(o).fromBytes(bytes, { encoding: o.encoding, endian: o.endian }),
  ),
  "ieee.bits": {
    write: (value, o) => ieeeType(o).from(decimal(value)).toBits(o.encoding).toString(16),
    read: (stored, o) => notationOf(ieeeType(o).fromBits(BigInt(`0x${stored}`), o.encoding)),
  } satisfies Form,
  "decimal96.bytes": binary(
    (value) => Decimal96.from(decimal(value)).serialize(),
    (bytes) => Decimal96.deserialize(bytes),
  ),
  "decimal96.dotNet": {
    write: (value) => Decimal96.from(decimal(value)).toDotNetBits(),
    read: (stored) => notationOf(Decimal96.fromDotNetBits(stored)),
  } satisfies Form<string, number[]>,
  "decimal96.words": {
    write: (value) => Decimal96.from(decimal(value)).toWords(),
    read: (stored) => notationOf(Decimal96.fromWords(stored)),
  } satisfies Form<string, Decimal96Words>,
  "column.bytes": {
    write: (rows, o) => buffersOf(decimalColumn(rows, o)),
    read: (stored, o) => rowsOf(DecimalColumn.wrap(fixedType(o), fromHex(stored.bytes), validityOf(stored))),
  } satisfies Form<Rows, Buffers>,
  "column.json": {
    write: (rows, o) => throughJson(decimalColumn(rows, o)),
    read: (stored, o) => rowsOf(DecimalColumn.from(fixedType(o), stored)),
  } satisfies Form<Rows, Rows>,
  "timeColumn.bytes": {
    write: (rows) => buffersOf(timeColumn(rows)),
    read: (stored) => rowsOf(TimeColumn.wrap(fromHex(stored.bytes), validityOf(stored))),
  } satisfies Form<Rows, Buffers>,
  "timeColumn.json": {
    write: (rows) => throughJson(timeColumn(rows)),
    read: (stored) => rowsOf(TimeColumn.from(stored)),
  } satisfies Form<Rows, Rows>,
  "postgres.numeric": binary((value) => postgres.encodeNumeric(decimal(value)), postgres.decodeNumeric),
  "postgres.time": binary((value) => postgres.encodeTime(time(value)), postgres.decodeTime),
  "postgres.timeAsDuration": binary(
    (value) => postgres.encodeTime(duration(value)),
    postgres.decodeTimeAsDuration,
  ),
  "postgres.interval": binary<Interval>(
    ({ nanoseconds, ...calendar }) =>
      postgres.encodeInterval({ ...calendar, duration: duration(nanoseconds) }),
    postgres.decodeInterval,
    ({ duration, ...calendar }: postgres.Interval) => ({ ...calendar, nanoseconds: notationOf(duration) }),
  ),
  "mysql.decimal": binary(
    (value, o) => mysql.encodeDecimal(decimal(value), o.precision, o.scale),
    (bytes, o) => mysql.decodeDecimal(bytes, o.precision, o.scale),
  ),
  "mysql.binaryTime": binary((value) => mysql.encodeBinaryTime(duration(value)), mysql.decodeBinaryTime),
  "mysql.time2": binary(
    (value, o) => mysql.encodeTime2(duration(value), o.fsp),
    (bytes, o) => mysql.decodeTime2(bytes, o.fsp),
  ),
  "tds.decimal": binary(
    (value, o) => tds.encodeDecimal(decimal(value), o.precision, o.scale),
    (bytes, o) => tds.decodeDecimal(bytes, o.scale),
  ),
  "sqlite.text": {
    write: (value) => sqlite.encodeText(decimal(value)),
    read: (stored) => notationOf(sqlite.decodeText(stored)),
  } satisfies Form,
  "sqlite.units": {
    write: (value, o) => `${sqlite.encodeUnits(decimal(value), o.scale)}`,
    read: (stored, o) => notationOf(sqlite.decodeUnits(BigInt(stored), o.scale)),
  } satisfies Form,
};
