import { type Coefficient, constructorFor } from "@denary/core/internal";
import { splitInteger } from "@denary/wide-int/limbs/internal";
import { fitsNumber, type Layout } from "./layout.js";
import { RESULT } from "./result-limbs.js";
import type { FixedDecimal } from "./value.js";

/** The ways to make a value, each of which gives it its one form. The class passes them down to the types. */
export interface ValueMakers {
  /** From a safe integer that is in range. */
  readonly Value: new (
    layout: Layout,
    count: number,
  ) => FixedDecimal;
  /** From units that are in range. */
  makeValue(layout: Layout, units: Coefficient): FixedDecimal;
  /** From what a quick path on numbers gave, unless that is out of range or no number. */
  valueOfCount(layout: Layout, count: number): FixedDecimal | undefined;
  /** From the limbs that a quick path has left, unless it gave the sign 0 or they may be out of range. */
  valueOfResult(layout: Layout, sign: number): FixedDecimal | undefined;
  /** From the limbs of two values, added one by one with their signs, unless they may be out of range. */
  valueOfSums(
    layout: Layout,
    sum0: number,
    sum1: number,
    sum2: number,
    sum3: number,
  ): FixedDecimal | undefined;
}

export function makersOf(Class: { readonly prototype: FixedDecimal }): ValueMakers {
  // The constructor of a derived class is too long for the engine to inline beside the arithmetic, which costs a
  // run of mixed operations a third of its speed.
  const Value = constructorFor(Class, function (layout: Layout, count: Coefficient) {
    this.layout = layout;
    this.count = count;
  });
  const LimbValue = constructorFor(
    Class,
    function (layout: Layout, limb0: number, limb1: number, limb2: number, limb3: number) {
      this.layout = layout;
      this.limb0 = limb0;
      this.limb1 = limb1;
      this.limb2 = limb2;
      this.limb3 = limb3;
    },
  );

  function valueOfLimbs(
    layout: Layout,
    sign: number,
    limb0: number,
    limb1: number,
    limb2: number,
    limb3: number,
  ): FixedDecimal | undefined {
    if ((limb2 | limb3) === 0 && limb1 * 1e9 + limb0 <= Number.MAX_SAFE_INTEGER)
      return valueOfCount(layout, sign * (limb1 * 1e9 + limb0) + 0);
    const isInRange = limb3 * 1e9 + limb2 < layout.highLimit && (layout.signed || sign > 0);
    return isInRange ? withSign(layout, sign, limb0, limb1, limb2, limb3) : undefined;
  }

  function valueOfCount(layout: Layout, count: number): FixedDecimal | undefined {
    return fitsNumber(layout, count) ? new Value(layout, count) : undefined;
  }

  function withSign(
    layout: Layout,
    sign: number,
    limb0: number,
    limb1: number,
    limb2: number,
    limb3: number,
  ): FixedDecimal {
    const { imul } = Math;
    return new LimbValue(layout, imul(limb0, sign), imul(limb1, sign), imul(limb2, sign), imul(limb3, sign));
  }

  return {
    Value,
    valueOfCount,
    makeValue(layout: Layout, units: Coefficient): FixedDecimal {
      const sign = typeof units === "number" ? 0 : splitInteger(RESULT, units);
      return sign === 0
        ? new Value(layout, units)
        : withSign(layout, sign, RESULT[0], RESULT[1], RESULT[2], RESULT[3]);
    },
    valueOfResult(layout: Layout, sign: number): FixedDecimal | undefined {
      return sign === 0 ? undefined : valueOfLimbs(layout, sign, RESULT[0], RESULT[1], RESULT[2], RESULT[3]);
    },
    valueOfSums(
      layout: Layout,
      sum0: number,
      sum1: number,
      sum2: number,
      sum3: number,
    ): FixedDecimal | undefined {
      const { imul } = Math;
      // Where the signs differ, each sum is within the base, so the first that is not zero decides.
      const sign = ((sum3 || sum2 || sum1 || sum0) >> 31) | 1;
      const raw0 = imul(sum0, sign);
      const carry0 = carryOf(raw0);
      const raw1 = imul(sum1, sign) + carry0;
      const carry1 = carryOf(raw1);
      const raw2 = imul(sum2, sign) + carry1;
      const carry2 = carryOf(raw2);
      const limb3 = imul(sum3, sign) + carry2;
      if (limb3 >= 1e9) return undefined;
      return valueOfLimbs(
        layout,
        sign,
        raw0 - imul(carry0, 1e9),
        raw1 - imul(carry1, 1e9),
        raw2 - imul(carry2, 1e9),
        limb3,
      );
    },
  };
}

/** The carry of a limb that may be one base too large or too small. It has no branch to mispredict. */
function carryOf(limb: number): number {
  return (limb >> 31) - ((999_999_999 - limb) >> 31);
}
