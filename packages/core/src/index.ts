export {
  DivisionByZeroError,
  InexactError,
  InvalidOperationError,
  LimitError,
  OverflowError,
  ParseError,
} from "./errors.js";
export type { Ordering } from "./interop/compare.js";
export type { DecimalInput, DecimalLike, DecimalParts, ForeignDecimal } from "./interop/input.js";
export { toParts } from "./interop/read.js";
export type { LocaleOptions } from "./locale/format.js";
export type { Locales } from "./locale/locales.js";
export { parseLocalized } from "./locale/parse.js";
export type { ParseLocalizedOptions } from "./locale/parse-options.js";
export { ROUNDING_MODES, type Rounding, type RoundingMode } from "./rounding/modes.js";
export { type SortableDecimal, type SortDecimalsOptions, toSortedDecimals } from "./sort/sort-decimals.js";
export type { AllocateOptions, AnyDecimal, AnyDecimalType, ValueOf } from "./vocabulary/any-decimal.js";
