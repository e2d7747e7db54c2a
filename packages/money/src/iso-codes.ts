import { CODES_BY_SCALE, CODES_WITHOUT_SCALE } from "./table.js";

/** ISO 4217's minor units, or -1. */
export function usualScale(code: string): number {
  return CODES_BY_SCALE.findIndex((codes) => code.length === 3 && codes.includes(code));
}

/** Whether ISO 4217 has a code, or has had it. */
export function isIsoCode(code: string): boolean {
  return /^[A-Z]{3}$/.test(code) && (usualScale(code) >= 0 || CODES_WITHOUT_SCALE.includes(code));
}
