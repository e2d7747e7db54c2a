export type {
  DecimalInput,
  DecimalLike,
  DecimalParts,
  Locales,
  Ordering,
  Rounding,
  RoundingMode,
} from "@denary/core";
export {
  DivisionByZeroError,
  InexactError,
  InvalidOperationError,
  LimitError,
  OverflowError,
  ParseError,
} from "@denary/core";
export type { Zone } from "./dates.js";
export { Duration, type DurationInput } from "./duration.js";
export { type DateAndTime, fromEpochNanoseconds, toEpochNanoseconds } from "./epoch.js";
export type { DurationAmounts, DurationFields, TimeFields } from "./fields.js";
export { durationFromLocaleString, timeFromLocaleString } from "./from-locale-string.js";
export type { TimeRange } from "./range.js";
export type { DecimalOptions } from "./ratio.js";
export type { DurationLocaleOptions } from "./text/duration-locale.js";
export { type FindOptions, Time, type TimeInput } from "./time.js";
export type { DurationUnit } from "./units.js";
