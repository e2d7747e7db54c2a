import { type Coefficient, checkInteger } from "@denary/core/internal";
import type { Time, TimeInput } from "./time.js";

/** Evenly spaced times, made only when they are asked for. */
export interface TimeRange extends Iterable<Time> {
  /** How many times there are. */
  readonly length: number;
  /** The time at an index, counted from the end if negative, or `undefined` outside the range. */
  at(index: number): Time | undefined;
  /** Whether a time is one of them. */
  includes(time: TimeInput): boolean;
}

/** From nanoseconds of the day to a Time, and back. */
export interface TimeConversions {
  timeAt(nanosecondOfDay: number): Time;
  nanosecondOf(time: TimeInput): number;
}

/** The times from `start` to `end`, all in nanoseconds. The step is not zero. */
export function rangeOf(
  start: number,
  end: number,
  step: Coefficient,
  { timeAt, nanosecondOf }: TimeConversions,
): TimeRange {
  // Any step past a day gives the same range, so a long one is cut to a size that stays exact.
  const stride = Math.max(-1e15, Math.min(1e15, Number(step)));
  const length = Math.max(0, Math.floor((end - start) / stride) + 1);
  const isIndex = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < length;
  return Object.freeze({
    length,
    at(index: number): Time | undefined {
      checkInteger("index", index, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
      const position = index < 0 ? index + length : index;
      return isIndex(position) ? timeAt(start + position * stride) : undefined;
    },
    includes(time: TimeInput): boolean {
      return isIndex((nanosecondOf(time) - start) / stride);
    },
    *[Symbol.iterator](): Generator<Time> {
      for (let index = 0; index < length; index++) yield timeAt(start + index * stride);
    },
  });
}
