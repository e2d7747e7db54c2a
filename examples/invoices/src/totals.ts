import { type FixedDecimal, fixedDecimal } from "@denary/fixed-decimal";
import type { Invoices } from "./read-invoices.js";

// Each line must fit Amount, but any number of lines can be added up.
const Amount = fixedDecimal({ scale: 2 });
const Total = fixedDecimal({ scale: 2, bits: "unbounded" });

/** Exact sums over some invoice lines. */
export interface Totals {
  lines: number;
  net: FixedDecimal<2>;
  vat: FixedDecimal<2>;
  /** The net total of each hour that has lines, under the `key()` of its start. Lines without a time are under null. */
  netByHour: ReadonlyMap<string | null, FixedDecimal<2>>;
}

/** The totals of no lines. */
export const NO_TOTALS: Totals = { lines: 0, net: Total.ZERO, vat: Total.ZERO, netByHour: new Map() };

/** Adds a batch to the totals. Each line is rounded to pence, and so is its VAT, both half-even. */
export function addLines(totals: Totals, batch: Invoices, vatRate: string): Totals {
  const { Quantity, UnitPrice, InvoiceDate } = batch.columns;
  try {
    // Each product is exact until it is rounded, once, to the scale of the result's type.
    const net = UnitPrice.mul(Quantity, { type: Amount, rounding: "halfEven" });
    const vat = net.mul(vatRate, { rounding: "halfEven" });
    const netByHour = new Map(totals.netByHour);
    for (const [hour, sum] of net.sumBy(InvoiceDate.bucket({ hours: 1 })))
      netByHour.set(hour, sum.add(netByHour.get(hour) ?? 0));
    return {
      lines: totals.lines + batch.length,
      net: totals.net.add(net.sum()),
      vat: totals.vat.add(vat.sum()),
      netByHour,
    };
  } catch (error) {
    // A column operation that overflows says in which row.
    if (!(error instanceof Error && "row" in error)) throw error;
    const line = batch.lineOf(error.row as number);
    throw new Error(`line ${line}, columns Quantity and UnitPrice: ${error.message}`, { cause: error });
  }
}
