import type { Coefficient } from "@denary/core/internal";
import { checkAddable, fits, unitsFrom, valueWithUnits } from "@denary/fixed-decimal/internal";
import { rowsOf, type TypedColumn } from "./memory/attach.js";
import type { Term } from "./row-wise/operands.js";
import { atRow, type Rows, readUnits, rowLayout, viewOf, widthOf, writeUnits } from "./rows.js";
import { allValid, forEachNull, isNull, setNull } from "./validity.js";

/** Gives the units to put in a row, or undefined to leave it null. Only the rows that are asked for must fit. */
function fillerFor({ type }: TypedColumn, term: Term): (row: number) => Coefficient | undefined {
  checkAddable(type, term.type);
  if (!term.column) {
    const units = unitsFrom(type, term.input!, "exact");
    return () => units;
  }
  const other = rowsOf(term.column);
  const [view, width, layout] = [viewOf(other.bytes), widthOf(other.type), rowLayout(type)];
  return (row) => {
    if (isNull(other.validity, row)) return undefined;
    const units = readUnits(view, row, width);
    if (other.type.scale === type.scale && fits(layout, units)) return units;
    try {
      return unitsFrom(type, valueWithUnits(other.type, units), "exact");
    } catch (error) {
      throw atRow(error, row);
    }
  };
}

export function filledRows(column: TypedColumn, term: Term): Rows {
  const unitsAt = fillerFor(column, term);
  const rows = rowsOf(column);
  const bytes = rows.bytes.slice();
  const [view, width] = [viewOf(bytes), widthOf(rows.type)];
  let validity: Uint8Array | undefined;
  forEachNull(rows.validity, rows.length, (row) => {
    const units = unitsAt(row);
    if (units !== undefined) return writeUnits(view, row, width, units);
    validity ??= allValid(rows.length);
    setNull(validity, row);
  });
  return { ...rows, bytes, validity };
}
