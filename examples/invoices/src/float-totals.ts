import type { Invoices } from "./read-invoices.js";

/** The same sums in plain numbers, to compare with. */
export interface FloatTotals {
  net: number;
  vat: number;
}

function roundToPence(pounds: number): number {
  // This is Math.round without its branch, which random pence mispredict.
  return Math.floor(pounds * 100 + 0.5) / 100;
}

/** Adds a batch to the totals as most programs would: with doubles, rounded to the nearest penny. */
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
