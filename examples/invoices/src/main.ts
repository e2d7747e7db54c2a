import { explain } from "./explain.js";
import { addLinesAsFloats, type FloatTotals } from "./float-totals.js";
import { LeftOut } from "./left-out.js";
import { clearProgress, sourceOf } from "./open-file.js";
import { type Options, readOptions, USAGE } from "./options.js";
import { readInvoices } from "./read-invoices.js";
import { formatJson, formatTable } from "./report.js";
import { addLines, NO_TOTALS } from "./totals.js";

async function totalFile(options: Options): Promise<string> {
  const { file, vatRate, json } = options;
  const leftOut = new LeftOut();
  let totals = NO_TOTALS;
  const floats: FloatTotals = { net: 0, vat: 0 };
  try {
    for await (const batch of readInvoices(sourceOf(file), options)) {
      totals = addLines(totals, batch, vatRate);
      if (!json) addLinesAsFloats(floats, batch, Number(vatRate));
      for (const row of batch.skipped) leftOut.add(row);
    }
  } catch (error) {
    throw new Error(`${file}: ${explain(error as Error)}`, { cause: error });
  } finally {
    clearProgress();
  }
  for (const note of leftOut.notes()) console.error(`${file}: ${note}`);
  return json ? formatJson(totals) : formatTable(totals, floats, vatRate);
}

try {
  const options = readOptions(process.argv.slice(2));
  console.log(options.help ? USAGE : await totalFile(options));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
