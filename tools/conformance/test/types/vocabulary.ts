import type { AnyDecimal, AnyDecimalType, ValueOf } from "@denary/core";
import { Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";
import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import Big from "big.js";
import { BigNumber } from "bignumber.js";
import * as bson from "bson";
import * as bson4 from "bson-4";
import { Decimal as DecimalJs } from "decimal.js";
import { Decimal as Light } from "decimal.js-light";
import { LosslessNumber } from "lossless-json";

const Price = fixedDecimal({ scale: 2, name: "EUR" });
const Dollars = fixedDecimal({ scale: 2, name: "USD" });

function withTax<T extends AnyDecimal>(net: T): T {
  return net.add(net.mul("0.19")).roundToStep("0.05");
}

function mean<T extends AnyDecimal>(type: AnyDecimalType<T>, values: T[]): T {
  return type.sum(values).div(values.length);
}

mean(Decimal, [withTax(Decimal.ZERO)]) satisfies Decimal;
mean(Decimal32, [withTax(Decimal32.ZERO)]) satisfies ValueOf<typeof Decimal32>;
mean(Decimal64, [withTax(Decimal64.ZERO)]) satisfies ValueOf<typeof Decimal64>;
mean(Decimal128, [withTax(Decimal128.ZERO)]) satisfies ValueOf<typeof Decimal128>;
mean(Decimal96, [withTax(Decimal96.ZERO)]) satisfies Decimal96;
mean(Price, [withTax(Price.ZERO)]) satisfies ValueOf<typeof Price>;
[Decimal, Decimal32, Decimal64, Decimal128, Decimal96, Price] satisfies AnyDecimalType[];

// @ts-expect-error: a generic function keeps the name
withTax(Dollars.ZERO) satisfies ValueOf<typeof Price>;
// @ts-expect-error: another name is no foreign value
Price.ZERO.add(Dollars.ZERO);
// @ts-expect-error: another library's value has not the vocabulary
withTax(new Big(1));

for (const foreign of [
  new DecimalJs(1),
  new PrismaDecimal(1),
  new Light(1),
  new Big(1),
  new BigNumber(1),
  bson.Decimal128.fromString("1"),
  bson.Long.ONE,
  new bson.Int32(1),
  new bson.Double(1),
  bson4.Decimal128.fromString("1"),
  new LosslessNumber("1"),
] as const) {
  Decimal.from(foreign).add(foreign).lt(foreign);
  Decimal64.from(foreign).add(foreign).lt(foreign);
  Decimal96.from(foreign).add(foreign).lt(foreign);
  Price.from(foreign).add(foreign).lt(foreign);
  Price.sum([foreign]);
}

// @ts-expect-error: not a number
Decimal.from(new bson.ObjectId());
// @ts-expect-error: not a number
Decimal.from(bson.Timestamp.fromBits(1, 2));
// @ts-expect-error: text alone does not make a number
Decimal.from({ toString: () => "1" });
