// The layout of rows: little-endian two's complement units, at any alignment.
import type { Coefficient } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { layoutOf } from "@denary/fixed-decimal/internal";

/** The widths of Arrow's decimals. */
export const ROW_BITS: readonly unknown[] = [32, 64, 128, 256];

const WORD = 2 ** 32;

/** What the operations need of a column. */
export interface Rows {
  readonly type: FixedDecimalType;
  readonly length: number;
  readonly bytes: Uint8Array;
  readonly validity: Uint8Array | undefined;
}

/** Tells by shape, so that a column from another copy of this package counts. */
export function isDecimalColumn(value: unknown): value is Pick<Rows, "type" | "length"> {
  return typeof value === "object" && value !== null && "bytes" in value && "type" in value;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The bytes in one row of a column's type. */
export function widthOf(type: FixedDecimalType): number {
  return (type.bits as number) / 8;
}

type Layout = ReturnType<typeof layoutOf>;
const layouts = /* @__PURE__ */ new WeakMap<FixedDecimalType, Layout>();

/** The range of a type's rows. It is kept, because working it out takes longer than a short column does. */
export function rowLayout(type: FixedDecimalType): Layout {
  if (!layouts.has(type)) layouts.set(type, layoutOf(type));
  return layouts.get(type) as Layout;
}

function readWide(view: DataView, at: number, width: number): bigint {
  let top = at + width - 8;
  // Limbs that only repeat the sign would each cost two bigints.
  while (top > at && repeatsSign(view, top, top + 8)) top -= 8;
  let units = view.getBigInt64(top, true);
  for (top -= 8; top >= at; top -= 8) units = (units << 64n) | view.getBigUint64(top, true);
  return units;
}

function repeatsSign(view: DataView, from: number, end: number): boolean {
  const sign = view.getInt8(from - 1) >> 7;
  for (let at = from; at < end; at += 4) if (view.getInt32(at, true) !== sign) return false;
  return true;
}

/** A row's units: a number while they are a safe integer, and a bigint beyond. */
export function readUnits(view: DataView, row: number, width: number): Coefficient {
  const at = row * width;
  if (width === 4) return view.getInt32(at, true);
  const units = view.getInt32(at + 4, true) * WORD + view.getUint32(at, true);
  return Number.isSafeInteger(units) && repeatsSign(view, at + 8, at + width)
    ? units
    : readWide(view, at, width);
}

/** Writes units that fit the width. */
export function writeUnits(view: DataView, row: number, width: number, units: Coefficient): void {
  const start = row * width;
  const end = start + width;
  if (typeof units === "bigint") {
    view.setBigInt64(start, units, true);
    for (let at = start + 8, rest = units; at < end; at += 8) {
      rest >>= 64n;
      view.setBigInt64(at, rest, true);
    }
    return;
  }
  view.setUint32(start, units, true);
  if (width > 4) view.setInt32(start + 4, Math.floor(units / WORD), true);
  for (let at = start + 8; at < end; at += 4) view.setInt32(at, units < 0 ? -1 : 0, true);
}

/** Marks an error with the row that caused it, and returns it. */
export function atRow(error: unknown, row: number): unknown {
  if (error instanceof Error) Reflect.set(error, "row", row);
  return error;
}
