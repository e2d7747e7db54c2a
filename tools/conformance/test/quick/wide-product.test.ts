// FixedDecimal's product is the wide product of wide-int, divided by a plan of fldmod-by-const.
import { fixedDecimal } from "@denary/fixed-decimal";
import { constDivisor } from "@denary/fldmod-by-const";
import { fldmodArray } from "@denary/fldmod-by-const/array";
import { ALL_MODES, Fraction, fail, integerIn, outcome, roundToInteger, sample } from "@denary/harness";
import { intType } from "@denary/wide-int";
import { describe, expect, it } from "vitest";

const SCALES = { 64: [0, 2, 8, 18], 128: [2, 9, 18, 27, 37], 256: [2, 18, 36, 60] };
const TYPES = Object.entries(SCALES).flatMap(([bits, scales]) =>
  scales.flatMap((scale) => [true, false].map((signed) => ({ bits: Number(bits), scale, signed }))),
);

/** Three values of each length from 1 to 40 digits. */
const MAGNITUDES = Array.from({ length: 40 }, (_, order) => 10n ** BigInt(order)).flatMap((min) =>
  sample(integerIn({ min, max: 10n * min - 1n }), 3),
);

describe.each(TYPES)("$bits bits, scale $scale, signed: $signed", ({ bits, scale, signed }) => {
  const Fixed = fixedDecimal({ bits, scale, signed });
  const Word = intType({ bits, signed });
  const Wide = Word.wider();
  const one = 10n ** BigInt(scale);
  const plan = constDivisor(Wide, one);

  const values = [...MAGNITUDES.map((x, at) => (signed && at % 2 ? -x : x)), Word.MIN, Word.MAX].filter(
    Word.is,
  );
  // Each value meets two others, and a half, which makes ties, and one, which is exact.
  const pairs = values.flatMap((a, at) =>
    [values[(at * 37 + 11) % values.length], values.at(-1 - at), one / 2n, one].map((b) => [a, b]),
  );
  const unitsOrError = (run) => outcome(() => String(run()));

  it.each(ALL_MODES)("mul is widemul over the planned power of ten, in %s", (mode) => {
    for (const [a, b] of pairs) {
      const [x, y] = [Fixed.fromUnits(a), Fixed.fromUnits(b)];
      const [quotient, remainder] = plan.fldmod(Word.widemul(a, b));
      const rounded = () => roundToInteger(new Fraction(quotient).add(new Fraction(remainder, one)), mode);
      const actual = [Fixed.wrapping, Fixed.saturating].map((policy) =>
        unitsOrError(() => policy.mul(x, y, mode).toUnits()),
      );
      const expected = [Word.wrapping, Word.saturating].map((policy) =>
        unitsOrError(() => policy.from(rounded())),
      );
      expect([unitsOrError(() => x.mul(y, mode).toUnits()), ...actual], `${a} × ${b}`).toEqual([
        unitsOrError(() => (Word.is(rounded()) ? rounded() : fail("OverflowError"))),
        ...expected,
      ]);
    }
  });

  it("widemul has splitmulUpper for its upper word, and the wrapped product for its lower", () => {
    for (const [a, b] of pairs) {
      const product = Fixed.fromUnits(a).widemul(Fixed.fromUnits(b));
      expect([product.type.scale, product.toUnits()]).toEqual([2 * scale, Word.widemul(a, b)]);
      expect(Wide.split(product.toUnits())).toEqual([
        Word.splitmulUpper(a, b),
        BigInt.asUintN(bits, Word.wrapping.mul(a, b)),
      ]);
    }
  });

  it("a truncated product comes from the plan's multiplier, with no division", () => {
    const { multiplier, shift } = plan.magic;
    for (const [a, b] of pairs) {
      const product = Word.widemul(a, b);
      const magnitude = (Wide.abs(product) * multiplier) >> BigInt(shift);
      expect(Fixed.wrapping.mul(Fixed.fromUnits(a), Fixed.fromUnits(b), "trunc").toUnits()).toBe(
        Word.wrapping.from(product < 0n ? -magnitude : magnitude),
      );
    }
  });

  it("floored products are the quotients of fldmodArray", () => {
    const bytes = Uint8Array.from(pairs.flatMap(([a, b]) => [...Wide.toBytes(Word.widemul(a, b))]));
    const { quotients } = fldmodArray(plan, new BigUint64Array(bytes.buffer));
    const lowerWord = (row) => Word.fromBytes(new Uint8Array(quotients.buffer, (row * bits) / 4, bits / 8));
    expect(pairs.map((_, row) => lowerWord(row))).toEqual(
      pairs.map(([a, b]) => Fixed.wrapping.mul(Fixed.fromUnits(a), Fixed.fromUnits(b), "floor").toUnits()),
    );
  });
});
