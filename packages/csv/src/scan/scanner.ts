import type { Input } from "../bytes/input.js";
import { located, refusal } from "../errors.js";
import { MAX_ROW_BYTES, rowTooLong } from "../limits.js";
import { CellCursor } from "./grammar.js";
import { KernelScan, WINDOW_BYTES } from "./kernel-scan.js";
import { type Cutting, MAX_ROWS, type Scan } from "./scan.js";
import { ScriptScan } from "./script-scan.js";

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

/** Cuts a file into scans. */
export class Scanner {
  /** About the bytes of one scan's rows. Any more would be copied to the kernel for nothing. */
  private length = WINDOW_BYTES;

  constructor(private readonly cutting: Cutting) {}

  /**
   * Hands the next rows to `use`, and does not move the input. `use` must not wait, since readers share the kernel's
   * memory. Returns undefined at the end.
   */
  async next<Result>(input: Input, use: (scan: Scan) => Result): Promise<Result | undefined> {
    const { cutting } = this;
    await input.fill(this.length / 2);
    if (input.length === 0) return undefined;
    let scan = KernelScan.of(input.parts(this.length), input.endsWithin(this.length), cutting, input.line);
    for (let length = this.length; !scan?.cut.byteCount; length = Math.min(4 * length, MAX_ROW_BYTES + 2)) {
      const bytes = await input.peek(length);
      const isLast = input.endsWithin(length);
      scan = ScriptScan.of(bytes, isLast, cutting, input.line);
      if (scan.cut.byteCount > 0) break;
      if (input.isCutShort) return undefined;
      if (isLast || length > MAX_ROW_BYTES)
        throw unfinishedRow(bytes, 0, cutting.delimiter, input.line, isLast);
    }
    this.length = Math.min(WINDOW_BYTES, Math.ceil((MAX_ROWS * scan.cut.byteCount) / scan.cut.lineCount));
    return use(scan);
  }
}
