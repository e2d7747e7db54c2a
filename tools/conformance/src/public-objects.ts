import { DecimalColumn, TimeColumn } from "@denary/columns";
import { Context, Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { constDivisor } from "@denary/fldmod-by-const";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import * as money from "@denary/money";
import { Duration, Time } from "@denary/time";
import { Int64 } from "@denary/wide-int";

export const Money = fixedDecimal({ scale: 2 });
export const DECIMALS = { Decimal, Money, Decimal32, Decimal64, Decimal128, Decimal96 };

/** What the two columns hold. */
export const PRICES = Array.from({ length: 100 }, (_, row) => `${(row * 37) % 500}.99`);
export const CLOCKS = PRICES.map((_, row) => `09:${10 + (row >> 1)}:${10 + (row % 2)}`);

/** One of each kind of object that the packages make, whose methods no export leads to. */
export const OBJECTS = {
  ...Object.fromEntries(Object.entries(DECIMALS).map(([name, Type]) => [`a ${name}`, Type.from("19.99")])),
  "a fixed type": Money,
  "a sum of money": money.Money.from("19.99", "EUR"),
  "an ExchangeRate": money.exchangeRate("EUR", "JPY", "163.27"),
  "a Context": new Context({ precision: 9 }),
  "a Time": Time.from("09:30"),
  "a Duration": Duration.from("PT1H30M"),
  "a range": Time.range("09:00", "17:00", "15m"),
  "a DecimalColumn": DecimalColumn.from(Money, PRICES),
  "a TimeColumn": TimeColumn.from(CLOCKS),
  "a divisor": constDivisor(Int64, 10n),
};
