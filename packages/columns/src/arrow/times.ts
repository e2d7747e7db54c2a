// Arrow's times: seconds or milliseconds in 32 bits, and microseconds or nanoseconds in 64.
import { InexactError, OverflowError, type RoundingMode } from "@denary/core";
import { checkInteger, checkOption, divideNumber } from "@denary/core/internal";
import { Time, type Vector } from "apache-arrow";
import { storageOf, windowOf } from "../memory/attach.js";
import { ownWindow } from "../memory/window.js";
import { atRow, readUnits, viewOf, writeUnits } from "../rows.js";
import { checkTimes, DAY, outsideDay, readNanosecond, TIME_WIDTH } from "../time/rows.js";
import { TimeColumn } from "../time-column.js";
import { isNull, mergeValidity } from "../validity.js";
import type { ArrowVector } from "./chunks.js";
import { vectorOn, windowOnVector } from "./sharing.js";

// Both lists are in the order of Arrow's TimeUnit.
const UNITS = ["second", "millisecond", "microsecond", "nanosecond"] as const;
const NANOSECONDS = [1e9, 1e6, 1e3, 1];

/** What an Arrow time counts since midnight. */
export type ArrowTimeUnit = (typeof UNITS)[number];

export interface TimeShape {
  readonly unit: number;
  readonly bitWidth: number;
}

export function timesFromArrow(vector: ArrowVector<TimeShape>): TimeColumn {
  const unit = checkInteger("an Arrow time's unit", vector.type.unit, 0, UNITS.length - 1);
  const width = checkOption("an Arrow time's bitWidth", vector.type.bitWidth, [32, 64]) / 8;
  const window = windowOnVector(vector, width);
  const factor = NANOSECONDS[unit];
  if (factor === 1 && width === TIME_WIDTH) return TimeColumn.over(checkTimes(window));

  const { length, bytes, validity } = window.storage();
  const scaled = new Uint8Array(length * TIME_WIDTH);
  const source = viewOf(bytes);
  const target = viewOf(scaled);
  const perDay = DAY / factor;
  for (let row = 0; row < length; row++) {
    if (isNull(validity, row)) continue;
    const count = readUnits(source, row, width);
    if (count < 0 || count >= perDay) throw outsideDay(count, UNITS[unit], perDay, row);
    writeUnits(target, row, TIME_WIDTH, Number(count) * factor);
  }
  return TimeColumn.over(
    ownWindow({ length, bytes: scaled, validity: mergeValidity(length, validity) }, TIME_WIDTH),
  );
}

export function timesToArrow(column: TimeColumn, name: ArrowTimeUnit, rounding: RoundingMode): Vector<Time> {
  const unit = UNITS.indexOf(checkOption("unit", name, UNITS));
  const factor = NANOSECONDS[unit];
  const type = new Time(unit, factor >= 1e6 ? 32 : 64);
  if (factor === 1) return vectorOn(type, windowOf(column));

  const { length, bytes: nanoseconds, validity } = storageOf(column);
  const width = type.bitWidth / 8;
  const bytes = new Uint8Array(length * width);
  const source = viewOf(nanoseconds);
  const target = viewOf(bytes);
  for (let row = 0; row < length; row++) {
    if (isNull(validity, row)) continue;
    const count = divideNumber(readNanosecond(source, row), factor, rounding);
    if (Number.isNaN(count)) {
      throw atRow(
        new InexactError(`${column.at(row)} is not a whole number of ${name}s; name a rounding mode`),
        row,
      );
    }
    // Arrow has no 24:00, and wrapping would turn the day's last time into its first.
    if (count * factor === DAY) {
      throw atRow(
        new OverflowError(`${column.at(row)} rounds to 24:00 in ${name}s, past the end of the day`),
        row,
      );
    }
    writeUnits(target, row, width, count);
  }
  return vectorOn(type, ownWindow({ length, bytes, validity: mergeValidity(length, validity) }, width));
}
