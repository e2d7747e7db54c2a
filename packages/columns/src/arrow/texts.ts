// Decimals as Arrow's text.
import type { RoundingMode } from "@denary/core";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { makeData, Type, Utf8, Vector } from "apache-arrow";
import { DecimalColumn } from "../column.js";
import { rowsFrom, zeroRows } from "../create.js";
import { rowsOf } from "../memory/attach.js";
import { ownWindow } from "../memory/window.js";
import { type Rows, widthOf } from "../rows.js";
import { cellsOf } from "../text/print.js";
import { readCells } from "../text/read.js";
import { checkTextSize } from "../text/text-buffer.js";
import { mergeValidity } from "../validity.js";
import { type ArrowVector, type Chunk, joinValidity } from "./chunks.js";

export interface TextShape {
  readonly typeId?: Type;
  /** The type of a dictionary's values. */
  readonly dictionary?: TextShape;
}

interface TextChunk extends Chunk {
  /** A slice's offsets are already advanced, and its `values` is whole. */
  readonly valueOffsets?: Int32Array | BigInt64Array;
}

function hasOffsets({ typeId }: TextShape): boolean {
  return typeId === Type.Utf8 || typeId === Type.LargeUtf8;
}

export function isText(shape: TextShape): boolean {
  return shape.dictionary ? isText(shape.dictionary) : hasOffsets(shape) || shape.typeId === Type.Utf8View;
}

function readChunks(chunks: readonly TextChunk[], type: FixedDecimalType, rounding: RoundingMode): Rows {
  const total = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const rows = { ...zeroRows(type, total), validity: joinValidity(chunks, total) };
  let firstRow = 0;
  for (const { length, values, valueOffsets: offsets = new Int32Array(0) } of chunks) {
    const text = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    readCells({ length, offsets, text }, rows, firstRow, rounding);
    firstRow += length;
  }
  return rows;
}

export function decimalsFromText(
  vector: ArrowVector<TextShape>,
  type: FixedDecimalType,
  rounding: RoundingMode,
): DecimalColumn {
  const rows = hasOffsets(vector.type)
    ? readChunks(vector.data, type, rounding)
    : rowsFrom(type, vector as unknown as Iterable<string | null>, rounding);
  return DecimalColumn.over(ownWindow(rows, widthOf(type)), type);
}

export function decimalsToText(column: DecimalColumn): Vector<Utf8> {
  const { nullCount } = column;
  const rows = rowsOf(column);
  checkTextSize((rows.length - nullCount) * (rows.type.scale + 1));
  const { length, offsets: valueOffsets, text: data } = cellsOf(rows);
  const nullBitmap = nullCount > 0 ? mergeValidity(length, rows.validity) : undefined;
  return new Vector([makeData({ type: new Utf8(), length, nullCount, nullBitmap, valueOffsets, data })]);
}
