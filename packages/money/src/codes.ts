// What is known of a currency from its code alone: by ISO 4217, or because the program has defined it.

import { checkInteger, describeTyped, sharedState } from "@denary/core/internal";
import { unpackCodes } from "./packed-codes.js";
import { CODES_BY_SCALE, CODES_WITHOUT_SCALE } from "./table.js";

/** The most places that an amount may have. */
export const MAX_SCALE = 100;

const MAX_DEFINED = 100_000;

/** ISO 4217's minor units by code, and null where it gives none. */
const isoScales = /* @__PURE__ */ new Map(
  /* @__PURE__ */ [...CODES_BY_SCALE, CODES_WITHOUT_SCALE].flatMap((codes, scale) =>
    unpackCodes(codes).map((code) => [code, scale in CODES_BY_SCALE ? scale : null] as const),
  ),
);

/** Whether ISO 4217 has a code, or has had it. */
export function isIsoCode(code: string): boolean {
  return isoScales.has(code);
}

/** ISO 4217's minor units: null if it gives the code none, and `undefined` if it lacks the code. */
export function isoScale(code: string): number | null | undefined {
  return isoScales.get(code);
}

/** A code in upper case. Throws for anything that could not be one. */
export function checkCode(code: unknown): string {
  if (isIsoCode(code as string)) return code as string;
  if (typeof code === "string" && /^(?=.*[a-z])\w[\w.-]{0,19}$/i.test(code)) return code.toUpperCase();
  throw new TypeError(`expected a currency, or a code such as "EUR"; got ${describeTyped(code)}`);
}

export function unknownCode(code: string): RangeError {
  return new RangeError(`"${code}" has no scale in ISO 4217: define it with currency("${code}", { scale })`);
}

/** The scale of an amount of a currency. Throws if it has none, or too many places. */
export function checkScale(code: string, scale: number | null | undefined): number {
  if (scale === undefined || scale === null) throw unknownCode(code);
  return checkInteger("scale", scale, 0, MAX_SCALE);
}

/** The scales at which the program has defined each code. Each stands at its own index, so they are in order. */
function definedScales(): Map<string, number[]> {
  return sharedState("money.scales", new Map());
}

/** Notes that the program has a currency at this scale. */
export function defineScale(code: string, scale: number): void {
  const defined = definedScales();
  const scales = defined.get(code) ?? [];
  scales[scale] = scale;
  if (defined.size < MAX_DEFINED) defined.set(code, scales);
}

/**
 * The places of the minor unit of a stored amount that has so many `places`. That is ISO's, or else the least defined
 * scale that holds the places, or failing that the greatest. It is null for a code such as XAU that has neither.
 */
export function storedMinorScale(code: string, places: number): number | null {
  const usual = isoScale(code);
  if (typeof usual === "number") return usual;
  const scales = definedScales().get(code);
  if (!scales && usual !== null) throw unknownCode(code);
  return scales?.find((scale) => scale >= places) ?? scales?.at(-1) ?? null;
}
