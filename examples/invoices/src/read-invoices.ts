import { type CsvBatch, type CsvSource, readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Time } from "@denary/time";
import type { Options } from "./options.js";

// A fixed type is a 64-bit count of units: hundredths of a penny for Price.
const Price = fixedDecimal({ scale: 4 });
const Quantity = fixedDecimal({ scale: 6 });

/** Some thousands of invoice lines, as one column for each field. */
export type Invoices = CsvBatch<{
  Quantity: typeof Quantity;
  UnitPrice: typeof Price;
  InvoiceDate: typeof Time;
}>;

/** Streams a file's invoice lines in batches, so that memory does not grow with the file. */
export function readInvoices(source: CsvSource, { layout, columns }: Options): AsyncIterable<Invoices> {
  const { quantity, price, date } = columns;
  return readCsv(source, {
    ...layout,
    columns: {
      Quantity: { ...quantity, type: Quantity, nullable: false, currency: false },
      UnitPrice: { ...price, type: Price, nullable: false },
      // Any text that holds no time is a line with no time, unless the form of the times is given.
      InvoiceDate: { ...date, type: Time, nulls: date.pattern || date.unit ? /^\D*$/ : /^/ },
    },
  });
}
