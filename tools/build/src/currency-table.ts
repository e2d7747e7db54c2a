// Rewrites the table of @denary/money, or the file given, from `currency-codes` and `cldr-core`.
// Stored amounts depend on the table, so a code that it has keeps its place and its scale.
import { existsSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { unpackCodes } from "../../../packages/money/src/packed-codes.js";
import { cashStep, publishedScales, type Scales } from "./currency-data.js";

async function scalesIn(file: URL): Promise<Scales> {
  const scales: Scales = new Map();
  if (!existsSync(file)) return scales;
  const table: { CODES_BY_SCALE: string[]; CODES_WITHOUT_SCALE: string } = await import(file.href);
  for (const [scale, codes] of [
    ...table.CODES_BY_SCALE.entries(),
    [null, table.CODES_WITHOUT_SCALE] as const,
  ]) {
    for (const code of unpackCodes(codes)) scales.set(code, scale);
  }
  return scales;
}

/** The inverse of `unpackCodes`, for codes in order. */
function packCodes(codes: readonly string[]): string {
  return codes
    .map((code, index) => (code[0] === codes[index - 1]?.[0] ? "" : code[0]) + code.slice(1).toLowerCase())
    .join("");
}

function sourceOf(scales: Scales): string {
  const codes = [...scales.keys()].sort();
  const codesAt = (scale: number | null): string =>
    packCodes(codes.filter((code) => scales.get(code) === scale));
  const length = Math.max(...[...scales.values()].map((scale) => scale ?? 0)) + 1;
  const stepOf = (code: string) => typeof scales.get(code) === "number" && cashStep(code, scales.get(code)!);
  const steps = [...new Set(codes.map(stepOf).filter(Boolean))].map(
    (step) => `  ["${step}", "${packCodes(codes.filter((code) => stepOf(code) === step))}"],`,
  );
  return `// Written by \`pnpm currencies\` from ISO 4217 and Unicode CLDR. It keeps each code and scale that is here.
// Each list of codes is packed as packed-codes.ts describes.

/** The codes, current and withdrawn, that have as many minor units as the index. */
export const CODES_BY_SCALE: readonly string[] = [
${Array.from({ length }, (_, scale) => `  "${codesAt(scale)}",`).join("\n")}
];

/** The codes to which ISO 4217 gives no minor unit, such as gold. */
export const CODES_WITHOUT_SCALE: string = "${codesAt(null)}";

/** The smallest amount paid in cash, where that is more than the minor unit, and the codes that have it. */
export const CASH_STEPS: readonly (readonly [step: string, codes: string])[] = [
${steps.join("\n")}
];
`;
}

const path = process.argv[2];
const file = path ? pathToFileURL(path) : new URL("../../../packages/money/src/table.ts", import.meta.url);
const published = publishedScales();
const kept = await scalesIn(file);

for (const [code, scale] of kept) {
  const now = published.get(code);
  if (now === undefined) console.log(`Kept ${code}, which the data no longer has.`);
  else if (now !== scale)
    console.log(`Kept ${code} at scale ${scale ?? "N.A."}; the data says ${now ?? "N.A."}.`);
}
const added = [...published.keys()].filter((code) => !kept.has(code));
if (added.length > 0) console.log(`Added ${added.sort().join(" ")}.`);
writeFileSync(file, sourceOf(new Map([...published, ...kept])));
