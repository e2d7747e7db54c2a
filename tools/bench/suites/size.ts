import { gzipSync } from "node:zlib";
import { browserBundle } from "../src/browser-bundle.js";
import { type Meter, type Row, type Suite, within } from "../src/suite.js";

function kilobytesOf(code: string): number {
  return gzipSync(code, { level: 9 }).length / 1000;
}

/** What a browser downloads for these imports, with all they need from core, in units of 1,000 bytes. */
async function gzippedBundle(from: string, names: readonly string[]): Promise<Meter> {
  const { code, exports } = await browserBundle(from, names);
  return { measure: () => kilobytesOf(code), results: () => exports };
}

function row(name: string, from: string, names: readonly string[], limit: number): Row {
  return {
    name,
    unit: "kB",
    contenders: { denary: () => gzippedBundle(from, names) },
    targets: [within(limit)],
  };
}

/** What Money adds to a bundle that has FixedDecimal, and perhaps more. */
function moneyRow(name: string, others: Record<string, readonly string[]>): Row {
  async function denary(): Promise<Meter> {
    const layers = { ...others, "@denary/fixed-decimal": ["fixedDecimal"] };
    const below = await browserBundle("@denary/fixed-decimal", ["fixedDecimal"], layers);
    const { code, exports } = await browserBundle("@denary/money", ["Money", "currency"], layers);
    return { measure: () => kilobytesOf(code) - kilobytesOf(below.code), results: () => exports };
  }
  return { name, unit: "kB", contenders: { denary }, targets: [within(4)] };
}

export default {
  rows: [
    row("Time and Duration", "@denary/time", ["Time", "Duration"], 10),
    row("FixedDecimal", "@denary/fixed-decimal", ["fixedDecimal"], 13),
    row("Decimal", "@denary/decimal", ["Decimal"], 16),
    moneyRow("Money, beyond FixedDecimal", {}),
    moneyRow("Money, beyond FixedDecimal and parseLocalized", { "@denary/core": ["parseLocalized"] }),
  ],
} satisfies Suite;
