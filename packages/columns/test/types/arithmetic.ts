import { DecimalColumn } from "@denary/columns";
import { type FixedDecimal, fixedDecimal } from "@denary/fixed-decimal";

const Rate = fixedDecimal({ scale: 4, bits: 128 });
const Euro = fixedDecimal({ scale: 2, name: "EUR" });
const money = DecimalColumn.from(fixedDecimal({ scale: 2 }), [1]);
const rates = DecimalColumn.from(Rate, [1]);
const euros = DecimalColumn.from(Euro, [1]);
const dollars = DecimalColumn.from(fixedDecimal({ scale: 2, name: "USD" }), [1]);

money.add(money).add("1").sub(1n).add(null).add(euros).mul(rates, "floor").div(3, { rounding: "ceil" });
export const anyColumn: DecimalColumn = euros;
export const kept: DecimalColumn<2, "EUR"> = euros.mul(2).div(3).neg().abs().round().floor(1).ceil().trunc();
export const byType: DecimalColumn<4, undefined> = euros.mul(rates, { type: Rate });
export const byOut: DecimalColumn<4, undefined> = euros.round(1, { out: rates });
export const cast: FixedDecimal<2, "EUR"> | null = rates.cast(Euro, "halfEven").at(0);

// @ts-expect-error: the scales differ
money.add(rates);
// @ts-expect-error: the scales differ
money.sub(Rate.ZERO);
// @ts-expect-error: the names differ
euros.add(dollars);
// @ts-expect-error: a sum is never rounded
money.add(money, { rounding: "floor" });
// @ts-expect-error: floor has its own rounding
money.floor(0, { rounding: "ceil" });
// @ts-expect-error: there is no such mode
money.div(3, "nearest");
// @ts-expect-error: out is not of the type
rates.cast(Euro, { out: rates });
// @ts-expect-error: the result has the receiver's scale
export const wrongScale: DecimalColumn<4> = money.mul(2);

export const generic = <S extends number, N extends string | undefined>(
  column: DecimalColumn<S, N>,
): [DecimalColumn<S, N>, FixedDecimal<S, N> | null] => [column.mul(2).neg(), column.mean()];
// @ts-expect-error: the names differ in a result too
euros.mul(2).add(dollars.neg());

export const genericPair = <S extends number, N extends string>(
  a: DecimalColumn<S, N>,
  b: DecimalColumn<S, N>,
): DecimalColumn<S, N> => a.add(b).sub(b).filter(a.lt(b));
// @ts-expect-error: the names differ in a comparison too
euros.lt(dollars);
