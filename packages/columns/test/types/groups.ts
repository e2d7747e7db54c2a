import { DecimalColumn, type Groups, groupBy, type TimeColumn } from "@denary/columns";
import { fixedDecimal } from "@denary/fixed-decimal";

declare const dollars: DecimalColumn<2, "USD">;
declare const euros: DecimalColumn<2, "EUR">;
declare const times: TimeColumn;
declare const lists: string[][];
const Fine = fixedDecimal({ scale: 6 });

const groups = groupBy(["a"], new Uint8Array(1), times);
groups.keys[0] satisfies readonly [string, number, string | null];
groupBy(...lists) satisfies Groups<string[]>;
groups.sum(dollars) satisfies DecimalColumn<2, "USD">;
groups.mean(dollars, { type: Fine }) satisfies DecimalColumn<6, undefined>;
groups.max(times) satisfies TimeColumn;
groups.last(dollars) satisfies DecimalColumn<2, "USD">;
// @ts-expect-error: times have no total
groups.sum(times);

dollars.fillNull(0).cumSum({ type: Fine }) satisfies DecimalColumn<6, undefined>;
// @ts-expect-error: another name
dollars.fillNull(euros);
DecimalColumn.concat([dollars, dollars]) satisfies DecimalColumn<2, "USD">;
DecimalColumn.concat([dollars], { type: Fine }) satisfies DecimalColumn<6, undefined>;
