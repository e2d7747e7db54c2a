import type { Invoices } from "./read-invoices.js";

/** The same sums in plain numbers, to compare with. */
export interface FloatTotals {
  net: number;
  vat: number;
}

function roundToPence(pounds: number): number {
  return Math.round(pounds * 100) / 100;
}

/** Adds a batch to the totals as most programs would: with doubles and `Math.round`. */
export function addLinesAsFloats(totals: FloatTotals, { columns, length }: Invoices, vatRate: number): void {
  const quantities = columns.Quantity.toFloat64();
  const unitPrices = columns.UnitPrice.toFloat64();
  // In place: V8 optimises the loop before any code after it has run, and would bail out there in every batch.
  for (let row = 0; row < length; row++) {
    const lineNet = roundToPence(quantities[row] * unitPrices[row]);
    totals.net += lineNet;
    totals.vat += roundToPence(lineNet * vatRate);
  }
}
