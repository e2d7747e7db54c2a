export type {
  AllocateOptions,
  AnyDecimal,
  AnyDecimalType,
  DecimalInput,
  DecimalLike,
  DecimalParts,
  LocaleOptions,
  Locales,
  Ordering,
  Rounding,
  RoundingMode,
  ValueOf,
} from "@denary/core";
export {
  DivisionByZeroError,
  InexactError,
  InvalidOperationError,
  LimitError,
  OverflowError,
  ParseError,
} from "@denary/core";
export type { DecimalOptions, RoundingOptions } from "@denary/decimal";
export { Decimal96 } from "./decimal96.js";
export type { IntegerWidth } from "./integer-width.js";
export type { OverflowPolicy } from "./policies.js";
export type { Decimal96Words } from "./words.js";
