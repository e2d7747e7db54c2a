import { Decimal32, Decimal64, type IeeeDecimal, type IeeeType } from "@denary/ieee-decimal";

const narrow = Decimal32.from(1);
declare const unknown: unknown;

export const same: Decimal64 = Decimal64.from(narrow).add(narrow, Decimal64.context()).floor().sqrt("ceil");
export const anyValue: IeeeDecimal = narrow;
export const anyType: IeeeType = Decimal32;
export const narrowed: Decimal64 | undefined = unknown instanceof Decimal64 ? unknown : undefined;

// @ts-expect-error: a result has the receiver's width
export const other: Decimal64 = narrow.add(same);
export const shorter: Decimal32 = narrow.div(3, { precision: 3 });
// @ts-expect-error: the pattern fixes the places
narrow.quantize("0.01", { places: 3 });
