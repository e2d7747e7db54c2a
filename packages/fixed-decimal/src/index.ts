export type {
  AllocateOptions,
  AnyDecimal,
  AnyDecimalType,
  DecimalInput,
  DecimalLike,
  DecimalParts,
  ForeignDecimal,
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
export type { FixedRounding } from "./arithmetic/digits.js";
export { type FixedDecimalOptions, fixedDecimal } from "./fixed-decimal.js";
export type { Addend, Comparand } from "./form.js";
export type { FixedBits } from "./layout.js";
export type { OverflowPolicy } from "./policies.js";
export { promote } from "./promote.js";
export type { FixedDecimalType } from "./type.js";
export type { FixedDecimal } from "./value.js";
