// An engine's sort calls its comparator some 16 times for each of 100,000 values. Here the nearest
// single-precision floats are sorted without comparisons, and `cmp` orders only the values that share one.
import { describeTyped } from "../describe.js";
import { checkList } from "../interop/lists.js";
import { checkKeys, checkOption } from "../options.js";
import { type Entries, newEntries, sortEntries } from "./radix-sort.js";

/** A value of any Denary decimal type. */
export interface SortableDecimal {
  /** The exact comparison. */
  cmp(other: never): number;
  /** The nearest double. */
  toNumber(): number;
}

/** The options of `toSortedDecimals`. */
export interface SortDecimalsOptions<Item> {
  /** The value by which an item is sorted: the item itself unless told. It is called once for each. */
  readonly by?: ((item: Item) => SortableDecimal) | undefined;
  /** Whether the greatest comes first. */
  readonly descending?: boolean | undefined;
}

/** Below this many values, the passes of a radix sort cost more than the comparisons. */
const SHORT_LIST = 128;

/**
 * A new array of decimal values, or of items that have one, in exact order. Equal values keep their order.
 * It throws where `cmp` does, as for a NaN.
 */
export function toSortedDecimals<Item extends SortableDecimal>(
  items: Iterable<Item>,
  options?: SortDecimalsOptions<Item>,
): Item[];
/** The same for items of any kind, in the order of the decimal that `by` gives for each. */
export function toSortedDecimals<Item>(
  items: Iterable<Item>,
  options: SortDecimalsOptions<Item> & { readonly by: (item: Item) => SortableDecimal },
): Item[];
export function toSortedDecimals<Item>(
  items: Iterable<Item>,
  options: SortDecimalsOptions<Item> = {},
): Item[] {
  checkKeys(options, ["by", "descending"]);
  const { by, descending = false } = options;
  const direction = checkOption("descending", descending, [true, false]) ? -1 : 1;
  const list = [...checkList("toSortedDecimals", items)];
  const values = by === undefined ? (list as SortableDecimal[]) : list.map((item) => by(item));
  const { rows, words } = roughOrder(values, direction);
  const compare = (a: number, b: number): number => direction * values[a].cmp(values[b] as never) || a - b;
  const sorted = new Array<Item>(list.length);
  for (let start = 0, end = 1, isOrdered = true; start < rows.length; end++) {
    if (end < rows.length && words[end] === words[start]) {
      // Values that share a float are usually equal, and then need no sort.
      isOrdered &&= compare(rows[end - 1], rows[end]) < 0;
      continue;
    }
    if (!isOrdered) rows.subarray(start, end).sort(compare);
    for (isOrdered = true; start < end; start++) sorted[start] = list[rows[start]];
  }
  return sorted;
}

/** The indices, in an order that is right wherever their words differ. */
function roughOrder(values: readonly SortableDecimal[], direction: number): Entries {
  const entries = newEntries(values.length);
  const { rows, words } = entries;
  const floats = new Float32Array(words.buffer);
  const isShort = values.length < SHORT_LIST;
  let firstNamed: SortableDecimal | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value?.toNumber !== "function" || typeof value.cmp !== "function") {
      throw new TypeError(
        `toSortedDecimals sorts decimal values; got ${describeTyped(value)} at index ${index}`,
      );
    }
    // This throws for a NaN, and for two currencies. A value of an unnamed type would compare with both.
    if (firstNamed === undefined && (value as { type?: { name?: string } }).type?.name !== undefined)
      firstNamed = value;
    (firstNamed ?? values[0]).cmp(value as never);
    rows[index] = index;
    if (isShort) continue;
    // Rounding never reverses an order. Adding zero turns -0 into 0, and these flips make the bits ascend.
    floats[index] = Math.fround(direction * value.toNumber()) + 0;
    words[index] ^= (words[index] >> 31) | (1 << 31);
  }
  return isShort ? entries : sortEntries(entries, 2 ** 32 - 1);
}
