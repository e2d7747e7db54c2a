import { gzipSync } from "node:zlib";

/** Some imports, and the most that a browser may download for them. */
export interface SizeLimit {
  readonly name: string;
  readonly from: string;
  readonly names: readonly string[];
  /** In kB, minified and gzipped, with all that they need from other packages. */
  readonly limit: number;
}

/** A test holds each bundle to its limit. Lower one when its bundle shrinks. */
export const SIZE_LIMITS: readonly SizeLimit[] = [
  { name: "Time and Duration", from: "@denary/time", names: ["Time", "Duration"], limit: 13.2 },
  { name: "FixedDecimal", from: "@denary/fixed-decimal", names: ["fixedDecimal"], limit: 17.7 },
  { name: "Decimal", from: "@denary/decimal", names: ["Decimal"], limit: 18.7 },
  { name: "Money", from: "@denary/money", names: ["Money", "currency"], limit: 25.6 },
  { name: "Plain money", from: "@denary/money/plain", names: ["add", "mul", "format"], limit: 5 },
  { name: "DecimalColumn", from: "@denary/columns", names: ["DecimalColumn", "groupBy"], limit: 49.7 },
  { name: "readCsv", from: "@denary/csv", names: ["readCsv"], limit: 90 },
];

/** The gzipped size of some code, in units of 1,000 bytes. */
export function kilobytesOf(code: string): number {
  return gzipSync(code, { level: 9 }).length / 1000;
}
