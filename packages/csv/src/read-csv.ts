import type { CsvBatch } from "./batch.js";
import { Input } from "./bytes/input.js";
import { type CsvSource, checkSource } from "./bytes/source.js";
import { EITHER_MARK, givenMark, type NumberStyle } from "./cells/numbers.js";
import { CellTexts } from "./cells/texts.js";
import type { CsvColumns, CsvOptions } from "./options.js";
import { BatchReader } from "./rows/batch-reader.js";
import { sightMark, styleAfter } from "./rows/decimal-mark.js";
import { findHeader } from "./rows/header.js";
import { Table } from "./rows/table.js";
import { type Settings, settingsOf } from "./settings.js";

/**
 * Streams a CSV file as batches of exact columns. An empty cell is null. Whatever could be misread ends the
 * iteration with a `CsvError`. The source is closed when the iteration ends, in whichever way.
 */
export function readCsv<const Columns extends CsvColumns>(
  source: CsvSource,
  options: CsvOptions<Columns>,
): AsyncGenerator<CsvBatch<Columns>, void, undefined> {
  const settings = settingsOf(options);
  return batchesOf(Input.over(checkSource(source), settings.encoding), settings) as AsyncGenerator<
    CsvBatch<Columns>,
    void,
    undefined
  >;
}

async function* batchesOf(input: Input, settings: Settings): AsyncGenerator<CsvBatch, void, undefined> {
  try {
    const { encoding, decimal } = settings;
    const texts = new CellTexts(encoding !== undefined);
    const table = new Table(await findHeader(input, texts, settings), texts, settings);
    const reader = new BatchReader(table);
    // It stays open for as long as no number has a mark.
    let style: NumberStyle | undefined = decimal && (decimal === "either" ? EITHER_MARK : givenMark(decimal));
    for (;;) {
      const step = await table.scanner.next(input, style?.markByte ?? -1, (scan) => {
        const sighting = style ? undefined : sightMark(table, scan);
        if (sighting) return sighting;
        input.advance(scan.consumed, scan.nextLine);
        return reader.read(scan, style ?? EITHER_MARK);
      });
      if (step === undefined) return;
      if ("cell" in step) style = await styleAfter(step, table, input);
      else if (step.length > 0 || step.skipped.length > 0) yield step;
    }
  } finally {
    await input.close();
  }
}
