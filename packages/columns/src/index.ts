export type { DecimalInput, DecimalLike, DecimalParts, Ordering, Rounding, RoundingMode } from "@denary/core";
export {
  DivisionByZeroError,
  InexactError,
  InvalidOperationError,
  LimitError,
  OverflowError,
  ParseError,
} from "@denary/core";
export type { MeanOptions } from "./aggregate/mean.js";
export { backend } from "./backend.js";
export { DecimalColumn } from "./column.js";
export { type Groups, groupBy } from "./groups/group-by.js";
export type { GroupKey } from "./groups/keys.js";
export type {
  ColumnAddend,
  ColumnOperand,
  ResultOptions,
  RoundedResultOptions,
  WrapOptions,
} from "./options.js";
export type { ColumnComparand } from "./readable-column.js";
export type { SortOptions } from "./sort.js";
export { TimeColumn } from "./time-column.js";
