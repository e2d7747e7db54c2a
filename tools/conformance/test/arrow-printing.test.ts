// What apache-arrow's own printing makes of a decimal vector, as the docs warn.
import { DecimalColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Table } from "apache-arrow";
import { expect, it } from "vitest";

const typeOf = (bits) => fixedDecimal({ scale: 2, bits });
const columnOf = (bits) => DecimalColumn.from(typeOf(bits), ["-2.50", "2.50"]);

it.each([
  [64, "18446744073709551366", "250"],
  [256, "-0", "0"],
])("misprints %i bits, though the bytes are right", (bits, negative, positive) => {
  const price = toArrow(columnOf(bits));
  expect(String(price)).toBe(`[${negative},${positive}]`);
  expect(JSON.stringify(new Table({ price }).toArray())).toContain(negative);
  expect(fromArrow(price).toStrings()).toEqual(["-2.50", "2.50"]);
});

it.each([32, 64, 128, 256])("prints the units of %i bits as 128", (bits) => {
  expect(String(toArrow(columnOf(bits), { bits: 128, precision: 18 }))).toBe("[-250,250]");
});

it.each([32, 64, 128, 256])("prints the values of %i bits as text", (bits) => {
  expect(String(toArrow(columnOf(bits), { as: "text" }))).toBe("[-2.50,2.50]");
});
