import { deepStrictEqual, equal } from "node:assert/strict";
import type { Decimal } from "@denary/decimal";
import { fromPackedBcd, toPackedBcd } from "@denary/decimal/bcd";
import { fromUnscaledBytes, toUnscaledBytes } from "@denary/decimal/unscaled";
import { Decimal96 } from "@denary/decimal96";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import * as mysql from "@denary/sql/mysql";
import { pgTypes } from "@denary/sql/pg";
import * as postgres from "@denary/sql/postgres";
import * as tds from "@denary/sql/tds";
import { Int256, intType } from "@denary/wide-int";
import { test } from "vitest";
import { fuzz } from "./fuzz/law.js";
import { byteStrings } from "./fuzz/mutations.js";

/** Fuzzes a decoder from the bytes of `seeds`. It must leave its input alone, whether it fails or not. */
function codec<Seed, Value>(
  name: string,
  seeds: readonly Seed[],
  encode: (value: NoInfer<Seed | Value>) => Uint8Array,
  decode: (bytes: Uint8Array) => Value,
): void {
  const read = (bytes: Uint8Array): Value => {
    const before = bytes.slice();
    try {
      return decode(bytes);
    } finally {
      deepStrictEqual(bytes, before);
    }
  };
  test(name, () => {
    fuzz(byteStrings(seeds.map((seed) => encode(seed))), read, (value) =>
      deepStrictEqual(decode(encode(value)), value),
    );
  });
}

const DECIMALS = ["0", "-12.34", "9999.99", "0.01"];
const TIMES = ["00:00:00", "09:30:00.5", "23:59:59.999999"];
const DURATIONS = ["0s", "-838:59:59", "1h"];

codec(
  "PostgreSQL NUMERIC",
  [...DECIMALS, "NaN", "-Infinity", "1e40"],
  postgres.encodeNumeric,
  postgres.decodeNumeric,
);
codec("PostgreSQL TIME", TIMES, postgres.encodeTime, postgres.decodeTime);
codec("PostgreSQL TIME as a Duration", TIMES, postgres.encodeTime, postgres.decodeTimeAsDuration);
codec(
  "PostgreSQL INTERVAL",
  [...DURATIONS, { months: -14, days: 3 }],
  postgres.encodeInterval,
  postgres.decodeInterval,
);
codec("MySQL binary TIME", [...DURATIONS, "-0.5s"], mysql.encodeBinaryTime, mysql.decodeBinaryTime);
codec(
  "TDS DECIMAL",
  DECIMALS,
  (x) => tds.encodeDecimal(x, 38, 2),
  (bytes) => tds.decodeDecimal(bytes, 2),
);
codec(
  "packed BCD",
  DECIMALS,
  (x) => toPackedBcd(x, { scale: 2 }).bytes,
  (bytes) => fromPackedBcd(bytes, 2),
);
codec(
  "unscaled bytes",
  [...DECIMALS, "-1e36"],
  (x) => toUnscaledBytes(x, 2),
  (bytes) => fromUnscaledBytes(bytes, 2),
);
codec(
  "Decimal96",
  [...DECIMALS, Decimal96.MIN],
  (x) => Decimal96.from(x).serialize(),
  (bytes) => Decimal96.deserialize(bytes),
);
codec(
  "Decimal96 as .NET's words",
  DECIMALS,
  (x) => new Uint8Array(Int32Array.from(Decimal96.from(x).toDotNetBits()).buffer),
  (bytes) => Decimal96.fromDotNetBits(new Int32Array(bytes.slice().buffer, 0, bytes.length >> 2)),
);

for (const [precision, scale] of [
  [6, 2],
  [14, 4],
  [65, 30],
]) {
  codec(
    `MySQL DECIMAL(${precision}, ${scale})`,
    DECIMALS,
    (x) => mysql.encodeDecimal(x, precision, scale),
    (bytes) => mysql.decodeDecimal(bytes, precision, scale),
  );
}

for (const fsp of [0, 1, 2, 3, 4, 5, 6]) {
  codec(
    `MySQL TIME(${fsp})`,
    DURATIONS,
    (x) => mysql.encodeTime2(x, fsp),
    (bytes) => mysql.decodeTime2(bytes, fsp),
  );
}

for (const endian of ["little", "big"] as const) {
  for (const type of [Int256, intType({ bits: 24, signed: false })]) {
    codec(
      `${type.name}, ${endian}`,
      [0n, type.MAX],
      (x) => type.toBytes(x, endian),
      (bytes) => type.fromBytes(bytes, endian),
    );
  }
  for (const type of [Decimal32, Decimal64, Decimal128]) {
    for (const encoding of ["bid", "dpd"] as const) {
      const seeds = [...DECIMALS, "NaN7", "Infinity", "9e90"];
      const options = { encoding, endian };
      codec(
        `Decimal${type.bits}, ${encoding}, ${endian}`,
        seeds,
        (x) => type.from(x).toBytes(options),
        (bytes) => type.fromBytes(bytes, options),
      );
    }
  }
}

type Nested = Decimal | null | Nested[];

function arrayBytes(items: Nested[]): Uint8Array {
  const words = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer).swap32();
  const sizes: number[] = [];
  for (let level: Nested = items; Array.isArray(level) && level.length > 0; level = level[0])
    sizes.push(level.length);
  const elements = ((items as unknown[]).flat(6) as (Decimal | null)[]).flatMap((item) => {
    const bytes = item && postgres.encodeNumeric(item);
    return bytes ? [words(bytes.length), bytes] : [words(-1)];
  });
  return Buffer.concat([words(sizes.length, 1, 1700, ...sizes.flatMap((size) => [size, 1])), ...elements]);
}

test("PostgreSQL's binary arrays", () => {
  const read = pgTypes().getTypeParser(1231, "binary") as (bytes: Uint8Array) => Nested[];
  const valid = ["{}", "{1.50,NULL}", "{{1,2},{NaN,-4}}"].map(pgTypes().getTypeParser(1231)) as Nested[][];
  fuzz(byteStrings(valid.map(arrayBytes)), read, (items) =>
    equal(JSON.stringify(read(arrayBytes(items))), JSON.stringify(items)),
  );
});
