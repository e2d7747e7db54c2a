import type { RoundingMode } from "@denary/core";
import { type Coefficient, checkKeys, describe } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { fits } from "@denary/fixed-decimal/internal";
import { type MeanOptions, meanUnits, withMeanOptions } from "../aggregate/mean.js";
import { totalFailure } from "../aggregate/total-failure.js";
import { DecimalColumn } from "../column.js";
import { checkType, rowsOfUnits } from "../create.js";
import { rowsOf, storageOf, windowOf } from "../memory/attach.js";
import type { ResultOptions } from "../options.js";
import { shifted } from "../row-wise/unary.js";
import { isDecimalColumn, rowLayout } from "../rows.js";
import { isTimeColumn, type TimeColumn } from "../time-column.js";
import { forEachNull } from "../validity.js";
import { codeKeys, type GroupKey, type KeyList, keysAt } from "./keys.js";
import { type Partition, partitionBy } from "./partition.js";
import { extremeRows, lastRows } from "./picks.js";
import { countsOf, totalsOf } from "./totals.js";

/** The groups that `groupBy` found. Each method takes a column as long as the keys, and gives a row for each group. */
export class Groups<Keys = readonly unknown[]> {
  /** Each group's key in each list, in the order in which the groups are first seen. */
  readonly keys: readonly Keys[];
  /** The number of rows in each group. */
  readonly counts: readonly number[];
  readonly #partition: Partition;
  readonly #known = new WeakMap<object, { readonly version: number; readonly totals: Coefficient[] }>();

  /** @internal */
  constructor(partition: Partition, keys: readonly Keys[]) {
    this.keys = keys;
    this.counts = Object.freeze(countsOf(partition));
    this.#partition = partition;
  }

  /** The exact totals, in the column's type unless told. Nulls alone give 0. A total that the type cannot hold throws. */
  sum<
    Scale extends number,
    Name extends string | undefined,
    S extends number = Scale,
    N extends string | undefined = Name,
  >(
    column: DecimalColumn<Scale, Name>,
    options: Pick<ResultOptions<S, N>, "type"> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    this.check("sum", column);
    checkKeys(options, ["type"]);
    const type = checkType(options.type ?? column.type);
    const totals = this.totalsOf(column);
    return this.columnOf(type, (group) => {
      const units = shifted(totals[group], type.scale - column.type.scale);
      if (fits(rowLayout(type), units)) return units;
      throw totalFailure("a group's total", totals[group], column.type, units, type);
    });
  }

  /** The means, each rounded once: to the column's type and as that type rounds, unless told. Nulls alone give null. */
  mean<
    Scale extends number,
    Name extends string | undefined,
    S extends number = Scale,
    N extends string | undefined = Name,
  >(
    column: DecimalColumn<Scale, Name>,
    options: RoundingMode | MeanOptions<S, N> = {},
  ): DecimalColumn<NoInfer<S>, NoInfer<N>> {
    this.check("mean", column);
    return withMeanOptions(column, options, (type, mode) => {
      checkType(type);
      const [rows, counts] = [rowsOf(column), [...this.counts]];
      const totals = this.totalsOf(column);
      forEachNull(rows.validity, rows.length, (row) => counts[this.#partition.ids[row]]--);
      return this.columnOf(type, (group) => {
        if (counts[group] === 0) return null;
        const units = meanUnits(totals[group], counts[group], rows.type.scale, type.scale, mode);
        if (fits(rowLayout(type), units)) return units;
        throw totalFailure("a group's mean", units, type, units, type);
      });
    });
  }

  /** The least value of each group. Nulls alone give null. */
  min<Column extends DecimalColumn | TimeColumn>(column: Column): Column {
    return this.pick("min", column, () => extremeRows(this.#partition, storageOf(column), false));
  }

  /** The greatest value of each group. Nulls alone give null. */
  max<Column extends DecimalColumn | TimeColumn>(column: Column): Column {
    return this.pick("max", column, () => extremeRows(this.#partition, storageOf(column), true));
  }

  /** The first row of each group, even if it is null. */
  first<Column extends DecimalColumn | TimeColumn>(column: Column): Column {
    return this.pick("first", column, () => this.#partition.firstRows);
  }

  /** The last row of each group, even if it is null. */
  last<Column extends DecimalColumn | TimeColumn>(column: Column): Column {
    return this.pick("last", column, () => lastRows(this.#partition));
  }

  /** A mean is often asked for beside a sum, so totals are kept while the rows cannot have changed. */
  private totalsOf(column: DecimalColumn): Coefficient[] {
    const window = windowOf(column);
    const { isExposed, version } = window.memory;
    const known = this.#known.get(window);
    if (!isExposed && known?.version === version) return known.totals;
    const totals = totalsOf(this.#partition, rowsOf(column));
    this.#known.set(window, { version, totals });
    return totals;
  }

  private pick<Column extends DecimalColumn | TimeColumn>(
    name: string,
    column: Column,
    find: () => Int32Array,
  ): Column {
    this.check(name, column, true);
    return column.take(find()) as Column;
  }

  private columnOf<Scale extends number, Name extends string | undefined>(
    type: FixedDecimalType,
    unitsOf: (group: number) => Coefficient | null,
  ): DecimalColumn<Scale, Name> {
    return DecimalColumn.owning(rowsOfUnits(type, this.counts.length, unitsOf));
  }

  private check(name: string, column: DecimalColumn | TimeColumn, takesTimes = false): void {
    if (!isDecimalColumn(column) && !(takesTimes && isTimeColumn(column))) {
      const accepted = takesTimes ? "a DecimalColumn or a TimeColumn" : "a DecimalColumn";
      throw new TypeError(`a group's ${name} takes ${accepted}; got ${describe(column)}`);
    }
    const { length } = this.#partition.ids;
    if (column.length !== length) {
      throw new RangeError(`the column has ${column.length} rows, but the groups were found in ${length}`);
    }
  }
}

/**
 * Finds the groups of rows that have the same key in every list, once for any number of totals.
 * Keys are compared and listed as in `sumBy`. Lists of different lengths throw a RangeError.
 */
export function groupBy<Lists extends readonly [KeyList, ...KeyList[]] | readonly KeyList[]>(
  ...lists: Lists
): Groups<{ [Index in keyof Lists]: Lists[Index] extends KeyList<infer Key> ? GroupKey<Key> : never }> {
  if (lists.length === 0) throw new TypeError("groupBy takes one or more lists of keys; got none");
  const coded = lists.map((keys) => codeKeys("groupBy", keys));
  const codes = coded.map((keys) => keys.codes);
  if (codes.some(({ length }) => length !== codes[0].length)) {
    throw new RangeError(
      `groupBy takes lists of one length; got ${codes.map(({ length }) => length).join(", ")}`,
    );
  }
  const partition = partitionBy(codes);
  const keys = coded.map((list) => keysAt(list, partition.firstRows));
  return new Groups(partition, keys[0].map((_, group) => keys.map((list) => list[group])) as never);
}
