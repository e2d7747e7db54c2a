import type { CsvBatch } from "./batch.js";
import { Input } from "./bytes/input.js";
import { type CsvSource, checkSource, closeUnread } from "./bytes/source.js";
import { weighEncoding } from "./bytes/weigh-encoding.js";
import { EITHER_MARK, givenMark } from "./cells/number-style.js";
import { CellTexts } from "./cells/texts.js";
import { findLayout } from "./layout/find-layout.js";
import type { CsvColumns, CsvOptions } from "./options.js";
import { BatchReader } from "./rows/batch-reader.js";
import { MarkFinder } from "./rows/decimal-mark.js";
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
  let isOpened = false;
  checkSource(source);
  const batches = batchesOf(settings, () => {
    isOpened = true;
    return Input.over(source, settings.encoding);
  });
  // A generator that is ended before its first step runs none of its body, and so cannot close the source.
  for (const method of ["return", "throw"] as const) {
    const end = batches[method].bind(batches);
    batches[method] = (value: undefined) => {
      if (isOpened) return end(value);
      isOpened = true;
      return end(value).finally(() => closeUnread(source));
    };
  }
  return batches as AsyncGenerator<CsvBatch<Columns>, void, undefined>;
}

async function* batchesOf(settings: Settings, open: () => Input): AsyncGenerator<CsvBatch, void, undefined> {
  const input = open();
  try {
    await input.fill(0);
    const texts = new CellTexts(input.encoding);
    const table = new Table(await findLayout(input, texts, settings), texts, settings);
    const [reader, marks] = [new BatchReader(table), new MarkFinder(table)];
    const { decimal } = settings;
    // It stays open for as long as no number has a mark.
    let style = decimal && (decimal === "either" ? EITHER_MARK : givenMark(decimal));
    for (;;) {
      // Rows that raise a question are scanned again once it is answered.
      const step = await table.scanner.next(input, (scan) => {
        if (!texts.charset && scan.hasHighBytes()) return "charset";
        const findStyle = style ? undefined : marks.look(scan);
        if (findStyle) return findStyle;
        input.advance(scan.cut.byteCount, scan.cut.lineCount);
        return reader.read(scan, style ?? EITHER_MARK);
      });
      if (step === undefined) return;
      if (step === "charset") texts.charset = await weighEncoding(input);
      else if (typeof step === "function") style = await step(input);
      else if (step.length > 0 || step.skipped.length > 0) yield step;
    }
  } finally {
    await input.close();
  }
}
