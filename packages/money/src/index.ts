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
export { ExchangeRate, type ExchangeRateJson, exchangeRate } from "./exchange-rate.js";
export type { MinorUnitOptions } from "./minor-units.js";
export { Money, type MoneyInput, type RatioOptions } from "./money.js";
export type { MoneyParseOptions } from "./parse.js";
export type { OneCurrency, SameCurrency } from "./same-currency.js";
export type { MoneyJson } from "./stored.js";
export { sumByCurrency } from "./sum-by-currency.js";
