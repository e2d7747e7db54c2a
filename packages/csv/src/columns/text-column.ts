import { describe } from "@denary/core/internal";
import type { CellTexts } from "../cells/texts.js";
import { NAME_THE_ENCODING, refusal } from "../errors.js";
import type { Scan } from "../scan/scan.js";
import { type Column, emptyCell, type Field, Memo, settleCell } from "./column.js";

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
    const set = (row: number, text: string): void => this.set(row, text);
    const earlier = scan.findRepeats(this.field.index);
    for (let row = 0; row < rowCount; row++) {
      const value = values[earlier[row]];
      if (value !== undefined) values[row] = value;
      else settleCell(scan, row, this.field, this.texts, set);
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

  private convertOnce(text: string, convert: (text: string) => unknown): unknown {
    try {
      return this.converted.get(text) ?? this.converted.remember(text, convert(text));
    } catch (cause) {
      const reason = `its function refused ${describe(text)}: ${(cause as Error | undefined)?.message ?? cause}`;
      throw Object.assign(refusal("malformed", reason), { cause });
    }
  }
}
