import {
  type AnyDecimal,
  type AnyDecimalType,
  type DecimalInput,
  type FixedDecimal,
  type FixedDecimalType,
  fixedDecimal,
  type ValueOf,
} from "@denary/fixed-decimal";

const Money = fixedDecimal({ scale: 2 });
const money = Money.from(1);
const rate = fixedDecimal({ scale: 4 }).from(1);
const dollar = fixedDecimal({ scale: 2, name: "USD" }).from(1);
const euro = fixedDecimal({ scale: 2, name: "EUR" }).from(1);
declare const input: DecimalInput;

money.add(money).add("1").add(1).add(1n).add(input).add(dollar).mul(rate, "floor").lt(rate);
dollar.add(dollar).add(money).lt(rate);
export const anyValue: FixedDecimal = dollar;
export const anyType: FixedDecimalType = Money;
export const sameScale: FixedDecimal<2> = money.mul(3);

// @ts-expect-error: another scale
money.add(rate);
// @ts-expect-error: another scale
money.sub(rate);
// @ts-expect-error: another scale
Money.sum([money, rate]);
// @ts-expect-error: another scale
Money.saturating.add(money, rate);
// @ts-expect-error: another scale
export const otherScale: FixedDecimal<4> = money;
// @ts-expect-error: another name
dollar.add(euro);
// @ts-expect-error: another name
dollar.lt(euro);
// @ts-expect-error: no such mode
money.mul(2, "half-up");
// @ts-expect-error: may be undefined
Money.checked.add(money, money).toString();

export const total = <S extends number, N extends string>(a: FixedDecimal<S, N>, b: FixedDecimal<S, N>) =>
  a.add(b).sub(b).clamp(a, b).lt(b) ? a.fma(2, b) : a.type.sum([a, b]);

const TYPES = { EUR: fixedDecimal({ scale: 2, name: "EUR" }), JPY: fixedDecimal({ scale: 0, name: "JPY" }) };
declare const code: keyof typeof TYPES;
const picked = TYPES[code].from(1);
picked.add(picked).sub("1").mul(2).clamp(picked, 5).lt(picked);
// @ts-expect-error: a name that is neither of the two
picked.add(dollar);
// @ts-expect-error: it may be yen
euro.add(picked);
// @ts-expect-error: another name
dollar.clamp(0, euro);
// @ts-expect-error: another name
dollar.fma(2, euro);

export const named: ValueOf<typeof Money> = money.div(3, { places: 1, rounding: "floor" });
// @ts-expect-error: another scale
export const misnamed: ValueOf<typeof Money> = rate;
export const bound: (other: string) => FixedDecimal<2> = money.add.bind(money);
export const anyDecimal: AnyDecimal = dollar;
export const anyDecimalType: AnyDecimalType<typeof dollar> = dollar.type;
