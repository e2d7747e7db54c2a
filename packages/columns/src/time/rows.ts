// The layout of times: nanoseconds of the day as little-endian 64-bit integers, at any alignment.
import { checkList } from "@denary/core/internal";
import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import { Time, type TimeInput } from "@denary/time";
import { extremeUnits } from "../aggregate/extremes.js";
import { rowsOfUnits, wrapWindow } from "../create.js";
import type { RowWindow } from "../memory/window.js";
import type { WrapOptions } from "../options.js";
import { atRow, type Rows, readUnits, viewOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { isNull } from "../validity.js";

export const DAY = 864e11;
export const TIME_WIDTH = 8;

let integers: FixedDecimalType | undefined;

function integerType(): FixedDecimalType {
  integers ??= fixedDecimal({ scale: 0 });
  return integers;
}

/** The same rows as 64-bit integers. */
export function integerRows({ length, bytes, validity }: Storage): Rows {
  return { type: integerType(), length, bytes, validity };
}

/** Exact for any time of day. For other bytes it is close, so it is outside the day too. */
export function readNanosecond(view: DataView, row: number): number {
  const at = row * TIME_WIDTH;
  return view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
}

/** The error for a count of `unit`s that is outside the day. */
export function outsideDay(count: number | bigint, unit: string, perDay: number, row: number): unknown {
  const message = `a time of day is from 0 to ${perDay - 1} ${unit}s; got ${count} in row ${row}`;
  return atRow(new RangeError(message), row);
}

export function timeRowsFrom(values: Iterable<TimeInput | null | undefined>): Storage {
  const inputs = Array.isArray(values) ? values : Array.from(checkList("TimeColumn.from", values));
  return rowsOfUnits(integerType(), inputs.length, (row) => {
    const input = inputs[row];
    return input === null || input === undefined ? null : Time.from(input).nanosecondOfDay;
  });
}

/** Returns the window, unless one of its rows is outside the day. */
export function checkTimes(window: RowWindow): RowWindow {
  const rows = window.storage();
  const extremes = extremeUnits(integerRows(rows));
  if (!extremes || (extremes[0] >= 0 && extremes[1] < DAY)) return window;
  const view = viewOf(rows.bytes);
  for (let row = 0; row < rows.length; row++) {
    const nanosecond = readNanosecond(view, row);
    if ((nanosecond < 0 || nanosecond >= DAY) && !isNull(rows.validity, row)) {
      throw outsideDay(readUnits(view, row, TIME_WIDTH), "nanosecond", DAY, row);
    }
  }
  return window;
}

export function wrapTimes(memory: ArrayBufferView, options: WrapOptions): RowWindow {
  return checkTimes(wrapWindow(integerType(), memory, options));
}
