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
export { Context, type ContextOptions } from "./context.js";
export { Decimal } from "./decimal.js";
export type { Condition } from "./engine/environment/conditions.js";
export type { DecimalOptions, RoundingOptions } from "./engine/environment/options.js";
export { withContext } from "./engine/environment/with-context.js";
export type { DecimalClass } from "./engine/specification/conversion.js";
