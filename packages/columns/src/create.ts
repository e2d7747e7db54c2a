// The ways to come by rows, each with its checks.
import type { DecimalInput, Rounding } from "@denary/core";
import {
  type Coefficient,
  checkInteger,
  checkKeys,
  checkList,
  describe,
  ruleOf,
} from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { unitsFrom } from "@denary/fixed-decimal/internal";
import { lenderOf } from "./memory/lend.js";
import { borrowedWindow, type RowWindow } from "./memory/window.js";
import type { WrapOptions } from "./options.js";
import { atRow, ROW_BITS, type Rows, viewOf, widthOf, writeUnits } from "./rows.js";
import { allValid, bitmapBytes, setNull } from "./validity.js";

const MOST_ROWS = 2 ** 31 - 1;

export function checkType(type: FixedDecimalType): FixedDecimalType {
  if (typeof type?.fromUnits !== "function") {
    throw new TypeError(`a column's type must come from fixedDecimal(); got ${describe(type)}`);
  }
  if (type.signed && ROW_BITS.includes(type.bits)) return type;
  throw new RangeError(
    `a column's type must be signed and have 32, 64, 128 or 256 bits; got { bits: ${describe(type.bits)}, signed: ${type.signed} }`,
  );
}

export function zeroRows(type: FixedDecimalType, length: number): Rows {
  return {
    type: checkType(type),
    length: checkInteger("length", length, 0, MOST_ROWS),
    bytes: new Uint8Array(length * widthOf(type)),
    validity: undefined,
  };
}

/** Rows of the units that a function gives, which fit the type. An error that it throws gets its `row`. */
export function rowsOfUnits(
  type: FixedDecimalType,
  length: number,
  unitsAt: (row: number) => Coefficient | null,
): Rows {
  const rows = zeroRows(type, length);
  const view = viewOf(rows.bytes);
  const width = widthOf(type);
  let validity: Uint8Array | undefined;
  let row = 0;
  try {
    for (; row < length; row++) {
      const units = unitsAt(row);
      if (units === null) {
        validity ??= allValid(length);
        setNull(validity, row);
      } else {
        writeUnits(view, row, width, units);
      }
    }
  } catch (error) {
    throw atRow(error, row);
  }
  return { ...rows, validity };
}

export function rowsFrom(
  type: FixedDecimalType,
  values: Iterable<DecimalInput | null | undefined>,
  rounding: Rounding | undefined,
): Rows {
  checkType(type);
  const rule = ruleOf(rounding, "exact");
  const inputs = Array.isArray(values) ? values : Array.from(checkList("DecimalColumn.from", values));
  return rowsOfUnits(type, inputs.length, (row) => {
    const input = inputs[row];
    return input === null || input === undefined ? null : unitsFrom(type, input, rule);
  });
}

/** The bytes under a view of one of the given kinds. Its tag tells the kind, whichever realm made it. */
function bytesOf(name: string, view: ArrayBufferView, kinds: readonly string[]): Uint8Array {
  const kind = ArrayBuffer.isView(view) ? Reflect.get(view, Symbol.toStringTag) : describe(view);
  if (!kinds.includes(kind)) throw new TypeError(`${name} must be a ${kinds.join(" or ")}; got ${kind}`);
  // A view whose buffer has gone looks empty, but its methods throw.
  if (view.byteLength === 0) (view as Uint8Array).keys();
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function wrapWindow(type: FixedDecimalType, memory: ArrayBufferView, options: WrapOptions): RowWindow {
  checkType(type);
  checkKeys(options, ["validity"]);
  const validity = options.validity ?? undefined;
  // Arrow's JavaScript package holds decimals in a Uint32Array.
  const bytes = bytesOf("bytes", memory, ["Uint8Array", "Uint32Array", "BigInt64Array"]);
  const width = widthOf(type);
  if (bytes.length % width !== 0) {
    throw new RangeError(`${type.bits}-bit rows take a multiple of ${width} bytes; got ${bytes.length}`);
  }
  const length = bytes.length / width;
  const bitmap = validity === undefined ? undefined : bytesOf("validity", validity, ["Uint8Array"]);
  const needed = bitmapBytes(length);
  if (bitmap && bitmap.length < needed) {
    throw new RangeError(`the validity of ${length} rows takes ${needed} bytes; got ${bitmap.length}`);
  }
  return (
    lenderOf(memory, validity, width) ??
    borrowedWindow(bytes, length, width, { validity: bitmap?.subarray(0, needed) })
  );
}
