import { scanDecimal } from "./text/scan.js";

/** The body of every `tryFrom`: the value, or `undefined` in place of any error. */
export function attempt<Value>(convert: () => Value): Value | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}

/** Whether the input is text that spells no finite decimal. Asking first is a hundred times as fast as catching the error. */
export function isBadText(input: unknown): boolean {
  return typeof input === "string" && !scanDecimal(input);
}

/** As `isBadText`, for a type that also reads NaN and Infinity. */
export function isNoNumber(input: unknown): boolean {
  return isBadText(input) && !/inf|nan/i.test(input as string);
}
