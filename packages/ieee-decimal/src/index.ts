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
export type { Condition, Context, DecimalClass, DecimalOptions, RoundingOptions } from "@denary/decimal";
export type { Sigexp } from "./conversion.js";
export type { ByteOptions, Encoding } from "./encoding/codec.js";
export type { IeeeOptions, Width } from "./format.js";
export type { IeeeContextOptions, IeeeType } from "./type.js";
export type { IeeeDecimal } from "./value.js";
export { Decimal32, Decimal64, Decimal128 } from "./widths.js";
