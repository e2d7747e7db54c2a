import { constDivisor } from "@denary/fldmod-by-const";
import { fldmodArray } from "@denary/fldmod-by-const/array";
import {
  cornerIntegers,
  edgeIntegers,
  Fraction,
  integerIn,
  onEachBackend,
  sample,
  wordRange,
} from "@denary/harness";
import {
  Int8,
  Int32,
  Int64,
  Int128,
  Int256,
  Int512,
  type IntType,
  UInt32,
  UInt64,
  UInt128,
  UInt256,
  UInt512,
} from "@denary/wide-int";
import { describe, expect, it, vi } from "vitest";

function pack({ bits, signed }: IntType, words: bigint[]) {
  if (bits === 32) return (signed ? Int32Array : Uint32Array).from(words, Number);
  if (bits === 64) return (signed ? BigInt64Array : BigUint64Array).from(words);
  const limbs = bits / 64;
  return new BigUint64Array(words.length * limbs).map(
    (_, at) => words[Math.floor(at / limbs)] >> BigInt(64 * (at % limbs)),
  );
}

function check(type: IntType, divisor: bigint, values: bigint[]) {
  const dividends = values.filter((x) => type.is(x) && !(x === type.MIN && divisor === -1n));
  const floors = dividends.map((x) => new Fraction(x, divisor).floor());
  const { quotients, remainders } = fldmodArray(constDivisor(type, divisor), pack(type, dividends));
  expect(quotients.join(), `quotients by ${divisor}`).toBe(pack(type, floors).join());
  expect(remainders.join(), `remainders by ${divisor}`).toBe(
    pack(
      type,
      dividends.map((x, at) => x - floors[at] * divisor),
    ).join(),
  );
}

onEachBackend((backend) => {
  describe.each([Int32, UInt32, Int64, UInt64, Int128, UInt128, Int256, UInt256, Int512, UInt512])(
    "$name",
    (type) => {
      const range = wordRange(type.bits, type.signed);
      const random = sample(integerIn(range), 100);

      it("is right for edge and random divisors", () => {
        const dividends = [...cornerIntegers(range), ...random.slice(0, 10)];
        for (const divisor of [...edgeIntegers(range), ...random].filter((value) => value !== 0n)) {
          const multiples = [divisor, range.max - (range.max % divisor), range.min - (range.min % divisor)];
          check(type, divisor, [...dividends, ...multiples.flatMap((x) => [x - 1n, x, x + 1n])]);
        }
      });

      it("is right at any length", () => {
        const dividends = sample(integerIn(range), 8195);
        for (const length of [0, 1, 3, 4096, 8195]) check(type, 1000n, dividends.slice(0, length));
      });

      if (!type.signed) return;
      it("refuses MIN / -1 and leaves the outputs alone", () => {
        const quotients = pack(type, [7n, 7n]);
        const divide = () => fldmodArray(constDivisor(type, -1n), pack(type, [5n, type.MIN]), { quotients });
        expect(divide).toThrow(expect.objectContaining({ name: "OverflowError", row: 1 }));
        expect(quotients).toEqual(pack(type, [7n, 7n]));
      });
    },
  );

  it("writes into views, and in place", () => {
    const all = BigInt64Array.of(9n, -250n, 199n, 0n, 0n, 9n);
    const out = { quotients: all.subarray(1, 3), remainders: all.subarray(3, 5) };
    expect(fldmodArray(constDivisor(Int64, 100n), out.quotients, out).remainders).toBe(out.remainders);
    expect([...all]).toEqual([9n, -3n, 1n, 50n, 99n, 9n]);
  });

  it("runs on the backend under test", () => {
    const plan = constDivisor(Int64, 100n);
    const fldmod = vi.fn(plan.fldmod);
    fldmodArray({ ...plan, fldmod }, BigInt64Array.of(1n));
    expect(fldmod).toHaveBeenCalledTimes(backend === "js" ? 1 : 0);
  });
});

it("refuses bad input", () => {
  const plan = constDivisor(Int64, 100n);
  const words = new BigInt64Array(4);
  const other = new BigInt64Array(4);
  expect(() => fldmodArray(100n, words)).toThrow(/takes a plan/);
  expect(() => fldmodArray(plan, [1n])).toThrow(/BigInt64Array, not Array/);
  expect(() => fldmodArray(plan, new BigUint64Array(1))).toThrow(/BigInt64Array, not BigUint64Array/);
  expect(() => fldmodArray(constDivisor(Int8, 3n), new Int8Array(1))).toThrow(/not on Int8/);
  expect(() => fldmodArray(constDivisor(Int128, 3n), new BigUint64Array(3))).toThrow(/3 limbs/);
  expect(() => fldmodArray(plan, words, other)).toThrow(/{ quotients, remainders }/);
  expect(() => fldmodArray(plan, words, { quotient: other })).toThrow(/quotients/);
  expect(() => fldmodArray(plan, words, { quotients: other.subarray(1) })).toThrow(/length 3/);
  expect(() => fldmodArray(plan, words, { quotients: other, remainders: other })).toThrow(/must not overlap/);
  expect(() => fldmodArray(plan, words.subarray(1), { quotients: words.subarray(0, 3) })).toThrow(
    /partly overlaps/,
  );
});
