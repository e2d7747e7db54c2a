import { backend } from "@denary/columns";
import { Time } from "@denary/time";
import type { FloatTotals } from "./float-totals.js";
import type { Totals } from "./totals.js";

/** One line of JSON. A fixed value becomes a string, so no digit is lost on the way. */
export function formatJson({ lines, net, vat }: Totals): string {
  return JSON.stringify({ lines, net, vat, gross: net.add(vat), backend: backend() });
}

/** The lines of the table of hours, or none if no invoice line has a time. */
function hourTable(netByHour: Totals["netByHour"]): string[] {
  const rows = [...Time.range(Time.MIN, Time.MAX, { hours: 1 })]
    .filter((start) => netByHour.has(start.key()))
    .map((start) => [start.format("HH:mm"), `${netByHour.get(start.key())}`]);
  if (rows.length === 0) return [];
  if (netByHour.has(null)) rows.push(["No time", `${netByHour.get(null)}`]);
  const width = Math.max(...rows.map(([, net]) => net.length));
  return [
    "",
    ...[["Hour", "Net"], ...rows].map(([label, net]) => `${label.padEnd(7)} ${net.padStart(width)}`),
  ];
}

/** The exact totals beside the floats, and then the net total of each hour. */
export function formatTable(
  { lines, net, vat, netByHour }: Totals,
  floats: FloatTotals,
  vatRate: string,
): string {
  const gross = net.add(vat);
  const rows = [
    ["", "Exact", "Plain floats"],
    ["Net", `${net}`, `${floats.net}`],
    ["VAT", `${vat}`, `${floats.vat}`],
    ["Gross", `${gross}`, `${floats.net + floats.vat}`],
  ];
  const width = Math.max(...rows.map(([, exact]) => exact.length));
  return [
    `${lines} ${lines === 1 ? "line" : "lines"}, VAT rate ${vatRate}, ${backend()} backend\n`,
    ...rows.map(([label, exact, float]) => `${label.padEnd(6)} ${exact.padStart(width)}   ${float}`),
    ...hourTable(netByHour),
  ].join("\n");
}
