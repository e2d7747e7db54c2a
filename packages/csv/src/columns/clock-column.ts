import { TimeColumn } from "@denary/columns";
import { MARK_BYTES, type NumberStyle } from "../cells/number-style.js";
import type { CellTexts } from "../cells/texts.js";
import {
  NANOSECONDS_A_DAY,
  noTimeIn,
  patternReader,
  type TimeReader,
  timeOfDay,
  UNIT_SCALES,
  unitReader,
} from "../cells/time-of-day.js";
import type { Scan } from "../scan/scan.js";
import { Shapes } from "../scan/shapes.js";
import type { Field } from "./column.js";
import { NO_VALUE, type Reading, UnitsColumn } from "./units-column.js";

/** A column of times: timestamps, the texts of a pattern, or counts of a unit. */
export class ClockColumn extends UnitsColumn {
  private readonly readTime: TimeReader;
  private readonly noShapes = new Shapes(this.width);

  constructor(field: Field, texts: CellTexts) {
    super(field, texts, 8);
    const { pattern, unit } = field;
    this.readTime = unit
      ? unitReader(UNIT_SCALES[unit])
      : pattern === undefined
        ? timeOfDay
        : patternReader(pattern);
  }

  override read(scan: Scan, style: NumberStyle): void {
    super.read(scan, style);
    // The lane for numbers does not know how long a day is.
    for (let row = 0; this.field.unit && row < scan.cut.rowCount; row++) {
      const units = this.unitsAt(row);
      if (units < 0 || units >= NANOSECONDS_A_DAY) scan.cut.odd[row] = 1;
    }
  }

  protected lane(scan: Scan, row: number): number {
    const { index, pattern, unit } = this.field;
    if (!unit) return pattern === undefined ? scan.readTimes(index, row) : row;
    return scan.readNumbers(index, row, {
      mark: MARK_BYTES.point,
      scale: UNIT_SCALES[unit],
      width: 8,
      shapes: this.noShapes,
    });
  }

  protected parse(cell: string): Reading {
    const { pattern, unit, standsForNull } = this.field;
    const units = this.readTime(cell);
    if (units === undefined && !standsForNull(cell)) throw noTimeIn(cell, pattern ?? unit);
    return typeof units === "number" ? { units, tag: 0 } : NO_VALUE;
  }

  protected wrap(validity: Uint8Array | undefined): TimeColumn {
    return TimeColumn.wrap(this.bytes, { validity });
  }
}
