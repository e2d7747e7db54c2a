export type {
  AllocateOptions,
  DecimalInput,
  LocaleOptions,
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
export {
  type CodeOf,
  type Currency,
  type CurrencyInput,
  type CurrencyOptions,
  currency,
} from "./currency.js";
export type { MoneyParseOptions } from "./locale.js";
export { Money, type MoneyInput, type RatioOptions } from "./money.js";
export type { OneCurrency, SameCurrency } from "./same-currency.js";
export type { MoneyJson } from "./stored.js";
