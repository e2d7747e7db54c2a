import { DecimalColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";
import { expect, it } from "vitest";

const Wide = fixedDecimal({ scale: 0, bits: 128 });
const wide = (values) => DecimalColumn.from(Wide, values);
const texts = (sums) => Array.from(sums, ([key, sum]) => [key, String(sum)]);

it("groups keys that share their low 64 bits, in the order first seen", () => {
  const keys = [2n << 64n, 0n, -1n << 64n, 1n << 64n, 2n << 64n];
  const amounts = wide([1, 2, 4, 8, 16]);
  const expected = ["17", "2", "4", "8"].map((sum, row) => [keys[row], sum]);
  expect(texts(amounts.sumBy(keys))).toEqual(expected);
  expect(texts(amounts.sumBy(wide(keys)))).toEqual(expected.map(([key, sum]) => [Wide.from(key).key(), sum]));
});

it("keeps a wide key apart from its text in any radix", () => {
  const keys = [1n << 64n, ...[10, 16, 32].map((radix) => (1n << 64n).toString(radix))];
  expect([...wide([1, 1, 1, 1]).sumBy(keys).keys()]).toEqual(keys);
});
