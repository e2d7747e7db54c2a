// tedious's own parameter encoders and value parser. No SQL Server runs here, so its CAST is not tested.
import { Decimal } from "@denary/decimal";
import { unitsText } from "@denary/harness";
import { sqlParams } from "@denary/sql";
import { decodeDecimal, encodeDecimal } from "@denary/sql/tds";
import { Time } from "@denary/time";
import { Request, TYPES } from "tedious";
import DecimalN from "tedious/lib/data-types/decimaln.js";
import { readValue } from "tedious/lib/value-parser.js";
import { describe, expect, it } from "vitest";
import { decimalUnits } from "../src/mysql-values.js";

const AMOUNT = Decimal.from("12345678901234567.89");
const OPTIONS = { useUTC: true };

/** The bytes that tedious sends for a value from `sqlParams`: its length, and its data. */
function sent(type, value, declared = {}) {
  const request = new Request("", () => {});
  request.addParameter("value", type, sqlParams([value])[0], declared);
  request.validateParameters(undefined);
  const parameter = { ...request.parameters[0], length: type.resolveLength?.(request.parameters[0]) };
  const data = Buffer.concat([...type.generateParameterData(parameter, OPTIONS)]);
  return { length: type.generateParameterLength(parameter, OPTIONS), data };
}

function received(type, { length, data }, declared = {}) {
  return readValue(Buffer.concat([length, data]), 0, { type, ...declared }, OPTIONS).value;
}

function receivedDecimal(value, precision, scale) {
  const data = encodeDecimal(value, precision, scale);
  return received(DecimalN, { length: Buffer.of(data.length), data }, { precision, scale });
}

describe("tedious's numeric types, as the docs warn", () => {
  it.each(["Decimal", "Numeric"])("send a %s parameter through a double", (name) => {
    const { data } = sent(TYPES[name], AMOUNT, { precision: 19, scale: 2 });
    expect(String(decodeDecimal(data, 2))).toBe("12345678901234567.68");
  });

  it("send a Money parameter through a double", () => {
    const { data } = sent(TYPES.Money, Decimal.from("0.0003"));
    // Ten-thousandths, with the high word first.
    expect([data.readInt32LE(0), data.readUint32LE(4)]).toEqual([0, 2]);
  });

  it("read a DECIMAL as a double", () => {
    expect(receivedDecimal(AMOUNT, 19, 2)).toBe(12345678901234568);
  });
});

describe("NVarChar", () => {
  it("carries every digit of a decimal, both ways", () => {
    for (const scale of [0, 2, 18, 38]) {
      for (const text of decimalUnits(38, 100).map((units) => unitsText(units, scale))) {
        const bytes = sent(TYPES.NVarChar, Decimal.from(text));
        expect(bytes.data.toString("utf16le")).toBe(text);
        expect(Decimal.from(received(TYPES.NVarChar, bytes))).toEqual(Decimal.from(text));
      }
    }
  });

  it("carries a time's microseconds, and NULL", () => {
    const time = Time.from("23:59:59.999999");
    expect(Time.from(received(TYPES.NVarChar, sent(TYPES.NVarChar, time)))).toEqual(time);
    expect(received(TYPES.NVarChar, sent(TYPES.NVarChar, null))).toBeNull();
  });
});

it.each([9, 19, 28, 38])(
  "our DECIMAL(%i, 2) has tedious's bytes, where a double holds the value",
  (precision) => {
    for (const text of decimalUnits(9, 100).map((units) => unitsText(units, 2))) {
      const { data } = sent(TYPES.Decimal, Decimal.from(text), { precision, scale: 2 });
      expect(Buffer.from(encodeDecimal(text, precision, 2))).toEqual(data);
      expect(receivedDecimal(text, precision, 2)).toBe(Number(text));
    }
  },
);
