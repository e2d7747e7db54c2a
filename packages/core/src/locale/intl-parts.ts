/** `format.formatToParts(value)`, with a clear error where Intl lacks it, as Hermes does on iOS. */
export function intlParts(
  format: Partial<Pick<Intl.NumberFormat, "formatToParts">>,
  value: number,
): Intl.NumberFormatPart[] {
  if (format.formatToParts) return format.formatToParts(value);
  throw new TypeError("this Intl has no formatToParts: load the polyfill @formatjs/intl-numberformat");
}
