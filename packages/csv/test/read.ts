import { readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";

export const Price = fixedDecimal({ scale: 2 });

/** The bytes in chunks of these sizes, in turn, all through one buffer. It can be read only once. */
export async function* inChunks(bytes, sizes) {
  const buffer = new Uint8Array(Math.max(...sizes));
  for (let at = 0, turn = 0; at < bytes.length; at += sizes[turn++ % sizes.length]) {
    const chunk = bytes.subarray(at, at + sizes[turn % sizes.length]);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
    buffer.fill(0x22);
  }
}

/** A whole file: each row's cells as texts or null, the lines that they start on, and what was skipped. */
export async function readAll(source, options) {
  const all = { rows: [], lines: [], skipped: [] };
  for await (const batch of readCsv(typeof source === "string" ? Buffer.from(source) : source, options)) {
    const columns = Object.values(batch.columns).map((column) => column.toStrings?.() ?? column);
    for (let row = 0; row < batch.length; row++) {
      all.rows.push(columns.map((column) => column[row]));
      all.lines.push(batch.lineOf(row));
    }
    all.skipped.push(...batch.skipped);
  }
  return all;
}

export const rowsOf = async (source, columns, options) =>
  (await readAll(source, { columns, ...options })).rows;
