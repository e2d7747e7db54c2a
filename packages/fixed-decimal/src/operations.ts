// What follows the methods' own paths on numbers: exact division of numbers, then limbs, then the general one.
import type { DecimalInput, RoundingMode } from "@denary/core";
import { type Coefficient, ruleOf } from "@denary/core/internal";
import { addUnits, divideUnits, multiplyUnits, subtractUnits } from "./arithmetic/basic.js";
import type { FixedRounding } from "./arithmetic/digits.js";
import { numberProduct, numberQuotient } from "./arithmetic/quick.js";
import { loadValue, quickLimbProduct, quickLimbQuotient } from "./arithmetic/quick-limbs.js";
import { unitsOrThrow } from "./failure.js";
import { FixedForm } from "./form.js";
import type { ValueMakers } from "./makers.js";
import { hasLayout } from "./operands.js";
import { RESULT } from "./result-limbs.js";
import type { FixedDecimal } from "./value.js";

interface Operations {
  withSign<Self extends FixedDecimal>(x: Self, sign: number): Self | undefined;
  sumOf<Self extends FixedDecimal>(x: Self, other: DecimalInput, direction: 1 | -1): Self;
  productOf<Self extends FixedDecimal>(x: Self, factor: DecimalInput, rounding?: FixedRounding): Self;
  quotientOf<Self extends FixedDecimal>(x: Self, divisor: DecimalInput, rounding?: FixedRounding): Self;
  quickQuotientOf<Self extends FixedDecimal>(
    x: Self,
    factor: DecimalInput,
    divisor: DecimalInput,
    rounding?: FixedRounding,
  ): Self | undefined;
  result<Self extends FixedDecimal>(
    x: Self,
    units: Coefficient | undefined,
    operation: string,
    b?: unknown,
    c?: unknown,
  ): Self;
}

function inLimbs({ count }: FixedForm): Record<"limb0" | "limb1" | "limb2" | "limb3", number> | undefined {
  if (typeof count !== "number") return undefined;
  const limb1 = (count / 1e9) | 0;
  return { limb0: (count - limb1 * 1e9) | 0, limb1, limb2: 0, limb3: 0 };
}

export function operationsOf({
  makeValue,
  valueOfCount,
  valueOfResult,
  valueOfSums,
}: ValueMakers): Operations {
  function withSign<Self extends FixedDecimal>(x: Self, sign: number): Self | undefined {
    return x.count === undefined && loadValue(RESULT, x)
      ? (valueOfResult(x.layout, sign) as Self)
      : undefined;
  }

  function sumOf<Self extends FixedDecimal>(x: Self, other: DecimalInput, direction: 1 | -1): Self {
    const { layout } = x;
    if (!hasLayout(other, layout)) return anySumOf(x, other, direction);
    const { imul } = Math;
    const a = x.count === undefined ? x : inLimbs(x);
    const b = other.count === undefined ? other : inLimbs(other);
    const quick =
      a &&
      b &&
      valueOfSums(
        layout,
        a.limb0 + imul(b.limb0, direction),
        a.limb1 + imul(b.limb1, direction),
        a.limb2 + imul(b.limb2, direction),
        a.limb3 + imul(b.limb3, direction),
      );
    return (quick as Self | undefined) ?? anySumOf(x, other, direction);
  }

  function anySumOf<Self extends FixedDecimal>(x: Self, other: DecimalInput, direction: 1 | -1): Self {
    const { layout } = x;
    return direction > 0
      ? result(x, addUnits(layout, x.units, other), "+", other)
      : result(x, subtractUnits(layout, x.units, other), "-", other);
  }

  function productOf<Self extends FixedDecimal>(
    x: Self,
    factor: DecimalInput,
    rounding?: FixedRounding,
  ): Self {
    const { layout } = x;
    const needsMode =
      rounding === undefined && factor instanceof FixedForm && factor.layout.scale > layout.scale;
    const quick = typeof rounding !== "object" && !needsMode && quickProductOf(x, factor, rounding);
    return (quick as Self) || result(x, multiplyUnits(layout, x.units, factor, rounding), "*", factor);
  }

  function quickProductOf(
    x: FixedDecimal,
    factor: DecimalInput,
    rounding?: RoundingMode,
  ): FixedDecimal | undefined {
    const { layout, count } = x;
    const mode = ruleOf(rounding, layout.rounding) as RoundingMode;
    const narrow = typeof count === "number" && valueOfCount(layout, numberProduct(count, factor, mode));
    return narrow || valueOfResult(layout, quickLimbProduct(x, factor, mode));
  }

  function quotientOf<Self extends FixedDecimal>(
    x: Self,
    divisor: DecimalInput,
    rounding?: FixedRounding,
  ): Self {
    return (
      quickQuotientOf(x, undefined, divisor, rounding) ??
      result(x, divideUnits(x.layout, x.units, divisor, rounding), "/", divisor)
    );
  }

  function quickQuotientOf<Self extends FixedDecimal>(
    x: Self,
    factor: DecimalInput | undefined,
    divisor: DecimalInput,
    rounding?: FixedRounding,
  ): Self | undefined {
    if (typeof rounding === "object") return undefined;
    const { layout, count } = x;
    const mode = ruleOf(rounding, layout.rounding) as RoundingMode;
    const narrow =
      typeof count === "number" && valueOfCount(layout, numberQuotient(count, factor, divisor, mode));
    return (narrow || valueOfResult(layout, quickLimbQuotient(x, factor, divisor, mode))) as Self | undefined;
  }

  /** The value that an operation on `x` gives, or the error that says why it has none. */
  function result<Self extends FixedDecimal>(
    x: Self,
    units: Coefficient | undefined,
    operation: string,
    b?: unknown,
    c?: unknown,
  ): Self {
    return makeValue(x.layout, unitsOrThrow(x.layout, units, operation, x, b, c)) as Self;
  }

  return { withSign, sumOf, productOf, quotientOf, quickQuotientOf, result };
}
