import { checkKeys, checkList, describe } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { checkType } from "./create.js";
import { rowsOf, type TypedColumn } from "./memory/attach.js";
import { unaryTerms } from "./row-wise/operands.js";
import { compute } from "./row-wise/run.js";
import { planCast } from "./row-wise/unary.js";
import { atRow, isDecimalColumn, type Rows, widthOf } from "./rows.js";
import { concatRows } from "./selection.js";

/** The parts that `concat` was given, each of which must be a column of its kind. */
export function columnsIn<Part>(
  kind: string,
  parts: Iterable<Part>,
  isColumn: (part: unknown) => boolean,
): Part[] {
  return Array.from(checkList(`${kind}.concat`, parts), (part) => {
    if (isColumn(part)) return part;
    throw new TypeError(`${kind}.concat takes a list of ${kind}s; got ${describe(part)} in it`);
  });
}

function commonType(columns: readonly TypedColumn[]): FixedDecimalType {
  const other = columns.findIndex(({ type }) => !type.is(columns[0].type.ZERO));
  if (columns.length > 0 && other < 0) return columns[0].type;
  const cause = other < 0 ? "it has no parts" : `part ${other} has another type than the first`;
  throw new TypeError(`DecimalColumn.concat needs { type }, since ${cause}`);
}

export function concatDecimals(
  parts: Iterable<TypedColumn>,
  options: { readonly type?: FixedDecimalType | undefined },
): Rows {
  const columns = columnsIn("DecimalColumn", parts, isDecimalColumn);
  checkKeys(options, ["type"]);
  const type = checkType(options.type ?? commonType(columns));
  const rows: Rows[] = [];
  let start = 0;
  try {
    for (const left of columns) {
      const { scale, bits } = left.type;
      const isAlike = scale === type.scale && bits === type.bits;
      rows.push(
        isAlike
          ? rowsOf(left)
          : compute({ ...unaryTerms(), left, operation: planCast(scale, type.scale, "exact") }, type),
      );
      start += left.length;
    }
  } catch (error) {
    const { row } = error as { row?: number };
    throw row === undefined ? error : atRow(error, start + row);
  }
  return { ...concatRows(rows, widthOf(type)), type };
}
