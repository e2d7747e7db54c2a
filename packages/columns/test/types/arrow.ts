import { type DecimalColumn, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { fixedDecimal } from "@denary/fixed-decimal";
import type { Decimal, Time, TimeSecond, Utf8, Vector } from "apache-arrow";

declare const decimals: Vector<Decimal>;
declare const seconds: Vector<TimeSecond>;
declare const untyped: Vector;

fromArrow(decimals) satisfies DecimalColumn;
fromArrow(seconds) satisfies TimeColumn;
fromArrow(untyped, { type: fixedDecimal({ scale: 2, name: "USD" }) }) satisfies DecimalColumn<2, "USD">;
// @ts-expect-error: it may hold times
fromArrow(untyped) satisfies DecimalColumn;
toArrow(fromArrow(untyped));
toArrow(fromArrow(decimals), { precision: 9 }) satisfies Vector<Decimal>;
toArrow(fromArrow(decimals), { as: "text" }) satisfies Vector<Utf8>;
toArrow(fromArrow(decimals), { precision: 18, bits: 128 }) satisfies Vector<Decimal>;
fromArrow(decimals).sumBy(decimals).get("19e-2");
// @ts-expect-error: text has no precision
toArrow(fromArrow(decimals), { as: "text", precision: 9 });
toArrow(TimeColumn.from([]), { unit: "second" }) satisfies Vector<Time>;
// @ts-expect-error: times have no precision
toArrow(TimeColumn.from([]), { precision: 9 });
