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
  type CodeOf,
  type Currency,
  type CurrencyInput,
  type CurrencyOptions,
  currency,
} from "./currency.js";
export type { MinorUnitOptions } from "./minor-units.js";
export { add, allocate, cmp, div, mul, mulDiv, neg, sub, sum } from "./plain/arithmetic.js";
export { fromMinorUnits, money, toMinorUnits } from "./plain/conversion.js";
export { format } from "./plain/format.js";
export type { SameCode } from "./plain/held.js";
export type { MoneyJson } from "./stored.js";
