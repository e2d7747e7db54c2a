import { Decimal } from "@denary/decimal";
import { type AnyDecimalType, Decimal32, Decimal64, Decimal128 } from "@denary/ieee-decimal";

Decimal satisfies AnyDecimalType<Decimal>;
Decimal32 satisfies AnyDecimalType<Decimal32>;
Decimal64 satisfies AnyDecimalType<Decimal64>;
Decimal128 satisfies AnyDecimalType<Decimal128>;
