import { instantiateKernels } from "@denary/core/internal";
import type { Input } from "../bytes/input.js";
import { located, refusal } from "../errors.js";
import { KERNELS_BASE64 } from "../generated/kernels.js";
import { MAX_ROW_BYTES, rowTooLong } from "../limits.js";
import { CellCursor } from "./grammar.js";
import { type ColumnPlan, PLANS, RECORD, type Scan, SETTING } from "./scan.js";
import { scanRows } from "./script-scanner.js";

/** The exports of assembly/kernels.ts. */
interface Kernels
  extends Record<"INPUT" | "INPUT_BYTES" | "WORKSPACE" | "WORKSPACE_BYTES", { readonly value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer };
  scanRows(length: number, isLast: boolean): number;
}

/** A window and its results stay in the processor's cache, and a batch's fixed cost is spread thin. */
const WINDOW_BYTES = 2 ** 20;
const WORKSPACE_BYTES = 2 ** 21;
const MAX_ROWS = 2 ** 14;

/** The error for a row that does not end in these bytes: all that are left, or as many as a row may have. */
export function unfinishedRow(
  bytes: Uint8Array,
  start: number,
  delimiter: Uint8Array,
  line: number,
  isLast: boolean,
): Error {
  const cursor = new CellCursor(bytes, delimiter);
  let [column, cellLine] = [1, line];
  for (cursor.moveTo(start); ; column++) {
    const { lineBreaks } = cursor;
    if (!cursor.next()) break;
    cellLine += lineBreaks;
  }
  return located(isLast ? refusal("openQuote", "a quote is never closed") : rowTooLong(), cellLine, column);
}

/** Cuts a file into rows, and reads the plain cells of the planned columns. */
export class Scanner {
  /** The settings and the plans. */
  private readonly head: Int32Array;
  private readonly size: number;
  private workspace: ArrayBuffer | undefined;

  constructor(
    private readonly delimiter: Uint8Array,
    columnCount: number,
    plans: readonly ColumnPlan[],
    watchesLabels: boolean,
  ) {
    const head = new Int32Array(PLANS + RECORD * (columnCount + 1));
    const recordBytes = 4 * RECORD;
    const rowBytes = plans.reduce((sum, { width }) => sum + width + recordBytes, recordBytes);
    let place = recordBytes * Math.ceil(head.byteLength / recordBytes);
    const capacity = Math.max(1, Math.min(MAX_ROWS, Math.floor((WORKSPACE_BYTES - place) / rowBytes)));
    const reserve = (bytesPerRow: number): number => {
      place += capacity * bytesPerRow;
      return place - capacity * bytesPerRow;
    };
    head[SETTING.delimiter] = delimiter.reduceRight((packed, byte) => (packed << 8) | byte, 0);
    head[SETTING.delimiterLength] = delimiter.length;
    head[SETTING.watchesLabels] = +watchesLabels;
    head[SETTING.columnCount] = columnCount;
    head[SETTING.capacity] = capacity;
    head[SETTING.rows] = reserve(recordBytes);
    head[SETTING.pending] = reserve(recordBytes * plans.length);
    for (const { index, lane, scale, width } of plans)
      head.set([lane, scale, width, reserve(width)], PLANS + RECORD * index);
    this.head = head;
    this.size = place;
  }

  /**
   * Hands the next rows to `use`, and does not move the input. `use` must not wait, since readers share the kernel's
   * memory. Returns undefined at the end. `mark` is the decimal mark's byte, or -1.
   */
  async next<Result>(input: Input, mark: number, use: (scan: Scan) => Result): Promise<Result | undefined> {
    for (let length = WINDOW_BYTES; ; length *= 4) {
      const bytes = await input.peek(
        Math.min(length * 0.75, MAX_ROW_BYTES + 2),
        Math.min(length, MAX_ROW_BYTES + 2),
      );
      if (bytes.length === 0) return undefined;
      const isLast = input.endsWith(bytes);
      const scan = this.scan(bytes, isLast, input.line, mark);
      if (scan.consumed > 0) return use(scan);
      if (input.isCutShort) return undefined;
      if (isLast || bytes.length > MAX_ROW_BYTES)
        throw unfinishedRow(bytes, 0, this.delimiter, input.line, isLast);
    }
  }

  private scan(bytes: Uint8Array, isLast: boolean, firstLine: number, mark: number): Scan {
    const kernels = instantiateKernels<Kernels>(KERNELS_BASE64);
    // The kernel's memory never grows, so its twin takes a row that is longer than the window.
    const fits =
      kernels && bytes.length <= kernels.INPUT_BYTES.value && this.size <= kernels.WORKSPACE_BYTES.value;
    if (!fits) this.workspace ??= new ArrayBuffer(this.size);
    const [buffer, base] = fits ? [kernels.memory.buffer, kernels.WORKSPACE.value] : [this.workspace!, 0];
    const words = new Int32Array(buffer, base, this.size / 4);
    words.set(this.head);
    words[SETTING.mark] = mark;
    if (fits) new Uint8Array(buffer).set(bytes, kernels.INPUT.value);
    const rowCount = fits
      ? kernels.scanRows(bytes.length, isLast)
      : scanRows(bytes, isLast, this.delimiter, words);

    const records = (setting: number, count: number): Int32Array =>
      new Int32Array(buffer, base + words[setting], RECORD * count);
    return {
      bytes,
      rowCount,
      rows: records(SETTING.rows, rowCount),
      pending: records(SETTING.pending, words[SETTING.pendingCount]),
      consumed: words[SETTING.consumed],
      firstLine,
      nextLine: firstLine + words[SETTING.line],
      valuesOf(index: number): Uint8Array {
        const [, , width, place] = words.subarray(PLANS + RECORD * index);
        return new Uint8Array(buffer, base + place, rowCount * width);
      },
    };
  }
}
