import { describe, describeTyped } from "./describe.js";

/** The error for an option outside its list: a RangeError, or a TypeError if even its type is wrong. */
export function unknownOption(name: string, value: unknown, accepted: readonly unknown[]): Error {
  const Kind = accepted.some((option) => typeof option === typeof value) ? RangeError : TypeError;
  return new Kind(`${name} must be one of ${accepted.map(describe).join(", ")}; got ${describeTyped(value)}`);
}

/** Returns `value` if it is in the list, and otherwise throws an error that shows the list. */
export function checkOption<T>(name: string, value: unknown, accepted: readonly T[]): T {
  if (accepted.includes(value as T)) return value as T;
  throw unknownOption(name, value, accepted);
}

/** Returns `value` if it is an integer from `min` to `max`, and otherwise throws an error that says so. */
export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  const number = value as number;
  if (Number.isInteger(number) && number >= min && number <= max) return number + 0;
  const Kind = typeof value === "number" ? RangeError : TypeError;
  throw new Kind(`${name} must be an integer from ${min} to ${max}; got ${describeTyped(value)}`);
}

/** Throws unless `options` is an object. The error lists the keys that are `accepted`, if they are known. */
export function checkObject(options: unknown, accepted?: readonly string[]): asserts options is object {
  if (typeof options !== "object" || options === null)
    throw new TypeError(
      `options must be an object${accepted ? ` with ${accepted.join(", ")}` : ""}; got ${describe(options)}`,
    );
}

/** Throws unless `options` is an object whose keys are all known, so that a misspelt one is never ignored. */
export function checkKeys(options: unknown, accepted: readonly string[]): void {
  checkObject(options, accepted);
  for (const key in options) checkOption("an option's name", key, accepted);
}

/** As `checkKeys`, for the options of one call. Those that name a `rounding` are often shared, and may carry other keys. */
export function checkCallOptions(options: unknown, accepted: readonly string[]): void {
  if ((options as { rounding?: unknown } | null)?.rounding === undefined) checkKeys(options, accepted);
}
