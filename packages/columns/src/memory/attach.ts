// How a column holds its window. The window is hidden, and what deep equality and deep clones see is
// `contents`: a copy of the rows in their one form, made when it is asked for.
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { type Rows, widthOf } from "../rows.js";
import type { Storage } from "../selection.js";
import { copyBits, isNull } from "../validity.js";
import { borrowedWindow, type RowWindow } from "./window.js";

/** Other copies of this package call the window's methods, so a new shape of window needs a new name. */
const WINDOW = /* @__PURE__ */ Symbol.for("denary.columns.window");

/** A column of this copy of the package or another, or a clone of one. */
export interface Column {
  readonly length: number;
  readonly type?: FixedDecimalType;
}

export interface TypedColumn extends Column {
  readonly type: FixedDecimalType;
}

type Contents = { readonly bytes: Uint8Array; validity: Uint8Array | undefined };
type Holder = Column & Contents & { [WINDOW]?: RowWindow; contents?: Contents };

function contentsOf(window: RowWindow): Contents {
  const { length, bytes, validity } = window.storage();
  const { width } = window.memory;
  const copy = bytes.slice();
  for (let row = 0; validity && row < length; row++) {
    if (isNull(validity, row)) copy.fill(0, row * width, (row + 1) * width);
  }
  return { bytes: copy, validity: validity && copyBits(validity, 0, length) };
}

const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Column): Contents {
    return contentsOf(windowOf(this));
  },
};

export function attachWindow(column: Column, window: RowWindow): void {
  Reflect.defineProperty(column, WINDOW, { value: window, configurable: true });
  Reflect.defineProperty(column, "contents", CONTENTS);
}

/** A clone has only its `contents`, and a column of a version without windows only its bytes and validity. */
function windowOverFields(column: Holder): RowWindow {
  const { contents } = column;
  const holder = contents ?? column;
  const width = column.type ? widthOf(column.type) : BigInt64Array.BYTES_PER_ELEMENT;
  const window = borrowedWindow(holder.bytes, column.length, width, holder);
  if (contents) attachWindow(column, window);
  return window;
}

export function windowOf(column: Column): RowWindow {
  return (column as Holder)[WINDOW] ?? windowOverFields(column as Holder);
}

/** A column's rows as they are now. To be called after every argument has been read, which can run any code. */
export function storageOf(column: Column): Storage {
  return windowOf(column).storage();
}

/** As `storageOf`, with the type. */
export function rowsOf(column: TypedColumn): Rows {
  const { type } = column;
  const { length, bytes, validity } = storageOf(column);
  return { type, length, bytes, validity };
}
