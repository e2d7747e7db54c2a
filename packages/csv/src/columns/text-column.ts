import { describe } from "@denary/core/internal";
import type { CellTexts } from "../cells/texts.js";
import { NAME_THE_ENCODING, refusal } from "../errors.js";
import type { Scan } from "../scan/scan.js";
import { type Column, emptyCell, type Field, Memo } from "./column.js";

/** A column of strings, or of what the caller's function makes of them. */
export class TextColumn implements Column {
  values: unknown[] = [];
  private readonly converted = new Memo<unknown>();

  constructor(
    readonly field: Field,
    private readonly texts: CellTexts,
  ) {}

  read(scan: Scan): void {
    const { rowCount } = scan.cut;
    const values = Array<unknown>(rowCount);
    this.values = values;
    if (this.field.index < 0) {
      values.fill(null);
      return;
    }
    const earlier = scan.findRepeats(this.field.index);
    for (let row = 0; row < rowCount; row++) {
      const value = values[earlier[row]];
      if (value !== undefined) values[row] = value;
      else if (!scan.fits(row) || !this.readCell(scan, row)) scan.cut.odd[row] = 1;
    }
  }

  set(row: number, text: string): void {
    const { convert, nullable, standsForNull } = this.field;
    const isNull = text === "" || standsForNull(text);
    if (isNull && !nullable) throw emptyCell(text);
    if (!isNull && this.texts.isGarbled(text))
      throw refusal("wrongEncoding", "the text is neither UTF-8 nor Windows-1252", NAME_THE_ENCODING);
    this.values[row] = isNull ? null : convert ? this.convertOnce(text, convert) : text;
  }

  finish(kept: Uint8Array | undefined): unknown[] {
    return kept ? this.values.filter((_, row) => kept[row]) : this.values;
  }

  private readCell(scan: Scan, row: number): boolean {
    try {
      const text = this.texts.cell(scan, row, this.field.index);
      if (this.field.isSuspect?.(text)) return false;
      this.set(row, text);
      return true;
    } catch {
      // The row may be no data at all. If it is, the error comes again, with its place.
      return false;
    }
  }

  private convertOnce(text: string, convert: (text: string) => unknown): unknown {
    try {
      return this.converted.get(text) ?? this.converted.remember(text, convert(text));
    } catch (cause) {
      const reason = `its function refused ${describe(text)}: ${(cause as Error | undefined)?.message ?? cause}`;
      throw Object.assign(refusal("malformed", reason), { cause });
    }
  }
}
