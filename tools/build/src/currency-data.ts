import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Each code's minor units, or null where ISO 4217 gives none. */
export type Scales = Map<string, number | null>;

interface CldrCurrencies {
  fractions: Record<
    string,
    Partial<Record<"_digits" | "_rounding" | "_cashDigits" | "_cashRounding", string>>
  >;
  region: Record<string, Record<string, { _to?: string }>[]>;
}

const require = createRequire(import.meta.url);
const cldr: CldrCurrencies = require("cldr-core/supplemental/currencyData.json").supplemental.currencyData;

/** CLDR dates the end of a currency's use. ISO withdrew some that ended in 1998, such as RUR, only later. */
const USED_SINCE = "1998-07-01";

/** The Monegasque franc has a code in CLDR alone. So has CNH, which stays because it is traded today. */
const NEVER_IN_ISO = ["MCF"];

/**
 * CLDR's digits are those that people wrote, and neither package has ISO's for a withdrawn code. These
 * are the codes where the two differ, or that CLDR gives no recent use. `java.util.Currency` records them.
 */
const WITHDRAWN: [codes: string, scale: number | null][] = [
  ["BEF BYB GRD PTE ROL TPE", 0],
  ["AYM GWP MRO SLL STD TMM ZMK ZWD ZWN", 2],
  ["XEU XFO XFU XRE", null],
];

/** ISO's own list is read, because the index of `currency-codes` turns "N.A." into 0. */
function isoScales(): Scales {
  const list = readFileSync(require.resolve("currency-codes/iso-4217-list-one.xml"), "utf8");
  const entries = list.matchAll(/<Ccy>(\w+)<\/Ccy>.*?<CcyMnrUnts>(\d|N\.A\.)<\/CcyMnrUnts>/gs);
  return new Map([...entries].map(([, code, units]) => [code!, units === "N.A." ? null : Number(units)]));
}

function cldrScales(): Scales {
  const uses = Object.values(cldr.region).flatMap((region) => region.flatMap((use) => Object.entries(use)));
  return new Map(
    uses
      .filter(([code, { _to = USED_SINCE }]) => _to >= USED_SINCE && !NEVER_IN_ISO.includes(code))
      .map(([code]) => [code, Number((cldr.fractions[code] ?? cldr.fractions.DEFAULT)!._digits)]),
  );
}

/** The scale of each code that is current, or was withdrawn since 1999. ISO's word beats CLDR's. */
export function publishedScales(): Scales {
  const withdrawn = WITHDRAWN.flatMap(([codes, scale]) =>
    codes.split(" ").map((code) => [code, scale] as const),
  );
  return new Map([...cldrScales(), ...withdrawn, ...isoScales()]);
}

/** CLDR's smallest cash amount as plain text, if that is more than one unit at this scale. */
export function cashStep(code: string, scale: number): string | undefined {
  const fraction = cldr.fractions[code];
  if (!fraction) return undefined;
  const digits = Number(fraction._cashDigits ?? fraction._digits);
  const units = Number(fraction._cashRounding ?? fraction._rounding) || 1;
  if (digits > scale || (digits === scale && units === 1)) return undefined;
  return (units / 10 ** digits).toFixed(digits);
}
