import type { ValueOf } from "@denary/core";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Decimal64 } from "@denary/ieee-decimal";
import { Money } from "@denary/money";
import { Duration, Time } from "@denary/time";
import { UInt256 } from "@denary/wide-int";
import { z } from "zod";

const Price = fixedDecimal({ scale: 2, name: "price" });
declare const texts: string[];
type Lists<Value> = [sorted: Value[], tried: (Value | undefined)[], parsed: Value];

export const ofDecimal: Lists<Decimal> = [
  texts.map(Decimal.from).sort(Decimal.cmp),
  Array.from(texts, Decimal.tryFrom),
  z.string().transform(Decimal.from).parse(""),
];
export const ofDecimal64: Lists<ValueOf<typeof Decimal64>> = [
  texts.map(Decimal64.from).sort(Decimal64.cmp),
  Array.from(texts, Decimal64.tryFrom),
  z.string().transform(Decimal64.from).parse(""),
];
export const ofDecimal96: Lists<Decimal96> = [
  texts.map(Decimal96.from).sort(Decimal96.cmp),
  Array.from(texts, Decimal96.tryFrom),
  z.string().transform(Decimal96.from).parse(""),
];
export const ofPrice: Lists<ValueOf<typeof Price>> = [
  texts.map(Price.from).sort(Price.cmp),
  Array.from(texts, Price.tryFrom),
  z.string().transform(Price.from).parse(""),
];
export const ofUInt256: Lists<bigint> = [
  texts.map(UInt256.from).sort(UInt256.cmp),
  Array.from(texts, UInt256.tryFrom),
  z.string().transform(UInt256.from).parse(""),
];
export const ofMoney: Lists<Money> = [
  texts.map(Money.from).sort(Money.cmp),
  Array.from(texts, Money.tryFrom),
  z.string().transform(Money.from).parse(""),
];
export const ofTime: Lists<Time> = [
  texts.map(Time.from).sort(Time.cmp),
  Array.from(texts, Time.tryFrom),
  z.string().transform(Time.from).parse(""),
];
export const ofDuration: Lists<Duration> = [
  texts.map(Duration.from).sort(Duration.cmp),
  Array.from(texts, Duration.tryFrom),
  z.string().transform(Duration.from).parse(""),
];
export const checked: (bigint | undefined)[] = texts.map(UInt256.checked.from);
export const wrapped: ValueOf<typeof Price>[] = texts.map(Price.wrapping.from);

// @ts-expect-error A number is no rounding.
Price.from("1.005", 2);
// @ts-expect-error
Money.cmp(Money.from(1, "EUR"), Money.from(1, "USD"));
